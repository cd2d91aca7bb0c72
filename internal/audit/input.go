package audit

import (
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

var (
	inputMissing = register(Rule{
		ID: "input/missing", Grading: grading("warning; note for a result left blank", Warning, Note), Clause: ofMethod, RestsOn: onAbsence,
		Summary:    "A frequency, power or distance that the method needs is not stated, or makes no sense; or no antenna gain is, and an ordinary one would fail; or a row's result is left blank.",
		Example:    "A table gives powers and results but no separation distance; 5 mm is assumed.",
		Correction: "State the missing figure.",
	})
	inputUncertain = register(Rule{
		ID: "input/uncertain", Grading: grading("warning; note for a draft, or if the finding in doubt is one", Warning, Note), Clause: ofMethod, ForReviewer: true,
		Summary:    "A finding rests on a figure that is not proven, the filing can be read in ways that differ in a verdict or a finding, or a figure that matters is not accounted for; or (a note) the report is marked as a draft.",
		Example:    "The text gives a second power that no evaluation uses, and with it the row would fail.",
		Correction: "None, if a look at the place settles the doubt.",
	})
	inputUnreadable = register(Rule{
		ID: "input/unreadable", Grading: always(Warning), Clause: ofMethod, RestsOn: onWhatItQuotes,
		Summary:    "A cell or line that looks like part of an evaluation could not be read, or can be read two ways. Only a spoilt cell is for the lab.",
		Example:    "The power cell holds #DIV/0!.",
		Correction: "Supply a legible figure.",
	})
)

func init() {
	inputMissing.onRow(filling, 0, (*evaluation).fillInputs)
	inputMissing.onRow(reviewing, 0, (*evaluation).checkGainStated)
	inputMissing.onRow(concluding, 0, (*evaluation).checkBlank)
	inputUnreadable.onFiling(func(a *auditor) { a.reportRemarks(inputUnreadable, a.Unreadable) })
	inputUncertain.onFiling(func(a *auditor) { a.reportRemarks(inputUncertain, a.Uncertain) })
}

// fillInputs reports what the method needs and the entry lacks, and assumes a distance where the method has a usual one.
func (e *evaluation) fillInputs() {
	m := e.Method
	if !Known(e.Frequency) && !m.Anywhere() {
		e.reportMissing(filing.Frequencies, "frequency", "so the verdict cannot be checked")
	}
	if !Known(e.Power) && !m.Measured() {
		e.reportMissing(filing.Powers, "power", "so the verdict cannot be checked")
	}
	// A compliance distance that is restated, as in inches, is no separation that the lab chose.
	safe, stated := e.first[filing.SafeDistance], e.first[filing.Distance]
	if m.FarField() && (e.Distance == 0 || safe != nil && stated != nil && stated.Decimals > 0 && stated.Agrees(safe)) {
		e.Distance = exposure.Millimetres(Unknown)
	}
	if Known(e.Distance) || !m.Operands.Has(filing.Distance) {
		return
	}
	switch {
	case m.FarField() && e.first[filing.SafeDistance] != nil:
		e.Distance = e.safeSeparation()
	case m.UsualDistance == 0 || e.entry.Has(1<<filing.Distance):
		e.reportMissing(1<<filing.Distance, "separation distance", "so the verdict cannot be checked")
	default:
		if !e.withoutDefaults {
			e.Distance = m.UsualDistance
		}
		e.reportMissing(1<<filing.Distance, "separation distance", "so the least that the method allows, "+digits.MM(e.Distance)+", is assumed")
	}
}

func (e *evaluation) checkBlank() {
	if e.entry.Blank && e.Outcome != Undecided {
		e.report(Finding{Rule: inputMissing, Severity: Note, Expected: e.ValueText(), Message: "the result of " + e.Name() + " is left blank; recomputed, " + e.Working()})
	}
}

// ordinaryGain is the most that an antenna is taken to have, where none is stated.
const ordinaryGain exposure.DB = 6

// assumesNoGain reports whether the row's value needs an EIRP, and has only a conducted power.
func (e *evaluation) assumesNoGain() bool {
	return e.Method.RadiatedOnly && !Known(e.EIRP) && e.first[filing.Used] == nil && e.first[filing.SafeDistance] == nil
}

// checkGainStated reports a far-field figure that rests on 0 dBi, where an ordinary antenna would break it.
func (e *evaluation) checkGainStated() {
	if e.assumesNoGain() && e.Outcome == Passes && e.Headroom < ordinaryGain {
		e.report(Finding{Rule: inputMissing, Severity: Warning,
			Message: "no antenna gain is stated, and 0 dBi is assumed; " + digits.Fixed(e.Headroom, 1) + " dB more would make " + e.Name() + " fail"})
	}
}

func (e *evaluation) reportMissing(roles filing.Roles, what, consequence string) {
	if i := slices.IndexFunc(e.entry.Facts, func(f filing.Fact) bool { return roles.Has(f.Role) }); i >= 0 {
		fact := &e.entry.Facts[i]
		e.flag(inputMissing, Warning, fact, "", fact.String()+" cannot be a "+what+", "+consequence)
		return
	}
	e.report(Finding{Rule: inputMissing, Severity: Warning, Message: "no " + what + " is stated, " + consequence})
}

func (a *auditor) reportRemarks(rule *Rule, remarks []filing.Remark) {
	for _, remark := range remarks {
		a.add(Finding{Rule: rule, Severity: Warning, Place: remark.Place, Row: NoRow, Message: remark.Text, misread: !remark.Spoilt})
	}
}
