package page

import (
	"cmp"
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/report/wording"
)

// answers are what the reviewer can do about a card in one step. A saved report has only the Premises.
type answers struct {
	// Subjects are those of its findings.
	Subjects []string
	// Premises are the unproven ones that a doubt turns on. Confirmed are the subjects of all that "the reading is right" confirms.
	Premises  []*premise
	Confirmed []string
	// Rows are the subjects of the rows that a doubt is about.
	Rows []string
	// IsAdopted is set for a doubt that the reviewer put into the letter.
	IsAdopted bool
}

// mostPremises is how many a doubt lists. The others are with their rows.
const mostPremises = 6

func (p *paper) answersTo(c *card) answers {
	var a answers
	findings := c.Findings[:min(len(c.Findings), mostRowsOnDesk)]
	for _, f := range findings {
		if p.Subject != "" {
			a.Subjects = append(a.Subjects, p.subjects().Finding(f).String())
		}
	}
	if a.IsAdopted = slices.Contains(p.adopted, c.Lead); c.Audience != forReviewer {
		return a
	}
	var inDoubt []filing.Premise
	var rows []*audit.Row
	for _, f := range findings {
		inDoubt = append(inDoubt, p.judged.PremisesOf(f)...)
		if f.Row != audit.NoRow && f.Rule.ForReviewer && p.across[f] == nil {
			rows = append(rows, &p.judged.Rows[f.Row])
		}
	}
	for _, shared := range sharedPremises(p.judged, func(premise filing.Premise) bool { return !premise.Basis.Proven() && slices.Contains(inDoubt, premise) }) {
		view := p.premiseOf(shared.Premise, shared.rows...)
		view.Of = cmp.Or(view.Of, wording.Line(shared.rows[0].Name()))
		if a.Confirmed = append(a.Confirmed, view.Subjects...); len(a.Premises) < mostPremises {
			a.Premises = append(a.Premises, view)
		}
	}
	if p.Subject == "" {
		return a
	}
	for _, row := range slices.Compact(rows) {
		a.Rows = append(a.Rows, p.subjects().Row(row).String())
		// A row can be in doubt as a whole, though no one premise is.
		for _, premise := range row.Premises() {
			if len(a.Premises) == 0 && premise.Basis != filing.Reviewer {
				a.Confirmed = append(a.Confirmed, p.subjects().Premise(row, premise).String())
			}
		}
	}
	return a
}
