package format

import (
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/format/docx"
	"sarcheck/internal/ingest/format/ooxml"
	"sarcheck/internal/ingest/format/workbook"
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
