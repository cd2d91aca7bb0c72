// Package record writes the record for the file: one printable page that says which bytes were
// audited, how, what was and was not checked, and all that the reviewer did.
package record

import (
	_ "embed"
	"html/template"
	"io"
	"sync"
	"time"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/letter"
	"sarcheck/internal/report/wording"
	"sarcheck/internal/review"
)

var (
	//go:embed record.html
	pageText string
	//go:embed record.css
	style string
)

var pageTemplate = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"text": report.Printable, "sentence": wording.Sentence, "count": report.Count,
		"date":    func(t time.Time) string { return t.Local().Format(time.DateOnly) },
		"meaning": func(c audit.Conclusion) string { return wording.Conclusions[c] },
	}).Parse(pageText))
})

// page is what the template takes.
type page struct {
	report.Options
	Style      template.CSS
	Date       time.Time
	NotChecked string
	Summary    *report.Summary
	Sections   []section
	// Skipped are the files that are in no section.
	Skipped []report.SkippedFile
	// Elsewhere is the work on files that are in no section, such as those of another round.
	Elsewhere []work
}

type writer struct {
	letter.Writer
	out  io.Writer
	page page
	// paths and hashes are those of the papers in the sections.
	paths, hashes map[string]bool
}

// New starts a record.
func New(out io.Writer, options report.Options) report.Writer {
	if options.Review == nil {
		options.Review = review.New()
	}
	w := &writer{out: out, paths: map[string]bool{}, hashes: map[string]bool{},
		page: page{Options: options, Style: template.CSS(style), Date: time.Now(), NotChecked: report.NotChecked}}
	w.Writer = letter.Writer{Review: options.Review, Write: w.add}
	return w
}

func (w *writer) add(l letter.Letter) error {
	s := sectionOf(l)
	for _, p := range s.Papers {
		w.paths[p.Path], w.hashes[p.SHA256] = true, true
	}
	w.page.Sections = append(w.page.Sections, s)
	return nil
}

func (w *writer) Close(summary *report.Summary) error {
	w.page.Summary = summary
	for _, file := range summary.SkippedFiles {
		if !w.paths[file.Path] {
			w.page.Skipped = append(w.page.Skipped, file)
		}
	}
	for _, file := range w.Review.Files {
		if w.hashes[file.SHA256] {
			continue
		}
		// No row or finding of it is at hand, so its entries are listed as they were made.
		entries := letter.ForFiling(w.Review, &audit.Result{SHA256: file.SHA256}).Papers[0].Entries
		if len(entries) > 0 {
			w.page.Elsewhere = append(w.page.Elsewhere, work{Title: file.Name + ", " + file.SHA256, Entries: entriesOf("", entries)})
		}
	}
	return pageTemplate().Execute(w.out, w.page)
}
