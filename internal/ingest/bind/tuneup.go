package bind

import (
	"math"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

const tolerances = 1<<filing.Tolerance | 1<<filing.IncludedTolerance

// borrowTuneUp gives an entry with none the tune-up or tolerance that the text states for it.
func (b *binder) borrowTuneUp(t target) {
	if len(b.notesWith(filing.TuneUps)) == 0 {
		return
	}
	if t.Has(filing.TuneUps &^ (1 << filing.Nominal)) {
		// A maximum that is only the nominal power again has left the tolerance out.
		b.takeFirst(t, operand{1 << filing.Tolerance, func(t target, n *note, _ *filing.Fact) bool {
			nominal, maximum := t.Find(filing.Nominal), t.Find(filing.TuneUpMax)
			return !n.Has(filing.Powers) && nominal != nil && maximum != nil && nominal.Agrees(maximum)
		}})
		return
	}
	var best *note
	for n := range b.candidates(t, filing.TuneUps) {
		// A worst case that names no mode is that of the tune-up whose top it has.
		if n.binding().Modes != 0 && t.Scope.Modes == 0 && n.Has(filing.Powers) && !t.Has(1<<filing.Nominal) && isSamePower(highest(n.Facts), highest(t.Facts)) {
			best = n
			break
		}
	}
	if best == nil {
		best = b.likeliestTuneUp(t)
	}
	if best == nil {
		return
	}
	roles := filing.TuneUps
	if t.Has(1 << filing.Nominal) {
		roles = tolerances
	}
	t.take(filing.Text, strongest(nil, filing.Only(best.Facts, roles))...)
	b.takeFirst(t, operand{tolerances, func(t target, n *note, _ *filing.Fact) bool { return !n.Has(filing.Powers) && t.Has(1<<filing.Nominal) }})
}

func (b *binder) likeliestTuneUp(t target) *note {
	var best *note
	for n := range b.candidates(t, filing.TuneUps) {
		if !n.Has(filing.Powers) || t.Has(1<<filing.Nominal) {
			if n.Has(tolerances) && best == nil {
				best = n
			}
			continue
		}
		// Another block's tune-up is not this one's, unless it fits.
		const plausible = 6
		gap := math.Abs(float64(exposure.Decibels(highest(n.Facts) / highest(t.Facts))))
		named := n.binding().Radio != 0 && t.Scope.Radio != 0
		if gap < plausible/2 || (gap < plausible || named) && (n.segment == t.segment || len(b.notesWith(filing.TuneUps)) == 1 && !n.claimed) {
			best = n
			break
		}
	}
	return best
}
