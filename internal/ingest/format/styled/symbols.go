package styled

import (
	"strings"

	"sarcheck/internal/ingest/format/symbolfont"
)

// Spell returns text as a font draws it.
func Spell(text, fontName string) string {
	font := symbolfont.Named(fontName)
	if font == nil {
		return text
	}
	return strings.Map(font.Sign, text)
}
