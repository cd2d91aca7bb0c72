package layout

import (
	"cmp"
	"slices"
	"sort"

	"sarcheck/internal/format/pdf/content"
)

// rule is a level or upright line: at is its y or x, and from and to are its ends.
type rule struct{ at, from, to float32 }

func (r rule) length() float32 { return r.to - r.from }

const (
	// inLine is how far the pieces of one rule may be out of line, as where its weight changes.
	inLine = 0.8
	// reach is the widest gap across which rules still meet. It also makes a double rule one.
	reach = 3.0
	// shortestRule passes over the dots at crossings.
	shortestRule = 3.5
)

// joinRules joins thin shapes into whole rules, each kind sorted by at.
func joinRules(pieces []content.Rect) (levels, uprights []rule) {
	for _, piece := range pieces {
		if piece.Width() >= piece.Height() {
			levels = append(levels, rule{piece.CentreY(), piece.Left, piece.Right})
		} else {
			uprights = append(uprights, rule{piece.CentreX(), piece.Top, piece.Bottom})
		}
	}
	return joinInLine(levels), joinInLine(uprights)
}

func joinInLine(pieces []rule) []rule {
	slices.SortFunc(pieces, func(a, b rule) int { return cmp.Compare(a.at, b.at) })
	var joined []rule
	for len(pieces) > 0 {
		at, end := pieces[0].at, 1
		for end < len(pieces) && pieces[end].at-at <= inLine {
			end++
		}
		line := pieces[:end]
		slices.SortFunc(line, func(a, b rule) int { return cmp.Compare(a.from, b.from) })
		start := len(joined)
		for _, piece := range line {
			if last := len(joined) - 1; last >= start && piece.from-joined[last].to <= reach {
				joined[last].to = max(joined[last].to, piece.to)
			} else {
				joined = append(joined, rule{at, piece.from, piece.to})
			}
		}
		pieces = pieces[end:]
	}
	return slices.DeleteFunc(joined, func(r rule) bool { return r.length() < shortestRule })
}

// firstFrom returns the index of the first rule at or past a position.
func firstFrom(rules []rule, at float32) int {
	return sort.Search(len(rules), func(i int) bool { return rules[i].at >= at })
}

// isRuledBetween reports whether a rule that is no underline parts a phrase from one below it.
func (p *page) isRuledBetween(upper, lower *phrase) bool {
	for _, r := range p.levels[firstFrom(p.levels, upper.baseline+0.2*upper.size):] {
		if r.at > lower.baseline-0.5*lower.size {
			break
		}
		if r.from < lower.CentreX() && lower.CentreX() < r.to {
			return true
		}
	}
	return false
}

// distinct sorts positions, and keeps the first of those that lie within reach of each other.
func distinct(positions []float32) []float32 {
	slices.Sort(positions)
	kept := positions[:0]
	for _, at := range positions {
		if len(kept) == 0 || at-kept[len(kept)-1] > reach+inLine {
			kept = append(kept, at)
		}
	}
	return kept
}

// slotOf returns the index of the last position at or before at, or -1.
func slotOf(positions []float32, at float32) int {
	return sort.Search(len(positions), func(i int) bool { return positions[i] > at }) - 1
}
