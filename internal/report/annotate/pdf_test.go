package annotate

import (
	"image/color"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/format/pdf"
	"sarcheck/internal/format/pdf/pdftest"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
	"sarcheck/internal/report/reporttest"
)

func markedPDF(t *testing.T, result *audit.Result) []byte {
	t.Helper()
	marked, err := markUp(t.Context(), result)
	if err != nil || marked.extension != ".pdf" {
		t.Fatalf("the copy is a %s, because %q; error %v", marked.extension, marked.insteadOfPDF, err)
	}
	return marked.content
}

// isHighlighted draws a cell of the table, whose rows and columns count from 0, and looks for a colour in it.
func isHighlighted(t *testing.T, content []byte, row, column float32, colour color.RGBA) bool {
	t.Helper()
	left, top := reporttest.TableLeft+column*reporttest.ColumnWidth, reporttest.TableTop+row*pdftest.RowHeight
	images, err := pdf.Crops(content, []grid.Box{{Page: 2, Left: left, Top: top, Right: left + reporttest.ColumnWidth, Bottom: top + pdftest.RowHeight}}, 2)
	if err != nil {
		t.Fatal(err)
	}
	for pixel := range slices.Chunk(images[0].Pix, 4) {
		if (color.RGBA{R: pixel[0], G: pixel[1], B: pixel[2]}) == colour {
			return true
		}
	}
	return false
}

func TestPDFHasItsFaultyFigureHighlightedAndNoDoubt(t *testing.T) {
	result := reporttest.Audit(t, "a.pdf", reporttest.PDF(reporttest.Flipped, nil))
	doubted := result.Rows[0].Place
	reporttest.Doubt(result).Findings[0].Place = doubted
	content := markedPDF(t, result)
	if !isHighlighted(t, content, 2, 4, highlights[audit.Error]) {
		t.Error("2.96 is not highlighted")
	}
	if isHighlighted(t, content, 2, 3, highlights[audit.Error]) || isHighlighted(t, content, 1, 4, highlights[audit.Warning]) {
		t.Error("a sound figure, or one in doubt, is highlighted")
	}
}

func TestMarkedPDFIsSkippedUntilItIsEdited(t *testing.T) {
	for _, lock := range []*pdftest.Lock{nil, {AllowsNotes: true}} {
		content := markedPDF(t, reporttest.Audit(t, "a.pdf", reporttest.PDF(reporttest.Flipped, lock)))
		if outcome := outcomeOf(t, "a.marked.pdf", content); outcome.Result != nil {
			t.Errorf("the copy is audited: %+v", outcome.Result)
		}
		// An editor may add its changes at the end, and leave the seal where it was.
		if result := outcomeOf(t, "a.marked.pdf", append(content, "% edited\n"...)).Result; result == nil || result.Status() != audit.Fail {
			t.Errorf("the edited copy gives %+v", result)
		}
	}
}

func TestMarkingAgainDropsTheEarlierNotes(t *testing.T) {
	first := markedPDF(t, reporttest.Audit(t, "a.pdf", reporttest.PDF(reporttest.Flipped, nil)))
	again := reporttest.Audit(t, "a.marked.pdf", string(first))
	again.Findings = nil
	if isHighlighted(t, markedPDF(t, again), 2, 4, highlights[audit.Error]) {
		t.Error("a figure that is no longer faulty is still highlighted")
	}
}

func TestPDFThatForbidsNotesGetsAWorkbookAndTheReason(t *testing.T) {
	folder := t.TempDir()
	copies, err := Open(Plan{Folder: folder})
	if err != nil {
		t.Fatal(err)
	}
	copies.Add(reporttest.Audit(t, "locked.pdf", reporttest.PDF(reporttest.Flipped, &pdftest.Lock{})))
	copies.Add(reporttest.Audit(t, "open.pdf", reporttest.PDF(reporttest.Flipped, nil)))
	if err := copies.Close(nil); err != nil {
		t.Fatal(err)
	}
	reporttest.WantInOrder(t, copies.Account(), "locked.pdf: ", "locked against notes", "wrote 1 marked-up PDF and 1 marked-up workbook")
	content, err := os.ReadFile(filepath.Join(folder, "locked.marked.xlsx"))
	if err != nil {
		t.Fatal(err)
	}
	reporttest.WantCells(t, reporttest.Open(t, content), report.ListingSheet, map[string]string{
		"A3": "This copy is a workbook of the PDF's text, because the PDF is locked against notes.", "B5": "verdict/wrong", "C5": "page 2, table 1, row 3"})
}
