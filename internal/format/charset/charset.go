// Package charset turns the bytes of a text file into UTF-8, working out how
// they were encoded.
package charset

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"
	"unsafe"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// ErrBinary is returned for bytes that are text in no encoding.
var ErrBinary = errors.New("the file is binary, not text or a workbook; export the tables as .xlsx or .csv")

// Text is a decoded file.
type Text struct {
	// Content is valid UTF-8 with no byte-order mark, and every line end is "\n".
	Content  string
	Encoding string
	// Damaged is set when bytes that mean nothing were replaced with U+FFFD.
	Damaged bool
}

// sampleSize is how much of a file is looked at to tell its encoding.
const sampleSize = 32 << 10

// A scheme is one way of encoding text.
type scheme struct {
	name   string
	decode func([]byte) string
}

var (
	utf8Scheme = scheme{"UTF-8", decodeMostlyUTF8}
	utf16LE    = scheme{"UTF-16LE", decoder(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM))}
	utf16BE    = scheme{"UTF-16BE", decoder(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM))}
	utf32LE    = scheme{"UTF-32LE", decoder(utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM))}
	utf32BE    = scheme{"UTF-32BE", decoder(utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM))}
)

// The mark of UTF-32LE starts with that of UTF-16LE, so it comes first.
var byteOrderMarks = []struct {
	mark   string
	scheme scheme
}{
	{"\xff\xfe\x00\x00", utf32LE},
	{"\x00\x00\xfe\xff", utf32BE},
	{"\xff\xfe", utf16LE},
	{"\xfe\xff", utf16BE},
	{"\xef\xbb\xbf", utf8Scheme},
}

// garbledMark is the byte-order mark of UTF-8 that was decoded twice.
const garbledMark = "ï»¿"

// Decode reads data in the encoding that it declares or most plausibly has. The
// text may share its memory, which spares a long table a copy, so data must not change.
func Decode(data []byte) (Text, error) {
	scheme, content := decodeAnyScheme(data)
	// DOS ends a file with Ctrl-Z, and some exports pad it with NULs.
	content = strings.TrimRight(strings.TrimLeft(strings.TrimPrefix(content, garbledMark), "\ufeff"), "\x00\x1a")
	if isBinary(content) {
		return Text{}, ErrBinary
	}
	content = Repair(strings.ReplaceAll(content, "\x00", string(utf8.RuneError)))
	return Text{
		Content:  unifyLineEnds(content),
		Encoding: scheme.name,
		Damaged:  strings.Contains(content, string(utf8.RuneError)),
	}, nil
}

// unifyLineEnds makes one pass where two calls of ReplaceAll would make four.
func unifyLineEnds(content string) string {
	line, rest, found := strings.Cut(content, "\r")
	if !found {
		return content
	}
	var unified strings.Builder
	unified.Grow(len(content))
	for ; found; line, rest, found = strings.Cut(strings.TrimPrefix(rest, "\n"), "\r") {
		unified.WriteString(line)
		unified.WriteByte('\n')
	}
	unified.WriteString(line)
	return unified.String()
}

func decodeAnyScheme(data []byte) (scheme, string) {
	for _, bom := range byteOrderMarks {
		if rest, ok := bytes.CutPrefix(data, []byte(bom.mark)); ok {
			return bom.scheme, bom.scheme.decode(rest)
		}
	}
	if wide, ok := unmarkedUTF16(data); ok {
		return wide, wide.decode(data)
	}
	if utf8.Valid(data) {
		return utf8Scheme, unsafe.String(unsafe.SliceData(data), len(data))
	}
	page := likeliestCodePage(data)
	return page, page.decode(data)
}

// unmarkedUTF16 spots the zero byte that UTF-16 puts beside each ASCII character.
func unmarkedUTF16(data []byte) (scheme, bool) {
	sample := data[:min(len(data), sampleSize)]
	var little, big int
	for i := 0; i+1 < len(sample); i += 2 {
		switch first, second := sample[i], sample[i+1]; {
		case first != 0 && second == 0:
			little++
		case first == 0 && second != 0:
			big++
		}
	}
	quarter := len(sample) / 8
	switch {
	case little > quarter && little > 4*big:
		return utf16LE, true
	case big > quarter && big > 4*little:
		return utf16BE, true
	}
	return scheme{}, false
}

// isBinary allows a few control characters, which PDF converters leave for
// glyphs that they cannot name.
func isBinary(content string) bool {
	sample := content[:min(len(content), sampleSize)]
	controls := 0
	for _, c := range []byte(sample) {
		if c < '\t' || c > '\r' && c < ' ' {
			controls++
		}
	}
	return controls*20 > len(sample) || strings.Count(content, "\x00")*50 > len(content)
}

func decoder(e encoding.Encoding) func([]byte) string {
	return func(data []byte) string {
		// These decoders replace what they cannot read; they do not fail.
		decoded, _ := e.NewDecoder().Bytes(data)
		return string(decoded)
	}
}
