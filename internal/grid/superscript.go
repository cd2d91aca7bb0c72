package grid

import (
	"strings"
	"unicode"
)

// Superscript writes raised text as a cell holds it, whichever format raised
// it: "^2", "^-3", "^(1/2)". Marks such as * and ® are no powers and stay bare.
func Superscript(raised string) string {
	core := strings.TrimSpace(raised)
	if !strings.ContainsFunc(core, isAlphanumeric) {
		return raised
	}
	_, padding, _ := strings.Cut(raised, core)
	isNumber := strings.Trim(strings.TrimLeft(core, "+-−–"), "0123456789.") == ""
	isBracketed := core[0] == '(' && strings.IndexByte(core, ')') == len(core)-1
	if isNumber || isBracketed {
		return "^" + core + padding
	}
	return "^(" + core + ")" + padding
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsNumber(r) }
