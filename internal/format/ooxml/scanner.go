package ooxml

import (
	"archive/zip"
	"errors"
	"io"
	"iter"
	"strings"

	"sarcheck/internal/format/charset"
)

// Scanner walks the XML of one part, checking that it is whole. After an error
// it yields nothing more.
type Scanner struct {
	part   string
	tokens tokenizer
	open   []string // the elements that have started and not ended
	// atEmptyTag is set when the last element to start has no end tag to come.
	atEmptyTag bool
	err        error
}

// Scan calls visit inside the root element of a part.
func (a *Archive) Scan(name string, visit func(*Scanner)) error {
	part, err := a.OpenPart(name)
	if err != nil {
		return err
	}
	defer part.Close()
	s := &Scanner{part: name}
	s.tokens.chunk = make([]byte, min(a.File(name).UncompressedSize64+1, chunkSize))
	if s.tokens.source, err = AsUTF8(part); err != nil {
		s.failToRead(err)
	}
	for range s.Children() {
		visit(s)
		s.skipTo(0)
		break
	}
	if s.err == nil {
		// The zip's checksum is only verified at the end of the part.
		if _, err := io.Copy(io.Discard, part); err != nil {
			s.failToRead(err)
		}
	}
	return s.err
}

// Children yields the elements directly inside the current one. Whatever the
// caller does not read of a child is skipped. Of the alternatives in an
// AlternateContent element, the first with any content stands in its place.
func (s *Scanner) Children() iter.Seq[Element] {
	return func(yield func(Element) bool) {
		for depth := len(s.open); s.err == nil && len(s.open) >= depth; s.skipTo(depth) {
			next := s.next()
			if next.kind != startTag {
				continue
			}
			if element := newElement(next.content); element.name == "AlternateContent" {
				if !s.yieldAlternative(yield) {
					return
				}
			} else if !yield(element) {
				return
			}
		}
	}
}

func (s *Scanner) yieldAlternative(yield func(Element) bool) bool {
	found := false
	for range s.Children() {
		for element := range s.Children() {
			if found = true; !yield(element) {
				return false
			}
		}
		if found {
			break
		}
	}
	return true
}

// Text reads the rest of the current element as text.
func (s *Scanner) Text() string {
	var text strings.Builder
	for depth := len(s.open); s.err == nil && len(s.open) >= depth; {
		switch next := s.next(); next.kind {
		case escapedText:
			text.WriteString(unescape(next.content))
		case literalText:
			text.WriteString(charset.Mend(next.content))
		}
		if text.Len() > MaxToken {
			s.Fail(ErrLongToken)
		}
	}
	return text.String()
}

func (s *Scanner) skipTo(depth int) {
	for s.err == nil && len(s.open) > depth {
		s.next()
	}
}

// next matches the tags, and gives an empty tag as a start and an end.
func (s *Scanner) next() token {
	if s.atEmptyTag {
		s.open, s.atEmptyTag = s.open[:len(s.open)-1], false
		return token{kind: endTag}
	}
	next, err := s.tokens.next()
	switch last := len(s.open) - 1; {
	case err != nil:
		s.failToRead(err)
	case next.kind == startTag || next.kind == emptyTag:
		s.atEmptyTag, next.kind = next.kind == emptyTag, startTag
		if s.open = append(s.open, newElement(next.content).name); len(s.open) > maxDepth {
			s.Fail(Damaged(s.part + " is nested more than 256 deep"))
		}
	case next.kind != endTag:
	case last < 0 || s.open[last] != newElement(next.content).name:
		s.Fail(Damaged(s.part + " has mismatched tags"))
	default:
		s.open = s.open[:last]
	}
	return next
}

func (s *Scanner) failToRead(err error) {
	switch {
	case err == ErrLongToken:
		s.Fail(err)
	case err == io.EOF:
		s.Fail(Damaged(s.part + " breaks off or is not valid XML"))
	case errors.Is(err, zip.ErrChecksum):
		s.Fail(Damaged(s.part + " does not match its checksum"))
	default:
		s.Fail(Damaged(s.part + " cannot be unpacked"))
	}
}

// Err returns the error that ended the scan, if one has.
func (s *Scanner) Err() error { return s.err }

// Fail ends the scan. The first error stands.
func (s *Scanner) Fail(err error) {
	if s.err == nil {
		s.err = err
	}
}
