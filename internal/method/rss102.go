package method

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// RSS102SAR is ISED's exemption from SAR evaluation.
var RSS102SAR = register(rss102SAR())

func rss102SAR() *Method {
	m := comparing(Method{
		ID: "rss-102-sar", Jurisdiction: ISED, Clause: "RSS-102 Issue 5 2.5.1, Issue 6 6.3", Cited: filing.RSS102, Family: filing.RSS102,
		Range: "frequencies to 30 GHz up to 20 cm", ForImplants: true,
		Covers: func(in Inputs) bool {
			return in.Frequency <= exposure.RSS102LocalHighest && in.Distance <= exposure.MobileDistance
		},
		Instead: []filing.MethodID{"rss-102-eirp"}, UsualDistance: exposure.DistanceFloor, Operands: radiatedOperands,
		Thresholds: func(in Inputs) []float64 {
			// Between two columns, a lab may interpolate or take the nearer distance's.
			nearer := in
			nearer.Distance = columnBelow(in.Distance)
			return []float64{float64(exemptionLimit(in)), float64(exemptionLimit(nearer))}
		},
		Note: tableUsed, Unverified: unverifiedInTable,
	}, greaterOfPowerAnd(eirp), limitThatDecides)
	m.Tabulated = tabulated(exposure.RSS102Rows, m.Thresholds, func(in Inputs) float64 { return float64(exemptionLimit(in)) })
	return m
}

func eirp(in Inputs) (float64, string) {
	if !exposure.Known(in.EIRP) {
		return availablePower(in)
	}
	return float64(in.EIRP), "EIRP"
}

func exemptionLimit(in Inputs) exposure.Milliwatts {
	if in.Implant || in.Frequency > exposure.SARHighest {
		return exposure.OneMilliwatt
	}
	return exposure.RSS102Exemption(in.Distance, in.Frequency, in.Issue) * exposure.Milliwatts(exposure.RSS102Factor(in.Tissue, in.Population))
}

// atBandRow moves a frequency in the 2.4 GHz band to the table's 2450 MHz row, which labs take for all of it.
func atBandRow(in Inputs) Inputs {
	if in.Frequency >= 2400 && in.Frequency <= 2483.5 {
		in.Frequency = 2450
	}
	return in
}

// limitThatDecides is the interpolated limit, unless only the 2450 MHz row lets the power pass.
func limitThatDecides(in Inputs) exposure.Milliwatts {
	power, interpolated, ofRow := max(in.Power, in.Radiated()), exemptionLimit(in), exemptionLimit(atBandRow(in))
	if power > interpolated && power <= ofRow {
		return ofRow
	}
	return interpolated
}

func tableUsed(in Inputs) string {
	switch {
	case in.Implant:
		return ""
	case in.Frequency > exposure.SARHighest:
		return "above 6 GHz, by Notice 2021-DRS0005"
	case in.Issue == exposure.Issue5:
		return "Issue 5 Table 1"
	case in.Issue == exposure.Issue6:
		return "Issue 6 Table 11"
	}
	return "the higher of Issues 5 and 6, as neither is named"
}

func unverifiedInTable(in Inputs) string {
	switch {
	case in.Implant:
		return "the limit for an implant"
	case in.Frequency > exposure.SARHighest:
		return ""
	case !exposure.RSS102Verified(in.Distance, atBandRow(in).Frequency, in.Issue):
		return "this part of the table"
	case exposure.RSS102Factor(in.Tissue, in.Population) != 1:
		return "the factor for a limb or controlled use"
	}
	return ""
}

// RSS102EIRP is ISED's exemption beyond 20 cm. Labs apply it at 20 cm itself too, which is accepted.
var RSS102EIRP = register(comparing(Method{
	ID: "rss-102-eirp", Jurisdiction: ISED, Clause: "RSS-102 Issue 5 2.5.2, Issue 6 6.6", Cited: filing.RSS102, Family: filing.RSS102,
	Range: "frequencies to 300 GHz from 20 cm",
	Covers: func(in Inputs) bool {
		return in.Frequency <= exposure.RSS102Highest && in.Distance >= exposure.MobileDistance
	},
	Instead: []filing.MethodID{"rss-102-sar"}, Operands: radiatedOperands &^ (1 << filing.Distance), RadiatedOnly: true,
	Unverified: func(in Inputs) string {
		if in.Issue == exposure.Issue6 {
			return "that Issue 6 keeps the limit of Issue 5"
		}
		return ""
	},
}, eirp, func(in Inputs) exposure.Milliwatts { return exposure.RSS102EIRP(in.Frequency) }))

// RSS102Density is the far-field evaluation against ISED's reference levels.
var RSS102Density = register(farField(Method{
	ID: "rss-102-density", Jurisdiction: ISED, Clause: "RSS-102 Issue 5 section 4, Issue 6 5.3.2", Cited: filing.RSS102, Family: filing.RSS102,
	Failure: "exceeds the RSS-102 limit", Range: "10 MHz to 300 GHz from 20 cm, or nearer above 6 GHz",
	Covers: func(in Inputs) bool {
		return exposure.Known(exposure.RSS102DensityLimit(in.Frequency, in.Population)) && exposure.FarFieldApplies(in.Distance, in.Frequency)
	},
	Instead: []filing.MethodID{"rss-102-sar", "rss-102-eirp"},
	Unverified: func(in Inputs) string {
		if in.Population == exposure.Occupational {
			return "that RSS-102 repeats the controlled limit of Safety Code 6"
		}
		return ""
	},
}, exposure.RSS102DensityLimit))
