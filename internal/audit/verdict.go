package audit

import "sarcheck/internal/filing"

var (
	verdictWrong = register(Rule{
		ID: "verdict/wrong", Grading: always(Error), Clause: ofMethod,
		Summary:    "Recomputed strictly the evaluation fails, and the filing says or implies that it passes.",
		Example:    "9.55 mW at 5 mm and 2402 MHz is passed at 2.96; 10 mW / 5 mm × √2.402 = 3.1 > 3.0.",
		Correction: "Submit a SAR or MPE test report, or, if the device has a lower power or a greater separation than stated, document it and evaluate again.",
	})
	verdictTestRequired = register(Rule{
		ID: "verdict/test-required", Grading: always(Warning), Clause: ofMethod,
		Summary:    "The evaluation fails and the filing says so, so a test report must exist.",
		Example:    "40 mW at 5 mm and 2462 MHz gives 12.6, marked \"SAR test required\".",
		Correction: "Include the test report for this transmitter.",
	})
)

func init() {
	verdictWrong.onRow(concluding, 0, (*evaluation).checkVerdict)
	verdictTestRequired.onRow(concluding, 1<<filing.Verdict, (*evaluation).checkAdmitted)
}

func admitsFailure(entry *filing.Entry) bool {
	for i := range entry.Facts {
		if fact := &entry.Facts[i]; fact.Role == filing.Verdict && fact.Value == filing.Fails {
			return true
		}
	}
	return false
}

func (e *evaluation) failure() string { return e.Name() + " " + e.Method.Failure + ": " + e.Working() }

func (e *evaluation) checkVerdict() {
	if e.Outcome != Fails || admitsFailure(e.entry) {
		return
	}
	finding := Finding{Rule: verdictWrong, Severity: Error, Reported: e.Reported, Expected: e.ValueText(), Message: e.failure()}
	// Where the lab's figure is over the limit too, or there is none, the fault is in the verdict alone.
	if e.first[filing.Result] == nil && e.first[filing.Density] == nil || e.ReportedShare > 1 {
		finding.Reported, finding.Expected = "passes", "fails"
	}
	e.report(finding)
}

func (e *evaluation) checkAdmitted() {
	if e.Outcome == Fails && admitsFailure(e.entry) {
		e.report(Finding{Rule: verdictTestRequired, Severity: Warning, Reported: e.Reported, Message: e.failure() + "; the filing says so, and needs a test report"})
	}
}
