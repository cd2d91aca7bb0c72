package audit

import (
	"fmt"
	"slices"

	"sarcheck/internal/filing"
)

// The gate decides what may be said. Rules are written as if the reading were sure, and each of their findings passes here.
// One that rests on a premise that is not proven becomes a doubt for the reviewer, which leaves the conclusion unsure.

// Gate passes a finding that names all its premises itself, as one about a sum or about two papers does.
func Gate(f Finding) Finding {
	i := slices.IndexFunc(f.Premises, func(p filing.Premise) bool { return !p.Basis.Proven() })
	switch {
	case f.Rule.ForReviewer, f.misread:
		f.For = Reviewer
	case i >= 0:
		p := f.Premises[i]
		return doubtInstead(f, fmt.Sprintf("the %s of %s %s %s", p.Input, Brief(p.Value), p.Input.Unit(), howTaken(p.Basis, p.Origin)))
	// An error stands on the lab's own limit, whatever is known of ours.
	case f.unverified && f.Severity < Error:
		f.For = Reviewer
	default:
		f.For = Lab
	}
	return f
}

// howTaken finishes a sentence that names a figure that is not proven.
func howTaken(basis filing.Basis, origin filing.Origin) string {
	switch {
	case origin != filing.Own:
		return "is taken from " + origin.String() + ", and may be meant for something else"
	case basis == filing.Assumed:
		return "is assumed"
	}
	return "may be misread"
}

// doubtInstead says what would follow and what was taken for it, and keeps the charge for the reviewer to adopt.
func doubtInstead(charge Finding, taken string) Finding {
	doubt := charge
	doubt.Rule, doubt.Severity, doubt.For, doubt.Withheld = inputUncertain, min(charge.Severity, Warning), Reviewer, &charge
	doubt.Message, doubt.Expected, doubt.Working = asReadBut(charge.Message, taken), "", ""
	return doubt
}

func asReadBut(follows, objection string) string { return "as read, " + follows + "; but " + objection }

// gate passes all of a filing's findings. A row in doubt gets one finding for the reviewer, in place of those withheld.
func (a *auditor) gate(findings []Finding) []Finding {
	kept := findings[:0]
	for _, f := range findings {
		if f.Row != NoRow && !f.Rule.ForReviewer && !a.admits(&f) {
			continue
		}
		// A note that may be mistaken is not worth a question.
		if f = Gate(f); f.Withheld == nil || f.Severity > Note {
			kept = append(kept, f)
		}
	}
	for i, doubt := range a.doubts {
		if f, ok := doubt.finding(&a.rows[i], i); ok {
			kept = append(kept, f)
		}
	}
	return kept
}

// admits reports whether a finding about a row stands under every reading of it.
func (a *auditor) admits(f *Finding) bool {
	row, doubt := &a.rows[f.Row], a.doubts[f.Row]
	if f.Rule == inputMissing && a.isDamaged(row) {
		return false // the cell that could not be read is reported already
	}
	turnsOnLimit := f.Rule == verdictWrong || f.Rule.ID.Family() == "limit"
	f.unverified = f.unverified || turnsOnLimit && row.hasUnverifiedLimit()
	if doubt == nil {
		return true
	}
	why := doubt.objectionTo(f)
	if why != "" && f.Severity > Note && (doubt.withheld == nil || f.Severity > doubt.withheld.Severity) {
		doubt.withheld, doubt.objection = new(*f), why
	}
	return why == ""
}

func (a *auditor) isDamaged(row *Row) bool {
	return row.Entry.Form == filing.InTable &&
		slices.ContainsFunc(a.Unreadable[:min(len(a.Unreadable), longestRun)], func(r filing.Remark) bool { return r.Place.SameLine(row.Place) })
}

// objectionTo says why a finding is not proven, or is empty.
func (d *rowDoubt) objectionTo(f *Finding) string {
	restsOnAbsence := f.Rule.RestsOn.Absence || d.mayLackFactor && f.Rule.RestsOn.Inputs.Has(filing.DutyInput)
	switch {
	case d.misread != "":
		return d.misread
	// A figure that was not understood may be a term of an EIRP.
	case d.stray != "" && f.Severity > Note && (restsOnAbsence || f.Rule == powerGain):
		return d.stray + " may be misread"
	}
	for _, other := range d.others {
		// A finding across rows is not made again for another reading, so its premises must be the same there.
		isUntouched := !slices.Contains(d.raised, f.Rule) && other.changed&f.Rule.RestsOn.Inputs == 0
		if !isUntouched && !other.raises(f.Rule) {
			return other.differs
		}
	}
	return ""
}

// finding is the one question that a row in doubt comes to. There is none if nothing that matters turns on the doubt.
func (d *rowDoubt) finding(row *Row, index int32) (Finding, bool) {
	f := Finding{Rule: inputUncertain, Severity: Warning, Place: row.Place, Row: index, Clause: row.Method.Clause}
	i := slices.IndexFunc(d.others, func(other reading) bool { return other.matters })
	switch {
	case d.withheld != nil:
		f = doubtInstead(*d.withheld, d.objection)
	case d.misread != "":
		f.Message = asReadBut(describe(row, nil), d.misread)
	case i >= 0:
		f.Message = asReadBut(describe(row, nil), d.others[i].differs)
	default:
		return f, false
	}
	return f, true
}
