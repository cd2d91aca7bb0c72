package symbolfont

import (
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// IsMathLetter is true of the italic and bold letters and digits of equations, such as 𝑃.
func IsMathLetter(char rune) bool { return char >= 0x1D400 && char <= 0x1D7FF || char == 'ℎ' }

// PlainLetter gives P for 𝑃, and leaves other characters as they are.
func PlainLetter(char rune) rune {
	if IsMathLetter(char) {
		char, _ = utf8.DecodeRuneInString(norm.NFKC.String(string(char)))
	}
	return char
}
