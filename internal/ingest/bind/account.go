package bind

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// account sees to it that each result and power of the text is used, restates one that is, or is reported.
func (b *binder) account() {
	b.dropPowerless()
	used := knownFigures{tables: b.Evaluations}
	for i := range b.notes {
		n := &b.notes[i]
		if n.Hint&filing.Unaudited != 0 || n.section.cites&filing.Unaudited != 0 && n.section.foreign {
			continue
		}
		for _, power := range filing.Only(n.Facts, filing.Powers) {
			// "Less than 5 W" is true of any smaller power.
			if power.Marks&filing.Bound == 0 && !used.has(&power, filing.Powers) {
				b.Leftovers = append(b.Leftovers, filing.Leftover{Fact: power, Scope: n.about()})
			}
		}
	}
	b.keepUnclaimed()
}

// dropPowerless takes out what looked like an outcome in a sentence but has no
// power to go with it, in a filing that has real evaluations.
func (b *binder) dropPowerless() {
	isMention := func(e filing.Entry) bool { return e.Form == filing.InText && !e.Has(filing.Powers) }
	if len(b.notes) == 0 || !slices.ContainsFunc(b.Evaluations, isMention) || !slices.ContainsFunc(b.Evaluations, func(e filing.Entry) bool { return !isMention(e) }) {
		return
	}
	b.Evaluations = slices.DeleteFunc(b.Evaluations, func(e filing.Entry) bool {
		switch {
		case !isMention(e):
			return false
		case e.Has(results):
			b.Uncertain = append(b.Uncertain, filing.Remark{Place: e.Place,
				Text: "the line gives a result that is not one of those evaluated, and no power was found for it"})
		default:
			b.skip(e.Place, "a threshold with no power to go with it")
		}
		return true
	})
}

func (b *binder) skip(place grid.Place, what string) {
	b.Layout.Skipped = append(b.Layout.Skipped, filing.Remark{Place: place, Text: what})
}

// keepUnclaimed makes readings of the statements whose powers no evaluation took, as they may be of a channel or radio that none covers.
func (b *binder) keepUnclaimed() {
	for _, n := range b.notesWith(filing.Powers) {
		if n.claimed || n.isForeign() {
			continue
		}
		reading := n.Entry
		reading.Facts = slices.Concat(strongest(nil, n.Facts), filing.Only(n.Facts, filing.Frequencies|1<<filing.TestRange|1<<filing.Gain))
		n.section.enclose(&reading)
		t := b.targetFor(&reading)
		if channels := b.channelsAbove(t); len(channels) > 0 && !reading.Has(filing.Frequencies) {
			t.take(filing.Text, spanOf(channels)...)
		}
		b.takeFirst(t, operand{1 << filing.Distance, func(_ target, from *note, _ *filing.Fact) bool { return from.segment == n.segment }})
		b.Readings = append(b.Readings, reading)
	}
}
