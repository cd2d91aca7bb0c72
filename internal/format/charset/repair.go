package charset

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// maxRounds is how many times over text may have been misread.
const maxRounds = 3

// Repair undoes the reading of UTF-8 as Windows-1252, which makes "5Â±1" of "5±1".
// It works sign by sign, since sound and garbled text are often pasted together.
func Repair(text string) string {
	for range maxRounds {
		repaired := repairOnce(text)
		if len(repaired) == len(text) {
			break
		}
		text = repaired
	}
	return repairPlusMinus(text)
}

// accentedLead is the first byte of À to ÿ, with which each garbled character starts.
const accentedLead = 0xC3

func repairOnce(text string) string {
	var repaired strings.Builder
	copied := 0
	for at := 0; ; at++ {
		next := strings.IndexByte(text[at:], accentedLead)
		if next < 0 {
			break
		}
		at += next
		afterLetter := at > 0 && isASCIILetter(rune(text[at-1]))
		if meant, length := regroup(text[at:]); length > 0 && isLikelyMeant(meant, afterLetter) {
			repaired.WriteString(text[copied:at])
			repaired.WriteRune(meant)
			copied = at + length
		}
	}
	if copied == 0 {
		return text
	}
	return repaired.String() + text[copied:]
}

// regroup turns the characters at the start of text back into bytes, and reads those as one UTF-8 character.
func regroup(text string) (meant rune, length int) {
	original := make([]byte, 0, utf8.UTFMax)
	for !utf8.FullRune(original) {
		r, size := utf8.DecodeRuneInString(text[length:])
		b, ok := charmap.Windows1252.EncodeRune(r)
		if r <= unicode.MaxLatin1 {
			b, ok = byte(r), true
		}
		if !ok {
			return 0, 0
		}
		original, length = append(original, b), length+size
	}
	if !utf8.Valid(original) {
		return 0, 0
	}
	meant, _ = utf8.DecodeRune(original)
	return meant, length
}

// isLikelyMeant leaves sound text alone: "×²" would regroup to a Hebrew letter, and the end of "« café »" to a Chinese one.
func isLikelyMeant(r rune, afterLetter bool) bool {
	isSign := r >= '\u2000' && r <= '\u33ff' || r >= '\uf000' && r <= '\uffef'
	return r <= unicode.MaxLatin1 || isSign || unicode.Is(unicode.Greek, r) || isEastAsian(r) && !afterLetter
}

// garbledPlusMinus is ± as it comes out of other mix-ups. Of all signs, its loss is the one that changes a power.
var garbledPlusMinus = []string{
	"卤", "簣", "짹", "ﾂｱ", "¬±", "В±", // UTF-8 read as GBK, Big5, EUC-KR, Shift-JIS, Mac Roman, Windows-1251
	"¡À", "¡Ó", "¡¾", // GBK, Big5 and EUC-KR read as Windows-1252
}

var garbledTolerance = regexp.MustCompile("(?:" + strings.Join(garbledPlusMinus, "|") + `)( ?\d)`)

func repairPlusMinus(text string) string {
	for _, garbled := range garbledPlusMinus {
		if strings.Contains(text, garbled) {
			return garbledTolerance.ReplaceAllString(text, "±$1")
		}
	}
	return text
}
