package filing

import (
	"math"
	"strings"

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
	ChainStep Step = iota
	DirectionalStep
	ArrayStep
	NetGainStep
	DutyStep
	DutyDecibelsStep
	AverageStep
	BudgetStep
)

func (s Step) String() string {
	return [...]string{"sum of the chains", "directional gain", "array gain", "net gain", "duty cycle", "duty cycle correction", "time-averaged power", "link budget"}[s]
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
	// Unproven is set if none of the table's rows follows the formula, which may then not be the lab's.
	Unproven bool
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
	// Equal is set if one element stands for each of the antennas.
	Equal bool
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

// SumOfChains adds up powers in mW, as 47 CFR 15.247(b)(3) has it.
func SumOfChains(printed Fact, chains []Fact) Derivation {
	sum := Derivation{Step: ChainStep, Printed: printed}
	var terms []string
	for i := range chains {
		low, high := chains[i].Range()
		sum.Worked, sum.Slack = sum.Worked+chains[i].Linear(), sum.Slack+(high-low)/2
		terms = append(terms, chains[i].String())
	}
	if sum.Formula, sum.Slack = strings.Join(terms, " + "), sum.Slack/sum.Worked; len(chains) > 1 && chains[0].Unit.Logarithmic() {
		sum.Formula += ", added in mW,"
	}
	return sum
}

// Time is a duration as it was printed.
type Time struct {
	Value float64
	// Unit is in seconds.
	Unit     float64
	Decimals int8
}

// Seconds is 0 for a time that is not stated.
func (t Time) Seconds() float64 { return t.Value * t.Unit }

func (t Time) String() string {
	return Fixed(t.Value, int(t.Decimals)) + " " + map[float64]string{1e-9: "ns", 1e-6: "µs", 1e-3: "ms", 1: "s", 60: "min", 3600: "h"}[t.Unit]
}

// Timing is the times from which a duty cycle follows.
type Timing struct {
	On, Off, Period Time
	// Bursts is how many on-times a period holds, or 0 if that is not said.
	Bursts float64
}

// Duty derives a printed duty cycle from the times. It reports false if they do not give one.
func (t Timing) Duty(printed Fact) (Derivation, bool) {
	d := Derivation{Step: DutyStep, Printed: printed, Formula: t.On.String()}
	on, period := t.On.Seconds(), t.Period.Seconds()
	if t.Bursts > 0 {
		on, d.Formula = on*t.Bursts, Fixed(t.Bursts, 0)+" × "+d.Formula
	}
	if period > 0 {
		d.Formula += " / " + t.Period.String()
	} else if t.Off.Seconds() > 0 {
		period, d.Formula = on+t.Off.Seconds(), d.Formula+" / ("+t.On.String()+" + "+t.Off.String()+")"
	}
	if t.On.Decimals > 0 {
		d.Slack = math.Pow10(-int(t.On.Decimals)) / 2 / t.On.Value
	}
	if d.Worked = on / period; printed.Unit == DB {
		d.Step, d.Formula = DutyDecibelsStep, "10 log("+d.Formula+")"
	}
	return d, d.Worked > 0 && d.Worked <= 1
}

// AddOnShare records a duty cycle that follows from times or slots.
func (d *Device) AddOnShare(share float64, place grid.Place, scope Scope) {
	fact := Fact{Meaning: Meaning{Role: OnShare}, Value: share, Decimals: 4, Place: place, Origin: Text}
	d.OnShares = append(d.OnShares, Scoped{Fact: fact, Scope: scope})
}

// DutyOfSlots derives a printed duty cycle from the time slots that are used.
func DutyOfSlots(printed Fact, used, all float64) Derivation {
	// A GSM burst leaves a guard time, so that labs take one slot as 1/8 or 1/8.3.
	const guardTime = 0.05
	d := Derivation{Step: DutyStep, Printed: printed, Formula: Fixed(used, 0) + " / " + Fixed(all, 0) + " time slots", Worked: used / all, Slack: guardTime}
	if printed.Unit == DB {
		d.Step, d.Formula = DutyDecibelsStep, "10 log("+d.Formula+")"
	}
	return d
}

// DutyInDecibels derives a printed correction from the duty cycle.
func DutyInDecibels(printed, duty Fact) Derivation {
	low, high := duty.Range()
	return Derivation{Step: DutyDecibelsStep, Printed: printed, Formula: "10 log(" + duty.String() + ")",
		Worked: duty.Linear(), Slack: min((high-low)/(high+low), 0.05), Operands: []Fact{duty}}
}
