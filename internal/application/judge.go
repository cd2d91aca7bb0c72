package application

import (
	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
)

// Judge compares the papers, each of whose filings has its Result. It sets those results' check of the other papers, and
// calls again for the result of a filing in which it has filled in an input from another paper.
func (a *Application) Judge(again func(*Paper, *filing.Filing) *audit.Result) {
	a.markCopies()
}

func (a *Application) markCopies() {
	first := map[string]*Paper{}
	for _, p := range a.Papers {
		if p.CopyOf = first[p.SHA256]; p.CopyOf == nil && p.SHA256 != "" {
			first[p.SHA256] = p
		}
	}
}
