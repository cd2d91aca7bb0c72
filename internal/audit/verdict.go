package audit

import "sarcheck/internal/filing"

var (
	verdictWrong = register(Rule{
		ID: "verdict/wrong", Grading: alwaysError, Clause: ofMethod,
		Summary:    "Recomputed strictly the evaluation fails, and the filing says or implies that it passes.",
		Example:    "9.55 mW at 5 mm and 2402 MHz is passed at 2.96; 10 mW / 5 mm × √2.402 = 3.1 > 3.0.",
		Correction: "Submit a SAR or MPE test report, or, if the device has a lower power or a greater separation than stated, document it and evaluate again.",
	})
	verdictTestRequired = register(Rule{
		ID: "verdict/test-required", Grading: alwaysWarning, Clause: ofMethod,
		Summary:    "The evaluation fails and the filing says so, so a test report must exist.",
		Example:    "40 mW at 5 mm and 2462 MHz gives 12.6, marked \"SAR test required\".",
		Correction: "Include the test report for this transmitter.",
	})
)

func admitsFailure(entry *filing.Entry) bool {
	for i := range entry.Facts {
		if fact := &entry.Facts[i]; fact.Role == filing.Verdict && fact.Value == filing.Fails {
			return true
		}
	}
	return false
}

func (e *evaluation) checkVerdict() {
	if e.Outcome != Fails {
		return
	}
	finding := Finding{Rule: verdictWrong, Severity: Error, Reported: e.Reported, Expected: e.ValueText(),
		Message: e.Name() + " " + e.Method.failure + ": " + e.Working()}
	// Where the lab's figure is over the limit too, or there is none, the fault is in the verdict alone.
	if e.first[filing.Result] == nil && e.first[filing.Density] == nil || e.ReportedShare > 1 {
		finding.Reported, finding.Expected = "passes", "fails"
	}
	if admitsFailure(e.entry) {
		finding.Rule, finding.Severity, finding.Reported, finding.Expected = verdictTestRequired, Warning, e.Reported, ""
		finding.Message += "; the filing says so, and needs a test report"
	}
	e.report(finding)
}
