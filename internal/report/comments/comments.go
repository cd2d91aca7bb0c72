// Package comments writes, in Markdown, the numbered comments that a reviewer sends to each lab.
package comments

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
)

// reviewersRules say what sarcheck could not do, which need be no fault of the lab's.
var reviewersRules = []audit.RuleID{"method/unsupported", "input/unreadable"}

type writer struct {
	out     *bufio.Writer
	version string
	// These lists wait for the reviewer's own section, at the end.
	unread, byHand, clean bytes.Buffer
}

// New starts a report.
func New(w io.Writer, options report.Options) report.Writer {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "# Comments on the RF exposure evaluation\n\n%s\n", report.NotChecked)
	return &writer{out: out, version: options.Version}
}

func (w *writer) Add(result *audit.Result) error {
	folder, file := wording.Path(result.Path)
	name := escape(folder + file)
	var forLab, forReviewer []report.Cause
	for _, cause := range report.Causes(result) {
		if result.Error != "" || slices.Contains(reviewersRules, cause.Rule.ID) {
			forReviewer = append(forReviewer, cause)
		} else {
			forLab = append(forLab, cause)
		}
	}
	switch {
	case result.Error != "":
		fmt.Fprintf(&w.unread, "- File %s: %s\n", name, escape(wording.Sentence(result.Error)))
		writeAsides(&w.unread, result, forReviewer)
	case len(forReviewer) > 0:
		fmt.Fprintf(&w.byHand, "- File %s\n", name)
		writeAsides(&w.byHand, result, forReviewer)
	case len(forLab) == 0:
		fmt.Fprintf(&w.clean, "- File %s: %s\n", name, escape(report.Overview(result)))
	}
	if len(forLab) > 0 {
		fmt.Fprintf(w.out, "\n## %s\n\n%s\n", name, openings[forLab[0].Severity])
	}
	for i, cause := range forLab {
		writeComment(w.out, i+1, result, cause)
	}
	return w.out.Flush()
}

// openings follow the gravest comment.
var openings = map[audit.Severity]string{
	audit.Error:   "The conclusion of this exhibit does not hold as filed. Please address each comment and send a revised exhibit.",
	audit.Warning: "This exhibit needs correction. Please address each comment and send a revised exhibit.",
	audit.Note:    "The departures below do not understate exposure. Please correct them at the next revision.",
}

func writeAsides(out io.Writer, result *audit.Result, causes []report.Cause) {
	for _, cause := range causes {
		writeCells(out, "  ", result, cause)
	}
}

func (w *writer) Close(summary *report.Summary) error {
	fmt.Fprintf(w.out, "\n---\n\n# For the reviewer only\n\nNothing below is asked of a lab. %s (sarcheck %s).\n", summary, escape(w.version))
	for _, section := range []struct {
		title string
		list  *bytes.Buffer
	}{{"Not read, and so not audited", &w.unread}, {"To check by hand", &w.byHand}, {"No comments", &w.clean}} {
		if section.list.Len() > 0 {
			fmt.Fprintf(w.out, "\n## %s\n\n%s", section.title, section.list)
		}
	}
	return w.out.Flush()
}
