// Package pdf reads a PDF into a grid, draws parts of its pages, and makes marked-up copies of it.
//
// Package engine gets the words and rules of each page from PDFium, and package layout finds the paragraphs and tables.
package pdf

import (
	"bytes"
	"context"
	"errors"
	"image"

	"sarcheck/internal/format/pdf/engine"
	"sarcheck/internal/format/pdf/layout"
	"sarcheck/internal/grid"
)

// Is reports whether data is a PDF. As viewers do, it allows a little to stand before the header,
// but then asks for the end marker too, since any text may mention "%PDF-".
func Is(data []byte) bool {
	const reach = 1024
	start := bytes.Index(data[:min(len(data), reach)], []byte("%PDF-"))
	if start <= 0 {
		return start == 0
	}
	isArchive := bytes.HasPrefix(data, []byte("PK"))
	return !isArchive && bytes.Contains(data[max(0, len(data)-reach):], []byte("%%EOF"))
}

// Read turns every page of a PDF into a book of one sheet. With ErrScan
// or ErrUnmapped it still returns a book, which has pages and no rows.
func Read(data []byte) (*grid.Book, error) {
	file, err := engine.Read(data)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithDeadlineCause(context.Background(), file.Deadline, engine.ErrTooSlow)
	defer cancel()
	book, err := layout.Book(ctx, file.Pages)
	if errors.Is(err, ErrScan) || errors.Is(err, ErrUnmapped) {
		book = layout.Textless(len(file.Pages))
	} else if err != nil {
		return nil, err
	}
	book.Original, book.Attachments = data, file.Attachments
	return book, err
}

// The errors for a PDF whose pages can be shown and not read.
var (
	ErrScan     = layout.ErrScan
	ErrUnmapped = layout.ErrUnmapped
)

// Crops draws the parts of pages that boxes cover, at scale pixels to a point. Each box is cut to its page.
func Crops(data []byte, boxes []grid.Box, scale float64) ([]*image.RGBA, error) {
	return engine.Crops(data, boxes, scale)
}

// Note is a comment for a marked-up copy.
type Note = engine.Note

// ErrNotesBarred is Annotate's error for a PDF whose permissions forbid notes.
var ErrNotesBarred = engine.ErrNotesBarred

// Annotate returns a copy of a PDF with highlights and notes.
func Annotate(data []byte, notes []Note) ([]byte, error) { return engine.Annotate(data, notes) }

// Stop ends the processes that read PDFs, so that none outlives the program.
func Stop() { engine.Stop() }
