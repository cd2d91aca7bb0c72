package ooxml

import (
	"io"
	"strings"
)

const (
	chunkSize = 32 << 10
	// maxMarkup bounds one token. It is far above MaxToken because Word keeps whole drawings in an attribute.
	maxMarkup = 16 << 20
)

type tokenKind uint8

const (
	incomplete tokenKind = iota // the token does not end within the text
	startTag
	emptyTag // <a/>
	endTag
	escapedText
	literalText // CDATA
	remark      // a comment or a declaration
)

// token has what stands between its marks: `c r="A1"` of <c r="A1"/>.
type token struct {
	kind    tokenKind
	content string
}

// tokenizer cuts XML into tokens. encoding/xml is several times slower, and
// refuses a whole part for a control character, a stray byte or "&nbsp;".
type tokenizer struct {
	source io.Reader
	chunk  []byte
	rest   string
}

// next returns io.EOF when no whole token is left.
func (t *tokenizer) next() (token, error) {
	for {
		if found, rest := cutToken(t.rest); found.kind != incomplete {
			t.rest = rest
			return found, nil
		}
		if err := t.readMore(); err != nil {
			return token{}, err
		}
	}
}

// readMore at least doubles an unfinished token, which keeps the work on a long one linear.
func (t *tokenizer) readMore() error {
	if len(t.rest) > maxMarkup {
		return ErrLongToken
	}
	if len(t.chunk) < len(t.rest) {
		t.chunk = make([]byte, len(t.rest))
	}
	length, err := 0, error(nil)
	// Unlike io.ReadFull, this keeps the checksum error that comes with the last bytes.
	for read := 0; length < len(t.chunk) && err == nil; length += read {
		read, err = t.source.Read(t.chunk[length:])
	}
	t.rest += string(t.chunk[:length])
	if err == io.EOF && length > 0 {
		return nil
	}
	return err
}

func cutToken(xml string) (token, string) {
	switch {
	case len(xml) < len("<a>"):
		return token{}, xml
	case xml[0] != '<':
		if end := strings.IndexByte(xml, '<'); end >= 0 {
			return token{escapedText, xml[:end]}, xml[end:]
		}
		return token{}, xml
	case xml[1] == '/':
		return cutUntil(xml[len("</"):], ">", endTag)
	case xml[1] == '?':
		return cutUntil(xml, "?>", remark)
	case xml[1] != '!':
		return cutStartTag(xml)
	case strings.HasPrefix(xml, "<![CDATA["):
		return cutUntil(xml[len("<![CDATA["):], "]]>", literalText)
	case strings.HasPrefix(xml, "<!--"):
		return cutUntil(xml, "-->", remark)
	}
	return cutUntil(xml, ">", remark)
}

func cutUntil(xml, closer string, kind tokenKind) (token, string) {
	content, rest, closed := strings.Cut(xml, closer)
	if !closed {
		return token{}, xml
	}
	return token{kind, content}, rest
}

func cutStartTag(xml string) (token, string) {
	for i := 1; i < len(xml); i++ {
		switch c := xml[i]; c {
		case '"', '\'':
			length := strings.IndexByte(xml[i+1:], c)
			if length < 0 {
				return token{}, xml
			}
			i += length + 1
		case '>':
			if xml[i-1] == '/' {
				return token{emptyTag, xml[1 : i-1]}, xml[i+1:]
			}
			return token{startTag, xml[1:i]}, xml[i+1:]
		}
	}
	return token{}, xml
}
