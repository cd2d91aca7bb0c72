package exposure

import "math"

// Population selects a half of 47 CFR 1.1310 Table 1.
type Population uint8

// Who is exposed.
const (
	General      Population = iota // uncontrolled
	Occupational                   // controlled
)

func (p Population) String() string {
	if p == Occupational {
		return "occupational"
	}
	return "general population"
}

// Factor is how much more SAR a worker may take than the public.
func (p Population) Factor() float64 {
	if p == Occupational {
		return 5
	}
	return 1
}

// MPECovers reports whether Table 1 has a limit for the frequency.
func MPECovers(f MHz) bool { return f >= 0.3 && f <= 100000 }

// FarFieldApplies reports whether a power density may stand in for SAR: from 20 cm on, or at any
// distance above 6 GHz (1.1310(d)).
func FarFieldApplies(d Millimetres, f MHz) bool {
	return d >= MobileDistance || f > SARHighest && d > 0
}

// MPEApplies reports whether Table 1 covers the case.
func MPEApplies(d Millimetres, f MHz) bool { return MPECovers(f) && FarFieldApplies(d, f) }

// MPELimit is the power density limit of Table 1, or unknown outside it.
func MPELimit(f MHz, who Population) Density {
	flatUpTo, scale := MHz(1.34), 1.0
	if who == Occupational {
		flatUpTo, scale = 3, 5
	}
	switch mhz := float64(f); {
	case !MPECovers(f):
		return Density(Unknown)
	case f <= flatUpTo:
		return 100
	case f < 30:
		return Density(scale * 180 / (mhz * mhz))
	default:
		return Density(scale * min(max(mhz, 300), 1500) / 1500)
	}
}

// PowerDensity is the far-field estimate of OET Bulletin 65: EIRP/4πR².
func PowerDensity(eirp Milliwatts, d Millimetres) Density {
	radius := d.Centimetres()
	return Density(float64(eirp) / (4 * math.Pi * radius * radius))
}

// ComplianceDistance is where the power density falls to the limit.
func ComplianceDistance(eirp Milliwatts, limit Density) Millimetres {
	return Millimetres(10 * math.Sqrt(float64(eirp)/(4*math.Pi*float64(limit))))
}
