// Package comments writes, in Markdown, the letter for each application or filing and then a part for the reviewer alone.
package comments

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/letter"
	"sarcheck/internal/report/wording"
)

// mostAsides is how many findings of a cause the reviewer's part lists.
const mostAsides = 20

type writer struct {
	letter.Writer
	out     *bufio.Writer
	version string
	// These wait for the reviewer's own part, at the end.
	filings                  []filing
	unread, byHand, reviewed bytes.Buffer
}

// filing is a line of the reviewer's table.
type filing struct {
	report.Standing
	comments int
}

// New starts a report.
func New(out io.Writer, options report.Options) report.Writer {
	w := &writer{out: bufio.NewWriter(out), version: options.Version}
	w.Writer = letter.Writer{Review: options.Review, Write: w.write}
	fmt.Fprintf(w.out, "# Comments on the RF exposure evaluation\n\n%s\n", report.NotChecked)
	return w
}

func (w *writer) write(l letter.Letter) error {
	line := filing{report.StandingOf(l.Papers[0].Result), len(l.Sent())}
	if l.Application != nil {
		line.Standing = report.ApplicationStanding(l.Application)
	}
	w.filings = append(w.filings, line)
	for _, paper := range l.Papers {
		w.setAside(paper)
	}
	if line.comments > 0 {
		fmt.Fprintln(w.out)
		writeLetter(w.out, "##", l)
	}
	return w.out.Flush()
}

// setAside keeps for the reviewer's part what the lab is not told of a paper.
func (w *writer) setAside(paper letter.Paper) {
	switch {
	case paper.Error != "":
		fmt.Fprintf(&w.unread, "- File %s: %s\n", pathOf(paper.Path), escape(wording.Sentence(paper.Error)))
		writeAsides(&w.unread, paper.Result, paper.Asides)
	case len(paper.Asides) > 0:
		fmt.Fprintf(&w.byHand, "- File %s\n", pathOf(paper.Path))
		writeAsides(&w.byHand, paper.Result, paper.Asides)
	}
	if len(paper.Entries) > 0 {
		fmt.Fprintf(&w.reviewed, "- File %s\n", pathOf(paper.Path))
	}
	for _, entry := range paper.Entries {
		fmt.Fprintf(&w.reviewed, "  - %s\n", escapeParagraph(wording.Sentence(entry.String())))
	}
}

func pathOf(path string) string {
	folder, name := wording.Path(path)
	return escape(folder + name)
}

func writeAsides(out io.Writer, result *audit.Result, causes []report.Cause) {
	for _, cause := range causes {
		for _, f := range wording.Foremost(cause, mostAsides) {
			where := "The whole filing"
			if f.Place.Known() {
				where = "At " + wording.Place(result, f.Place)
			}
			fmt.Fprintf(out, "  - %s: %s\n", escape(where), escape(wording.Stopped(f.Message)))
		}
		if more := len(cause.Findings) - mostAsides; more > 0 {
			fmt.Fprintf(out, "  - Likewise: %s.\n", report.Count(more, "further finding"))
		}
	}
}

func (w *writer) Close(summary *report.Summary) error {
	fmt.Fprintf(w.out, "\n---\n\n# For the reviewer only\n\nSend a lab only its own section above. %s (sarcheck %s).\n", summary, escape(w.version))
	w.writeTable()
	var skipped bytes.Buffer
	for _, file := range summary.SkippedFiles {
		fmt.Fprintf(&skipped, "- File %s: %s\n", pathOf(file.Path), file.Reason)
	}
	for _, section := range []struct {
		title string
		list  *bytes.Buffer
	}{{"Not read, and so not audited", &w.unread}, {"To check by hand", &w.byHand}, {"Done in the review", &w.reviewed}, {"Skipped", &skipped}} {
		if section.list.Len() > 0 {
			fmt.Fprintf(w.out, "\n## %s\n\n%s", section.title, section.list)
		}
	}
	return w.out.Flush()
}

func (w *writer) writeTable() {
	slices.SortFunc(w.filings, func(a, b filing) int { return a.Compare(b.Standing) })
	fmt.Fprint(w.out, "\n| Filing | FCC ID | Status | Conclusion | Comments |\n|---|---|---|---|---|\n")
	for _, f := range w.filings {
		fmt.Fprintf(w.out, "| %s | %s | %s | %s | %d |\n", pathOf(f.Path), escape(wording.Line(f.FCCID)), f.Status, f.Conclusion, f.comments)
	}
}
