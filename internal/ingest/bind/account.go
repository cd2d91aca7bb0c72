package bind

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// account sees to it that each result and power of the text is used, restates one that is, or is reported.
func (s *solver) account() {
	s.dropPowerless()
	used := knownFigures{tables: s.Evaluations}
	for i := range s.notes {
		n := &s.notes[i]
		if n.Hint&filing.Unaudited != 0 || n.section.cites&filing.Unaudited != 0 && n.section.foreign {
			continue
		}
		for _, power := range filing.Only(n.Facts, filing.Powers) {
			// "Less than 5 W" is true of any smaller power.
			if power.Marks&filing.Bound == 0 && !used.has(&power, filing.Powers) {
				s.Leftovers = append(s.Leftovers, filing.Leftover{Fact: power, Scope: n.about()})
			}
		}
	}
	s.keepUnclaimed()
}

// dropPowerless takes out what looked like an outcome in a sentence but has no
// power to go with it, in a filing that has real evaluations.
func (s *solver) dropPowerless() {
	isMention := func(e filing.Entry) bool { return e.Form == filing.InText && !e.Has(filing.Powers) }
	if len(s.notes) == 0 || !slices.ContainsFunc(s.Evaluations, isMention) || !slices.ContainsFunc(s.Evaluations, func(e filing.Entry) bool { return !isMention(e) }) {
		return
	}
	s.Evaluations = slices.DeleteFunc(s.Evaluations, func(e filing.Entry) bool {
		switch {
		case !isMention(e):
			return false
		case e.Has(results):
			s.Uncertain = append(s.Uncertain, filing.Remark{Place: e.Place,
				Text: "the line gives a result that is not one of those evaluated, and no power was found for it"})
		default:
			s.skip(e.Place, "a threshold with no power to go with it")
		}
		return true
	})
}

func (s *solver) skip(place grid.Place, what string) {
	s.Layout.Skipped = append(s.Layout.Skipped, filing.Remark{Place: place, Text: what})
}

// keepUnclaimed makes readings of the statements whose powers no evaluation took, as they may be of a channel or radio that none covers.
func (s *solver) keepUnclaimed() {
	for _, n := range s.notesWith(filing.Powers) {
		if n.claimed || n.isForeign() {
			continue
		}
		reading := n.Entry
		reading.Facts = slices.Concat(strongest(nil, n.Facts), filing.Only(n.Facts, filing.Frequencies|1<<filing.TestRange|1<<filing.Gain))
		n.section.enclose(&reading)
		t := s.targetFor(&reading)
		if channels := s.channelsAbove(t); len(channels) > 0 && !reading.Has(filing.Frequencies) {
			t.takeChannels(channels)
		}
		s.takeFirst(t, operand{1 << filing.Distance, func(_ target, from *note, _ *filing.Fact) bool { return from.segment == n.segment }})
		s.Readings = append(s.Readings, reading)
	}
}
