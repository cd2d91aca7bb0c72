package ooxml

import (
	"encoding/xml"
	"errors"
	"io"
	"iter"
	"strconv"
)

// Scanner walks the XML of one part, checking that it is whole. After an error
// it yields nothing more.
type Scanner struct {
	part    string
	decoder *xml.Decoder
	source  meteredReader
	open    []string // the elements that have started and not ended
	err     error
}

// Scan calls visit inside the root element of a part.
func (a *Archive) Scan(name string, visit func(*Scanner)) error {
	part, err := a.OpenPart(name)
	if err != nil {
		return err
	}
	defer part.Close()
	s := &Scanner{part: name, source: meteredReader{Reader: part}}
	s.decoder = xml.NewDecoder(&s.source)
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
		for depth := len(s.open); s.err == nil && len(s.open) >= depth; {
			if start, ok := s.next().(xml.StartElement); ok {
				if start.Name.Local == "AlternateContent" {
					if !s.yieldAlternative(yield) {
						return
					}
				} else if !yield(Element{start}) {
					return
				}
				s.skipTo(depth)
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
	var text []byte
	for depth := len(s.open); s.err == nil && len(s.open) >= depth; {
		if data, ok := s.next().(xml.CharData); ok {
			if text = append(text, data...); len(text) > MaxToken {
				s.Fail(ErrLongToken)
			}
		}
	}
	return string(text)
}

func (s *Scanner) skipTo(depth int) {
	for s.err == nil && len(s.open) > depth {
		s.next()
	}
}

// next uses RawToken and matches the tags itself, since resolving namespaces
// would only cost time.
func (s *Scanner) next() xml.Token {
	s.source.sinceToken = 0
	token, err := s.decoder.RawToken()
	if err != nil {
		s.failToRead(err)
		return nil
	}
	switch tag := token.(type) {
	case xml.StartElement:
		if s.open = append(s.open, tag.Name.Local); len(s.open) > maxDepth {
			s.Fail(Damaged(s.part + " is nested more than 256 deep"))
		}
	case xml.EndElement:
		last := len(s.open) - 1
		if last < 0 || s.open[last] != tag.Name.Local {
			s.Fail(Damaged(s.part + " has mismatched tags"))
			return nil
		}
		s.open = s.open[:last]
	}
	return token
}

func (s *Scanner) failToRead(err error) {
	_, malformed := errors.AsType[*xml.SyntaxError](err)
	switch {
	case err == ErrLongToken:
		s.Fail(err)
	case malformed || err == io.EOF:
		s.Fail(Damaged(s.part + " breaks off or is not valid XML"))
	default:
		s.Fail(Damaged(s.part + " cannot be unpacked: " + err.Error()))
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

// meteredReader keeps encoding/xml from buffering a token of any size.
type meteredReader struct {
	io.Reader
	sinceToken int
}

func (r *meteredReader) Read(p []byte) (int, error) {
	if r.sinceToken > MaxToken {
		return 0, ErrLongToken
	}
	n, err := r.Reader.Read(p)
	r.sinceToken += n
	return n, err
}

// Element is a start tag. Its names are compared without their prefixes.
type Element struct{ tag xml.StartElement }

func (e Element) Name() string { return e.tag.Name.Local }

func (e Element) Attribute(name string) string {
	for _, attribute := range e.tag.Attr {
		if attribute.Name.Local == name {
			return attribute.Value
		}
	}
	return ""
}

func (e Element) Flag(name string) bool {
	value := e.Attribute(name)
	return value == "1" || value == "true" || value == "on"
}

// Number is 0 for an attribute that is absent or no whole number.
func (e Element) Number(name string) int {
	value := e.Attribute(name)
	if value == "" {
		return 0
	}
	n, _ := strconv.Atoi(value)
	return n
}

// SwitchedOn reads a property such as <strike/>, which is on unless it says otherwise.
func (e Element) SwitchedOn() bool { return e.Attribute("val") == "" || e.Flag("val") }
