package bind

import (
	"slices"
	"sort"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// placeMentions deals with thresholds and safe distances that stand alone. Each
// is part of an evaluation nearby if there is one, and else an evaluation itself.
// It returns found with those added.
func (b *binder) placeMentions(found, mentions []*note) []*note {
	var promoted, recitals []*note
	for _, n := range mentions {
		// The frequency of a quoted table entry names a band, and gives way to the device's own.
		if f := n.Find(filing.Frequency); f != nil && !n.Calculates && slices.Contains(exposure.AppendixAFrequencies, f.MHz()) {
			f.Marks |= filing.Unlabelled
		}
		wasEvaluation := n.private
		stated := n.Calculates || n.Words <= shortStatement && (mentioned(n).Basis.Proven() || !n.Has(1<<filing.Threshold))
		isUnaudited := n.isForeign() && (n.Hint|n.section.cites)&filing.Unaudited != 0
		hasOthers := len(found)+len(promoted)+len(b.Evaluations) > 0
		switch {
		case b.startsStepB(n):
			n.Facts = filing.Only(n.Facts, filing.Frequencies)
			for i := range n.Facts {
				n.Facts[i].Marks = 0
			}
		case isUnaudited && (n.Foreign || !n.Calculates && hasOthers):
			if (stated || n.Has(filing.Powers)) && !wasEvaluation || n.Hint&filing.SixtyOverF != 0 {
				b.Unsupported = append(b.Unsupported, filing.Remark{Place: n.Place, Text: (n.Hint | n.section.cites).UnauditedName()})
			}
		case b.attach(n, found) || b.attachToTable(n) || wasEvaluation:
		case len(promoted) > 0 && !b.standsApart(n, promoted[len(promoted)-1]):
			merge(&promoted[len(promoted)-1].Entry, n)
		case stated && (len(found)+len(b.Evaluations) == 0 || n.Foreign) || n.Calculates, n.Has(filing.Powers) && (n.Scope.Radio != 0 || n.Foreign), comparesAtDistance(n):
			promoted = append(promoted, n)
		default:
			recitals = append(recitals, n)
		}
	}
	if len(found)+len(promoted)+len(b.Evaluations) == 0 && len(recitals) > 0 && len(b.Readings)+len(b.notesWith(filing.Powers)) > 0 {
		promoted, recitals = recitals[len(recitals)-1:], recitals[:len(recitals)-1]
		promoted[0].Doubt = &filing.Doubt{IfFailing: "its threshold may only be quoted from the rule"}
	}
	for _, n := range promoted {
		n.private = true
	}
	for _, n := range recitals {
		b.skip(n.Place, "a threshold that is only quoted")
	}
	clear(b.stating) // some notes have just become private
	return append(found, promoted...)
}

// startsStepB reports whether a threshold at 50 mm is only the first term of a greater one that follows.
func (b *binder) startsStepB(n *note) bool {
	const linesAhead = 4
	if distance := n.Find(filing.Distance); distance == nil || distance.Millimetres() != exposure.StepAReach {
		return false
	}
	distances := b.notesWith(1 << filing.Distance)
	goesFarther := slices.ContainsFunc(distances[:min(len(distances), window)], func(other *note) bool {
		distance := other.Find(filing.Distance) // which an earlier first term has given up
		return distance != nil && distance.Millimetres() > exposure.StepAReach
	})
	at := sort.Search(len(b.notes), func(i int) bool { return b.notes[i].Place.Compare(n.Place) > 0 })
	return slices.ContainsFunc(b.notes[at:min(at+linesAhead, len(b.notes))], func(next note) bool {
		threshold := next.Find(filing.Threshold)
		return threshold != nil && !threshold.Agrees(mentioned(n)) && (next.Hint&filing.D01 != 0 && next.Calculates || goesFarther && threshold.Linear() > mentioned(n).Linear())
	})
}

func mentioned(n *note) *filing.Fact {
	if threshold := n.Find(filing.Threshold); threshold != nil {
		return threshold
	}
	return n.Find(filing.SafeDistance)
}

// comparesAtDistance recognises a line that holds a power to the threshold at its own distance, and concludes:
// "Rear: 10 mm, Pth 10.2 mW, power 8 mW, exempt".
func comparesAtDistance(n *note) bool {
	return n.Has(1<<filing.Threshold) && n.Has(filing.Powers) && n.Has(1<<filing.Verdict) && len(filing.Only(n.Facts, 1<<filing.Distance)) == 1
}

// standsApart reports whether a mention is about something else than the evaluation before it.
func (b *binder) standsApart(n, before *note) bool {
	if mentioned(n).Role != mentioned(before).Role || n.isForeign() != before.isForeign() || n.about().Conflicts(before.about()) || n.Frequency() != 0 && before.Frequency() != 0 && n.Frequency() != before.Frequency() {
		return true
	}
	if comparesAtDistance(n) && comparesAtDistance(before) && !n.Find(filing.Distance).Agrees(before.Find(filing.Distance)) {
		return true
	}
	if n.Calculates && before.Calculates {
		return !mentioned(n).Agrees(mentioned(before))
	}
	// A second block: a new power, and another threshold for it.
	powers := b.notesWith(filing.Powers)
	i := firstFrom(powers, before.Place)
	return n.Words <= shortStatement && !before.Calculates && i > 0 && i < len(powers) && powers[i].Place.Compare(n.Place) <= 0 && powers[i] != before
}

// attach adds a mention to the nearest evaluation in the text that it can be about.
func (b *binder) attach(n *note, found []*note) bool {
	figure := mentioned(n)
	at := firstFrom(found, n.Place)
	var best *note
	bestRank := 0
	for _, i := range []int{at - 1, at} {
		if i < 0 || i >= len(found) {
			continue
		}
		e := found[i]
		if !canMention(n, &e.Entry) || n.binding().Conflicts(e.binding()) || n.isForeign() != e.isForeign() && !n.Calculates {
			continue
		}
		rank := 1
		if own := e.Find(figure.Role); own != nil && own.Agrees(figure) {
			rank = 3
		} else if own != nil && i == at {
			rank = 2
		}
		if rank > bestRank {
			best, bestRank = e, rank
		}
	}
	if best != nil {
		merge(&best.Entry, n)
	}
	return best != nil
}

func canMention(n *note, e *filing.Entry) bool {
	if e.Has(1<<filing.Density) != n.Has(1<<filing.SafeDistance) {
		return false
	}
	return !n.Calculates || n.Frequency() == 0 || e.Frequency() == 0 || n.Frequency() == e.Frequency()
}

// attachToTable adds a mention to the rows near it that it can be about.
func (b *binder) attachToTable(n *note) bool {
	at, _ := slices.BinarySearchFunc(b.Evaluations, n.Place, func(e filing.Entry, place grid.Place) int { return e.Place.Compare(place) })
	attached := false
	for i := max(at-window, 0); i < min(at+window, len(b.Evaluations)); i++ {
		e := &b.Evaluations[i]
		if !canMention(n, e) || n.binding().Conflicts(e.Scope) || n.isForeign() != (e.Hint&filing.Foreign != 0) && !n.Calculates {
			continue
		}
		// Which row a safe distance was worked for is not said, so only a lone one takes it.
		if n.Has(1<<filing.Threshold) && !e.Has(1<<filing.Threshold) || len(b.Evaluations) == 1 {
			merge(e, n)
		}
		attached = true
	}
	return attached || len(b.Evaluations) > 0 && !n.Has(filing.Powers) && n.Scope == (filing.Scope{}) && !n.Foreign
}

// merge gives an evaluation a mention's figure, and the operands that it lacks.
func merge(e *filing.Entry, n *note) {
	figure := *mentioned(n)
	own := e.Find(figure.Role)
	figure.Origin = filing.Text
	if !n.Calculates && e.Has(filing.Outcomes) {
		figure.Marks |= filing.Quoted
	}
	facts := slices.Clip(e.Facts)
	if own == nil || !own.Agrees(&figure) {
		facts = append(facts, figure)
	}
	if n.Calculates || own != nil && own.Agrees(&figure) {
		e.Hint |= n.Hint
		for _, roles := range []filing.Roles{filing.Frequencies, 1 << filing.Distance, 1 << filing.Limit} {
			if !e.Has(roles) {
				for _, fact := range filing.Only(n.Facts, roles) {
					fact.Origin = filing.Text
					facts = append(facts, fact)
				}
			}
		}
	}
	e.Facts = facts
}
