package compare

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/report"
)

// pairView is a pair in words, folded for a reader. Every text is printable.
type pairView struct {
	Old, New sideView
	// Title is "FCC ID …" or "Application …", or empty.
	Title, Question string
	// Note says that a reply is judged with papers of the first version.
	Note     string
	Callouts []string
	// Advice follows the callouts.
	Advice  string
	Lists   []listView
	Changes []string
	Papers  []paperView
	// Unchecked are the checks that could not be made of the new version, with the reasons.
	Unchecked []string
}

type paperView struct {
	State PaperState
	Words string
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

// views has the applications first.
func (c Comparison) views() (views []pairView) {
	for _, p := range c.Applications {
		views = append(views, applicationViewOf(p))
	}
	for _, p := range c.Pairs {
		views = append(views, viewOf(p))
	}
	return views
}

func viewOf(p Pair) pairView {
	view := pairView{Old: sideOf(p.Old), New: sideOf(p.New), Question: report.Printable(p.Question)}
	if id := cmp.Or(p.New, p.Old).FCCID; id != "" {
		view.Title = "FCC ID " + report.Printable(id)
	}
	// A reply to one filing of a batch is not to be lost among the findings of the others.
	if p.New == nil {
		return view
	}
	view.Lists = p.views(p.Old, p.New)
	if p.Old != nil && p.New.SHA256 != "" && p.Old.SHA256 == p.New.SHA256 {
		view.Note = "this is the same file as in the first version"
	}
	for _, check := range p.New.Checks {
		if check.Outcome == audit.CheckNotChecked && p.New.Error == "" {
			view.Unchecked = append(view.Unchecked, report.Printable(string(check.ID)+": "+check.Detail))
		}
	}
	// Two unrelated filings differ in everything.
	if p.Question != "" {
		return view
	}
	for _, group := range foldChanges(p.Changed) {
		if group.Callout == "" {
			view.Changes = append(view.Changes, report.Printable(group.sentence()+group.support()))
			continue
		}
		if view.Callouts = append(view.Callouts, report.Printable(group.callout()+group.support())); group.Support == "" || group.Support == NotChecked {
			view.Advice = checkTheSource
		}
	}
	return view
}

func (l Lists) views(before, after *audit.Result) []listView {
	lists := []listView{listOf("added", after, l.Added), listOf("remaining", after, l.Remaining), listOf("unverified", before, l.Unverified), listOf("fixed", before, l.Fixed)}
	return slices.DeleteFunc(lists, func(list listView) bool { return list.Count == 0 })
}

func (c Change) support() string {
	if c.Support == "" {
		return ""
	}
	return "; " + c.SupportDetail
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
		if entry.Paper != nil {
			place := application.Quote{Paper: entry.Paper, Place: entry.Place}.String()
			list.Causes = append(list.Causes, causeView{entry.Severity, entry.Rule.ID, report.Printable(place), report.Printable(entry.Message), report.Printable(entry.Remark), 0})
			continue
		}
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
				report.Printable(cause.Lead.Message), report.Printable(remark), len(cause.Findings) - 1})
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
	return c.subject
}

func foldChanges(changes []Change) []*changeGroup {
	var groups []*changeGroup
	byWords := map[string]*changeGroup{}
	for _, c := range changes {
		words := c.words() + c.Callout + c.SupportDetail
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
	return strings.TrimSpace(g.rowList() + " " + g.Callout)
}

func (g *changeGroup) rowList() string {
	const listed = 6
	if len(g.rows) > listed {
		return fmt.Sprintf("%s and %d more", strings.Join(g.rows[:listed-1], ", "), len(g.rows)-listed+1)
	}
	return strings.Join(g.rows, ", ")
}
