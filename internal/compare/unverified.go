package compare

import (
	"cmp"
	"slices"

	"sarcheck/internal/audit"
)

// whyUnverified says why an old finding that is no longer raised cannot be called fixed. It is empty if it can.
func (r *revision) whyUnverified(f *audit.Finding, e evidence) string {
	switch {
	case r.after.Error != "":
		return "the new version could not be read"
	case len(r.after.Rows) == 0 && len(r.before.Rows) > 0:
		return "no row of the new version could be recomputed"
	case r.isQuestioned:
		return mayBeUnrelated
	case f.Dismissed != "":
		return "the reviewer had dismissed it"
	}
	why := r.whyRowsUnverified(f, e)
	if why == "" && e.sum != nil {
		why = r.whySumUnverified(f, e.sum)
	}
	if i := slices.IndexFunc(e.statements, func(s statement) bool { return why == "" && !r.isStillGiven(s) }); i >= 0 {
		why = "the new version no longer gives " + e.statements[i].noun
	}
	return cmp.Or(why, r.whyReviewers(f, e), r.whyStillOpen(f, e), r.whyNotChecked(f))
}

func (r *revision) whyRowsUnverified(f *audit.Finding, e evidence) string {
	for _, i := range e.rows {
		before, j, name := &r.before.Rows[i], r.rows.newOf[i], "its row"
		if int32(i) != f.Row {
			name = before.Name()
		}
		if j == unmatched {
			return name + " was not found in the new version"
		}
		after := &r.after.Rows[j]
		// The arithmetic of a row can be checked without the input that its verdict lacks.
		isAsCheckable := before.Outcome == audit.Undecided && f.Reported != "" && after.Method == before.Method && len(after.Premises()) >= len(before.Premises())
		isOfResult := int32(i) == f.Row && !f.Refutes() && f.Reported != "" && f.Reported == before.Reported
		switch {
		case r.doubted[int32(j)]:
			return "sarcheck is not sure how to read " + name + " in the new version"
		case after.Outcome == audit.Undecided && f.Rule.ID.Family() != "input" && !isAsCheckable:
			return name + " cannot be recomputed in the new version"
		case int32(i) == f.Row && chargeOf(f).Refutes() && after.Outcome == audit.Fails && (f.Withheld != nil || !r.refuted[int32(j)]):
			return "its row still fails"
		case chargeOf(f).Refutes() && slices.ContainsFunc(r.changesOf[i], func(k int) bool { return r.changes[k].Support == Contradicted }):
			return "it passes with a figure that another paper does not bear out"
		case isOfResult && after.Reported == "":
			return "the new version prints no result for its row"
		case isOfResult && r.unexplained[int32(j)]:
			return "the new result of its row is not reproduced either"
		}
	}
	return ""
}

func (r *revision) whySumUnverified(f *audit.Finding, old *audit.Sum) string {
	switch sum := r.newSumOf(old); {
	case sum == nil, len(r.after.Sums) < len(r.before.Sums) && len(old.Rows) == 0:
		return "no sum of the new version adds up all that this one did"
	case sum.Outcome == audit.Undecided, sum.Reported == "" && old.Reported != "":
		return "its sum cannot be checked in the new version"
	case sum.Outcome == audit.Fails && chargeOf(f).Rule.ID == "sum/exceeded":
		return "its sum is still over the limit"
	}
	return ""
}

// whyStillOpen covers a fault that has become a doubt or a doubt that has become a fault, and one whose evidence is not known.
func (r *revision) whyStillOpen(f *audit.Finding, e evidence) string {
	row := r.newRowOf(f)
	if added := r.addedCharges[findingKey{rule: chargeOf(f).Rule, row: row}]; added != nil && added.Rule != f.Rule {
		return "it is now raised as " + string(added.Rule.ID)
	}
	isLocated := len(e.rows)+len(e.statements) > 0 || e.sum != nil
	switch {
	case row != audit.NoRow:
	case r.doubted[audit.NoRow]:
		return "part of the new version could not be checked"
	case isLocated:
	case len(r.rows.loneOld()) > 0:
		return "the new version lacks some of the rows"
	case r.after.size() < r.before.size():
		return "the new version lists fewer powers or sums"
	case (f.Rule.ForReviewer || f.Rule.ID == "method/unsupported") && r.after.size() == r.before.size():
		return "nothing more was read in the new version, so what could not be checked may have been deleted"
	}
	return ""
}

func (v *version) size() int { return len(v.Rows) + len(v.read.Readings) + len(v.Sums) }

// neededChecks are those without which a family's faults cannot be raised again.
var neededChecks = map[string]audit.CheckID{"tune-up": audit.CheckTuneUp, "channel": audit.CheckChannels}

func (r *revision) whyNotChecked(f *audit.Finding) string {
	id, ok := neededChecks[chargeOf(f).Rule.ID.Family()]
	isNotMade := func(c audit.Check) bool { return c.ID == id && c.Outcome == audit.CheckNotChecked }
	// A skipped worst case is found from powers, with or without channel labels.
	if i := slices.IndexFunc(r.after.Checks, isNotMade); ok && i >= 0 && f.Row != audit.NoRow && f.Rule.ID != "channel/worst-skipped" && f.Rule.ID != "tune-up/missing" {
		return "in the new version, " + r.after.Checks[i].Detail
	}
	return ""
}
