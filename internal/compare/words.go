package compare

import (
	"strings"
	"unicode"
)

// wordsOf splits a label or a name into runs of letters and runs of digits, in lower case.
func wordsOf(text string) []string {
	var spaced strings.Builder
	afterDigit := false
	for _, r := range strings.ToLower(text) {
		if unicode.IsDigit(r) != afterDigit {
			spaced.WriteByte(' ')
		}
		afterDigit = unicode.IsDigit(r)
		spaced.WriteRune(r)
	}
	return strings.FieldsFunc(spaced.String(), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// squeezed is the same for texts that differ only in case, spacing and punctuation.
func squeezed(text string) string { return strings.Join(wordsOf(text), "") }
