package audit

import (
	"math"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// The steps of KDB 447498 D01 4.3.1.
const (
	StepA MethodID = "d01-a"
	StepB MethodID = "d01-b"
	StepC MethodID = "d01-c"
)

// d01Step has what the three steps share.
func d01Step(id MethodID, step exposure.Step, letter string) *Method {
	return &Method{
		ID: id, Clause: clauseD01 + " " + letter, cited: filing.D01, failure: "is not excluded",
		usualDistance: exposure.DistanceFloor, instead: []MethodID{StepA, StepB, StepC},
		covers: func(in Inputs) bool { return exposure.StepFor(in.Frequency, in.Distance) == step },
		review: (*evaluation).checkThresholds,
	}
}

func stepA() *Method {
	m := d01Step(StepA, exposure.StepA, "a)")
	m.Range, m.tableFrequencies = "100 MHz to 6 GHz up to 50 mm", exposure.AppendixAFrequencies
	m.assess, m.review = assessStepA, (*evaluation).reviewStepA
	m.working = func(in Inputs, a Assessment) string {
		return milliwatts(exposure.RoundPower(in.Power)) + " / " + millimetres(exposure.RoundDistance(in.Distance)) +
			" × " + rootOf(in.Frequency) + " = " + fixed(a.Value, 1)
	}
	m.thresholds = func(in Inputs) []float64 {
		return []float64{float64(exposure.StepAThreshold(in.Distance, in.Frequency, in.Tissue))}
	}
	return m
}

func assessStepA(in Inputs) Assessment {
	limit := in.Tissue.NumericLimit()
	if !Known(in.Power) || !Known(in.Distance) || !Known(in.Frequency) {
		return compare(Unknown, limit)
	}
	a := compare(exposure.StepAValue(in.Power, in.Distance, in.Frequency), limit)
	a.Headroom = wholeHeadroom(exposure.StepAHighest(in.Distance, in.Frequency, in.Tissue), in.Power)
	return a
}

// wholeHeadroom reaches to where the power stops rounding to the highest whole mW that passes.
func wholeHeadroom(highest, power exposure.Milliwatts) exposure.DB {
	return exposure.Decibels(float64((highest + 0.5) / power))
}

var stepAFormula = formula{
	value: func(w *working) float64 {
		if w.rootOfAll {
			return math.Sqrt(w.roundedPower()/w.distance) * w.term * w.scale
		}
		return w.roundedPower() / w.distance * w.term * w.scale
	},
	text: func(w *working) string {
		text := milliwatts(w.roundedPower()) + " / " + millimetres(w.distance)
		if w.rootOfAll {
			text = "√(" + text + ")"
		}
		return text + " × " + exact(exposure.Round(w.term, 4)) + w.scaleText()
	},
	combinations: combine(powerTruncated(true), powerUnrounded, distanceUnrounded, rootCutShort(true), resultMisrounded, floorSkipped, tuneUpSkipped, radiatedForConducted,
		rootOmitted, dBmAsMilliwatts, distanceMisread, pointMisplaced, rootOfMegahertz, rootInverted, dutyTwice, oneChain,
		rootOfOtherChannel, rootCutShort(false), powerTruncated(false)),
}

func (e *evaluation) reviewStepA() {
	e.checkNumericLimit()
	e.checkThresholds()
	result := e.first[filing.Result]
	if result == nil || !Known(e.Power) || !Known(e.Distance) || !Known(e.Frequency) && e.first[filing.Root] == nil {
		return
	}
	// With no frequency, the root that the lab printed still shows whether it rounded.
	frequency, strict := e.rootFrequency(), e.Value
	if !Known(strict) {
		strict = exposure.StepAValue(e.Power, e.Distance, frequency)
	}
	if result.Printed() == strict || result.Marks&filing.Bound != 0 && strict <= result.Printed() {
		return
	}
	e.search.formula, e.search.starts = &stepAFormula, e.search.starts[:0]
	start := working{distance: float64(exposure.RoundDistance(e.Distance)), term: frequency.Root(), gain: 1}
	e.startFrom(start)
	// Where only a band is stated, the lab may have worked from anywhere in it.
	if lowest := e.lowestFrequency(); lowest < frequency {
		for _, f := range [...]exposure.MHz{lowest, (lowest + frequency) / 2} {
			start.term, start.slack = f.Root(), frequency.Root()/lowest.Root()-1
			e.startFrom(start)
		}
	}
	expected := fixed(strict, 1)
	e.checkResultRounded(result, expected)
	if !e.reportSlips(result, max(int(result.Decimals), 1), expected, exposure.Round(result.Printed(), 1) < strict) {
		inputs := e.Inputs
		inputs.Frequency = frequency
		e.reportUnexplained(result, expected, e.Method.working(inputs, Assessment{Value: strict}))
	}
}

// powerStep finishes step b) or c), which compare a whole power with a threshold.
func powerStep(m *Method, threshold func(exposure.Millimetres, exposure.MHz, exposure.Tissue, exposure.Base) exposure.Milliwatts) *Method {
	m.Unit = "mW"
	m.thresholds = func(in Inputs) []float64 {
		accepted := []float64{
			float64(threshold(in.Distance, in.Frequency, in.Tissue, exposure.RoundedBase)),
			float64(threshold(in.Distance, in.Frequency, in.Tissue, exposure.UnroundedBase)),
		}
		// Read literally, c) 2) gives the threshold of 100 MHz at every lower frequency.
		if m.ID == StepC && exposure.RoundDistance(in.Distance) <= exposure.StepAReach {
			accepted = append(accepted, float64(threshold(in.Distance, exposure.StepALowest, in.Tissue, exposure.UnroundedBase)))
		}
		return accepted
	}
	m.assess = func(in Inputs) Assessment {
		limit := threshold(in.Distance, in.Frequency, in.Tissue, exposure.RoundedBase)
		a := compare(float64(exposure.RoundPower(in.Power)), float64(limit))
		a.Headroom = wholeHeadroom(exposure.Milliwatts(exposure.Truncate(float64(limit), 0)), in.Power)
		return a
	}
	m.working = func(in Inputs, a Assessment) string {
		if Brief(a.Value) == Brief(in.Power) {
			return "power " + milliwatts(a.Value)
		}
		return "power " + milliwatts(in.Power) + ", rounded to " + milliwatts(a.Value)
	}
	return m
}

func stepB() *Method {
	m := powerStep(d01Step(StepB, exposure.StepB, "b)"), exposure.StepBThreshold)
	m.Range, m.tableFrequencies = "100 MHz to 6 GHz beyond 50 mm", exposure.AppendixAFrequencies
	return m
}

func stepC() *Method {
	m := powerStep(d01Step(StepC, exposure.StepC, "c)"), exposure.StepCThreshold)
	m.Range = "frequencies below 100 MHz at under 200 mm"
	return m
}

// rootFrequency is the frequency, or that whose root the lab printed, or 1 GHz.
func (e *evaluation) rootFrequency() exposure.MHz {
	if Known(e.Frequency) {
		return e.Frequency
	}
	root := e.factor(filing.Root)
	return exposure.MHz(1000 * root * root)
}
