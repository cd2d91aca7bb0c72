package docx

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/format/ooxml/ooxmltest"
	"sarcheck/internal/grid/gridtest"
)

func withChunk(before, name, content string) ooxmltest.Parts {
	return fixture(before+`<w:altChunk r:id="c"/>`).With("word/"+name, content).
		With("word/_rels/document.xml.rels", `<Relationships><Relationship Id="c" Type="x/aFChunk" Target="/word/`+name+`"/></Relationships>`)
}

func TestAnInsertedFileIsReadInItsPlace(t *testing.T) {
	for name, content := range map[string]string{
		"a.html": "<table><tr><td>dBm<td>8&plusmn;1</table>",
		"a.docx": string(fixture(tag("w:tbl", row("dBm", "8±1"))).Zip(t)),
		"a.mht": "MIME-Version: 1.0\nContent-Type: multipart/related;\n boundary=\"b\"\n\n--b\nContent-Transfer-Encoding: quoted-printable\n\n" +
			"<table><tr><td>dBm<td>8=C2=B1=\n1</table>\n--b--\n",
	} {
		book := mustRead(t, withChunk(para("Power"), name, content))
		if diff := cmp.Diff([]string{"1:Power", "3:dBm|8±1"}, gridtest.Rows(book.Sheets[0])); diff != "" || len(book.Doubts)+len(book.Sheets[0].Pictures) > 0 {
			t.Errorf("%s: doubts = %v, %s", name, book.Doubts, diff)
		}
	}
}

func TestInsertedRichTextIsReported(t *testing.T) {
	if book := mustRead(t, withChunk(para("Power"), "a.rtf", `{\rtf1 20 mW}`)); len(book.Doubts) != 1 || book.Sheets[0].Len() != 1 {
		t.Errorf("doubts = %v", book.Doubts)
	}
	_, err := read(t, withChunk("", "a.rtf", `{\rtf1 20 mW}`))
	gridtest.WantError(t, err, "save it again")
}
