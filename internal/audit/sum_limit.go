package audit

import (
	"cmp"
	"fmt"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// The clauses of the sums, other than D01's for SAR.
const (
	// ofSum is the clause of a rule that holds under every procedure's sum.
	ofSum             = "the clause on simultaneous transmission of the procedure applied"
	clauseRatioSum    = method.ClauseExemptions + "(ii)(B)"
	clauseMilliwatts  = method.ClauseExemptions + "(ii)(A)"
	clauseMobileSum   = "KDB 447498 D01 v06 7.2"
	clauseD04Sum      = "KDB 447498 D04 v01 Appendix E"
	clauseCanadianSum = "RSS-102 Issue 6 8.2"
)

// clauseOfSum goes by the methods that the rows apply, or else by what the filing cites.
func (a *auditor) clauseOfSum(kind filing.SumKind, under method.Jurisdiction) string {
	var applied filing.Procedure
	for _, i := range a.worst {
		applied |= a.rows[i].Method.Family
	}
	switch procedure := cmp.Or(applied&(filing.D01|filing.D04), a.cited&(filing.D01|filing.D04)); {
	case under == method.ISED:
		return clauseCanadianSum
	case kind != filing.RatioSum && procedure == filing.D04:
		return clauseD04Sum
	case kind != filing.RatioSum, procedure == filing.D01 && applied&filing.MPE == 0:
		return clauseSimultaneous
	case procedure == filing.D01:
		return clauseMobileSum
	}
	return clauseRatioSum
}

// exceeded completes the finding of a sum over its limit. RSS-102's own words on sums were not seen.
func exceeded(f Finding, under method.Jurisdiction) Finding {
	if f.Rule, f.Severity = sumExceeded, Error; under == method.ISED {
		f.Severity, f.unverified, f.Message = Warning, true, f.Message+" (how RSS-102 adds up sources is unverified)"
	}
	return f
}

func (a *auditor) checkSumLimit(s *printedSum, finding Finding, arithmetic string) {
	due, limit := s.due, a.limitOf(s)
	if s.Kind == filing.SPLSR {
		due = exposure.Round(due, 2)
	}
	s.due, s.arithmetic, s.outcome = due, arithmetic, Passes
	if exposure.Within(due, limit) || s.Kind == filing.SARSum && a.hasSPLSR(s) {
		return
	}
	s.outcome = Fails
	finding.Message = fmt.Sprintf("simultaneous transmission is over its limit: %s = %s > %s", arithmetic, Brief(due), Brief(limit))
	finding = exceeded(finding, s.under)
	if admitsFailure(&s.Entry) {
		finding.Rule, finding.Severity, finding.Reported, finding.Expected = verdictTestRequired, Warning, "", ""
	} else if printed := s.Find(filing.Total); printed != nil && printed.Linear() > limit {
		finding.Reported, finding.Expected = "passes", "fails"
	}
	a.add(finding)
}

// hasSPLSR reports whether the filing goes on to the SPLSR of these very SARs, which may then add up to more than the limit.
func (a *auditor) hasSPLSR(s *printedSum) bool {
	own := slices.Concat(s.Terms, filing.Only(s.Facts, 1<<filing.Total))
	isOwn := func(sar filing.Fact) bool {
		return slices.ContainsFunc(own, func(t filing.Fact) bool { return t.Agrees(&sar) })
	}
	return slices.ContainsFunc(a.Sums, func(ratio filing.Sum) bool {
		if ratio.Kind != filing.SPLSR {
			return false
		}
		var added float64
		for i := range ratio.Terms {
			added += ratio.Terms[i].Linear()
		}
		// A lab may count two antennas that lie together as one source.
		isPair := len(ratio.Terms) > 0 && !slices.ContainsFunc(ratio.Terms, func(t filing.Fact) bool { return !isOwn(t) })
		isMerged := len(s.Terms) != len(ratio.Terms) && exposure.Near(added, s.due, 0.01)
		return isPair || isMerged || ratio.Place.SameLine(s.Place)
	})
}

// sarLimits are those of 47 CFR 1.1310(b) and (c) in W/kg, for the public and then for workers.
var sarLimits = []float64{1.6, 4, 8, 20}

func (s *printedSum) statedLimit() float64 {
	if limit := cmp.Or(s.Find(filing.SARLimit), s.Find(filing.Limit)); limit != nil {
		return limit.Linear()
	}
	return Unknown
}

// limitOf goes by the exposure claimed, unless the sum is held to the limit of another.
func (a *auditor) limitOf(s *printedSum) float64 {
	stated, workers := s.statedLimit(), 1.0
	if s.Kind == filing.SARSum && a.isOccupational(s) {
		workers = exposure.Occupational.Factor()
	}
	limitFor := func(t exposure.Tissue) float64 {
		return workers * [...]float64{filing.RatioSum: 1, filing.SARSum: float64(t.SARLimit()),
			filing.ValueSum: float64(t.SARLimit()) * t.SARDivisor(), filing.SPLSR: t.SPLSRLimit()}[s.Kind]
	}
	tissue := exposure.Body
	if claim := s.Find(filing.Tissue); claim != nil && stated != limitFor(exposure.Body) {
		tissue = exposure.Tissue(claim.Value)
	} else if stated == limitFor(exposure.Extremity) {
		tissue = exposure.Extremity
	}
	return limitFor(tissue)
}

// isOccupational takes a worker's limit at its word, unless the filing speaks only of the
// public. With no limit stated, the filing must speak only of workers.
func (a *auditor) isOccupational(s *printedSum) bool {
	var claimed [2]bool
	for _, claim := range slices.Concat(filing.Only(s.Facts, 1<<filing.Population), a.populations()) {
		claimed[int(claim.Value)] = true
	}
	if stated := s.statedLimit(); Known(stated) {
		return slices.Contains(sarLimits[2:], stated) && (claimed[exposure.Occupational] || !claimed[exposure.General])
	}
	return claimed[exposure.Occupational] && !claimed[exposure.General]
}
