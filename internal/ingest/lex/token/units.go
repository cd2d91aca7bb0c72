package token

import (
	"slices"
	"strings"
	"unicode/utf8"

	"sarcheck/internal/filing"
)

// unitSpellings are in lower case; spaces around their punctuation do not matter.
var unitSpellings = map[filing.Unit]string{
	filing.Hz:         "hz",
	filing.KHz:        "khz",
	filing.MHz:        "mhz megahertz 兆赫",
	filing.GHz:        "ghz gigahertz",
	filing.DBm:        "dbm dbmw db(m)",
	filing.DBW:        "dbw",
	filing.NW:         "nw",
	filing.UW:         "uw microwatt microwatts",
	filing.MW:         "mw milliwatt milliwatts mwatt mwatts 毫瓦",
	filing.W:          "w watt watts",
	filing.DBuVPerM:   "dbuv/m dbuv db(uv/m) dbuvm dbv/m",
	filing.DB:         "db",
	filing.DBi:        "dbi dbic",
	filing.DBd:        "dbd",
	filing.MM:         "mm millimeter millimeters millimetre millimetres 毫米",
	filing.CM:         "cm centimeter centimeters centimetre centimetres 厘米 公分",
	filing.Metre:      "m meter meters metre metres",
	filing.Inch:       "inch inches (in)",
	filing.Foot:       "ft feet",
	filing.MWPerCM2:   "mw/cm mw/cm2 mw/cm^2 mw/cm^(2) mw/(cm^2) mw/sqcm mw/sq.cm mwcm-2 mwcm^-2",
	filing.UWPerCM2:   "uw/cm uw/cm2 uw/cm^2",
	filing.WPerM2:     "w/m w/m2 w/m^2 w/m^(2)",
	filing.WPerKg:     "w/kg mw/g",
	filing.Percent:    "% percent",
	filing.VPerM:      "v/m",
	filing.APerM:      "a/m",
	filing.Microtesla: "ut microtesla",
	filing.Other:      "ms us mv/m uv/m db/m db/ft db/100m db/100ft dbm/mhz dbm/3khz minutes kbps vdc mah cm2 cm^2 ppm",
}

type unitSpelling struct {
	text string
	unit filing.Unit
}

// unitsByInitial has the longest spelling first.
var unitsByInitial = func() (index [256][]unitSpelling) {
	for unit, texts := range unitSpellings {
		for text := range strings.FieldsSeq(texts) {
			index[text[0]] = append(index[text[0]], unitSpelling{text, unit})
		}
	}
	for _, list := range index {
		slices.SortFunc(list, func(a, b unitSpelling) int { return len(b.text) - len(a.text) })
	}
	return index
}()

func scanUnit(text string, previous Token) (filing.Unit, int) {
	if text == "" {
		return filing.NoUnit, 0
	}
	// In brackets of its own, a unit may be broken like any word: (d Bm).
	const longestBroken = 8
	if inside, _, closed := strings.Cut(text[:min(len(text), longestBroken)], ")"); closed && previous.Is(Open) && strings.Contains(inside, " ") {
		if whole := strings.ReplaceAll(inside, " ", ""); whole != "" {
			if unit, length := scanUnit(whole, previous); length == len(whole) {
				return unit, len(inside)
			}
		}
	}
	for _, spelling := range unitsByInitial[text[0]] {
		length := matchSpaced(text, spelling.text)
		if length == 0 || !endsUnit(spelling.text, text[length:]) {
			continue
		}
		// A lone m or W is a unit only where no word would stand, or at the very end.
		if len(spelling.text) == 1 && spelling.unit != filing.Percent &&
			previous.Kind != Number && previous.Kind != End && !previous.Is(Open, '/', ',') && previous.Text != "in" &&
			length < len(text) {
			break
		}
		return spelling.unit, length
	}
	return filing.NoUnit, 0
}

// endsUnit reports whether the word stops here, or goes on only with an x for times.
func endsUnit(spelling, rest string) bool {
	if last := spelling[len(spelling)-1]; last == '%' || last == ')' || last >= utf8.RuneSelf {
		return true
	}
	if after, times := strings.CutPrefix(rest, "x"); times && len(spelling) > 1 {
		next, _ := utf8.DecodeRuneInString(after)
		return !isLetter(next)
	}
	next, _ := utf8.DecodeRuneInString(rest)
	return !isLetter(next) && !startsWithDigit(rest) && digitsAfter(rest, ".") == 0
}
