// Package compare sets a resubmission against its first version: which findings
// were fixed, remain or are new, and which inputs and papers changed.
//
// A finding counts as fixed only if the reply is about the same device, and all that the finding
// was about is still there and was checked again. One that is merely no longer raised is unverified.
package compare

import (
	"cmp"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/batch"
	"sarcheck/internal/filing"
	"sarcheck/internal/report"
)

// Side is the audit of all that was sent at one time.
type Side struct {
	// Options are those that it was audited with. A reply that is completed with the first version's papers is judged again under its own.
	Options batch.Options

	outcomes []batch.Outcome
}

// Add takes all the outcomes of a batch, in order.
func (s *Side) Add(outcome batch.Outcome) {
	if p := outcome.Paper; outcome.Application == nil && p.Book != nil {
		// Both sides stay in memory, so the file's own bytes are let go.
		p = new(*p)
		p.Book = new(*p.Book)
		p.Book.Original = nil
		if p.Result != nil {
			p.Result = new(*p.Result)
			p.Result.Book = p.Book
		}
		outcome.Paper, outcome.Result = p, p.Result
	}
	s.outcomes = append(s.outcomes, outcome)
}

// version is one filing as it was sent at one time.
type version struct {
	*audit.Result
	// read is empty for a file that could not be read.
	read *filing.Filing
	// application is nil if the filing is part of none.
	application *application.Application

	// statements are listed, and asSent is audited, on first use.
	statements *statements
	asSent     *audit.Result
}

func versionOf(p *application.Paper, a *application.Application) *version {
	return &version{Result: p.Result, read: cmp.Or(p.Filing, &filing.Filing{}), application: a}
}

// versions leaves out a filing that is a copy of another in its application.
func (s Side) versions() (versions []*version) {
	for _, o := range s.outcomes {
		if o.Result != nil && o.Paper.CopyOf == nil {
			versions = append(versions, versionOf(o.Paper, o.Application))
		}
	}
	return versions
}

func (s Side) applications() (applications []*application.Application) {
	for _, o := range s.outcomes {
		if o.OpensApplication() {
			applications = append(applications, o.Application)
		}
	}
	return applications
}

func (s Side) summary() *report.Summary {
	summary := report.NewSummary()
	for _, o := range s.outcomes {
		if o.OpensApplication() {
			summary.AddApplication(o.Application)
		}
		if o.Result == nil {
			summary.Skip(o.Skipped)
		} else {
			summary.Add(o.Result)
		}
	}
	return summary
}

// Comparison is two sides, application by application and filing by filing.
type Comparison struct {
	Applications []ApplicationPair
	Pairs        []Pair
	// Skipped are the files of the new side that are no filings.
	Skipped []report.SkippedFile
	// Summary is that of the new side, with the first version's papers where the reply is judged with them.
	Summary *report.Summary
}

// Unanswered counts the old applications and the old filings that were read, if they have no new version or one that is questioned.
func (c Comparison) Unanswered() *report.Summary {
	summary := report.NewSummary()
	for _, p := range c.Applications {
		if p.Old != nil && (p.New == nil || p.Question != "") {
			summary.AddApplication(p.Old)
		}
	}
	for _, p := range c.Pairs {
		if p.Old != nil && p.Old.Error == "" && (p.New == nil || p.Question != "") {
			summary.Add(p.Old)
		}
	}
	return summary
}

// Lists are the findings of two versions.
type Lists struct {
	// Fixed and Unverified hold findings of the old version; Remaining and Added those of the new.
	Fixed, Unverified, Remaining, Added []Entry
	// Question is set if the new version may not be a reply to the old. Nothing is then fixed.
	Question string
}

// Pair is two versions of a filing. Old or New is nil if the other has no counterpart.
type Pair struct {
	Old, New *audit.Result
	Lists
	Changed []Change
}

// Entry is a finding in one of the lists.
type Entry struct {
	*audit.Finding
	// Remark says why it is unverified, or what else a reviewer should know. It may be empty.
	Remark string
	// Paper is the one that an application's finding lies in, and nil for a filing's.
	Paper *application.Paper
}

// settle lists an old finding that is no longer raised.
func (l *Lists) settle(e Entry, whyUnverified string) {
	if e.Remark = whyUnverified; e.Remark == "" {
		l.Fixed = append(l.Fixed, e)
	} else {
		l.Unverified = append(l.Unverified, e)
	}
}

// Sides lists the new side's filings in their order, and then the old ones that have no new version.
func Sides(before, after Side) Comparison {
	var c Comparison
	for _, o := range after.outcomes {
		if o.Result == nil {
			c.Skipped = append(c.Skipped, o.Skipped)
		}
	}
	c.Applications, after = compareApplications(before, after)
	c.Summary = after.summary()
	olds, news := before.versions(), after.versions()
	files := pairFiles(olds, news)
	for j, v := range news {
		if i := files.oldOf[j]; i != unmatched {
			c.Pairs = append(c.Pairs, compareVersions(olds[i], v))
		} else {
			c.Pairs = append(c.Pairs, Pair{New: v.Result, Lists: Lists{Added: entries(v.Findings, "")}})
		}
	}
	for _, i := range files.loneOld() {
		c.Pairs = append(c.Pairs, Pair{Old: olds[i].Result, Lists: Lists{Unverified: entries(olds[i].Findings, "no new version of this filing was found")}})
	}
	return c
}

func entries(findings []audit.Finding, remark string) []Entry {
	var list []Entry
	for i := range findings {
		list = append(list, Entry{Finding: &findings[i], Remark: remark})
	}
	return list
}
