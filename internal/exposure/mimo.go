package exposure

import "math"

// ClauseMIMO is where the directional gain of several antennas is defined.
const ClauseMIMO = "KDB 662911 D01 v02r01"

// CorrelatedGain is the directional gain of antennas whose signals are correlated: 10 log[(Σ 10^(G/20))² / N].
// For equal gains that is G + 10 log N.
func CorrelatedGain(gains []DB) DB {
	field := 0.0
	for _, gain := range gains {
		field += math.Sqrt(gain.Ratio())
	}
	return Decibels(field * field / float64(len(gains)))
}

// UncorrelatedGain is the directional gain of antennas whose signals are not: 10 log[Σ 10^(G/10) / N].
func UncorrelatedGain(gains []DB) DB {
	power := 0.0
	for _, gain := range gains {
		power += gain.Ratio()
	}
	return Decibels(power / float64(len(gains)))
}
