package method

import (
	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// MPE is the far-field evaluation against 47 CFR 1.1310.
var MPE = register(farField(Method{
	ID: "mpe", Clause: "47 CFR 1.1310", Cited: filing.MPE, Family: filing.MPE, Failure: "exceeds the MPE limit",
	Range: "0.3 MHz to 100 GHz from 20 cm, or nearer above 6 GHz", Covers: func(in Inputs) bool { return exposure.MPEApplies(in.Distance, in.Frequency) },
	Instead: d01Steps,
}, exposure.MPELimit))

// farField completes a method that holds EIRP/4πR² against a limit.
func farField(m Method, limit densityLimit) *Method {
	m.Operands, m.Outcome, m.Unit, m.UsualDistance = radiatedOperands, filing.Density, "mW/cm²", exposure.MobileDistance
	m.RadiatedOnly = true
	m.Assess = func(in Inputs) Assessment { return assessFarField(in, limit) }
	m.Working = func(in Inputs, a Assessment) string {
		return digits.MW(in.Radiated()) + " EIRP / (4π × (" + digits.Brief(in.Distance.Centimetres()) + " cm)²) = " + digits.Brief(a.Value) + " mW/cm²"
	}
	return &m
}

type densityLimit func(exposure.MHz, exposure.Population) exposure.Density

func assessFarField(in Inputs, limit densityLimit) Assessment {
	return compare(float64(exposure.PowerDensity(in.Radiated(), in.Distance)), float64(limit(in.Frequency, in.Population)))
}
