package page

import (
	"sarcheck/internal/report/wording"
	"sarcheck/internal/review"
)

// change is one thing that the reviewer did to a paper.
type change struct {
	review.Entry
	ID, Paper string
	// Op and Subject take it back. They are empty in a saved report.
	Op      review.Op
	Subject string
}

func (a *article) changesTo(p *paper) []change {
	var changes []change
	for _, entry := range p.entries {
		subject := entry.Undo.Subject.String()
		c := change{Entry: entry, ID: a.anchor("e" + digest(string(entry.Undo.Op)+subject))}
		c.Where, c.What, c.About, c.Reason, c.By = wording.Line(c.Where), wording.Sentence(c.What), wording.Line(c.About), wording.Line(c.Reason), wording.Line(c.By)
		if len(a.Papers) > 1 {
			c.Paper = p.Name
		}
		if p.onDesk {
			c.Op, c.Subject = entry.Undo.Op, subject
		}
		changes = append(changes, c)
	}
	return changes
}
