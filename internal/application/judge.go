package application

import (
	"cmp"
	"fmt"
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
)

// Judge compares the papers, each of whose filings has its Result. It sets those results' check of the other papers, and
// calls again for the result of a filing in which it has filled in an input from another paper.
func (a *Application) Judge(again func(*Paper, *filing.Filing) *audit.Result) {
	a.markCopies()
	a.listRadios()
	for _, p := range a.evaluations() {
		a.supply(p, again)
		a.placeRows(p)
	}
	for _, r := range a.Radios {
		a.placeByPlan(r)
	}
	slices.SortStableFunc(a.Radios, func(r, s *Radio) int { return cmp.Compare(r.Low, s.Low) })
	a.checkClaims()
	a.checkCoverage()
	a.checkManual()
	a.checkPowersRead()
	a.checkIdentity()
	a.checkAllPlaced()
	slices.SortStableFunc(a.Findings, func(f, g Finding) int {
		return cmp.Or(cmp.Compare(g.Severity, f.Severity), cmp.Compare(g.For, f.For))
	})
	for _, p := range a.Papers {
		a.setCheck(p)
	}
}

func (a *Application) markCopies() {
	first := map[string]*Paper{}
	for _, p := range a.Papers {
		if p.CopyOf = first[p.SHA256]; p.CopyOf == nil && p.SHA256 != "" {
			first[p.SHA256] = p
		}
	}
}

// evaluations are the distinct papers that have rows.
func (a *Application) evaluations() []*Paper {
	return slices.DeleteFunc(a.distinct(), func(p *Paper) bool { return p.Result == nil || len(p.Result.Rows) == 0 })
}

// ofKind are the distinct papers of some kinds.
func (a *Application) ofKind(kinds ...filing.PaperKind) []*Paper {
	return slices.DeleteFunc(a.distinct(), func(p *Paper) bool { return !slices.Contains(kinds, p.Kind) })
}

// charge passes a finding through the gate. One that has a doubt, or whose papers may not be this device's, goes to the reviewer.
// It cannot fail the application, and leaves it unsure only where the charge would not have let it hold.
func (a *Application) charge(f Finding, doubt string) (isCharged bool) {
	f.Clause = f.Rule.Clause
	for _, side := range append([]Quote{f.Quote()}, f.Related...) {
		if a.ties[side.Paper].isForeign() && f.Rule != audit.ExhibitIdentity {
			doubt = cmp.Or(doubt, side.Paper.Name()+" gives another FCC ID, and may be another device's")
		}
	}
	if doubt != "" {
		f.Finding = audit.Withhold(f.Finding, doubt)
	}
	if f.Finding = audit.Gate(f.Finding); f.For == audit.Reviewer && f.follows == audit.ConclusionFails {
		f.follows = audit.ConclusionUnsure
	}
	a.Findings = append(a.Findings, f)
	return f.For == audit.Lab
}

func markOf(isCharged bool) Mark {
	if isCharged {
		return Disagrees
	}
	return Doubtful
}

// warning starts a finding that is about no row.
func warning(rule *audit.Rule, at Quote, follows audit.Conclusion, message string, related ...Quote) Finding {
	return Finding{Finding: audit.Finding{Rule: rule, Severity: audit.Warning, Place: at.Place, Row: audit.NoRow, Message: message},
		Paper: at.Paper, Related: related, follows: follows}
}

func (a *Application) checkIdentity() {
	var witnesses []*Paper
	for _, p := range a.distinct() {
		if idKey(p.FCCID) == idKey(a.FCCID) {
			witnesses = append(witnesses, p)
		}
	}
	for _, p := range a.distinct() {
		var doubt string
		switch tie := a.ties[p]; {
		case tie == asUncitedModule && !p.IsModule:
			doubt = "it may be the paper of a module that the device contains"
		case tie != byMistake:
			continue
		}
		witness := witnesses[max(slices.IndexFunc(witnesses, func(w *Paper) bool { return w.supports() && w.FCCIDPlace.Known() }), 0)]
		other := Quote{witness, witness.FCCIDPlace, witness.FCCID}
		others := other.String() + " gives"
		if len(witnesses) > 1 {
			others = fmt.Sprintf("%s and %d more give", other, len(witnesses)-1)
		}
		// Another paper's slip leaves the evaluation standing, and an evaluation of another device does not.
		follows := audit.ConclusionHolds
		if p.evaluates() {
			follows = audit.ConclusionUnsure
		}
		f := warning(audit.ExhibitIdentity, Quote{Paper: p, Place: p.FCCIDPlace}, follows,
			fmt.Sprintf("%s gives the FCC ID %s, where %s %s", p.Name(), p.FCCID, others, a.FCCID), other)
		f.Reported, f.Expected = p.FCCID, a.FCCID
		a.charge(f, doubt)
	}
}
