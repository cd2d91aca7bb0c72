package audit

import (
	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

func init() { inputConflict.onSlip(otherSidesDistance, ranks{stepA: 115}) }

// otherSidesDistance is a result worked with the distance of another side of the same transmitter.
var otherSidesDistance = &slip{
	stage: distanceChoice,
	change: func(e *evaluation, w *working, n int) bool {
		others := e.otherSides()
		if n >= len(others) {
			return false
		}
		w.distance = roundedDistanceOf(others[n])
		return true
	},
	says: func(e *evaluation, w *working) string {
		said := "comes from " + digits.MM(w.distance)
		for _, other := range e.otherSides() {
			if _, side := other.ModeAndSide(); roundedDistanceOf(other) == w.distance {
				said += ", the distance to " + side
				break
			}
		}
		return said + "; this side is at " + digits.MM(e.Distance)
	},
}

func roundedDistanceOf(entry *filing.Entry) float64 {
	return float64(exposure.RoundDistance(entry.Find(filing.Distance).Millimetres()))
}

// otherSides are the entries of the same matrix and transmitter that lie at another distance.
func (e *evaluation) otherSides() (others []*filing.Entry) {
	mode, side := e.entry.ModeAndSide()
	for i := 0; side != "" && i < min(len(e.auditor.Evaluations), longestRun); i++ {
		other := &e.auditor.Evaluations[i]
		if theirs, _ := other.ModeAndSide(); other.Group == e.entry.Group && theirs == mode && other.Has(1<<filing.Distance) &&
			roundedDistanceOf(other) != float64(exposure.RoundDistance(e.Distance)) {
			others = append(others, other)
		}
	}
	return others
}
