package audit

import (
	"fmt"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// checkUsed checks the power that the lab put into its formula or comparison.
func (e *evaluation) checkUsed() {
	p := &e.powers
	used := p.conducted(filing.Used).fact()
	if averaged := p.conducted(filing.Averaged).fact(); used == nil && averaged != nil && p.duty == 1 {
		used = averaged
	}
	if used == nil && p.duty == 1 {
		used = e.soleComparable()
	}
	if used == nil || e.Method == nil || e.Method.FarField() || !Known(e.Power) {
		return
	}
	due := float64(e.Power)
	if e.Method.Radiated() {
		due = e.Method.Assess(e.Inputs).Value
	}
	// A whole mW may be a lesser power rounded as well as the power due cut short, or a radiated one.
	lesser := e.lesserStage(used, p.duty)
	roundsLesser := lesser != nil && used.Decimals == 0 && used.Value != exposure.Round(due, 0) && used.Value == exposure.Round(lesser.Linear()*p.duty, 0) &&
		(lesser.Origin != filing.OtherTable || !converts(used, due))
	switch {
	case roundsLesser && !e.followsFromReported(used, 1):
		e.blame(used, due, "")
	case e.Method.Jurisdiction == method.ISED && due > float64(e.Power) && !used.ShowsAbout(due, sumAllowance) && converts(used, float64(e.Power)):
		e.flag(powerRadiated, Warning, used, inTermsOf(used, due),
			fmt.Sprintf("%s is the conducted power; the EIRP is greater, so %s is due", used, inTermsOf(used, due)))
		e.markReported(used)
	case !Known(due), e.followsFromReported(used, 1) && !(due == float64(e.Power) && p.radiatedTop() > 0 && e.isRadiated(used)), converts(used, due), converts(used, p.peak), used.Decimals == 0 && used.Value == exposure.Round(due, 0):
	case e.isRadiated(used):
		e.flag(powerRadiated, warningIf(used.Linear() < due), used, inTermsOf(used, due),
			fmt.Sprintf("%s is a radiated power; the power due is %s", used, inTermsOf(used, due)))
		e.markReported(used)
	case used.Linear() > due && !e.isDecibelsAsMilliwatts(used), p.plane != filing.Conducted && e.isFromRadiated(used),
		used.Role == filing.Averaged && e.lesserStage(used, 1) == nil:
		e.markReported(used)
	case p.duty != 1 && e.lesserStage(used, p.duty) == nil:
		e.flag(powerDutyCycle, Warning, used, inTermsOf(used, due),
			fmt.Sprintf("%s at a duty cycle of %s%% is %s, not %s", digits.MW(p.peak), Brief(100*p.duty), inTermsOf(used, due), used))
		e.markReported(used)
	default:
		e.blame(used, due, "the highest power stated")
	}
}

// soleComparable is the power that a table row must have compared, as its last, and the only one in watts like its threshold.
func (e *evaluation) soleComparable() *filing.Fact {
	threshold := e.first[filing.Threshold]
	if threshold == nil || threshold.Origin != filing.Own || threshold.Unit.Logarithmic() || e.first[filing.Result] != nil || e.entry.Form == filing.InText {
		return nil
	}
	var sole *filing.Fact
	for i := range e.entry.Facts {
		if fact := &e.entry.Facts[i]; filing.Powers.Has(fact.Role) && fact.Origin == filing.Own {
			if sole != nil {
				return nil
			}
			if !fact.Unit.Logarithmic() {
				sole = fact
			}
		}
	}
	return sole
}

// checkGainOfRadiated reports a radiated power that passes only because the antenna loses some of the conducted power.
func (e *evaluation) checkGainOfRadiated() {
	p := &e.powers
	if p.plane == filing.Conducted || p.gain >= 1 || e.Outcome != Passes {
		return
	}
	in := e.Inputs
	if in.Power = e.EIRP / exposure.Milliwatts(p.gain); e.Method.Assess(in).Outcome == Fails {
		gain := e.first[filing.Gain]
		e.flag(powerRadiated, Warning, gain, digits.MW(in.Power),
			fmt.Sprintf("the power evaluated is radiated; with a gain of %s the conducted power is %s, which would not pass", gain, digits.MW(in.Power)))
	}
}

// checkCompared says which lesser power made a failing row look exempt, where the lab does not say which it compared.
func (e *evaluation) checkCompared() {
	p, threshold := &e.powers, e.first[filing.Threshold].Linear()
	if e.Outcome != Fails || e.Method.FarField() || e.first[filing.Used] != nil || e.soleComparable() != nil || admitsFailure(e.entry) || exposure.Within(float64(e.Power), threshold) {
		return
	}
	for _, plane := range [...]filing.Plane{filing.ERP, filing.EIRP} {
		if fact := p.on[plane].at(filing.Measured).fact(); fact != nil && p.plane == filing.Conducted && fact.Linear() <= threshold && !e.Method.RadiatedOnly {
			e.flag(powerRadiated, Warning, fact, inTermsOf(fact, float64(e.Power)),
				fmt.Sprintf("only the %s of %s is under the threshold; the conducted power of %s is due", plane, fact, digits.MW(e.Power)))
			return
		}
	}
}

// isFromRadiated reports whether a figure is the ERP, or the conducted power, that follows from a lone EIRP.
func (e *evaluation) isFromRadiated(fact *filing.Fact) bool {
	eirp := e.peakEIRP() * e.powers.duty
	return fact.ShowsAbout(eirp, fieldAllowance) || fact.ShowsAbout(eirp/dipole, fieldAllowance) || fact.ShowsAbout(eirp/e.powers.gain, fieldAllowance)
}

// comparedPower is the power that the lab held against its threshold, as far as it says.
func (e *evaluation) comparedPower() float64 {
	for _, role := range [...]filing.Role{filing.Used, filing.Averaged} {
		if fact := e.powers.conducted(role).fact(); fact != nil {
			return fact.Linear()
		}
	}
	if e.Method.Radiated() {
		return e.Value
	}
	return float64(e.Power)
}
