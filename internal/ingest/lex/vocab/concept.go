// Package vocab knows the words of the trade. It marks tokens with what they
// mean, and works out from a label's words and unit what its figure is.
package vocab

import "sarcheck/internal/filing"

// Concept is one thing that words can say.
type Concept uint16

// The concepts. The table in words.go shows what each stands for.
const (
	Frequency Concept = iota
	Channel
	Mode
	Low
	Middle
	High

	Power
	Measured
	Conducted
	Nominal
	Tolerance
	TuneUp
	Max
	Min
	Average
	TimeAveraged
	Peak
	Including
	Rounded
	Duty
	Gain
	Antenna
	Chains
	PerChain
	Directional
	Array
	Net
	Correlated
	Uncorrelated
	SISO
	Streams
	OnTime
	OffTime
	Period
	Recurs
	Bursts
	Slots
	OfTheTime
	Numeric
	Loss
	EIRP
	ERP
	Field
	Distance
	Safe
	Size

	Result
	Limit
	Verdict
	Exclusion
	// Service is a radio service, whose rules limit the radiated power.
	Service
	Density
	MPE
	Ratio
	Sum
	SAR
	Estimated
	Simultaneous
	SPLSR

	Extremity
	Body
	Occupational
	General

	Pass
	Fail
	Yes
	Not
	Required
	Test
	Under
	Over
	Copula
	At
	Root
	FCC
	Aside
	Unrelated
	Emission
	Calibration
	NearField
	// Letter is a symbol of a formula, such as P, which is a word only beside one.
	Letter

	conceptCount
)

// The sets of concepts that are asked about together.
var (
	Positions = Of(Low, Middle, High)
	// PowerWords name a power or one of its stages.
	PowerWords = Of(Power, Measured, Conducted, Nominal, TuneUp, TimeAveraged, EIRP, ERP)
	// Nouns say what a figure is, and not only how it stands.
	Nouns = PowerWords.With(Frequency, Channel, Tolerance, Duty, Gain, Numeric, Loss, Field, Distance, Size, Result, Limit,
		Density, MPE, Ratio, Sum, Estimated, SPLSR, Aside)
	// VerdictWords can make up a verdict.
	VerdictWords = Of(Pass, Fail, Yes, Not, Required)
)

// Mood is a set of the ways in which a sentence can stand to its figures, other than stating them.
type Mood uint8

// The moods.
const (
	Conditional Mood = 1 << iota
	Able
	Changed
	RuledOut
	Either
	Instructs
	Already
)

// Category is a set of the kinds of device that words name.
type Category uint8

// The categories.
const (
	Portable Category = 1 << iota
	Mobile
	Handheld
)

// Sense is all that a word, or a run of words, says.
type Sense struct {
	Concepts
	Mood     Mood
	Category Category
	Scope    filing.Scope
	Cites    filing.Procedure
}

// Add takes in what another word says.
func (s *Sense) Add(t Sense) {
	s.Concepts = s.Union(t.Concepts)
	s.Mood |= t.Mood
	s.Category |= t.Category
	s.Scope = s.Scope.With(t.Scope)
	s.Cites |= t.Cites
}

// Foreign reports whether the words are about other rules than the FCC's alone.
func (s Sense) Foreign() bool {
	return s.Cites&filing.SixtyOverF != 0 ||
		s.Cites&filing.Foreign != 0 && s.Cites&^filing.Foreign == 0 && !s.Concepts.Any(FCC)
}

// In reports whether the words are in a mood.
func (s Sense) In(mood Mood) bool { return s.Mood&mood != 0 }
