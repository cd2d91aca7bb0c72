package audit

import (
	"slices"
	"time"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

func init() {
	methodCitation.onFiling((*auditor).checkIssueIsCurrent)
	methodCitation.onFiling((*auditor).checkNerveStimulation)
	inputUncertain.onFiling((*auditor).checkDraft)
}

// endOfIssue5 is the day from which ISED accepts only Issue 6 of RSS-102.
var endOfIssue5 = time.Date(2024, time.December, 15, 0, 0, 0, 0, time.UTC)

func (a *auditor) checkIssueIsCurrent() {
	if a.cited&(filing.Issue5|filing.Issue6) != filing.Issue5 || !a.Device.Issued.After(endOfIssue5) ||
		!slices.ContainsFunc(a.rows, func(row Row) bool { return row.Method.Jurisdiction == method.ISED }) {
		return
	}
	citation := a.Citations[slices.IndexFunc(a.Citations, func(c filing.Citation) bool { return c.Procedures&filing.Issue5 != 0 })]
	a.add(Finding{Rule: methodCitation, Severity: Note, Place: citation.Place, Row: NoRow, Clause: "RSS-102 Issue 6",
		Message: "the report is dated " + a.Device.Issued.Format(time.DateOnly) + " and uses RSS-102 Issue 5; ISED has accepted only Issue 6 since " + endOfIssue5.Format(time.DateOnly)})
}

// checkNerveStimulation reports once that no exemption of RSS-102 reaches the other assessment due below 10 MHz.
func (a *auditor) checkNerveStimulation() {
	const highest exposure.MHz = 10
	i := slices.IndexFunc(a.rows, func(row Row) bool { return row.Method.Jurisdiction == method.ISED && row.Frequency < highest })
	if i < 0 || a.Device.AssessesNerves {
		return
	}
	a.add(Finding{Rule: methodCitation, Severity: Note, Place: a.rows[i].Place, Row: NoRow, Clause: "RSS-102 Issue 6 5.3.1 and 6.2",
		Premises: a.rows[i].printedPremises(1 << filing.FrequencyInput),
		Message:  a.rows[i].Name() + " is below 10 MHz, where nerve stimulation must be assessed as well; the filing does not mention it"})
}

func (a *auditor) checkDraft() {
	if a.Device.IsDraft {
		a.add(Finding{Rule: inputUncertain, Severity: Note, Row: NoRow, Clause: "47 CFR 2.1033",
			Message: "the report is marked as a draft; its figures may not be the ones that are filed"})
	}
}
