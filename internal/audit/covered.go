package audit

import (
	"fmt"
	"slices"
	"strconv"

	"sarcheck/internal/filing"
)

// CheckID names one of the things that an audit covers. An id never changes.
type CheckID string

// The checks, in the order in which a result lists them.
const (
	CheckResults     CheckID = "results"
	CheckTuneUp      CheckID = "tune-up"
	CheckChannels    CheckID = "channels"
	CheckCoverage    CheckID = "coverage"
	CheckSums        CheckID = "sums"
	CheckOtherPapers CheckID = "other-papers"
)

// CheckOutcome is how a check came out.
type CheckOutcome string

// The outcomes of a check.
const (
	CheckPassed     CheckOutcome = "passed"
	CheckFindings   CheckOutcome = "findings"
	CheckNotChecked CheckOutcome = "not-checked"
)

// Check says what was checked of one kind, or why nothing was.
type Check struct {
	ID      CheckID
	Outcome CheckOutcome
	Detail  string
}

// SetCheck replaces the check that has the same id.
func (r *Result) SetCheck(c Check) {
	if i := slices.IndexFunc(r.Checks, func(other Check) bool { return other.ID == c.ID }); i >= 0 {
		r.Checks[i] = c
	}
}

// familyChecks gives the check under which a family's findings count. Any other family's count under the results.
var familyChecks = map[string]CheckID{"tune-up": CheckTuneUp, "channel": CheckChannels, "coverage": CheckCoverage, "sum": CheckSums}

func (a *auditor) checksOf(r *Result) []Check {
	checks := []Check{a.resultsCovered(), a.tuneUpCovered(), a.channelsCovered(), a.radiosCovered(), a.sumsCovered(),
		{CheckOtherPapers, CheckNotChecked, "no other paper of the application was given"}}
	counts := map[CheckID]int{}
	for i := range r.Findings {
		f := &r.Findings[i]
		if f.Withheld != nil {
			f = f.Withheld
		}
		if id, ok := familyChecks[f.Rule.ID.Family()]; f.Severity == Note {
			continue
		} else if ok {
			counts[id]++
		} else {
			counts[CheckResults]++
		}
	}
	for i := range checks {
		if n := counts[checks[i].ID]; n > 0 {
			checks[i].Outcome, checks[i].Detail = CheckFindings, count(n, "finding")+"; "+checks[i].Detail
		}
	}
	return checks
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// covered is a check that passed if it had anything to look at.
func covered(id CheckID, looked bool, what, whyNot string) Check {
	if !looked {
		return Check{id, CheckNotChecked, whyNot}
	}
	return Check{id, CheckPassed, what}
}

func (a *auditor) countRows(test func(*Row) bool) (n int) {
	for i := range a.rows {
		if test(&a.rows[i]) {
			n++
		}
	}
	return n
}

// ofRows is "3 rows", or "2 of 3 rows".
func (a *auditor) ofRows(n int) string {
	if n == len(a.rows) {
		return count(n, "row")
	}
	return fmt.Sprintf("%d of %s", n, count(len(a.rows), "row"))
}

func (a *auditor) resultsCovered() Check {
	n := a.countRows(func(r *Row) bool { return r.Outcome != Undecided })
	return covered(CheckResults, n > 0, a.ofRows(n)+" recomputed", "no row could be recomputed")
}

func (a *auditor) tuneUpCovered() Check {
	n := a.countRows(func(r *Row) bool { return r.Entry.Has(filing.TuneUps &^ (1 << filing.Nominal)) })
	return covered(CheckTuneUp, n > 0, a.ofRows(n)+" held to the declared tune-up", "no row has a tune-up or tolerance")
}

func (a *auditor) channelsCovered() Check {
	n := a.countRows(func(r *Row) bool {
		return r.Entry.Has(1<<filing.Frequency) && (r.Entry.Scope.Radio != 0 || r.Entry.Has(1<<filing.Channel|1<<filing.Position))
	})
	return covered(CheckChannels, n > 0, "the labels and frequencies of "+a.ofRows(n)+" compared", "no row has both a frequency and a technology or channel label")
}

func (a *auditor) radiosCovered() Check {
	return covered(CheckCoverage, len(a.Device.Radios) > 0 && len(a.rows) > 0, "the radios that the filing declares compared with its rows", "no list of the device's radios was found")
}

func (a *auditor) sumsCovered() Check {
	switch {
	case len(a.sums) > 0:
		return Check{CheckSums, CheckPassed, count(len(a.sums), "sum") + " recomputed"}
	case a.Device.NeverTogether.Known():
		return Check{CheckSums, CheckNotChecked, "the filing says that its radios never transmit together"}
	}
	return Check{CheckSums, CheckNotChecked, "the filing has no sum"}
}
