package compare

import (
	"cmp"

	"sarcheck/internal/application"
	"sarcheck/internal/report"
)

const checkTheRevision = "Check that a new measurement or a change to the device lies behind it."

func applicationViewOf(p ApplicationPair) pairView {
	view := pairView{Old: applicationSideOf(p.Old), New: applicationSideOf(p.New), Question: report.Printable(p.Question),
		Title: "Application " + report.Printable(cmp.Or(p.New, p.Old).FCCID)}
	if p.New == nil {
		return view
	}
	view.Lists = p.views(nil, nil)
	for _, callout := range p.Callouts {
		view.Callouts, view.Advice = append(view.Callouts, report.Printable(callout)), checkTheRevision
	}
	if n := p.count(Carried); n > 0 {
		view.New.Path = report.Count(len(p.New.Papers)-n, "paper")
		view.Note = "the reply is judged with " + report.Count(n, "paper") + " of the first version that it does not replace"
	}
	for _, c := range p.Papers {
		name := cmp.Or(c.New, c.Old).Name()
		if c.State == Changed && c.Old.Name() != name {
			name = c.Old.Name() + " → " + name
		}
		if c.State != Unchanged && c.State != Carried {
			view.Papers = append(view.Papers, paperView{c.State, report.Printable(name) + " (" + cmp.Or(c.New, c.Old).Kind.String() + ")"})
		}
	}
	return view
}

func applicationSideOf(a *application.Application) sideView {
	if a == nil {
		return sideView{}
	}
	return sideView{Path: report.Printable(cmp.Or(a.Folder, report.Count(len(a.Papers), "paper"))), Status: a.Status(), Conclusion: a.Conclusion()}
}

// skippedViews have printable paths, and leave out the papers of applications.
func (c Comparison) skippedViews() (files []report.SkippedFile) {
	inApplication := map[string]bool{}
	for _, p := range c.Applications {
		if p.New != nil {
			for _, paper := range p.New.Papers {
				inApplication[paper.Path] = true
			}
		}
	}
	for _, file := range c.Skipped {
		if !inApplication[file.Path] {
			file.Path = report.Printable(file.Path)
			files = append(files, file)
		}
	}
	return files
}
