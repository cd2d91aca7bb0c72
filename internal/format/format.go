// Package format reads a file of any supported format into a grid.
//
// Its errors are sentences for a reviewer. They name the sheet and cell where
// there is one, and leave the file's name to the caller.
package format

import (
	"bytes"
	"errors"
	"slices"

	"sarcheck/internal/format/pdf"
	"sarcheck/internal/grid"
)

// ErrEmpty is returned for a file in which no cell is filled.
var ErrEmpty = errors.New("the file is empty: no cell holds any text (pictures of tables are not read)")

var errUnforeseen = errors.New("the file is laid out in a way that sarcheck cannot read; open it and save it again")

// Read turns the bytes of a file into a book. The content decides the format;
// the name, "-" for standard input, only breaks ties between kinds of text.
func Read(name string, data []byte) (*grid.Book, error) { return ReadGuided(name, data, nil) }

// ReadGuided is Read, but passes over the pages of a long PDF that a guide does not ask for. A nil guide asks for all.
func ReadGuided(name string, data []byte, guide pdf.Guide) (*grid.Book, error) {
	if len(data) > maxFileSize {
		return nil, errTooLarge
	}
	book, err := guarded(func() (*grid.Book, error) { return readByContent(name, data, guide) })
	if err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(book.Sheets, func(sheet *grid.Sheet) bool { return sheet.Len() > 0 }) {
		return nil, ErrEmpty
	}
	return book, nil
}

func readByContent(name string, data []byte, guide pdf.Guide) (*grid.Book, error) {
	if pdf.Is(data) {
		if guide == nil {
			return pdf.Read(data)
		}
		return pdf.ReadGuided(data, guide)
	}
	if err := refuseForeign(data); err != nil {
		return nil, err
	}
	const zipEntry, emptyZip = "PK\x03\x04", "PK\x05\x06"
	if bytes.HasPrefix(data, []byte(zipEntry)) || bytes.HasPrefix(data, []byte(emptyZip)) {
		return readOffice(data)
	}
	return readText(name, data)
}

// guarded turns a panic into an error, so that one file cannot end a batch.
func guarded(read func() (*grid.Book, error)) (book *grid.Book, err error) {
	defer func() {
		if recover() != nil {
			book, err = nil, errUnforeseen
		}
	}()
	return read()
}
