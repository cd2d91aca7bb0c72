package token

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// spellings maps each way of typing a symbol to one. The private-use code
// points are what the Symbol font leaves behind in text copied from a PDF.
var spellings = invert(map[rune]string{
	Times:     "×·•∙⋅ꞏ∗✕✖⨯・･\uf0b4\uf0d7\uf0b7",
	'/':       "÷⁄∕",
	Minus:     "−–—‐‑‒―\uf02d",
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
	' ':       "_\t",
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

func respell(r rune) rune {
	r = unicode.ToLower(r)
	if plain, ok := spellings[r]; ok {
		return plain
	}
	return r
}

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"

// Normalize lowers the case and gives each symbol one spelling. It writes a
// superscript with ^ and drops equation marks such as ①, both of which Unicode
// normalisation alone would turn into more digits of the number before them.
func Normalize(text string) string {
	var out strings.Builder
	out.Grow(len(text))
	raised := false
	for _, r := range text {
		if r < utf8.RuneSelf {
			out.WriteByte(asciiSpellings[r])
			raised = false
			continue
		}
		wasRaised := raised
		raised = strings.ContainsRune(superscripts, r) || wasRaised && r == '⁄'
		switch {
		case unicode.Is(unicode.Cf, r):
			continue
		case r >= '①' && r <= '⓿', r >= '❶' && r <= '➓':
			out.WriteByte(' ')
			continue
		case r == '½':
			out.WriteString("^0.5")
			continue
		case raised && !wasRaised:
			out.WriteByte('^')
		}
		for _, part := range norm.NFKC.String(string(r)) {
			out.WriteRune(respell(part))
		}
	}
	return out.String()
}
