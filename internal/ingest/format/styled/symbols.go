package styled

import "strings"

// symbolFonts give, by lower-case name, the signs that a font draws in place of letters.
var symbolFonts = map[string]map[rune]rune{
	"symbol": pairs("aαbβcχdδeεfφgγhηiιkκlλmμnνpπqθrρsσtτuυwωxξyψzζDΔFΦGΓLΛPΠQΘSΣWΩ-−*∗@≅~∼" +
		"£≤¤⁄¥∞¬←®→°°±±³≥´×·•¸÷¹≠»≈Õ∏Ö√×⋅Þ⇒å∑Ò®â®Ó©ã©Ô™ä™¢′²″"),
	"wingdings":   pairs("þ☒ý☒x☒¨☐o☐p☐q☐r☐ü✓û✗n■l●§▪à→è→Ø•"),
	"wingdings 2": pairs("R☒S☒T☒Q☒£☐*☐P✓O✗¢■"),
}

// pairs reads a string of codes, each followed by the sign that it draws.
func pairs(list string) map[rune]rune {
	runes := []rune(list)
	signs := make(map[rune]rune, len(runes)/2)
	for i := 0; i < len(runes); i += 2 {
		signs[runes[i]] = runes[i+1]
	}
	return signs
}

// privateBase is what Word adds to the code of a character in a symbol font.
const privateBase = 0xF000

// IsSymbolFont reports whether a font draws signs in place of letters.
func IsSymbolFont(name string) bool { return symbolFonts[strings.ToLower(name)] != nil }

// Spell returns text as a font draws it.
func Spell(text, fontName string) string {
	signs := symbolFonts[strings.ToLower(fontName)]
	if signs == nil {
		return text
	}
	return strings.Map(func(r rune) rune {
		if r >= privateBase && r <= privateBase+0xFF {
			r -= privateBase
		}
		if sign, ok := signs[r]; ok {
			return sign
		}
		return r
	}, text)
}
