package bind

import (
	"cmp"
	"slices"

	"sarcheck/internal/exposure"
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
func (b *binder) findEvaluations() {
	b.anchors = groupEnds(b.Evaluations)
	found := b.placeMentions(b.sortOutcomes())
	if len(found)+len(b.Evaluations) == 0 {
		b.promoteEstimates()
	}
	if len(found)+len(b.Evaluations)+len(b.Unsupported) == 0 {
		if found = b.impliedSafeDistance(); found == nil {
			found = b.impliedEvaluation()
		}
	}
	for _, n := range found {
		entry := n.Entry
		entry.Facts = slices.Clone(entry.Facts)
		n.section.enclose(&entry)
		b.Evaluations = append(b.Evaluations, entry)
	}
	if len(found) > 0 {
		slices.SortStableFunc(b.Evaluations, func(x, y filing.Entry) int { return x.Place.Compare(y.Place) })
		b.anchors = groupEnds(b.Evaluations)
	}
	for i := range b.notes {
		b.notes[i].segment = b.segmentOf(b.notes[i].Place)
	}
}

// sortOutcomes parts the statements that have an outcome into evaluations and mere mentions of a threshold or safe distance.
// What only restates an evaluation is neither.
func (b *binder) sortOutcomes() (found, mentions []*note) {
	known := newKnownFigures(b.Evaluations, b.notes)
	var lastPower grid.Place
	var outputLimits []*note
	for i := range b.notes {
		n := &b.notes[i]
		if n.Has(filing.Powers &^ (1 << filing.Used)) {
			lastPower = n.Place
		}
		switch fresh := lastPower.Known() && b.segmentOf(lastPower) == b.segmentOf(n.Place); {
		case n.Has(1<<filing.EstimatedSAR) && n.Calculates:
			n.private = true
			b.Readings = append(b.Readings, n.Entry)
		case !n.Has(filing.Outcomes) && !(n.Calculates && n.Has(1<<filing.Used)):
		case b.measuresDensity(i):
			b.skip(n.Place, "a measured density, from which the EIRP is worked out")
		case b.quotesOutputLimit(n):
			n.Facts = filing.Only(n.Facts, ^filing.RolesOf(filing.Threshold, filing.Used))
			outputLimits = append(outputLimits, n)
		case !n.Has(results | 1<<filing.Used):
			mentions = append(mentions, n)
		case n.Calculates || !known.restates(n, fresh):
			known.add(n)
			n.private, lastPower = true, grid.Place{}
			found = append(found, n)
		case n.Has(1 << filing.Threshold):
			n.private, mentions = true, append(mentions, n)
		default:
			if n.private = true; len(found) > 0 && !found[len(found)-1].Has(1<<filing.Limit) {
				found[len(found)-1].Facts = slices.Concat(found[len(found)-1].Facts, filing.Only(n.Facts, 1<<filing.Limit|1<<filing.Verdict))
			}
		}
	}
	if len(outputLimits) > 0 && len(found)+len(mentions)+len(b.Evaluations) == 0 {
		b.Unsupported = append(b.Unsupported, filing.Remark{Place: outputLimits[0].Place, Text: "a limit on power that is none of today's exemptions"})
	}
	clear(b.stating)
	return found, mentions
}

// quotesOutputLimit recognises the 1.5 W and 3 W of the former 47 CFR 2.1091(c), and the limits of a
// radio service, such as 30 dBm, in a filing that cites no procedure with a threshold.
func (b *binder) quotesOutputLimit(n *note) bool {
	const watt = 1000
	threshold := n.Find(filing.Threshold)
	if threshold == nil || n.Calculates || n.Has(results|1<<filing.SafeDistance) {
		return false
	}
	citesThresholds := n.isForeign() || b.cited&(filing.D01|filing.D04) != 0 || n.Hint&^filing.MPE != 0
	return !citesThresholds && threshold.Unit != filing.MW && exposure.Within(watt, threshold.Linear()) && threshold.Decimals <= 1
}

// measuresDensity reports whether the i-th note has a density at a test range, and an EIRP below follows from that.
func (b *binder) measuresDensity(i int) bool {
	density, at := b.notes[i].Find(filing.Density), b.notes[i].Find(filing.TestRange)
	return density != nil && at != nil && !b.notes[i].Calculates && slices.ContainsFunc(b.notes[i+1:min(i+window, len(b.notes))], func(n note) bool {
		return slices.ContainsFunc(n.Facts, func(eirp filing.Fact) bool {
			return eirp.Plane == filing.EIRP && density.ShowsAbout(float64(exposure.PowerDensity(eirp.Milliwatts(), at.Millimetres())), printSlack)
		})
	})
}

// groupEnds is the last place of each table, and of each evaluation in the text.
func groupEnds(evaluations []filing.Entry) []grid.Place {
	var ends []grid.Place
	for i := range evaluations {
		e := &evaluations[i]
		if i == 0 || e.Form == filing.InText || e.Group != evaluations[i-1].Group {
			ends = append(ends, e.Place)
		} else if last := &ends[len(ends)-1]; e.Place.Compare(*last) > 0 {
			*last = e.Place
		}
	}
	return ends
}

// promoteEstimates takes estimated SARs as the evaluations of a filing that has no other.
func (b *binder) promoteEstimates() {
	b.Readings = slices.DeleteFunc(b.Readings, func(e filing.Entry) bool {
		estimate := e.Find(filing.EstimatedSAR)
		if estimate != nil {
			e.Place, e.Hint = estimate.Place, filing.D01
			b.Evaluations = append(b.Evaluations, e)
		}
		return estimate != nil
	})
}

// impliedSafeDistance takes as its result the distance that follows a power and a density limit, in a text with no other.
func (b *binder) impliedSafeDistance() []*note {
	powers, limits := b.notesWith(filing.Powers), b.notesWith(1<<filing.DensityLimit)
	if len(powers) == 0 || len(limits) == 0 {
		return nil
	}
	for _, n := range b.notesWith(1 << filing.Distance) {
		if n.Words <= shortStatement && n.Place.Compare(powers[0].Place) > 0 && n.Place.Compare(limits[0].Place) > 0 {
			result := *n
			result.Facts = slices.Clone(n.Facts)
			distance := result.Find(filing.Distance)
			distance.Role, result.Place = filing.SafeDistance, distance.Place
			// The lines after it give the same distance in other units.
			for _, other := range b.notesWith(1 << filing.Distance) {
				other.private = other.private || other.Find(filing.Distance).Agrees(distance)
			}
			clear(b.stating)
			return []*note{&result}
		}
	}
	return nil
}

// impliedEvaluation makes one of a text that gives a power and concludes that
// it is exempt, but shows no figure between the two.
func (b *binder) impliedEvaluation() []*note {
	powers := b.notesWith(filing.Powers)
	concludes := slices.ContainsFunc(b.notesWith(1<<filing.Verdict), func(n *note) bool { return n.Find(filing.Verdict).Value == filing.Passes })
	if len(powers) == 0 || !concludes || len(b.Readings) > 0 || b.cited&(filing.D01|filing.D04) == 0 {
		return nil
	}
	strongest := slices.MaxFunc(powers, func(m, n *note) int { return cmp.Compare(highest(m.Facts), highest(n.Facts)) })
	// It stands after all the text, so that every statement is in its block.
	end := b.notes[len(b.notes)-1].Place
	return []*note{{Statement: prose.Statement{Entry: filing.Entry{Place: end, Scope: strongest.Scope, Label: strongest.Label}}, section: strongest.section}}
}
