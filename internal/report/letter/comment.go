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
)

// Comment is one numbered comment.
type Comment struct {
	report.Cause
	Topic Topic
	// Opening is how the letter opens if this is its first comment.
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

// drafter words the comments of one letter.
type drafter struct {
	result     *audit.Result
	conclusion audit.Conclusion
	// worked is the arithmetic that the letter has already shown.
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
	"input/unreadable":      "Broken formula",
}

func (d drafter) comment(cause report.Cause) Comment {
	id := cause.Rule.ID
	c := Comment{Cause: cause, Topic: topicOf(cause.Lead), Opening: d.opening(cause),
		Title: cmp.Or(titles[string(id)], titles[id.Family()], capitalised(id.Family()))}
	var clauses []string
	for _, f := range cause.Findings {
		if !slices.Contains(c.Rules, f.Rule) {
			c.Rules = append(c.Rules, f.Rule)
		}
		if f.Clause != "" && !slices.Contains(clauses, f.Clause) {
			clauses = append(clauses, f.Clause)
		}
	}
	c.Request = request(c.Rules, clauses)
	d.detail(&c)
	return c
}

// request gives "Please round the power before calculating, and round the result. Reference: …"
func request(rules []*audit.Rule, clauses []string) string {
	corrections := make([]string, len(rules))
	for i, rule := range rules {
		corrections[i] = withFirst(unicode.ToLower, strings.TrimSuffix(rule.Correction, "."))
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

// Text is the comment as plain text, without its number.
func (c Comment) Text() string {
	paragraphs := []string{c.Title + ". " + strings.Join(c.Statements, "\n"), c.Table.Text(), c.Likewise, c.Request}
	return strings.Join(slices.DeleteFunc(paragraphs, func(p string) bool { return p == "" }), "\n\n")
}
