package report

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"sarcheck/internal/audit"
)

// Weight ranks findings by what they mean for the conclusion.
type Weight uint8

// The weights.
const (
	Harmless Weight = iota + 1 // a note
	Routine                    // a correction that most filings earn
	Faulty                     // any other correction
	Doubtful                   // it leaves the conclusion open
	Refuting                   // an evaluation fails
)

// RoundingFamily is that of the rules on rounding.
const RoundingFamily = "rounding"

// WeightOf weighs one of a result's findings.
func WeightOf(result *audit.Result, f *audit.Finding) Weight {
	switch {
	case f.Severity == audit.Note || f.Dismissed != "":
		return Harmless
	case f.Refutes():
		return Refuting
	case result.CastsDoubt(f):
		return Doubtful
	case f.Rule.ID.Family() == RoundingFamily || f.Rule.ID == "tune-up/missing":
		return Routine
	}
	return Faulty
}

// Cause is some findings of a filing that are told together.
type Cause struct {
	// Findings are in reading order. Lead is the gravest, and among equals that of the row nearest to its limit.
	Findings []*audit.Finding
	Lead     *audit.Finding
	// Rule, Severity and Weight are the lead's.
	Rule     *audit.Rule
	Severity audit.Severity
	Weight   Weight
	share    float64
}

// Causes folds a result's findings by rule and severity.
func Causes(result *audit.Result) []Cause {
	return Fold(result, areAlike)
}

func areAlike(a, b *audit.Finding) bool {
	return a.Rule == b.Rule && a.Severity == b.Severity && a.For == b.For && a.Dismissed == b.Dismissed
}

// Fold gathers the findings that go together, and puts the gravest cause first.
func Fold(result *audit.Result, together func(a, b *audit.Finding) bool) []Cause {
	var causes []Cause
	for i := range result.Findings {
		f := &result.Findings[i]
		alone := Cause{Lead: f, Rule: f.Rule, Severity: f.Severity, Weight: WeightOf(result, f)}
		if f.Row != audit.NoRow && audit.Known(result.Rows[f.Row].Share()) {
			alone.share = result.Rows[f.Row].Share()
		}
		at := slices.IndexFunc(causes, func(c Cause) bool { return together(c.Lead, f) })
		if at < 0 {
			at, causes = len(causes), append(causes, alone)
		}
		findings := append(causes[at].Findings, f)
		if gravestFirst(alone, causes[at]) < 0 {
			causes[at] = alone
		}
		causes[at].Findings = findings
	}
	slices.SortStableFunc(causes, gravestFirst)
	return causes
}

func gravestFirst(a, b Cause) int {
	return cmp.Or(setFirst(a.Lead.Dismissed == "", b.Lead.Dismissed == ""),
		cmp.Compare(b.Severity, a.Severity), cmp.Compare(b.Weight, a.Weight), cmp.Compare(b.share, a.share))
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
