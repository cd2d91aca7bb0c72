package method

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// Inputs are what a method judges. Any figure may be unknown.
type Inputs struct {
	Frequency exposure.MHz
	// Power is the governing power, unrounded.
	Power exposure.Milliwatts
	// EIRP is the governing power with the antenna's gain, less any cable loss.
	EIRP     exposure.Milliwatts
	Distance exposure.Millimetres
	filing.Conditions
	// Field is a measured field strength, or nil.
	Field *filing.Fact
}

// Radiated is the EIRP, taking an unstated gain as 0 dBi.
func (in Inputs) Radiated() exposure.Milliwatts {
	if exposure.Known(in.EIRP) {
		return in.EIRP
	}
	return in.Power
}

// Outcome is whether an evaluation passes.
type Outcome uint8

// The outcomes.
const (
	Undecided Outcome = iota
	Passes
	Fails
)

// Assessment is an evaluation recomputed strictly. Any figure may be unknown.
type Assessment struct {
	Value, Limit float64
	// Headroom is how far the power can rise before the evaluation stops passing.
	Headroom exposure.DB
	Outcome  Outcome
}

// Share is the value as a fraction of the limit.
func (a Assessment) Share() float64 { return a.Value / a.Limit }

// compare assesses a value that rises in step with the power.
func compare(value, limit float64) Assessment {
	return Assessment{Value: value, Limit: limit, Headroom: exposure.Decibels(limit / value), Outcome: outcomeOf(value, limit)}
}

func outcomeOf(value, limit float64) Outcome {
	switch {
	case !exposure.Known(value) || !exposure.Known(limit):
		return Undecided
	case exposure.Within(value, limit):
		return Passes
	}
	return Fails
}

// Rounding says whether a lab rounds as its clause prescribes.
type Rounding bool

// The two ways.
const (
	Strictly  Rounding = true
	Unrounded Rounding = false
)

// Prints returns the figure that a lab would print in the role m.Outcome, and the limit that it
// would hold the row to. For a Threshold the two are the same. Powers are in mW, densities in mW/cm².
func (m *Method) Prints(in Inputs, rounding Rounding) (outcome, limit float64) {
	if rounding == Unrounded && m.Unrounded != nil {
		outcome, limit = m.Unrounded(in)
	} else {
		a := m.Assess(in)
		outcome, limit = a.Value, a.Limit
	}
	if m.Outcome == filing.Threshold {
		return limit, limit
	}
	return outcome, limit
}
