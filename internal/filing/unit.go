package filing

import "math"

// Unit is a unit as the lab printed it.
type Unit uint8

// The units.
const (
	NoUnit Unit = iota
	Hz
	KHz
	MHz
	GHz
	DBm
	DBW
	NW
	UW
	MW
	W
	DBuVPerM
	DB
	DBi
	DBd
	MM
	CM
	Metre
	Inch
	Foot
	MWPerCM2
	UWPerCM2
	WPerM2
	WPerKg
	Percent
	VPerM
	APerM
	Microtesla
	Other // one that no evaluation uses, such as ms
)

// Dimension is what a unit measures.
type Dimension uint8

// The dimensions.
const (
	Pure Dimension = iota
	OfFrequency
	OfPower
	OfField
	OfRatio // in decibels
	OfGain
	OfLength
	OfDensity
	OfSAR
	OfShare
	OfOther
)

// units converts to MHz, mW, dBi, mm, mW/cm², W/kg, V/m, A/m or a fraction. A logarithmic
// unit adds its offset where a linear one multiplies by its scale.
var units = [...]struct {
	name          string
	dimension     Dimension
	scale, offset float64
}{
	NoUnit:     {"", Pure, 1, 0},
	Hz:         {"Hz", OfFrequency, 1e-6, 0},
	KHz:        {"kHz", OfFrequency, 1e-3, 0},
	MHz:        {"MHz", OfFrequency, 1, 0},
	GHz:        {"GHz", OfFrequency, 1e3, 0},
	DBm:        {"dBm", OfPower, 0, 0},
	DBW:        {"dBW", OfPower, 0, 30},
	NW:         {"nW", OfPower, 1e-6, 0},
	UW:         {"µW", OfPower, 1e-3, 0},
	MW:         {"mW", OfPower, 1, 0},
	W:          {"W", OfPower, 1e3, 0},
	DBuVPerM:   {"dBµV/m", OfField, 0, 0},
	DB:         {"dB", OfRatio, 0, 0},
	DBi:        {"dBi", OfGain, 0, 0},
	DBd:        {"dBd", OfGain, 0, 2.15},
	MM:         {"mm", OfLength, 1, 0},
	CM:         {"cm", OfLength, 10, 0},
	Metre:      {"m", OfLength, 1e3, 0},
	Inch:       {"in", OfLength, 25.4, 0},
	Foot:       {"ft", OfLength, 304.8, 0},
	MWPerCM2:   {"mW/cm²", OfDensity, 1, 0},
	UWPerCM2:   {"µW/cm²", OfDensity, 1e-3, 0},
	WPerM2:     {"W/m²", OfDensity, 0.1, 0},
	WPerKg:     {"W/kg", OfSAR, 1, 0},
	Percent:    {"%", OfShare, 0.01, 0},
	VPerM:      {"V/m", OfOther, 1, 0},
	APerM:      {"A/m", OfOther, 1, 0},
	Microtesla: {"µT", OfOther, 1 / (0.4 * math.Pi), 0}, // in air
	Other:      {"", OfOther, 1, 0},
}

func (u Unit) String() string { return units[u].name }

// Dimension is what the unit measures.
func (u Unit) Dimension() Dimension { return units[u].dimension }

// Logarithmic reports whether the unit is in decibels.
func (u Unit) Logarithmic() bool { return units[u].scale == 0 }

// Scale is the size of a linear unit in MHz, mW, mm, mW/cm² or wholes.
func (u Unit) Scale() float64 { return units[u].scale }

// IsField reports whether the unit is one of electric or magnetic field strength at the body.
func (u Unit) IsField() bool { return u == VPerM || u == APerM || u == Microtesla }
