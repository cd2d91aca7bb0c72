package format

import (
	"sarcheck/internal/format/docx"
	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/format/workbook"
	"sarcheck/internal/grid"
)

// readOffice reads a zip file as a Word document or a workbook.
func readOffice(data []byte) (*grid.Book, error) {
	archive, err := ooxml.Open(data)
	if err != nil {
		return nil, err
	}
	if docx.Holds(archive) {
		return docx.Read(archive)
	}
	book, err := workbook.Read(archive)
	if err == nil {
		book.Original = data
	}
	return book, err
}
