package audit

import (
	"math"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// Calculation is one set of inputs under one method, with what it would take to pass.
type Calculation struct {
	Row
	// HighestPower is the most that passes at this distance, to four digits.
	HighestPower exposure.Milliwatts
	// LeastDistance is the nearest whole mm that passes at this power, or Unknown if none in the method's range does.
	LeastDistance exposure.Millimetres
	// HighestGain is the most that passes, less any cable loss, to a hundredth of a dB. It is Unknown if no gain passes, or the method takes none.
	HighestGain exposure.DB
}

// InputsOf resolves facts that a user gives, where a duty cycle is meant to be applied and no gain means 0 dBi.
func InputsOf(entry *filing.Entry) Inputs {
	e := evaluation{auditor: &auditor{}}
	e.load(entry, NoRow)
	if claim := e.first[filing.Tissue]; claim != nil {
		e.Tissue = exposure.Tissue(claim.Value)
	}
	if claim := e.first[filing.Population]; claim != nil {
		e.Population = exposure.Population(claim.Value)
	}
	p := &e.powers
	e.Power = exposure.Milliwatts(p.peak * e.statedDuty())
	e.EIRP = e.Power * exposure.Milliwatts(p.gain/p.loss)
	return e.Inputs
}

// Calculate assesses the inputs under each method that covers them.
func Calculate(in Inputs) []Calculation {
	var calculations []Calculation
	for _, m := range method.All() {
		if !m.Admits(in) {
			continue
		}
		c := Calculation{Row: Row{Method: m, Inputs: in, Assessment: m.Assess(in), ReportedShare: Unknown}}
		c.HighestPower, c.LeastDistance = highestPower(m, in, c.Headroom), leastDistance(m, in)
		c.HighestGain = highestGain(m, in)
		calculations = append(calculations, c)
	}
	return calculations
}

func highestPower(m *Method, in Inputs, headroom exposure.DB) exposure.Milliwatts {
	bound, gain := float64(in.Power.Plus(headroom)), in.EIRP/in.Power
	decimals := digits.BriefDecimals(bound * (1 + 1e-9))
	in.Power = exposure.Milliwatts(exposure.Truncate(bound, decimals))
	// Where the power is rounded, the bound itself is a half, and goes up.
	if in.EIRP = in.Power * gain; m.Assess(in).Outcome == Fails {
		return exposure.Milliwatts(exposure.Round(float64(in.Power)-math.Pow10(-decimals), decimals))
	}
	return in.Power
}

func highestGain(m *Method, in Inputs) exposure.DB {
	// With no conducted power to count, the headroom is that of the EIRP alone.
	radiated := in
	radiated.Power, radiated.EIRP = 0, in.Power
	gain := cutShort(m.Assess(radiated).Headroom)
	if in.EIRP = in.Power.Plus(gain); !m.Radiated() || m.Assess(in).Outcome != Passes {
		return exposure.DB(Unknown)
	}
	return gain
}

// cutShort goes down to a hundredth of a dB, so that the figure still passes.
func cutShort(gain exposure.DB) exposure.DB {
	return exposure.DB(math.Floor(100*float64(gain)+1e-9) / 100)
}

// ServiceGain is the highest gain, less any cable loss, that a radio service allows a cellular mobile.
type ServiceGain struct {
	*exposure.ServiceLimit
	Gain exposure.DB
}

// ServiceGainOf goes by the power before any duty cycle. It is nil unless the entry's frequency is in a cellular uplink.
func ServiceGainOf(entry *filing.Entry) *ServiceGain {
	e := evaluation{auditor: &auditor{}}
	e.load(entry, NoRow)
	limit := exposure.ServiceLimitAt(e.Frequency)
	if limit == nil {
		return nil
	}
	return &ServiceGain{limit, cutShort(exposure.Decibels(float64(limit.EIRP) / e.powers.peak))}
}

// leastDistance goes on through the other steps of D01, which take over from one another.
func leastDistance(m *Method, in Inputs) exposure.Millimetres {
	const farthest = 100_000
	if !m.Operands.Has(filing.Distance) {
		return exposure.Millimetres(Unknown)
	}
	for in.Distance = exposure.DistanceFloor; in.Distance <= farthest; in.Distance++ {
		for _, step := range method.All() {
			if (step == m || step.Family == filing.D01 && m.Family == filing.D01) && step.Admits(in) && step.Assess(in).Outcome == Passes {
				return in.Distance
			}
		}
	}
	return exposure.Millimetres(Unknown)
}
