package audit

import (
	"math"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

var (
	roundingPower = register(Rule{
		ID: "rounding/power", Grading: ifUnderstated, Clause: clauseStepA, RestsOn: onAllInputs,
		Summary:    "The power was not rounded to the nearest mW before the calculation.",
		Example:    "9.55 mW / 5 mm × √2.402 is printed as 2.96; 10 mW gives 3.1.",
		Correction: "Round the power to the nearest mW before calculating.",
	})
	roundingDistance = register(Rule{
		ID: "rounding/distance", Grading: ifUnderstated, Clause: clauseStepA, RestsOn: onAllInputs,
		Summary:    "The distance was not rounded to the nearest mm before the calculation.",
		Example:    "4 mW / 7.4 mm × √5.745 is printed as 1.3; 7 mm gives 1.4.",
		Correction: "Round the distance to the nearest mm before calculating.",
	})
	roundingResult = register(Rule{
		ID: "rounding/result", Grading: always(Note), Clause: clauseStepA, RestsOn: onAllInputs,
		Summary:    "A step a) result is printed with more than one decimal and is not the strict figure.",
		Example:    "2 mW / 5 mm × √2.402 is printed as 0.620; the figure due is 0.6.",
		Correction: "Round the result to one decimal place.",
	})
	roundingDirection = register(Rule{
		ID: "rounding/direction", Grading: ifUnderstated, Clause: clauseStepA, RestsOn: onAllInputs,
		Summary:    "A figure was truncated, or rounded the wrong way.",
		Example:    "6 mW / 5 mm × √2.412 is 1.864, and is printed as 1.8.",
		Correction: "Round to the nearest value, with halves going up.",
	})
)

func init() {
	roundingPower.onSlip(powerUnrounded, ranks{stepA: 20})
	roundingDistance.onSlip(distanceUnrounded, ranks{stepA: 30})
	roundingResult.sharesCheckOf = resultUnexplained
	roundingDirection.onSlip(powerTruncated(true), ranks{stepA: 10})
	roundingDirection.onSlip(resultMisrounded, ranks{stepA: 50})
	roundingDirection.onSlip(powerTruncated(false), ranks{stepA: 190})
}

var powerUnrounded = &slip{
	stage: powerRounding, common: true, graded: true,
	change: func(_ *evaluation, w *working, n int) bool {
		w.roundPower = unrounded
		return n == 0 && w.power != math.Floor(w.power)
	},
	says: func(_ *evaluation, w *working) string {
		return "comes from " + digits.MW(w.power) + ", which must be rounded to " + digits.MW(exposure.Round(w.power, 0)) + " first"
	},
}

// powerTruncated is likely where the lab prints the whole mW that it cut the power down to, and else a last resort.
func powerTruncated(printed bool) *slip {
	return &slip{
		stage: powerRounding, graded: true,
		change: func(e *evaluation, w *working, n int) bool {
			w.roundPower = downwards
			return n == 0 && w.power >= 1 && printed == slices.ContainsFunc(e.entry.Facts, func(f filing.Fact) bool {
				return f.Unit == filing.MW && filing.Powers.Has(f.Role) && f.Value == math.Floor(w.power) && f.Decimals == 0 && e.lesserStage(&f, 1) == nil
			})
		},
		says: func(_ *evaluation, w *working) string {
			return "comes from " + digits.MW(w.power) + " cut down to " + digits.MW(math.Floor(w.power)) + "; it rounds to " + digits.MW(exposure.Round(w.power, 0))
		},
	}
}

var distanceUnrounded = &slip{
	stage: distanceChoice, common: true, graded: true,
	change: func(e *evaluation, w *working, n int) bool {
		w.distance = float64(max(e.Distance, exposure.DistanceFloor))
		return n == 0
	},
	says: func(e *evaluation, w *working) string {
		return "comes from " + digits.MM(w.distance) + ", which must be rounded to " + digits.MM(exposure.RoundDistance(e.Distance)) + " first"
	},
}

var resultMisrounded = &slip{
	stage: lastDigit, common: true, graded: true,
	change: func(_ *evaluation, w *working, n int) bool {
		w.misrounds = true
		return n == 0
	},
	says: func(e *evaluation, w *working) string {
		value := e.search.formula.value(w)
		return "is " + digits.Fixed(value, e.search.decimals+2) + " rounded the wrong way; it rounds to " + digits.Fixed(value, e.search.decimals)
	},
}

// checkResultRounded notes a result left with more decimals than the one prescribed.
func (e *evaluation) checkResultRounded(result *filing.Fact, strict string) {
	if result.Decimals > 1 {
		printed := result.Digits()
		e.report(Finding{Rule: roundingResult, Severity: Note, Place: result.Place, Reported: printed, Expected: strict,
			Message: printed + " is not rounded to one decimal; the figure due is " + strict})
	}
}
