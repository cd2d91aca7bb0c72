package audit

import (
	"math"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

var farFieldSlips = slipsBy(func(r ranks) int { return r.farField })

var densityFormula = formula{
	value: func(w *working) float64 {
		density := float64(exposure.PowerDensity(exposure.Milliwatts(w.power*w.gain), exposure.Millimetres(w.distance))) * w.scale
		if w.unsquared {
			return density * w.distance / 10
		}
		return density
	},
	text: func(w *working) string {
		radius := "(" + Brief(w.distance/10) + " cm)²"
		if w.unsquared {
			radius = Brief(w.distance/10) + " cm"
		}
		return digits.MW(w.power) + " × " + Brief(w.gain) + " / (4π × " + radius + ")" + w.scaleText()
	},
	slips: farFieldSlips,
}

// safeDistanceFormula takes the limit as the working's term.
var safeDistanceFormula = formula{
	value: func(w *working) float64 {
		return float64(exposure.ComplianceDistance(exposure.Milliwatts(w.power*w.gain), exposure.Density(w.term))) * w.scale
	},
	text: func(w *working) string {
		return "√(" + digits.MW(w.power) + " × " + Brief(w.gain) + " / (4π × " + Brief(w.term) + " mW/cm²))" + w.scaleText()
	},
	slips: farFieldSlips,
}

// groundReflection is the factor of OET Bulletin 65 for a field that the ground raises, which is on the safe side.
const groundReflection = 2.56

// reviewDensity explains a power density or a compliance distance that does not follow from its inputs.
func (e *evaluation) reviewDensity() {
	if !e.Method.FarField() || !Known(e.Power) {
		return
	}
	if density := e.first[filing.Density]; density != nil && Known(e.Distance) {
		e.reviewFarField(density, &densityFormula, 1)
	}
	if safe, limit := e.first[filing.SafeDistance], e.labsDensityLimit(); safe != nil && Known(limit) {
		// A lab may round a safe distance up as far as it likes, typically to 20 cm.
		if safe.Marks&filing.Worked != 0 || safe.Decimals > 0 && safe.Millimetres() != exposure.MobileDistance ||
			safe.Millimetres() < exposure.ComplianceDistance(e.Radiated(), exposure.Density(limit)) {
			e.reviewFarField(safe, &safeDistanceFormula, limit)
		}
	}
}

// labsDensityLimit is the limit that the lab worked with; if that is wrong, it has been reported.
func (e *evaluation) labsDensityLimit() float64 {
	if limit := e.first[filing.DensityLimit]; limit != nil && limit.Value > 0 {
		return limit.Linear()
	}
	return e.limitAt(e.Frequency)
}

// safeSeparation is the distance that a filing with only a compliance distance promises.
func (e *evaluation) safeSeparation() exposure.Millimetres {
	safe := e.first[filing.SafeDistance]
	due := exposure.ComplianceDistance(e.Radiated(), exposure.Density(min(e.limitAt(e.Frequency), e.limitAt(e.lowestFrequency()))))
	if Known(due) && safe.ShowsAbout(float64(due), 3*method.HarmlessShare) {
		return max(due, safe.Millimetres(), exposure.MobileDistance)
	}
	return max(safe.Millimetres(), exposure.MobileDistance)
}

func (e *evaluation) reviewFarField(figure *filing.Fact, f *formula, term float64) {
	e.search.formula, e.search.starts = f, e.search.starts[:0]
	e.startFarField(working{distance: float64(e.Distance), term: term, roundPower: unrounded, slack: method.HarmlessShare})
	due := f.value(&e.search.starts[0])
	// No rounding is prescribed here, so a last digit may go either way.
	step := figure.Step() * figure.Unit.Scale()
	for i := range e.search.starts {
		w := &e.search.starts[i]
		if value := f.value(w); math.Abs(value-figure.Linear()) < step+value*min(w.slack, 0.01) || figure.Marks&filing.Bound != 0 && value < figure.Linear() {
			return
		}
	}
	if f == &densityFormula && figure.ShowsAbout(due*groundReflection, method.HarmlessShare) {
		return
	}
	expected := inTermsOf(figure, due)
	switch {
	case e.reportSlips(figure, int(figure.Decimals), expected, figure.Linear() < due):
	case !Known(e.EIRP):
		e.report(Finding{Rule: inputMissing, Severity: Warning, Place: figure.Place, Reported: figure.Digits(), Expected: expected,
			Message: "no antenna gain is stated, and 0 dBi gives " + expected + ", not " + figure.String()})
	default:
		e.reportUnexplained(figure, expected, f.text(&e.search.starts[0])+" = "+expected)
	}
}

// startFarField adds the strict working from each form of the power and the gain, and from the EIRP as printed.
func (e *evaluation) startFarField(strict working) {
	p := &e.powers
	gains := []float64{p.gain}
	if e.Power > 0 {
		gains[0] = float64(e.Radiated() / e.Power)
	}
	if gain := e.first[filing.Gain]; gain != nil && p.plane == filing.Conducted {
		strict.slack += slackOf(gain)
		gains = append(gains, p.gain) // a cable loss may be left out, on the safe side
		if numeric := e.numericGain(); numeric != nil {
			gains = append(gains, numeric.Printed()/p.loss, numeric.Printed())
		}
	}
	strict.radiated = p.plane != filing.Conducted
	for _, strict.gain = range gains {
		e.startFrom(strict)
	}
	strict.gain, strict.scale, strict.radiated = 1, 1, true
	for i := range e.entry.Facts {
		if fact := &e.entry.Facts[i]; filing.Powers.Has(fact.Role) && (fact.Plane == filing.EIRP || fact.Role == filing.Used) &&
			(fact.ShowsAbout(float64(e.EIRP/exposure.Milliwatts(p.duty)), sumAllowance) || fact.ShowsAbout(float64(e.EIRP), sumAllowance) || e.followsFromReported(fact, 1)) {
			e.search.addStart(strict, fact, 1)
			e.search.addStart(strict, fact, p.duty)
		}
	}
}
