package exposure

import "math"

// OneMilliwatt is the threshold of 47 CFR 1.1307(b)(3)(i)(A), at any distance.
const OneMilliwatt Milliwatts = 1

// The range of the SAR-based exemption, which ends at SARHighest.
const (
	PthLowest MHz         = 300
	PthReach  Millimetres = 400
)

// PthApplies reports whether 1.1307(b)(3)(i)(B) covers the case.
func PthApplies(d Millimetres, f MHz) bool {
	return f >= PthLowest && f <= SARHighest && d <= PthReach
}

// Pth is the SAR-based threshold of 1.1307(b)(3)(i)(B), with the extremity
// factor of KDB 447498 D04. Less than 5 mm counts as 5 mm.
func Pth(d Millimetres, f MHz, t Tissue) Milliwatts {
	at20cm := 2040 * min(f.GHz(), 1.5)
	exponent := -math.Log10(60 / (at20cm * f.Root()))
	share := float64(min(max(d, DistanceFloor), MobileDistance) / MobileDistance)
	return Milliwatts(at20cm * math.Pow(share, exponent) * t.Factor())
}

// PthTableFrequencies are the rows of D04 Table B.2.
var PthTableFrequencies = []MHz{300, 450, 835, 1900, 2450, 3600, 5800}

// NearField is λ/2π, inside which the MPE-based exemption may not be used.
func NearField(f MHz) Millimetres {
	const lightSpeed = 299792.458 // mm × MHz
	return Millimetres(lightSpeed / float64(f) / (2 * math.Pi))
}

// ERPThresholdApplies reports whether 1.1307(b)(3)(i)(C) covers the case.
func ERPThresholdApplies(d Millimetres, f MHz) bool {
	return MPECovers(f) && d >= NearField(f)
}

// ERPThreshold is the MPE-based threshold of 1.1307(b)(3)(i)(C), Table 1.
func ERPThreshold(d Millimetres, f MHz) Milliwatts {
	var wattsAtOneMetre float64
	switch mhz := float64(f); {
	case f <= 1.34:
		wattsAtOneMetre = 1920
	case f < 30:
		wattsAtOneMetre = 3450 / (mhz * mhz)
	case f <= 300:
		wattsAtOneMetre = 3.83
	case f < 1500:
		wattsAtOneMetre = 0.0128 * mhz
	default:
		wattsAtOneMetre = 19.2
	}
	return Milliwatts(1000 * wattsAtOneMetre * d.Metres() * d.Metres())
}
