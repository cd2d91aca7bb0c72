package token

import "strings"

// WithoutUnticked drops each option from one of the empty boxes up to the next of the ticked, or the next line.
func WithoutUnticked(text, empty, ticked string) string {
	if !strings.ContainsAny(text, empty) {
		return text
	}
	unticked := false
	return strings.Map(func(r rune) rune {
		if unticked = strings.ContainsRune(empty, r) || unticked && r != '\n' && !strings.ContainsRune(ticked, r); unticked {
			return -1
		}
		return r
	}, text)
}
