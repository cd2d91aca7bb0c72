package audit

import (
	"cmp"
	"fmt"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

var limitAllowedGain = register(Rule{
	ID: "limit/allowed-gain", Grading: grading("warning; error if the power density fails at it", Warning, Error), Clause: ofMethod, RestsOn: onAllInputs,
	Summary:    "A stated highest antenna gain is more than the MPE, or the radio service's ERP or EIRP limit, allows.",
	Example:    "14.4 dBi is allowed in band 5 at 24 dBm and 20 cm; the MPE allows 10.4 dBi.",
	Correction: "State the lesser of the gain that the MPE allows and the gain that the ERP or EIRP limit allows.",
})

func init() {
	limitAllowedGain.onRow(concluding, filing.AllowedGains, (*evaluation).checkOwnAllowedGain)
	limitAllowedGain.onFiling((*auditor).checkGainLimits)
}

// gainBounds are the highest gains that an evaluation can have, as factors.
type gainBounds struct {
	// byMPE goes by the time-averaged power and byService by the burst's. Either is Unknown if no such limit is known.
	byMPE, byService float64
	service          *exposure.ServiceLimit
	// in is the evaluation at 0 dBi, at the frequency where the MPE is lowest.
	in Inputs
}

// boundsOnGain takes a cellular band that is only named at the bottom of its uplink.
func (e *evaluation) boundsOnGain() gainBounds {
	p := &e.powers
	b := gainBounds{byMPE: Unknown, byService: Unknown, in: e.Inputs}
	if bands := e.entry.Cellular.List(); !Known(e.Frequency) && len(bands) > 0 {
		b.in.Frequency = slices.MinFunc(bands, func(x, y *exposure.CellularBand) int { return cmp.Compare(x.Uplink.Low, y.Uplink.Low) }).Uplink.Low
	}
	if p.plane != filing.Conducted || !e.Method.FarField() {
		return b
	}
	b.in.EIRP = e.Power / exposure.Milliwatts(p.loss)
	b.byMPE = 1 / e.Method.Assess(b.in).Share()
	// A base station or booster has other limits, and more power than any mobile.
	const strongestMobile = 4000
	isMobile := (e.entry.Cellular != 0 || e.entry.Scope.Radio == exposure.Cellular) && p.peak <= strongestMobile && e.Method.Jurisdiction == method.FCC
	if b.service = exposure.ServiceLimitAt(cmp.Or(e.first.Band().Low, b.in.Frequency)); isMobile && b.service != nil {
		b.byService = float64(b.service.EIRP) * p.loss / p.peak
	}
	return b
}

// exceeds reports whether a gain is above a bound by more than its rounding for print: 9.16995 dBi is fairly printed as 9.17 or 9.2.
func exceeds(gain *filing.Fact, bound float64) bool {
	const roundedConstants = 0.015 // dB, as 33 dBm for 2 W
	low, _ := gain.Range()
	return low > bound*exposure.DB(roundedConstants).Ratio()
}

// settleAllowedGain evaluates a row whose gain is worked back from the limit at the exact gain, if the printed one is that rounded up.
// With no result to show whether the lab averaged the power, the row's duty cycle is applied.
func (e *evaluation) settleAllowedGain() {
	gain := e.first[filing.Gain]
	if !e.isAtAllowedGain() || !Known(e.Distance) || !Known(e.Frequency) {
		return
	}
	p := &e.powers
	if shares := e.onShares(); p.duty == 1 && e.first[filing.Density] == nil && e.first[filing.Averaged] == nil {
		if p.duty = e.statedDuty(); p.duty == 1 && len(shares) == 1 && e.mayBeTimeShared() {
			p.duty = shares[0]
		}
	}
	density := exposure.PowerDensity(exposure.Milliwatts(p.peak*p.duty/p.loss), e.Distance)
	if bound := e.limitAt(e.lowestFrequency()) / float64(density); !exceeds(gain, bound) || e.mayBeTimeShared() {
		p.gain = min(p.gain, bound*(1-1e-9))
	}
}

// isAtAllowedGain reports whether the entry has no other gain than the highest that it allows.
func (e *evaluation) isAtAllowedGain() bool {
	return e.roles&filing.AllowedGains != 0 && e.first[filing.Gain] != nil && e.first[filing.Gain].Place == e.entry.HighestAllowedGain().Place
}

func (e *evaluation) checkOwnAllowedGain() {
	allowed, bounds := e.entry.HighestAllowedGain(), e.boundsOnGain()
	if allowed == nil {
		return
	}
	if f, ok := e.judgeAllowedGain(allowed, bounds); ok {
		e.report(f)
		return
	}
	// The gain that one limit allows may be wrong where the other decides.
	for _, fact := range filing.Only(e.entry.Facts, 1<<filing.GainByMPE) {
		if exceeds(&fact, bounds.byMPE) && !e.mayBeTimeShared() {
			expected := inTermsOf(&fact, bounds.byMPE)
			e.flag(resultArithmetic, Warning, &fact, expected, fmt.Sprintf("the gain that the MPE allows %s is %s, not %s", e.Name(), expected, &fact))
		}
	}
}

// mayBeTimeShared reports whether the entry is of GSM, and is evaluated at the power of its bursts.
func (e *evaluation) mayBeTimeShared() bool {
	return e.powers.duty == 1 && e.first[filing.Averaged] == nil && e.first[filing.Density] == nil && e.entry.Scope.Modes&filing.GSM != 0
}

// judgeAllowedGain reports false for a gain that both limits allow.
func (e *evaluation) judgeAllowedGain(gain *filing.Fact, b gainBounds) (Finding, bool) {
	f := Finding{Rule: limitAllowedGain, Severity: Warning, Place: gain.Place, Reported: gain.String(), Clause: e.Method.Clause}
	name := nameOf(e.Label, e.Frequency)
	overMPE, overService := exceeds(gain, b.byMPE), exceeds(gain, b.byService)
	switch {
	case overMPE && (!e.mayBeTimeShared() || !overService):
		at := Row{Method: e.Method, Inputs: b.in}
		at.EIRP *= exposure.Milliwatts(gain.Linear())
		at.Assessment = e.Method.Assess(at.Inputs)
		f.Severity, f.Expected = at.failureSeverity(), inTermsOf(gain, b.byMPE)
		f.Message = fmt.Sprintf("%s is allowed %s, but the MPE allows %s: %s", name, gain, f.Expected, at.Working())
		if b.byService < b.byMPE {
			f.Expected = inTermsOf(gain, b.byService)
			f.Message += fmt.Sprintf("; the limit of %s in %s allows only %s", b.service.Text, b.service.Clause, f.Expected)
		}
		if e.mayBeTimeShared() {
			f.Rule, f.Severity, f.Message = inputUncertain, Warning, "no duty cycle was found for a band that transmits in time slots; without one, "+f.Message
		}
	case overService:
		f.Expected, f.Clause = inTermsOf(gain, b.byService), b.service.Clause
		f.Message = fmt.Sprintf("%s is allowed %s, but at %s the limit of %s allows %s", name, gain, dBm(e.powers.peak), b.service.Text, f.Expected)
	default:
		return f, false
	}
	return f, true
}

// checkGainLimits holds each highest gain of a sentence or a summary against the rows of its bands.
func (a *auditor) checkGainLimits() {
	for _, limit := range a.GainLimits[:min(len(a.GainLimits), mostCarried)] {
		var worst Finding
		covered := false
		for i := range a.rows[:min(len(a.rows), longestRun)] {
			if row := &a.rows[i]; !row.Method.FarField() || row.Method.Jurisdiction != a.homeJurisdiction() || !isFor(&limit, row) {
				continue
			}
			e := &evaluation{auditor: a}
			e.load(&a.Evaluations[i], int32(i))
			e.Method, e.Frequency, e.Distance = a.rows[i].Method, a.rows[i].Frequency, a.rows[i].Distance
			bounds, own := e.boundsOnGain(), e.entry.HighestAllowedGain()
			covered = covered || Known(bounds.byMPE)
			if own != nil && own.Agrees(&limit.Gain) {
				continue // the row has been checked with it
			}
			if f, ok := e.judgeAllowedGain(&limit.Gain, bounds); ok && f.Severity > worst.Severity {
				worst, worst.Row = f, int32(i)
			}
		}
		switch {
		case worst.Rule != nil:
			worst.Premises = []filing.Premise{quotedPremise(filing.GainInput, &limit.Gain)}
			a.add(worst)
		case !covered && limit.Bands != 0 && len(a.rows) > 0:
			a.add(Finding{Rule: inputUncertain, Severity: Warning, Place: limit.Gain.Place, Row: NoRow, Reported: limit.Gain.String(),
				Message: fmt.Sprintf("the highest gain of %s in band %d was not checked: no evaluation gives that band's conducted power and distance", &limit.Gain, limit.Bands.List()[0].Number)})
		}
	}
}

// isFor reports whether a highest gain is stated for a row. One that names no band is for a row only if it names no other radio.
func isFor(limit *filing.GainLimit, row *Row) bool {
	entry := row.Entry
	switch {
	case limit.Bands != 0 && entry.Cellular != 0:
		return limit.Bands&entry.Cellular != 0 && (limit.Scope.Radio == 0 || (limit.Scope.Modes^entry.Scope.Modes)&filing.GSM == 0)
	case limit.Bands != 0:
		return limit.Bands.Holding(row.Frequency) != 0 && entry.Scope.Radio&^exposure.Cellular == 0
	case limit.Span.Low == limit.Span.High && limit.Span.Low > 0:
		return exposure.Near(float64(row.Frequency), float64(limit.Span.Low), 0.05) && !entry.Scope.Conflicts(filing.Scope{Radio: limit.Scope.Radio})
	case limit.Span.High > 0:
		return limit.Span.Holds(row.Frequency)
	}
	return !entry.Scope.Conflicts(limit.Scope)
}
