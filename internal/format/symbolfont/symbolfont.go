// Package symbolfont knows the fonts that draw signs in place of letters, as Symbol draws π for p.
package symbolfont

import "strings"

// Font maps a code from 0 to 255 to the sign that it draws. It is nil for an ordinary font.
type Font map[rune]rune

// Symbol is the font of Greek letters and mathematical signs. The pieces of a tall bracket count as the bracket.
var Symbol = pairs("aαbβcχdδeεfφgγhηiιkκlλmμnνpπqθrρsσtτuυwωxξyψzζDΔFΦGΓLΛPΠQΘSΣWΩ-−*∗@≅~∼" +
	"£≤¤⁄¥∞¬←®→°°±±³≥´×·•¸÷¹≠»≈Õ∏Ö√×⋅Þ⇒å∑Ò®â®Ó©ã©Ô™ä™¢′²″æ(ç(è(ö)÷)ø)é[ê[ë[ù]ú]û]")

var (
	wingdings  = pairs("þ☒ý☒x☒¨☐o☐p☐q☐r☐ü✓û✗n■l●§▪à→è→Ø•u◆v◆²◆")
	wingdings2 = pairs("R☒S☒T☒Q☒£☐*☐P✓O✗¢■")
)

var byName = map[string]Font{"symbol": Symbol, "symbolmt": Symbol, "wingdings": wingdings, "wingdings2": wingdings2}

// pairs reads a string of codes, each followed by the sign that it draws.
func pairs(list string) Font {
	runes := []rune(list)
	signs := make(Font, len(runes)/2)
	for i := 0; i < len(runes); i += 2 {
		signs[runes[i]] = runes[i+1]
	}
	return signs
}

// Named returns the font of a family, such as "Wingdings 2", or nil.
func Named(family string) Font {
	return byName[strings.ToLower(strings.ReplaceAll(family, " ", ""))]
}

// privateBase is what Word adds to the code of a character in a symbol font.
const privateBase = 0xF000

// IsPrivate reports whether a character is a symbol font's code, moved to the private-use area.
func IsPrivate(r rune) bool { return r >= privateBase && r <= privateBase+0xFF }

// Sign returns what the font draws for a code, plain or private. Digits and most punctuation are themselves.
func (f Font) Sign(code rune) rune {
	if IsPrivate(code) {
		code -= privateBase
	}
	if sign, ok := f[code]; ok {
		return sign
	}
	return code
}
