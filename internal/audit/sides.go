package audit

import (
	"maps"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

func init() { resultArithmetic.onSlip(otherSidesDistance, ranks{stepA: 175}) }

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

// atWorstSide replaces the worst rows of some radios by theirs at the one side where they add up to most, each radio
// in one band. It returns none if a side fails by itself, since the sum then needs the SAR that was measured.
func (a *auditor) atWorstSide(worst []int) (rows []int) {
	if slices.ContainsFunc(worst, func(i int) bool { return a.rows[i].Outcome == Fails }) {
		return nil
	}
	bySide, sides := map[string]map[exposure.Radio]int{}, []string{}
	for i := range a.rows[:min(len(a.rows), longestRun)] {
		row, radio := &a.rows[i], a.Evaluations[i].Scope.Radio
		isAdded := slices.ContainsFunc(worst, func(j int) bool {
			return a.Evaluations[j].Scope.Radio == radio && a.rows[j].Method.Jurisdiction == row.Method.Jurisdiction
		})
		if !isAdded || !Known(row.shareInSum()) {
			continue
		}
		_, side := row.Entry.ModeAndSide()
		if bySide[side] == nil {
			bySide[side], sides = map[exposure.Radio]int{}, append(sides, side)
		}
		if other, ok := bySide[side][radio]; !ok || row.shareInSum() > a.rows[other].shareInSum() {
			bySide[side][radio] = i
		}
	}
	most := 0.0
	for _, side := range sides {
		own, sum := slices.Sorted(maps.Values(bySide[side])), 0.0
		for _, i := range own {
			sum += a.rows[i].shareInSum()
		}
		if sum > most {
			rows, most = own, sum
		}
	}
	return rows
}
