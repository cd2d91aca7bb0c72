package report

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"sarcheck/internal/audit"
	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/grid"
	"sarcheck/internal/review"
)

// text is the report for a terminal.
type text struct {
	out *bufio.Writer
	Options
	within memberships
	// isParted is set at the start and after a blank line, and hasTable once an application's table is written.
	isParted, hasTable bool
}

// NewText starts the report for a terminal.
func NewText(w io.Writer, options Options) Writer {
	return &text{out: bufio.NewWriter(w), Options: options, within: memberships{}, isParted: true}
}

// style is the parameter of an SGR escape sequence.
type style string

const (
	bold   style = "1"
	faint  style = "2"
	red    style = "1;31"
	green  style = "32"
	yellow style = "33"
	cyan   style = "36"
	violet style = "1;35"
)

var (
	statusStyles     = map[audit.Status]style{audit.Fail: red, audit.Review: yellow, audit.Pass: green, audit.Unread: violet}
	conclusionStyles = map[audit.Conclusion]style{audit.ConclusionFails: red, audit.ConclusionUnsure: yellow, audit.ConclusionHolds: green}
	severityStyles   = map[audit.Severity]style{audit.Error: red, audit.Warning: yellow, audit.Note: cyan}
)

func (t *text) paint(s style, words string) string {
	if !t.Color || s == "" {
		return words
	}
	return "\x1b[" + string(s) + "m" + words + "\x1b[0m"
}

func (t *text) status(status audit.Status, width int) string {
	return t.paint(statusStyles[status], pad(strings.ToUpper(string(status)), width))
}

func (t *text) conclusion(conclusion audit.Conclusion, width int) string {
	return t.paint(conclusionStyles[conclusion], "conclusion "+pad(string(conclusion), width))
}

func (t *text) severity(severity audit.Severity) string {
	return t.paint(severityStyles[severity], pad(severity.String(), gradeWidth))
}

const gradeWidth = len("warning")

// grade is a finding's severity, unless the reviewer has set it aside.
func (t *text) grade(f *audit.Finding) string {
	if f.Dismissed != "" {
		return t.paint(faint, pad("aside", gradeWidth))
	}
	return t.severity(f.Severity)
}

// detail writes a line under a heading, with a word where a finding has its severity.
func (t *text) detail(word, line string) {
	fmt.Fprintf(t.out, "  %s  %s\n", pad(word, gradeWidth), Printable(line))
}

// part writes a blank line, unless there is one.
func (t *text) part() {
	if !t.isParted {
		t.out.WriteByte('\n')
	}
	t.isParted = true
}

// Told is a finding's message, with who it is for and what the reviewer made of it.
func Told(f *audit.Finding) string {
	switch {
	case f.Dismissed != "":
		return "dismissed (" + f.Dismissed + "): " + f.Message
	case f.For == audit.Reviewer:
		return "for the reviewer: " + f.Message
	}
	return f.Message
}

func pad(words string, width int) string {
	return words + strings.Repeat(" ", max(width-utf8.RuneCountInString(words), 0))
}

func (t *text) Add(result *audit.Result) error {
	reviewed, paper := t.within.take(result)
	t.writeHeading(result)
	t.isParted = false
	if paper != nil && paper.CopyOf != nil {
		t.detail("", PaperState(paper))
		t.part()
		return t.out.Flush()
	}
	// All the rounding that changes no verdict makes one line, unless every detail is asked for.
	onlyRounds := func(f *audit.Finding) bool { return !t.Verbose && result.OnlyRounds(f) && f.Dismissed == "" }
	causes := Fold(result, func(a, b *audit.Finding) bool {
		return onlyRounds(a) == onlyRounds(b) && (onlyRounds(a) || areAlike(a, b))
	})
	t.writeCauses(result, causes, onlyRounds)
	isReviewed := t.writeReview(reviewed, "")
	if t.Verbose {
		t.writeWorkings(result)
	}
	if len(causes) > 0 || t.Verbose || isReviewed {
		t.part()
	}
	return t.out.Flush()
}

// writeReview lists the reviewer's corrections to a paper, and reports whether there are any. A dismissal shows at its finding.
func (t *text) writeReview(result *audit.Result, prefix string) (wrote bool) {
	for _, entry := range t.Review.Entries(result) {
		if entry.Undo.Op != review.Dismiss || entry.Gone {
			t.detail("review", prefix+entry.String())
			wrote = true
		}
	}
	return wrote
}

func (t *text) writeHeading(result *audit.Result) {
	parts := []string{t.paint(bold, Printable(result.Path)), t.status(result.Status(), 0)}
	if result.Error == "" {
		parts = append(parts, t.conclusion(result.Conclusion(), 0))
	}
	if result.FCCID != "" {
		parts = append(parts, "FCC ID "+Printable(result.FCCID))
	}
	fmt.Fprintln(t.out, strings.Join(append(parts, Printable(Overview(result))), "  "))
}

func (t *text) writeCauses(result *audit.Result, causes []Cause, onlyRounds func(*audit.Finding) bool) {
	placeWidth, ruleWidth := 0, 0
	for _, cause := range causes {
		placeWidth = max(placeWidth, utf8.RuneCountInString(Locate(result, cause.Lead.Place)))
		ruleWidth = max(ruleWidth, len(cause.Rule.ID))
	}
	for _, cause := range causes {
		message, more := Told(cause.Lead), len(cause.Findings)-1
		if more > 0 && onlyRounds(cause.Lead) {
			message, more = message+"; with "+Count(more, "more slip")+" of rounding, it changes no verdict", 0
		}
		fmt.Fprintf(t.out, "  %s  %s  %s  %s\n", t.grade(cause.Lead), pad(Printable(Locate(result, cause.Lead.Place)), placeWidth),
			pad(string(cause.Rule.ID), ruleWidth), Printable(message))
		if more > 0 {
			fmt.Fprintf(t.out, "%s%s\n", pad("", gradeWidth+placeWidth+ruleWidth+8), t.paint(faint, "also "+Printable(t.otherPlaces(result, cause))))
		}
	}
}

// Overview is a result in a few words: "9 rows, worst 3.1 against 3.0", or why it is unread.
func Overview(result *audit.Result) string {
	if result.Error != "" {
		return result.Error
	}
	overview := Count(len(result.Rows), "row")
	if worst := result.Worst(); worst != nil && IsAtSafeDistance(worst) {
		overview += ", within the limit from " + digits.Brief(farthest(result).Centimetres()) + " cm"
	} else if worst != nil {
		overview += ", worst " + worst.ValueText() + " against " + worst.LimitText()
	}
	if i := slices.IndexFunc(result.Sums, func(s audit.Sum) bool { return s.Outcome == audit.Fails }); i >= 0 {
		overview += ", sum " + digits.Brief(result.Sums[i].Value) + " against " + digits.Brief(result.Sums[i].Limit)
	}
	for i := range result.Rows {
		if result.Book.Hidden(result.Rows[i].Place) {
			return overview + ", some of it hidden"
		}
	}
	return overview
}

func farthest(result *audit.Result) (distance exposure.Millimetres) {
	for i := range result.Rows {
		if audit.Known(result.Rows[i].Distance) {
			distance = max(distance, result.Rows[i].Distance)
		}
	}
	return distance
}

func (t *text) otherPlaces(result *audit.Result, cause Cause) string {
	const listed = 12
	var places []grid.Place
	for _, finding := range cause.Findings {
		if len(places) == listed && !t.Verbose {
			return fmt.Sprintf("%s and %d more", LocateAll(result, places), len(cause.Findings)-1-listed)
		}
		if finding != cause.Lead {
			places = append(places, finding.Place)
		}
	}
	return LocateAll(result, places)
}

// longBatch is how many filings no longer fit a screen, and so need a digest.
const longBatch = 20

func (t *text) Close(summary *Summary) error {
	t.writeSkipped(summary.SkippedFiles)
	if t.hasTable {
		fmt.Fprintln(t.out, t.paint(faint, "In the tables: "+MarksExplained))
	}
	if summary.Files+summary.Applications >= longBatch && len(summary.Worst) > 0 {
		t.writeDigest(summary)
	}
	fmt.Fprintf(t.out, "%s\n%s\n", t.paint(bold, summary.String()), t.paint(faint, summary.NotChecked()))
	return t.out.Flush()
}

// writeSkipped leaves out the papers that an application has named, and counts a crowd of files that are no documents.
func (t *text) writeSkipped(files []SkippedFile) {
	const crowd = 4
	var names, extensions []string
	for _, file := range files {
		if file.Reason == OtherKind {
			extensions = append(extensions, cmp.Or(strings.ToLower(filepath.Ext(file.Path)), "no extension"))
		}
	}
	isCounted := len(extensions) >= crowd && !t.Verbose
	for _, file := range files {
		if file.Application == "" && !(isCounted && file.Reason == OtherKind) {
			names = append(names, file.Path+"  skipped  "+cmp.Or(file.Advice, string(file.Reason)))
		}
	}
	if isCounted {
		kinds := slices.Compact(slices.Sorted(slices.Values(extensions)))
		names = append(names, fmt.Sprintf("%s  skipped  not of a kind that sarcheck reads (%s); -v names them", Count(len(extensions), "file"), strings.Join(kinds, ", ")))
	}
	for _, line := range names {
		fmt.Fprintln(t.out, t.paint(faint, Printable(line)))
	}
}

func (t *text) writeDigest(summary *Summary) {
	fmt.Fprintf(t.out, "\n%s\n", t.paint(bold, "By rule"))
	for _, count := range summary.Rules() {
		subject := "filing"
		if count.Rule.AcrossPapers {
			subject = "application"
		}
		fmt.Fprintf(t.out, "  %s  %-23s %s in %s\n", t.severity(count.Gravest), count.Rule.ID, Count(count.Findings, "finding"), Count(count.Filings, subject))
	}
	fmt.Fprintf(t.out, "\n%s\n", t.paint(bold, "Open first"))
	for _, standing := range summary.Worst {
		fmt.Fprintf(t.out, "  %s  %s  %s  %s\n", t.status(standing.Status, gradeWidth), t.conclusion(standing.Conclusion, len("unsure")),
			Printable(standing.Path), Printable(standing.Headline))
	}
	fmt.Fprintf(t.out, "\n%s\n", summary.Concluded())
}
