package comments

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
)

// A comment gives the figures of so many cells, and then only the addresses.
const (
	cellsDetailed = 20
	cellsNamed    = 200
)

var severityTitles = map[audit.Severity]string{audit.Error: "Error", audit.Warning: "To correct", audit.Note: "Note"}

func writeComment(out io.Writer, number int, result *audit.Result, cause report.Cause) {
	marker := fmt.Sprintf("%d. ", number)
	indent := strings.Repeat(" ", len(marker))
	item := func(label, text string) {
		if text != "" {
			fmt.Fprintf(out, "%s- %s: %s\n", indent, label, escape(text))
		}
	}
	fmt.Fprintf(out, "\n%s**%s** (`%s`). %s\n", marker, severityTitles[cause.Severity], cause.Rule.ID, escape(cause.Rule.Summary))
	writeCells(out, indent, result, cause)
	filed, strict := wording.Arithmetic(result, cause.Lead)
	at := ""
	if len(cause.Findings) > 1 && cause.Lead.Place.Known() {
		at = " in " + cause.Lead.Place.Cell()
	}
	item("As filed"+at, filed)
	if filed != "" || !strings.Contains(cause.Lead.Message, strict) {
		item("As prescribed"+at, strict)
	}
	item("Clause", strings.Join(clauses(cause), "; "))
	item("**Correction requested**", cause.Rule.Correction)
}

func writeCells(out io.Writer, indent string, result *audit.Result, cause report.Cause) {
	findings := wording.Foremost(cause, cellsNamed)
	var named []string
	for i, f := range findings {
		if i < cellsDetailed {
			fmt.Fprintf(out, "%s- %s\n", indent, escape(describe(wording.Of(result, f))))
		} else if f.Place.Known() {
			named = append(named, wording.Place(result, f.Place))
		}
	}
	if left := len(cause.Findings) - cellsDetailed - len(named); left > 0 {
		named = append(named, report.Count(left, "further place"))
	}
	if len(named) > 0 {
		fmt.Fprintf(out, "%s- Likewise: %s.\n", indent, escape(strings.Join(named, ", ")))
	}
}

// describe gives "Cell E3 (8DPSK 2402 MHz): printed 2.96, due 3.1. 2.96 comes from …".
func describe(f wording.Finding) string {
	where := "The whole exhibit"
	if f.Place != "" {
		where = "Cell " + f.Place
	}
	if f.Evaluation != "" && !strings.Contains(f.Reason, f.Evaluation) {
		where += " (" + f.Evaluation + ")"
	}
	var figures []string
	if f.Printed != "" {
		figures = append(figures, "printed "+f.Printed)
	}
	if f.Due != "" {
		figures = append(figures, "due "+f.Due)
	}
	if len(figures) == 0 {
		return where + ": " + f.Reason
	}
	return where + ": " + strings.Join(figures, ", ") + ". " + f.Reason
}

// clauses are several where a filing's rows are under different methods.
func clauses(cause report.Cause) []string {
	var cited []string
	for _, f := range cause.Findings {
		if f.Clause != "" && !slices.Contains(cited, f.Clause) {
			cited = append(cited, f.Clause)
		}
	}
	return cited
}
