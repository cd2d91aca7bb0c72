package token

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

func lastRune(text string) rune {
	r, _ := utf8.DecodeLastRuneInString(text)
	return r
}

// breaksWord tells a soft hyphen that only allows a line break from one that a PDF has for a minus or a dash.
func breaksWord(before, after string) bool {
	last := lastRune(before)
	next, _ := utf8.DecodeRuneInString(strings.TrimPrefix(after, "\n"))
	return unicode.IsLetter(last) && (unicode.IsLower(next) || unicode.IsUpper(last) && unicode.IsUpper(next))
}

func isRaised(r rune) bool { return strings.ContainsRune("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁽⁾", r) }

// raisedPoints stand in for the decimal point that Unicode has no superscript of: f⁰˙⁵.
var raisedPoints = strings.NewReplacer("˙", ".", "·", ".")

// raisedLength takes in the point of ⁰˙⁵ and the stroke of ¹⁄².
func raisedLength(text string) int {
	rest := strings.TrimLeftFunc(text, isRaised)
	joint, size := utf8.DecodeRuneInString(rest)
	joins := joint == '⁄' || strings.ContainsRune("./˙·", joint) && strings.ContainsRune("⁰¹", lastRune(text[:len(text)-len(rest)]))
	if after := strings.TrimLeftFunc(rest[size:], isRaised); joins && (len(after) < len(rest[size:]) || joint == '⁄') {
		rest = after
	}
	return len(text) - len(rest)
}

func isLowered(r rune) bool { return r >= '₀' && r <= '₎' }

// endsInName is true where a subscript is part of a name, as in log₁₀ and P₁. After a figure or its unit it marks a note.
func endsInName(normalized string) bool {
	before := strings.TrimRightFunc(normalized, isLetter)
	word := normalized[len(before):]
	if word == "" {
		return false
	}
	_, length := scanUnit(word, Token{Kind: Number})
	return length < len(word) || !unicode.IsDigit(lastRune(strings.TrimRight(before, " ")))
}
