package exposure

import "math"

// SARLimit is the general-population limit of 1.1310(c): 1.6 or 4.0 W/kg.
func (t Tissue) SARLimit() SAR { return SAR(1.6 * t.Factor()) }

// SARAtThreshold is the SAR that a source at its exclusion threshold is taken to have: 0.4 or 1.0 W/kg.
func (t Tissue) SARAtThreshold() SAR { return SAR(0.4 * t.Factor()) }

// SARDivisor turns a step a) value into W/kg: 7.5 or 18.75.
func (t Tissue) SARDivisor() float64 { return 7.5 * t.Factor() }

// SPLSRLimit bounds the SAR to peak location separation ratio: 0.04 or 0.10.
func (t Tissue) SPLSRLimit() float64 { return 0.04 * t.Factor() }

// EstimatedSAR is what D01 4.3.2 b) lets an excluded antenna add to a sum.
func EstimatedSAR(p Milliwatts, d Millimetres, f MHz, t Tissue) SAR {
	if RoundDistance(d) > StepAReach {
		return t.SARAtThreshold()
	}
	return SAR(float64(p) / float64(max(d, DistanceFloor)) * f.Root() / t.SARDivisor())
}

// SPLSR is the ratio of D01 4.3.2 c) for two peaks d apart, before it is
// rounded to two decimals.
func SPLSR(sum SAR, d Millimetres) float64 { return math.Pow(float64(sum), 1.5) / float64(d) }

// SourceSpacing is how far apart sources of 1 mW or less must be for 1.1307(b)(3)(ii)(A) to exempt them.
const SourceSpacing Millimetres = 20

// RSS102ExposureRatio is what a source with this share of its exemption limit adds to the total exposure ratio.
func RSS102ExposureRatio(share float64, f MHz) float64 {
	if f > SARHighest {
		return 0.1 * share
	}
	return share * float64(Body.SARAtThreshold()/Body.SARLimit())
}
