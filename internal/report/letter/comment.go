package letter

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
	"sarcheck/internal/review"
)

// Comment is one numbered comment.
type Comment struct {
	// Cause has the paper's findings as they are. It is zero for a comment of the reviewer's own.
	report.Cause
	Paper *audit.Result
	Topic Topic
	// Subject is that of an edit to the comment.
	Subject review.Subject
	// Number counts the comments that are sent, and is 0 for one that is Omitted.
	Number  int
	Omitted bool
	// Rewording replaces the texts below, unless it is empty.
	Rewording string
	// Outdated is set when the figures have changed since the comment was reworded or left out. The choice still holds.
	Outdated bool
	// Told has the findings in the words meant for the lab.
	Told report.Cause

	// Opening is how the letter opens if this is its gravest comment.
	Opening string
	Title   string
	// Statements say what is wrong, each of some places.
	Statements []string
	// Table has the figures of a fault that recurs.
	Table Table
	// Likewise names the places for which there was no room, and may be empty.
	Likewise string
	// Request is what the lab is to do, with the clause.
	Request string
	Rules   []*audit.Rule
}

func (c Comment) compareGravity(other Comment) int {
	return cmp.Or(cmp.Compare(c.Told.Severity, other.Told.Severity), cmp.Compare(c.Told.Weight, other.Told.Weight))
}

// drafter words one comment, which relies on no other, as any may be left out.
type drafter struct {
	result *audit.Result
	// paper is the name by which each statement opens, or empty if the letter is on one paper.
	paper string
	// worked is the arithmetic that the comment has already shown.
	worked map[string]bool
}

// titles are by rule or family. Any other comment takes its family's name.
var titles = map[string]string{
	"verdict/wrong":         "Limit exceeded",
	"verdict/test-required": "Test report",
	"sqrt-f":                "Frequency term",
	"tune-up":               "Tune-up power",
	"tune-up/missing":       "Tune-up tolerance",
	"channel/worst-skipped": "Worst case",
	"coverage":              "Transmitter not evaluated",
	"coverage/simultaneous": "Simultaneous transmission",
	"power/conversion":      "Power conversion",
	"power/gain":            "Antenna gain",
	"power/field-strength":  "Field strength",
	"power/duty-cycle":      "Duty cycle",
	"distance":              "Separation distance",
	"method/citation":       "Procedure cited",
	"sum":                   "Simultaneous transmission",
	"sum/wrong":             "Sum of transmitters",
	"method/out-of-range":   "Range of the method",
	"result/decimal-point":  "Decimal point",
	"result/unexplained":    "Result not reproduced",
	"input/missing":         "Missing figure",
	"input/conflict":        "Conflicting statements",
	"input/unreadable":      "Unreadable figure",
	"input/uncertain":       "Clarification",
	"exhibit/missing":       "No RF exposure evaluation",
	"exhibit/radio":         "Transmitter not evaluated",
	"exhibit/power":         "Power",
	"exhibit/gain":          "Antenna gain",
	"exhibit/distance":      "Separation distance",
	"exhibit/identity":      "FCC ID",
}

// draft words the comment on a cause. In a letter on several papers it names its own.
func draft(result *audit.Result, cause report.Cause, namesPaper bool) Comment {
	c := Comment{Cause: cause, Paper: result, Topic: topicOf(cause.Lead), Told: told(result, cause), Subject: review.OfFile(result.SHA256, result.Path)}
	c.Subject.Topic, c.Subject.Figures = c.Topic, figuresOf(c.Told.Findings)
	id := c.Told.Rule.ID
	c.Title = cmp.Or(titles[string(id)], titles[id.Family()], capitalised(id.Family()))
	var clauses []string
	for _, f := range c.Told.Findings {
		if !slices.Contains(c.Rules, f.Rule) {
			c.Rules = append(c.Rules, f.Rule)
		}
		if f.Clause != "" && !slices.Contains(clauses, f.Clause) {
			clauses = append(clauses, f.Clause)
		}
	}
	if c.Request = request(c.Rules, clauses); cause.Lead.Withheld != nil {
		c.Request = "Please confirm the figures that this rests on. If they are right, " + withFirst(unicode.ToLower, c.Request)
	}
	d := drafter{result: result, worked: map[string]bool{}}
	if namesPaper {
		_, d.paper = wording.Path(result.Path)
	}
	d.detail(&c)
	return c
}

// told puts a cause in the words meant for the lab.
func told(result *audit.Result, cause report.Cause) report.Cause {
	lead := inLabsWords(result, cause.Lead)
	findings := slices.Clone(cause.Findings)
	for i, f := range findings {
		if findings[i] = lead; f != cause.Lead {
			findings[i] = inLabsWords(result, f)
		}
	}
	// An adopted doubt keeps its own gravity, so that the letter claims no more than the conclusion does.
	return report.Cause{Findings: findings, Lead: lead, Rule: lead.Rule, Severity: cause.Lead.Severity, Weight: report.WeightOf(result, cause.Lead)}
}

// Correction is what a rule asks of the lab. That of a doubt is meant for the reviewer, so an adopted one has another.
func Correction(rule *audit.Rule) string {
	if rule.ForReviewer {
		return "Clarify this part of the evaluation."
	}
	return rule.Correction
}

// request gives "Please round the power before calculating, and round the result. Reference: …"
func request(rules []*audit.Rule, clauses []string) string {
	corrections := make([]string, len(rules))
	for i, rule := range rules {
		corrections[i] = withFirst(unicode.ToLower, strings.TrimSuffix(Correction(rule), "."))
	}
	separator := ", "
	if len(corrections) > 2 {
		separator = "; "
	}
	if last := len(corrections) - 1; last > 0 {
		corrections[last] = "and " + corrections[last]
	}
	text := "Please " + strings.Join(corrections, separator) + "."
	if len(clauses) > 0 {
		text += " Reference: " + wording.Line(strings.Join(clauses, "; ")) + "."
	}
	return text
}

func capitalised(text string) string { return withFirst(unicode.ToUpper, text) }

func withFirst(change func(rune) rune, text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return ""
	}
	return string(change(first)) + text[size:]
}
