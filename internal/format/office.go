package format

import (
	"sarcheck/internal/format/docx"
	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/format/workbook"
	"sarcheck/internal/grid"
)

// otherZips are told by a part that only they have.
var otherZips = []struct {
	part   string
	unread *Unread
}{
	{"xl/workbook.bin", otherDocument("a binary workbook (.xlsb)", asWorkbook)},
	{"ppt/presentation.xml", otherDocument("a PowerPoint presentation", asPages)},
	{"content.xml", otherDocument("an OpenDocument file (.ods or .odt)", ".xlsx, .docx or .csv")},
	{"Index/Document.iwa", otherDocument("a Numbers or Pages document", ".xlsx, .docx or PDF")},
	{"FixedDocSeq.fdseq", otherDocument("an XPS document", asPages)},
	{"FixedDocumentSequence.fdseq", otherDocument("an XPS document", asPages)},
}

// readOffice reads a zip file as a Word document or a workbook.
func readOffice(data []byte) (*grid.Book, error) {
	archive, err := ooxml.Open(data)
	if err != nil {
		return nil, err
	}
	if docx.Holds(archive) {
		return docx.Read(archive)
	}
	for _, other := range otherZips {
		if archive.Has(other.part) {
			return nil, other.unread
		}
	}
	book, err := workbook.Read(archive)
	if err == nil {
		book.Original = data
	}
	return book, err
}
