package audit

import (
	"fmt"
	"math"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

var (
	powerConversion = register(Rule{
		ID: "power/conversion", Grading: always(Warning), Clause: ofMethod, RestsOn: onPower,
		Summary:    "A dBm figure and its mW figure disagree beyond their printed digits.",
		Example:    "8.0 dBm is printed beside 2.51 mW; it is 6.31 mW.",
		Correction: "Correct the conversion (mW = 10^(dBm/10)) and the figures that follow from it.",
	})
	powerDBmAsMW = register(Rule{
		ID: "power/dbm-as-mw", Grading: always(Warning), Clause: ofMethod, RestsOn: onAllInputs,
		Summary:    "The dBm figure was put into the formula as if it were mW.",
		Example:    "8 dBm at 5 mm and 2402 MHz is printed as 2.5, which is 8 / 5 × √2.402; 6 mW gives 1.9.",
		Correction: "Convert the power to mW and recalculate.",
	})
	powerRadiated = register(Rule{
		ID: "power/radiated", Grading: ifUnderstated, Clause: ofMethod, RestsOn: onPowerAndGain,
		Summary:    "EIRP or ERP was used where the conducted power, or the greater of the two, is due; or, under RSS-102, the conducted power where the EIRP is greater.",
		Example:    "11 dBm conducted with a −4 dBi antenna is evaluated as 5 mW; the conducted power is 13 mW.",
		Correction: "Recalculate with the conducted power or, under the SAR-based exemption, the greater of it and the ERP; under RSS-102, of it and the EIRP.",
	})
	powerGain = register(Rule{
		ID: "power/gain", Grading: always(Warning), Clause: ofMethod, RestsOn: onPowerAndGain,
		Summary:    "A gain in dBi was used as a factor or left out, ERP was used as EIRP, or an EIRP or ERP does not follow from its terms.",
		Example:    "With 0.5 dBi the power is multiplied by 0.5; the factor is 1.12.",
		Correction: "Recalculate with G = 10^(dBi/10), EIRP = P + G and ERP = EIRP − 2.15 dB.",
	})
	powerFieldStrength = register(Rule{
		ID: "power/field-strength", Grading: ifUnderstated, Clause: "ANSI C63.10 9.5", RestsOn: onPower,
		Summary:    "A power does not follow from the field strength that it is derived from, within 0.1 dB.",
		Example:    "95.2 dBµV/m at 3 m is printed as −9.5 dBm; it is 0.0 dBm.",
		Correction: "Recalculate with EIRP (dBm) = E (dBµV/m) + 20 log d (m) − 104.77.",
	})
	powerDutyCycle = register(Rule{
		ID: "power/duty-cycle", Grading: always(Warning), Clause: ofMethod, RestsOn: onPowerAndDuty,
		Summary:    "A duty cycle was worked out wrongly, or applied twice.",
		Example:    "100 mW at 20% is printed as 4 mW; it is 20 mW.",
		Correction: "Apply the source's own duty cycle once, and recalculate.",
	})
)

func init() {
	powerConversion.onRow(converting, 0, (*evaluation).checkConversions)
	powerDBmAsMW.onSlip(dBmAsMilliwatts, ranks{stepA: 100, farField: 50})
	powerRadiated.onRow(using, 1<<filing.Used|1<<filing.Averaged|1<<filing.Threshold, (*evaluation).checkUsed)
	powerRadiated.onRow(reviewing, 1<<filing.Threshold, (*evaluation).checkCompared)
	powerRadiated.onRow(reviewing, 1<<filing.Gain, (*evaluation).checkGainOfRadiated)
	powerRadiated.onSlip(radiatedForConducted, ranks{stepA: 80})
	powerGain.onRow(radiating, 1<<filing.Gain, (*evaluation).checkGain)
	powerGain.onRow(radiating, 0, (*evaluation).checkRadiatedPowers)
	powerGain.onSlip(decibelsAsFactor, ranks{farField: 20})
	powerGain.onSlip(gainLeftOut, ranks{farField: 30})
	powerGain.onSlip(erpAsEIRP, ranks{farField: 40})
	powerFieldStrength.onRow(radiating, 1<<filing.Measured, (*evaluation).checkDerivedConducted)
	powerDutyCycle.onRow(averaging, 1<<filing.Duty, (*evaluation).checkDuty)
	powerDutyCycle.onSlip(dutyTwice, ranks{stepA: 150, farField: 60})
}

// fieldAllowance is 0.1 dB, by which the constants that labs use differ.
const fieldAllowance = 0.0235

func (e *evaluation) markReported(facts ...*filing.Fact) {
	for _, fact := range facts {
		if fact != nil {
			e.powers.reported = append(e.powers.reported, fact)
		}
	}
}

// followsFromReported reports whether a figure is one already reported, times a factor.
func (e *evaluation) followsFromReported(fact *filing.Fact, factor float64) bool {
	for _, reported := range e.powers.reported {
		if converts(fact, reported.Linear()*factor) || factor == 1 && fact.Agrees(reported) {
			return true
		}
	}
	return false
}

func (e *evaluation) checkConversions() {
	for plane := range min(e.powers.planes, filing.Field) {
		e.checkConversionsOn(plane)
	}
}

func (e *evaluation) checkConversionsOn(plane filing.Plane) {
	p := &e.powers
	for role := filing.Measured; role <= filing.Used; role++ {
		f := p.on[plane].at(role)
		if f.linear == nil {
			continue
		}
		var due float64
		var from string
		switch nominal := p.on[plane].at(filing.Nominal).log; {
		case f.log != nil && converts(f.linear, f.log.Linear()):
			continue
		case f.log != nil && (f.log.Agrees(f.linear) || f.isRounded() && e.lesserStage(f.linear, 1) == nil): // 27.0 dBm as 500 mW
			e.markReported(f.linear)
			continue
		case f.log != nil:
			due, from = f.log.Linear(), f.log.String()
		case role == filing.TuneUpMax && nominal != nil && e.first[filing.Tolerance] != nil:
			due, from = nominal.Linear()*p.tolerance, nominal.String()+" + "+e.first[filing.Tolerance].String()
		default:
			continue
		}
		// A column headed "Max power (mW)" may well be the maximum, beside a measured dBm.
		if !converts(f.linear, due) && !(role <= filing.Nominal && converts(f.linear, p.declared[plane])) && !e.followsFromReported(f.linear, 1) {
			e.blame(f.linear, due, from)
		}
	}
}

// blame reports a power that is not the one due, under the rule that says why.
func (e *evaluation) blame(fact *filing.Fact, due float64, from string) {
	expected := inTermsOf(fact, due)
	switch lesser := e.lesserStage(fact, e.powers.duty); {
	case lesser != nil:
		expected = inTermsOf(fact, max(due, float64(e.Power)))
		e.flag(tuneUpNotApplied, Warning, fact, expected, fmt.Sprintf("%s is the %s power; with its tune-up tolerance it is %s", fact, lesser.Role, expected))
	case e.isDecibelsAsMilliwatts(fact):
		e.flag(powerDBmAsMW, Warning, fact, expected, fmt.Sprintf("%s is the dBm figure; the power is %s", fact, expected))
	default:
		e.flag(powerConversion, Warning, fact, expected, fmt.Sprintf("%s is %s, not %s", from, expected, fact))
	}
	e.markReported(fact)
}

// lesserStage returns the measured or nominal power that a figure is, where the tune-up is higher, or nil.
func (e *evaluation) lesserStage(fact *filing.Fact, factor float64) *filing.Fact {
	p := &e.powers
	for _, plane := range [...]filing.Plane{p.plane, filing.Field} {
		for _, role := range [...]filing.Role{filing.Measured, filing.Nominal} {
			f := p.on[plane].at(role)
			if f.source() != nil && f.source() != fact && f.milliwatts < p.declared[plane]*0.999 && converts(fact, f.milliwatts*factor) {
				return f.source()
			}
		}
	}
	return nil
}

// isDecibelsAsMilliwatts reports whether a mW figure has the digits of one of the entry's dBm figures, and not its value.
func (e *evaluation) isDecibelsAsMilliwatts(fact *filing.Fact) bool {
	if fact.Unit != filing.MW || converts(fact, e.powers.peak) {
		return false
	}
	for _, decibels := range e.decibelFigures() {
		if decibels != 0 && math.Abs(decibels-fact.Value) < min(fact.Step(), 0.1)/2 {
			return true
		}
	}
	return false
}

// decibelFigures are the dBm figures that might be taken for mW, without their signs, or 0.
func (e *evaluation) decibelFigures() (figures [3]float64) {
	s := &e.powers.on[e.powers.plane]
	for i, role := range [...]filing.Role{filing.TuneUpMax, filing.Measured, filing.Nominal} {
		if log := s.at(role).log; log != nil {
			if figures[i] = log.Value; role == filing.Nominal {
				figures[i] += float64(exposure.Decibels(e.powers.tolerance))
			}
			figures[i] = math.Abs(figures[i])
		}
	}
	return figures
}

var dBmAsMilliwatts = &slip{
	stage: powerChoice,
	change: func(e *evaluation, w *working, n int) bool {
		figures := e.decibelFigures()
		if n < len(figures) && figures[n] != 0 {
			w.power = figures[n]
		}
		return n < len(figures)
	},
	says: func(e *evaluation, w *working) string {
		return "comes from " + Brief(w.power) + " dBm taken as mW; the power is " + digits.MW(e.Power)
	},
}
