package report

import (
	"bufio"
	"fmt"
	"io"

	"sarcheck/internal/audit"
)

// ListRules prints every rule on a line.
func ListRules(w io.Writer) error {
	out := bufio.NewWriter(w)
	for _, rule := range audit.Rules() {
		fmt.Fprintf(out, "%-23s %s\n", rule.ID, rule.Summary)
	}
	return out.Flush()
}

// ExplainRules prints all that there is to say of some rules.
func ExplainRules(w io.Writer, rules []*audit.Rule) error {
	out := bufio.NewWriter(w)
	for i, rule := range rules {
		if i > 0 {
			out.WriteByte('\n')
		}
		fmt.Fprintf(out, "%s\n  %s\n  Severity:   %s\n  Clause:     %s\n  Example:    %s\n  Correction: %s\n",
			rule.ID, rule.Summary, rule.Grading, rule.Clause, rule.Example, rule.Correction)
	}
	return out.Flush()
}
