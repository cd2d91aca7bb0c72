package paper

import (
	"cmp"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/cellular"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
)

// longestEntry is the most words in a line of a list, such as "802.11b/g/n: 2412-2462 MHz".
const longestEntry = 12

func (r *describer) readRadios(l line) {
	r.followLabel(l)
	// A form that offers "Others", and whose boxes were lost, does not say which options apply.
	if r.describing != 0 && l.said().has(option) && !l.hasBoxes {
		r.Radios, r.describing = r.Radios[:r.listStart], 0
		return
	}
	for _, c := range l.clauses() {
		if r.declares(c) {
			r.readList(c)
		}
	}
}

// followLabel keeps track of the label that a line stands under, which may be on a line above.
func (r *describer) followLabel(l line) {
	first, end := l.terms.At(0), l.labelEnd()
	continues := first.Scope != filing.Scope{} || first.Kind == token.Number && first.Value > 100 || l.place.Column > 0 || l.hasBoxes || len(l.cues) > 0 && l.cues[0].has(option)
	switch {
	case end > 0 && l.slice(0, end).said().has(describes|receives) && l.slice(0, end).scope().Radio == 0:
		r.describing, r.listStart = l.slice(0, end).said(), len(r.Radios)
	case !continues || end > 0 && l.terms[:end].Words() > 0 && l.slice(0, end).scope() == filing.Scope{} && !l.slice(0, end).said().has(option):
		r.describing = 0
	}
}

// declares reports whether a clause says which radios the device has.
func (r *describer) declares(c phrase) bool {
	said := c.said() | r.describing
	if said.has(recites|notOwn|elsewhere|together) || c.terms.Sense().Cites != 0 || onlyReceives(r.describing) {
		return false
	}
	if at := c.index(ownDevice); r.describing != 0 || at >= 0 && c.slice(at, len(c.terms)).said().has(possesses) {
		return true
	}
	for _, q := range c.amounts(filing.OfFrequency) {
		if q.Form == quantity.Range && c.terms.Words() <= longestEntry {
			return true
		}
	}
	return false
}

func onlyReceives(said cue) bool {
	return said.has(receives) && (!said.has(transmits) || said.has(only))
}

// readList records the radios of a clause, other than those that it denies or that only receive.
func (r *describer) readList(c phrase) {
	start := len(r.Radios)
	var last exposure.Radio
	items := c.items()
	for i, item := range items {
		said := item.said()
		if said.has(denies) || onlyReceives(said) {
			// "Wi-Fi and NFC are disabled" reaches back, and "has no Wi-Fi, NFC or UWB" on.
			if said.has(plural) {
				r.Radios = r.Radios[:start]
			}
			if at := item.index(denies); at >= 0 && item.slice(0, at).scope().Radio == 0 {
				return
			}
			last = 0
			continue
		}
		if at := item.index(towards); at > 0 && r.describing == 0 {
			item = item.slice(0, at)
		}
		named := radiosIn(item)
		if named == 0 && last == 0 && i+1 < len(items) {
			last = radiosIn(items[i+1]) & exposure.WiFi // as in "2.4 GHz and 5 GHz Wi-Fi"
		}
		r.readItem(item, named, last)
		last = cmp.Or(named, last)
	}
}

// radiosIn has Bluetooth LE alone for "Bluetooth 5.0 (BLE)".
func radiosIn(item phrase) exposure.Radio {
	var named, vague exposure.Radio
	for i := range item.terms {
		if radio := item.terms[i].Scope.Radio; radio == exposure.Bluetooth {
			vague = radio
		} else {
			named |= radio
		}
	}
	if name := cellular.Parse(item.text()); name.Certain && name.Bands != 0 && named == 0 {
		named = exposure.Cellular
	}
	if named&exposure.Bluetooth == 0 {
		named |= vague
	}
	return named
}

// readItem records one member of a list. One that names no radio may give a further band of the last.
func (r *describer) readItem(item phrase, named, last exposure.Radio) {
	declare := func(radio exposure.Radio, band filing.Band, numbered exposure.CellularBands) {
		r.Radios = append(r.Radios, filing.Radio{Place: item.place(), Scope: filing.Scope{Radio: radio, Band: band}, Cellular: numbered})
	}
	meant, bands := cmp.Or(named, last), bandsIn(item)
	for i := range item.terms {
		if radio := item.terms[i].Scope.Radio; radio != 0 && named&radio == radio {
			declare(radio, 0, 0)
		}
	}
	switch {
	case meant&exposure.Cellular != 0:
		// After the first of a list, the bands go without their technology.
		for _, band := range cellular.Parse("lte " + item.text()).Bands.List() {
			declare(exposure.Cellular, 0, exposure.CellularBandNumbered(band.Number))
		}
	case meant&exposure.WiFi != 0 && meant&(exposure.UWB|exposure.Proprietary) == 0:
		if meant != exposure.WiFi || named == 0 && !item.namesFrequency() {
			bands &^= wifi2 // which may be the other radio's
		}
		for _, band := range [...]filing.Band{wifi2, wifi5, wifi6} {
			if (bands|bandsOfStandards(item))&band != 0 && (named != 0 || item.namesFrequency() || r.endsWithBand()) {
				declare(exposure.WiFi, band, 0)
			}
		}
	case meant == 0 && r.describing.has(operating) && r.describing.has(spectrum):
		for _, q := range item.amounts(filing.OfFrequency) {
			// Under 1 MHz are the chargers, which have reports of their own.
			if f := exposure.MHz(q.Value * q.Unit.Scale()); f >= 1 {
				declare(0, filing.BandOf(f), 0)
			}
		}
	}
}

// endsWithBand reports whether the last radio was declared with a band, after which a bare "5G" is no cellular one.
func (r *describer) endsWithBand() bool {
	return len(r.Radios) > 0 && r.Radios[len(r.Radios)-1].Scope.Band != 0
}

func (p phrase) namesFrequency() bool { return p.fact(filing.Frequency, filing.OfFrequency) != nil }

var wifi2, wifi5, wifi6 = filing.BandOf(2437), filing.BandOf(5200), filing.BandOf(6500)

func bandsIn(item phrase) filing.Band {
	bands := item.scope().Band
	for _, q := range item.amounts(filing.OfFrequency) {
		bands |= filing.BandOf(exposure.MHz(q.Value * q.Unit.Scale()))
	}
	return bands
}

// standardBands are the amendments of 802.11 that have one band.
var standardBands = map[string]filing.Band{"a": wifi5, "ac": wifi5, "b": wifi2, "g": wifi2}

// bandsOfStandards reads "802.11a/b/g/n".
func bandsOfStandards(item phrase) (bands filing.Band) {
	inList := false
	for i := range item.terms {
		term := &item.terms[i]
		if _, amendment, found := strings.Cut(term.Text, "802.11"); found {
			bands, inList = bands|standardBands[amendment], true
		} else if inList = inList && (term.Is('/') || term.Kind == token.Word && len(term.Text) <= 2); inList {
			bands |= standardBands[term.Text]
		}
	}
	return bands
}
