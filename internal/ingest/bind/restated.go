package bind

import (
	"math"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// A figure that the lab did not work with can fail a row only if it is no other quantity in disguise. This file tries it as those first.

// recastRadiated takes a power that no label calls conducted as the EIRP or ERP, if it is another power with the gain added.
func recastRadiated(facts, factors []filing.Fact) {
	for i := range facts[:min(len(facts), window)] {
		power := &facts[i]
		isOpen := (power.Role == filing.Measured || power.Role == filing.TuneUpMax) && power.Plane == filing.Conducted && power.Evidence != filing.ByLabel
		if !isOpen || isRaised(facts, filing.Nominal, power) {
			continue
		}
		for j := range factors {
			switch gain := &factors[j]; {
			case gain.Role != filing.Gain:
			case isAmplified(facts, power, gain.Linear()):
				power.Plane = filing.EIRP
			case isAmplified(facts, power, gain.Linear()/exposure.DipoleGain.Ratio()):
				power.Plane = filing.ERP
			}
		}
	}
}

// isAmplified reports whether a power is a conducted one times a factor. A maximum may be a measurement times any factor by chance.
func isAmplified(facts []filing.Fact, power *filing.Fact, factor float64) bool {
	const leastFactor = 1.2 // a smaller one fits a tolerance or a rounding as well
	return factor > leastFactor && slices.ContainsFunc(facts, func(f filing.Fact) bool {
		isSource := filing.Powers.Has(f.Role) && f.Plane == filing.Conducted && (power.Role == filing.Measured || f.Role == power.Role)
		return isSource && power.ShowsAbout(f.Linear()*factor, printSlack/4)
	})
}

// recastSafeDistance takes the second distance of a line as the safe one, if the density would reach its limit there.
func (t target) recastSafeDistance() {
	density, limit := t.Find(filing.Density), t.Find(filing.DensityLimit)
	if density == nil || limit == nil {
		return
	}
	for _, at := range filing.Only(t.Facts, 1<<filing.Distance) {
		safe := at.Linear() * math.Sqrt(density.Linear()/limit.Linear())
		for i := range t.Facts {
			if other := &t.Facts[i]; other.Role == filing.Distance && !other.Agrees(&at) && other.ShowsAbout(safe, printSlack) {
				other.Role = filing.SafeDistance
			}
		}
	}
}

// doubtUnusedPowers lowers the measured powers that are above the one that the lab worked with, and are likelier something else:
// one that is a method's threshold to the digit, and one that is far above and stands elsewhere, or under no known heading.
func (t target) doubtUnusedPowers() {
	const farAbove = 4 // 6 dB, which no tolerance accounts for
	worked := t.workedPower()
	for i := 0; i < len(t.Facts) && worked != nil; i++ {
		power := &t.Facts[i]
		if power.Role != filing.Measured || power.Plane == filing.Field || power.Linear() <= worked.Linear() {
			continue
		}
		isNamedOnRow := power.Origin == filing.Own && (power.Evidence == filing.ByLabel || t.inText())
		// 20 dBm that went into the formula as 20 mW is the same figure.
		isFarOff := power.Linear() > farAbove*worked.Linear() && power.Value != worked.Value && !t.follows(worked, power)
		if isFarOff && !isNamedOnRow || t.isThreshold(power) {
			power.Basis = min(power.Basis, filing.Borrowed)
		}
	}
}

// workedPower is the one that the lab put into its formula, or else the highest of its own row, or a declared maximum.
func (t target) workedPower() (worked *filing.Fact) {
	rank := func(f *filing.Fact) int {
		return slices.Index([]bool{f.Role == filing.Used, f.Role == filing.TuneUpMax, f.Origin == filing.Own, true}, true)
	}
	for i := range t.Facts {
		power := &t.Facts[i]
		if !filing.Powers.Has(power.Role) || power.Plane == filing.Field || power.Role == filing.TuneUpMin {
			continue
		}
		if worked == nil || rank(power) < rank(worked) || rank(power) == rank(worked) && power.Linear() > worked.Linear() {
			worked = power
		}
	}
	return worked
}

// follows reports whether a power is another at a different stage, by the entry's own factors.
func (t target) follows(from, power *filing.Fact) bool {
	var steps []*filing.Fact
	for i := range t.Facts {
		if powerFactors.Has(t.Facts[i].Role) {
			steps = append(steps, &t.Facts[i])
		}
	}
	_, follows := stepBetween(from, power, steps)
	return follows
}

func (t target) isThreshold(power *filing.Fact) bool {
	const tellingDigits = 100 // three digits are not the same by chance
	if power.Unit != filing.MW || power.Value < tellingDigits*power.Step() {
		return false
	}
	var first filing.Index
	first.Fill(t.Entry)
	in := method.Inputs{Frequency: first.Frequency(), Distance: first.Distance()}
	return exposure.Known(in.Frequency) && exposure.Known(in.Distance) && slices.ContainsFunc(method.All(), func(m *method.Method) bool {
		return m.Thresholds != nil && m.Covers(in) && power.Shows(m.Thresholds(in)[0])
	})
}
