package method

import (
	"strings"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// ClauseExemptions holds the routes for one source, and the sums for several.
const ClauseExemptions = "47 CFR 1.1307(b)(3)"

// OneMilliwatt is the blanket exemption.
var OneMilliwatt = register(comparing(Method{
	ID: "one-mw", Clause: ClauseExemptions + "(i)(A)", Cited: filing.OneMilliwatt, Family: filing.D04,
	Range: "any frequency and distance", Covers: func(Inputs) bool { return true },
	Operands: 1 << filing.Used, ForImplants: true,
}, availablePower, func(Inputs) exposure.Milliwatts { return exposure.OneMilliwatt }))

// SARBased is the exemption by Pth, which KDB 447498 D04 restates.
var SARBased = register(sarBased())

func sarBased() *Method {
	m := comparing(Method{
		ID: "sar-based", Clause: ClauseExemptions + "(i)(B)", Cited: filing.SARBased, Family: filing.D04,
		Range: "300 MHz to 6 GHz up to 40 cm", Covers: func(in Inputs) bool { return exposure.PthApplies(in.Distance, in.Frequency) },
		Instead: []filing.MethodID{"mpe-based"}, UsualDistance: exposure.DistanceFloor, Operands: radiatedOperands,
	}, greaterOfPowerAnd(erp), func(in Inputs) exposure.Milliwatts { return exposure.Pth(in.Distance, in.Frequency, in.Tissue) })
	m.Tabulated = tabulated(exposure.PthTableFrequencies, m.Thresholds, scaledFromBody(m.Thresholds))
	m.Note = standIns
	return m
}

// standIns says where Pth goes beyond the text of the CFR. Both raise it, so neither can be why a row fails.
func standIns(in Inputs) string {
	var notes []string
	if in.Distance < exposure.DistanceFloor {
		notes = append(notes, "5 mm stands in for "+digits.MM(in.Distance)+", which the CFR's formula does not reach")
	}
	if in.Tissue == exposure.Extremity {
		notes = append(notes, "with D04's extremity factor of 2.5, which is not in the CFR")
	}
	return strings.Join(notes, "; ")
}

// MPEBased is the exemption by ERP.
var MPEBased = register(comparing(Method{
	ID: "mpe-based", Clause: ClauseExemptions + "(i)(C)", Cited: filing.MPEBased, Family: filing.D04,
	Range: "0.3 MHz to 100 GHz from λ/2π outwards", Covers: func(in Inputs) bool { return exposure.ERPThresholdApplies(in.Distance, in.Frequency) },
	Instead: []filing.MethodID{"sar-based"}, Operands: radiatedOperands, RadiatedOnly: true,
}, erp, func(in Inputs) exposure.Milliwatts {
	if !exposure.Known(in.Frequency) {
		return exposure.Milliwatts(exposure.Unknown)
	}
	return exposure.ERPThreshold(in.Distance, in.Frequency)
}))

// erp falls back on the power, which the rule allows for an antenna of unstated, low gain.
func erp(in Inputs) (float64, string) {
	if !exposure.Known(in.EIRP) {
		return availablePower(in)
	}
	return float64(in.EIRP) / exposure.DipoleGain.Ratio(), "ERP"
}
