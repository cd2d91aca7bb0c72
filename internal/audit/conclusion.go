package audit

import (
	"slices"

	"sarcheck/internal/exposure"
)

// Conclusion says whether a filing shows compliance, apart from the corrections to ask for.
type Conclusion string

// The conclusions.
const (
	// ConclusionHolds is for a filing whose rows and sums all pass, with nothing in doubt or left unevaluated.
	ConclusionHolds  Conclusion = "holds"
	ConclusionFails  Conclusion = "fails"
	ConclusionUnsure Conclusion = "unsure"
)

// Conclusion is that of the whole audit: findings that were ignored still count.
func (r *Result) Conclusion() Conclusion {
	switch {
	case r.Error != "":
		return ConclusionUnsure
	case r.concluded != "":
		return r.concluded
	}
	conclusion := ConclusionHolds
	for i := range r.Findings {
		f := &r.Findings[i]
		if f.Refutes() {
			return ConclusionFails
		}
		if conclusion == ConclusionHolds && r.CastsDoubt(f) {
			conclusion = ConclusionUnsure
		}
	}
	// A row that fails without a finding to refute the filing rests on a reading that is not sure.
	for i := range r.Rows {
		if r.Rows[i].Outcome != Passes {
			return ConclusionUnsure
		}
	}
	return conclusion
}

// Refutes reports whether a finding shows that an evaluation fails, whether or not the filing admits it.
func (f *Finding) Refutes() bool {
	return f.Severity == Error || f.Rule.ID == "verdict/test-required"
}

// recomputedFamilies are those whose faults the strict recomputation puts right, so that the rows still decide.
// A warning of any other family leaves the conclusion open.
var recomputedFamilies = []string{"rounding", "sqrt-f", "tune-up", "channel", "power", "distance", "limit", "sum", "result"}

// usualTolerance is the commonest tune-up tolerance.
const usualTolerance exposure.DB = 1

// CastsDoubt reports whether a finding leaves the conclusion open even if every row passes.
func (r *Result) CastsDoubt(f *Finding) bool {
	if f.Severity != Warning || f.Dismissed != "" {
		return false
	}
	switch f.Rule.ID {
	case "tune-up/missing":
		return r.Headroom() < usualTolerance
	case "result/unexplained":
		// The lab's figure may come from inputs that it did not print.
		return f.Row == NoRow || r.Rows[f.Row].ReportedShare > 1
	case "sum/exceeded":
		return true
	case "method/out-of-range":
		// A row is recomputed under the step that applies, or else left undecided.
		return f.Row == NoRow
	}
	return f.turnsVerdict || f.Rule.ForReviewer || !slices.Contains(recomputedFamilies, f.Rule.ID.Family())
}

// Headroom is the least that any row has, or Unknown.
func (r *Result) Headroom() exposure.DB {
	least := exposure.DB(Unknown)
	for i := range r.Rows {
		if headroom := r.Rows[i].Headroom; Known(headroom) && !(headroom >= least) {
			least = headroom
		}
	}
	return least
}

// OnlyRounds reports whether a finding is one of rounding that changes no verdict. Reports give all such findings of a filing one line.
func (r *Result) OnlyRounds(f *Finding) bool {
	return f.Rule.ID.Family() == "rounding" && f.Row != NoRow && r.Rows[f.Row].Outcome == Passes
}
