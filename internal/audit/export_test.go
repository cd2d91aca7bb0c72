package audit

import (
	"errors"
	"slices"
	"strings"

	"sarcheck/internal/filing"
)

// Validate says what a rule lacks.
func (r *Rule) Validate() error {
	hasCheck := func(r *Rule) bool { return r != nil && len(r.rowChecks)+len(r.filingChecks)+len(r.slips) > 0 }
	switch {
	case slices.Contains([]string{r.Grading.Text, r.Summary, r.Example, r.Correction, r.Clause}, ""):
		return errors.New("lacks a text")
	case len(Select(string(r.ID))) != 1 || !slices.Contains(families, r.ID.Family()):
		return errors.New("is registered twice, or in no known family")
	case !r.ForReviewer && r.RestsOn.Text == "":
		return errors.New("can charge the lab, and names no premises")
	case !hasCheck(r) && !hasCheck(r.sharesCheckOf) && !r.AcrossPapers:
		return errors.New("has no check")
	case slices.ContainsFunc(r.slips, func(s *slip) bool { return s.ranks == ranks{} }):
		return errors.New("has a slip that is in no formula")
	}
	for _, severity := range []Severity{Note, Warning, Error} {
		if slices.Contains(r.Grading.Severities, severity) != strings.Contains(r.Grading.Text, severity.String()) {
			return errors.New("permits other severities than its text says")
		}
	}
	return nil
}

// Entry audits one matched entry by itself, with the filing as its context.
func Entry(f *filing.Filing, entry *filing.Entry) (Row, []Finding) { return newAuditor(f).alone(entry) }
