package match

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// claimedMethod returns the lab's method, or else nil and the unaudited procedure that it follows.
func (s *subject) claimedMethod() (*method.Method, filing.Procedure) {
	under := s.foreignProcedures()
	var m *method.Method
	switch s.outcomeRole() {
	case filing.FieldReading:
		// Only the FCC's limits are known. Canada's and Europe's differ.
		if m = method.MPEField; under&filing.Canadian != 0 && s.isSurelyCanadian() {
			return nil, filing.RSS102
		}
	case filing.Result:
		// No other standard has step a)'s formula, whatever heading it stands under.
		return s.stepOfResult(), 0
	case filing.Density:
		m = s.chooseJurisdiction(under, method.MPE, method.RSS102Density)
	default:
		m = s.likeliestMethod(method.FCC)
		fit := s.fit(m)
		if fits := fit == exactFit || fit > 0 && s.cited&m.Cited != 0; !fits && s.printsSixtyOverF() {
			return nil, filing.SixtyOverF
		} else if fits && under&filing.Canadian == 0 {
			return m, 0
		}
		if s.cites(filing.RSS102) {
			m = s.chooseJurisdiction(under, m, s.likeliestMethod(method.ISED))
		}
	}
	// Europe's density limits are the FCC's from 2 GHz, so there a limit that fits says nothing.
	switch other := under &^ filing.Canadian; {
	case other != 0 && m.Jurisdiction == method.FCC && !(m.FarField() && other == filing.SixtyOverF):
		return nil, other
	case s.followsEarlierIssue() && (m.Jurisdiction == method.ISED || under != 0 && s.isSurelyCanadian()):
		return nil, filing.EarlierIssue
	}
	return m, 0
}

// outcomeRole is the kind of figure that the lab worked out. A blank row has that of its table.
func (s *subject) outcomeRole() filing.Role {
	roles := s.roles
	if s.isBlank() {
		roles |= s.pattern.outcomes
	}
	switch {
	case roles.Has(filing.FieldReading):
		return filing.FieldReading
	case roles.Has(filing.Density):
		return filing.Density
	case roles.Has(filing.Result):
		return filing.Result
	case roles.Has(filing.Threshold):
		return filing.Threshold
	case s.entry.Has(1<<filing.SafeDistance|1<<filing.DensityLimit|filing.AllowedGains) || roles.Has(filing.SafeDistance):
		return filing.Density
	case roles.Has(filing.Limit):
		return filing.Result
	case roles.Has(filing.Ratio) && roles.Has(filing.Gain) && s.isMobile():
		return filing.Density
	}
	return filing.Threshold
}

func (s *subject) isBlank() bool {
	return s.pattern.outcomes != 0 && s.roles&filing.Outcomes == 0 && !s.entry.Has(filing.Outcomes)
}

// stepOfResult is step a), unless the result was left blank because another step applies.
func (s *subject) stepOfResult() *method.Method {
	if s.isBlank() && s.isPlaced() {
		for _, step := range [...]*method.Method{method.StepB, method.StepC} {
			if step.Covers(s.Inputs) {
				return step
			}
		}
	}
	return method.StepA
}

func (s *subject) printsSixtyOverF() bool {
	threshold := s.first[filing.Threshold]
	return threshold != nil && !s.cites(filing.D04|filing.SARBased) && exposure.Near(threshold.Linear(), 60/s.Frequency.GHz(), 0.02)
}
