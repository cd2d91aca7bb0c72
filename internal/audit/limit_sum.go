package audit

import (
	"fmt"
	"slices"

	"sarcheck/internal/filing"
)

// checkLimitOfRatios reports a sum of ratios that the lab holds to another limit than 1, typically the density limit of one of its terms.
func (a *auditor) checkLimitOfRatios(s *printedSum) {
	limit := s.Find(filing.Limit)
	if s.Kind != filing.RatioSum || limit == nil || limit.Linear() == 1 || limit.Value == 100 || !a.addsRatios(s) {
		return
	}
	a.add(Finding{Rule: limitWrong, Severity: warningIf(limit.Linear() > 1), Place: limit.Place, Row: NoRow, Clause: s.clause,
		Reported: limit.String(), Expected: "1", Premises: a.premisesOfTerms(s),
		Message: fmt.Sprintf("the limit for a sum of ratios is 1, not %s: each term is already a share of its own limit", limit)})
}

// addsRatios tells ratios from power densities, which a lab may add and hold to the lowest of their limits.
func (a *auditor) addsRatios(s *printedSum) bool {
	figures := slices.Concat(s.Terms, filing.Only(s.Facts, 1<<filing.Total))
	if slices.ContainsFunc(figures, func(f filing.Fact) bool { return f.Unit != filing.NoUnit && f.Unit != filing.Percent }) {
		return false
	}
	if len(s.Terms) == 0 {
		return a.isAllFarField()
	}
	for i, index := range s.rows {
		if index == NoRow {
			continue
		}
		density := a.Evaluations[index].Find(filing.Density)
		if s.Terms[i].Marks&filing.Worked != 0 || density == nil || !density.Agrees(&s.Terms[i]) {
			return true
		}
	}
	// Under limits of 1 a density is its own ratio.
	return !slices.ContainsFunc(s.rows, func(index int32) bool { return index == NoRow || a.rows[index].Limit != 1 })
}

// isAllFarField reports whether the filing has rows, and each is a power density.
func (a *auditor) isAllFarField() bool {
	return len(a.worst) > 0 && !slices.ContainsFunc(a.worst, func(i int) bool { return !a.rows[i].Method.FarField() })
}
