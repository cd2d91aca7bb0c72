package audit

import (
	"slices"
	"strings"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// checkedSum is a sum of ratios with its true value.
type checkedSum struct {
	filing.Sum
	due float64
}

// checkTogether adds up the worst rows of the radios that the filing says transmit
// together, in words or by naming them in a sum, and holds its own sums against that.
func (a *auditor) checkTogether() {
	if len(a.Together)+len(a.highestSums) == 0 {
		return
	}
	worst := a.worstUnder(a.homeJurisdiction())
	for _, together := range a.Together[:min(len(a.Together), longestRun)] {
		rows := a.oneRowEach(worst, together.Scope)
		sum, arithmetic := a.addUp(rows)
		finding := Finding{Rule: sumExceeded, Severity: Error, Place: together.Place, Row: NoRow, Clause: clauseRatioSum, Expected: Brief(sum),
			Message: "the radios transmit together, and their shares of the limit add up to more than it: " + arithmetic + " > 1"}
		// A filing that has sums of its own knows best which radios it means, unless its only sum leaves some out.
		if len(rows) > 1 && !exposure.Within(sum, 1) && !a.areApart(rows) && (len(a.Sums) == 0 || a.onlySumFallsShort(len(rows))) {
			a.add(finding)
			return
		}
	}
	for scope, printed := range a.highestSums {
		rows := a.oneRowEach(worst, scope)
		sum, arithmetic := a.addUp(rows)
		named := scope.NamesSeveral()
		if len(rows) < 2 || !(sum > printed.due*1.05+0.01) || printed.due > 1 ||
			!named && (sum <= 1 || len(a.Sums) > 1 || len(printed.Terms) != 0 && len(printed.Terms) != len(rows)) {
			continue
		}
		finding := Finding{Rule: sumWrong, Severity: Warning, Place: printed.Place, Row: NoRow, Clause: clauseRatioSum, Reported: Brief(printed.due), Expected: Brief(sum),
			Message: "the worst evaluations of the radios add up to more than " + Brief(printed.due) + ": " + arithmetic}
		if a.add(finding); named && !exposure.Within(sum, 1) {
			finding.Rule, finding.Severity, finding.Message = sumExceeded, Error, "simultaneous transmission is over its limit: "+arithmetic+" > 1"
			a.add(finding)
		}
	}
}

// areApart reports whether sources of 1 mW or less are said to be 2 cm apart, which 1.1307(b)(3)(ii)(A) exempts.
func (a *auditor) areApart(rows []int) bool {
	const leastSpacing exposure.Millimetres = 20
	return !slices.ContainsFunc(rows, func(i int) bool { return a.rows[i].Method != method.OneMilliwatt }) &&
		slices.ContainsFunc(a.Layout.Statements, func(f filing.Fact) bool { return f.Role == filing.Distance && f.Millimetres() >= leastSpacing })
}

// onlySumFallsShort reports whether the filing's one sum passes, with fewer terms than there are radios.
func (a *auditor) onlySumFallsShort(radios int) bool {
	printed, isRatio := a.highestSums[a.Sums[0].Scope]
	return len(a.Sums) == 1 && isRatio && printed.due <= 1 && len(printed.Terms) < radios && !printed.Scope.NamesSeveral()
}

// addUp takes a D01 row by its estimated SAR.
func (a *auditor) addUp(rows []int) (sum float64, arithmetic string) {
	var terms []string
	for _, i := range rows {
		row := &a.rows[i]
		share := row.Share()
		if row.Method.Cited == filing.D01 {
			share = float64(exposure.EstimatedSAR(row.Power, row.Distance, row.Frequency, row.Tissue) / row.Tissue.SARLimit())
		}
		terms, sum = append(terms, Brief(share)+" ("+row.Name()+")"), sum+share
	}
	return sum, strings.Join(terms, " + ") + " = " + Brief(sum)
}

// oneRowEach keeps the worst row of each radio in a scope. A radio's bands count apart
// where the scope names several of them, or names nothing; so do its antennas where it names both.
func (a *auditor) oneRowEach(rows []int, scope filing.Scope) []int {
	antennasApart := scope.Modes&filing.Antennas == filing.Antennas
	scope.Modes = 0
	bandsApart := scope == filing.Scope{} || filing.Scope{Band: scope.Band}.NamesSeveral()
	var kept []int
	for _, i := range rows {
		own := a.Evaluations[i].Scope
		if scope.Radio != 0 && own.Radio&scope.Radio == 0 || (own.Radio == exposure.WiFi || scope.Radio == 0) && own.Conflicts(scope) {
			continue
		}
		same := slices.IndexFunc(kept, func(j int) bool {
			other := a.Evaluations[j].Scope
			return !filing.Scope{Radio: own.Radio | other.Radio}.NamesSeveral() && (!bandsApart || other.Band == own.Band) &&
				(!antennasApart || (own.Modes|other.Modes)&filing.Antennas != filing.Antennas)
		})
		if same < 0 {
			kept = append(kept, i)
		} else if a.rows[i].Share() > a.rows[kept[same]].Share() {
			kept[same] = i
		}
	}
	return kept
}

var oneChain = &slip{
	stage: powerChoice,
	change: func(e *evaluation, w *working, n int) bool {
		w.power /= e.factor(filing.Chains)
		return n == 0
	},
	says: func(e *evaluation, w *working) string {
		return "comes from one chain's " + digits.MW(w.power) + "; together the chains transmit " + digits.MW(e.Power)
	},
}
