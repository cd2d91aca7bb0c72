package docx

import (
	"iter"

	"sarcheck/internal/format/flow"
	"sarcheck/internal/format/ooxml"
)

// wrappers hold content without changing it: content controls, links, fields,
// and what was inserted or moved here while changes were tracked.
var wrappers = map[string]bool{
	"sdt": true, "sdtContent": true, "customXml": true, "smartTag": true, "hyperlink": true, "fldSimple": true,
	"ins": true, "moveTo": true, "dir": true, "bdo": true, "ruby": true, "rubyBase": true,
}

// content is Children, with what wrappers hold in their place.
func (r *reader) content() iter.Seq[ooxml.Element] {
	return func(yield func(ooxml.Element) bool) { r.yieldContent(yield) }
}

func (r *reader) yieldContent(yield func(ooxml.Element) bool) bool {
	for element := range r.Children() {
		if wrappers[element.Name()] {
			if !r.yieldContent(yield) {
				return false
			}
		} else if !yield(element) {
			return false
		}
	}
	return true
}

// story is Word's name for a run of blocks: the body, a cell, a text box, a note or a header.
type story struct {
	blocks []flow.Block
	// open is a paragraph whose end was deleted, so that it runs on into the next.
	open       paragraph
	takesNotes bool
}

func (r *reader) readBlocks() []flow.Block {
	var s story
	r.readInto(&s)
	return s.finish()
}

func (r *reader) readInto(s *story) {
	for element := range r.content() {
		r.readBlock(element, s)
		if s.takesNotes {
			s.blocks, r.citedNotes = append(s.blocks, r.citedNotes...), nil
		}
	}
}

func (r *reader) readBlock(element ooxml.Element, s *story) {
	switch element.Name() {
	case "p":
		if r.readParagraph(&s.open); !s.open.endDeleted {
			s.finish()
		}
	case "tbl":
		s.blocks = append(s.finish(), r.readTable())
	case "altChunk":
		s.blocks = append(s.finish(), r.readChunk(element.Attribute("id"))...)
	}
}

// finish closes the open paragraph, and returns the blocks so far.
func (s *story) finish() []flow.Block {
	s.blocks, s.open = s.open.appendTo(s.blocks), paragraph{}
	return s.blocks
}

// count charges a piece of text, or an empty cell, against the limits.
func (r *reader) count(text string) {
	if err := r.used.Add(text); err != nil {
		r.Fail(err)
	}
}
