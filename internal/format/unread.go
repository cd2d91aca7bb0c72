package format

import (
	"errors"
	"fmt"
	"slices"

	"sarcheck/internal/grid"
)

// Unread is the error for a file that is not damaged, and yet gives no text.
type Unread struct {
	Kind UnreadKind
	// Book is set if the file's format is one that is read. It has no rows; that of a PDF has its pages, bytes and attachments.
	Book *grid.Book

	advice error
}

// UnreadKind is why a file gives no text.
type UnreadKind uint8

// The kinds of Unread.
const (
	// Empty is a file with neither text nor pictures.
	Empty UnreadKind = iota + 1
	// Scan is a PDF or other document whose content is only pictures, or shapes that map to no characters.
	Scan
	// Picture is a file such as a JPEG or a TIFF.
	Picture
	// OtherDocument is a document or workbook in a format that is not read, or an encrypted one.
	OtherDocument
	// OtherArchive is an archive that is not a ZIP.
	OtherArchive
)

// Error says what the file is, and what to do about it.
func (u *Unread) Error() string { return u.advice.Error() }

// Unwrap returns the advice, such as ErrEmpty.
func (u *Unread) Unwrap() error { return u.advice }

// ErrEmpty is wrapped by every Unread of the kind Empty.
var ErrEmpty = errors.New("the file is empty")

var (
	errNoBytes      = fmt.Errorf("%w (0 bytes); download it again, or ask the lab for another copy", ErrEmpty)
	errNoText       = fmt.Errorf("%w: it holds no text; check that it is the right file, or ask the lab for another copy", ErrEmpty)
	errOnlyPictures = errors.New("the file holds only pictures, which are not read; run it through OCR, or ask the lab for the original")
)

func withoutText(book *grid.Book) *Unread {
	if slices.ContainsFunc(book.Sheets, func(sheet *grid.Sheet) bool { return len(sheet.Pictures) > 0 }) {
		return &Unread{Kind: Scan, Book: book, advice: errOnlyPictures}
	}
	return &Unread{Kind: Empty, Book: book, advice: errNoText}
}
