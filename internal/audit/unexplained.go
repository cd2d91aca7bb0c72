package audit

import (
	"math"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/filing"
)

var (
	resultDecimalPoint = register(Rule{
		ID: "result/decimal-point", Grading: always(Warning), Clause: ofMethod, RestsOn: onAllInputs,
		Summary:    "The result has the right digits and the wrong power of ten.",
		Example:    "0.063 mW / 5 mm × √2.44 is printed as 0.197; it is 0.0197.",
		Correction: "Correct the position of the decimal point.",
	})
	resultUnexplained = register(Rule{
		ID: "result/unexplained", Grading: always(Warning), Clause: ofMethod, RestsOn: onNoOtherInput,
		Summary:    "The result does not follow from its inputs, and no known slip reproduces it.",
		Example:    "4 mW at 5 mm and 2480 MHz is printed as 0.37; it is 1.3.",
		Correction: "Recalculate, or show how the figure was reached.",
	})
)

func init() {
	resultDecimalPoint.onSlip(pointMisplaced, ranks{stepA: 120, farField: 100})
	resultUnexplained.onRow(reviewing, 1<<filing.Result, (*evaluation).reviewStepA)
	resultUnexplained.onRow(reviewing, 1<<filing.Density|1<<filing.SafeDistance, (*evaluation).reviewDensity)
	resultUnexplained.onRow(concluding, 1<<filing.Ratio, (*evaluation).checkRatio)
}

var pointMisplaced = &slip{
	stage: decimalPoint,
	change: func(e *evaluation, w *working, n int) bool {
		powersOfTen := [...]int{1, -1, 2, -2, 3, -3}
		// Any figure gives a printed zero if it is made small enough.
		// With a last digit that may go either way, one digit is matched by chance.
		isByChance := w.misrounds && e.search.printed < 10*math.Pow10(-e.search.decimals)
		if n >= len(powersOfTen) || e.search.printed == 0 || isByChance {
			return false
		}
		w.scale = math.Pow10(powersOfTen[n])
		return true
	},
	says: func(_ *evaluation, w *working) string {
		if w.scale > 1 {
			return "is " + digits.Exact(w.scale) + " times too high"
		}
		return "is " + digits.Exact(1/w.scale) + " times too low"
	},
}

func (e *evaluation) reportUnexplained(figure *filing.Fact, expected, arithmetic string) {
	says := " does not follow from its inputs: "
	if _, follows := e.slipsAsRead(figure); follows {
		says = " was worked from the inputs as printed; with the reviewer's correction, "
	}
	e.report(Finding{Rule: resultUnexplained, Severity: Warning, Place: figure.Place, Reported: figure.Digits(), Expected: expected,
		Message: figure.String() + says + arithmetic})
}

func (e *evaluation) checkRatio() {
	if !Known(e.Share()) {
		return
	}
	ratio, slack := e.first[filing.Ratio], 0.01
	for _, role := range [...]filing.Role{filing.Result, filing.Density, filing.DensityLimit} {
		if fact := e.first[role]; fact != nil {
			slack += slackOf(fact)
		}
	}
	shares := []float64{e.Share(), e.ReportedShare}
	if threshold := e.first[filing.Threshold]; threshold != nil {
		for i := range e.entry.Facts {
			if power := &e.entry.Facts[i]; filing.Powers.Has(power.Role) {
				shares = append(shares, power.Linear()/threshold.Linear())
			}
		}
	}
	// A ratio in per cent often lacks its sign.
	if !slices.ContainsFunc(shares, func(share float64) bool {
		return ratio.ShowsAbout(share, slack) || ratio.ShowsAbout(100*share, slack)
	}) {
		expected := inTermsOf(ratio, e.Share())
		e.reportUnexplained(ratio, expected, e.ValueText()+" / "+e.LimitText()+" = "+expected)
	}
}
