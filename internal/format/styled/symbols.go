package styled

import (
	"strings"

	"sarcheck/internal/format/symbolfont"
)

// Spell returns text as a font draws it.
func Spell(text, fontName string) string {
	if signs := symbolfont.Named(fontName); signs != nil {
		return strings.Map(signs.Sign, text)
	}
	return text
}
