package bind

import (
	"cmp"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// reproduction is what an entry's operands give of the lab's printed figures.
type reproduction struct {
	// figures weighs those that are given: a result counts for more than its limit.
	figures int
	// inputs are those that the figures turn on.
	inputs filing.InputSet
	// power is the one that gives the result.
	power filing.Fact
	// withTolerance is set if the tolerance must be added to it.
	withTolerance bool
	// threshold is set if the printed threshold is given.
	threshold bool
}

// printSlack forgives operands that were rounded for print.
const printSlack = 0.01

// reproduce tries each method on each stage of the entry's power, as labs round and as they do not.
func reproduce(e *filing.Entry) (given reproduction) {
	var first filing.Index
	first.Fill(e)
	for _, power := range filing.Only(e.Facts, filing.Powers) {
		if given = reproduceResult(&first, power); given.figures > 0 {
			break
		}
	}
	if inputs, ok := reproduceLimit(&first); ok {
		given.figures++
		given.inputs, given.threshold = given.inputs|inputs, inputs.Has(filing.DistanceInput)
	}
	return given
}

// optionalFactors are those that a lab may or may not have applied to a power.
var optionalFactors = [...]filing.Role{filing.Tolerance, filing.Duty, filing.Loss, filing.Chains}

func reproduceResult(first *filing.Index, power filing.Fact) reproduction {
	const weight = 2
nextSubset:
	for subset := range 1 << len(optionalFactors) {
		given := reproduction{figures: weight, inputs: 1 << filing.PowerInput, power: power}
		milliwatts := power.AsPower(first[filing.TestRange])
		for i, role := range optionalFactors {
			switch factor := first.Factor(role); {
			case subset&(1<<i) == 0:
			case factor == 1:
				continue nextSubset
			case role == filing.Loss:
				milliwatts, given.inputs = milliwatts*min(factor, 1/factor), given.inputs|1<<filing.LossInput
			case role == filing.Duty:
				milliwatts, given.inputs = milliwatts*factor, given.inputs|1<<filing.DutyInput
			default:
				milliwatts, given.withTolerance = milliwatts*factor, given.withTolerance || role == filing.Tolerance
			}
		}
		in := method.Inputs{Power: exposure.Milliwatts(milliwatts), Distance: first.Distance()}
		switch in.EIRP = in.Power; power.Plane {
		case filing.Conducted:
			in.EIRP *= exposure.Milliwatts(first.Factor(filing.Gain) * first.Factor(filing.ArrayGain))
		case filing.ERP:
			in.EIRP *= exposure.Milliwatts(exposure.DipoleGain.Ratio())
		}
		for _, in.Frequency = range frequenciesOf(first) {
			i := slices.IndexFunc(method.All(), func(m *method.Method) bool { return printsResult(m, in, first) })
			switch {
			case i < 0:
				continue
			case !method.All()[i].FarField():
				given.inputs |= 1 << filing.FrequencyInput
			case power.Plane == filing.Conducted:
				given.inputs |= 1 << filing.GainInput
			}
			if first[filing.Result] != nil || first[filing.Density] != nil {
				given.inputs |= 1 << filing.DistanceInput
			}
			return given
		}
	}
	return reproduction{}
}

// frequenciesOf has both ends of a band, as the lab may have worked from either.
func frequenciesOf(first *filing.Index) []exposure.MHz {
	if first[filing.Frequency] == nil && first[filing.BandLow] != nil {
		return []exposure.MHz{first.Frequency(), first[filing.BandLow].MHz()}
	}
	return []exposure.MHz{first.Frequency()}
}

func printsResult(m *method.Method, in method.Inputs, first *filing.Index) bool {
	printed := cmp.Or(first[filing.Result], first[filing.Density])
	// A safe distance is where the density is the limit.
	if safe := first[filing.SafeDistance]; printed == nil && safe != nil && m.FarField() {
		limit := m.Assess(in).Limit
		if stated := first[filing.DensityLimit]; stated != nil {
			limit = stated.Linear()
		}
		return safe.ShowsAbout(float64(exposure.ComplianceDistance(in.EIRP, exposure.Density(limit))), printSlack)
	}
	return printed != nil && printed.Role == m.Outcome && shows(printed, m, in)
}

func shows(printed *filing.Fact, m *method.Method, in method.Inputs) bool {
	if !exposure.Known(in.Distance) {
		in.Distance = m.UsualDistance
	}
	strictly, _ := m.Prints(in, method.Strictly)
	unrounded, _ := m.Prints(in, method.Unrounded)
	return printed.ShowsAbout(unrounded, printSlack) || printed.Shows(strictly)
}

// reproduceLimit reports whether some method gives the printed threshold or limit, and which inputs that bears out.
func reproduceLimit(first *filing.Index) (filing.InputSet, bool) {
	threshold, limit := first[filing.Threshold], first[filing.DensityLimit]
	for _, f := range frequenciesOf(first) {
		for _, m := range method.All() {
			in := method.Inputs{Frequency: f, Distance: first.Distance()}
			if !exposure.Known(in.Distance) {
				in.Distance = m.UsualDistance
			}
			switch {
			case !exposure.Known(f) || m.Anywhere():
			case limit != nil && m.FarField() && isLimit(limit, m, in):
				// A limit that is the same over a wide range says little of the frequency.
				if in.Frequency *= 1.2; isLimit(limit, m, in) {
					return 0, true
				}
				return 1 << filing.FrequencyInput, true
			case threshold != nil && m.Thresholds != nil && m.Covers(in) && (m.IsThreshold(in, first.Band(), threshold) || m.IsTableEntry(in, threshold)):
				return 1<<filing.FrequencyInput | 1<<filing.DistanceInput, true
			}
		}
	}
	return 0, false
}

// isLimit takes a whole number at its word: 1 mW/cm² is not 0.8 rounded.
func isLimit(printed *filing.Fact, m *method.Method, in method.Inputs) bool {
	limit := m.Assess(in).Limit
	return exposure.Near(printed.Linear(), limit, 2*printSlack) || printed.Decimals > 0 && printed.Shows(limit)
}
