package audit

import (
	"fmt"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

var (
	methodOutOfRange = register(Rule{
		ID: "method/out-of-range", Grading: grading("warning; error if no step applies", Warning, Error), Clause: ofMethod, RestsOn: onPlacement,
		Summary:    "A formula was used outside its range of frequency or distance, an implant uses other than the 1 mW routes, or a portable device is evaluated only from 20 cm.",
		Example:    "Step a) is applied at 80 mm, where step b) applies.",
		Correction: "Evaluate under the provision that covers this frequency and distance.",
	})
	methodCitation = register(Rule{
		ID: "method/citation", Grading: always(Note), Clause: "KDB 447498", RestsOn: onWhatItQuotes,
		Summary:    "The filing cites one procedure and applies another, or mixes the two; or it uses RSS-102 Issue 5 after that lapsed, or leaves out nerve stimulation below 10 MHz.",
		Example:    "KDB 447498 D04 is cited, and the D01 formula is applied.",
		Correction: "Cite the procedure that is applied, and apply only one.",
	})
	methodUnsupported = register(Rule{
		ID: "method/unsupported", Grading: always(Warning), Clause: ofMethod, ForReviewer: true,
		Summary:    "An evaluation is under a method that sarcheck does not audit (the old 60/f rule, near-field formulas, SAR measurements, ISED's field limits, RSS-102 before Issue 5, other countries' standards). It gets no row.",
		Example:    "A power is compared with the 20 mW of EN 62479.",
		Correction: "None, if a check by hand finds the evaluation right.",
	})
)

func init() {
	methodOutOfRange.onRow(ranging, 0, (*evaluation).checkRange)
	methodOutOfRange.onFiling((*auditor).checkPortable)
	methodCitation.onFiling((*auditor).checkCitation)
	methodUnsupported.onFiling((*auditor).reportUnsupported)
}

// checkRange reports a method outside its range, and moves the evaluation to the step of D01 that takes over.
func (e *evaluation) checkRange() {
	claimed := e.Method
	var finding Finding
	instead := claimed.Instead
	switch {
	case e.Implant && !claimed.ForImplants:
		finding.Message, instead = "a medical implant has only the 1 mW routes, and may not use "+claimed.Clause, []MethodID{method.ForImplantsOf(claimed.Jurisdiction).ID}
	case Known(e.Frequency) && Known(e.Distance) && !claimed.Covers(e.Inputs):
		finding.Message = fmt.Sprintf("%s at %s is outside %s, which covers %s", digits.MHz(e.Frequency), digits.MM(e.Distance), claimed.Clause, claimed.Range)
	default:
		return
	}
	e.outOfRange, finding.Rule, finding.Severity = true, methodOutOfRange, Error
	i := slices.IndexFunc(instead, func(id MethodID) bool { return method.ByID(id).Covers(e.Inputs) })
	if i < 0 {
		finding.Message += "; no other step of it applies"
		e.report(finding)
		return
	}
	other := Row{Method: method.ByID(instead[i]), Inputs: e.Inputs}
	other.Assessment = other.Method.Assess(e.Inputs)
	if working := other.Working(); working != "" {
		finding.Message += fmt.Sprintf("; under %s, %s", other.Method.Clause, working)
	}
	// The steps of D01 take over from one another. Any other row stays what the lab made it, without a verdict.
	takesOver := other.Method.Family == filing.D01 && claimed.Family == filing.D01
	if finding.Severity = other.failureSeverity(); takesOver || other.Outcome != Fails {
		finding.Severity = Warning
	}
	if e.report(finding); takesOver {
		e.Method = other.Method
	}
}

// checkPortable reports a device that is declared portable and evaluated only from 20 cm, where it would be mobile.
func (a *auditor) checkPortable() {
	claim := (&filing.Entry{Facts: a.Layout.Statements}).Find(filing.Portable)
	if claim == nil || len(a.rows) == 0 || slices.ContainsFunc(a.rows, func(row Row) bool {
		return row.Method.Measured() || !(row.Distance >= exposure.MobileDistance) || exposure.MPEApplies(exposure.DistanceFloor, row.Frequency)
	}) {
		return
	}
	a.add(Finding{Rule: methodOutOfRange, Severity: Warning, Place: claim.Place, Row: NoRow, Clause: "47 CFR 2.1093(b)", Premises: a.rows[0].printedPremises(1 << filing.DistanceInput),
		Message: "the device is declared portable, which is used within 20 cm, but is evaluated only at 20 cm or more"})
}

func (a *auditor) checkCitation() {
	const both = filing.D01 | filing.D04
	var applied filing.Procedure
	for i := range a.rows {
		applied |= a.rows[i].Method.Family & both
	}
	names := map[filing.Procedure]string{filing.D01: "KDB 447498 D01", filing.D04: "KDB 447498 D04 or 47 CFR 1.1307(b)(3)"}
	finding := Finding{Rule: methodCitation, Severity: Note, Row: NoRow}
	switch cited := a.cited & both; {
	case applied == both:
		finding.Message = "the filing mixes " + names[filing.D01] + " with " + names[filing.D04]
	case applied != 0 && cited == both&^applied:
		finding.Message = "the filing cites " + names[cited] + " and applies " + names[applied]
		finding.Place = a.Citations[slices.IndexFunc(a.Citations, func(c filing.Citation) bool { return c.Procedures&cited != 0 })].Place
	default:
		return
	}
	a.add(finding)
}

func (a *auditor) reportUnsupported() {
	for _, remark := range a.Unsupported {
		a.add(Finding{Rule: methodUnsupported, Severity: Warning, Place: remark.Place, Row: NoRow,
			Message: "this evaluation is under " + remark.Text + ", which is not audited; check it by hand"})
	}
}
