package pdf

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/format/pdf/pdftest"
	"sarcheck/internal/grid"
)

func TestAttachments(t *testing.T) {
	const listed = `/Names <</EmbeddedFiles <</Names [(a) 5 0 R (b) <</F (lost.pdf)>>]>>>>`
	book, err := Read(withObjects(listed, "/Annots [7 0 R 8 0 R]", "",
		`<</Type /Filespec /F (x.csv) /UF <FEFF002E002E002F62A5544A002E006300730076> /EF <</F 6 0 R>>>>`, pdftest.Stream("/Filter /ASCIIHexDecode", "312C32>"),
		"<</Subtype /FileAttachment /FS 5 0 R>>", "<</Subtype /FileAttachment /FS <</F (pinned.csv) /EF <</F 6 0 R>>>>>>"))
	if err != nil {
		t.Fatal(err)
	}
	want := []grid.Attachment{
		{Name: "报告.csv", Data: []byte("1,2")},
		{Name: "lost.pdf", Fault: "the PDF names this attachment but does not hold it; ask the lab for the file"},
		{Name: "pinned.csv", Data: []byte("1,2")},
	}
	if diff := cmp.Diff(want, book.Attachments); diff != "" {
		t.Error(diff)
	}
}
