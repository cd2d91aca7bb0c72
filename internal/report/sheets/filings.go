package sheets

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/application"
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

// tally is what is kept of a filing or an application until the batch can be ranked.
type tally struct {
	report.Standing
	rows       int
	bySeverity [audit.Error + 1]int
	rules      []string
}

func tallyOf(result *audit.Result) tally {
	t := tally{Standing: report.StandingOf(result)}
	t.add(result)
	return t
}

func applicationTally(a *application.Application) tally {
	t := tally{Standing: report.ApplicationStanding(a)}
	for i := range a.Findings {
		t.count(&a.Findings[i].Finding, 1)
	}
	for _, result := range a.Filings() {
		t.add(result)
	}
	return t
}

func (t *tally) add(result *audit.Result) {
	t.rows += len(result.Rows)
	for _, cause := range report.Causes(result) {
		t.count(cause.Lead, len(cause.Findings))
	}
}

// count takes so many findings like the one given.
func (t *tally) count(f *audit.Finding, n int) {
	if f.Dismissed != "" {
		return
	}
	t.bySeverity[f.Severity] += n
	if id := string(f.Rule.ID); !slices.Contains(t.rules, id) {
		t.rules = append(t.rules, id)
	}
}

func (t tally) cells() []excel.Cell {
	return []excel.Cell{
		statusCell(t.Status), conclusionCell(t.Conclusion), excel.Text(wording.Line(t.FCCID)), excel.Number(cmp.Or(t.Share, audit.Unknown), percent),
		excel.Whole(t.rows), excel.Whole(t.bySeverity[audit.Error]), excel.Whole(t.bySeverity[audit.Warning]), excel.Whole(t.bySeverity[audit.Note]),
		excel.Text(wording.Sentence(t.Headline)), excel.Text(strings.Join(t.rules, ", ")),
	}
}
