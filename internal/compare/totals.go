package compare

import (
	"fmt"
	"slices"

	"sarcheck/internal/report"
)

const nothingAnswered = isThisTheReply + "Nothing in it is a new version of what was sent first."

// tally is a pair of filings or of applications, as it is counted.
type tally struct {
	Lists
	noun           string
	hasOld, hasNew bool
}

func (c Comparison) tallies() (tallies []tally) {
	for _, p := range c.Applications {
		tallies = append(tallies, tally{p.Lists, "application", p.Old != nil, p.New != nil})
	}
	for _, p := range c.Pairs {
		tallies = append(tallies, tally{p.Lists, "filing", p.Old != nil, p.New != nil})
	}
	return tallies
}

func (c Comparison) isAnswered() bool {
	return slices.ContainsFunc(c.tallies(), func(t tally) bool { return t.hasOld && t.hasNew })
}

// Questions are the doubts that the new side is the reply to the old, each once.
func (c Comparison) Questions() (questions []string) {
	if !c.isAnswered() {
		return []string{nothingAnswered}
	}
	for _, t := range c.tallies() {
		if t.Question != "" && !slices.Contains(questions, t.Question) {
			questions = append(questions, t.Question)
		}
	}
	return questions
}

// String is the comparison in one line.
func (c Comparison) String() string {
	var fresh, fixed, remaining, added, unverified int
	compared, unanswered := map[string]int{}, map[string]int{}
	for _, t := range c.tallies() {
		switch {
		case !t.hasNew:
			unanswered[t.noun]++
			continue
		case t.hasOld:
			compared[t.noun]++
		case t.noun == "filing":
			fresh++
		}
		fixed, remaining, added, unverified = fixed+len(t.Fixed), remaining+len(t.Remaining), added+len(t.Added), unverified+len(t.Unverified)
	}
	line := report.Count(compared["filing"], "filing") + " compared"
	if n := compared["application"]; n > 0 {
		line = report.Count(n, "application") + " and " + line
	}
	if fresh > 0 {
		line += fmt.Sprintf(", and %d with no old version", fresh)
	}
	line += fmt.Sprintf(": %s fixed, %d remaining, %d added", report.Count(fixed, "finding"), remaining, added)
	if unverified > 0 {
		line += fmt.Sprintf(", %d unverified", unverified)
	}
	for _, noun := range []string{"application", "filing"} {
		if n := unanswered[noun]; n > 0 {
			line += "; " + report.Count(n, noun) + " with no new version"
		}
	}
	if len(c.Questions()) > 0 {
		line += "; this may not be the reply"
	}
	return line
}
