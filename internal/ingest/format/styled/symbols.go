package styled

import (
	"strings"

	"sarcheck/internal/ingest/format/symbolfont"
)

// IsSymbolFont reports whether a font draws signs in place of letters.
func IsSymbolFont(name string) bool { return symbolfont.Named(name) != nil }

// Spell returns text as a font draws it.
func Spell(text, fontName string) string {
	if signs := symbolfont.Named(fontName); signs != nil {
		return strings.Map(signs.Sign, text)
	}
	return text
}
