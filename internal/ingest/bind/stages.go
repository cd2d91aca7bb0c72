package bind

import (
	"cmp"
	"math"
	"slices"

	"sarcheck/internal/filing"
)

// strongest reduces a block's facts to one for each stage, plane and kind of
// unit: that which is the power used, or else the highest.
func strongest(used *filing.Fact, facts []filing.Fact) []filing.Fact {
	facts = slices.DeleteFunc(slices.Clone(facts), func(f filing.Fact) bool { return !powerChain.Has(f.Role) && f.Role != filing.Gain })
	// Telling powers apart tries them in threes, so of a very long list only the highest are kept.
	if len(facts) > window {
		slices.SortStableFunc(facts, func(a, b filing.Fact) int { return cmp.Compare(rank(&b, used), rank(&a, used)) })
		facts = facts[:window]
	}
	identify(facts)
	facts = withoutRatings(facts)
	var chosen []filing.Fact
	for _, fact := range facts {
		i := slices.IndexFunc(chosen, func(c filing.Fact) bool {
			return sameSlot(&c, &fact) && c.Unit.Logarithmic() == fact.Unit.Logarithmic()
		})
		switch {
		case i < 0:
			chosen = append(chosen, fact)
		case used != nil && filing.Powers.Has(fact.Role) && fact.Agrees(used) != chosen[i].Agrees(used):
			if fact.Agrees(used) {
				chosen[i] = fact
			}
		case fact.Linear() > chosen[i].Linear():
			chosen[i] = fact
		}
	}
	return withoutMismatches(chosen, facts)
}

// withoutMismatches leaves a mW figure beside a dBm figure of its stage only if it may be that figure's conversion: it
// stands with it, and with no other. Of two that stand apart, the higher stays.
func withoutMismatches(chosen, stated []filing.Fact) []filing.Fact {
	all := slices.Clone(chosen)
	return slices.DeleteFunc(chosen, func(f filing.Fact) bool {
		i := slices.IndexFunc(all, func(c filing.Fact) bool { return sameSlot(&c, &f) && isInDecibels(c) != isInDecibels(f) })
		switch {
		case i < 0 || all[i].Agrees(&f):
			return false
		case filing.Powers.Has(f.Role) && f.Role != filing.Used && (!standTogether(f, all[i]) || isOtherPower(&f, &all[i], stated)):
			return f.Linear() < all[i].Linear()
		}
		return !isInDecibels(f) && slices.ContainsFunc(stated, func(g filing.Fact) bool { return isInDecibels(g) && sameSlot(&g, &f) && g.Agrees(&f) })
	})
}

// isOtherPower reports whether, of a dBm figure and a mW figure, the latter is a higher power, such as a total: the former has its own conversion.
func isOtherPower(log, linear *filing.Fact, stated []filing.Fact) bool {
	if isInDecibels(*linear) {
		log, linear = linear, log
	}
	return linear.Linear() > log.Linear() &&
		slices.ContainsFunc(stated, func(f filing.Fact) bool { return !isInDecibels(f) && sameSlot(&f, log) && f.Agrees(log) })
}

func standTogether(a, b filing.Fact) bool {
	const lines = 2
	return a.Place.Sheet == b.Place.Sheet && max(a.Place.Line-b.Place.Line, b.Place.Line-a.Place.Line) <= lines
}

// withoutRatings drops a nominal figure in watts that is far above the tune-up maximum, such as a loudspeaker's "Rated power: 10 W".
func withoutRatings(facts []filing.Fact) []filing.Fact {
	const farAbove = 10
	maximum := highest(filing.Only(facts, 1<<filing.TuneUpMax|1<<filing.Used))
	return slices.DeleteFunc(facts, func(f filing.Fact) bool {
		return f.Unit == filing.W && f.Role == filing.Nominal && maximum > 0 && f.Linear() > farAbove*maximum
	})
}

func rank(fact, used *filing.Fact) float64 {
	if !filing.Powers.Has(fact.Role) || used != nil && fact.Agrees(used) {
		return math.Inf(1)
	}
	return fact.Linear()
}

func sameSlot(a, b *filing.Fact) bool { return a.Role == b.Role && a.Plane == b.Plane }

// identify goes by value where words say little: a power that equals the
// nominal plus the tolerance is the maximum, and an unlabelled one is what it equals.
func identify(facts []filing.Fact) {
	stated := slices.Clone(facts)
	for i := range facts {
		f := &facts[i]
		// The mW figure of "9 dBm = 5.56 mW" is whatever the dBm figure is, even if it is wrong.
		if i > 0 && f.Unit == filing.MW && stated[i-1].Unit == filing.DBm && sameSlot(&stated[i-1], f) && stated[i-1].Place == f.Place && facts[i-1].Role == filing.TuneUpMax {
			f.Role, f.Plane = facts[i-1].Role, facts[i-1].Plane
			continue
		}
		if (f.Role == filing.TuneUpMax || f.Role == filing.Measured) && f.Plane == filing.Conducted && raisesEIRP(facts, f) {
			f.Role, f.Plane = filing.TuneUpMax, filing.EIRP
		}
		if f.Role != filing.Measured && (f.Role != filing.Nominal || f.Unit.Logarithmic()) {
			continue
		}
		alike := slices.DeleteFunc(slices.Clone(facts), func(g filing.Fact) bool { return g.Plane != f.Plane && g.Role != filing.Tolerance })
		if isRaised(alike, filing.Nominal, f) || f.Role == filing.Measured && isRaised(alike, filing.Measured, f) {
			f.Role = filing.TuneUpMax
			continue
		}
		twin := slices.IndexFunc(facts, func(g filing.Fact) bool {
			return filing.Powers.Has(g.Role) && g.Role != filing.Used && g.Marks&filing.Unlabelled == 0 && g.Plane != filing.Field && g.Agrees(f)
		})
		// The last of a block's powers may restate its EIRP, beside another that is the conducted one.
		restates := twin >= 0 && twin < i && facts[twin].Plane == filing.EIRP && slices.ContainsFunc(facts[:twin], func(g filing.Fact) bool { return sameSlot(&g, f) && !g.Agrees(f) })
		if f.Marks&filing.Unlabelled != 0 && twin >= 0 || restates {
			f.Role, f.Plane = facts[twin].Role, facts[twin].Plane
		}
	}
}

// raisesEIRP reports whether a maximum is the EIRP plus the tolerance, in a block that has no other conducted power.
func raisesEIRP(facts []filing.Fact, maximum *filing.Fact) bool {
	if slices.ContainsFunc(facts, func(f filing.Fact) bool {
		return (f.Role == filing.Measured || f.Role == filing.Nominal) && f.Plane == filing.Conducted && !f.Agrees(maximum)
	}) {
		return false
	}
	radiated := slices.DeleteFunc(slices.Clone(facts), func(f filing.Fact) bool { return f.Plane != filing.EIRP && f.Role != filing.Tolerance })
	return isRaised(radiated, filing.Measured, maximum)
}
