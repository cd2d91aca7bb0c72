package exposure

import (
	"math"
	"math/big"
)

// Tissue is the mass over which SAR is averaged.
type Tissue uint8

// The two exposure conditions of a portable device.
const (
	Body      Tissue = iota // 1-g, head or body
	Extremity               // 10-g
)

func (t Tissue) String() string {
	if t == Extremity {
		return "10-g extremity"
	}
	return "1-g head or body"
}

// Factor is how much more an extremity may take than the head or body.
func (t Tissue) Factor() float64 {
	if t == Extremity {
		return 2.5
	}
	return 1
}

// NumericLimit is what the step a) value is compared with: 3.0 or 7.5.
func (t Tissue) NumericLimit() float64 { return 3 * t.Factor() }

// Step is a paragraph of KDB 447498 D01 4.3.1.
type Step uint8

// The steps, and the lack of one.
const (
	NoStep Step = iota
	StepA       // 100 MHz to 6 GHz, up to 50 mm
	StepB       // 100 MHz to 6 GHz, beyond 50 mm
	StepC       // below 100 MHz, under 200 mm
)

// The bounds of the steps.
const (
	DistanceFloor  Millimetres = 5
	StepAReach     Millimetres = 50
	MobileDistance Millimetres = 200
	StepALowest    MHz         = 100
	SARHighest     MHz         = 6000
)

// RoundPower rounds to the nearest mW.
func RoundPower(p Milliwatts) Milliwatts { return Milliwatts(Round(float64(p), 0)) }

// RoundDistance rounds to the nearest mm and then applies the 5 mm floor.
func RoundDistance(d Millimetres) Millimetres {
	return max(Millimetres(Round(float64(d), 0)), DistanceFloor)
}

// StepFor chooses the step, on the rounded distance. Step c) reaches to 20 cm itself, where MPE takes over.
func StepFor(f MHz, d Millimetres) Step {
	switch {
	case f <= 0 || f > SARHighest, f < StepALowest && d >= MobileDistance:
		return NoStep
	case f < StepALowest:
		return StepC
	case RoundDistance(d) > StepAReach:
		return StepB
	}
	return StepA
}

// StepAValue is (P/d)·√f with the rounding that 4.3.1 a) prescribes.
func StepAValue(p Milliwatts, d Millimetres, f MHz) float64 {
	p, d = RoundPower(p), RoundDistance(d)
	tenths := 10 * float64(p) / float64(d) * f.Root()
	below := math.Floor(tenths)
	up := tenths-below > 0.5
	if math.Abs(tenths-below-0.5) < 1e-6 {
		up = reachesHalf(p, d, f, below)
	}
	if up {
		below++
	}
	return below / 10
}

// reachesHalf decides 10·(P/d)·√f ≥ n + ½ in integers, by squaring both sides:
// 400·P²·f(Hz) ≥ (2n+1)²·d²·10⁹.
func reachesHalf(p Milliwatts, d Millimetres, f MHz, n float64) bool {
	product := func(factors ...float64) *big.Int {
		result := big.NewInt(1)
		for _, factor := range factors {
			whole, _ := big.NewFloat(factor).Int(nil)
			result.Mul(result, whole)
		}
		return result
	}
	left := product(400, float64(p), float64(p), math.Round(float64(f)*1e6))
	right := product(2*n+1, 2*n+1, float64(d), float64(d), 1e9)
	return left.Cmp(right) >= 0
}

// StepAThreshold is the step a) formula solved for power: N·d/√f.
func StepAThreshold(d Millimetres, f MHz, t Tissue) Milliwatts {
	return Milliwatts(t.NumericLimit() * float64(RoundDistance(d)) / f.Root())
}

// StepAHighest is the highest whole power that step a) excludes.
func StepAHighest(d Millimetres, f MHz, t Tissue) Milliwatts {
	limit := t.NumericLimit()
	bound := (limit + 0.05) * float64(RoundDistance(d)) / f.Root()
	// A bound that is all but whole may be a tie, which only StepAValue can decide.
	p := Milliwatts(math.Floor(bound + 1e-6))
	if bound-float64(p) < 1e-6 && StepAValue(p, d, f) > limit {
		p--
	}
	return p
}

// Base says whether steps b) and c) start from the 50 mm power rounded to a
// whole mW, as Appendices B and C do, or unrounded, as some labs do.
type Base bool

// The two readings.
const (
	RoundedBase   Base = true
	UnroundedBase Base = false
)

// StepBThreshold is the power threshold of 4.3.1 b).
func StepBThreshold(d Millimetres, f MHz, t Tissue, base Base) Milliwatts {
	atReach := StepAThreshold(StepAReach, f, t)
	if base == RoundedBase {
		atReach = RoundPower(atReach)
	}
	perMillimetre := float64(min(f, 1500)) / 150
	return atReach + Milliwatts(float64(RoundDistance(d)-StepAReach)*perMillimetre)
}

// StepCThreshold is the power threshold of 4.3.1 c). At 50 mm or less it keeps
// the real frequency in the logarithm, as Appendix C does.
func StepCThreshold(d Millimetres, f MHz, t Tissue, base Base) Milliwatts {
	k := Milliwatts(1 + math.Log10(float64(StepALowest/f)))
	if RoundDistance(d) <= StepAReach {
		return StepBThreshold(StepAReach, StepALowest, t, base) * k / 2
	}
	return StepBThreshold(d, StepALowest, t, base) * k
}

// AppendixAFrequencies are the rows of D01 Appendices A and B.
var AppendixAFrequencies = []MHz{150, 300, 450, 835, 900, 1500, 1900, 2450, 3600, 5200, 5400, 5800}

// IsNumericLimit reports whether a figure is 3.0 or 7.5.
func IsNumericLimit(x float64) bool { return x == Body.NumericLimit() || x == Extremity.NumericLimit() }
