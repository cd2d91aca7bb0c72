package annotate

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/excel"
	"sarcheck/internal/report/reporttest"
	"sarcheck/internal/review"
	"sarcheck/internal/review/reviewtest"
)

// onlyCopy marks up a batch, and returns the one file that this writes.
func onlyCopy(t *testing.T, b *reviewtest.Batch) []byte {
	t.Helper()
	folder := t.TempDir()
	copies, err := Open(Plan{Folder: folder, Review: b.Review})
	if err != nil {
		t.Fatal(err)
	}
	b.Write(copies)
	written, _ := os.ReadDir(folder)
	if len(written) != 1 {
		t.Fatalf("the copies are %v", written)
	}
	content, _ := os.ReadFile(filepath.Join(folder, written[0].Name()))
	return content
}

func TestWorkbookFollowsTheChoices(t *testing.T) {
	file := reporttest.Open(t, onlyCopy(t, reviewtest.Chosen(t, "a.csv", reviewtest.ThreeFaults)))
	wantMark(t, file, "Filing", "E4", excel.SeverityFills[audit.Warning], "Comment 2\nTake the root.")
	wantMark(t, file, "Filing", "E3", excel.SeverityFills[audit.Error], "verdict/wrong (comment 3)")
	rows, _ := file.GetRows(report.ListingSheet)
	var text strings.Builder
	for _, row := range rows {
		text.WriteString(strings.Join(row, " "))
	}
	reporttest.WantInOrder(t, text.String(), "Project 7: ", "Send the <manual>", "Take the root.", "verdict/wrong")
	notes, _ := file.GetComments("Filing")
	for _, note := range notes {
		text.WriteString(note.Paragraph[0].Text)
	}
	reporttest.WantNone(t, text.String(), "rounding/", "sqrt-f", "frequency term")
}

func TestPDFHasNoMarkOfACommentThatIsLeftOut(t *testing.T) {
	b := reviewtest.Chosen(t, "a.pdf", reporttest.PDF(reviewtest.ThreeFaults, nil))
	b.Edit(review.Edit{Op: review.Omit, Subject: b.Comment("verdict/wrong").Subject})
	content := onlyCopy(t, b)
	if isHighlighted(t, content, 2, 4, highlights[audit.Error]) || isHighlighted(t, content, 2, 4, highlights[audit.Warning]) || !isHighlighted(t, content, 3, 4, highlights[audit.Warning]) {
		t.Error("2.96 is highlighted, or 1.2 is not")
	}
}

func TestCopyCarriesTheFindingsAcrossPapers(t *testing.T) {
	file := reporttest.Open(t, onlyCopy(t, reviewtest.Read(t, reviewtest.Application...)))
	rows, _ := file.GetRows(report.ListingSheet)
	reporttest.WantInOrder(t, rows[0][0]+strings.Join(rows[len(rows)-2], " "), "this application does not hold", "exhibit/power", "grant.txt")
}
