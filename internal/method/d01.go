package method

import (
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// ClauseD01 holds the SAR test exclusion.
const ClauseD01 = "KDB 447498 D01 v06 4.3.1"

// The steps of KDB 447498 D01 4.3.1.
var (
	StepA = register(stepA())
	StepB = register(stepB())
	StepC = register(stepC())
)

var d01Steps = []filing.MethodID{"d01-a", "d01-b", "d01-c"}

// d01Step has what the three steps share.
func d01Step(step exposure.Step, letter, covers string) *Method {
	return &Method{
		ID: filing.MethodID("d01-" + letter), Clause: ClauseD01 + " " + letter + ")", Cited: filing.D01, Family: filing.D01,
		Failure: "is not excluded", Range: covers, Instead: d01Steps, UsualDistance: exposure.DistanceFloor, Operands: conductedOperands,
		Covers: func(in Inputs) bool { return exposure.StepFor(in.Frequency, in.Distance) == step },
	}
}

func stepA() *Method {
	m := d01Step(exposure.StepA, "a", "100 MHz to 6 GHz up to 50 mm")
	m.Outcome, m.Assess = filing.Result, assessStepA
	m.Unrounded = func(in Inputs) (value, limit float64) {
		return float64(in.Power) / float64(max(in.Distance, exposure.DistanceFloor)) * in.Frequency.Root(), in.Tissue.NumericLimit()
	}
	m.Working = func(in Inputs, a Assessment) string {
		return digits.MW(exposure.RoundPower(in.Power)) + " / " + digits.MM(exposure.RoundDistance(in.Distance)) +
			" × " + digits.Root(in.Frequency) + " = " + digits.Fixed(a.Value, 1)
	}
	m.Thresholds = func(in Inputs) []float64 {
		return []float64{float64(exposure.StepAThreshold(in.Distance, in.Frequency, in.Tissue))}
	}
	m.Tabulated = tabulated(exposure.AppendixAFrequencies, m.Thresholds, scaledFromBody(m.Thresholds))
	return m
}

func assessStepA(in Inputs) Assessment {
	limit := in.Tissue.NumericLimit()
	if !exposure.Known(in.Power) || !exposure.Known(in.Distance) || !exposure.Known(in.Frequency) {
		return compare(exposure.Unknown, limit)
	}
	return compareWhole(exposure.StepAValue(in.Power, in.Distance, in.Frequency), limit, in.Power, exposure.StepAHighest(in.Distance, in.Frequency, in.Tissue))
}

// compareWhole gives headroom up to where the power stops rounding to the highest whole mW that passes.
func compareWhole(value, limit float64, power, highest exposure.Milliwatts) Assessment {
	return Assessment{Value: value, Limit: limit, Headroom: exposure.Decibels(float64((highest + 0.5) / power)), Outcome: outcomeOf(value, limit)}
}

// powerStep finishes step b) or c), which compare a whole power with a threshold.
func powerStep(m *Method, formula func(exposure.Millimetres, exposure.MHz, exposure.Tissue, exposure.Base) exposure.Milliwatts) *Method {
	threshold := func(in Inputs, base exposure.Base) float64 {
		return float64(formula(in.Distance, in.Frequency, in.Tissue, base))
	}
	m.Outcome, m.Unit = filing.Threshold, "mW"
	m.Thresholds = func(in Inputs) []float64 {
		return []float64{threshold(in, exposure.RoundedBase), threshold(in, exposure.UnroundedBase)}
	}
	m.Assess = func(in Inputs) Assessment {
		limit := threshold(in, exposure.RoundedBase)
		return compareWhole(float64(exposure.RoundPower(in.Power)), limit, in.Power, exposure.Milliwatts(exposure.Truncate(limit, 0)))
	}
	m.Unrounded = func(in Inputs) (value, limit float64) {
		return float64(in.Power), threshold(in, exposure.UnroundedBase)
	}
	m.Working = func(in Inputs, a Assessment) string {
		if digits.Brief(a.Value) == digits.Brief(in.Power) {
			return "power " + digits.MW(a.Value)
		}
		return "power " + digits.MW(in.Power) + ", rounded to " + digits.MW(a.Value)
	}
	return m
}

func stepB() *Method {
	m := powerStep(d01Step(exposure.StepB, "b", "100 MHz to 6 GHz beyond 50 mm, and from 20 cm only within the MPE limit"), exposure.StepBThreshold)
	// The clause names no upper distance, but from 20 cm a device is mobile, and no SAR exclusion can excuse its power density.
	inStep := m.Covers
	m.Covers = func(in Inputs) bool {
		return inStep(in) && !(in.Distance >= exposure.MobileDistance && assessFarField(in, exposure.MPELimit).Outcome == Fails)
	}
	m.Instead = append(slices.Clip(d01Steps), "mpe")
	// The distance term does not grow for an extremity, so the table is not scaled.
	m.Tabulated = tabulated(exposure.AppendixAFrequencies, m.Thresholds, func(in Inputs) float64 { return exposure.Round(m.Thresholds(in)[0], 0) })
	return m
}

func stepC() *Method {
	m := powerStep(d01Step(exposure.StepC, "c", "frequencies below 100 MHz at under 200 mm"), exposure.StepCThreshold)
	atOwnFrequency := m.Thresholds
	m.Thresholds = func(in Inputs) []float64 {
		accepted := atOwnFrequency(in)
		// Read literally, c) 2) gives the threshold of 100 MHz at every lower frequency.
		if exposure.RoundDistance(in.Distance) <= exposure.StepAReach {
			accepted = append(accepted, float64(exposure.StepCThreshold(in.Distance, exposure.StepALowest, in.Tissue, exposure.UnroundedBase)))
		}
		return accepted
	}
	return m
}
