package skim

import (
	"bytes"
	"strconv"
	"strings"
)

// tokenKind is one of the syntax that content streams and character maps share (ISO 32000-1, 7.2 and 7.3).
type tokenKind uint8

const (
	endToken tokenKind = iota
	numberToken
	nameToken
	stringToken
	keywordToken
	// bracketToken opens or closes an array or a dictionary.
	bracketToken
	brokenToken
)

// token holds a name without its slash, and a string with its escapes undone.
type token struct {
	kind  tokenKind
	bytes []byte
}

// number is 0 for any other token.
func (t token) number() float64 {
	value, _ := strconv.ParseFloat(string(t.bytes), 64)
	return value
}

// name undoes the escapes of a name such as "A#20B".
func (t token) name() string {
	before, after, escaped := strings.Cut(string(t.bytes), "#")
	if code, err := strconv.ParseUint(after[:min(2, len(after))], 16, 8); escaped && len(after) >= 2 && err == nil {
		return before + string([]byte{byte(code)}) + token{bytes: []byte(after[2:])}.name()
	}
	return string(t.bytes)
}

type byteClass uint8

const (
	regular byteClass = iota
	blank
	delimiter
)

var classes = [256]byteClass{
	0: blank, '\t': blank, '\n': blank, '\f': blank, '\r': blank, ' ': blank,
	'(': delimiter, ')': delimiter, '<': delimiter, '>': delimiter, '[': delimiter, ']': delimiter,
	'{': delimiter, '}': delimiter, '/': delimiter, '%': delimiter,
}

type tokenizer struct {
	rest []byte
	// strings is where the bytes of string tokens are kept.
	strings []byte
}

func (t *tokenizer) next() token {
	t.skipBlanks()
	if len(t.rest) == 0 {
		return token{kind: endToken}
	}
	switch first := t.rest[0]; {
	case first >= '0' && first <= '9', first == '-', first == '.', first == '+':
		return token{numberToken, t.takeRegular()}
	case classes[first] == regular:
		return token{keywordToken, t.takeRegular()}
	case first == '/':
		t.take(1)
		return token{nameToken, t.takeRegular()}
	case first == '(':
		return t.literalString()
	case first == '[', first == ']':
		return token{bracketToken, t.take(1)}
	case bytes.HasPrefix(t.rest, []byte("<<")), bytes.HasPrefix(t.rest, []byte(">>")):
		return token{bracketToken, t.take(2)}
	case first == '<':
		return t.hexString()
	}
	return token{brokenToken, t.take(1)}
}

// skipBlanks skips comments too.
func (t *tokenizer) skipBlanks() {
	rest, inComment := t.rest, false
	for len(rest) > 0 && (classes[rest[0]] == blank || inComment || rest[0] == '%') {
		inComment = rest[0] == '%' || inComment && rest[0] != '\n' && rest[0] != '\r'
		rest = rest[1:]
	}
	t.rest = rest
}

func (t *tokenizer) take(n int) (taken []byte) {
	taken, t.rest = t.rest[:n], t.rest[n:]
	return taken
}

func (t *tokenizer) takeRegular() []byte {
	n := 0
	for n < len(t.rest) && classes[t.rest[n]] == regular {
		n++
	}
	return t.take(n)
}

func (t *tokenizer) literalString() token {
	t.take(1)
	start := len(t.strings)
	for depth := 1; len(t.rest) > 0; {
		c := t.take(1)[0]
		switch c {
		case '\\':
			t.unescape()
			continue
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return token{stringToken, t.strings[start:]}
			}
		}
		t.strings = append(t.strings, c)
	}
	return token{kind: brokenToken}
}

// unescape reads what follows a backslash.
func (t *tokenizer) unescape() {
	const letters, controls = "nrtbf", "\n\r\t\b\f"
	code, digits := byte(0), 0
	for ; digits < 3 && len(t.rest) > 0 && t.rest[0] >= '0' && t.rest[0] <= '7'; digits++ {
		code = 8*code + t.take(1)[0] - '0'
	}
	switch {
	case digits > 0:
		t.strings = append(t.strings, code)
	case len(t.rest) == 0:
	case t.rest[0] == '\r' || t.rest[0] == '\n':
		t.rest = bytes.TrimPrefix(bytes.TrimPrefix(t.rest, []byte("\r")), []byte("\n"))
	case strings.IndexByte(letters, t.rest[0]) >= 0:
		t.strings = append(t.strings, controls[strings.IndexByte(letters, t.take(1)[0])])
	default:
		t.strings = append(t.strings, t.take(1)...)
	}
}

func (t *tokenizer) hexString() token {
	digits, rest, closed := bytes.Cut(t.rest[1:], []byte(">"))
	if t.rest = rest; !closed {
		return token{kind: brokenToken}
	}
	start, isHigh := len(t.strings), true
	for _, digit := range digits {
		const lowerCase = 0x20
		switch value := strings.IndexByte("0123456789abcdef", digit|lowerCase); {
		case classes[digit] == blank:
			continue
		case value < 0:
			return token{kind: brokenToken}
		case isHigh:
			t.strings = append(t.strings, byte(value)<<4)
		default:
			t.strings[len(t.strings)-1] |= byte(value)
		}
		isHigh = !isHigh
	}
	return token{stringToken, t.strings[start:]}
}

// skipInlineImage goes from after the operator ID to after EI. If the data happens to hold "EI", what follows makes no sense, and is noticed.
func (t *tokenizer) skipInlineImage() (ended bool) {
	for {
		_, t.rest, ended = bytes.Cut(t.rest, []byte("EI"))
		if !ended || len(t.rest) == 0 || classes[t.rest[0]] != regular {
			return ended
		}
	}
}
