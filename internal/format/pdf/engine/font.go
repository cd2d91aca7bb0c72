package engine

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"sarcheck/internal/format/symbolfont"
)

// font is what a font's name tells.
type font struct {
	bold  bool
	signs symbolfont.Font
}

// newFont takes a name such as "ABCDEF+Arial-BoldMT" or "Symbol,Italic".
func newFont(name string) font {
	if _, rest, isSubset := strings.Cut(name, "+"); isSubset {
		name = rest
	}
	name = strings.ToLower(name)
	family := name
	if end := strings.IndexAny(name, "-,"); end >= 0 {
		family = name[:end]
	}
	bold := strings.Contains(name, "bold") || strings.Contains(name, "black") || strings.Contains(name, "heavy")
	return font{bold: bold, signs: symbolfont.Named(family)}
}

// lineEndHyphen is what PDFium gives for a hyphen at the end of a line.
const lineEndHyphen = 2

// character is what a glyph stands for. For one that is unmapped, PDFium gives its code in the font.
func (f font) character(char rune, unmapped bool) rune {
	switch {
	case char == lineEndHyphen && !unmapped:
		return '-'
	case unmapped:
		return unicode.ReplacementChar
	case char >= ' ' && char <= '~' && f.signs == nil:
		return char
	case symbolfont.IsPrivate(char) && f.signs == nil:
		// The font has lost its name, or stands in for Symbol.
		return symbolfont.Symbol.Sign(char)
	case symbolfont.IsPrivate(char), f.signs != nil && char < utf8.RuneSelf && unicode.IsLetter(char):
		return f.signs.Sign(char)
	case char == '\u00ad':
		return '-' // it is drawn, so it is no longer soft
	case unicode.IsControl(char) && !unicode.IsSpace(char), !utf8.ValidRune(char):
		return unicode.ReplacementChar
	}
	return char
}
