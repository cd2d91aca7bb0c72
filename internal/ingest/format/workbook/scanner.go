package workbook

import (
	"encoding/xml"
	"errors"
	"io"
	"iter"
	"strconv"
)

const (
	maxDepth = 64
	// maxToken is more than the longest cell takes with every character escaped.
	maxToken = 1 << 20
)

var (
	errLongToken = errors.New("a piece of text holds more than the limit of 32,767 characters in a cell")
)

// scanner walks the XML of one part, checking that it is whole. After an error
// it yields nothing more.
type scanner struct {
	part    string
	decoder *xml.Decoder
	source  meteredReader
	open    []string // the elements that have started and not ended
	err     error
}

// scan calls visit inside the root element of a part.
func (a *archive) scan(name string, visit func(*scanner)) error {
	part, err := a.open(name)
	if err != nil {
		return err
	}
	defer part.Close()
	s := &scanner{part: name, source: meteredReader{Reader: part}}
	s.decoder = xml.NewDecoder(&s.source)
	for range s.children() {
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

// children yields the elements directly inside the current one. Whatever the
// caller does not read of a child is skipped.
func (s *scanner) children() iter.Seq[element] {
	return func(yield func(element) bool) {
		for depth := len(s.open); s.err == nil && len(s.open) >= depth; {
			if start, ok := s.next().(xml.StartElement); ok {
				if !yield(element(start)) {
					return
				}
				s.skipTo(depth)
			}
		}
	}
}

// text reads the rest of the current element as text.
func (s *scanner) text() string {
	var text []byte
	for depth := len(s.open); s.err == nil && len(s.open) >= depth; {
		if data, ok := s.next().(xml.CharData); ok {
			if text = append(text, data...); len(text) > maxToken {
				s.fail(errLongToken)
			}
		}
	}
	return string(text)
}

func (s *scanner) skipTo(depth int) {
	for s.err == nil && len(s.open) > depth {
		s.next()
	}
}

// next uses RawToken and matches the tags itself, since resolving namespaces
// would only cost time.
func (s *scanner) next() xml.Token {
	s.source.sinceToken = 0
	token, err := s.decoder.RawToken()
	if err != nil {
		s.failToRead(err)
		return nil
	}
	switch tag := token.(type) {
	case xml.StartElement:
		if s.open = append(s.open, tag.Name.Local); len(s.open) > maxDepth {
			s.fail(damaged(s.part + " is nested more than 64 deep"))
		}
	case xml.EndElement:
		last := len(s.open) - 1
		if last < 0 || s.open[last] != tag.Name.Local {
			s.fail(damaged(s.part + " has mismatched tags"))
			return nil
		}
		s.open = s.open[:last]
	}
	return token
}

func (s *scanner) failToRead(err error) {
	_, malformed := errors.AsType[*xml.SyntaxError](err)
	switch {
	case err == errLongToken:
		s.fail(err)
	case malformed || err == io.EOF:
		s.fail(damaged(s.part + " breaks off or is not valid XML"))
	default:
		s.fail(damaged(s.part + " cannot be unpacked: " + err.Error()))
	}
}

// fail ends the scan. The first error stands.
func (s *scanner) fail(err error) {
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
	if r.sinceToken > maxToken {
		return 0, errLongToken
	}
	n, err := r.Reader.Read(p)
	r.sinceToken += n
	return n, err
}

// element is a start tag. Its names are compared without their prefixes.
type element xml.StartElement

func (e element) name() string { return e.Name.Local }

func (e element) attribute(name string) string {
	for _, attribute := range e.Attr {
		if attribute.Name.Local == name {
			return attribute.Value
		}
	}
	return ""
}

func (e element) flag(name string) bool {
	value := e.attribute(name)
	return value == "1" || value == "true"
}

// number is 0 for an attribute that is absent or no whole number.
func (e element) number(name string) int {
	value := e.attribute(name)
	if value == "" {
		return 0
	}
	n, _ := strconv.Atoi(value)
	return n
}

// switchedOn reads a property such as <strike/>, which is on unless it says otherwise.
func (e element) switchedOn() bool { return e.attribute("val") == "" || e.flag("val") }
