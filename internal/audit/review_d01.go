package audit

import (
	"math"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

var stepAFormula = formula{
	value: func(w *working) float64 {
		if w.rootOfAll {
			return math.Sqrt(w.roundedPower()/w.distance) * w.term * w.scale
		}
		return w.roundedPower() / w.distance * w.term * w.scale
	},
	text: func(w *working) string {
		text := digits.MW(w.roundedPower()) + " / " + digits.MM(w.distance)
		if w.rootOfAll {
			text = "√(" + text + ")"
		}
		return text + " × " + digits.Exact(exposure.Round(w.term, 4)) + w.scaleText()
	},
	slips: slipsBy(func(r ranks) int { return r.stepA }),
}

// reviewStepA explains a step a) result that is not the strict one.
func (e *evaluation) reviewStepA() {
	result := e.first[filing.Result]
	if !e.Method.Numeric() || !Known(e.Power) || !Known(e.Distance) || !Known(e.Frequency) && e.first[filing.Root] == nil {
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
	expected := digits.Fixed(strict, 1)
	e.checkResultRounded(result, expected)
	decimals, understates := max(int(result.Decimals), 1), exposure.Round(result.Printed(), 1) < strict
	// A wrong root that the lab printed is a better explanation than a commoner slip that fits by chance.
	if root := e.first[filing.Root]; root != nil && !root.Shows(frequency.Root()) {
		e.search.root = root
		explained := e.reportSlips(result, decimals, expected, understates)
		if e.search.root = nil; explained {
			return
		}
	}
	if !e.reportSlips(result, decimals, expected, understates) {
		inputs := e.Inputs
		inputs.Frequency = frequency
		e.reportUnexplained(result, expected, e.Method.Working(inputs, Assessment{Value: strict}))
	}
}

// rootFrequency is the frequency, or that whose root the lab printed, or 1 GHz.
func (e *evaluation) rootFrequency() exposure.MHz {
	if Known(e.Frequency) {
		return e.Frequency
	}
	root := e.first.Factor(filing.Root)
	return exposure.MHz(1000 * root * root)
}
