// Package cellular reads the names of cellular bands as labs spell them: B12,
// Band XII, WCDMA V, PCS1900, n77.
package cellular

import (
	"strconv"
	"strings"
	"unicode"

	"sarcheck/internal/exposure"
	"sarcheck/internal/ingest/lex/token"
)

// Name is what a label says of a cellular transmitter.
type Name struct {
	Bands exposure.CellularBands
	// Certain is set when a technology is named, and clear for a bare "Band 4", which may be Wi-Fi's.
	Certain bool
	// Slots is how many of a GSM frame's eight are used, or 0.
	Slots int
}

type kind uint8

const (
	technology kind = iota + 1
	// timeShared is a technology with eight slots to a frame.
	timeShared
	bandWord
	// filler may stand between a technology and its band.
	filler
	// counter is followed by a number that is no band, and measure follows one.
	counter
	measure
	slotWord
)

var kinds = func() map[string]kind {
	index := map[string]kind{}
	for k, words := range map[kind]string{
		technology: "lte wcdma umts hspa hsdpa hsupa cdma nr nbiot iot emtc catm catnb cellular wwan utra",
		timeShared: "gsm gprs egprs edge pcs",
		bandWord:   "band bands b n",
		filler:     "fdd tdd and",
		counter:    "cat category m nb class ch channel rel release subtest ant antenna",
		measure:    "mhz khz ghz m k g rb qam dbm dbi",
		slotWord:   "slot slots timeslot timeslots ts tx txslot txslots up uplink",
	} {
		for word := range strings.FieldsSeq(words) {
			index[word] = max(index[word], k)
		}
	}
	return index
}()

var numerals = map[string]int{"ii": 2, "iv": 4, "v": 5, "vii": 7, "xii": 12, "xiii": 13, "xiv": 14, "xvii": 17, "xxv": 25, "xxvi": 26}

// nicknames are the frequencies that name one band after GSM or WCDMA.
var nicknames = map[int]int{850: 5, 1700: 4, 1900: 2}

// Parse reads a label, or a list of bands such as "LTE Band 2/4/12".
func Parse(text string) Name {
	var p parser
	words := split(text)
	for i, word := range words {
		var next string
		if i+1 < len(words) {
			next = words[i+1]
		}
		p.read(word, next)
	}
	return p.Name
}

type parser struct {
	Name
	// expects is what made the next number a band: a technology, a band word, or nothing.
	expects    kind
	timeShared bool
	counting   bool
}

func (p *parser) read(word, next string) {
	number, isNumber := numerals[word]
	if unicode.IsDigit(rune(word[0])) {
		number, _ = strconv.Atoi(word) // 0 for a fraction
		isNumber = true
	}
	counting := p.counting
	p.counting = false
	switch k := kinds[word]; {
	case isNumber && p.timeShared && kinds[next] == slotWord && number <= 8:
		p.Slots = number
	case isNumber && kinds[next] == measure && nicknames[number] == 0:
		p.expects = 0
	case isNumber && !counting:
		p.readNumber(number)
	case isNumber, k == filler:
	case k == technology || k == timeShared:
		p.Certain, p.expects, p.timeShared = true, k, p.timeShared || k == timeShared
		p.counting = strings.HasPrefix(word, "cat")
	case k == bandWord:
		p.expects = k
	case k == counter || word == "m":
		p.counting = true
	default:
		p.expects = 0
	}
}

func (p *parser) readNumber(number int) {
	switch band, isNickname := nicknames[number]; {
	case p.expects == 0:
	case isNickname && p.Certain:
		// LTE has two bands under each of these names.
		if p.Bands |= exposure.CellularBandNumbered(band); !p.timeShared {
			p.Bands |= exposure.CellularBandNumbered(band).Overlapping()
		}
	case p.expects != timeShared:
		p.Bands |= exposure.CellularBandNumbered(number)
	}
}

// split parts a text into runs of letters, in lower case, and numbers.
func split(text string) []string {
	text = token.Normalize(text)
	var words []string
	for text != "" {
		rest := strings.TrimLeftFunc(text, func(r rune) bool { return r >= 'a' && r <= 'z' })
		if len(rest) == len(text) && unicode.IsDigit(rune(text[0])) {
			rest = strings.TrimLeft(text, "0123456789.")
		}
		if len(rest) == len(text) {
			text = text[1:]
			continue
		}
		words, text = append(words, strings.TrimSuffix(text[:len(text)-len(rest)], ".")), rest
	}
	return words
}
