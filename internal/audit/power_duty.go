package audit

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// settleDuty applies a duty cycle if the lab does, and once.
func (e *evaluation) settleDuty() {
	p := &e.powers
	averaged, duty := p.on[p.plane].at(filing.Averaged), e.statedDuty()
	// An "average power" that is the maximum times the duty cycle is no measurement.
	if measured := p.on[p.plane].at(filing.Measured); duty < 1 && averaged.fact() == nil && measured.fact() != nil &&
		measured.source().ShowsAbout(p.peak*duty, sumAllowance) {
		*averaged, *measured = *measured, figure{}
	}
	if averaged.fact() == nil {
		averaged = p.conducted(filing.Averaged)
	}
	if eirp := p.on[filing.EIRP].at(filing.Averaged); averaged.fact() == nil && duty == 1 && eirp.fact() != nil && eirp.milliwatts < p.top[filing.EIRP] &&
		!converts(eirp.fact(), p.top[filing.EIRP]) && e.followsPeak(eirp.source()) {
		p.duty = eirp.milliwatts / p.top[filing.EIRP]
		return
	}
	// The stated figure is lower than the peak, and not just the radiated power again. An average of 0.1 W is no 0.2 W cut short.
	const leastAveraging = 1.5
	lowered := func(f *figure) bool {
		return f.fact() != nil && f.milliwatts < p.peak && (!converts(f.fact(), p.peak) || f.fact().Role == filing.Averaged && f.milliwatts*leastAveraging < p.peak && f.fact().Unit == filing.W) && !e.isRadiated(f.fact()) && e.lesserStage(f.fact(), 1) == nil
	}
	switch used := p.conducted(filing.Used); {
	case duty == 1 && lowered(averaged) && e.followsPeak(averaged.source()):
		p.duty = averaged.milliwatts / p.peak // a frame average, whose slots the table does not print
	case duty == 1 || p.peak == averaged.milliwatts:
	case lowered(averaged), averaged.fact() == nil && lowered(used) && used.milliwatts < p.peak*math.Sqrt(duty):
		p.duty = duty
	case averaged.fact() == nil && used.fact() == nil && e.resultShowsDuty(duty),
		e.first[filing.Duty].Marks&filing.Operand != 0 && e.first[filing.Duty].Origin == filing.Own && averaged.fact() == nil:
		p.duty = duty
	}
}

// statedDuty is the duty cycle as a fraction, or 1.
func (e *evaluation) statedDuty() float64 { return min(e.first.Factor(filing.Duty), 1) }

// hasDerivedDuty reports whether the entry's duty cycle has been checked against the times or slots that are printed with it.
func (e *evaluation) hasDerivedDuty() bool {
	duty := cmp.Or(e.first[filing.Duty], e.first[filing.Averaged])
	derivations := e.auditor.Derivations
	return duty != nil && slices.ContainsFunc(derivations[:min(len(derivations), longestRun)], func(d filing.Derivation) bool {
		return d.Printed.Role == filing.Duty && d.Printed.Agrees(duty) && len(d.Operands) == 0 || d.Printed.Place == duty.Place && d.Printed.Role == duty.Role
	})
}

// followsPeak reports whether an averaged figure comes after every other power, as a result of them does.
func (e *evaluation) followsPeak(averaged *filing.Fact) bool {
	for i := range e.entry.Facts {
		if f := &e.entry.Facts[i]; f.Plane == averaged.Plane && f.Role >= filing.Measured && f.Role < filing.Averaged && f.Place.Compare(averaged.Place) > 0 {
			return false
		}
	}
	return true
}

// resultShowsDuty reports whether the lab's result is nearer to what the duty cycle gives than to what the peak does.
func (e *evaluation) resultShowsDuty(duty float64) bool {
	distance, eirp := e.Distance, e.peakEIRP()
	if !Known(eirp) {
		eirp = e.powers.peak
	}
	var printed, atPeak float64
	switch result, density := e.first[filing.Result], e.first[filing.Density]; {
	case result != nil:
		if !Known(distance) {
			distance = exposure.DistanceFloor
		}
		if result.Printed() == exposure.StepAValue(exposure.Milliwatts(e.powers.peak), distance, e.rootFrequency()) {
			return false
		}
		printed, atPeak = result.Value, e.powers.peak/float64(exposure.RoundDistance(distance))*e.rootFrequency().Root()
	case density != nil:
		if !Known(distance) {
			distance = exposure.MobileDistance
		}
		printed, atPeak = density.Linear(), float64(exposure.PowerDensity(exposure.Milliwatts(eirp), distance))
	case e.first[filing.SafeDistance] != nil:
		printed, atPeak = e.labsDensityLimit(), float64(exposure.PowerDensity(exposure.Milliwatts(eirp), e.first[filing.SafeDistance].Millimetres()))
	default:
		return e.first[filing.Duty].Origin == filing.Own && e.entry.Form == filing.InTable
	}
	return printed < atPeak*math.Sqrt(duty)
}

// checkDuty checks the averaged power against the duty cycle.
func (e *evaluation) checkDuty() {
	p, duty := &e.powers, e.first[filing.Duty]
	if duty == nil {
		return
	}
	averaged := p.on[p.plane].at(filing.Averaged)
	fact, due := averaged.source(), p.peak*p.duty
	if fact == nil || p.duty == 1 {
		return
	}
	low, high := duty.Range()
	expected := inTermsOf(fact, due)
	switch {
	case fact.ShowsAbout(p.peak*duty.Linear(), min((high-low)/(high+low), 0.02)+0.01), e.followsFromReported(fact, p.duty):
	case e.lesserStage(fact, p.duty) != nil:
		e.blame(fact, due, "")
	case converts(fact, due*p.duty):
		e.flag(powerDutyCycle, Warning, fact, expected, fmt.Sprintf("%s has the duty cycle of %s applied twice; once gives %s", fact, duty, expected))
	default:
		e.flag(powerDutyCycle, Warning, fact, expected, fmt.Sprintf("%s at a duty cycle of %s is %s, not %s", digits.MW(p.peak), duty, expected, fact))
	}
	e.markReported(averaged.log, averaged.linear)
}

var dutyTwice = &slip{
	stage: powerChoice,
	change: func(e *evaluation, w *working, n int) bool {
		w.power *= e.statedDuty()
		return n == 0
	},
	says: func(e *evaluation, _ *working) string {
		return "has the duty cycle applied to a power that is already averaged, " + digits.MW(e.Power)
	},
}
