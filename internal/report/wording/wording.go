// Package wording puts a finding into the words that the reviewers' reports share.
package wording

import (
	"path/filepath"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
)

// Finding is a finding for a reader. Each text is one printable line, and may be empty.
type Finding struct {
	Place        string
	Evaluation   string
	Printed, Due string
	// Reason is a whole sentence.
	Reason string
	Clause string
}

// Of words a finding.
func Of(result *audit.Result, f *audit.Finding) Finding {
	words := Finding{Place: Place(result, f.Place), Printed: Line(f.Reported), Due: Line(f.Expected), Reason: Sentence(f.Message), Clause: f.Clause}
	if f.Row == audit.NoRow {
		return words
	}
	if row := &result.Rows[f.Row]; row.Label != "" || audit.Known(row.Frequency) {
		words.Evaluation = Line(row.Name())
	}
	return words
}

// Place names a place, and is empty for none.
func Place(result *audit.Result, place grid.Place) string {
	return Line(report.Locate(result, place))
}

// Path splits a filing's path into the name that a reviewer knows it by, and its folder.
func Path(path string) (folder, name string) {
	if path == "-" {
		return "", "standard input"
	}
	folder, _ = filepath.Split(strings.TrimRight(path, "/"))
	return Line(folder), Line(path[len(folder):])
}

// Arithmetic is how the lab reached a result, where that is known, and how it is to be reached.
// Both are empty for a finding that is not about a result.
func Arithmetic(result *audit.Result, f *audit.Finding) (filed, strict string) {
	if f.Row == audit.NoRow {
		return f.Working, ""
	}
	row := &result.Rows[f.Row]
	if f.Working != "" {
		return f.Working, row.Working()
	}
	if f.Place != row.Place || f.Reported != row.Reported {
		return "", ""
	}
	// A wrong verdict has no working of its own; the slip behind it has.
	for i := range result.Findings {
		if other := &result.Findings[i]; other.Row == f.Row && other.Place == f.Place && other.Working != "" {
			return other.Working, row.Working()
		}
	}
	return "", row.Working()
}

// Foremost returns a cause's lead and the findings after it in reading order, so many at most.
func Foremost(cause report.Cause, most int) []*audit.Finding {
	findings := []*audit.Finding{cause.Lead}
	for _, f := range cause.Findings {
		if len(findings) == most {
			break
		}
		if f != cause.Lead {
			findings = append(findings, f)
		}
	}
	return findings
}

// Sentence gives a message its full stop, and a capital unless it opens with a name such as "eMTC".
func Sentence(message string) string {
	message = Stopped(message)
	if first, _, _ := strings.Cut(message, " "); first != "" && strings.Trim(first, "abcdefghijklmnopqrstuvwxyz") == "" {
		message = strings.ToUpper(message[:1]) + message[1:]
	}
	return message
}

// Stopped gives a message its full stop.
func Stopped(message string) string {
	if message = Line(message); message == "" || strings.HasSuffix(message, ".") || strings.HasSuffix(message, "?") {
		return message
	}
	return message + "."
}

// Line makes a filing's text printable, and cuts short what nobody would read to its end.
func Line(text string) string {
	const longest = 1000
	count := 0
	for i := range text {
		if count++; count > longest {
			return report.Printable(text[:i]) + "…"
		}
	}
	return report.Printable(text)
}

// Meanings explain the statuses.
var Meanings = map[audit.Status]string{
	audit.Fail:   "The conclusion does not hold",
	audit.Review: "To correct, or check by hand",
	audit.Unread: "Not read, so not audited",
	audit.Pass:   "Notes at most",
}

// Conclusions explain the conclusions.
var Conclusions = map[audit.Conclusion]string{
	audit.ConclusionFails:  "Recomputed strictly, an evaluation does not pass",
	audit.ConclusionUnsure: "Something is in doubt, missing or not evaluated",
	audit.ConclusionHolds:  "Every evaluation passes, and nothing is in doubt",
}

// Outcomes are a row's strict verdict in a word.
var Outcomes = map[audit.Outcome]string{audit.Passes: "passes", audit.Fails: "fails", audit.Undecided: "open"}
