// Package audit recomputes a filing's evaluations and says what is wrong with them.
//
// Each rule family has a file with its rules' text beside their checks or
// slips, and each method a method_*.go file. evaluation.go takes one entry
// through them; explain.go searches for the slips behind a figure.
package audit

import (
	"cmp"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/parallel"
)

// auditor is the state of one filing's audit.
type auditor struct {
	*filing.Filing
	cited filing.Procedure
	// frequencies are those that the filing lists, whose roots may have been copied.
	frequencies []exposure.MHz
	habits      map[int32]*habit
	highestSums map[filing.Scope]checkedSum
	// rows has a place for each evaluation. One under an unaudited method gets no Method.
	rows []Row
	ledger
	// taken are the findings of other ledgers, which are copied just once, at the end.
	taken [][]Finding
}

// ledger is what the audit of some entries leaves behind.
type ledger struct {
	findings []Finding
	// terms are the figures that a sum may quote.
	terms []term
}

func (l *ledger) add(f Finding) {
	if f.Clause == "" && f.Rule.Clause != ofMethod {
		f.Clause = f.Rule.Clause
	}
	l.findings = append(l.findings, f)
}

// take adds what was found apart from the auditor's own ledger.
func (a *auditor) take(others ...ledger) {
	for _, other := range others {
		a.taken, a.terms = append(a.taken, other.findings), append(a.terms, other.terms...)
	}
}

// filingChecks look across rows, once each has been recomputed.
var filingChecks = []func(*auditor){
	(*auditor).checkReadings,
	(*auditor).checkTuneUpDeclared,
	(*auditor).checkChannels,
	(*auditor).checkBandTops,
	(*auditor).checkContradictions,
	(*auditor).checkSums,
	(*auditor).checkTogether,
	(*auditor).checkReprints,
	(*auditor).checkPortable,
	(*auditor).checkCitation,
	(*auditor).reportUnsupported,
	(*auditor).reportUnreadable,
}

// Audit judges a filing. The caller fills in the result's Path and Book.
func Audit(f *filing.Filing) *Result {
	a := &auditor{Filing: f, cited: f.Cited(), frequencies: listedFrequencies(f), rows: make([]Row, len(f.Evaluations))}
	a.findHabits()
	a.auditEvaluations()
	for _, check := range filingChecks {
		check(a)
	}
	result := &Result{FCCID: f.FCCID, Rows: a.rows, Findings: slices.Concat(append(a.taken, a.findings)...)}
	result.dropUnaudited()
	result.order()
	if len(f.Evaluations)+len(f.Sums)+len(f.Unsupported) == 0 {
		result.Error = whyNoEvaluation(f)
	}
	return result
}

func (a *auditor) auditEvaluations() {
	a.take(parallel.Each(parallel.Cuts(len(a.rows)), func(from, to int) ledger {
		e := &evaluation{auditor: a}
		e.out.findings = make([]Finding, 0, (to-from)/2)
		for i := from; i < to; i++ {
			e.audit(i)
		}
		slices.SortStableFunc(e.out.findings, inReadingOrder) // which mostly leaves the whole in order
		return e.out
	})...)
}

func listedFrequencies(f *filing.Filing) []exposure.MHz {
	const most, lookedAt = 32, 1024
	var listed []exposure.MHz
	for _, entries := range [][]filing.Entry{f.Evaluations, f.Readings} {
		for i := range min(len(entries), lookedAt) {
			if frequency := entries[i].Frequency(); frequency > 0 && len(listed) < most && !slices.Contains(listed, frequency) {
				listed = append(listed, frequency)
			}
		}
	}
	return listed
}

// dropUnaudited closes the gaps that evaluations under other methods left among the rows.
func (r *Result) dropUnaudited() {
	unaudited := func(row Row) bool { return row.Method == nil }
	if !slices.ContainsFunc(r.Rows, unaudited) {
		return
	}
	index, kept := make([]int32, len(r.Rows)), int32(0)
	for i, row := range r.Rows {
		if index[i] = kept; !unaudited(row) {
			kept++
		}
	}
	for i := range r.Findings {
		if f := &r.Findings[i]; f.Row != NoRow {
			f.Row = index[f.Row]
		}
	}
	r.Rows = slices.DeleteFunc(r.Rows, unaudited)
}

// order sorts the findings, and keeps one where several entries drew on the same faulty cell.
func (r *Result) order() {
	if !slices.IsSortedFunc(r.Findings, inReadingOrder) {
		slices.SortStableFunc(r.Findings, inReadingOrder)
	}
	r.Findings = slices.CompactFunc(r.Findings, func(a, b Finding) bool {
		return a.Place == b.Place && a.Rule == b.Rule && a.Message == b.Message
	})
}

func inReadingOrder(a, b Finding) int {
	if a.Place != b.Place {
		return a.Place.Compare(b.Place)
	}
	return cmp.Or(cmp.Compare(b.Severity, a.Severity), cmp.Compare(a.Rule.ID, b.Rule.ID))
}

func whyNoEvaluation(f *filing.Filing) string {
	switch {
	case len(f.Unreadable) > 0:
		return "no evaluation could be read; the findings say what was not understood"
	case len(f.Readings) > 0:
		return "no evaluation found: it lists powers, but no result or threshold; export the calculation too, or name its column with --column"
	case len(f.Layout.Tables) > 0:
		return "no evaluation found in its tables; see `sarcheck inspect` for how they were read, and name columns with --column"
	}
	return "no evaluation found: no table, worked line or block gives a power with a result or threshold"
}
