package method

import (
	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// MPE is the far-field evaluation against 47 CFR 1.1310.
var MPE = register(farField(Method{
	ID: "mpe", Clause: "47 CFR 1.1310", Cited: filing.MPE, Family: filing.MPE, Failure: "exceeds the MPE limit",
	Range: "20 cm and more, or any distance above 6 GHz", Covers: func(in Inputs) bool { return exposure.MPEApplies(in.Distance, in.Frequency) },
	Instead: d01Steps,
}, exposure.MPELimit))

// farField completes a method that holds EIRP/4πR² against a limit.
func farField(m Method, limit func(exposure.MHz, exposure.Population) exposure.Density) *Method {
	m.Operands, m.Outcome, m.Unit, m.UsualDistance = radiatedOperands, filing.Density, "mW/cm²", exposure.MobileDistance
	m.Assess = func(in Inputs) Assessment {
		return compare(float64(exposure.PowerDensity(in.Radiated(), in.Distance)), float64(limit(in.Frequency, in.Population)))
	}
	m.Working = func(in Inputs, a Assessment) string {
		return digits.MW(in.Radiated()) + " EIRP / (4π × (" + digits.Brief(in.Distance.Centimetres()) + " cm)²) = " + digits.Brief(a.Value) + " mW/cm²"
	}
	return &m
}
