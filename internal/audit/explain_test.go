package audit_test

import (
	"slices"
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/ingesttest"
)

func TestACorrectedInputIsNotChargedToTheLabAsASlip(t *testing.T) {
	const density, exclusion = "MHz,Tune-up (mW),Gain (dBi),Distance (cm),S (mW/cm2)\n", "MHz,Tune-up (mW),Distance (mm),Result\n"
	for _, test := range []struct {
		name, csv string
		power     float64
		want      audit.RuleID
		says      string
	}{
		// 100 mW at 20 cm is 0.0199 mW/cm², and so is 5 mW over 4π × 20, and a tenth of 50 mW over that.
		{"one slip would fit", density + "2480,100,0,20,0.0199\n", 5, "result/unexplained", "as printed"},
		{"two slips would fit", density + "2480,100,0,20,0.0199\n", 50, "result/unexplained", "as printed"},
		{"the lab's own slip stays", density + "2480,100,0,20,0.199\n", 100, "result/decimal-point", "10 times too high"},
		// 4 / 5 × 2.48 is 1.98, which 7.3 mW does not give.
		{"a misreading hid the lab's slip", exclusion + "2480,7.3,5,1.98\n", 4, "sqrt-f/omitted", "1.98"},
	} {
		f := ingesttest.Read(t, test.csv)
		f.Evaluations[0].Set(filing.Premise{Input: filing.PowerInput, Value: test.power, Basis: filing.Reviewer, Origin: filing.Correction})
		warnings := slices.DeleteFunc(audit.Audit(f).Findings, func(f audit.Finding) bool { return f.Severity < audit.Warning })
		if len(warnings) != 1 || warnings[0].Rule.ID != test.want || !strings.Contains(warnings[0].Message, test.says) {
			t.Errorf("%s: the warnings are %+v", test.name, warnings)
		}
	}
}
