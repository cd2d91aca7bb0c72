package link

import (
	"cmp"
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/prose"
)

// results are the outcomes that only an evaluation has. A threshold or a safe
// distance may as well be quoted beside one.
var results = filing.RolesOf(filing.Result, filing.Density)

// shortStatement is the length up to which a line is a label and its value, and no recital.
const shortStatement = 12

// findEvaluations adds the statements that are evaluations to those of the tables.
func (l *linker) findEvaluations() {
	l.anchors = groupEnds(l.Evaluations)
	known := newKnownFigures(l.Evaluations, l.notes)
	var found, mentions []*note
	powerSince := grid.Place{}
	for i := range l.notes {
		n := &l.notes[i]
		if n.Has(filing.Powers &^ (1 << filing.Used)) {
			powerSince = n.Place
		}
		fresh := powerSince.Known() && l.segmentOf(powerSince) == l.segmentOf(n.Place)
		switch {
		case n.Has(1<<filing.EstimatedSAR) && n.Calculates:
			n.private = true
			l.Readings = append(l.Readings, n.Entry)
			continue
		case !n.Has(filing.Outcomes) && !(n.Calculates && n.Has(1<<filing.Used)):
			continue
		case !n.Has(results | 1<<filing.Used):
			mentions = append(mentions, n)
			continue
		case !n.Calculates && known.restates(n, fresh):
			n.private = true
			if n.section.foreign && n.Has(1<<filing.Density|1<<filing.Threshold) {
				l.Unsupported = append(l.Unsupported, filing.Remark{Place: n.Place, Text: n.Hint.UnauditedName()})
			} else if n.Has(1 << filing.Threshold) {
				mentions = append(mentions, n)
			} else if last := len(found) - 1; last >= 0 && !found[last].Has(1<<filing.Limit) {
				found[last].Facts = slices.Concat(found[last].Facts, filing.Only(n.Facts, 1<<filing.Limit|1<<filing.Verdict))
			}
			continue
		}
		known.add(n)
		n.private, powerSince = true, grid.Place{}
		found = append(found, n)
	}
	found = l.placeMentions(found, mentions)
	if len(found)+len(l.Evaluations) == 0 {
		l.promoteEstimates()
	}
	if len(found)+len(l.Evaluations)+len(l.Unsupported) == 0 {
		if found = l.impliedSafeDistance(); found == nil {
			found = l.impliedEvaluation()
		}
	}
	for _, n := range found {
		entry := n.Entry
		entry.Facts = slices.Clone(entry.Facts)
		n.section.enclose(&entry)
		l.Evaluations = append(l.Evaluations, entry)
	}
	if len(found) > 0 {
		slices.SortStableFunc(l.Evaluations, func(a, b filing.Entry) int { return a.Place.Compare(b.Place) })
	}
	l.anchors = groupEnds(l.Evaluations)
	for i := range l.notes {
		l.notes[i].segment = l.segmentOf(l.notes[i].Place)
	}
}

// groupEnds is the last place of each table, and of each evaluation in the text.
func groupEnds(evaluations []filing.Entry) []grid.Place {
	var ends []grid.Place
	for i := range evaluations {
		e := &evaluations[i]
		if i == 0 || e.Group == 0 || e.Group != evaluations[i-1].Group {
			ends = append(ends, e.Place)
		} else if last := &ends[len(ends)-1]; e.Place.Compare(*last) > 0 {
			*last = e.Place
		}
	}
	return ends
}

// promoteEstimates takes estimated SARs as the evaluations of a filing that has no other.
func (l *linker) promoteEstimates() {
	l.Readings = slices.DeleteFunc(l.Readings, func(e filing.Entry) bool {
		estimate := e.Find(filing.EstimatedSAR)
		if estimate != nil {
			e.Place, e.Hint = estimate.Place, filing.D01
			l.Evaluations = append(l.Evaluations, e)
		}
		return estimate != nil
	})
}

// impliedSafeDistance takes as its result the distance that follows a power and a density limit, in a text with no other.
func (l *linker) impliedSafeDistance() []*note {
	powers, limits := l.notesWith(filing.Powers), l.notesWith(1<<filing.DensityLimit)
	if len(powers) == 0 || len(limits) == 0 {
		return nil
	}
	for _, n := range l.notesWith(1 << filing.Distance) {
		if n.Words <= shortStatement && n.Place.Compare(powers[0].Place) > 0 && n.Place.Compare(limits[0].Place) > 0 {
			result := *n
			result.Facts = slices.Clone(n.Facts)
			distance := result.Find(filing.Distance)
			distance.Role, result.Place = filing.SafeDistance, distance.Place
			// The lines after it give the same distance in other units.
			for _, other := range l.notesWith(1 << filing.Distance) {
				other.private = other.private || other.Find(filing.Distance).Agrees(distance)
			}
			clear(l.stating)
			return []*note{&result}
		}
	}
	return nil
}

// impliedEvaluation makes one of a text that gives a power and concludes that
// it is exempt, but shows no figure between the two.
func (l *linker) impliedEvaluation() []*note {
	powers := l.notesWith(filing.Powers)
	concludes := slices.ContainsFunc(l.notesWith(1<<filing.Verdict), func(n *note) bool { return n.Find(filing.Verdict).Value == filing.Passes })
	if len(powers) == 0 || !concludes || len(l.Readings) > 0 || l.Cited()&(filing.D01|filing.D04) == 0 {
		return nil
	}
	strongest := slices.MaxFunc(powers, func(a, b *note) int { return cmp.Compare(highest(a.Facts), highest(b.Facts)) })
	// It stands after all the text, so that every statement is in its block.
	end := l.notes[len(l.notes)-1].Place
	return []*note{{Statement: prose.Statement{Entry: filing.Entry{Place: end, Scope: strongest.Scope, Label: strongest.Label}}, section: strongest.section}}
}
