package audit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/filing"
)

var (
	verdictWrong = register(Rule{
		ID: "verdict/wrong", Grading: grading("error; warning if it turns on an unverified figure, as most of RSS-102's SAR table is", Error, Warning), Clause: ofMethod, RestsOn: onAllInputs,
		Summary:    "Recomputed strictly the evaluation fails, or its own figure is over its own limit, and the filing says or implies that it passes.",
		Example:    "9.55 mW at 5 mm and 2402 MHz is passed at 2.96; 10 mW / 5 mm × √2.402 = 3.1 > 3.0.",
		Correction: "Submit a SAR or MPE test report, or, if the device has a lower power or a greater separation than stated, document it and evaluate again.",
	})
	verdictTestRequired = register(Rule{
		ID: "verdict/test-required", Grading: always(Warning), Clause: ofMethod, RestsOn: onAllInputs,
		Summary:    "The evaluation fails and the filing says so, so a test report must exist.",
		Example:    "40 mW at 5 mm and 2462 MHz gives 12.6, marked \"SAR test required\".",
		Correction: "Include the test report for this transmitter.",
	})
)

func init() {
	verdictWrong.onRow(concluding, 0, (*evaluation).checkVerdict)
	verdictWrong.onRow(concluding, filing.Outcomes, (*evaluation).checkAsWritten)
	verdictTestRequired.onRow(concluding, 1<<filing.Verdict, (*evaluation).checkAdmitted)
	verdictTestRequired.onFiling((*auditor).checkAdmittedSides)
}

// admitsFailure goes by the last word of a cell: "8.7 > 3.0, so no test is needed" admits nothing.
func admitsFailure(entry *filing.Entry) bool {
	for i := range entry.Facts {
		if fact := &entry.Facts[i]; fact.Role == filing.Verdict && fact.Value == filing.Fails && !slices.ContainsFunc(entry.Facts[i:], func(later filing.Fact) bool {
			return later.Role == filing.Verdict && later.Value == filing.Passes && later.Place == fact.Place
		}) {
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
	finding := Finding{Rule: verdictWrong, Severity: e.failureSeverity(), Reported: e.Reported, Expected: e.ValueText(), Message: e.failure()}
	// A limit that the lab prints too needs no other proof.
	if threshold := e.first[filing.Threshold]; e.ReportedShare > 1 || threshold != nil && e.Value > threshold.Linear() {
		finding.Severity = Error
	}
	// Where the lab's figure is over the limit too, or there is none, the fault is in the verdict alone.
	if e.first[filing.Result] == nil && e.first[filing.Density] == nil || e.ReportedShare > 1 {
		finding.Reported, finding.Expected = "passes", "fails"
	}
	e.report(finding)
}

func (e *evaluation) checkAdmitted() {
	if e.Outcome == Fails && admitsFailure(e.entry) && !e.roles.Has(filing.Side) {
		e.report(Finding{Rule: verdictTestRequired, Severity: Warning, Reported: e.Reported, Message: e.failure() + "; the filing says so, and needs a test report"})
	}
}

// checkAdmittedSides gives one finding, at the worst of them, for all the sides that are rightly sent to testing.
func (a *auditor) checkAdmittedSides() {
	var modes []string
	sides, worst := map[string][]string{}, NoRow
	for i := range a.rows {
		row := &a.rows[i]
		if row.Outcome != Fails || !admitsFailure(row.Entry) || !row.Entry.Has(1<<filing.Side) {
			continue
		}
		mode, side := row.Entry.ModeAndSide()
		if mode = nameOf(mode, row.Frequency); sides[mode] == nil {
			modes = append(modes, mode)
		}
		if sides[mode] = append(sides[mode], side); worst == NoRow || row.Share() > a.rows[worst].Share() {
			worst = i
		}
	}
	if worst == NoRow {
		return
	}
	for i, mode := range modes {
		modes[i] = mode + " at " + strings.Join(sides[mode], ", ")
	}
	row := &a.rows[worst]
	a.add(Finding{Rule: verdictTestRequired, Severity: Warning, Place: row.Place, Row: int32(worst), Clause: row.Method.Clause, Reported: row.Reported,
		Message: "the filing rightly sends these to testing, and needs a test report: " + strings.Join(modes, "; ") + ". The worst is " + row.Name() + ": " + row.Working()})
}

// checkAsWritten reports a row that cannot be recomputed, and whose own comparison is false.
func (e *evaluation) checkAsWritten() {
	if e.Outcome != Undecided || admitsFailure(e.entry) {
		return
	}
	value, limitRole := e.first[filing.Result], filing.Limit
	switch {
	case e.first[filing.Density] != nil:
		value, limitRole = e.first[filing.Density], filing.DensityLimit
	case value == nil:
		value, limitRole = cmp.Or(e.powers.conducted(filing.Used).fact(), e.soleComparable()), filing.Threshold
	}
	limits := filing.Only(e.entry.Facts, 1<<limitRole)
	if value == nil || value.Marks&filing.Bound != 0 || len(limits) == 0 {
		return
	}
	// Rounding may excuse a figure that is just over, as 3.04 is 3.0.
	limit := slices.MaxFunc(limits, func(a, b filing.Fact) int { return cmp.Compare(a.Linear(), b.Linear()) })
	if low, _ := value.Range(); low > limit.Linear()*(1+harmlessRounding) {
		e.report(Finding{Rule: verdictWrong, Severity: Error, Reported: "passes", Expected: "fails",
			Message: fmt.Sprintf("%s %s: as printed, %s is over the limit of %s", e.Name(), e.Method.Failure, value, &limit)})
	}
}
