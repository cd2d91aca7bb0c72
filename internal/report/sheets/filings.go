package sheets

import (
	"slices"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/excel"
	"sarcheck/internal/report/wording"
)

var filingColumns = []excel.Column{
	{Title: "Status", Width: 10}, {Title: "Conclusion", Width: 14}, {Title: "FCC ID", Width: 22},
	{Title: "Worst share of limit", Width: 17, Figures: true},
	{Title: "Rows", Width: 12, Figures: true}, {Title: "Errors", Width: 12, Figures: true}, {Title: "Warnings", Width: 15, Figures: true}, {Title: "Notes", Width: 12, Figures: true},
	{Title: "Gravest finding", Width: 80, Wrap: true}, {Title: "Rules", Width: 50, Wrap: true},
}

// tally is what is kept of a filing until the batch can be ranked.
type tally struct {
	report.Standing
	// share is Unknown where Standing's is 0 for want of one.
	share      float64
	rows       int
	bySeverity [audit.Error + 1]int
	rules      []string
}

func tallyOf(result *audit.Result) tally {
	t := tally{Standing: report.StandingOf(result), share: audit.Unknown, rows: len(result.Rows)}
	if result.Worst() != nil {
		t.share = t.Share
	}
	for _, cause := range report.Causes(result) {
		t.bySeverity[cause.Severity] += len(cause.Findings)
		if id := string(cause.Rule.ID); !slices.Contains(t.rules, id) {
			t.rules = append(t.rules, id)
		}
	}
	return t
}

func (t tally) cells() []excel.Cell {
	return []excel.Cell{
		statusCell(t.Status), conclusionCell(t.Conclusion), excel.Text(wording.Line(t.FCCID)), excel.Number(t.share, percent),
		excel.Whole(t.rows), excel.Whole(t.bySeverity[audit.Error]), excel.Whole(t.bySeverity[audit.Warning]), excel.Whole(t.bySeverity[audit.Note]),
		excel.Text(wording.Sentence(t.Headline)), excel.Text(strings.Join(t.rules, ", ")),
	}
}
