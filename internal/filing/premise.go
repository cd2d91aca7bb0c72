package filing

import "sarcheck/internal/grid"

// Basis says how well it is known that a figure is an evaluation's operand.
type Basis uint8

// The bases, the weakest first.
const (
	// Assumed figures are defaults, or stand in a table whose columns are a guess.
	Assumed Basis = iota
	// Borrowed figures come from elsewhere on plausibility alone.
	Borrowed
	// Confirmed figures give the lab's printed result or limit, and their rivals do not.
	Confirmed
	// SoleStatement is for a fact that stands apart from the evaluation, and is the one that the filing states for it.
	// As a premise it is Stated if the lab's result follows with known slips at most, and else Borrowed.
	SoleStatement
	// Stated figures stand with the evaluation under their own label or unit.
	Stated
	// Reviewer is the basis of a correction or a flag.
	Reviewer
)

func (b Basis) String() string {
	return [...]string{"assumed", "borrowed", "confirmed", "stated", "stated", "reviewer"}[b]
}

// Proven reports whether a charge against the lab, or a pass, may rest on the basis.
func (b Basis) Proven() bool { return b >= Confirmed }

// Input is a quantity that an evaluation is worked from.
type Input uint8

// The inputs.
const (
	PowerInput Input = iota
	FrequencyInput
	DistanceInput
	GainInput
	DutyInput
	LossInput

	// InputCount is one more than the last input.
	InputCount
)

// inputs gives each input the roles of the facts that make it up, and the meaning of one fact that can replace them.
var inputs = [InputCount]struct {
	id, noun string
	roles    Roles
	Meaning
}{
	PowerInput:     {"power_mw", "power", Powers | TuneUps | 1<<Chains, Meaning{Role: Measured, Unit: MW}},
	FrequencyInput: {"frequency_mhz", "frequency", Frequencies, Meaning{Role: Frequency, Unit: MHz}},
	DistanceInput:  {"distance_mm", "distance", 1 << Distance, Meaning{Role: Distance, Unit: MM}},
	GainInput:      {"gain_dbi", "antenna gain", 1 << Gain, Meaning{Role: Gain, Unit: DBi}},
	DutyInput:      {"duty_percent", "duty cycle", 1 << Duty, Meaning{Role: Duty, Unit: Percent}},
	LossInput:      {"loss_db", "cable loss", 1 << Loss, Meaning{Role: Loss, Unit: DB}},
}

// ID names the input in JSON and in a review, with its unit: "power_mw". An id never changes.
func (in Input) ID() string { return inputs[in].id }

func (in Input) String() string { return inputs[in].noun }

// Unit is that of a premise's value.
func (in Input) Unit() Unit { return inputs[in].Unit }

// Roles are those of the facts that make up the input.
func (in Input) Roles() Roles { return inputs[in].roles }

// GradedRoles are those of the facts whose basis counts: the inputs', and a threshold's, which a text may quote for something else.
const GradedRoles = Powers | TuneUps | Frequencies | 1<<Chains | 1<<Distance | 1<<Gain | 1<<Duty | 1<<Loss | 1<<Threshold

// ParseInput returns the input with an id.
func ParseInput(id string) (Input, bool) {
	for in := range InputCount {
		if in.ID() == id {
			return in, true
		}
	}
	return 0, false
}

// InputSet is a set of inputs.
type InputSet uint8

// AllInputs has every input.
const AllInputs InputSet = 1<<InputCount - 1

// Has reports whether the set holds the input.
func (s InputSet) Has(in Input) bool { return s&(1<<in) != 0 }

// Premise is a figure that a row, sum or finding rests on.
type Premise struct {
	// Value is in the input's unit.
	Value float64
	// Place is the zero Place for a default.
	Place  grid.Place
	Input  Input
	Basis  Basis
	Origin Origin
}
