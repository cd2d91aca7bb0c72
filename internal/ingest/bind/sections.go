package bind

import (
	"sort"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// section is what the titles above a place say of it.
type section struct {
	scope filing.Scope
	label string
	// titled is set when the scope comes from a title, and not from a description of the device.
	titled bool
	// foreign is set after a mention of another country's rule, until the FCC's is mentioned.
	foreign bool
	// cites is what that mention named.
	cites filing.Procedure
	sheet uint16
}

func (n *note) isForeign() bool { return n.Foreign || n.section.foreign }

// binding is the scope outside which a note's facts do not apply.
func (n *note) binding() filing.Scope {
	if !n.section.titled {
		return n.Scope
	}
	outer := n.section.scope
	if !n.Has(powerChain | filing.Outcomes | filing.Frequencies | 1<<filing.Duty) {
		outer.Modes &= filing.Antennas // a distance or a gain is no one modulation's
	}
	return within(n.Scope, outer)
}

// within is Scope.Within, except that "2.4G" or GFSK under a title may be another radio altogether.
func within(own, outer filing.Scope) filing.Scope {
	if own.Radio == 0 && (own.Band != 0 && outer.Radio&exposure.WiFi == 0 || own.Modes&filing.GFSK != 0 && outer.Radio == exposure.WiFi) {
		return own
	}
	return own.Within(outer)
}

func (b *binder) markSections() {
	var current section
	for i := range b.notes {
		n := &b.notes[i]
		if n.Place.Sheet != current.sheet {
			current = b.carriedTo(n.Place.Sheet, current)
		}
		// What comes first is the document's title, unless it is no more than "For Bluetooth".
		current = current.after(n, (i > 0 || n.Words <= 2) && !(i > 0 && n.isListedAfter(&b.notes[i-1])))
		n.section = current
	}
	for _, entries := range [][]filing.Entry{b.Evaluations, b.Readings} {
		for i := range entries {
			b.sectionAt(entries[i].Place).enclose(&entries[i])
		}
	}
}

// isListedAfter finds the second of "BLE: 2402-2480 MHz" and "Wi-Fi: 2412-2462 MHz", which is no title of what follows.
func (n *note) isListedAfter(before *note) bool {
	return before.Title && before.Place.Line+1 == n.Place.Line && before.Has(1<<filing.BandHigh) && n.Has(1<<filing.BandHigh) && before.Scope != n.Scope
}

func (s section) after(n *note, canTitle bool) section {
	// "IC: 1.291 W/m²" in a list of limits says nothing of the lines after it.
	if n.Foreign && (n.Title || n.Hint&^filing.RSS102 != 0 && !n.Has(1<<filing.DensityLimit)) {
		s.foreign, s.cites = true, n.Hint&(filing.Canadian|filing.OtherCountry)
	} else if n.Domestic {
		s.foreign, s.cites = false, 0
	}
	scope := n.Scope
	if frequency := n.Find(filing.Frequency); frequency != nil && n.Title && frequency.Marks&filing.Unlabelled != 0 {
		scope.Band = filing.BandOf(frequency.MHz())
	}
	switch {
	case n.Heading && s.scope.Modes != 0:
		s.scope.Modes, s.label = 0, ""
	case scope == filing.Scope{} || n.Has(filing.Powers|filing.Outcomes|1<<filing.Gain):
	case n.Title && canTitle:
		s.scope, s.label, s.titled = within(scope, filing.Scope{Radio: s.scope.Radio}), n.Label, true
	case s.titled && scope.Radio == 0:
	// The title was only the first of a list.
	case s.titled && n.Title:
		s.scope, s.label, s.titled = filing.Scope{Radio: s.scope.Radio | scope.Radio}, "", false
	case s.titled:
		s.scope, s.label, s.titled = filing.Scope{Radio: scope.Radio}, "", false
	default:
		s.scope.Radio |= scope.Radio
	}
	return s
}

func (b *binder) sectionAt(place grid.Place) section {
	i := sort.Search(len(b.notes), func(i int) bool { return b.notes[i].Place.Compare(place) > 0 })
	switch {
	case i == 0:
		return section{}
	case b.notes[i-1].Place.Sheet != place.Sheet:
		return b.carriedTo(place.Sheet, b.notes[i-1].section)
	}
	return b.notes[i-1].section
}

// carriedTo starts a sheet. The radios that a cover sheet describes hold up to the first sheet of evaluations.
func (b *binder) carriedTo(sheet uint16, before section) section {
	start := section{sheet: sheet}
	if !before.titled && len(b.Evaluations) > 0 && sheet <= b.Evaluations[0].Place.Sheet {
		start.scope.Radio = before.scope.Radio
	}
	return start
}

func (s section) enclose(e *filing.Entry) {
	if s == (section{}) {
		return
	}
	outer := s.scope
	if band := filing.BandOf(e.Frequency()); band != 0 && outer.Band&band == 0 {
		outer.Band = 0
	}
	// A row that has a name which the vocabulary lacks is not the device's only known radio for that.
	if e.Label == "" || e.Scope != (filing.Scope{}) || s.titled {
		e.Scope = within(e.Scope, outer)
	}
	if e.Label == "" {
		e.Label = s.label
	}
	if s.foreign {
		e.Hint |= s.cites
	}
}
