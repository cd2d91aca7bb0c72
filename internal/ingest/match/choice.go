package match

import (
	"math"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// claimedMethod returns the lab's method, or else nil and the unaudited procedure that it follows.
func (s *subject) claimedMethod() (*method.Method, filing.Procedure) {
	foreign := s.entry.Hint & filing.Unaudited
	if s.cited&^filing.Unaudited == 0 {
		foreign |= s.cited
	}
	result, density, threshold := s.first[filing.Result], s.first[filing.Density], s.first[filing.Threshold]
	switch {
	case density != nil && density.Unit == filing.WPerM2 && foreign != 0:
		return nil, foreign
	case density != nil || threshold == nil && result == nil && s.entry.Has(1<<filing.SafeDistance|1<<filing.DensityLimit):
		return method.MPE, 0
	case result != nil || threshold == nil && s.first[filing.Limit] != nil:
		return method.StepA, 0
	}
	m := s.likeliestMethod()
	if fit := s.fit(m); fit == exactFit || fit > 0 && s.cited&m.Cited != 0 {
		return m, 0
	}
	if threshold != nil && !s.cites(filing.D04|filing.SARBased) && exposure.Near(threshold.Linear(), 60/s.Frequency.GHz(), 0.02) {
		foreign |= filing.SixtyOverF
	}
	if foreign != 0 {
		return nil, foreign
	}
	return m, 0
}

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

// likeliestMethod weighs the clues for each method that has thresholds. Of equals it takes the first.
func (s *subject) likeliestMethod() *method.Method {
	var best *method.Method
	bestScore := math.Inf(-1)
	for _, m := range method.All() {
		if m.Thresholds == nil {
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
