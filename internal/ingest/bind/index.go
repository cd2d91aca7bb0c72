package bind

import (
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// readingIndex finds the rows of measured and tune-up tables that an entry may draw on.
type readingIndex struct {
	// buckets hold readings in order of place, under each key that they answer to.
	buckets map[readingKey][]*profile
	// inTables counts the readings that are rows of tables, which come first.
	inTables int
}

// readingKey leaves a part empty to match any.
type readingKey struct {
	label     string
	frequency exposure.MHz
	powers    filing.Roles
}

// An entry may take its tune-up from one table and its measurement from another.
const (
	declaredPowers = filing.Powers & filing.TuneUps
	otherPowers    = filing.Powers &^ filing.TuneUps
)

func indexReadings(readings []filing.Entry) *readingIndex {
	index := &readingIndex{buckets: map[readingKey][]*profile{}}
	for i := range readings {
		if deduceFrequency(&readings[i]); readings[i].Form == filing.InText {
			continue
		}
		index.inTables++
		// A copy, so that what a reading borrows later is not taken for its own.
		reading := profileOf(new(readings[i]))
		reading.original = &readings[i]
		reading.Scope.Band |= filing.BandOf(reading.Frequency())
		for _, roles := range []filing.Roles{declaredPowers, otherPowers} {
			if !reading.Has(roles) {
				continue
			}
			for _, key := range reading.keys(roles) {
				index.buckets[key] = append(index.buckets[key], reading)
			}
		}
	}
	return index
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
		if fact := &e.Facts[i]; filing.Powers.Has(fact.Role) && fact.Origin != filing.OtherTable && fact.Plane != filing.Field {
			low, high := fact.Range()
			if p.powers = append(p.powers, [2]float64{low, high}); fact.Role == filing.Nominal {
				top := highest(filing.Only(e.Facts, filing.TuneUps))
				p.powers = append(p.powers, [2]float64{top, top})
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

func labelKey(label string) string {
	return strings.Map(func(r rune) rune {
		if strings.ContainsRune(" -_():\n", r) {
			return -1
		}
		return r
	}, strings.ToLower(label))
}

func (p *profile) keys(powers filing.Roles) []readingKey {
	label, f := p.label, p.Frequency()
	keys := []readingKey{{label, f, powers}, {label, 0, powers}, {"", f, powers}, {"", 0, powers}}
	if label == "" {
		keys = keys[2:]
	}
	return slices.Compact(keys)
}
