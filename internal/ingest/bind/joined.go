package bind

import (
	"slices"
	"sort"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// joinable is what a reading can tell an entry besides its powers.
var joinable = []filing.Roles{1 << filing.Gain, 1 << filing.Loss, 1 << filing.Duty, 1 << filing.TestRange, 1 << filing.Distance, filing.Frequencies}

func (m match) importInto(t target) {
	own := slices.Clone(t.Facts)
	defer func() {
		for i := range t.Facts {
			if fact := &t.Facts[i]; fact.Origin == filing.OtherTable && !slices.Contains(own, *fact) {
				fact.Basis = min(fact.Basis, m.basis())
			}
		}
	}()
	// Where it may be another row than the entry's, a figure that contradicts the entry's own is left.
	tight := m.sameChannel && (m.sameMode || m.reading.Label == "")
	for _, fact := range filing.Only(m.reading.Facts, powerChain) {
		clashes := slices.ContainsFunc(own, func(f filing.Fact) bool {
			return sameSlot(&f, &fact) && (f.Unit.Logarithmic() == fact.Unit.Logarithmic() || !tight && !m.samePower && !f.Agrees(&fact))
		})
		ownMaximum := slices.ContainsFunc(own, func(f filing.Fact) bool { return f.Role == filing.TuneUpMax })
		if !clashes && (tight || m.samePower || !ownMaximum || !filing.TuneUps.Has(fact.Role)) {
			t.take(filing.OtherTable, fact)
		}
	}
	for _, roles := range joinable {
		if own := t.Find(filing.Frequency); roles == filing.Frequencies && own != nil && own.Marks&filing.Unlabelled != 0 && m.reading.Has(roles) {
			t.drop(func(f filing.Fact) bool { return f.Role == filing.Frequency })
		}
		// Another row's channel is not that of a row which names its own.
		otherChannel := roles == filing.Frequencies && t.Has(1<<filing.Channel|1<<filing.Position) && m.reading.Has(1<<filing.Frequency) && !m.sameChannel && !m.samePower
		if !t.Has(roles) && !otherChannel {
			t.take(filing.OtherTable, filing.Only(m.reading.Facts, roles)...)
		}
	}
	if t.Scope.Radio == 0 {
		t.Scope.Radio = m.reading.Scope.Radio
	}
	if t.Label == "" {
		t.Label = m.reading.Label
	}
	// A band's power that is listed without a frequency is at the frequency of the row that evaluates it.
	if m.samePower && m.sameMode && t.Scope.Radio == exposure.Cellular && t.Has(filing.Outcomes) && !m.reading.original.Has(filing.Frequencies|1<<filing.Channel|1<<filing.Position) {
		target{Entry: m.reading.original}.take(filing.OtherTable, filing.Only(t.Facts, filing.Frequencies)...)
	}
	m.noteOtherFrequency(t, own)
}

// noteOtherFrequency records that the entry restates a measurement which is listed under another frequency.
func (m match) noteOtherFrequency(t target, own []filing.Fact) {
	listed, stated := m.reading.Find(filing.Frequency), t.Find(filing.Frequency)
	if listed == nil || stated == nil || listed.MHz() == stated.MHz() || (listed.Marks|stated.Marks)&filing.Unlabelled != 0 || t.Has(1<<filing.MeasuredAt) {
		return
	}
	measured := filing.Only(m.reading.Facts, 1<<filing.Measured)
	if slices.ContainsFunc(own, func(f filing.Fact) bool {
		return (f.Role == filing.Measured || f.Role == filing.Used) && f.Origin != filing.OtherTable && f.Decimals > 0 && statesPower(measured, &f)
	}) {
		fact := *listed
		fact.Role = filing.MeasuredAt
		t.take(filing.OtherTable, fact)
	}
}

// joinOtherHalf gives a row that has a result, but neither a power nor a name or channel to find one by, the
// row of the same rank in the table before, if that is as long: the two are the halves of one.
func (b *binder) joinOtherHalf(t target, index int) {
	if t.inText() || t.Has(filing.Powers|filing.Frequencies|1<<filing.Channel|1<<filing.Position) || t.Label != "" {
		return
	}
	inGroup := func(entries []filing.Entry, group int32) (from, to int) {
		from = sort.Search(len(entries), func(i int) bool { return entries[i].Group >= group })
		return from, sort.Search(len(entries), func(i int) bool { return entries[i].Group > group })
	}
	first, end := inGroup(b.Readings[:b.readings.inTables], t.Group-1)
	start, stop := index, index
	for ; start > 0 && index-start <= end-first && b.Evaluations[start-1].Group == t.Group; start-- {
	}
	for ; stop < len(b.Evaluations) && stop-index <= end-first && b.Evaluations[stop].Group == t.Group; stop++ {
	}
	if stop-start == end-first {
		half := &b.Readings[first+index-start]
		t.take(filing.OtherTable, slices.DeleteFunc(slices.Clone(half.Facts), func(f filing.Fact) bool { return t.Has(1 << f.Role) })...)
		t.Label, t.Scope = half.Label, half.Scope
	}
}
