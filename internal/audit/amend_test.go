package audit_test

import (
	"slices"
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
