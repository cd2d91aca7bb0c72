// Package application gathers papers into the applications that they were filed in, and checks that
// the RF exposure evaluation agrees with what was tested, granted and told to the user.
package application

import (
	"cmp"
	"path/filepath"
	"slices"
	"strconv"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// Paper is one file of a batch, as it was read and judged.
type Paper struct {
	Path string
	// SHA256 is that of the file's bytes, in hexadecimal. It is empty if they were not read.
	SHA256 string
	// Unread says why the file gave no text. Its Book is then nil, or for a scan has only the pages.
	Book   *grid.Book
	Unread string
	filing.Paper
	// Result is nil unless the paper is a filing.
	Result *audit.Result
	// MovedTo is the FCC ID under which the reviewer has put the paper, "" for none. It is nil if the paper was not moved.
	MovedTo *string
	// CopyOf is an earlier paper of its application that has the same bytes. A copy gives no claim and no finding.
	CopyOf *Paper

	// lacksDistance is the mark of a manual that should state a distance, and does not.
	lacksDistance Mark
	// wasSupplied is set for a filing that was audited again with an input from another paper.
	wasSupplied bool
}

// tie is why a paper belongs to its application.
type tie uint8

const (
	byID            tie = iota // or by the reviewer's word
	byFolder                   // it gives no FCC ID
	asModule                   // the application cites its FCC ID as a module's
	asUncitedModule            // it may be a module's, and lies among the application's papers
	byMistake                  // it lies among the application's papers, and gives another FCC ID
)

// isForeign reports whether a paper that is tied so may be another device's.
func (t tie) isForeign() bool { return t == asUncitedModule || t == byMistake }

// Name is the file's, without its folder.
func (p *Paper) Name() string { return filepath.Base(p.Path) }

// IsRead is false for a scan, and for a file that could not be opened.
func (p *Paper) IsRead() bool { return p.Unread == "" && p.HasText }

// supports reports whether the paper is of a kind that an evaluation is compared with.
func (p *Paper) supports() bool { return p.Kind != filing.OtherKind && p.Kind != filing.ExposureReport }

// Application is the papers filed under one FCC ID.
type Application struct {
	FCCID string
	// Folder is the nearest that holds all the papers, with slashes. It is empty for loose files, and where other devices share it.
	Folder string
	// Papers are in path order.
	Papers []*Paper
	// Radios are in order of frequency.
	Radios []*Radio
	// Findings are those on the papers' agreement, the gravest first. Each filing has its own besides.
	Findings []Finding
	// Supplied are the inputs that an evaluation leaves out, and that were taken from another paper.
	Supplied []Supplied
	// Ignored counts the findings that Ignore took out.
	Ignored int

	ties map[*Paper]tie
	// hasNeighbour is set when a filing that was not placed in the application lies among its papers.
	hasNeighbour bool
	// unplaced lie among its papers and another device's, and give no FCC ID.
	unplaced []*Paper
	// lacked is the path of a paper under its FCC ID that came too early in the batch to be grouped with it.
	lacked string
	// ignored are kept for the conclusion.
	ignored []Finding
}

// Finding is a disagreement between papers. Its Place and Row are those of Paper: the evaluation, where there is one to correct.
type Finding struct {
	audit.Finding
	Paper *Paper
	// Related are the other sides of the disagreement.
	Related []Quote
	// Recomputed is the row with the other paper's figure, or nil.
	Recomputed *audit.Row

	follows audit.Conclusion
	// figure is the digits printed at Place, where Reported is in another unit.
	figure string
}

// Quote is a place in a paper. The zero Place is the paper as a whole.
type Quote struct {
	Paper *Paper
	Place grid.Place
	// Figure is the digits printed there, as Book.Boxes takes them. It may be empty.
	Figure string
}

// Page counts from 1, and is 0 if there is none.
func (q Quote) Page() int {
	if q.Paper.Book == nil || !q.Place.Known() {
		return 0
	}
	return q.Paper.Book.Page(q.Place)
}

// String is "report.pdf (page 4)".
func (q Quote) String() string {
	switch page := q.Page(); {
	case page > 0:
		return q.Paper.Name() + " (page " + strconv.Itoa(page) + ")"
	case q.Place.Known() && q.Paper.Book.HasAddresses():
		return q.Paper.Name() + " (" + q.Paper.Book.Address(q.Place) + ")"
	}
	return q.Paper.Name()
}

// Quote is the finding's own side.
func (f *Finding) Quote() Quote { return Quote{f.Paper, f.Place, cmp.Or(f.figure, f.Reported)} }

// Filings are the results of the papers that are filings, without those of copies.
func (a *Application) Filings() []*audit.Result {
	var results []*audit.Result
	for _, p := range a.distinct() {
		if p.Result != nil {
			results = append(results, p.Result)
		}
	}
	return results
}

func (a *Application) distinct() []*Paper {
	return slices.DeleteFunc(slices.Clone(a.Papers), func(p *Paper) bool { return p.CopyOf != nil })
}

// Ignore takes out the findings of some rules. They still count for the conclusion.
func (a *Application) Ignore(rules []*audit.Rule) {
	a.Findings = slices.DeleteFunc(a.Findings, func(f Finding) bool {
		if !slices.Contains(rules, f.Rule) {
			return false
		}
		a.ignored = append(a.ignored, f)
		return true
	})
	a.Ignored = len(a.ignored)
}

// Gravest is the highest severity among the application's own findings that are not dismissed, or 0.
func (a *Application) Gravest() audit.Severity {
	var gravest audit.Severity
	for i := range a.Findings {
		if f := &a.Findings[i]; f.Dismissed == "" {
			gravest = max(gravest, f.Severity)
		}
	}
	return gravest
}

// Status is the most urgent among the application's findings and its filings.
func (a *Application) Status() audit.Status {
	has := map[audit.Status]bool{audit.Fail: a.Gravest() == audit.Error, audit.Review: a.Gravest() == audit.Warning}
	for _, result := range a.Filings() {
		has[result.Status()] = true
	}
	for _, status := range []audit.Status{audit.Fail, audit.Review, audit.Unread} {
		if has[status] {
			return status
		}
	}
	return audit.Pass
}

// Conclusion is the least favourable among the filings' own and what follows from the other papers.
func (a *Application) Conclusion() audit.Conclusion {
	filings := a.Filings()
	has := map[audit.Conclusion]bool{audit.ConclusionUnsure: len(filings) == 0}
	for _, result := range filings {
		has[result.Conclusion()] = true
	}
	for _, f := range slices.Concat(a.Findings, a.ignored) {
		has[f.Conclusion()] = true
	}
	for _, conclusion := range []audit.Conclusion{audit.ConclusionFails, audit.ConclusionUnsure} {
		if has[conclusion] {
			return conclusion
		}
	}
	return audit.ConclusionHolds
}

// Conclusion is what follows from this finding alone. Dismissing a failure does not make the conclusion hold.
func (f *Finding) Conclusion() audit.Conclusion {
	switch {
	case f.Dismissed == "":
		return f.follows
	case f.follows == audit.ConclusionFails:
		return audit.ConclusionUnsure
	}
	return audit.ConclusionHolds
}
