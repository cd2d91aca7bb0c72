// Package audit recomputes a filing's evaluations and says what is wrong with them.
//
// Each rule family has a file with its rules' text beside their checks or
// slips. evaluation.go takes one entry through them, in the phases of
// schedule.go; explain.go searches for the slips behind a figure. readings.go
// tries a row under its other readings, and gate.go decides what may be said.
package audit

import (
	"cmp"
	"maps"
	"slices"
	"sync"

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
	checks      *schedule
	// populations gives the claims of general or occupational exposure in the text.
	populations func() []filing.Fact
	// derived gives the filing's arithmetic on the way to its inputs, worked again.
	derived func() *derivedFigures
	sums    []*printedSum
	// rows has a place for each evaluation.
	rows []Row
	// doubts has those of the rows whose reading is not sure, by index.
	doubts map[int32]*rowDoubt
	// worst has for each transmitter the index of its row nearest to the limit.
	worst []int
	ledger
	// taken are the findings of other ledgers, which are copied just once, at the end.
	taken [][]Finding
}

// ledger is what the audit of some entries leaves behind.
type ledger struct {
	findings []Finding
	// terms are the figures that a sum may quote.
	terms []term
	// examined are the rows in doubt, by index.
	examined map[int32]*rowDoubt
}

func (l *ledger) add(f Finding) {
	if f.Clause == "" && f.Rule.Clause != ofMethod && f.Rule.Clause != ofSum {
		f.Clause = f.Rule.Clause
	}
	l.findings = append(l.findings, f)
}

// take adds what was found apart from the auditor's own ledger.
func (a *auditor) take(others ...ledger) {
	for _, other := range others {
		a.taken, a.terms = append(a.taken, other.findings), append(a.terms, other.terms...)
		maps.Copy(a.doubts, other.examined)
	}
}

func newAuditor(f *filing.Filing) *auditor {
	a := &auditor{Filing: f, cited: f.Cited(), frequencies: listedFrequencies(f), checks: allChecks(), doubts: map[int32]*rowDoubt{}}
	a.derived = sync.OnceValue(a.findDerived)
	a.populations = sync.OnceValue(func() []filing.Fact { return filing.Only(f.Layout.Statements, 1<<filing.Population) })
	return a
}

// Audit judges a filing whose entries have been matched with their methods. The caller fills in the result's Path and Book.
func Audit(f *filing.Filing) *Result {
	a := newAuditor(f)
	a.auditEvaluations()
	a.worst = a.worstRows()
	for _, check := range a.checks.filing {
		check(a)
	}
	result := &Result{FCCID: f.FCCID, Rows: a.rows, Findings: slices.Concat(append(a.taken, a.findings)...)}
	result.Findings = a.gate(append(result.Findings, a.unaccounted(result.Findings)...))
	result.order()
	result.Sums = a.recomputedSums()
	result.Checks = a.checksOf(result)
	if len(f.Evaluations)+len(f.Sums)+len(f.Unsupported) == 0 {
		result.Error = whyNoEvaluation(f)
	}
	return result
}

// alone audits an entry by itself, such as a rival reading of one of the
// filing's, and records nothing. An entry without a method gives no row.
func (a *auditor) alone(entry *filing.Entry) (Row, []Finding) {
	if entry.Method == "" {
		return Row{}, nil
	}
	e := &evaluation{auditor: a}
	e.audit(entry, NoRow)
	return e.Row, e.out.findings
}

func (a *auditor) auditEvaluations() {
	a.rows = make([]Row, len(a.Evaluations))
	a.take(parallel.Each(parallel.Cuts(len(a.rows)), func(from, to int) ledger {
		e := &evaluation{auditor: a}
		e.out.findings, e.out.examined = make([]Finding, 0, (to-from)/2), map[int32]*rowDoubt{}
		for i := from; i < to; i++ {
			before := len(e.out.findings)
			e.audit(&a.Evaluations[i], int32(i))
			if doubt := e.examine(e.out.findings[before:]); doubt != nil {
				e.out.examined[int32(i)] = doubt
			}
			a.rows[i] = e.Row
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
	case len(f.Unreadable)+len(f.Uncertain) > 0:
		return "no evaluation could be read; the findings say what was not understood"
	case len(f.Readings) > 0:
		return "no evaluation found: it lists powers, but no result or threshold; export the calculation too, or name its column with --column"
	case len(f.Layout.Tables) > 0:
		return "no evaluation found in its tables; see `sarcheck inspect` for how they were read, and name columns with --column"
	}
	return "no evaluation found: no table, worked line or block gives a power with a result or threshold"
}
