package report

import (
	"slices"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
)

// FindingsIn returns a paper's result with the findings of its application that lie in the paper.
// For a paper that is no filing the result has only those.
func FindingsIn(a *application.Application, p *application.Paper) *audit.Result {
	result := &audit.Result{Path: p.Path, SHA256: p.SHA256, Book: p.Book}
	if p.Result != nil {
		result = new(*p.Result)
		result.Findings = slices.Clip(result.Findings)
	}
	for _, f := range a.Findings {
		if f.Paper == p {
			result.Findings = append(result.Findings, f.Finding)
		}
	}
	return result
}

// membership is a filing's place in an application.
type membership struct {
	application *application.Application
	paper       *application.Paper
}

// memberships are those of the filings that a writer has still to be given.
type memberships map[*audit.Result]membership

func (m memberships) add(a *application.Application) {
	for _, p := range a.Papers {
		if p.Result != nil {
			m[p.Result] = membership{a, p}
		}
	}
}

// take returns the result with its application's findings in it, and its paper, which is nil outside an application.
func (m memberships) take(result *audit.Result) (*audit.Result, *application.Paper) {
	member, ok := m[result]
	if !ok {
		return result, nil
	}
	delete(m, result)
	return FindingsIn(member.application, member.paper), member.paper
}
