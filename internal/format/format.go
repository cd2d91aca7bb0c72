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

var errUnforeseen = errors.New("the file is laid out in a way that sarcheck cannot read; open it and save it again")

// Read turns the bytes of a file into a book. The content decides the format;
// the name, "-" for standard input, only breaks ties between kinds of text.
// A file that is sound but gives no text has an error of type *Unread.
func Read(name string, data []byte) (*grid.Book, error) {
	if len(data) > grid.MaxFileSize {
		return nil, grid.ErrFileTooLarge
	}
	book, err := guarded(func() (*grid.Book, error) { return readByContent(name, data) })
	switch {
	case errors.Is(err, pdf.ErrScan), errors.Is(err, pdf.ErrUnmapped):
		return nil, &Unread{Kind: Scan, Book: book, advice: err}
	case err != nil:
		return nil, err
	case !slices.ContainsFunc(book.Sheets, func(sheet *grid.Sheet) bool { return sheet.Len() > 0 }):
		return nil, withoutText(book)
	}
	return book, nil
}

func readByContent(name string, data []byte) (*grid.Book, error) {
	if len(data) == 0 {
		return nil, &Unread{Kind: Empty, advice: errNoBytes}
	}
	if pdf.Is(data) {
		return pdf.Read(data)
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
