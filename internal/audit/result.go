package audit

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/method"
)

// Result is the audit of one file.
type Result struct {
	Path string
	// SHA256 is the hash of the file's bytes in hex, by which a review knows it.
	SHA256 string
	// Error says why the file is unread, and is empty otherwise.
	Error string
	// FCCID is the device's own, or empty if the filing gives none.
	FCCID string
	Rows  []Row
	// Struck are the evaluations that the reviewer took out.
	Struck []filing.Entry
	// Sums are the filing's simultaneous-transmission sums, recomputed.
	Sums []Sum
	// Checks say what the audit covers, in the order of the CheckIDs.
	Checks []Check
	// Findings are in reading order.
	Findings []Finding
	// Ignored counts the findings that Ignore took out.
	Ignored int
	// Book is the file's grid, which is nil if it could not be opened.
	Book *grid.Book
	// concluded is the conclusion from before any finding was ignored.
	concluded Conclusion
}

// Status is what a reviewer has to do about a filing.
type Status string

// The statuses.
const (
	Fail   Status = "fail"
	Review Status = "review"
	Pass   Status = "pass"
	Unread Status = "unread"
)

// Status follows from the gravest finding.
func (r *Result) Status() Status {
	if r.Error != "" {
		return Unread
	}
	return [...]Status{0: Pass, Note: Pass, Warning: Review, Error: Fail}[r.Gravest()]
}

// Gravest is the highest severity among the findings that are not dismissed, or 0.
func (r *Result) Gravest() Severity {
	var gravest Severity
	for i := range r.Findings {
		if f := &r.Findings[i]; f.Dismissed == "" {
			gravest = max(gravest, f.Severity)
		}
	}
	return gravest
}

// Worst is the row that comes nearest to its limit, or nil if none has a value and a limit.
func (r *Result) Worst() *Row {
	var worst *Row
	for i := range r.Rows {
		if row := &r.Rows[i]; Known(row.Share()) && (worst == nil || row.Share() > worst.Share()) {
			worst = row
		}
	}
	return worst
}

// Ignore takes out the findings of some rules.
func (r *Result) Ignore(rules []*Rule) {
	if len(rules) == 0 {
		return
	}
	r.concluded = r.Conclusion()
	before := len(r.Findings)
	r.Findings = slices.DeleteFunc(r.Findings, func(f Finding) bool { return slices.Contains(rules, f.Rule) })
	r.Ignored += before - len(r.Findings)
}

// Severity ranks a finding.
type Severity uint8

// The severities.
const (
	Note    Severity = iota + 1 // a departure that does not understate exposure
	Warning                     // the lab should correct this
	Error                       // the conclusion does not hold
)

func (s Severity) String() string { return [...]string{"", "note", "warning", "error"}[s] }

// Finding is one fault at one place.
type Finding struct {
	Rule    *Rule
	Message string
	// Reported is the figure printed and Expected the figure due. Either may be empty.
	Reported, Expected string
	Clause             string
	// Working is the arithmetic that reproduces the lab's figure, where that is the fault.
	Working string
	// Dismissed is the reviewer's reason for setting the finding aside, or empty.
	Dismissed string
	// Premises are those that it rests on besides its row's. Result.PremisesOf gives them all.
	Premises []filing.Premise
	// Withheld is the charge that a doubt stands in for, which the reviewer may adopt. It is nil for any other finding.
	Withheld *Finding
	// Place is the zero Place for a fault of the whole filing.
	Place grid.Place
	// Row is an index into Result.Rows, or NoRow.
	Row      int32
	Severity Severity
	// For is decided by the gate.
	For Audience
	// turnsVerdict is set when a row would fail with the figure, which its recomputation did not take.
	turnsVerdict bool
	// unverified is set when it turns on a constant of ours that was not seen in print.
	unverified bool
	// misread is set when the fault may lie in our reading, and not in the filing.
	misread bool
}

// Audience is who a finding is for.
type Audience uint8

// The audiences. A finding that has not passed the gate is the reviewer's alone.
const (
	Reviewer Audience = iota
	Lab
)

func (a Audience) String() string { return [...]string{"reviewer", "lab"}[a] }

// NoRow marks a finding that is not about one evaluation.
const NoRow = -1

// Unknown stands for a figure that is not stated or does not apply.
var Unknown = exposure.Unknown

// Known reports whether a figure is a number.
func Known[Figure ~float64](x Figure) bool { return exposure.Known(x) }

// The parts of a Row, so that a report needs only this package.
type (
	Method     = method.Method
	MethodID   = filing.MethodID
	Inputs     = method.Inputs
	Assessment = method.Assessment
	Outcome    = method.Outcome
)

// The outcomes.
const (
	Undecided = method.Undecided
	Passes    = method.Passes
	Fails     = method.Fails
)

// Row is one evaluation of a filing.
type Row struct {
	Label  string
	Method *Method
	// Reported is the lab's result as printed, or its threshold where it gives no result.
	Reported string
	// ReportedShare is the lab's own figure over its own limit, or Unknown.
	ReportedShare float64
	Place         grid.Place
	// Entry is the reading that the row was worked from.
	Entry *filing.Entry
	Inputs
	Assessment
	// unproven are the inputs that have another value under some other reading.
	unproven filing.InputSet
	// unsupported are those that neither the row's own printed figure nor a neighbour's bears out.
	unsupported filing.InputSet
	// radiated is set when the governing power has the antenna's gain in it already.
	radiated bool
	// unexplained is set when no known slip gives the lab's result.
	unexplained bool
}

// Working is the strict arithmetic, such as "10 mW / 5 mm × √2.402 = 3.1 > 3.0".
// It is empty when an input is missing.
func (r *Row) Working() string {
	if !Known(r.Value) {
		return ""
	}
	working := r.Method.Working(r.Inputs, r.Assessment)
	switch r.Outcome {
	case Passes:
		working += " ≤ " + r.LimitText()
	case Fails:
		working += " > " + r.LimitText()
	}
	return working + r.Method.Caveats(r.Inputs)
}

func (r *Row) hasUnverifiedLimit() bool { return r.Method.Doubt(r.Inputs) != "" }

// failureSeverity is that of a finding that the row fails: a warning at most, if its limit is unverified.
func (r *Row) failureSeverity() Severity {
	if r.hasUnverifiedLimit() {
		return Warning
	}
	return Error
}

// ValueText is the value with its unit, to the digits that the method uses.
func (r *Row) ValueText() string { return r.Method.FormatFor(r.Inputs, r.Value) }

// LimitText is the limit with its unit.
func (r *Row) LimitText() string { return r.Method.FormatFor(r.Inputs, r.Limit) }

// Name is the label with the frequency, such as "8DPSK 2402 MHz".
func (r *Row) Name() string { return nameOf(r.Label, r.Frequency) }
