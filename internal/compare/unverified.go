package compare

import (
	"slices"

	"sarcheck/internal/audit"
)

// whyUnverified says why an old finding that is no longer raised cannot be called fixed. It is empty if it can.
func (r *revision) whyUnverified(f *audit.Finding) string {
	row := r.newRowOf(f)
	switch {
	case r.after.Error != "":
		return "the new version could not be read"
	case len(r.after.Rows) == 0 && len(r.before.Rows) > 0:
		return "no row of the new version could be recomputed"
	case row == audit.NoRow || slices.Contains(oncePerFiling, f.Rule.ID):
		return r.whyUnverifiedWithoutRow(f)
	case row == goneRow:
		return "its row was not found in the new version"
	}
	before, after := &r.before.Rows[f.Row], &r.after.Rows[row]
	switch {
	case r.doubted[row]:
		return "sarcheck is not sure how to read its row in the new version"
	case after.Outcome == audit.Undecided && f.Rule.ID.Family() != "input":
		return "its row cannot be recomputed in the new version"
	case f.Refutes() && after.Outcome == audit.Fails && !r.refuted[row]:
		return "its row still fails"
	case !f.Refutes() && f.Reported != "" && f.Reported == before.Reported && after.Reported == "":
		return "the new version prints no result for its row"
	}
	return ""
}

// aboutListedPowers are the families that check a table of measured or declared powers too.
var aboutListedPowers = []string{"tune-up", "channel", "power"}

func (r *revision) whyUnverifiedWithoutRow(f *audit.Finding) string {
	family := f.Rule.ID.Family()
	switch {
	case r.doubted[audit.NoRow]:
		return "part of the new version could not be checked"
	case family == "sum" && r.after.sums < r.before.sums:
		return "a sum was not found in the new version"
	case slices.Contains(oncePerFiling, f.Rule.ID), r.isOnARowThatStayed(f) && family != "sum":
		return ""
	case (family == "sum" || f.Rule.ForReviewer) && len(r.after.Rows) < len(r.before.Rows):
		return "the new version has fewer rows"
	case slices.Contains(aboutListedPowers, family) && r.after.powers < r.before.powers:
		return "the new version lists fewer powers"
	case f.Rule.ForReviewer && len(r.rows.loneNew()) == 0 && r.after.powers+r.after.sums == r.before.powers+r.before.sums:
		return "nothing more was read in the new version, so what could not be checked may have been deleted"
	}
	return ""
}

// isOnARowThatStayed is true of a finding about a cell of a row, though not about its evaluation.
func (r *revision) isOnARowThatStayed(f *audit.Finding) bool {
	i := slices.IndexFunc(r.before.Rows, func(row audit.Row) bool { return row.Place.SameLine(f.Place) })
	return i >= 0 && r.rows.newOf[i] != unmatched && r.after.Rows[r.rows.newOf[i]].Reported != ""
}
