// Package exposure states the RF-exposure rules of the FCC and ISED, and the radio
// channel plans, as pure functions. It knows nothing of cells or files.
package exposure

import "math"

// The units in which every rule is stated.
type (
	// MHz is a frequency.
	MHz float64
	// Milliwatts is a power.
	Milliwatts float64
	// DBm is a power in decibels above one milliwatt.
	DBm float64
	// DB is a ratio of powers in decibels; a gain in dBi is one.
	DB float64
	// Millimetres is a distance.
	Millimetres float64
	// Density is a power density in mW/cm².
	Density float64
	// SAR is a specific absorption rate in W/kg.
	SAR float64
	// FieldStrength is an electric field in dBµV/m.
	FieldStrength float64
)

// DipoleGain is what separates ERP from EIRP.
const DipoleGain DB = 2.15

// GHz is the frequency as the formulas take it.
func (f MHz) GHz() float64 { return float64(f) / 1000 }

// Root is √f with f in GHz.
func (f MHz) Root() float64 { return math.Sqrt(f.GHz()) }

// Centimetres is the distance as the 1.1307 and 1.1310 formulas take it.
func (d Millimetres) Centimetres() float64 { return float64(d) / 10 }

// Metres is the distance as the MPE-based threshold takes it.
func (d Millimetres) Metres() float64 { return float64(d) / 1000 }

// Ratio is the linear factor.
func (g DB) Ratio() float64 {
	if i := int(float64(g)*100 + tabulated + 0.5); i >= 0 && i < len(ratios) && DB(i-tabulated)/100 == g {
		return ratios[i]
	}
	return g.exponential()
}

func (g DB) exponential() float64 { return math.Exp(float64(g) * (math.Ln10 / 10)) }

// tabulated is how many hundredths of a decibel ratios reaches each way. Nearly
// every figure in a filing is among them, and an exponential is most of what one costs.
const tabulated = 3000

var ratios = func() (table [2*tabulated + 1]float64) {
	for i := range table {
		table[i] = (DB(i-tabulated) / 100).exponential()
	}
	return table
}()

// Decibels is the inverse of DB.Ratio.
func Decibels(ratio float64) DB { return DB(10 * math.Log10(ratio)) }

// Milliwatts converts the power.
func (p DBm) Milliwatts() Milliwatts { return Milliwatts(DB(p).Ratio()) }

// DBm converts the power.
func (p Milliwatts) DBm() DBm { return DBm(Decibels(float64(p))) }

// Plus raises the power by a gain.
func (p Milliwatts) Plus(g DB) Milliwatts { return p * Milliwatts(g.Ratio()) }

// UsualTestRange is where a field strength is measured unless a report says otherwise.
const UsualTestRange Millimetres = 3000

// EIRP is the power of an isotropic source that gives this field at distance d:
// (E·d)²/30 in V/m, m and W.
func (e FieldStrength) EIRP(d Millimetres) Milliwatts {
	voltsPerMetre := math.Pow(10, float64(e)/20) / 1e6
	volts := voltsPerMetre * d.Metres()
	return Milliwatts(volts * volts / 30 * 1000)
}

// noise is the relative error that unit conversions leave in a float. A figure
// this close to a half or a limit is on it: 0.0025 W is 2.5 mW.
const noise = 1e-12

// Round rounds to so many decimals, with halves going away from zero.
func Round(x float64, decimals int) float64 { return cut(x, decimals, 0.5) }

// Truncate cuts a figure short after so many decimals.
func Truncate(x float64, decimals int) float64 { return cut(x, decimals, 0) }

func cut(x float64, decimals int, bias float64) float64 {
	if decimals == 0 && x == float64(int32(x)) {
		return x // as most distances are
	}
	scale := math.Pow10(decimals)
	size := math.Abs(x) * scale
	// The noise must never amount to a digit.
	if size < 1e6 {
		bias += size * noise
	}
	return math.Copysign(math.Floor(size+bias), x) / scale
}

// Within reports whether a value is at or under its limit.
func Within(value, limit float64) bool { return value <= limit*(1+noise) }

// Near reports whether two figures differ by at most a share of the second.
func Near(a, b, share float64) bool { return math.Abs(a-b) <= share*math.Abs(b) }

// Unknown stands for a figure that is not stated or does not apply.
var Unknown = math.NaN()

// Known reports whether a figure is a number.
func Known[Figure ~float64](x Figure) bool { return math.Abs(float64(x)) <= math.MaxFloat64 }
