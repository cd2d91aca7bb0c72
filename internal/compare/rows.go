package compare

import (
	"slices"
	"strconv"

	"sarcheck/internal/audit"
	"sarcheck/internal/method"
)

// figure is a number to so many significant digits, which unlike a float equals itself when it is unknown.
type figure string

func figureOf[Number ~float64](x Number, digits int) figure {
	return figure(strconv.FormatFloat(float64(x), 'g', digits, 64))
}

func frequencyOf(row *audit.Row) figure { return figureOf(row.Frequency, 7) }

// trait is something by which a row may be recognised.
type trait uint8

const (
	procedure trait = 1 << iota
	label
	frequency
	power
	distance
	reported
)

// rowKey is some of a row's traits.
type rowKey struct {
	traits trait
	// jurisdiction is in every key, so that a row of the FCC's is never matched with one of ISED's.
	jurisdiction               method.Jurisdiction
	label, reported            string
	method                     audit.MethodID
	frequency, power, distance figure
}

func keyOf(row *audit.Row, traits trait) rowKey {
	key := rowKey{traits: traits, jurisdiction: row.Method.Jurisdiction}
	if traits&procedure != 0 {
		key.method = row.Method.ID
	}
	if traits&label != 0 {
		key.label = squeezed(row.Label)
	}
	if traits&frequency != 0 {
		key.frequency = frequencyOf(row)
	}
	if traits&power != 0 {
		key.power = figureOf(row.Power, 3)
	}
	if traits&distance != 0 {
		key.distance = figureOf(row.Distance, 3)
	}
	if traits&reported != 0 {
		key.reported = row.Reported
	}
	return key
}

// sameRow lists what two rows share if they are one, the surest first.
var sameRow = []trait{
	procedure | label | frequency | power | distance | reported,
	procedure | label | frequency | power | distance,
	procedure | label | frequency | distance,
	procedure | label | frequency | power,
	procedure | label | frequency,
	label | frequency,
}

// matchRows goes by what the rows say, and never by where they stand.
func matchRows(olds, news []audit.Row) *matching {
	m := newMatching(len(olds), len(news))
	sharing := func(traits trait) map[rowKey]group {
		return groupBy(m, func(i int) rowKey { return keyOf(&olds[i], traits) }, func(j int) rowKey { return keyOf(&news[j], traits) })
	}
	for _, traits := range sameRow {
		for _, g := range sharing(traits) {
			m.inOrder(g)
		}
	}
	oldLabels, newLabels := labelsOf(olds), labelsOf(news)
	for _, g := range sharing(frequency) {
		m.byLikeness(g, func(i, j int) float64 {
			a, b := &olds[i], &news[j]
			// A label that is on one side only may have been reworded. Two that are on both are two modes.
			reworded := !newLabels[squeezed(a.Label)] && !oldLabels[squeezed(b.Label)]
			return likeness(a, b, reworded || a.Label == "" || b.Label == "")
		})
	}
	// What is left had its frequency corrected, or was given one.
	for _, traits := range []trait{label | power | distance, label} {
		for key, g := range sharing(traits) {
			if key.label != "" || traits&power != 0 || len(olds)+len(news) == 2 {
				m.ifAlone(g)
			}
		}
	}
	return m
}

func labelsOf(rows []audit.Row) map[string]bool {
	labels := map[string]bool{}
	for i := range rows {
		labels[squeezed(rows[i].Label)] = true
	}
	return labels
}

// likeness scores two rows of one frequency and different labels. It is 0 if they are different rows.
func likeness(a, b *audit.Row, mayBeReworded bool) float64 {
	shares := func(traits trait) bool { return keyOf(a, traits) == keyOf(b, traits) }
	if !mayBeReworded && !shares(power|distance) {
		return 0
	}
	const labelWeight = 4 // more than all the figures together
	agreeing := slices.DeleteFunc([]trait{procedure, power, distance}, func(t trait) bool { return !shares(t) })
	return 1 + float64(len(agreeing)) + labelWeight*overlap(wordsOf(a.Label), wordsOf(b.Label))
}
