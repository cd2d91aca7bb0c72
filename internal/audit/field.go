package audit

import (
	"fmt"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

func init() {
	resultArithmetic.onRow(reviewing, 1<<filing.FieldReading, (*evaluation).checkFieldConversion)
	limitWrong.onRow(reviewing, 1<<filing.FieldLimit, (*evaluation).checkFieldLimits)
	verdictWrong.onRow(concluding, 1<<filing.FieldLimit, (*evaluation).checkHalfLimit)
}

// checkFieldConversion reports a second reading, which an entry has only where it does not follow from the first.
func (e *evaluation) checkFieldConversion() {
	if readings := filing.Only(e.entry.Facts, 1<<filing.FieldReading); len(readings) > 1 {
		printed := &readings[1]
		e.flag(resultArithmetic, warningIf(printed.Linear() < e.Value), printed, e.ValueText(), fmt.Sprintf("%s is %s, not %s", e.Field, e.ValueText(), printed))
	}
}

// isShareOfLimit reports whether a printed field strength is that share of the row's limit, at either end of its band.
func (e *evaluation) isShareOfLimit(printed *filing.Fact, share float64) bool {
	if printed.Unit == filing.Percent {
		return printed.Linear() == share
	}
	return printed.ShowsAbout(share*e.Limit, harmlessRounding) || printed.ShowsAbout(share*e.limitAt(e.lowestFrequency()), harmlessRounding)
}

// checkFieldLimits accepts the limit and its half.
func (e *evaluation) checkFieldLimits() {
	for _, printed := range filing.Only(e.entry.Facts, 1<<filing.FieldLimit) {
		if !Known(e.Limit) || e.isShareOfLimit(&printed, 1) || e.isShareOfLimit(&printed, 0.5) {
			continue
		}
		expected := inTermsOf(&printed, e.Limit)
		e.flag(limitWrong, warningIf(printed.Linear() > e.Limit), &printed, expected,
			fmt.Sprintf("the %s limit at %s is %s, not %s", e.Population, digits.MHz(e.Frequency), expected, &printed)+e.Method.Caveats(e.Inputs))
	}
}

// checkHalfLimit holds a reading that is within the limit to half of it, where the filing claims that.
func (e *evaluation) checkHalfLimit() {
	half := e.Limit / 2
	if e.Outcome != Passes || exposure.Within(e.Value, half) || admitsFailure(e.entry) ||
		!slices.ContainsFunc(e.entry.Facts, func(f filing.Fact) bool { return f.Role == filing.FieldLimit && e.isShareOfLimit(&f, 0.5) }) {
		return
	}
	e.report(Finding{Rule: verdictWrong, Severity: e.failureSeverity(), Clause: method.ClauseChargers, Reported: "passes", Expected: "fails",
		Message: fmt.Sprintf("%s is not under half of the limit, as the filing claims: %s > %s, which is 50%% of %s",
			e.Name(), e.Method.Working(e.Inputs, e.Assessment), e.Method.FormatFor(e.Inputs, half), e.LimitText())})
}
