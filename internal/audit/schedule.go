package audit

import (
	"sync"

	"sarcheck/internal/filing"
)

// phase orders the checks of one entry. Within a phase they run in the order of Rules.
type phase uint8

const (
	// filling reports the inputs that are missing, and ranging a method that does not cover them.
	filling phase = iota
	ranging
	// These run on readings too, and follow the power from figure to figure. A wrong figure that one reports is not blamed again by the next.
	declaring
	converting
	radiating
	averaging
	using
	// reviewing checks the lab's result and limit against the recomputed row, if its method is in range.
	reviewing
	// correcting puts the true value of a wrongly derived figure in place of the printed one.
	correcting
	concluding
	phases
)

// rowCheck looks at one entry.
type rowCheck struct {
	phase phase
	// needs are the roles of which the entry must have one, unless there are none.
	needs filing.Roles
	run   func(*evaluation)
}

// onRow gives the rule a check of each entry that has a fact in one of the roles, or of every entry for 0.
func (r *Rule) onRow(p phase, needs filing.Roles, run func(*evaluation)) {
	r.rowChecks = append(r.rowChecks, rowCheck{p, needs, run})
}

// onFiling gives the rule a check across rows, which runs once all are recomputed.
func (r *Rule) onFiling(run func(*auditor)) { r.filingChecks = append(r.filingChecks, run) }

// onSlip gives the rule a way to explain a wrong result.
func (r *Rule) onSlip(s *slip, among ranks) {
	s.rule, s.ranks = r, among
	r.slips = append(r.slips, s)
}

// schedule is the checks of all the rules, in the order in which they run.
type schedule struct {
	row    [phases][]rowCheck
	filing []func(*auditor)
}

var allChecks = sync.OnceValue(func() *schedule {
	var s schedule
	for _, rule := range Rules() {
		for _, check := range rule.rowChecks {
			s.row[check.phase] = append(s.row[check.phase], check)
		}
		s.filing = append(s.filing, rule.filingChecks...)
	}
	return &s
})

// run takes the entry through the phases from first to last.
func (e *evaluation) run(first, last phase) {
	for _, checks := range e.auditor.checks.row[first : last+1] {
		for i := range checks {
			if check := &checks[i]; check.needs == 0 || check.needs&e.roles != 0 {
				check.run(e)
			}
		}
	}
}
