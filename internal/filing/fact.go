package filing

import (
	"math"
	"strconv"

	"sarcheck/internal/exposure"
	"sarcheck/internal/grid"
)

// Fact is one figure or claim of a filing.
type Fact struct {
	// Value is in Unit. From a workbook it may have more digits than were shown.
	Value float64
	Place grid.Place
	Meaning
	// Decimals is how many were printed: 0.80 claims more than 0.8.
	Decimals int8
	Origin   Origin
	Marks    Mark
	Evidence Evidence
	// Basis is given by package bind, once the fact is an operand of an entry.
	Basis Basis
}

// Origin says how a fact came to its entry.
type Origin uint8

// The origins.
const (
	Own Origin = iota
	OtherTable
	Text
	Option
	OtherPaper
	Correction
)

func (o Origin) String() string {
	return [...]string{"here", "another table", "the text", "the command line", "another paper", "the reviewer"}[o]
}

// Mark is a set of things known about how a figure was stated.
type Mark uint8

// The marks.
const (
	// Worked figures are the outcome of arithmetic that the filing shows.
	Worked Mark = 1 << iota
	// Quoted figures may only be the rule's: a threshold that stands near an
	// evaluation without being part of it, or a distance in a long sentence. So
	// is the extremity use that "hand-held" only hints at.
	Quoted
	// Bound figures were printed as "under" their value, as in <5.
	Bound
	// Unlabelled figures had no word to say what they are: a power of any stage,
	// or a "2.4 GHz" that only names a band.
	Unlabelled
	// Operand figures were told only by where they stand in a formula.
	Operand
	// AtPeak powers are peak readings, which may rightly be above an averaged tune-up.
	AtPeak
	// Mean powers are average readings, which count in place of a peak beside them.
	Mean
)

// The values of a Position fact.
const (
	Low = iota + 1
	Middle
	High
)

// The values of a Verdict fact.
const (
	Fails = iota
	Passes
)

// Linear is the value in MHz, mW, mm, mW/cm² or W/kg, or as a plain factor.
func (f *Fact) Linear() float64 { return f.linear(f.Value) }

func (f *Fact) linear(value float64) float64 {
	unit := &units[f.Unit]
	if unit.scale == 0 {
		return exposure.DB(value + unit.offset).Ratio()
	}
	return value * unit.scale
}

// Decibels is the value in dBm, dBi or dB.
func (f *Fact) Decibels() float64 {
	if f.Unit.Logarithmic() {
		return f.Value + units[f.Unit].offset
	}
	return float64(exposure.Decibels(f.Linear()))
}

// MHz is the value of a frequency, to the hertz.
func (f *Fact) MHz() exposure.MHz { return exposure.MHz(math.Floor(f.Linear()*1e6+0.5) / 1e6) }

// Millimetres is the value of a distance.
func (f *Fact) Millimetres() exposure.Millimetres { return exposure.Millimetres(f.Linear()) }

// Milliwatts is the value of a power.
func (f *Fact) Milliwatts() exposure.Milliwatts { return exposure.Milliwatts(f.Linear()) }

// AsPower is a power in mW. A field strength gives its EIRP, at a test range or, for nil, at the usual one.
func (f *Fact) AsPower(testRange *Fact) float64 {
	if f.Plane != Field {
		return f.Linear()
	}
	at := exposure.UsualTestRange
	if testRange != nil {
		at = testRange.Millimetres()
	}
	return float64(exposure.FieldStrength(f.Value).EIRP(at))
}

// Printed is the value as it was displayed.
func (f *Fact) Printed() float64 { return exposure.Round(f.Value, int(f.Decimals)) }

// Step is one unit of the last printed digit.
func (f *Fact) Step() float64 { return math.Pow10(-int(f.Decimals)) }

// Range is the span of linear values that print as this figure. A whole number
// of decibels is a setting and not a rounded reading, so it gets 0.05 dB.
func (f *Fact) Range() (low, high float64) {
	half := f.Step() / 2
	if f.Unit.Logarithmic() {
		half = min(half, 0.05)
	}
	printed := f.Printed()
	return f.linear(printed - half), f.linear(printed + half)
}

// Agrees reports whether two figures can be one quantity, given their printed digits.
func (f *Fact) Agrees(g *Fact) bool {
	low, high := f.Range()
	otherLow, otherHigh := g.Range()
	return exposure.Within(low, otherHigh) && exposure.Within(otherLow, high)
}

// Span is Range with the values that print as this figure when cut short.
func (f *Fact) Span() (low, high float64) {
	if low, high = f.Range(); !f.Unit.Logarithmic() {
		high += (high - low) / 2
	}
	return low, high
}

// Shows reports whether the figure is a linear value rounded or cut short.
func (f *Fact) Shows(linear float64) bool {
	low, high := f.Span()
	return exposure.Within(low, linear) && linear < high
}

// ShowsAbout is Shows with room for a constant that the lab rounded.
func (f *Fact) ShowsAbout(linear, share float64) bool {
	if exposure.Near(f.Linear(), linear, share) {
		return true
	}
	low, high := f.Span()
	return exposure.Within(low, linear*(1+share)) && linear*(1-share) < high
}

// Digits is the figure as it was printed, without its unit.
func (f *Fact) Digits() string { return Fixed(f.Value, int(f.Decimals)) }

// Fixed prints a figure rounded to so many decimals. It goes by way of an
// integer where it can, which is several times faster than printing a float.
func Fixed(x float64, decimals int) string {
	const exactDigits = 15
	x, decimals = exposure.Round(x, decimals), max(decimals, 0)
	scaled := math.Abs(x)*math.Pow10(decimals) + 0.5
	if decimals > exactDigits || !(scaled < 1e15) {
		return strconv.FormatFloat(x, 'f', decimals, 64)
	}
	var text [exactDigits + 4]byte
	at := len(text)
	for whole, place := int64(scaled), 0; whole > 0 || place <= decimals; whole, place = whole/10, place+1 {
		if place == decimals && place > 0 {
			at--
			text[at] = '.'
		}
		at--
		text[at] = byte('0' + whole%10)
	}
	if x < 0 {
		at--
		text[at] = '-'
	}
	return string(text[at:])
}

// String is the figure with its unit, or the claim in words.
func (f *Fact) String() string {
	switch f.Role {
	case Position:
		return [...]string{Low: "Low", Middle: "Middle", High: "High"}[int(f.Value)]
	case Verdict:
		return [...]string{Fails: "fails", Passes: "passes"}[int(f.Value)]
	case Tissue:
		return exposure.Tissue(f.Value).String()
	case Side:
		return "named"
	case Portable:
		return "yes"
	case Population:
		return exposure.Population(f.Value).String()
	}
	if f.Role == IncludedTolerance && f.Value == 0 {
		return "not given"
	}
	if f.Unit == NoUnit {
		return f.Digits()
	}
	return f.Digits() + " " + f.Unit.String()
}
