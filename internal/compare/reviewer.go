package compare

import (
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

// What the reviewer corrected, struck or typed in is no work of the lab's, and fixes nothing.

// correctionsOf are the premises of a row that the reviewer changed or typed in.
func correctionsOf(row *audit.Row) []filing.Premise {
	if row.Entry == nil || row.Entry.AsRead == nil {
		return nil
	}
	return slices.DeleteFunc(row.Premises(), func(p filing.Premise) bool { return p.Origin != filing.Correction })
}

func isCorrected(row *audit.Row, input filing.Input) bool {
	return slices.ContainsFunc(correctionsOf(row), func(p filing.Premise) bool { return p.Input == input })
}

// whyReviewers says how a finding's going may be owed to the reviewer's changes to either version. It is empty if it is not.
func (r *revision) whyReviewers(f *audit.Finding, e evidence) string {
	for _, i := range e.rows {
		j := r.rows.newOf[i]
		if j == unmatched {
			continue
		}
		before, after := &r.before.Rows[i], &r.after.Rows[j]
		for _, p := range correctionsOf(after) {
			if !hasPremise(before, p) {
				return "the new version's " + p.Input.String() + " is the reviewer's, and not the lab's"
			}
		}
		for _, p := range correctionsOf(before) {
			if !hasPremise(after, p) {
				return "the new version does not have the " + p.Input.String() + " that the reviewer put in"
			}
		}
	}
	ofRule := func(findings []audit.Finding) (n int) {
		for i := range findings {
			if chargeOf(&findings[i]).Rule == chargeOf(f).Rule && (f.Row == audit.NoRow) == (findings[i].Row == audit.NoRow) {
				n++
			}
		}
		return n
	}
	// A fault of one row goes by no other row's change, unless it is that some row is lacking.
	isOfOneRow := f.Row != audit.NoRow && len(e.models) == 0 && chargeOf(f).Rule.ID.Family() != "channel" && !slices.Contains(aboutAllRadios, chargeOf(f).Rule.ID)
	if !isOfOneRow && ofRule(r.after.findingsAsSent()) > ofRule(r.after.Findings) {
		return "without the reviewer's changes, the new version still has it"
	}
	return ""
}

func hasPremise(row *audit.Row, p filing.Premise) bool {
	return slices.ContainsFunc(row.Premises(), func(q filing.Premise) bool {
		return q.Input == p.Input && (q.Value == p.Value || exposure.Near(q.Value, p.Value, powerSlack))
	})
}

// findingsAsSent are those of the version without the reviewer's changes.
func (v *version) findingsAsSent() []audit.Finding {
	if v.asSent == nil {
		v.asSent = v.Result
		if len(v.Struck) > 0 || slices.ContainsFunc(v.Rows, func(row audit.Row) bool { return len(correctionsOf(&row)) > 0 }) {
			v.asSent = audit.Audit(v.read)
		}
	}
	return v.asSent.Findings
}
