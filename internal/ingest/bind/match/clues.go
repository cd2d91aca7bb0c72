package match

import (
	"math"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// clues are the evidence for a method that compares a power with a threshold. Each has a strength from 0 to 1.
var clues = []struct {
	weight   float64
	strength func(s *subject, m *method.Method) float64
}{
	{10, (*subject).fit},
	{10, (*subject).fitOfTable},
	{2, func(s *subject, m *method.Method) float64 { return when(s.entry.Hint&m.Cited != 0) }},
	{2, func(s *subject, m *method.Method) float64 { return when(s.cited&m.Family != 0) }},
	{1, func(s *subject, m *method.Method) float64 { return when(m.IsRoute() && s.cited&m.Cited != 0) }},
	{1.5, func(s *subject, m *method.Method) float64 {
		return when(m.Anywhere() || exposure.Known(s.Frequency) && m.Covers(s.atWorst()))
	}},
	// The 1 mW route covers everything, so it must be printed or cited.
	{-5, func(s *subject, m *method.Method) float64 {
		return when(m.Anywhere() && s.fit(m) == 0 && (s.first[filing.Threshold] != nil || s.cited&m.Cited == 0))
	}},
	{-0.5, func(s *subject, m *method.Method) float64 { return when(m == method.MPEBased && !s.isMobile()) }},
	{-1, func(s *subject, m *method.Method) float64 { return when(m.Family == filing.D01 && s.isMobile()) }},
	// At 20 cm itself, and with no distance, ISED's limits in watts are those for mobile devices.
	{2, func(s *subject, m *method.Method) float64 {
		threshold := s.first[filing.Threshold]
		return when(m == method.RSS102EIRP && (s.isMobile() || !exposure.Known(s.Distance) && threshold != nil && threshold.Linear() >= 600))
	}},
}

func when(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

func (s *subject) isMobile() bool { return s.Distance >= exposure.MobileDistance }

// atWorst is the inputs with 5 mm for a distance that is not stated.
func (s *subject) atWorst() method.Inputs {
	in := s.Inputs
	if !exposure.Known(in.Distance) {
		in.Distance = exposure.DistanceFloor
	}
	return in
}

// likeliestMethod weighs the clues for each of a jurisdiction's methods that has thresholds. Of equals it takes the first.
func (s *subject) likeliestMethod(of method.Jurisdiction) *method.Method {
	var best *method.Method
	bestScore := math.Inf(-1)
	for _, m := range method.All() {
		if m.Thresholds == nil || m.Jurisdiction != of {
			continue
		}
		score := 0.0
		for _, clue := range clues {
			score += clue.weight * clue.strength(s, m)
		}
		if score > bestScore {
			best, bestScore = m, score
		}
	}
	return best
}
