package method

import (
	"math"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// HarmlessShare is how far π as 3.14, 30/377 or 0.282 move a figure.
const HarmlessShare = 0.001

// IsThreshold reports whether a printed figure is the method's threshold, at the
// frequency of the inputs or at the ends or middle of a stated band.
func (m *Method) IsThreshold(in Inputs, band exposure.Span, printed *filing.Fact) bool {
	frequencies := []exposure.MHz{in.Frequency}
	if band.High > 0 {
		frequencies = append(frequencies, band.Low, band.High, (band.Low+band.High)/2)
	}
	for _, in.Frequency = range frequencies {
		for _, threshold := range m.Thresholds(in) {
			if printed.ShowsAbout(threshold, HarmlessShare) || IsCutShort(printed, threshold) {
				return true
			}
		}
	}
	return false
}

// IsCutShort reports whether a figure is a limit with its last digits dropped or set to zero, as 0.60 is of 0.611.
func IsCutShort(printed *filing.Fact, limit float64) bool {
	if printed.Unit.Logarithmic() {
		return false
	}
	for decimals := int(printed.Decimals) - 1; decimals >= int(printed.Decimals)-3; decimals-- {
		if cut := exposure.Truncate(limit/printed.Unit.Scale(), decimals); cut == printed.Value && exposure.Near(printed.Linear(), limit, 0.1) {
			return true
		}
	}
	return false
}

// IsTableEntry reports whether a figure is in the published table, in a row or column next to the inputs.
func (m *Method) IsTableEntry(in Inputs, printed *filing.Fact) bool {
	return m.Tabulated != nil && slices.ContainsFunc(m.Tabulated(in), func(entry float64) bool {
		return printed.Linear() == entry || printed.Decimals > 0 && printed.Shows(entry)
	})
}

// tabulated makes the Tabulated of a table with these rows, and a column every 5 mm.
func tabulated(rows []exposure.MHz, thresholds func(Inputs) []float64, entry func(Inputs) float64) func(Inputs) []float64 {
	const nearestRow = 0.12
	return func(in Inputs) []float64 {
		var entries []float64
		above, _ := slices.BinarySearch(rows, in.Frequency)
		for _, row := range rows[max(above-1, 0):min(above+1, len(rows))] {
			for _, column := range [...]exposure.Millimetres{in.Distance, columnBelow(in.Distance)} {
				// The nearer row is the one to quote; the other only if it is on the safe side.
				cell := entry(Inputs{Frequency: row, Distance: column, Conditions: in.Conditions})
				if exposure.Near(float64(row), float64(in.Frequency), nearestRow) || cell < thresholds(in)[0] {
					entries = append(entries, cell)
				}
			}
		}
		return entries
	}
}

func columnBelow(d exposure.Millimetres) exposure.Millimetres {
	return exposure.Millimetres(5 * math.Floor(float64(d)/5))
}

// scaledFromBody is the entry of a table that is printed in whole mW for 1-g, and multiplied for an extremity.
func scaledFromBody(thresholds func(Inputs) []float64) func(Inputs) float64 {
	return func(in Inputs) float64 {
		factor := in.Tissue.Factor()
		in.Tissue = exposure.Body
		return exposure.Round(thresholds(in)[0], 0) * factor
	}
}

// comparedPower picks the power that a method holds against its threshold, and names it.
type comparedPower func(Inputs) (milliwatts float64, name string)

// comparing completes a method that holds a power against a threshold, with no rounding.
func comparing(m Method, power comparedPower, threshold func(Inputs) exposure.Milliwatts) *Method {
	m.Outcome, m.Unit, m.Failure = filing.Threshold, "mW", "is not exempt"
	if m.Thresholds == nil {
		m.Thresholds = func(in Inputs) []float64 { return []float64{float64(threshold(in))} }
	}
	m.Assess = func(in Inputs) Assessment {
		value, _ := power(in)
		return compare(value, float64(threshold(in)))
	}
	m.Working = func(in Inputs, a Assessment) string {
		_, name := power(in)
		return name + " " + digits.MW(a.Value)
	}
	return &m
}

func availablePower(in Inputs) (float64, string) { return float64(in.Power), "power" }

// greaterOfPowerAnd compares the conducted power, unless the radiated one is higher.
func greaterOfPowerAnd(radiated comparedPower) comparedPower {
	return func(in Inputs) (float64, string) {
		if value, name := radiated(in); value > float64(in.Power) {
			return value, name
		}
		return availablePower(in)
	}
}
