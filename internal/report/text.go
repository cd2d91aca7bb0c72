package report

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
)

// text is the report for a terminal.
type text struct {
	out *bufio.Writer
	Options
}

// NewText starts the report for a terminal.
func NewText(w io.Writer, options Options) Writer { return &text{bufio.NewWriter(w), options} }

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
	if !t.Color {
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
	return t.paint(severityStyles[severity], pad(severity.String(), len("warning")))
}

func pad(words string, width int) string {
	return words + strings.Repeat(" ", max(width-utf8.RuneCountInString(words), 0))
}

func (t *text) Add(result *audit.Result) error {
	t.writeHeading(result)
	causes := Causes(result)
	t.writeCauses(result, causes)
	if t.Verbose {
		t.writeRows(result)
	}
	if len(causes) > 0 || t.Verbose {
		t.out.WriteByte('\n')
	}
	return t.out.Flush()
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

func (t *text) writeCauses(result *audit.Result, causes []Cause) {
	placeWidth, ruleWidth := 0, 0
	for _, cause := range causes {
		placeWidth = max(placeWidth, utf8.RuneCountInString(Locate(result, cause.Lead.Place)))
		ruleWidth = max(ruleWidth, len(cause.Rule.ID))
	}
	for _, cause := range causes {
		fmt.Fprintf(t.out, "  %s  %s  %s  %s\n", t.severity(cause.Severity), pad(Printable(Locate(result, cause.Lead.Place)), placeWidth),
			pad(string(cause.Rule.ID), ruleWidth), Printable(cause.Lead.Message))
		if len(cause.Findings) > 1 {
			fmt.Fprintf(t.out, "%s%s\n", pad("", len("  warning  ")+placeWidth+ruleWidth+4), t.paint(faint, "also "+Printable(t.otherPlaces(result, cause))))
		}
	}
}

// Overview is a result in a few words: "9 rows, worst 3.1 against 3.0", or why it is unread.
func Overview(result *audit.Result) string {
	if result.Error != "" {
		return result.Error
	}
	overview := Count(len(result.Rows), "row")
	if worst := result.Worst(); worst != nil {
		overview += ", worst " + worst.ValueText() + " against " + worst.LimitText()
	}
	for i := range result.Rows {
		if result.Book.Hidden(result.Rows[i].Place) {
			return overview + ", some of it hidden"
		}
	}
	return overview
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

var outcomeWords = map[audit.Outcome]string{audit.Passes: "passes", audit.Fails: "fails", audit.Undecided: "open"}

func (t *text) writeRows(result *audit.Result) {
	for i := range result.Rows {
		row := &result.Rows[i]
		line := fmt.Sprintf("  %s  %s  %s  %s", pad(outcomeWords[row.Outcome], len("warning")), Locate(result, row.Place), row.Method.ID, row.Name())
		if working := row.Working(); working != "" {
			line += ": " + working
		}
		if row.Reported != "" {
			line += "; printed " + row.Reported
		}
		if audit.Known(row.Headroom) {
			line += fmt.Sprintf("; headroom %.2f dB", row.Headroom)
		}
		fmt.Fprintln(t.out, Printable(line))
	}
}

// longBatch is how many filings no longer fit a screen, and so need a digest.
const longBatch = 20

func (t *text) Close(summary *Summary) error {
	for _, file := range summary.SkippedFiles {
		fmt.Fprintln(t.out, t.paint(faint, Printable(file.Path)+"  skipped  "+string(file.Reason)))
	}
	if summary.Files >= longBatch && len(summary.Worst) > 0 {
		t.writeDigest(summary)
	}
	fmt.Fprintf(t.out, "%s\n%s\n", t.paint(bold, summary.String()), t.paint(faint, NotChecked))
	return t.out.Flush()
}

func (t *text) writeDigest(summary *Summary) {
	fmt.Fprintf(t.out, "\n%s\n", t.paint(bold, "By rule"))
	for _, count := range summary.Rules() {
		fmt.Fprintf(t.out, "  %s  %-23s %s in %s\n", t.severity(count.Gravest), count.Rule.ID, Count(count.Findings, "finding"), Count(count.Filings, "filing"))
	}
	fmt.Fprintf(t.out, "\n%s\n", t.paint(bold, "Open first"))
	for _, standing := range summary.Worst {
		fmt.Fprintf(t.out, "  %s  %s  %s  %s\n", t.status(standing.Status, len("warning")), t.conclusion(standing.Conclusion, len("unsure")),
			Printable(standing.Path), Printable(standing.Headline))
	}
	fmt.Fprintf(t.out, "\n%s\n", summary.Concluded())
}
