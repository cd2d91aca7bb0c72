// Package page writes the report as one HTML file that needs nothing else.
//
// All of it is rendered here, through html/template. Each filing lies in a
// <noscript> element, which a browser that runs the script keeps as plain text
// until the filing is opened, and any other shows as one long document.
package page

import (
	"bufio"
	"cmp"
	"html/template"
	"io"
	"slices"
	"strconv"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
)

// entry is a filing in the list.
type entry struct {
	standing report.Standing
	// ID is the filing's anchor, and starts every anchor within it.
	ID           string
	Status       audit.Status
	Name, Folder string
	// Headline is the gravest finding, which is of LeadRule, or else the overview.
	Headline string
	LeadRule audit.RuleID
	// Share is that of the worst row, or empty.
	Share string
	// Rules are the ids raised, with spaces between.
	Rules  string
	Detail template.HTML
	plot   plot
}

// batch is what the page's template takes.
type batch struct {
	assets
	Version, Totals, NotChecked string
	Statuses                    []statusCount
	Rules                       []*report.RuleCount
	Filings                     []*entry
	Plot                        plot
}

type statusCount struct {
	Status  audit.Status
	Filings int
	Meaning string
}

type writer struct {
	out     io.Writer
	version string
	entries []*entry
}

// New starts a report. It keeps each filing's markup, which is bounded, until it can rank them.
func New(out io.Writer, options report.Options) report.Writer {
	return &writer{out: out, version: options.Version}
}

func (w *writer) Add(result *audit.Result) error {
	standing := report.StandingOf(result)
	e := &entry{standing: standing, ID: "f" + strconv.Itoa(len(w.entries)+1), Status: standing.Status,
		Headline: wording.Sentence(cmp.Or(standing.Headline, report.Overview(result)))}
	e.Folder, e.Name = wording.Path(result.Path)
	if result.Worst() != nil {
		e.Share = percent(standing.Share)
	}
	view := filingOf(e, result)
	for _, cause := range view.Causes {
		e.Rules += string(cause.Rule.ID) + " "
	}
	if len(view.Causes) > 0 && result.Error == "" {
		e.LeadRule = view.Causes[0].Rule.ID
	}
	var markup strings.Builder
	if err := templates().ExecuteTemplate(&markup, "filing", view); err != nil {
		return err
	}
	e.Detail, e.plot = template.HTML(markup.String()), view.Plot
	w.entries = append(w.entries, e)
	return nil
}

func (w *writer) Close(summary *report.Summary) error {
	slices.SortFunc(w.entries, func(a, b *entry) int { return a.standing.Compare(b.standing) })
	b := batch{assets: embedded(), Version: w.version, Totals: summary.String(), NotChecked: report.NotChecked,
		Rules: summary.Rules(), Filings: w.entries, Plot: batchPlot(w.entries)}
	for _, status := range report.Statuses {
		b.Statuses = append(b.Statuses, statusCount{status, summary.ByStatus[status], wording.Meanings[status]})
	}
	out := bufio.NewWriter(w.out)
	if err := templates().ExecuteTemplate(out, "page", b); err != nil {
		return err
	}
	return out.Flush()
}
