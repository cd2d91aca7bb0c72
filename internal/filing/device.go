package filing

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/grid"
)

// Device is what the filing's description says of the equipment, apart from any evaluation.
type Device struct {
	// Radios are the transmitters that it declares, each in one band or in none.
	Radios []Radio
	// WorstCases are the statements that what is evaluated stands for more.
	WorstCases []WorstCase
	// NeverTogether is a statement that radios do not transmit at the same time.
	NeverTogether grid.Place
	// Implant is a statement that the device is a medical implant.
	Implant grid.Place
	// Spacing is the least distance stated between antennas, or nil.
	Spacing *Fact
	// OnShares follow from an on-time and a period, or from a count of time slots.
	OnShares []Scoped
	// SARs are measured ones that the text states.
	SARs []Scoped
}

// Radio is a declared transmitter.
type Radio struct {
	Place grid.Place
	Scope Scope
	// Cellular has its band, if it is a numbered one.
	Cellular exposure.CellularBands
}

// WorstCase is a statement that only the worst case is evaluated.
type WorstCase struct {
	Place grid.Place
	// Covers has the radios that it speaks for. With none, it does not say.
	Covers exposure.Radio
}

// Scoped is a figure with the transmitter that it is stated for.
type Scoped struct {
	Fact
	Scope Scope
}
