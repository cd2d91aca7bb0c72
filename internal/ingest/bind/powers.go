package bind

import (
	"cmp"
	"math"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// powerChain is all that goes into a governing power.
const powerChain = filing.Powers | filing.TuneUps

// statesPower reports whether one of the facts, or a nominal with its tolerance, is the power.
func statesPower(facts []filing.Fact, power *filing.Fact) bool {
	for i := range facts {
		if filing.Powers.Has(facts[i].Role) && facts[i].Plane != filing.Field && facts[i].Agrees(power) {
			return true
		}
	}
	return isRaised(facts, filing.Nominal, power)
}

// isRaised reports whether the power is one in the role plus the tolerance.
func isRaised(facts []filing.Fact, role filing.Role, power *filing.Fact) bool {
	for j := range facts {
		for i := 0; i < len(facts) && facts[j].Role == filing.Tolerance; i++ {
			if facts[i].Role == role && facts[j].Value > 0 && (facts[i].Plane == filing.Field) == (power.Plane == filing.Field) &&
				power.Shows(facts[i].Linear()*facts[j].Linear()) && !power.Agrees(&facts[i]) {
				return true
			}
		}
	}
	return false
}

// powerOffers are the powers of an evaluation's own block, or else of the block that states the power it used.
// The first offer has the highest at each stage. The others are for a block that lists several, and says of none that it is used.
func (b *binder) powerOffers(t target) []offer {
	used := cmp.Or(t.Find(filing.Used), t.Find(filing.Measured))
	facts := b.blockPowers(t, used)
	if len(facts) == 0 {
		return nil
	}
	offers := []offer{strongest(used, withoutPeaks(facts, used))}
	if tied := provenIfAny(facts, filing.Powers); len(tied) < len(facts) {
		if likelier := strongest(used, withoutPeaks(tied, used)); !slices.Equal(likelier, offers[0]) {
			offers = slices.Insert(offers, 0, likelier)
		}
	}
	for _, power := range filing.Only(facts, filing.Powers) {
		if used == nil && len(offers) < mostOffers && !slices.ContainsFunc(offers, func(o offer) bool { return statesPower(o, &power) }) {
			offers = append(offers, strongest(&power, facts))
		}
	}
	// A power without a label of its own may have the gain in it already, or not yet.
	other := filing.Only(offers[0], filing.Powers)
	if len(other) > 0 && !slices.ContainsFunc(other, func(f filing.Fact) bool {
		return f.Evidence == filing.ByLabel || f.Plane > filing.EIRP
	}) && t.isFarField() && b.stated.Has(filing.Gain) {
		for i := range other {
			other[i].Plane = map[filing.Plane]filing.Plane{filing.Conducted: filing.EIRP, filing.EIRP: filing.Conducted}[other[i].Plane]
		}
		offers = append(offers, append(other, filing.Only(offers[0], ^filing.Powers)...))
	}
	return offers
}

// blockPowers are the entry's own powers and those of its block.
func (b *binder) blockPowers(t target, used *filing.Fact) []filing.Fact {
	block := b.blockFor(t, used)
	// Of a list of channels, only this one's line.
	f := t.Frequency()
	isListed := t.Has(1<<filing.Frequency) && slices.ContainsFunc(block, func(n *note) bool { return n.Frequency() == f })
	if isListed {
		block = slices.DeleteFunc(block, func(n *note) bool {
			return len(channelsIn(n.Facts)) == 1 && n.Frequency() != f && !(used != nil && statesPower(n.Facts, used))
		})
	}
	facts := filing.Only(t.Facts, powerChain)
	// A formula's operands are a last resort, as their places in it may be misread.
	if slices.ContainsFunc(block, func(n *note) bool { return n.Has(filing.Powers) }) {
		facts = slices.DeleteFunc(facts, func(f filing.Fact) bool { return f.Role == filing.Measured && f.Marks&filing.Operand != 0 })
	}
	for _, n := range slices.Backward(block) {
		facts = append(facts, filing.Only(n.Facts, powerChain)...)
	}
	facts = withoutStrays(facts, used)
	b.gradeFor(t, facts)
	factors := t.factorsWith(b.notesWith(1<<filing.Gain | 1<<filing.Duty))
	recastRadiated(facts, factors)
	tiePowers(facts, factors)
	// A bare figure that equals the threshold is the threshold, looked up.
	threshold := t.Find(filing.Threshold)
	return slices.DeleteFunc(facts, func(f filing.Fact) bool {
		return threshold != nil && f.Marks&filing.Unlabelled != 0 && f.Unit == threshold.Unit && f.Value == threshold.Value
	})
}

// withoutPeaks leaves over a peak reading beside an average one, unless the lab went on from the peak.
func withoutPeaks(facts []filing.Fact, used *filing.Fact) []filing.Fact {
	peaks := slices.DeleteFunc(slices.Clone(facts), func(f filing.Fact) bool { return f.Marks&filing.AtPeak == 0 })
	if used != nil && statesPower(peaks, used) {
		return facts
	}
	return slices.DeleteFunc(slices.Clone(facts), func(f filing.Fact) bool {
		return f.Marks&filing.AtPeak != 0 && slices.ContainsFunc(facts, func(mean filing.Fact) bool { return mean.Marks&filing.Mean != 0 && sameSlot(&mean, &f) })
	})
}

// withoutStrays leaves over a power that no word describes, that stands apart from those that are described, and that is none of them.
func withoutStrays(facts []filing.Fact, used *filing.Fact) []filing.Fact {
	described := slices.DeleteFunc(filing.Only(facts, filing.Powers), func(f filing.Fact) bool { return f.Marks&filing.Unlabelled != 0 })
	all := slices.Clone(facts)
	return slices.DeleteFunc(facts, func(f filing.Fact) bool {
		beside := func(g filing.Fact) bool { return standTogether(f, g) }
		isUsed := used != nil && slices.ContainsFunc(all, func(g filing.Fact) bool { return g.Place == f.Place && g.Agrees(used) })
		return f.Marks&filing.Unlabelled != 0 && len(described) > 0 && !isUsed && !slices.ContainsFunc(described, beside) &&
			!statesPower(described, &f) && !isRaised(all, filing.Nominal, &f) && !isRaised(all, filing.Measured, &f)
	})
}

// claimPowers marks the notes whose powers an evaluation has taken, and names it after them if it has no name.
func (b *binder) claimPowers(t target) {
	if !t.inText() && !slices.ContainsFunc(t.Facts, func(f filing.Fact) bool { return filing.Powers.Has(f.Role) && f.Origin == filing.Text }) {
		return
	}
	for n := range b.candidates(t, powerChain) {
		if slices.ContainsFunc(t.Facts, func(f filing.Fact) bool {
			return powerChain.Has(f.Role) && f.Place.Line == n.Place.Line && statesPower(n.Facts, &f)
		}) {
			if n.claimed = true; t.Scope.Radio == 0 && t.Scope.Modes == 0 {
				t.Scope = t.Scope.Within(n.Scope)
			}
		}
	}
}

// blockFor returns the notes on power of one segment.
func (b *binder) blockFor(t target, used *filing.Fact) []*note {
	var notes []*note
	for n := range b.candidates(t, powerChain) {
		notes = append(notes, n)
	}
	source := -1
	if used != nil {
		source = slices.IndexFunc(notes, func(n *note) bool { return statesPower(n.Facts, used) })
	}
	if nearest := slices.IndexFunc(notes, func(n *note) bool { return n.Has(filing.Powers) }); source < 0 && nearest >= 0 &&
		(notes[nearest].segment == t.segment || used == nil) {
		source = nearest
	}
	if source < 0 {
		return nil
	}
	segment := notes[source].segment
	return slices.DeleteFunc(notes, func(n *note) bool { return n.segment != segment })
}

// isSamePower allows for a mW figure that was rounded for print.
func isSamePower(a, b float64) bool { return math.Abs(a-b) <= 0.005*b }

// highest is the greatest power among facts, in mW, with any tolerance on a nominal.
func highest(facts []filing.Fact) float64 {
	top, tolerance := 0.0, 1.0
	for i := range facts {
		if facts[i].Role == filing.Tolerance {
			tolerance = facts[i].Linear()
		}
	}
	for i := range facts {
		switch f := &facts[i]; {
		case !filing.Powers.Has(f.Role):
		case f.Plane == filing.Field:
			top = max(top, float64(exposure.FieldStrength(f.Value).EIRP(exposure.UsualTestRange)))
		case f.Role == filing.Nominal:
			top = max(top, f.Linear()*tolerance)
		default:
			top = max(top, f.Linear())
		}
	}
	return top
}
