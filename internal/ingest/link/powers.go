package link

import (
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
		if filing.Powers.Has(facts[i].Role) && facts[i].Basis != filing.Field && facts[i].Agrees(power) {
			return true
		}
	}
	return isRaised(facts, filing.Nominal, power)
}

// isRaised reports whether the power is one in the role plus the tolerance.
func isRaised(facts []filing.Fact, role filing.Role, power *filing.Fact) bool {
	for j := range facts {
		for i := 0; i < len(facts) && facts[j].Role == filing.Tolerance; i++ {
			if facts[i].Role == role && facts[j].Value > 0 && (facts[i].Basis == filing.Field) == (power.Basis == filing.Field) &&
				power.Shows(facts[i].Linear()*facts[j].Linear()) && !power.Agrees(&facts[i]) {
				return true
			}
		}
	}
	return false
}

// borrowPowers gives an evaluation the powers of its own block, or else of the block that states the power it used.
func (l *linker) borrowPowers(t target) {
	used := t.Find(filing.Used)
	if used == nil {
		used = t.Find(filing.Measured)
	}
	block := l.blockFor(t, used)
	if len(block) == 0 && !t.Has(powerChain&^(1<<filing.Used)) {
		return
	}
	// Of a list of channels, only this one's line.
	if f := t.Frequency(); slices.ContainsFunc(block, func(n *note) bool { return n.Frequency() == f && f != 0 }) && t.Has(1<<filing.Frequency) {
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
	// A bare figure that equals the threshold is the threshold, looked up.
	if threshold := t.Find(filing.Threshold); threshold != nil {
		facts = slices.DeleteFunc(facts, func(f filing.Fact) bool {
			return f.Marks&filing.Unlabelled != 0 && f.Unit == threshold.Unit && f.Value == threshold.Value
		})
	}
	if used != nil {
		used = new(*used)
	}
	t.drop(func(f filing.Fact) bool { return powerChain.Has(f.Role) })
	chosen := strongest(used, facts)
	for _, fact := range chosen {
		t.take(fact, filing.Text)
	}
	for _, n := range block {
		if slices.ContainsFunc(chosen, func(f filing.Fact) bool { return f.Place.Line == n.Place.Line && statesPower(n.Facts, &f) }) {
			n.claimed = true
			if t.Scope.Radio == 0 && t.Scope.Modes == 0 {
				t.Scope = t.Scope.Within(n.Scope)
			}
		}
	}
}

// blockFor returns the notes on power of one segment.
func (l *linker) blockFor(t target, used *filing.Fact) []*note {
	var notes []*note
	for n := range l.candidates(t, powerChain) {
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
		case f.Basis == filing.Field:
			top = max(top, float64(exposure.FieldStrength(f.Value).EIRP(exposure.UsualTestRange)))
		case f.Role == filing.Nominal:
			top = max(top, f.Linear()*tolerance)
		default:
			top = max(top, f.Linear())
		}
	}
	return top
}
