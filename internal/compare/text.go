package compare

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"sarcheck/internal/report"
)

// WriteText writes the comparison for a terminal.
func WriteText(w io.Writer, c Comparison, options report.Options) error {
	out := bufio.NewWriter(w)
	for _, view := range c.views() {
		if !options.Verbose {
			view.Unchecked = nil
		}
		writePair(out, view)
	}
	for _, file := range c.skippedViews() {
		fmt.Fprintf(out, "%s  skipped  %s\n", file.Path, file.Reason)
	}
	if !c.isAnswered() {
		fmt.Fprintln(out, nothingAnswered)
	}
	fmt.Fprintf(out, "%s\n%s\n", c, c.Summary.NotChecked())
	return out.Flush()
}

func writePair(out io.Writer, view pairView) {
	line := func(heading, words string) { fmt.Fprintf(out, "  %-10s  %s\n", heading, words) }
	fmt.Fprintln(out, view.heading())
	lineIfAny := func(heading, words string) {
		if words != "" {
			line(heading, words)
		}
	}
	lineIfAny("QUESTION", view.Question)
	lineIfAny("note", view.Note)
	for _, side := range []sideView{view.Old, view.New} {
		if side.Error != "" {
			line("unread", side.Path+": "+side.Error)
		}
	}
	for _, callout := range view.Callouts {
		line("CHECK", callout)
	}
	lineIfAny("", view.Advice)
	for _, list := range view.Lists {
		for _, cause := range list.Causes {
			words := fmt.Sprintf("%-7s  %s  %s", cause.Severity, strings.TrimSpace(cause.Place+"  "+string(cause.Rule)), cause.Message)
			if cause.Others > 0 {
				words += fmt.Sprintf(" (and %d more)", cause.Others)
			}
			line(list.Name, words)
			lineIfAny("", cause.Remark)
		}
	}
	for _, change := range view.Changes {
		line("changed", change)
	}
	for _, paper := range view.Papers {
		line("paper", fmt.Sprintf("%-7s  %s", paper.State, paper.Words))
	}
	for _, check := range view.Unchecked {
		line("unchecked", check)
	}
	fmt.Fprintln(out)
}

func (v pairView) heading() string {
	status := func(side sideView) string { return strings.ToUpper(string(side.Status)) }
	var heading string
	switch {
	case v.New.Path == "":
		heading = fmt.Sprintf("%s  %s  has no new version", v.Old.Path, status(v.Old))
	case v.Old.Path == "":
		heading = fmt.Sprintf("%s  %s  has no old version; conclusion %s", v.New.Path, status(v.New), v.New.Conclusion)
	default:
		heading = fmt.Sprintf("%s → %s  %s → %s  conclusion %s → %s", v.Old.Path, v.New.Path, status(v.Old), status(v.New), v.Old.Conclusion, v.New.Conclusion)
	}
	if v.Title != "" {
		heading += "  " + v.Title
	}
	return heading
}
