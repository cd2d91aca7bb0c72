package compare

import (
	"cmp"
	"fmt"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
)

// pairView is a pair in words, folded for a reader. Every text is printable.
type pairView struct {
	Old, New sideView
	FCCID    string
	Callouts []string
	Lists    []listView
	Changes  []string
}

// sideView has an empty Path if the pair has no such side.
type sideView struct {
	Path, Error string
	Status      audit.Status
	Conclusion  audit.Conclusion
}

type listView struct {
	Name   string
	Count  int
	Causes []causeView
}

// causeView is the findings of a list that share their rule, severity and remark.
type causeView struct {
	Severity               audit.Severity
	Rule                   audit.RuleID
	Place, Message, Remark string
	// Others counts the findings besides the one that is told.
	Others int
}

// checkTheSource follows the callouts of a pair.
const checkTheSource = "Check that the test report, the tune-up procedure and the manual say the same."

func viewOf(p Pair) pairView {
	view := pairView{Old: sideOf(p.Old), New: sideOf(p.New), FCCID: report.Printable(cmp.Or(p.New, p.Old).FCCID)}
	// A reply to one filing of a batch is not to be lost among the findings of the others.
	if p.New == nil {
		return view
	}
	for _, list := range []listView{
		listOf("added", p.New, p.Added), listOf("remaining", p.New, p.Remaining),
		listOf("unverified", p.Old, p.Unverified), listOf("fixed", p.Old, p.Fixed),
	} {
		if list.Count > 0 {
			view.Lists = append(view.Lists, list)
		}
	}
	for _, group := range foldChanges(p.Changed) {
		if group.Callout != "" {
			view.Callouts = append(view.Callouts, report.Printable(group.callout()))
		} else {
			view.Changes = append(view.Changes, report.Printable(group.sentence()))
		}
	}
	return view
}

func sideOf(result *audit.Result) sideView {
	if result == nil {
		return sideView{}
	}
	return sideView{report.Printable(result.Path), report.Printable(result.Error), result.Status(), result.Conclusion()}
}

func listOf(name string, result *audit.Result, entries []Entry) listView {
	list := listView{Name: name, Count: len(entries)}
	if len(entries) == 0 {
		return list
	}
	var remarks []string
	findings := map[string][]audit.Finding{}
	for _, entry := range entries {
		if findings[entry.Remark] == nil {
			remarks = append(remarks, entry.Remark)
		}
		findings[entry.Remark] = append(findings[entry.Remark], *entry.Finding)
	}
	for _, remark := range remarks {
		part := *result
		part.Findings = findings[remark]
		for _, cause := range report.Causes(&part) {
			list.Causes = append(list.Causes, causeView{cause.Severity, cause.Rule.ID, report.Printable(report.Locate(result, cause.Lead.Place)),
				report.Printable(cause.Lead.Message), remark, len(cause.Findings) - 1})
		}
	}
	return list
}

// changeGroup is one change, and all the rows that it was made to.
type changeGroup struct {
	Change
	rows []string
}

func (c Change) rowName() string {
	if row := cmp.Or(c.NewRow, c.OldRow); row != nil {
		return row.Name()
	}
	return ""
}

func foldChanges(changes []Change) []*changeGroup {
	var groups []*changeGroup
	byWords := map[string]*changeGroup{}
	for _, c := range changes {
		words := c.words() + c.Callout
		if byWords[words] == nil {
			byWords[words] = &changeGroup{Change: c}
			groups = append(groups, byWords[words])
		}
		if name := c.rowName(); name != "" {
			byWords[words].rows = append(byWords[words].rows, name)
		}
	}
	return groups
}

func (c Change) words() string {
	switch {
	case c.OldRow != nil && c.NewRow == nil:
		return "no longer evaluated"
	case c.OldRow == nil && c.NewRow != nil:
		return "newly evaluated"
	}
	return fmt.Sprintf("%s %s → %s", c.name, cmp.Or(c.Old, "not stated"), cmp.Or(c.New, "not stated"))
}

func (g *changeGroup) sentence() string {
	if len(g.rows) == 0 {
		return g.words()
	}
	return g.words() + ": " + g.rowList()
}

func (g *changeGroup) callout() string {
	if len(g.rows) > 1 {
		return "each of " + g.rowList() + " " + g.Callout
	}
	return g.rowList() + " " + g.Callout
}

func (g *changeGroup) rowList() string {
	const listed = 6
	if len(g.rows) > listed {
		return fmt.Sprintf("%s and %d more", strings.Join(g.rows[:listed-1], ", "), len(g.rows)-listed+1)
	}
	return strings.Join(g.rows, ", ")
}

// String is the comparison in one line.
func (c Comparison) String() string {
	var pairs, unanswered, fresh, fixed, remaining, added, unverified int
	for _, p := range c.Pairs {
		switch {
		case p.New == nil:
			unanswered++
			continue
		case p.Old == nil:
			fresh++
		default:
			pairs++
		}
		fixed, remaining, added, unverified = fixed+len(p.Fixed), remaining+len(p.Remaining), added+len(p.Added), unverified+len(p.Unverified)
	}
	line := report.Count(pairs, "filing") + " compared"
	if fresh > 0 {
		line += fmt.Sprintf(", and %d with no old version", fresh)
	}
	line += fmt.Sprintf(": %s fixed, %d remaining, %d added", report.Count(fixed, "finding"), remaining, added)
	if unverified > 0 {
		line += fmt.Sprintf(", %d unverified", unverified)
	}
	if unanswered > 0 {
		line += "; " + report.Count(unanswered, "filing") + " with no new version"
	}
	return line
}
