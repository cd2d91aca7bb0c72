// Package layout finds the paragraphs and tables among the words and rules of a PDF's pages.
//
//  1. Each page is turned so that its text is upright. Raised text, fractions and roots are spelt out.
//  2. Rules that cross make drawn tables. The other words make lines.
//  3. What is repeated at the top or foot of the pages is set aside.
//  4. Lines with gaps that align make undrawn tables, and the rest make paragraphs.
//  5. A table or paragraph that runs over a page is joined, and all are written to the sheet.
//
// An em is the size of the text at hand. Other lengths are in points.
package layout

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"sarcheck/internal/format/pdf/content"
	"sarcheck/internal/grid"
)

// The errors for a PDF that has no text to read.
var (
	ErrScan     = errors.New("the PDF is a scan: its pages are pictures without text; run it through OCR, or ask the lab for the original")
	ErrUnmapped = errors.New("the PDF's text maps to no characters (copying it gives nonsense); run it through OCR, or ask the lab for the original")
)

// Book lays out pages as one sheet. It gives up between pages once ctx is done.
func Book(ctx context.Context, drawn []content.Page) (*grid.Book, error) {
	if err := checkLegible(drawn); err != nil {
		return nil, err
	}
	var pages []*page
	images := surveyImages(drawn)
	for i := range drawn {
		if err := context.Cause(ctx); err != nil {
			return nil, err
		}
		p := newPage(&drawn[i], i+1)
		p.pictures, pages = images.picturesOn(&drawn[i]), append(pages, p)
	}
	if len(pages) > 0 && !slices.ContainsFunc(pages, func(p *page) bool { return !p.isScan() }) {
		return nil, ErrScan
	}
	margins := append(removeRunningText(pages, len(drawn)), watermarksOf(pages)...)
	out := writer{bodySize: commonestSize(drawn)}
	sheet, err := out.write(flow(pages), len(drawn))
	if err != nil {
		return nil, err
	}
	for _, p := range pages {
		if p.isScan() {
			sheet.ScannedPages = append(sheet.ScannedPages, p.number)
		}
	}
	if sheet.Len() == 0 && len(sheet.Pictures) > 0 {
		return nil, ErrScan
	}
	doubts := doubtOfOCR(sheet, drawn)
	if doubts == nil {
		doubts = placeDoubts(sheet, pages)
	}
	return &grid.Book{
		Format: grid.PDF, Dialect: pageCount(len(drawn)), Sheets: []*grid.Sheet{sheet},
		Margins: margins, Doubts: doubts,
	}, nil
}

// Textless is the book of a PDF whose pages are only pictures.
func Textless(pages int) *grid.Book {
	sheet := new(grid.Builder).Sheet()
	for page := range pages {
		sheet.PageStarts, sheet.ScannedPages = append(sheet.PageStarts, 1), append(sheet.ScannedPages, page+1)
	}
	return &grid.Book{Format: grid.PDF, Dialect: pageCount(pages), Sheets: []*grid.Sheet{sheet}}
}

func pageCount(n int) string {
	if n == 1 {
		return "1 page"
	}
	return fmt.Sprintf("%d pages", n)
}

// block is a line, a paragraph, a table or a picture: whichever is set.
type block struct {
	content.Rect
	page      int
	line      *phrase
	paragraph *paragraph
	table     *table
	picture   *grid.Box
}

// flow gives the blocks of all pages in reading order, with none left as a line.
func flow(pages []*page) []block {
	var blocks []block
	for _, p := range pages {
		blocks = appendPage(blocks, p.arrange())
	}
	return blocks
}
