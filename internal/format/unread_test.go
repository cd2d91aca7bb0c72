package format

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"

	"sarcheck/internal/format/ooxml/ooxmltest"
	"sarcheck/internal/format/pdf/pdftest"
	"sarcheck/internal/grid/gridtest"
)

func compound(streams ...string) string {
	data := compoundFile
	for _, letter := range strings.Join(streams, "\x00") + "\x00" {
		data += string(letter) + "\x00"
	}
	return data
}

func TestAFileWithoutTextIsKnownByItsContent(t *testing.T) {
	var blank pdftest.Document
	blank.AddPage()
	zipOf := func(part, content string) string { return string(ooxmltest.Parts{part: content}.Zip(t)) }
	for _, c := range []struct {
		data   string
		kind   UnreadKind
		advice string
	}{
		{"", Empty, "0 bytes"},
		{" \n", Empty, "no text"},
		{string(blank.Bytes()), Empty, "no text"},
		{zipOf("word/document.xml", "<document><body><p><r><object/></r></p></body></document>"), Scan, "only pictures"},
		{"\xff\xd8\xff\xe0", Picture, "JPEG"},
		{"BM\x36\x10\x00\x00\x00\x00\x00\x00\x36", Picture, "BMP"},
		{"\x00\x00\x00\x18ftypheic", Picture, "HEIC"},
		{"RIFF\x10\x00\x00\x00WEBPVP8 ", Picture, "WebP"},
		{"II*\x00\x08", Picture, "TIFF"},
		{`{\rtf1`, OtherDocument, "save it as .docx"},
		{compound("Workbook", "WordDocument"), OtherDocument, "Word (.doc) document; open it and save it as .docx"},
		{compound("Workbook"), OtherDocument, "(.xls) workbook; open it and save it as .xlsx"},
		{zipOf("content.xml", ""), OtherDocument, "OpenDocument"},
		{zipOf("xl/workbook.bin", ""), OtherDocument, ".xlsb"},
		{"7z\xbc\xaf\x27\x1c", OtherArchive, "unpack"},
		{strings.Repeat("\x00", 257) + "ustar\x0000", OtherArchive, "tar"},
	} {
		_, err := Read("report.pdf", []byte(c.data))
		if unread, ok := errors.AsType[*Unread](err); !ok || unread.Kind != c.kind || errors.Is(err, ErrEmpty) != (c.kind == Empty) {
			t.Errorf("%s: error = %#v", c.advice, err)
		}
		gridtest.WantError(t, err, c.advice)
	}
	if _, err := Read("a.csv", []byte("BM83 module,2402\n")); err != nil {
		t.Errorf("text that starts as a bitmap does: %v", err)
	}
}

func TestAScanKeepsItsPages(t *testing.T) {
	var d pdftest.Document
	for range 2 {
		d.AddPage().Image(0, 0, pdftest.Width, pdftest.Height)
	}
	_, err := Read("a.pdf", d.Bytes())
	unread, ok := errors.AsType[*Unread](err)
	if !ok || unread.Kind != Scan || len(unread.Book.Sheets[0].PageStarts) != 2 || !bytes.Equal(unread.Book.Original, d.Bytes()) {
		t.Errorf("error = %#v", err)
	}
}

func TestScannedPagesAmongText(t *testing.T) {
	var d pdftest.Document
	d.AddPage().Text(72, 300, "The results follow.")
	d.AddPage().Image(0, 0, pdftest.Width, pdftest.Height)
	d.AddPage().Image(72, 300, 200, 100)
	book, err := Read("a.pdf", d.Bytes())
	if err != nil || !slices.Equal(book.Sheets[0].ScannedPages, []int{2}) {
		t.Errorf("got %+v, %v", book, err)
	}
}
