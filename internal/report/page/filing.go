package page

import (
	"cmp"
	"fmt"
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
)

// A filing shows so many findings of a cause, and so many recomputed rows.
const (
	mostFindings = 25
	mostRows     = 100
)

// filing is what the template of one filing takes.
type filing struct {
	*entry
	Overview string
	// Unread says why the file was not audited.
	Unread  string
	Causes  []cause
	Excerpt excerpt
	Rows    []row
	// AllRows is more than len(Rows) if only those nearest to their limits are listed.
	AllRows int
	Plot    plot
}

type cause struct {
	Number   int
	Anchor   string
	Rule     *audit.Rule
	Severity audit.Severity
	Lead     finding
	// Filed and Strict are the lead's arithmetic.
	Filed, Strict string
	// Repeats is set when an earlier cause has shown that arithmetic.
	Repeats bool
	Others  []finding
	// More counts the findings besides the lead, and Unlisted those of them that are not in Others.
	More, Unlisted int
}

type finding struct {
	wording.Finding
	// Anchor is that of the cell, or empty if the grid does not show it.
	Anchor string
}

type row struct {
	Place, Anchor           string
	Name, Printed, Working  string
	Method                  *audit.Method
	Share, Headroom, Result string
}

func filingOf(e *entry, result *audit.Result) filing {
	f := filing{entry: e, Overview: wording.Line(report.Overview(result)), Unread: wording.Sentence(result.Error), AllRows: len(result.Rows)}
	causes, rows := report.Causes(result), nearestToLimit(result.Rows)
	f.Excerpt = excerptOf(e.ID, result, causes, placesToShow(causes, rows))
	for i, c := range causes {
		f.Causes = append(f.Causes, f.causeOf(result, i+1, c))
	}
	f.Plot = f.plotOf(rows)
	rows = rows[:min(len(rows), mostRows)]
	slices.SortStableFunc(rows, func(a, b *audit.Row) int { return a.Place.Compare(b.Place) })
	for _, r := range rows {
		listed := row{Place: wording.Place(result, r.Place), Anchor: f.Excerpt.anchors[r.Place], Name: wording.Line(r.Name()), Printed: wording.Line(r.Reported),
			Working: r.Working(), Method: r.Method, Share: percent(r.Share()), Result: wording.Outcomes[r.Outcome]}
		if audit.Known(r.Headroom) {
			listed.Headroom = fmt.Sprintf("%.2f dB", r.Headroom)
		}
		f.Rows = append(f.Rows, listed)
	}
	return f
}

func causeAnchor(filingID string, number int) string { return fmt.Sprintf("%s-c%d", filingID, number) }

func (f *filing) causeOf(result *audit.Result, number int, c report.Cause) cause {
	var shown []finding
	for _, found := range wording.Foremost(c, mostFindings) {
		shown = append(shown, finding{wording.Of(result, found), f.Excerpt.anchors[found.Place]})
	}
	filed, strict := wording.Arithmetic(result, c.Lead)
	repeats := strict != "" && slices.ContainsFunc(f.Causes, func(earlier cause) bool {
		return earlier.Lead.Place == shown[0].Place && earlier.Filed == filed && earlier.Strict == strict
	})
	return cause{Number: number, Anchor: causeAnchor(f.ID, number), Rule: c.Rule, Severity: c.Severity, Lead: shown[0], Filed: filed, Strict: strict,
		Repeats: repeats, Others: shown[1:], More: len(c.Findings) - 1, Unlisted: len(c.Findings) - len(shown)}
}

// nearestToLimit orders rows by their share of the limit, those without one last.
func nearestToLimit(rows []audit.Row) []*audit.Row {
	ordered := make([]*audit.Row, len(rows))
	for i := range rows {
		ordered[i] = &rows[i]
	}
	slices.SortFunc(ordered, func(a, b *audit.Row) int { return cmp.Or(cmp.Compare(b.Share(), a.Share()), a.Place.Compare(b.Place)) })
	return ordered
}

// placesToShow are the cells that the page links to, in the order in which they claim room in a trimmed grid.
func placesToShow(causes []report.Cause, nearest []*audit.Row) []grid.Place {
	var leads, others []grid.Place
	for _, c := range causes {
		leads = append(leads, c.Lead.Place)
		for _, f := range wording.Foremost(c, mostFindings) {
			others = append(others, f.Place)
		}
	}
	if len(nearest) > 0 {
		leads = append(leads, nearest[0].Place)
	}
	return slices.DeleteFunc(append(leads, others...), func(p grid.Place) bool { return !p.Known() })
}

// percent never rounds a share that is over or under the limit onto it.
func percent(share float64) string {
	switch text := fmt.Sprintf("%.0f%%", 100*share); {
	case !audit.Known(share):
		return ""
	case share >= 100:
		return ">9999%"
	case text == "100%" && share > 1+1e-9:
		return ">100%"
	case text == "100%" && share < 1-1e-9:
		return "<100%"
	case text == "0%" && share > 0:
		return "<1%"
	default:
		return text
	}
}
