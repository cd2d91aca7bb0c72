package audit

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// The routes of 47 CFR 1.1307(b)(3)(i).
const (
	OneMilliwatt MethodID = "one-mw"
	SARBased     MethodID = "sar-based"
	MPEBased     MethodID = "mpe-based"
)

// exemption has what the routes share: each compares a power with a threshold, unrounded.
func exemption(id MethodID, letter string, cited filing.Procedure, power func(Inputs) (float64, string), threshold func(Inputs) exposure.Milliwatts) *Method {
	return &Method{
		ID: id, Clause: clauseExemptions + "(i)" + letter, Unit: "mW", cited: cited, failure: "is not exempt",
		thresholds: func(in Inputs) []float64 { return []float64{float64(threshold(in))} },
		assess: func(in Inputs) Assessment {
			value, _ := power(in)
			return compare(value, float64(threshold(in)))
		},
		working: func(in Inputs, a Assessment) string {
			_, what := power(in)
			return what + " " + milliwatts(a.Value)
		},
		review: (*evaluation).checkThresholds,
	}
}

func availablePower(in Inputs) (float64, string) { return float64(in.Power), "power" }

// erp falls back on the power, which the rule allows for an antenna of unstated, low gain.
func erp(in Inputs) (float64, string) {
	if !Known(in.EIRP) {
		return availablePower(in)
	}
	return float64(in.EIRP) / dipole, "ERP"
}

func greaterOfPowerAndERP(in Inputs) (float64, string) {
	if radiated, what := erp(in); radiated > float64(in.Power) {
		return radiated, what
	}
	return availablePower(in)
}

func oneMilliwatt() *Method {
	m := exemption(OneMilliwatt, "(A)", filing.OneMilliwatt, availablePower, func(Inputs) exposure.Milliwatts { return exposure.OneMilliwatt })
	m.Range, m.anywhere = "any frequency and distance", true
	m.covers = func(Inputs) bool { return true }
	return m
}

func sarBased() *Method {
	m := exemption(SARBased, "(B)", filing.SARBased, greaterOfPowerAndERP, func(in Inputs) exposure.Milliwatts {
		return exposure.Pth(in.Distance, in.Frequency, in.Tissue)
	})
	m.Range, m.radiated, m.usualDistance = "300 MHz to 6 GHz up to 40 cm", true, exposure.DistanceFloor
	m.covers = func(in Inputs) bool { return exposure.PthApplies(in.Distance, in.Frequency) }
	m.tableFrequencies, m.instead = exposure.PthTableFrequencies, []MethodID{MPEBased}
	return m
}

func mpeBased() *Method {
	m := exemption(MPEBased, "(C)", filing.MPEBased, erp, func(in Inputs) exposure.Milliwatts {
		if !Known(in.Frequency) {
			return exposure.Milliwatts(Unknown)
		}
		return exposure.ERPThreshold(in.Distance, in.Frequency)
	})
	m.Range, m.radiated, m.instead = "0.3 MHz to 100 GHz from λ/2π outwards", true, []MethodID{SARBased}
	m.covers = func(in Inputs) bool { return exposure.ERPThresholdApplies(in.Distance, in.Frequency) }
	return m
}

func (m *Method) isRoute() bool {
	return m.cited&(filing.OneMilliwatt|filing.SARBased|filing.MPEBased) != 0
}

func (e *evaluation) citesRoutes() bool {
	return (e.auditor.cited|e.entry.Hint)&(filing.D04|filing.SARBased|filing.MPEBased) != 0
}

// isOfOtherRoute reports whether a threshold is that of a second route, printed beside the one taken.
func (e *evaluation) isOfOtherRoute(printed *filing.Fact) bool {
	return e.Method.isRoute() && e.fit(e.Method) > 0 && slices.ContainsFunc(methods, func(m *Method) bool { return m.isRoute() && e.fitTo(m, printed) > 0 })
}
