package audit

import (
	"cmp"
	"math"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// claimedMethod tells the lab's method by units and arithmetic first, and by
// citations second. It reports an unaudited one, and returns nil for it.
func (e *evaluation) claimedMethod() *Method {
	foreign := e.entry.Hint & filing.Unaudited
	if cited := e.auditor.cited; cited != 0 && cited&^filing.Unaudited == 0 {
		foreign |= cited
	}
	threshold := e.first[filing.Threshold]
	var m *Method
	switch density := e.first[filing.Density]; {
	case density != nil && density.Unit == filing.WPerM2 && foreign != 0:
	case density != nil || threshold == nil && e.first[filing.Result] == nil && e.entry.Has(1<<filing.SafeDistance|1<<filing.DensityLimit):
		m = methodByID(MPE)
	case e.first[filing.Result] != nil || threshold == nil && e.first[filing.Limit] != nil:
		m = methodByID(StepA)
	default:
		m = e.likeliestMethod()
		fits := e.fit(m) == exactFit || e.fit(m) > 0 && e.auditor.cited&m.cited != 0
		if threshold != nil && !fits && (e.auditor.cited|e.entry.Hint)&(filing.D04|filing.SARBased) == 0 && Known(e.Frequency) && near(threshold.Linear(), 60/e.Frequency.GHz(), 0.02) {
			foreign |= filing.SixtyOverF
		}
		if foreign != 0 && !fits {
			m = nil
		}
	}
	if m == nil {
		e.index = NoRow
		e.report(unsupported(filing.Remark{Place: e.Place, Text: foreign.UnauditedName()}))
	}
	return m
}

// recastResultAsThreshold reads a column that holds the step a) value up to 50 mm, and the threshold in mW beyond.
func (e *evaluation) recastResultAsThreshold() {
	result := e.first[filing.Result]
	if result == nil || !Known(e.Frequency) || !Known(e.Distance) || result.Unit == filing.NoUnit && exposure.StepFor(e.Frequency, e.Distance) == exposure.StepA {
		return
	}
	threshold := *result
	threshold.Role, threshold.Unit = filing.Threshold, cmp.Or(result.Unit, filing.MW)
	step := methodByID(StepB)
	if e.Frequency < exposure.StepALowest {
		step = methodByID(StepC)
	}
	if !step.covers(e.Inputs) || result.Unit.Dimension() != filing.OfPower && !near(threshold.Linear(), step.thresholds(e.Inputs)[0], 0.1) {
		return
	}
	entry := *e.entry
	entry.Facts = append(filing.Only(entry.Facts, ^filing.RolesOf(filing.Result, filing.Limit)), threshold)
	entry.Hint |= filing.D01
	e.load(&entry, e.index)
}

// How well a method's threshold fits the one printed.
const (
	tableFit = 0.6
	exactFit = 1.0
)

func (e *evaluation) fit(m *Method) float64 {
	best := 0.0
	for i := range e.entry.Facts {
		// Only the routes of 1.1307(b)(3) are set side by side.
		if printed := &e.entry.Facts[i]; printed == e.first[filing.Threshold] || printed.Role == filing.Threshold && m.isRoute() && e.citesRoutes() {
			best = max(best, e.fitTo(m, printed))
		}
	}
	return best
}

func (e *evaluation) fitTo(m *Method, printed *filing.Fact) float64 {
	if m.thresholds == nil || !m.anywhere && !Known(e.Frequency) {
		return 0
	}
	in := e.Inputs
	if !Known(in.Distance) {
		in.Distance = exposure.DistanceFloor
	}
	// Only step a) is carried beyond its range by habit; the others would fit there by chance.
	if m.ID != StepA && !m.covers(in) && e.entry.Hint&m.cited == 0 && (m.cited == filing.D01 || e.auditor.cited&m.cited == 0) {
		return 0
	}
	switch {
	case e.isThreshold(m, in, printed) && (printed.Decimals > 0 || printed.Linear() >= 20):
		return exactFit
	case e.isThreshold(m, in, printed) || m.isTableEntry(in, printed):
		return tableFit
	}
	return 0
}

// likeliestMethod weighs the evidence for each method that compares a power with a threshold.
func (e *evaluation) likeliestMethod() *Method {
	in := e.Inputs
	if !Known(in.Distance) {
		in.Distance = exposure.DistanceFloor
	}
	var best *Method
	bestScore := math.Inf(-1)
	for _, m := range methods {
		if m.thresholds == nil {
			continue
		}
		score := 10 * e.fit(m)
		if h := e.auditor.habits[e.entry.Group]; h.rows > 0 {
			score += 10 * h.fits[m] / float64(h.rows)
		}
		family := m.cited
		if family != filing.D01 {
			family = filing.D04
		}
		for _, evidence := range []struct {
			holds  bool
			weight float64
		}{
			{e.entry.Hint&m.cited != 0, 2},
			{e.auditor.cited&m.cited != 0 && family != filing.D01, 1},
			{e.auditor.cited&family != 0, 2},
			{m.anywhere || Known(in.Frequency) && m.covers(in), 1.5},
			{m.anywhere && e.fit(m) == 0 && (e.first[filing.Threshold] != nil || e.auditor.cited&m.cited == 0), -5},
			// Any one of the routes printed is enough.
			{m.isRoute() && e.fit(m) > 0 && m.covers(in) && m.assess(in).Outcome == Passes && len(filing.Only(e.entry.Facts, 1<<filing.Threshold)) > 1, 15},
			{m.ID == MPEBased && in.Distance < exposure.MobileDistance, -0.5},
			{m.cited == filing.D01 && in.Distance >= exposure.MobileDistance, -1},
		} {
			if evidence.holds {
				score += evidence.weight
			}
		}
		if score > bestScore {
			best, bestScore = m, score
		}
	}
	return best
}
