// Package page shows an audit in a browser: as one HTML file that needs nothing else, or as the part of serve's page in which it is reviewed.
//
// All of it is rendered here, through html/template. A subject is an application, or a filing that is part of none. Each
// subject's article lies in a <noscript> element, which a browser that runs the script keeps as plain text until the
// subject is opened, and any other shows as one long document.
package page

import (
	"bufio"
	"html/template"
	"io"
	"slices"
	"strconv"
	"strings"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
	"sarcheck/internal/review"
)

// batch is what the templates of the whole page take.
type batch struct {
	assets
	Version, Totals string
	// Count is "2 applications and 1 filing".
	Count       string
	Statuses    []statusCount
	Conclusions []conclusionCount
	// Skipped are the files that are neither a filing nor a paper of an application. MoreSkipped counts those that are not listed.
	Skipped     []*paper
	MoreSkipped int
	Rules       []*report.RuleCount
	Subjects    []*entry
	Plot        plot
	// Desk is nil in a saved report.
	Desk *Desk
}

type statusCount struct {
	Status   audit.Status
	Subjects int
	Meaning  string
}

type conclusionCount struct {
	Conclusion audit.Conclusion
	Subjects   int
}

// mostSkipped is how many skipped files are listed.
const mostSkipped = 500

type writer struct {
	out     io.Writer
	version string
	review  *review.Review
	desk    *Desk
	entries []*entry
	// shown are the filings still to come that their application has shown.
	shown   map[*audit.Result]bool
	gallery gallery
}

// New starts a report. It keeps each subject's markup, which is bounded, until it can rank them.
func New(out io.Writer, options report.Options) report.Writer { return newWriter(out, options) }

func newWriter(out io.Writer, options report.Options) *writer {
	return &writer{out: out, version: options.Version, review: options.Review, shown: map[*audit.Result]bool{}, gallery: gallery{budget: pictureBudget}}
}

func (w *writer) AddApplication(a *application.Application) error {
	for _, p := range a.Papers {
		if p.Result != nil {
			w.shown[p.Result] = true
		}
	}
	return w.add(applicationEntry(w.idOf("a", a.FCCID+a.Folder), a), a, a.Papers)
}

func (w *writer) Add(result *audit.Result) error {
	if w.shown[result] {
		delete(w.shown, result)
		return nil
	}
	return w.add(filingEntry(w.idOf("f", result.Path), result), nil, []*application.Paper{w.desk.paperOf(result)})
}

// idOf numbers the subjects of a saved report. On a desk they come and go, so there an id follows the name.
func (w *writer) idOf(prefix, name string) string {
	if w.desk != nil {
		return prefix + digest(name)
	}
	return prefix + strconv.Itoa(len(w.entries)+1)
}

func (w *writer) add(e *entry, a *application.Application, papers []*application.Paper) (err error) {
	w.entries = append(w.entries, e)
	if !w.desk.wants(e.ID) {
		return nil
	}
	view := w.articleOf(e, a, papers)
	if w.desk == nil {
		if err := w.gallery.illustrate(view); err != nil {
			return err
		}
	}
	e.Detail, err = markupOf("article", view)
	return err
}

func markupOf[View *article | *batch](name string, view View) (template.HTML, error) {
	var markup strings.Builder
	err := templates().ExecuteTemplate(&markup, name, view)
	return template.HTML(markup.String()), err
}

func (w *writer) Close(summary *report.Summary) error {
	b := w.batchOf(summary)
	b.assets = embedded()
	out := bufio.NewWriter(w.out)
	if err := templates().ExecuteTemplate(out, "page", b); err != nil {
		return err
	}
	return out.Flush()
}

func (w *writer) batchOf(summary *report.Summary) *batch {
	slices.SortFunc(w.entries, func(a, b *entry) int { return a.standing.Compare(b.standing) })
	b := &batch{Version: w.version, Totals: summary.String(), Rules: summary.Rules(), Subjects: w.entries, Plot: batchPlot(w.entries), Desk: w.desk}
	byStatus, byConclusion := map[audit.Status]int{}, map[audit.Conclusion]int{}
	for _, e := range w.entries {
		byStatus[e.Status]++
		byConclusion[e.Conclusion]++
	}
	for _, status := range report.Statuses {
		b.Statuses = append(b.Statuses, statusCount{status, byStatus[status], wording.Meanings[status]})
	}
	for _, conclusion := range report.Conclusions {
		b.Conclusions = append(b.Conclusions, conclusionCount{conclusion, byConclusion[conclusion]})
	}
	b.Count = report.Count(len(w.entries)-summary.Applications, "filing")
	if summary.Applications > 0 {
		b.Count = strings.TrimSuffix(report.Count(summary.Applications, "application")+" and "+b.Count, " and 0 filings")
	}
	skipped := skippedAlone(summary.SkippedFiles)
	for _, file := range skipped[:min(len(skipped), mostSkipped)] {
		b.Skipped = append(b.Skipped, w.skippedPaper(file))
	}
	b.MoreSkipped = len(skipped) - len(b.Skipped)
	return b
}

// skippedAlone leaves out the papers that an application lists, and puts the documents that were opened before the other files.
func skippedAlone(files []report.SkippedFile) []report.SkippedFile {
	var opened, others []report.SkippedFile
	for _, file := range files {
		switch {
		case file.Application != "":
		case file.Reason == report.NoEvaluation, file.Reason == report.NotRead:
			opened = append(opened, file)
		default:
			others = append(others, file)
		}
	}
	return append(opened, others...)
}
