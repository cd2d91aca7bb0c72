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

// FieldKind tells the two field strengths of Table 1 apart.
type FieldKind uint8

// The kinds of field.
const (
	Electric FieldKind = iota // V/m
	Magnetic                  // A/m
)

// Unit is that of the field's readings and limits.
func (k FieldKind) Unit() string { return [...]string{Electric: "V/m", Magnetic: "A/m"}[k] }

const (
	// ChargerBandLowest is where KDB 680106 starts to apply the limits that Table 1 gives from 300 kHz.
	ChargerBandLowest MHz = 0.1
	// FieldHighest is where Table 1 stops giving field strengths.
	FieldHighest MHz = 300
)

// FieldLimit is the field-strength limit of Table 1, with those of KDB 680106 below 300 kHz, or unknown above 300 MHz.
func FieldLimit(kind FieldKind, f MHz, who Population) float64 {
	flatUpTo, falling, floor := MHz(1.34), [...]float64{824, 2.19}, [...]float64{27.5, 0.073}
	if who == Occupational {
		flatUpTo, falling, floor = 3, [...]float64{1842, 4.89}, [...]float64{61.4, 0.163}
	}
	switch {
	case !(f > 0 && f <= FieldHighest):
		return Unknown
	case f < ChargerBandLowest:
		return [...]float64{83, 90}[kind]
	case f <= flatUpTo:
		return [...]float64{614, 1.63}[kind]
	case f < 30:
		return falling[kind] / float64(f)
	}
	return floor[kind]
}
