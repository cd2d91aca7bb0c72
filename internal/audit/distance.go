package audit

import (
	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

var (
	distanceFloor = register(Rule{
		ID: "distance/floor", Grading: always(Note), Clause: clauseStepA, RestsOn: onAllInputs,
		Summary:    "A distance under 5 mm was not raised to 5 mm.",
		Example:    "2 mW at 2 mm and 2480 MHz is printed as 1.6; at 5 mm it is 0.6.",
		Correction: "Use 5 mm where the separation is less.",
	})
	distanceUnit = register(Rule{
		ID: "distance/unit", Grading: always(Warning), Clause: ofMethod, RestsOn: onAllInputs,
		Summary:    "The distance went into the formula in the wrong unit: cm for mm, mm for cm, or cm for cm² (a radius not squared).",
		Example:    "4 mW at 0.5 cm and 2480 MHz is printed as 12.6, which is 4 / 0.5 × √2.48; it is 1.3.",
		Correction: "Recalculate with the distance as the formula takes it.",
	})
)

func init() {
	distanceFloor.onSlip(floorSkipped, ranks{stepA: 60})
	distanceUnit.onSlip(radiusUnsquared, ranks{farField: 80})
	distanceUnit.onSlip(distanceMisread, ranks{stepA: 110, farField: 90})
}

var floorSkipped = &slip{
	stage: distanceChoice, common: true, harmless: true,
	change: func(e *evaluation, w *working, n int) bool {
		w.distance = float64(e.Distance)
		return n == 0 && e.Distance > 0 && e.Distance < exposure.DistanceFloor
	},
	says: func(_ *evaluation, w *working) string {
		return "comes from " + digits.MM(w.distance) + ", which counts as 5 mm"
	},
}

// distanceMisread is told from a misplaced decimal point by the unit in which the filing gives the distance.
var distanceMisread = &slip{
	stage: distanceChoice,
	change: func(e *evaluation, w *working, n int) bool {
		stated, formulaUnit := e.first[filing.Distance], filing.MM
		if e.Method.FarField() {
			formulaUnit = filing.CM
		}
		if n > 0 || stated == nil || stated.Unit == formulaUnit || stated.Value <= 0 {
			return false
		}
		w.distance = stated.Value * formulaUnit.Scale()
		return true
	},
	says: func(e *evaluation, _ *working) string {
		return "takes the figure of " + e.first[filing.Distance].String() + " without converting its unit"
	},
}

var radiusUnsquared = &slip{
	stage: distanceChoice,
	change: func(_ *evaluation, w *working, n int) bool {
		w.unsquared = true
		return n == 0
	},
	says: func(*evaluation, *working) string { return "is divided by the distance and not by its square" },
}
