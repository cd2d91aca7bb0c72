package audit_test

import (
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/exposure"
	"sarcheck/internal/ingest/ingesttest"
)

// resultWith has one row, and a finding on it unless the rule is nil.
func resultWith(outcome audit.Outcome, headroom exposure.DB, rule *audit.Rule, severity audit.Severity) *audit.Result {
	result := &audit.Result{Rows: []audit.Row{{ReportedShare: 0.5, Assessment: audit.Assessment{Outcome: outcome, Headroom: headroom}}}}
	if rule != nil {
		result.Findings = []audit.Finding{{Rule: rule, Severity: severity}}
	}
	return result
}

func TestConclusion(t *testing.T) {
	rule := func(id string) *audit.Rule { return audit.Select(id)[0] }
	overLimitAsFiled := resultWith(audit.Passes, 5, rule("result/unexplained"), audit.Warning)
	overLimitAsFiled.Rows[0].ReportedShare = 1.2
	portable := resultWith(audit.Passes, 5, rule("method/out-of-range"), audit.Warning)
	portable.Findings[0].Row = audit.NoRow
	for name, c := range map[string]struct {
		result *audit.Result
		want   audit.Conclusion
	}{
		"clean":                       {resultWith(audit.Passes, 5, nil, 0), "holds"},
		"routine rounding":            {resultWith(audit.Passes, 0.1, rule("rounding/power"), audit.Warning), "holds"},
		"no tolerance, and room":      {resultWith(audit.Passes, 4, rule("tune-up/missing"), audit.Warning), "holds"},
		"no tolerance, and no room":   {resultWith(audit.Passes, 0.4, rule("tune-up/missing"), audit.Warning), "unsure"},
		"unexplained within limit":    {resultWith(audit.Passes, 5, rule("result/unexplained"), audit.Warning), "holds"},
		"unexplained over limit":      {overLimitAsFiled, "unsure"},
		"another step takes over":     {resultWith(audit.Passes, 5, rule("method/out-of-range"), audit.Warning), "holds"},
		"portable, judged from 20 cm": {portable, "unsure"},
		"a note of any family":        {resultWith(audit.Passes, 5, rule("method/citation"), audit.Note), "holds"},
		"wrong verdict":               {resultWith(audit.Fails, -1, rule("verdict/wrong"), audit.Error), "fails"},
		"admitted failure":            {resultWith(audit.Fails, -1, rule("verdict/test-required"), audit.Warning), "fails"},
		"sum over its limit":          {resultWith(audit.Passes, 2, rule("sum/exceeded"), audit.Error), "fails"},
		"failure that is not sure":    {resultWith(audit.Fails, -1, nil, 0), "unsure"},
		"undecided row":               {resultWith(audit.Undecided, 0, nil, 0), "unsure"},
		"unreadable cell":             {resultWith(audit.Passes, 5, rule("input/unreadable"), audit.Warning), "unsure"},
		"unaudited method":            {resultWith(audit.Passes, 5, rule("method/unsupported"), audit.Warning), "unsure"},
		"warning of a new family":     {resultWith(audit.Passes, 5, &audit.Rule{ID: "new/fault"}, audit.Warning), "unsure"},
		"unread":                      {&audit.Result{Error: "the file is empty"}, "unsure"},
	} {
		if got := c.result.Conclusion(); got != c.want {
			t.Errorf("%s: the conclusion is %s, want %s", name, got, c.want)
		}
		if len(c.result.Findings) > 0 {
			c.result.Ignore([]*audit.Rule{c.result.Findings[0].Rule})
		}
		if got := c.result.Conclusion(); got != c.want {
			t.Errorf("%s: with its finding ignored the conclusion is %s, want %s", name, got, c.want)
		}
	}
}

// 15 dBm is 32 mW, and 32 / 5 × √2.412 = 9.9.
func TestAPowerInTheTextThatWouldFailLeavesTheConclusionOpen(t *testing.T) {
	f := ingesttest.Read(t, "Max conducted power: 15 dBm\nMHz,Tune-up (dBm),Distance (mm),Result\n2412,3,5,0.6\n")
	if got := audit.Audit(f).Conclusion(); got != audit.ConclusionUnsure {
		t.Errorf("the conclusion is %s", got)
	}
}
