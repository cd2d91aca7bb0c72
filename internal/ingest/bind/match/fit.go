package match

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// How well a method's threshold fits the one printed.
const (
	tableFit = 0.6
	exactFit = 1.0
)

func (s *subject) fit(m *method.Method) float64 {
	if m.FarField() {
		return s.fitOfDensityLimit(m)
	}
	// Only the routes of 1.1307(b)(3) are set side by side.
	sideBySide := m.IsRoute() && s.cites(filing.D04|filing.SARBased|filing.MPEBased)
	best := 0.0
	for i := range s.entry.Facts {
		if printed := &s.entry.Facts[i]; printed == s.first[filing.Threshold] || printed.Role == filing.Threshold && sideBySide {
			best = max(best, s.fitTo(m, printed))
		}
	}
	return best
}

func (s *subject) fitOfDensityLimit(m *method.Method) float64 {
	printed, in := s.first[filing.DensityLimit], s.Inputs
	if printed == nil {
		return 0
	}
	in.Population = s.population(m)
	for _, in.Frequency = range [...]exposure.MHz{s.Frequency, s.first.Band().Low} {
		if limit := m.Assess(in).Limit; exposure.Near(printed.Linear(), limit, 0.03) || printed.Decimals > 0 && printed.Shows(limit) {
			return exactFit
		}
	}
	return 0
}

func (s *subject) fitTo(m *method.Method, printed *filing.Fact) float64 {
	if m.Thresholds == nil || !m.Anywhere() && !exposure.Known(s.Frequency) {
		return 0
	}
	// Only step a) is carried beyond its range by labs; the others would fit there by chance.
	in := s.atWorst()
	if m != method.StepA && !m.Covers(in) && s.entry.Hint&m.Cited == 0 && (m.Family == filing.D01 || s.cited&m.Cited == 0) {
		return 0
	}
	const tellingWhole = 20 // a lesser whole number of mW is the threshold of several methods
	switch isThreshold := m.IsThreshold(in, s.first.Band(), printed); {
	case isThreshold && (printed.Decimals > 0 || printed.Linear() >= tellingWhole):
		return exactFit
	case isThreshold || m.IsTableEntry(in, printed):
		return tableFit
	}
	return 0
}

// fitOfTable is the mean fit over the first rows of the entry's table.
func (s *subject) fitOfTable(m *method.Method) float64 {
	return s.pattern.fits[m] / float64(max(s.pattern.fitted, 1))
}

// printedRoutes are the routes of 1.1307(b)(3)(i) whose thresholds the entry prints.
func (s *subject) printedRoutes() filing.Procedure {
	var routes filing.Procedure
	for _, m := range method.All() {
		for i := range s.entry.Facts {
			if printed := &s.entry.Facts[i]; m.IsRoute() && printed.Role == filing.Threshold && s.fitTo(m, printed) > 0 {
				routes |= m.Cited
			}
		}
	}
	return routes
}

// printsThresholdFor reports whether the entry's threshold is that of a tissue, under some method of its jurisdiction.
func (s *subject) printsThresholdFor(tissue exposure.Tissue) bool {
	threshold, in := s.first[filing.Threshold], s.Inputs
	if threshold == nil || !s.isPlaced() {
		return false
	}
	in.Tissue = tissue
	if m := method.RSS102SAR; s.isSurelyCanadian() {
		return m.IsThreshold(in, s.first.Band(), threshold) || m.IsTableEntry(in, threshold)
	}
	return slices.ContainsFunc(method.All(), func(m *method.Method) bool {
		return m.Jurisdiction == method.FCC && m.Thresholds != nil && !m.Anywhere() && m.Covers(in) && m.IsThreshold(in, s.first.Band(), threshold)
	})
}
