package pdf

import (
	"errors"
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/format/pdf/content"
	"sarcheck/internal/format/pdf/layout"
	"sarcheck/internal/format/pdf/pdftest"
	"sarcheck/internal/format/pdf/skim"
	"sarcheck/internal/grid"
	"sarcheck/internal/grid/gridtest"
)

type fixedGuide struct{ first, more []int }

func (g fixedGuide) FirstPages([]string) []int  { return g.first }
func (g fixedGuide) MorePages(*grid.Book) []int { return g.more }

// numbered makes pages that give their numbers, but for those that have a drawing of their own.
func numbered(pages int, drawings map[int]func(*pdftest.Page)) *pdftest.Document {
	var d pdftest.Document
	for number := 1; number <= pages; number++ {
		if page := d.AddPage(); drawings[number] != nil {
			drawings[number](page)
		} else {
			page.Text(72, 400, fmt.Sprintf("Leaf %d.", number))
		}
	}
	return &d
}

func scanned(p *pdftest.Page) { p.Image(0, 0, pdftest.Width, pdftest.Height) }

func TestWhichPagesAreRead(t *testing.T) {
	encrypted := numbered(10, nil)
	encrypted.Lock = &pdftest.Lock{}
	unmapped := func(p *pdftest.Page) { p.Styled(72, 400, pdftest.Unmapped, 10, "abcd") }
	// PDFium drops the second of two like letters on one spot, so that it has "Leaf" where skimming has "LLeeaaff".
	overprinted := func(p *pdftest.Page) {
		for i, x := range []float64{72, 77.56, 83.12, 88.68} {
			p.Text(x, 400, "Leaf"[i:i+1])
			p.Text(x+0.1, 400, "Leaf"[i:i+1])
		}
	}
	for name, c := range map[string]struct {
		document   *pdftest.Document
		guide      fixedGuide
		passedOver []grid.Gap
	}{
		"the first, and what the guide asks for": {numbered(10, nil), fixedGuide{[]int{4, 4, 0}, []int{4, 5, 11}}, []grid.Gap{{FirstPage: 2, LastPage: 3}, {FirstPage: 6, LastPage: 10}}},
		"of an encrypted file too":               {encrypted, fixedGuide{}, []grid.Gap{{FirstPage: 2, LastPage: 10}}},
		"all of a short file":                    {numbered(7, nil), fixedGuide{}, nil},
		"one whose letters are not known":        {numbered(10, map[int]func(*pdftest.Page){10: unmapped}), fixedGuide{}, []grid.Gap{{FirstPage: 2, LastPage: 9}}},
		"all, if skimming missed a word":         {numbered(10, map[int]func(*pdftest.Page){1: overprinted}), fixedGuide{}, nil},
		"all, if the first is a scan":            {numbered(10, map[int]func(*pdftest.Page){1: scanned}), fixedGuide{}, nil},
	} {
		t.Run(name, func(t *testing.T) {
			book, err := ReadGuided(c.document.Bytes(), c.guide)
			if err != nil {
				t.Fatal(err)
			}
			gridtest.Check(t, book)
			if diff := cmp.Diff(c.passedOver, book.Sheets[0].PassedOver); diff != "" {
				t.Errorf("passed over (-want +got):\n%s", diff)
			}
		})
	}
}

func TestPagesKeepTheirNumbers(t *testing.T) {
	book, err := ReadGuided(numbered(10, nil).Bytes(), fixedGuide{first: []int{7}})
	if err != nil {
		t.Fatal(err)
	}
	sheet := book.Sheets[0]
	if last := sheet.Row(sheet.Len() - 1); last.Text() != "Leaf 7." || sheet.PageOf(last.Line) != 7 || book.Dialect != "10 pages" {
		t.Errorf("%q is on page %d of %s", last.Text(), sheet.PageOf(last.Line), book.Dialect)
	}
}

func TestALongScanIsStillRefused(t *testing.T) {
	var d pdftest.Document
	for range 10 {
		scanned(d.AddPage())
	}
	if _, err := ReadGuided(d.Bytes(), fixedGuide{}); !errors.Is(err, layout.ErrScan) {
		t.Errorf("error = %v", err)
	}
}

func TestAWordIsMissedOnlyIfItsLettersAre(t *testing.T) {
	page := content.Page{Words: []content.Word{{Text: "(SAR-based)"}, {Text: "≤"}}}
	for skimmed, want := range map[string]bool{"S A R ba sed": false, "based SAR": false, "SAR bsaed": true, skim.Unknown: false} {
		if got := isMisskimmed(page, skimmed); got != want {
			t.Errorf("%q: got %t, want %t", skimmed, got, want)
		}
	}
}
