package audit_test

import (
	"slices"
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/ingesttest"
)

const borrowedPower = "Tune-up tolerance is included.\nThe repeater has an output power of 13 dBm.\nMHz,Distance (mm),Result\n2480,5,1.3\n"

func TestACorrectionIsJudgedAsAnyReadingIs(t *testing.T) {
	read := ingesttest.Read(t, borrowedPower)
	corrected := read.Clone()
	corrected.Evaluations[0].Set(filing.Premise{Input: filing.PowerInput, Value: 4, Basis: filing.Reviewer, Origin: filing.Correction})
	result := audit.Audit(corrected)
	// 4 / 5 × √2.48 = 1.26
	if row := result.Rows[0]; row.Value != 1.3 || row.Premises()[0].Basis != filing.Reviewer || result.Conclusion() != audit.ConclusionHolds {
		t.Errorf("the row is %s on %v, and the conclusion %s: %v", row.Working(), row.Premises(), result.Conclusion(), result.Findings)
	}
	if power := audit.Audit(read).Rows[0].Power; power < 19.9 {
		t.Errorf("the filing as read now has %v mW", power)
	}
}

func TestAConfirmedPremiseBearsACharge(t *testing.T) {
	for _, csv := range []string{borrowedPower, "MHz,Tune-up (W),Distance (mm),Result\n2480,1500,5,1.3\n"} {
		f := ingesttest.Read(t, csv)
		doubted := audit.Audit(f)
		for _, premise := range doubted.Rows[0].Premises() {
			f.Evaluations[0].Confirm(premise)
		}
		if before, after := doubted.Conclusion(), audit.Audit(f).Conclusion(); before != audit.ConclusionUnsure || after != audit.ConclusionFails {
			t.Errorf("%s\nis %s, and %s once confirmed", csv, before, after)
		}
	}
}

func TestAnIDOutlastsTheRowsAroundIt(t *testing.T) {
	f := ingesttest.Read(t, "MHz,Tune-up (mW),Distance (mm),Result\n2402,4,5,1.2\n2480,8,5,2.5\n")
	first, second := f.Evaluations[0].ID(), f.Evaluations[1].ID()
	amended := f.Clone()
	amended.Strike(first)
	twin := amended.Add(f.Evaluations[1])
	if amended.Evaluation(first) != nil || amended.Evaluation(second).Frequency() != 2480 || twin.ID() == second || len(f.Evaluations) != 2 {
		t.Errorf("the evaluations are %v", amended.Evaluations)
	}
}

func TestAConfirmedPremiseStaysTheReviewersInARowInDoubt(t *testing.T) {
	f := ingesttest.Read(t, "MHz,Tune-up (W),Distance (mm),Result\n2480,1500,5,1.3\n")
	f.Evaluations[0].Confirm(audit.Audit(f).Rows[0].Premises()[1])
	if got := audit.Audit(f).Rows[0].Premises(); got[0].Basis != filing.Borrowed || got[1].Basis != filing.Reviewer {
		t.Errorf("the premises are %v", got)
	}
}

func TestGateWithholdsAChargeOnAnUnprovenPremise(t *testing.T) {
	for basis, want := range map[filing.Basis]audit.Audience{filing.Borrowed: audit.Reviewer, filing.Confirmed: audit.Lab} {
		got := audit.Gate(audit.Finding{Rule: audit.Select("sum/exceeded")[0], Severity: audit.Error, Premises: []filing.Premise{{Basis: basis}}})
		if got.For != want || got.Refutes() != (want == audit.Lab) {
			t.Errorf("on a %s premise it is a %s for the %s", basis, got.Severity, got.For)
		}
	}
	if doubt := audit.Gate(audit.Doubt("unsure")); doubt.For != audit.Reviewer {
		t.Error("a doubt is for the lab")
	}
}

func TestASoleStatementIsAStatedPremise(t *testing.T) {
	f := ingesttest.Read(t, "Distance: 5 mm\nNotes\nNone\nNone\nNone\nMHz,Tune-up (mW),Result\n2480,4,2.0\n")
	fact, premise := f.Evaluations[0].Find(filing.Distance), audit.Audit(f).Rows[0].Premises()[2]
	if fact.Basis != filing.SoleStatement || premise.Basis != filing.Stated {
		t.Errorf("the fact's basis is %d, and the premise's %d", fact.Basis, premise.Basis)
	}
}

func TestARivalWithNoMethodIsAQuestion(t *testing.T) {
	f := ingesttest.Read(t, "MHz,Tune-up (mW),Distance (mm),Result\n2480,4,5,1.3\n")
	f.Evaluations[0].Doubt = &filing.Doubt{Rivals: []filing.Rival{{Reading: "no result"}}}
	findings := audit.Audit(f).Findings
	if len(findings) != 1 || !strings.HasSuffix(findings[0].Message, "it can also be read with no result, and then it cannot be recomputed") {
		t.Errorf("the findings are %v", findings)
	}
}

func TestACorrectionLeavesTheOtherPremisesProven(t *testing.T) {
	f := ingesttest.Read(t, "Distance: 5 mm\nNotes\nNone\nNone\nNone\nMHz,Tune-up (mW),Result\n2480,4,2.0\n")
	f.Evaluations[0].Set(filing.Premise{Input: filing.PowerInput, Value: 23, Basis: filing.Reviewer, Origin: filing.Correction})
	// 23 / 5 × √2.48 = 7.2
	if result := audit.Audit(f); result.Conclusion() != audit.ConclusionFails {
		t.Errorf("the conclusion is %s: %v", result.Conclusion(), result.Findings)
	}
}

// No finding for the lab names a premise that is not proven.
func TestChargesRestOnProvenPremises(t *testing.T) {
	for _, c := range ingesttest.Cases(t) {
		result := audit.Audit(ingesttest.Read(t, c.CSV))
		for _, f := range result.Findings {
			if f.For == audit.Lab && slices.ContainsFunc(result.PremisesOf(&f), func(p filing.Premise) bool { return !p.Basis.Proven() }) {
				t.Errorf("%s: %s rests on %v", c.Name, f.Rule.ID, result.PremisesOf(&f))
			}
		}
	}
}
