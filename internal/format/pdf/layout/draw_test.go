package layout

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/format/pdf/content"
	"sarcheck/internal/grid"
	"sarcheck/internal/grid/gridtest"
)

// paper is an A4 page on which letters are half an em wide, and spaces a quarter.
type paper struct {
	content.Page
	// style is that of the next words.
	style content.Word
}

func newPaper() *paper {
	return &paper{Page: content.Page{Width: 595, Height: 842}, style: content.Word{Size: 10}}
}

// write returns where the text ends.
func (p *paper) write(x, baseline float32, text string) float32 {
	words := strings.Split(text, " ")
	for i, text := range words {
		w := p.style
		w.Text, w.Left, w.Baseline, w.Spaced = text, x, baseline, i+1 < len(words)
		w.Right = x + float32(utf8.RuneCountInString(text))*w.Size/2
		if x = w.Right + w.Size/4; text != "" {
			p.Words = append(p.Words, w)
		}
	}
	return x - p.style.Size/4
}

func (p *paper) small(x, baseline float32, text string) float32 {
	p.style.Size = 6.5
	defer func() { p.style.Size = 10 }()
	return p.write(x, baseline, text)
}

// lines writes one under another.
func (p *paper) lines(x, baseline float32, lines ...string) {
	for i, line := range lines {
		p.write(x, baseline+12*float32(i), line)
	}
}

// row writes cells, given as "a|b\nc", 100 apart and one after the other.
func (p *paper) row(baseline float32, cells string) {
	for i, cell := range strings.Split(cells, "|") {
		p.lines(75+100*float32(i), baseline, strings.Split(cell, "\n")...)
	}
}

func (p *paper) level(y, from, to float32) {
	p.Rules = append(p.Rules, content.Rect{Left: from, Right: to, Top: y, Bottom: y})
}

func (p *paper) frame(left, top, right, bottom float32) {
	p.level(top, left, right)
	p.level(bottom, left, right)
	p.Rules = append(p.Rules, content.Rect{Left: left, Right: left, Top: top, Bottom: bottom}, content.Rect{Left: right, Right: right, Top: top, Bottom: bottom})
}

// cell rules a cell and writes its lines from the top.
func (p *paper) cell(left, top, right, bottom float32, text string) {
	p.frame(left, top, right, bottom)
	p.lines(left+5, top+12, strings.Split(text, "\n")...)
}

// ruled draws rows, given as for row, that are 100 to a column and 30 high.
func (p *paper) ruled(top float32, rows ...string) {
	for i, row := range rows {
		for j, text := range strings.Split(row, "|") {
			left, top := 70+100*float32(j), top+30*float32(i)
			p.cell(left, top, left+100, top+30, text)
		}
	}
}

func (p *paper) image(left, top, right, bottom float32, bytes int) {
	p.Images = append(p.Images, content.Image{Rect: content.Rect{Left: left, Top: top, Right: right, Bottom: bottom}, Bytes: bytes})
}

func layOut(t *testing.T, papers ...*paper) *grid.Book {
	t.Helper()
	pages := make([]content.Page, len(papers))
	for i, p := range papers {
		pages[i] = p.Page
	}
	book, err := Book(t.Context(), pages)
	if err != nil {
		t.Fatal(err)
	}
	gridtest.Check(t, book)
	return book
}

// expectRows takes the rows as gridtest writes them, with "; " between.
func expectRows(t *testing.T, want string, papers ...*paper) *grid.Sheet {
	t.Helper()
	sheet := layOut(t, papers...).Sheets[0]
	expect(t, "rows", strings.Split(want, "; "), gridtest.Rows(sheet))
	return sheet
}

func expect[Value any](t *testing.T, what string, want, got Value) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func merge(firstLine, lastLine, firstColumn, lastColumn int) grid.Merge {
	return grid.Merge{FirstLine: firstLine, LastLine: lastLine, FirstColumn: firstColumn, LastColumn: lastColumn}
}
