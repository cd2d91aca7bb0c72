package page

import (
	"bytes"
	"encoding/base64"
	"image/png"
	"io"
	"math"
	"strings"
	"testing"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/format/pdf/pdftest"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
	"sarcheck/internal/report/reporttest"
)

func printed(t *testing.T, name, table string) *audit.Result {
	return reporttest.Audit(t, name, reporttest.PDF(table, nil))
}

// illustrated returns a filing's cards, with their pictures drawn.
func illustrated(t *testing.T, result *audit.Result) []*card {
	t.Helper()
	w := newWriter(io.Discard, report.Options{})
	view := w.articleOf(filingEntry("f1", result), nil, []*application.Paper{w.desk.paperOf(result)})
	if err := view.Papers[0].draw(); err != nil {
		t.Fatal(err)
	}
	return view.Groups[0].Cards
}

// cellAt is a cell of the printed table, whose rows and columns count from 0.
func cellAt(row, column float32) rectangle {
	return rectangle{reporttest.TableLeft + column*reporttest.ColumnWidth, reporttest.TableTop + row*pdftest.RowHeight, reporttest.ColumnWidth, pdftest.RowHeight}
}

func (r rectangle) holdsMiddleOf(other rectangle) bool {
	x, y := other.X+other.Width/2, other.Y+other.Height/2
	return r.X < x && x < r.X+r.Width && r.Y < y && y < r.Y+r.Height
}

func TestPictureShowsTheTableWithTheFigureBoxed(t *testing.T) {
	cards := illustrated(t, printed(t, "a.pdf", reporttest.Flipped))
	for _, c := range cards {
		if len(c.Picture) != 1 {
			t.Fatalf("the card for %s has %d strips", c.Rule.ID, len(c.Picture))
		}
	}
	s := cards[0].Picture[0]
	if len(s.Lead) != 1 || !cellAt(2, 4).holdsMiddleOf(s.Lead[0]) || !s.Area().holdsMiddleOf(cellAt(0, 0)) || s.Area().Height > 6*pdftest.RowHeight {
		t.Errorf("the area is %v, and the boxes %v", s.Area(), s.Lead)
	}
	if !s.Area().holdsMiddleOf(cellAt(-1, 0)) {
		t.Errorf("the area %v leaves out the caption", s.Area())
	}
	_, encoded, _ := strings.Cut(string(s.Source), ",")
	content, _ := base64.StdEncoding.DecodeString(encoded)
	if config, err := png.DecodeConfig(bytes.NewReader(content)); err != nil || math.Abs(float64(config.Width)-2*float64(s.Area().Width)) > 1 {
		t.Errorf("the image is %d pixels wide; error %v", config.Width, err)
	}
}

func TestCardsShareTheImageOfOneTable(t *testing.T) {
	cards := illustrated(t, printed(t, "a.pdf", reporttest.Unrounded+"LE,2402,6,5,1.2,3.0\n"))
	first, second := cards[0].Picture[0], cards[1].Picture[0]
	if first.ID != second.ID || first.Source == "" || len(second.Others) != 1 || !cellAt(2, 4).holdsMiddleOf(second.Others[0]) {
		t.Errorf("the images are %s and %s, and the second's other boxes %v", first.ID, second.ID, second.Others)
	}
}

func TestLongTableShowsItsHeadingAndTheRowsAroundTheFigure(t *testing.T) {
	table := reporttest.Heading + strings.Repeat("GFSK,2402,4,5,1.2,3.0\n", 35) + "8DPSK,2402,9.55,5,2.96,3.0\n"
	strips := illustrated(t, printed(t, "a.pdf", table))[0].Picture
	if len(strips) != 2 {
		t.Fatalf("there are %d strips", len(strips))
	}
	head, near := strips[0].Area(), strips[1].Area()
	if !head.holdsMiddleOf(cellAt(0, 4)) || !near.holdsMiddleOf(cellAt(36, 4)) || near.holdsMiddleOf(cellAt(20, 4)) || head.Width != near.Width {
		t.Errorf("the strips show %v and %v", head, near)
	}
}

func TestBudgetGoesToTheMostUrgentFiling(t *testing.T) {
	failing := printed(t, "b.pdf", reporttest.Flipped)
	w := New(io.Discard, report.Options{}).(*writer)
	w.gallery.budget = len(illustrated(t, failing)[0].Picture[0].Source) * 3 / 2
	for _, result := range []*audit.Result{printed(t, "a.pdf", reporttest.Rootless), failing, printed(t, "c.pdf", reporttest.Rootless)} {
		if err := w.Add(result); err != nil {
			t.Fatal(err)
		}
	}
	for _, e := range w.entries {
		if (e.Illustrated != "") != (e.Name == "b.pdf") {
			t.Errorf("%s has %d bytes of markup with pictures", e.Name, len(e.Illustrated))
		}
	}
	reporttest.WantInOrder(t, string(w.entries[0].Detail), "Audit this one alone")
	reporttest.WantNone(t, string(w.entries[1].Illustrated), "Audit this one alone")
}

func TestPageThatCannotBeDrawnCostsOnlyItsPictures(t *testing.T) {
	result := printed(t, "a.pdf", reporttest.Flipped)
	result.Book.Original = []byte("%PDF-1.7\n")
	reporttest.WantInOrder(t, string(reporttest.Write(t, New, result)), "could not be drawn: the PDF is damaged", "Limit exceeded")
}

func TestTableThatRunsOnShowsItsHeadingFromThePageBefore(t *testing.T) {
	var document pdftest.Document
	sound, heading := strings.Split("GFSK,2402,4,5,1.2,3.0", ","), strings.Split(strings.TrimSpace(reporttest.Heading), ",")
	first := document.AddPage()
	first.Text(reporttest.TableLeft, reporttest.TableTop-8, "SAR test exclusion under KDB 447498 D01 v06")
	first.Table(reporttest.TableLeft, reporttest.TableTop, reporttest.ColumnWidth, [][]string{heading, sound, sound})
	document.AddPage().Table(reporttest.TableLeft, reporttest.TableTop, reporttest.ColumnWidth, [][]string{sound, strings.Split("8DPSK,2402,9.55,5,2.96,3.0", ",")})
	strips := illustrated(t, reporttest.Audit(t, "a.pdf", string(document.Bytes())))[0].Picture
	if len(strips) != 2 || strips[0].Page() != 1 || !strips[0].Area().holdsMiddleOf(cellAt(0, 4)) || strips[1].Page() != 2 || len(strips[1].Lead) != 1 {
		t.Errorf("the strips are %+v", strips)
	}
}

func TestEveryCardHasAPictureHoweverManyPagesTheyAreOn(t *testing.T) {
	var document pdftest.Document
	for i := range 10 {
		document.AddPage().Text(reporttest.TableLeft, float64(200+30*i), "RF exposure "+strings.Repeat("of a radio ", i))
	}
	result := &audit.Result{Path: "a.pdf", Book: reporttest.Load(t, "a.pdf", document.Bytes())}
	for i := range result.Book.Sheets[0].Len() {
		place := grid.At(0, result.Book.Sheets[0].Row(i).Line, 0)
		result.Findings = append(result.Findings, audit.Finding{Rule: reporttest.Rule("input/uncertain"), Severity: audit.Warning, Place: place, Row: audit.NoRow})
	}
	cards := illustrated(t, result)
	if len(cards) != 10 || len(cards[9].Picture) != 1 {
		t.Errorf("there are %d cards, or the last has no picture", len(cards))
	}
}
