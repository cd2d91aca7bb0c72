package annotate

import (
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/report/excel"
	"sarcheck/internal/report/letter"
	"sarcheck/internal/report/wording"
)

// remark is a finding of a comment that is sent, in the words meant for the lab.
type remark struct {
	*audit.Finding
	comment *letter.Comment
}

// ownComment stands in for the findings of a comment that the reviewer wrote.
var ownComment = &audit.Finding{Severity: audit.Note, Row: audit.NoRow}

// remarksOn lists those on one paper, in the letter's order.
func remarksOn(l letter.Letter, paper *audit.Result) []remark {
	var remarks []remark
	for _, c := range l.Sent() {
		if c.Paper != paper {
			continue
		}
		if c.Topic.IsOwn() {
			remarks = append(remarks, remark{ownComment, &c})
		}
		for _, f := range c.Told.Findings {
			remarks = append(remarks, remark{f, &c})
		}
	}
	return remarks
}

// rewording is the reviewer's text at a comment's first place, and at its others a reference to that.
func (r remark) rewording() string {
	if r.Finding == ownComment || r.Finding == r.comment.Told.Lead {
		return r.comment.Rewording
	}
	return fmt.Sprintf("See comment %d.", r.comment.Number)
}

// note gives the rule, the reason and the right value, or the reviewer's words in their place.
func (r remark) note() string {
	if r.comment.Rewording != "" {
		return fmt.Sprintf("Comment %d\n%s", r.comment.Number, r.rewording())
	}
	words := wording.Of(r.comment.Paper, r.Finding)
	lines := []string{fmt.Sprintf("%s %s (comment %d)", strings.ToUpper(r.Severity.String()), r.Rule.ID, r.comment.Number), words.Reason}
	if words.Due != "" {
		lines = append(lines, "Due: "+words.Due)
	}
	if words.Clause != "" {
		lines = append(lines, "Clause: "+words.Clause)
	}
	return strings.Join(lines, "\n")
}

func noteOn(remarks []remark) string {
	notes := make([]string, len(remarks))
	for i, r := range remarks {
		notes[i] = r.note()
	}
	return strings.Join(notes, "\n\n")
}

// listingColumns are those of a remark's cells.
var listingColumns = append(slices.Clip(excel.FindingColumns), excel.Column{Title: "Comment", Width: 12})

func (r remark) cells() []excel.Cell {
	if r.comment.Rewording == "" {
		told, rule := *r.Finding, *r.Rule
		told.Rule, rule.Correction = &rule, letter.Correction(r.Rule)
		return append(excel.FindingCells(r.comment.Paper, &told), excel.Whole(r.comment.Number))
	}
	filled := map[string]excel.Cell{"Place": excel.Text(wording.Place(r.comment.Paper, r.Place)),
		"Reason": excel.Text(r.rewording()), "Comment": excel.Whole(r.comment.Number)}
	cells := make([]excel.Cell, len(listingColumns))
	for i, column := range listingColumns {
		cells[i] = filled[column.Title]
	}
	return cells
}
