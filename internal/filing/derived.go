package filing

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/grid"
)

// Derived is what a filing says of the figures that it works out on the way to an evaluation's inputs.
type Derived struct {
	Derivations []Derivation
	// Antennas are the gains of single antennas, and Arrays those that stand for several together.
	Antennas []Antenna
	Arrays   []Array
	// Feeds are the statements of how the antennas are driven.
	Feeds []Feed
	// GainLimits are the highest gains that are stated apart from any evaluation.
	GainLimits []GainLimit
}

// Step is a kind of arithmetic that leads to an input.
type Step uint8

// The steps.
const (
	ChainSum Step = iota
	DirectionalGain
	ArrayGain
	NetGain
	DutyShare
	DutyDecibels
	LinkBudget
)

func (s Step) String() string {
	return [...]string{"sum of the chains", "directional gain", "array gain", "net gain", "duty cycle", "duty cycle correction", "link budget"}[s]
}

// Derivation is a figure that the lab prints together with its operands.
type Derivation struct {
	Step    Step
	Printed Fact
	// Formula is the arithmetic with the printed operands, such as "4.5 dBi + 10 log(4)".
	Formula string
	// Worked is what the formula gives, as a linear value. Slack is the share by which the operands' rounding leaves it open.
	Worked, Slack float64
	// Operands are those that may be the outcome of an earlier derivation. The outcome is in proportion to each.
	Operands []Fact
	Scope    Scope
}

// Antenna is the gain of one antenna, or of each of several equal ones.
type Antenna struct {
	Gain  Fact
	Scope Scope
	// Count is 0 unless the filing says how many there are.
	Count int
}

// Array is the gain that a filing gives to antennas which transmit together.
type Array struct {
	Gain Fact
	// Directional is set if the filing calls it the directional gain.
	Directional bool
	// Elements are the single antennas' gains, if they stand with it.
	Elements []Fact
	// Feed is what its own heading, row or line says.
	Feed
}

// Feed says how the antennas of a transmitter are driven.
type Feed struct {
	Place   grid.Place
	Scope   Scope
	Signals Signals
	// Chains and Streams are 0 if they are not stated.
	Chains, Streams int
}

// Signals is a set of the ways in which the signals of several antennas can be related, by KDB 662911.
type Signals uint8

// The ways. For power, cyclic delay diversity counts as uncorrelated.
const (
	Correlated Signals = 1 << iota
	Uncorrelated
)

// GainLimit is the highest antenna gain that a filing allows a host to use.
type GainLimit struct {
	Gain  Fact
	Scope Scope
	// Bands and Span are the cellular bands and the frequencies that it is for. Either may be empty.
	Bands exposure.CellularBands
	Span  exposure.Span
}
