package solve

import (
	"slices"
	"sort"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// readingIndex finds the rows of measured and tune-up tables that an entry may draw on.
type readingIndex struct {
	// buckets hold readings in order of place, under each key that they answer to.
	buckets map[readingKey][]*profile
	// inTables counts the readings that are rows of tables, which come first.
	inTables int
}

// profile is an entry with what matching asks of it, worked out once.
type profile struct {
	*filing.Entry
	label string
	// powers are the spans, in mW, that its own powers may lie in.
	powers  [][2]float64
	highest float64
	// original is the reading that it is a copy of.
	original *filing.Entry
}

func profileOf(e *filing.Entry) *profile {
	p := &profile{Entry: e, label: labelKey(e.Label), highest: highest(e.Facts)}
	for i := range e.Facts {
		if fact := &e.Facts[i]; filing.Powers.Has(fact.Role) && fact.Origin != filing.OtherTable && fact.Basis != filing.Field {
			low, high := fact.Range()
			if p.powers = append(p.powers, [2]float64{low, high}); fact.Role == filing.Nominal {
				p.powers = append(p.powers, [2]float64{p.highest, p.highest})
			}
		}
	}
	return p
}

func (p *profile) sharesPower(q *profile) bool {
	for _, a := range p.powers {
		for _, b := range q.powers {
			if a[0] <= b[1] && b[0] <= a[1] {
				return true
			}
		}
	}
	return false
}

// readingKey leaves a part empty to match any.
type readingKey struct {
	label     string
	frequency exposure.MHz
	tuneUp    bool
}

func labelKey(label string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(" -_():\n", r) {
			return -1
		}
		return r
	}, strings.ToLower(label))
}

func (p *profile) keys(tuneUp bool) []readingKey {
	label, f := p.label, p.Frequency()
	keys := []readingKey{{label, f, tuneUp}, {label, 0, tuneUp}, {"", f, tuneUp}, {"", 0, tuneUp}}
	if label == "" {
		keys = keys[2:]
	}
	return slices.Compact(keys)
}

func indexReadings(readings []filing.Entry) *readingIndex {
	index := &readingIndex{buckets: map[readingKey][]*profile{}}
	for i := range readings {
		if deduceFrequency(&readings[i]); readings[i].Form == filing.InTable {
			index.inTables++
		}
		// A copy, so that what a reading borrows later is not taken for its own.
		reading := profileOf(new(readings[i]))
		reading.original = &readings[i]
		reading.Scope.Band |= filing.BandOf(reading.Frequency())
		for _, tuneUp := range []bool{true, false} {
			roles := filing.Powers &^ filing.TuneUps
			if tuneUp {
				roles = filing.Powers & filing.TuneUps
			}
			if !reading.Has(roles) || reading.Form == filing.InText {
				continue
			}
			for _, key := range reading.keys(tuneUp) {
				index.buckets[key] = append(index.buckets[key], reading)
			}
		}
	}
	return index
}

// match is how well a reading fits an entry.
type match struct {
	reading *profile
	// sameChannel and sameMode make it the entry's own row, whatever the powers say.
	sameChannel, sameMode bool
	samePower             bool
	rank                  int
}

// join brings in the facts of the reading that fits best among those with the roles.
func (x *readingIndex) join(t target, roles filing.Roles) {
	if len(x.buckets) == 0 {
		return
	}
	var best match
	own := profileOf(t.Entry)
	for _, key := range own.keys(roles.Has(filing.TuneUpMax)) {
		bucket := x.buckets[key]
		at, _ := slices.BinarySearchFunc(bucket, t.Place, func(r *profile, place grid.Place) int { return r.Place.Compare(place) })
		for i := at - 1; i >= max(at-window, 0); i-- {
			best = better(best, weigh(own, bucket[i]))
		}
		for i := at; i < min(at+window, len(bucket)); i++ {
			best = better(best, weigh(own, bucket[i]))
		}
		if best.sameChannel && best.sameMode && (best.samePower || !t.inText()) {
			break
		}
	}
	if best.reading != nil {
		best.importInto(t)
	}
}

// joinOtherHalf gives a row that has a result, but neither a power nor a name or channel to find one by, the
// row of the same rank in the table before, if that is as long: the two are the halves of one.
func (s *solver) joinOtherHalf(t target, index int) {
	if t.inText() || t.Has(filing.Powers|filing.Frequencies|1<<filing.Channel|1<<filing.Position) || t.Label != "" {
		return
	}
	inGroup := func(entries []filing.Entry, group int32) (from, to int) {
		from = sort.Search(len(entries), func(i int) bool { return entries[i].Group >= group })
		return from, sort.Search(len(entries), func(i int) bool { return entries[i].Group > group })
	}
	first, end := inGroup(s.Readings[:s.readings.inTables], t.Group-1)
	start, stop := index, index
	for ; start > 0 && index-start <= end-first && s.Evaluations[start-1].Group == t.Group; start-- {
	}
	for ; stop < len(s.Evaluations) && stop-index <= end-first && s.Evaluations[stop].Group == t.Group; stop++ {
	}
	if stop-start == end-first {
		half := &s.Readings[first+index-start]
		t.take(filing.OtherTable, slices.DeleteFunc(slices.Clone(half.Facts), func(f filing.Fact) bool { return t.Has(1 << f.Role) })...)
		t.Label, t.Scope = half.Label, half.Scope
	}
}

// better prefers the higher rank, then within one table the higher power, and else the one met first.
func better(a, b match) match {
	if b.rank > a.rank || b.rank == a.rank && b.rank > 0 && a.reading.Group == b.reading.Group && b.reading.highest > a.reading.highest {
		return b
	}
	return a
}

func weigh(t, r *profile) match {
	if r.Group == t.Group || r.Scope.Conflicts(t.Scope) {
		return match{}
	}
	m := match{reading: r, samePower: t.sharesPower(r)}
	sameLabel, inProse := r.label != "" && r.label == t.label, t.Form == filing.InText
	m.sameMode = sameLabel || t.Scope.Modes != 0 && t.Scope.Modes == r.Scope.Modes
	related := m.sameMode || r.Label == "" || t.Label == "" || inProse || r.Scope.Radio&t.Scope.Radio != 0 || r.Scope.Modes&t.Scope.Modes&^filing.Antennas != 0
	var otherChannel bool
	m.sameChannel, otherChannel = compareChannels(t.Entry, r.Entry)
	switch {
	case m.sameChannel && (m.samePower || m.sameMode && !inProse):
		m.rank = 50
	// A measurement on another channel may equal a tune-up maximum by chance.
	case m.sameChannel && related && t.Has(1<<filing.TuneUpMax) && !t.Has(1<<filing.Measured) && !r.Has(filing.TuneUps):
		m.rank = 46
	case m.samePower && (related || !otherChannel):
		m.rank = 40
	case m.sameChannel && related:
		m.rank = 30
	case !otherChannel && related:
		m.rank = 20
	default:
		return match{}
	}
	for _, agrees := range []bool{sameLabel, m.sameMode, r.Scope.Radio == t.Scope.Radio, m.samePower, isSamePower(r.highest, t.highest)} {
		if agrees {
			m.rank++
		}
	}
	return m
}

// compareChannels goes by frequency, or by number or position where one entry has no frequency.
func compareChannels(a, b *filing.Entry) (same, other bool) {
	for _, role := range []filing.Role{filing.Frequency, filing.Channel, filing.Position} {
		x, y := a.Find(role), b.Find(role)
		if x == nil || y == nil || (x.Marks|y.Marks)&filing.Unlabelled != 0 {
			continue
		}
		if role == filing.Frequency {
			same = x.MHz() == y.MHz()
		} else {
			same = x.Value == y.Value
		}
		return same, !same
	}
	return false, false
}

// joinable is what a reading can tell an entry besides its powers.
var joinable = []filing.Roles{1 << filing.Gain, 1 << filing.Loss, 1 << filing.Duty, 1 << filing.TestRange, 1 << filing.Distance, filing.Frequencies}

func (m match) importInto(t target) {
	own := slices.Clone(t.Facts)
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
