package match

import (
	"cmp"
	"math"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// foreignProcedures are those other than the FCC's that the entry stands under, or that are all its filing cites.
func (s *subject) foreignProcedures() filing.Procedure {
	if s.cited&^filing.Foreign == 0 {
		return (s.entry.Hint | s.cited) & filing.Foreign
	}
	return s.entry.Hint & filing.Foreign
}

// chooseJurisdiction goes by whose limit the entry prints, unless it is surely the Canadian
// evaluation: then an FCC limit in it is the lab's slip.
func (s *subject) chooseJurisdiction(under filing.Procedure, fcc, ised *method.Method) *method.Method {
	if !s.cites(filing.RSS102) {
		return fcc
	}
	fccFit, isedFit := s.fit(fcc), s.fit(ised)
	var canadian bool
	switch density := s.first[filing.Density]; {
	case under&filing.Canadian == 0:
		canadian = isedFit > 0 && fccFit == 0 && s.cites(filing.RSS102ByName)
	case isedFit > 0 && isedFit >= fccFit, s.isSurelyCanadian():
		canadian = true
	case fccFit == 0 && density != nil:
		canadian = density.Unit == filing.WPerM2
	case fccFit == 0:
		canadian = !fcc.FarField() && s.cites(filing.RSS102ByName)
	}
	if canadian {
		return ised
	}
	return fcc
}

// isSurelyCanadian reports whether an entry under a Canadian word cannot be the FCC's evaluation:
// the filing has that elsewhere, or cites nothing but RSS-102. An "IC" number on the cover is not enough.
func (s *subject) isSurelyCanadian() bool {
	onlyCanadian := s.cited&^filing.Foreign == 0 && s.cites(filing.RSS102ByName)
	return s.entry.Hint&filing.RSS102 != 0 && (onlyCanadian || s.domesticBands&filing.BandOf(s.entry.Frequency()) != 0)
}

// bandsOfDomestic are the parts of the spectrum that some evaluation outside any foreign heading is in.
func bandsOfDomestic(evaluations []filing.Entry) filing.Band {
	var bands filing.Band
	for i := range evaluations {
		if evaluations[i].Hint&filing.Foreign == 0 {
			bands |= filing.BandOf(evaluations[i].Frequency())
		}
	}
	return bands
}

// citedIssues are the issues of RSS-102 that the entry names, or else its filing.
func (s *subject) citedIssues() filing.Procedure {
	const issues = filing.Issue5 | filing.Issue6 | filing.EarlierIssue
	return cmp.Or(s.entry.Hint&issues, s.cited&issues)
}

func (s *subject) followsEarlierIssue() bool { return s.citedIssues() == filing.EarlierIssue }

// issue is the one cited, or else the one whose table the entry's threshold is from.
func (s *subject) issue() exposure.Issue {
	switch s.citedIssues() &^ filing.EarlierIssue {
	case filing.Issue5:
		return exposure.Issue5
	case filing.Issue6:
		return exposure.Issue6
	}
	best, leastMiss, trial := exposure.EitherIssue, math.Inf(1), *s
	for _, trial.Issue = range [...]exposure.Issue{exposure.Issue5, exposure.Issue6} {
		if trial.fit(method.RSS102SAR) == 0 {
			continue
		}
		if miss := math.Abs(method.RSS102SAR.Thresholds(trial.atWorst())[0] - s.first[filing.Threshold].Linear()); miss < leastMiss {
			best, leastMiss = trial.Issue, miss
		}
	}
	return best
}
