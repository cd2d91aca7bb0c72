package record

import (
	"slices"
	"strings"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/letter"
	"sarcheck/internal/report/wording"
	"sarcheck/internal/review"
)

// section is an application, or a filing that is part of none. It keeps no result.
type section struct {
	Title      string
	Status     audit.Status
	Conclusion audit.Conclusion
	Papers     []paper
	Filings    []filing
	Comments   []comment
	// Open are the findings that are neither in the letter nor dismissed.
	Open []string
	Work []work
}

type paper struct {
	Path, Name, SHA256 string
	// Kind also says if the paper was not read.
	Kind string
}

type filing struct {
	Name, Unread string
	// Nearest is the arithmetic of the row nearest to its limit, and Sums that of each sum.
	Nearest string
	Sums    []string
	Checks  []audit.Check
}

type comment struct {
	// Number is 0 for one that is left out.
	Number         int
	Severity, Text string
}

// work is the reviewer's entries of one kind.
type work struct {
	Title   string
	Entries []entry
}

type entry struct {
	review.Entry
	// Paper is empty in a section that has only one.
	Paper string
}

func sectionOf(l letter.Letter) section {
	s := section{Title: l.FirstHeading, Status: l.Papers[0].Status(), Conclusion: l.Conclusion}
	if a := l.Application; a != nil {
		s.Status, s.Papers = a.Status(), papersOf(a)
	} else {
		only := l.Papers[0]
		s.Papers = []paper{{Path: only.Path, Name: only.Path, SHA256: only.SHA256, Kind: "filing"}}
	}
	var entries []entry
	for _, p := range l.Papers {
		name := ""
		if len(l.Papers) > 1 {
			_, name = wording.Path(p.Path)
		}
		if p.IsFiling {
			s.Filings = append(s.Filings, filingOf(name, p.Result))
		}
		s.Open, entries = append(s.Open, openIn(name, p)...), append(entries, entriesOf(name, p.Entries)...)
	}
	for _, c := range l.Comments {
		firstParagraph, _, _ := strings.Cut(c.Text(), "\n")
		s.Comments = append(s.Comments, comment{c.Number, c.Told.Severity.String(), firstParagraph})
	}
	s.Work = byKind(entries)
	return s
}

func papersOf(a *application.Application) []paper {
	var papers []paper
	for _, p := range a.Papers {
		listed := paper{Path: p.Path, Name: strings.TrimPrefix(p.Path, a.Folder+"/"), SHA256: p.SHA256, Kind: p.Kind.String()}
		if p.CopyOf != nil {
			listed.Kind += ", a copy"
		} else if !p.IsRead() {
			listed.Kind += ", not read"
		}
		papers = append(papers, listed)
	}
	return papers
}

func filingOf(name string, result *audit.Result) filing {
	f := filing{Name: name, Unread: result.Error, Checks: result.Checks}
	if row := result.Worst(); row != nil {
		f.Nearest = row.Name() + ": " + row.Working() + ", under " + row.Method.Clause
	}
	for _, sum := range result.Sums {
		if sum.Working != "" {
			f.Sums = append(f.Sums, sum.Working)
		}
	}
	return f
}

// openIn has a line for each cause that is more than a rounding which changes no verdict.
func openIn(name string, p letter.Paper) []string {
	const mostListed = 20
	var lines []string
	for _, cause := range p.Asides {
		if p.OnlyRounds(cause.Lead) {
			continue
		}
		for _, f := range wording.Foremost(cause, mostListed) {
			where := strings.Trim(name+", "+wording.Place(p.Result, f.Place), ", ")
			lines = append(lines, strings.TrimPrefix(where+": "+f.Message, ": "))
		}
		if more := len(cause.Findings) - mostListed; more > 0 {
			lines = append(lines, "likewise: "+report.Count(more, "further finding"))
		}
	}
	return lines
}

func entriesOf(paper string, entries []review.Entry) []entry {
	named := make([]entry, len(entries))
	for i, e := range entries {
		named[i] = entry{e, paper}
	}
	return named
}

var workTitles = []string{"Corrections", "Dismissals", "Choices for the letter", "Entries whose subject is gone, and which were not applied"}

func titleOf(e entry) string {
	switch op := e.Undo.Op; {
	case e.Gone:
		return workTitles[3]
	case op == review.Adopt || op == review.Omit || op == review.Reword:
		return workTitles[2]
	case op == review.Dismiss:
		return workTitles[1]
	}
	return workTitles[0]
}

func byKind(entries []entry) []work {
	var kinds []work
	for _, title := range workTitles {
		if own := slices.DeleteFunc(slices.Clone(entries), func(e entry) bool { return titleOf(e) != title }); len(own) > 0 {
			kinds = append(kinds, work{title, own})
		}
	}
	return kinds
}
