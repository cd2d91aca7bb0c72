// Package word writes letters as a Word document, each on a page of its own, with nothing that is for the reviewer alone.
package word

import (
	"archive/zip"
	"bytes"
	"embed"
	"encoding/xml"
	"io"
	"strings"
	"sync"
	"text/template"

	"sarcheck/internal/report"
	"sarcheck/internal/report/letter"
)

// MediaType is that of a Word document.
const MediaType = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"

//go:embed parts/*.xml
var partFiles embed.FS

var templates = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{"xml": escaped}).ParseFS(partFiles, "parts/*.xml"))
})

// parts are the document's members, each with its template.
var parts = []struct{ name, template string }{
	{"[Content_Types].xml", "types"}, {"_rels/.rels", "package"}, {"word/_rels/document.xml.rels", "relations"},
	{"word/document.xml", "document.xml"}, {"word/styles.xml", "styles.xml"}, {"word/numbering.xml", "numbering"},
}

func escaped(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(text)) // a Builder does not fail
	return out.String()
}

// sheet is a letter as the templates take it. It keeps no result.
type sheet struct {
	// List is the id of its numbered list, from 1. Word numbers the comments, so that one can be added or deleted there.
	List                      int
	Heading, Opening, Closing string
	Comments                  [][]letter.Block
}

type writer struct {
	letter.Writer
	out    io.Writer
	sheets []sheet
}

// New starts a document with the letter on each application and filing.
func New(out io.Writer, options report.Options) report.Writer {
	w := &writer{out: out}
	w.Writer = letter.Writer{Review: options.Review, Write: w.add}
	return w
}

// Letter is the document of one letter.
func Letter(l letter.Letter) ([]byte, error) {
	var out bytes.Buffer
	w := &writer{out: &out, sheets: []sheet{sheetOf(l, 1)}}
	err := w.Close(nil)
	return out.Bytes(), err
}

func (w *writer) add(l letter.Letter) error {
	w.sheets = append(w.sheets, sheetOf(l, len(w.sheets)+1))
	return nil
}

func sheetOf(l letter.Letter, list int) sheet {
	s := sheet{List: list, Heading: l.Heading, Opening: l.Opening(), Closing: l.Closing()}
	for _, c := range l.Sent() {
		blocks := c.Blocks()
		// A table cannot carry the comment's number.
		if blocks[0].Table != nil {
			blocks = append([]letter.Block{{}}, blocks...)
		}
		s.Comments = append(s.Comments, blocks)
	}
	return s
}

func (w *writer) Close(*report.Summary) error {
	archive := zip.NewWriter(w.out)
	for _, part := range parts {
		member, err := archive.Create(part.name)
		if err == nil {
			_, err = io.WriteString(member, xml.Header)
		}
		if err == nil {
			err = templates().ExecuteTemplate(member, part.template, w.sheets)
		}
		if err != nil {
			return err
		}
	}
	return archive.Close()
}
