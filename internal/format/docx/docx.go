// Package docx reads a Word document as it prints with its tracked changes accepted.
package docx

import (
	"slices"
	"strings"

	"sarcheck/internal/format/flow"
	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/grid"
)

const usualMainPart = "word/document.xml"

// Holds reports whether the archive is a Word document.
func Holds(archive *ooxml.Archive) bool { return mainPart(archive) != "" }

// mainPart also finds the word/document2.xml that Word for the web writes.
func mainPart(archive *ooxml.Archive) string {
	if archive.Has(usualMainPart) {
		return usualMainPart
	}
	if archive.Has("xl/workbook.xml") {
		return ""
	}
	if part := archive.MainPart(); strings.HasPrefix(part, "word/") {
		return part
	}
	return ""
}

// Read returns the document as one sheet.
func Read(archive *ooxml.Archive) (*grid.Book, error) {
	r := &reader{archive: archive}
	if err := r.readParts(); err != nil {
		return nil, err
	}
	sheet, err := flow.Sheet(r.body)
	if err != nil {
		return nil, err
	}
	book := &grid.Book{Format: grid.DOCX, Dialect: "Office Open XML", Sheets: []*grid.Sheet{sheet}, Margins: r.margins}
	if r.hasUnreadChunk {
		if sheet.Len() == 0 {
			return nil, errUnreadChunk
		}
		book.Doubts = []grid.Doubt{{Reason: errUnreadChunk.Error()}}
	}
	return book, nil
}

func (r *reader) readParts() error {
	main := mainPart(r.archive)
	links, err := r.archive.Links(main)
	if err != nil {
		return err
	}
	r.styles.byID, r.notes, r.chunks = map[string]style{}, map[noteID][]flow.Block{}, chunksIn(links)
	if err := r.scanLinked(links, r.readStyles, "styles"); err != nil {
		return err
	}
	if err := r.scanLinked(links, r.readNotes, "footnotes", "endnotes"); err != nil {
		return err
	}
	if err := r.scanLinked(links, r.readMargin, "header", "footer"); err != nil {
		return err
	}
	return r.scan(main, r.readDocument)
}

// reader gathers a document from its parts. Its Scanner is that of the part being read.
type reader struct {
	*ooxml.Scanner
	archive *ooxml.Archive
	used    ooxml.Usage
	styles  styleSheet
	notes   map[noteID][]flow.Block
	// chunks are the parts that are still to be inserted, by the id of their link.
	chunks map[string]string
	// isChunk is set for a document that is inserted in another.
	isChunk, hasUnreadChunk bool

	body    []flow.Block
	margins []string
	// citedNotes wait for the end of the paragraph or table that cites them.
	citedNotes []flow.Block
}

// noteID tells footnote 1 from endnote 1.
type noteID struct{ kind, number string }

func (r *reader) scan(part string, read func()) error {
	return r.archive.Scan(part, func(s *ooxml.Scanner) {
		r.Scanner = s
		read()
	})
}

// scanLinked reads each part of the given kinds once. Word opens a document that lacks one.
func (r *reader) scanLinked(links []ooxml.Link, read func(), kinds ...string) error {
	seen := map[string]bool{}
	for _, link := range links {
		if !slices.Contains(kinds, link.Kind) || seen[link.Part] || !r.archive.Has(link.Part) {
			continue
		}
		seen[link.Part] = true
		if err := r.scan(link.Part, read); err != nil {
			return err
		}
	}
	return nil
}

func (r *reader) readDocument() {
	for element := range r.Children() {
		if element.Name() == "body" {
			body := story{takesNotes: true}
			r.readInto(&body)
			r.body = body.finish()
		}
	}
}

func (r *reader) readNotes() {
	for note := range r.Children() {
		id := noteID{kind: note.Name(), number: note.Attribute("id")}
		r.notes[id] = r.readBlocks()
	}
}

func (r *reader) citeNote(id noteID) {
	r.citedNotes = append(r.citedNotes, r.notes[id]...)
	delete(r.notes, id)
}

func (r *reader) readMargin() {
	text := strings.Join(strings.Fields(flow.Text(r.readBlocks())), " ")
	if text != "" && !slices.Contains(r.margins, text) {
		r.margins = append(r.margins, text)
	}
}
