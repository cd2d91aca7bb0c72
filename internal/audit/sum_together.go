package audit

import (
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// checkTogether adds up the radios that a filing says transmit together but never sums.
func (a *auditor) checkTogether() {
	if len(a.Sums) > 0 || len(a.Together) == 0 {
		return
	}
	worst := a.worstRows()
	for _, together := range a.Together[:min(len(a.Together), longestRun)] {
		var names []string
		sum := 0.0
		for _, i := range a.oneRowEach(worst, together.Scope) {
			row := &a.rows[i]
			share := row.Share()
			if row.Method.cited == filing.D01 {
				share = float64(exposure.EstimatedSAR(row.Power, row.Distance, row.Frequency, row.Tissue) / row.Tissue.SARLimit())
			}
			names, sum = append(names, Brief(share)+" ("+row.Name()+")"), sum+share
		}
		if len(names) > 1 && !exposure.Within(sum, 1) {
			a.add(Finding{Rule: sumExceeded, Severity: Error, Place: together.Place, Row: NoRow, Clause: clauseRatioSum, Expected: Brief(sum),
				Message: fmt.Sprintf("the radios transmit together, and their shares of the limit are never added up: %s = %s > 1", strings.Join(names, " + "), Brief(sum))})
		}
	}
}

// oneRowEach keeps the worst row of each radio in a scope. A radio's bands count apart only where the scope names them.
func (a *auditor) oneRowEach(rows []int, scope filing.Scope) []int {
	scope.Modes = 0
	var kept []int
	for _, i := range rows {
		own := a.Evaluations[i].Scope
		if scope.Radio != 0 && own.Radio&scope.Radio == 0 || own.Radio == exposure.WiFi && own.Conflicts(scope) {
			continue
		}
		same := slices.IndexFunc(kept, func(j int) bool {
			other := a.Evaluations[j].Scope
			return (other.Radio == own.Radio || (other.Radio|own.Radio)&^exposure.Bluetooth == 0) && (scope.Band == 0 || other.Band == own.Band)
		})
		if same < 0 {
			kept = append(kept, i)
		} else if a.rows[i].Share() > a.rows[kept[same]].Share() {
			kept[same] = i
		}
	}
	return kept
}
