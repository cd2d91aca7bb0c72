package skim

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

// code is a glyph as a string gives it.
type code uint16

// font tells what its codes spell (ISO 32000-1, 9.10.2). A nil font spells nothing that is known.
type font struct {
	// isWide is set if each code has two bytes.
	isWide    bool
	toUnicode characterMap
	// differences has the glyph names that replace those of base.
	differences map[code]types.Name
	base        *charmap.Charmap
	// drawsSigns is set for a font such as Wingdings, which has no words.
	drawsSigns bool
	// asian, if set, decodes whole strings in place of all the above.
	asian encoding.Encoding
	// recent saves looking a code up again. Its index is the code's low byte.
	recent [256]struct {
		code    code
		letters string
	}
}

func (s *skimmer) fontOf(object types.Object) *font {
	reference, isShared := object.(types.IndirectRef)
	if !isShared {
		return s.newFont(s.dict(object))
	}
	if _, known := s.fonts[reference]; !known {
		s.fonts[reference] = s.newFont(s.dict(object))
	}
	return s.fonts[reference]
}

var baseEncodings = map[types.Name]*charmap.Charmap{"WinAnsiEncoding": charmap.Windows1252, "MacRomanEncoding": charmap.Macintosh}

var signFonts = []string{"symbol", "wingdings", "webdings", "dingbats"}

func (o objects) newFont(dict types.Dict) *font {
	if dict == nil {
		return nil
	}
	encodingName, family := o.name(dict["Encoding"]), strings.ToLower(string(o.name(dict["BaseFont"])))
	f := &font{isWide: o.name(dict["Subtype"]) == "Type0"}
	if f.isWide && encodingName != "Identity-H" && encodingName != "Identity-V" {
		return asianFont(encodingName)
	}
	if content, ok := o.decoded(dict["ToUnicode"]); ok {
		f.toUnicode = parseCharacterMap(content)
	}
	f.drawsSigns = slices.ContainsFunc(signFonts, func(name string) bool { return strings.Contains(family, name) })
	if custom := o.dict(dict["Encoding"]); custom != nil {
		encodingName, f.differences = o.name(custom["BaseEncoding"]), o.differences(custom)
	}
	f.base = baseEncodings[encodingName]
	// A font that is only named, such as Helvetica, has its letters and digits where ASCII has.
	if encodingName == "" && !f.isWide && family != "" && dict["FontDescriptor"] == nil && !f.drawsSigns {
		f.base = charmap.ISO8859_1
	}
	return f
}

func (o objects) differences(custom types.Dict) map[code]types.Name {
	names, next := map[code]types.Name{}, code(0)
	for _, entry := range o.array(custom["Differences"]) {
		switch entry := o.resolve(entry).(type) {
		case types.Integer:
			next = code(entry)
		case types.Name:
			names[next], next = entry, next+1
		}
	}
	return names
}

// spell adds the letters of a string's glyphs to text, with a gap after each.
func (f *font) spell(text, glyphs []byte, gap string) []byte {
	if f == nil || f.isWide && len(glyphs)%2 != 0 {
		return append(text, Unknown...)
	}
	if f.asian != nil {
		// A decoder gives U+FFFD for a code that it lacks.
		decoded, _ := f.asian.NewDecoder().Bytes(glyphs)
		for _, r := range plain(string(decoded)) {
			text = append(utf8.AppendRune(text, r), gap...)
		}
		return text
	}
	for i := 0; i < len(glyphs); i++ {
		c := code(glyphs[i])
		if f.isWide {
			i++
			c = c<<8 | code(glyphs[i])
		}
		recent := &f.recent[byte(c)]
		if recent.code != c || recent.letters == "" {
			recent.code, recent.letters = c, plain(f.lookUp(c))
		}
		text = append(append(text, recent.letters...), gap...)
	}
	return text
}

func (f *font) lookUp(c code) string {
	if letters, ok := f.toUnicode.lookUp(c); ok {
		return letters
	}
	name, isRenamed := f.differences[c]
	switch {
	case isRenamed && lettersOf(name) != Unknown:
		return lettersOf(name)
	case !isRenamed && f.base != nil:
		return string(f.base.DecodeByte(byte(c)))
	case f.drawsSigns:
		return " "
	}
	return Unknown
}

// plain leaves letters and digits. It spells out signs such as ﬁ, ㎽ and ¹, each of which may be a word of its own.
func plain(text string) string {
	var letters strings.Builder
	for _, r := range text {
		switch spelt := norm.NFKC.String(string(r)); {
		// The letters of an equation, such as 𝑃, are not known, since Word maps each to two.
		case r > 0xFFFF, r == unicode.ReplacementChar, unicode.IsControl(r) && !unicode.IsSpace(r):
			letters.WriteString(Unknown)
		case spelt != string(r):
			letters.WriteString(" " + plain(spelt) + " ")
		case unicode.IsLetter(r), unicode.IsDigit(r):
			letters.WriteRune(r)
		default:
			letters.WriteByte(' ')
		}
	}
	return letters.String()
}

// The names of the usual glyphs other than single letters, from the Adobe Glyph List.
var (
	digitNames    = []types.Name{"zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"}
	ligatureNames = []types.Name{"ff", "fi", "fl", "ffi", "ffl"}
	signNames     = []types.Name{
		"space", "exclam", "quotedbl", "numbersign", "dollar", "percent", "ampersand", "quotesingle", "parenleft", "parenright", "asterisk",
		"plus", "comma", "hyphen", "period", "slash", "colon", "semicolon", "less", "equal", "greater", "question", "at", "bracketleft",
		"backslash", "bracketright", "asciicircum", "underscore", "braceleft", "bar", "braceright", "asciitilde", "quoteleft", "quoteright",
		"quotedblleft", "quotedblright", "endash", "emdash", "bullet", "degree", "plusminus", "multiply", "minus", "section", "mu",
		"lessequal", "greaterequal", "copyright", "registered", "trademark",
	}
)

func lettersOf(glyph types.Name) string {
	switch digit := slices.Index(digitNames, glyph); {
	case len(glyph) == 1 && unicode.IsLetter(rune(glyph[0])), slices.Contains(ligatureNames, glyph):
		return string(glyph)
	case digit >= 0:
		return string(rune('0' + digit))
	case slices.Contains(signNames, glyph):
		return " "
	}
	return Unknown
}
