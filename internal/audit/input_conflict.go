package audit

import (
	"cmp"
	"fmt"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

var inputConflict = register(Rule{
	ID: "input/conflict", Grading: grading("warning; note if the evaluation took the safer figure", Warning, Note), Clause: ofMethod, RestsOn: onAllInputs,
	Summary:    "The filing states two values for one input (a gain, a distance, or a duty cycle against its times or slots), or a verdict against its own passing figures.",
	Example:    "The description gives an antenna gain of 5 dBi, and the table uses 2 dBi.",
	Correction: "State which value is right, and use it throughout.",
})

func init() {
	inputConflict.onRow(concluding, 1<<filing.Verdict, (*evaluation).checkDenied)
	inputConflict.onRow(concluding, 1<<filing.Duty|1<<filing.Averaged, (*evaluation).checkOnShare)
	inputConflict.onFiling((*auditor).checkStatedInputs)
}

// checkDenied reports a row that passes, by the lab's figures too, and is marked as failing.
// A verdict in the text may be about another row.
func (e *evaluation) checkDenied() {
	verdict := e.first[filing.Verdict]
	if e.Outcome == Passes && verdict.Value == filing.Fails && verdict.Origin == filing.Own && !(e.ReportedShare > 1) {
		e.report(Finding{Rule: inputConflict, Severity: Warning, Place: verdict.Place, Reported: verdict.String(), Expected: "passes", unverified: e.hasUnverifiedLimit(),
			Message: "the filing marks " + e.Name() + " as failing, but it passes: " + e.Working()})
	}
}

// checkOnShare holds the duty cycle against the time slots of the label, or the times and slots of the description.
func (e *evaluation) checkOnShare() {
	// A GSM burst leaves a guard time, so that labs take one slot as 1/8 or 1/8.3.
	const allowance = 0.05
	duty, used := cmp.Or(e.first[filing.Duty], e.first[filing.Averaged]), e.powers.duty
	if e.first[filing.Duty] != nil {
		used = e.statedDuty()
	}
	shares := e.onShares()
	agrees := func(share float64) bool {
		isSquared := duty.Unit == filing.DB && duty.ShowsAbout(share*share, allowance) // a field strength is averaged by 20·log
		return exposure.Near(used, share, allowance) || duty.Role == filing.Duty && (duty.ShowsAbout(share, allowance) || isSquared)
	}
	// With several shares stated, which is this row's is not known.
	if used == 1 || e.hasDerivedDuty() || len(shares) != 1 || agrees(shares[0]) {
		return
	}
	understates := used < shares[0] && e.powers.duty < 1
	message := fmt.Sprintf("the duty cycle is taken as %s%%, but the times or slots stated give %s%%", Brief(100*used), Brief(100*shares[0]))
	if in, scale := e.Inputs, exposure.Milliwatts(shares[0]/used); understates {
		in.Power, in.EIRP = in.Power*scale, in.EIRP*scale
		message += failureWith(&e.Row, in)
	}
	e.flag(inputConflict, warningIf(understates), duty, Brief(100*shares[0])+"%", message)
}

func (e *evaluation) onShares() []float64 {
	const slotsInFrame = 8
	if e.entry.Slots > 0 {
		return []float64{float64(e.entry.Slots) / slotsInFrame}
	}
	var shares []float64
	for _, share := range e.auditor.Device.OnShares {
		if !share.Scope.Conflicts(e.entry.Scope) && !slices.Contains(shares, share.Value) {
			shares = append(shares, share.Value)
		}
	}
	return shares
}

// failureWith ends a sentence by saying that a row which passes would not with other inputs, or is empty.
func failureWith(row *Row, in Inputs) string {
	m := row.Method
	if row.Outcome == Passes && (m.Assess(in).Outcome == Fails || !m.Covers(in) && m.FarField()) {
		return "; with it, " + row.Name() + " would not pass"
	}
	return ""
}

// statedInputs are the gains, or the distances, that the text gives.
type statedInputs struct {
	role  filing.Role
	facts []filing.Fact
}

// checkStatedInputs reports a gain or distance in the text that no evaluation uses.
func (a *auditor) checkStatedInputs() {
	for _, role := range [...]filing.Role{filing.Gain, filing.Distance} {
		stated := statedInputs{role, filing.Only(a.Layout.Statements, 1<<role)}
		stated.facts = stated.facts[:min(len(stated.facts), longestRun)]
		for i := range stated.facts {
			if fact := &stated.facts[i]; a.isPlainInput(fact) && !a.isUsed(fact) {
				a.checkUnused(fact, stated)
			}
		}
	}
}

// isPlainInput leaves out the figures that are the rule's, or another quantity.
func (a *auditor) isPlainInput(fact *filing.Fact) bool {
	if fact.Marks != 0 || !fact.Sensible() {
		return false
	}
	if fact.Role == filing.Gain {
		return fact.Unit.Logarithmic()
	}
	// Step b) is worked from the power allowed at 50 mm.
	spacing := a.Device.Spacing
	return fact.Millimetres() != exposure.StepAReach && (spacing == nil || spacing.Place != fact.Place || !spacing.Agrees(fact))
}

func (a *auditor) isUsed(stated *filing.Fact) bool {
	return a.lists(func(e filing.Entry) bool {
		return (e.Method != "" || e.Form == filing.InTable && e.Place.Line != stated.Place.Line) && slices.ContainsFunc(e.Facts, func(f filing.Fact) bool {
			return (f.Role == stated.Role || stated.Role == filing.Distance && f.Role == filing.SafeDistance) && f.Agrees(stated)
		})
	})
}

// checkUnused finds the row that an unused figure contradicts: one whose own figure the text never gives.
// Beside any other row the figure may be that of another antenna or position, and counts only if the verdict turns on it.
func (a *auditor) checkUnused(fact *filing.Fact, stated statedInputs) {
	finding := Finding{Place: fact.Place, Row: NoRow, Reported: fact.String(), Premises: []filing.Premise{premiseOf(fact)}}
	for _, i := range a.worst {
		row, own := &a.rows[i], a.Evaluations[i].Find(fact.Role)
		in, ok := a.withStated(i, fact)
		if !ok {
			continue
		}
		failure, understates := failureWith(row, in), row.Method.Assess(in).Share() > row.Share()*(1+harmlessRounding)
		contradicts := own != nil && own.Origin == filing.Own && !row.unproven.Has(inputOf(fact)) && !stated.gives(own) && !stated.explains(fact, own, &a.Evaluations[i])
		// Every mobile device's report recites 20 cm.
		matters := failure != "" || understates && !(fact.Role == filing.Distance && fact.Millimetres() == exposure.MobileDistance)
		switch {
		case contradicts && (matters || !understates && len(stated.facts) == 1 && finding.Rule == nil):
			finding.Rule, finding.Severity, finding.Expected, finding.Clause = inputConflict, warningIf(matters), own.String(), row.Method.Clause
			finding.Message = fmt.Sprintf("the text gives a %s of %s, but %s is evaluated with %s%s", fact.Role, fact, row.Name(), own, failure)
		case failure != "":
			finding.Rule, finding.Severity, finding.Expected = inputUncertain, Warning, ""
			finding.Message = fmt.Sprintf("the text gives a %s of %s that no evaluation uses%s", fact.Role, fact, failure)
		}
		if failure != "" {
			break
		}
	}
	if finding.Rule != nil {
		a.add(finding)
	}
}

// withStated is a row's inputs with the text's figure for its own. It reports false if the figure cannot be that row's.
func (a *auditor) withStated(i int, fact *filing.Fact) (in Inputs, ok bool) {
	row := &a.rows[i]
	in = row.Inputs
	if fact.Role == filing.Gain {
		gain := a.Evaluations[i].Find(filing.Gain)
		if gain == nil || !gain.Sensible() {
			return in, false
		}
		in.EIRP *= exposure.Milliwatts(fact.Linear() / gain.Linear())
		return in, true
	}
	in.Distance = fact.Millimetres()
	// A distance beyond the method's range is the rule's, and 0 mm is the same as 5 mm.
	return in, row.Method.Operands.Has(filing.Distance) && (in.Distance < row.Distance || row.Method.Covers(in) && in.Distance != exposure.MobileDistance) &&
		exposure.RoundDistance(in.Distance) != exposure.RoundDistance(row.Distance)
}

func (s statedInputs) gives(own *filing.Fact) bool {
	return slices.ContainsFunc(s.facts, func(f filing.Fact) bool { return f.Place != own.Place && f.Agrees(own) })
}

// explains reports whether a row's gain is the stated one for an array of antennas, or less a cable loss.
func (s statedInputs) explains(fact, own *filing.Fact, entry *filing.Entry) bool {
	factors := []float64{2, 3, 4, 8}
	if loss := entry.Find(filing.Loss); loss != nil {
		factors = append(factors, loss.Linear(), 1/loss.Linear())
	}
	return s.role == filing.Gain && slices.ContainsFunc(factors, func(factor float64) bool { return own.ShowsAbout(fact.Linear()*factor, sumAllowance) })
}
