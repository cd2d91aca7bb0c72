package audit

import (
	"fmt"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

var (
	inputMissing = register(Rule{
		ID: "input/missing", Grading: alwaysWarning, Clause: ofMethod,
		Summary:    "A frequency, power or distance that the method needs is not stated, or makes no sense; or no antenna gain is, and an ordinary one would fail.",
		Example:    "A table gives powers and results but no separation distance; 5 mm is assumed.",
		Correction: "State the missing figure.",
	})
	inputUnreadable = register(Rule{
		ID: "input/unreadable", Grading: alwaysWarning, Clause: ofMethod,
		Summary:    "A cell or line that looks like part of an evaluation could not be read, can be read two ways, or contradicts the rows so that a verdict turns on it.",
		Example:    "The power cell holds #DIV/0!.",
		Correction: "Supply a legible figure.",
	})
)

// sensible reports whether a figure can be what its role says. One that cannot counts as missing.
func sensible(fact *filing.Fact) bool {
	const absurdDecibels, absurdFigure = 200, 1e12
	switch {
	case fact.Unit.Logarithmic():
		return fact.Value > -absurdDecibels && fact.Value < absurdDecibels
	case fact.Value > absurdFigure:
		return false
	case fact.Role == filing.Distance || filing.Powers.Has(fact.Role):
		return fact.Value >= 0
	case filing.Frequencies.Has(fact.Role):
		return fact.MHz() > 0
	case filing.RolesOf(filing.Chains, filing.Gain, filing.Loss, filing.Duty, filing.TestRange, filing.Root).Has(fact.Role):
		return fact.Value > 0
	}
	return true
}

// fillInputs reports what the method needs and the entry lacks, and assumes a distance where the method has a usual one.
func (e *evaluation) fillInputs() {
	m := e.Method
	if !Known(e.Frequency) && !m.anywhere {
		e.reportMissing(filing.Frequencies, "frequency", "so the verdict cannot be checked")
	}
	if !Known(e.Power) {
		e.reportMissing(filing.Powers, "power", "so the verdict cannot be checked")
	}
	if m.farField && e.Distance == 0 {
		e.Distance = exposure.Millimetres(Unknown)
	}
	if Known(e.Distance) || m.anywhere {
		return
	}
	switch {
	case m.farField && e.first[filing.SafeDistance] != nil:
		e.Distance = e.safeSeparation()
	case m.usualDistance == 0 || e.entry.Has(1<<filing.Distance):
		e.reportMissing(1<<filing.Distance, "separation distance", "so the verdict cannot be checked")
	default:
		e.Distance = m.usualDistance
		e.reportMissing(1<<filing.Distance, "separation distance", "so the least that the method allows, "+millimetres(e.Distance)+", is assumed")
	}
}

// checkGainStated reports a far-field figure that rests on 0 dBi, where an ordinary antenna would break it.
func (e *evaluation) checkGainStated() {
	const ordinaryGain = 6
	if (e.Method.farField || e.Method.ID == MPEBased) && !Known(e.EIRP) && e.Outcome == Passes && e.Headroom < ordinaryGain &&
		e.first[filing.Used] == nil && e.first[filing.SafeDistance] == nil {
		e.report(Finding{Rule: inputMissing, Severity: Warning,
			Message: "no antenna gain is stated, and 0 dBi is assumed; " + fixed(e.Headroom, 1) + " dB more would make " + e.Name() + " fail"})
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

// checkContradictions reports a gain or distance in the text that no row uses, where a verdict turns on it.
func (a *auditor) checkContradictions() {
	var worst []int
	checked := 0
	for _, stated := range a.Layout.Statements {
		isGain := stated.Role == filing.Gain && stated.Unit.Logarithmic()
		// Step b) is worked from the power allowed at 50 mm.
		isDistance := stated.Role == filing.Distance && stated.Millimetres() != exposure.StepAReach
		if !isGain && !isDistance || stated.Marks != 0 || !sensible(&stated) || checked == longestRun {
			continue
		}
		if checked++; slices.ContainsFunc(a.Evaluations, func(e filing.Entry) bool {
			return slices.ContainsFunc(e.Facts, func(f filing.Fact) bool {
				return (f.Role == stated.Role || isDistance && f.Role == filing.SafeDistance) && f.Agrees(&stated)
			})
		}) {
			continue
		}
		if worst == nil {
			worst = a.worstRows()
		}
		for _, i := range worst {
			row, gain := a.rows[i], a.Evaluations[i].Find(filing.Gain)
			if !isGain {
				row.Distance = min(row.Distance, stated.Millimetres())
			} else if gain != nil {
				row.EIRP *= exposure.Milliwatts(stated.Linear() / gain.Linear())
			}
			if a.rows[i].Outcome == Passes && (row.Method.assess(row.Inputs).Outcome == Fails || !row.Method.covers(row.Inputs) && row.Method.farField) {
				a.add(Finding{Rule: inputUnreadable, Severity: Warning, Place: stated.Place, Row: NoRow, Reported: stated.String(),
					Message: fmt.Sprintf("the text gives a %s of %s that no evaluation uses; with it, %s would not pass", stated.Role, &stated, row.Name())})
				break
			}
		}
	}
}

func (a *auditor) reportUnreadable() {
	for _, remark := range a.Unreadable {
		a.add(Finding{Rule: inputUnreadable, Severity: Warning, Place: remark.Place, Row: NoRow, Message: remark.Text})
	}
}
