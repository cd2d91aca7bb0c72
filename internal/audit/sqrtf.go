package audit

import (
	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

var (
	sqrtOmitted = register(Rule{
		ID: "sqrt-f/omitted", Grading: always(Warning), Clause: clauseStepA, RestsOn: onAllInputs,
		Summary:    "The frequency was used in place of its root, or not at all.",
		Example:    "7 mW at 5 mm and 2440 MHz is printed as 1.4, which is 7 / 5; it is 2.2.",
		Correction: "Multiply by the square root of the frequency in GHz.",
	})
	sqrtUnit = register(Rule{
		ID: "sqrt-f/unit", Grading: always(Warning), Clause: clauseStepA, RestsOn: onAllInputs,
		Summary:    "The root was taken of the frequency in MHz.",
		Example:    "1 mW at 5 mm and 5200 MHz is printed as 14.4, which is 1 / 5 × √5200; it is 0.5.",
		Correction: "Take the root of the frequency in GHz.",
	})
	sqrtInverted = register(Rule{
		ID: "sqrt-f/inverted", Grading: always(Warning), Clause: clauseStepA, RestsOn: onAllInputs,
		Summary:    "The figure was divided by the root, the frequency was squared, or the root was taken over the whole product.",
		Example:    "4 mW at 5 mm and 2402 MHz is printed as 0.5, which is 4 / 5 / √2.402; it is 1.2.",
		Correction: "Recalculate as (power / distance) × √f.",
	})
	sqrtImprecise = register(Rule{
		ID: "sqrt-f/imprecise", Grading: ifUnderstated, Clause: clauseStepA, RestsOn: onAllInputs,
		Summary:    "The root was cut short, enough to move the printed digits.",
		Example:    "5 mW at 5 mm and 2402 MHz is printed as 1.500, which takes 1.5 for √2.402 = 1.5498.",
		Correction: "Carry the root at full precision, and round only the result.",
	})
	sqrtOtherFrequency = register(Rule{
		ID: "sqrt-f/other-frequency", Grading: always(Warning), Clause: clauseStepA, RestsOn: onAllInputs,
		Summary:    "The root is that of another channel, typically copied down the column.",
		Example:    "The 2480 MHz row repeats the 0.779 of the 2402 MHz row.",
		Correction: "Recalculate each row with its own frequency.",
	})
)

func init() {
	sqrtOmitted.onSlip(rootOmitted, ranks{stepA: 90})
	sqrtUnit.onSlip(rootOfMegahertz, ranks{stepA: 130})
	sqrtInverted.onSlip(rootInverted, ranks{stepA: 140})
	sqrtImprecise.onSlip(rootCutShort(true), ranks{stepA: 40})
	sqrtImprecise.onSlip(rootCutShort(false), ranks{stepA: 180})
	sqrtOtherFrequency.onSlip(rootOfOtherChannel, ranks{stepA: 170})
}

// termSlip makes a slip of some other terms in the place of √f, each with how to say it.
func termSlip(terms ...func(ghz float64, w *working)) *slip {
	return &slip{
		stage: frequencyTerm,
		change: func(e *evaluation, w *working, n int) bool {
			if n >= len(terms) || !Known(e.Frequency) {
				return false
			}
			terms[n](e.Frequency.GHz(), w)
			return true
		},
		says: func(e *evaluation, w *working) string {
			return w.termText + "; the term due is " + digits.Root(e.Frequency) + " = " + digits.Fixed(e.Frequency.Root(), 4)
		},
	}
}

var rootOmitted = termSlip(
	func(ghz float64, w *working) { w.term, w.termText = ghz, "takes the frequency and not its root" },
	func(_ float64, w *working) { w.term, w.termText = 1, "has no frequency term" },
)

var rootOfMegahertz = termSlip(
	func(ghz float64, w *working) {
		w.term, w.termText = exposure.MHz(ghz*1e6).Root(), "takes the root of the frequency in MHz"
	},
)

var rootInverted = termSlip(
	func(_ float64, w *working) { w.term, w.termText = 1/w.term, "is divided by the root" },
	func(ghz float64, w *working) { w.term, w.termText = ghz*ghz, "takes the square of the frequency" },
	func(_ float64, w *working) { w.rootOfAll, w.termText = true, "takes the root of the whole product" },
)

// rootCutShort is likely where the lab prints the root that it used, and else a last resort.
func rootCutShort(printed bool) *slip {
	return &slip{
		stage: frequencyTerm, graded: true,
		// A root that is rightly rounded to two decimals, as √2.402 is to 1.55, understates nothing.
		lowers: func(e *evaluation, w *working) bool {
			return w.term < min(e.Frequency.Root(), exposure.Round(e.Frequency.Root(), 2))
		},
		change: func(e *evaluation, w *working, n int) bool {
			decimals, root := [...]int{2, 1, 3}, e.first[filing.Root]
			switch {
			case n >= 2*len(decimals) || !Known(e.Frequency) || printed && (root == nil || n > 0 || !root.Shows(w.term)):
				return false
			case printed:
				w.term = root.Printed()
			case n%2 == 0:
				w.term = exposure.Round(w.term, decimals[n/2])
			default:
				w.term = exposure.Truncate(w.term, decimals[n/2])
			}
			return true
		},
		says: func(e *evaluation, w *working) string {
			return "takes " + digits.Exact(w.term) + " for " + digits.Root(e.Frequency) + " = " + digits.Fixed(e.Frequency.Root(), 4)
		},
	}
}

var rootOfOtherChannel = &slip{
	stage: frequencyTerm,
	change: func(e *evaluation, w *working, n int) bool {
		listed := e.auditor.frequencies
		switch root := e.first[filing.Root]; {
		case !Known(e.Frequency) || n > len(listed):
			return false
		case n > 0:
			w.term, w.frequency = listed[n-1].Root(), float64(listed[n-1])
		case root != nil && !root.Shows(w.term):
			w.term, w.frequency = root.Value, exposure.Round(1000*root.Value*root.Value, 0)
		}
		return true
	},
	says: func(e *evaluation, w *working) string {
		return "takes the root of " + digits.MHz(exposure.MHz(w.frequency)) + "; this evaluation is at " + digits.MHz(e.Frequency)
	},
}
