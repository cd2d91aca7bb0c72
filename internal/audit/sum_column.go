package audit

import (
	"slices"

	"sarcheck/internal/filing"
)

// keepWorstTerms takes a total under a column to add up only each radio's worst row, if that gives it.
// Which rows such a total adds is not printed, and a radio is in one mode at a time.
func (a *auditor) keepWorstTerms(s *printedSum) {
	total := s.Find(filing.Total)
	if total == nil || addsUpTo(s.Terms, total) {
		return
	}
	rows := a.Evaluations[:min(len(a.Evaluations), longestRun)]
	for _, bandsApart := range [...]bool{true, false} {
		var worst []filing.Fact
		var radios []filing.Scope
		for _, term := range s.Terms {
			at := slices.IndexFunc(rows, func(e filing.Entry) bool { return e.Form == filing.InTable && e.Place.SameLine(term.Place) })
			if at < 0 {
				return
			}
			radio := filing.Scope{Radio: rows[at].Scope.Radio}
			if bandsApart {
				radio.Band = rows[at].Scope.Band
			}
			if same := slices.Index(radios, radio); same < 0 || radio.Radio == 0 {
				worst, radios = append(worst, term), append(radios, radio)
			} else if term.Linear() > worst[same].Linear() {
				worst[same] = term
			}
		}
		if addsUpTo(worst, total) {
			s.Terms = worst
			return
		}
	}
}

// addsUpTo allows each figure its printed digits.
func addsUpTo(terms []filing.Fact, total *filing.Fact) bool {
	low, high := rangeOfSum(terms)
	totalLow, totalHigh := total.Span()
	return totalHigh >= low && totalLow <= high
}
