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
	ID                  string
	Status              audit.Status
	Conclusion          audit.Conclusion
	Name, Folder, FCCID string
	// Headline is the gravest finding, which is of LeadRule, or else the overview.
	Headline string
	LeadRule audit.RuleID
	// Share is that of the worst row, or empty.
	Share string
	// Rules are the ids raised, with spaces between.
	Rules string
	// Detail is the filing's markup. Illustrated is the same with pictures, and is empty if it has none.
	Detail, Illustrated template.HTML
	plot                plot
}

// batch is what the page's template takes.
type batch struct {
	assets
	Version, Totals string
	Statuses        []statusCount
	Conclusions     []conclusionCount
	Skipped         []report.SkippedFile
	// MoreSkipped counts the skipped files that are not listed.
	MoreSkipped int
	Rules       []*report.RuleCount
	Filings     []*entry
	Plot        plot
}

type statusCount struct {
	Status  audit.Status
	Filings int
	Meaning string
}

type conclusionCount struct {
	Conclusion audit.Conclusion
	Filings    int
}

// mostSkipped is how many skipped files are listed.
const mostSkipped = 500

type writer struct {
	out     io.Writer
	version string
	entries []*entry
	gallery gallery
}

// New starts a report. It keeps each filing's markup, which is bounded, until it can rank them.
func New(out io.Writer, options report.Options) report.Writer {
	return &writer{out: out, version: options.Version, gallery: gallery{budget: pictureBudget}}
}

func (w *writer) Add(result *audit.Result) error {
	e := entryOf("f"+strconv.Itoa(len(w.entries)+1), result)
	w.entries = append(w.entries, e)
	view := filingOf(e, result)
	e.plot = view.Plot
	if err := w.gallery.illustrate(&view, result); err != nil {
		return err
	}
	var err error
	e.Detail, err = view.markup()
	return err
}

func entryOf(id string, result *audit.Result) *entry {
	standing := report.StandingOf(result)
	e := &entry{standing: standing, ID: id, Status: standing.Status, Conclusion: standing.Conclusion, FCCID: wording.Line(result.FCCID),
		Headline: wording.Sentence(cmp.Or(standing.Headline, report.Overview(result)))}
	e.Folder, e.Name = wording.Path(result.Path)
	if result.Worst() != nil {
		e.Share = percent(standing.Share)
	}
	for i, cause := range report.Causes(result) {
		if e.Rules += string(cause.Rule.ID) + " "; i == 0 && result.Error == "" {
			e.LeadRule = cause.Rule.ID
		}
	}
	return e
}

func (f filing) markup() (template.HTML, error) {
	var markup strings.Builder
	err := templates().ExecuteTemplate(&markup, "filing", f)
	return template.HTML(markup.String()), err
}

// listedSkipped puts the documents that were read before the files that were not opened.
func listedSkipped(files []report.SkippedFile) []report.SkippedFile {
	var read, others []report.SkippedFile
	for _, file := range files {
		if file.Path = wording.Line(file.Path); file.Reason == report.NoEvaluation {
			read = append(read, file)
		} else {
			others = append(others, file)
		}
	}
	return append(read, others...)[:min(len(files), mostSkipped)]
}

func (w *writer) Close(summary *report.Summary) error {
	slices.SortFunc(w.entries, func(a, b *entry) int { return a.standing.Compare(b.standing) })
	b := batch{assets: embedded(), Version: w.version, Totals: summary.String(),
		Rules: summary.Rules(), Filings: w.entries, Plot: batchPlot(w.entries)}
	for _, status := range report.Statuses {
		b.Statuses = append(b.Statuses, statusCount{status, summary.ByStatus[status], wording.Meanings[status]})
	}
	for _, conclusion := range report.Conclusions {
		b.Conclusions = append(b.Conclusions, conclusionCount{conclusion, summary.ByConclusion[conclusion]})
	}
	b.Skipped = listedSkipped(summary.SkippedFiles)
	b.MoreSkipped = len(summary.SkippedFiles) - len(b.Skipped)
	out := bufio.NewWriter(w.out)
	if err := templates().ExecuteTemplate(out, "page", b); err != nil {
		return err
	}
	return out.Flush()
}
