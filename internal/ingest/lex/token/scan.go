package token

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"sarcheck/internal/filing"
	"sarcheck/internal/format/document/markup"
	"sarcheck/internal/grid"
)

// compounds are the symbols typed with several characters, longest first.
var compounds = []struct {
	text   string
	symbol rune
}{
	{"+/-", PlusMinus}, {"-/+", PlusMinus}, {"+-", PlusMinus}, {":=", Equals}, {"<=", Less}, {"=<", Less},
	{">=", Greater}, {"=>", Equals}, {"->", Equals}, {"~=", Equals}, {"==", Equals}, {"**", '^'}, {"^^", '^'},
}

// Scan returns the tokens of one cell.
func Scan(text string, place grid.Place) []Token {
	if markup.Shows(text) {
		text = markup.Plain(text) // a converter's marks, pasted into a cell
	}
	rest := Normalize(text)
	tokens := make([]Token, 0, len(rest)/3+1)
	glued := false
	for rest != "" {
		r, size := utf8.DecodeRuneInString(rest)
		if unicode.IsSpace(r) {
			rest, glued = rest[size:], false
			continue
		}
		var previous Token
		if len(tokens) > 0 {
			previous = tokens[len(tokens)-1]
		}
		next, length := scanOne(rest, previous, glued)
		if next.Unit == filing.W && glued && endsInModel(tokens) {
			next = Token{Kind: Word}
		}
		next.Place, next.Glued = place, glued
		if next.Text == "" {
			next.Text = rest[:length]
		}
		tokens = append(tokens, next)
		rest, glued = rest[length:], true
	}
	return tokens
}

// endsInModel reports whether the last token is the number of a model such as AP-700 or AP700, whose W is no watt.
func endsInModel(tokens []Token) bool {
	at := len(tokens) - 1
	if at < 1 || tokens[at].Kind != Number || !tokens[at].Glued {
		return false
	}
	if at--; at > 0 && tokens[at].Is(Minus) && tokens[at].Glued {
		at--
	}
	return tokens[at].Kind == Word && len(tokens[at].Text) <= len("model")
}

func scanOne(text string, previous Token, glued bool) (Token, int) {
	r, size := utf8.DecodeRuneInString(text)
	bareFraction := r == '.' && startsWithDigit(text[1:]) && (!glued || previous.Kind == Symbol && !previous.Is(Close))
	if startsWithDigit(text) || bareFraction {
		return scanNumber(text, previous)
	}
	if unit, length := scanUnit(text, previous); length > 0 {
		return Token{Kind: Unit, Unit: unit}, length
	}
	if startsVariable(text) {
		return Token{Kind: Word}, 1
	}
	if isLetter(r) {
		return Token{Kind: Word}, len(text) - len(strings.TrimLeftFunc(text, isLetter))
	}
	if unicode.IsLetter(r) {
		return Token{Kind: Word}, size
	}
	if strings.HasPrefix(text, "...") { // leaders run from a label to its value
		return Token{Kind: Symbol, Symbol: ':'}, len(text) - len(strings.TrimLeft(text, "."))
	}
	for _, compound := range compounds {
		if text[0] != compound.text[0] {
			continue
		}
		if length := matchSpaced(text, compound.text); length > 0 && (length == len(compound.text) || compound.text == "+/-") {
			return Token{Kind: Symbol, Symbol: compound.symbol}, length
		}
	}
	return Token{Kind: Symbol, Symbol: r}, size
}

// variables are the letters that a worksheet joins to their units, as in PdBm.
var variables = [256]filing.Dimension{'p': filing.OfPower, 'g': filing.OfGain, 'f': filing.OfFrequency, 'd': filing.OfLength, 'r': filing.OfLength}

func startsVariable(text string) bool {
	dimension := variables[text[0]]
	if dimension == filing.Pure {
		return false
	}
	unit, length := scanUnit(text[1:], Token{Kind: Word})
	return length > 1 && unit.Dimension() == dimension && isLetter(rune(text[1])) && unit != filing.Foot
}

// isLetter leaves out π and the scripts without spaces, where each character is a word.
func isLetter(r rune) bool {
	return r >= 'a' && r <= 'z' || r >= utf8.RuneSelf && unicode.In(r, unicode.Latin, unicode.Mn)
}

func startsWithDigit(text string) bool { return text != "" && text[0] >= '0' && text[0] <= '9' }

// matchSpaced returns how much of text spells want, with or without spaces
// around its punctuation, or 0. A long unit with a stroke may be broken anywhere.
func matchSpaced(text, want string) int {
	at, compound := 0, len(want) >= len("dbuv/m") && strings.IndexByte(want, '/') > 0
	for i := range len(want) {
		if i > 0 && (compound || !(isLetter(rune(want[i])) && isLetter(rune(want[i-1])))) {
			for at < len(text) && text[at] == ' ' {
				at++
			}
		}
		if at == len(text) || text[at] != want[i] {
			return 0
		}
		at++
	}
	return at
}
