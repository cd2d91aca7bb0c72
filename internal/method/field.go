package method

import (
	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// ClauseChargers asks a wireless charger's fields to stay under half of the limits.
const ClauseChargers = "KDB 680106 D01"

// MPEField holds a measured E or H field against 47 CFR 1.1310.
var MPEField = register(&Method{
	ID: "mpe-field", Clause: "47 CFR 1.1310 and " + ClauseChargers, Cited: filing.MPE, Family: filing.MPE, Failure: "exceeds the field-strength limit",
	Range: "field strengths up to 300 MHz", Covers: func(in Inputs) bool { return in.Field != nil && in.Frequency <= exposure.FieldHighest },
	Operands: 1<<filing.FieldReading | 1<<filing.Frequency, Outcome: filing.FieldReading,
	Assess: assessField, Working: fieldWorking,
	Unverified: func(in Inputs) string {
		if in.Frequency < exposure.ChargerBandLowest {
			return "the limit below 100 kHz"
		}
		return ""
	},
})

func assessField(in Inputs) Assessment {
	if in.Field == nil {
		return compare(exposure.Unknown, exposure.Unknown)
	}
	a := compare(in.Field.Linear(), exposure.FieldLimit(in.Field.FieldKind(), in.Frequency, in.Population))
	a.Headroom *= 2 // the power goes with the square of the field
	return a
}

func fieldWorking(in Inputs, a Assessment) string {
	if in.Field.Unit == filing.Microtesla {
		return "measured " + in.Field.String() + " = " + digits.Brief(a.Value) + " A/m"
	}
	return "measured " + in.Field.String()
}
