package ooxml

import (
	"bytes"
	"io"
	"regexp"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
)

// headLength is enough of a part to hold its XML declaration.
const headLength = 128

var declaredEncoding = regexp.MustCompile(`^\s*<\?xml[^>]*encoding\s*=\s*["']([^"']+)`)

// AsUTF8 decodes XML that is stored as UTF-16 or in a declared code page. It leaves the declaration as it is.
func AsUTF8(part io.Reader) (io.Reader, error) {
	head := make([]byte, headLength)
	length, err := io.ReadFull(part, head)
	if err != nil && err != io.EOF && err != io.ErrUnexpectedEOF {
		return nil, err
	}
	whole := io.MultiReader(bytes.NewReader(head[:length]), part)
	if stored := encodingOf(string(head[:length])); stored != nil {
		return stored.NewDecoder().Reader(whole), nil
	}
	return whole, nil
}

// encodingOf returns nil for UTF-8.
func encodingOf(head string) encoding.Encoding {
	switch {
	case strings.HasPrefix(head, "\xff\xfe"), strings.HasPrefix(head, "<\x00"):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case strings.HasPrefix(head, "\xfe\xff"), strings.HasPrefix(head, "\x00<"):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case strings.Contains(head, `encoding="UTF-8"`):
		return nil
	}
	// A declaration of UTF-16 that can be read byte by byte is false, as .NET's often are.
	match := declaredEncoding.FindStringSubmatch(head)
	if match == nil || strings.HasPrefix(strings.ToLower(match[1]), "utf") {
		return nil
	}
	declared, _ := htmlindex.Get(match[1]) // an unknown name is read as UTF-8
	return declared
}
