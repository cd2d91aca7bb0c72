package report

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
)

// Cause is a filing's findings of one rule and severity.
type Cause struct {
	Rule     *audit.Rule
	Severity audit.Severity
	// Findings are in reading order. Lead is that of the row nearest to its limit.
	Findings []*audit.Finding
	Lead     *audit.Finding
	share    float64
}

// Causes folds a result's findings, the gravest first, and among equals those of the row nearest to its limit.
func Causes(result *audit.Result) []Cause {
	var causes []Cause
	for i := range result.Findings {
		finding := &result.Findings[i]
		at := slices.IndexFunc(causes, func(c Cause) bool { return c.Rule == finding.Rule && c.Severity == finding.Severity })
		if at < 0 {
			at, causes = len(causes), append(causes, Cause{Rule: finding.Rule, Severity: finding.Severity, Lead: finding})
		}
		cause := &causes[at]
		cause.Findings = append(cause.Findings, finding)
		if finding.Row != audit.NoRow && result.Rows[finding.Row].Share() > cause.share {
			cause.Lead, cause.share = finding, result.Rows[finding.Row].Share()
		}
	}
	slices.SortStableFunc(causes, func(a, b Cause) int {
		return cmp.Or(cmp.Compare(b.Severity, a.Severity), cmp.Compare(b.share, a.share))
	})
	return causes
}

// Address names a cell for a reader, with its sheet where there are several, and says if it is hidden.
func Address(result *audit.Result, place grid.Place) string {
	if result.Book.Hidden(place) {
		return result.Book.Address(place) + " (hidden)"
	}
	return result.Book.Address(place)
}

// Printable puts a filing's text on one line, without anything that a terminal would obey.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
