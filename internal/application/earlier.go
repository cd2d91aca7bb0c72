package application

import (
	"slices"

	"sarcheck/internal/filing"
)

// Earlier remembers, by FCC ID, the papers of a long batch that were judged before the rest were read.
type Earlier map[string]counterparts

// counterparts are the paths of an evaluation and of a paper to compare one with. Either may be empty.
type counterparts struct{ evaluation, support string }

// Add notes a paper that has been judged.
func (e Earlier) Add(p *Paper) {
	key := idKey(p.FCCID)
	known := e[key]
	switch {
	case key == "":
		return
	case p.evaluates():
		known.evaluation = p.Path
	case p.supports():
		known.support = p.Path
	}
	e[key] = known
}

// lackedBy is the path of an earlier paper that the application should have been compared with, or empty.
func (e Earlier) lackedBy(a *Application) string {
	evaluates, supports := slices.ContainsFunc(a.Papers, (*Paper).evaluates), slices.ContainsFunc(a.Papers, (*Paper).supports)
	switch known := e[idKey(a.FCCID)]; {
	case supports && !evaluates:
		return known.evaluation
	case evaluates && !supports:
		return known.support
	}
	return ""
}

func (p *Paper) evaluates() bool { return p.Result != nil || p.Kind == filing.ExposureReport }
