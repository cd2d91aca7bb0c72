package token

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// spellings maps each way of typing a symbol to one. The private-use code
// points are what the Symbol font leaves behind in text copied from a PDF.
// The control codes are a Windows dash read as Latin-1, and Word's unbreakable hyphen.
var spellings = invert(map[rune]string{
	Times:     "×·•∙⋅ꞏ∗✕✖⨯・･\u2062\uf0b4\uf0d7\uf0b7",
	'+':       "➕\u2064",
	'/':       "÷⁄∕",
	Minus:     "−–—‐‑‒―⁃˗➖\uf02d\u0096\u0097\x1e",
	PlusMinus: "∓\uf0b1",
	Root:      "⎷\uf0d6",
	Less:      "≤≦⩽≪\uf0a3",
	Greater:   "≥≧⩾\uf0b3",
	Equals:    "≈≒≅≃→⇒",
	Open:      "[{【〔",
	Close:     "]}】〕",
	Tilde:     "〜∼",
	',':       "、",
	'.':       "。",
	'u':       "µμ\uf06d",
	'π':       "∏\uf070",
	' ':       "_\t\u2063",
})

func invert(table map[rune]string) map[rune]rune {
	inverse := map[rune]rune{}
	for plain, variants := range table {
		for _, variant := range variants {
			inverse[variant] = plain
		}
	}
	return inverse
}

// asciiSpellings spares plain text the map.
var asciiSpellings = func() (table [utf8.RuneSelf]byte) {
	for r := range rune(utf8.RuneSelf) {
		table[r] = byte(respell(r))
	}
	return table
}()

// symbolFont is what a PDF adds to the code of a character in that font.
const symbolFont = 0xF000

func respell(r rune) rune {
	r = unicode.ToLower(r)
	if plain, ok := spellings[r]; ok {
		return plain
	}
	if r > symbolFont+' ' && r <= symbolFont+'?' { // its digits and punctuation are those of ASCII
		return respell(r - symbolFont)
	}
	return r
}

// Normalize lowers the case and gives each symbol one spelling. It writes a
// superscript with ^ and drops marks such as ① and ₁, all of which Unicode
// normalisation alone would turn into more digits of the number before them.
func Normalize(text string) string {
	var out strings.Builder
	out.Grow(len(text))
	for at := 0; at < len(text); {
		if c := text[at]; c < utf8.RuneSelf {
			out.WriteByte(asciiSpellings[c])
			at++
		} else {
			at += writeNonASCII(&out, text[:at], text[at:])
		}
	}
	return out.String()
}

const softHyphen = '\u00ad'

// writeNonASCII writes the character that text starts with, or a run of raised or lowered ones, and returns its length.
func writeNonASCII(out *strings.Builder, before, text string) int {
	r, size := utf8.DecodeRuneInString(text)
	switch {
	case r == PlusMinus: // by far the commonest
		out.WriteRune(r)
	case isRaised(r):
		size = raisedLength(text)
		out.WriteByte('^')
		writeCompatible(out, raisedPoints.Replace(text[:size]))
	case isLowered(r):
		size = len(text) - len(strings.TrimLeftFunc(text, isLowered))
		if endsInName(out.String()) || lastRune(before) == '⁄' {
			writeCompatible(out, text[:size])
		} else {
			out.WriteByte(' ')
		}
	case r == softHyphen:
		if !breaksWord(before, text[size:]) {
			out.WriteRune(Minus)
		}
	case r == 'ー' && startsWithDigit(text[size:]) && !unicode.IsLetter(lastRune(before)): // a Japanese keyboard's minus key
		out.WriteRune(Minus)
	case spellings[r] != 0:
		out.WriteRune(spellings[r])
	case unicode.In(r, unicode.Cf, unicode.Variation_Selector):
	case r == '½':
		out.WriteString("^0.5")
	case r == '¼' || r == '¾' || r >= '⅐' && r <= '⅞':
		writeCompatible(out, " "+text[:size])
	case unicode.Is(unicode.No, r) || r >= '①' && r <= '⓿':
		out.WriteByte(' ')
	default:
		writeCompatible(out, text[:size])
	}
	return size
}

func writeCompatible(out *strings.Builder, text string) {
	for _, r := range norm.NFKC.String(text) {
		out.WriteRune(respell(r))
	}
}
