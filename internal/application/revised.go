package application

import (
	"slices"
	"strings"
)

// SameID reports whether two FCC IDs are one, however they are set. An empty one is the same as none.
func SameID(a, b string) bool { return a != "" && idKey(a) == idKey(b) }

// Revised returns a later version of the application, which has copies of the given papers and is yet to be judged.
func (a *Application) Revised(papers []*Paper) *Application {
	revised := &Application{FCCID: a.FCCID, hasNeighbour: a.hasNeighbour, unplaced: a.unplaced, ties: map[*Paper]tie{}}
	isAttested := slices.ContainsFunc(papers, func(p *Paper) bool { return SameID(p.FCCID, a.FCCID) })
	for _, p := range papers {
		p := &Paper{Path: p.Path, SHA256: p.SHA256, Book: p.Book, Unread: p.Unread, Paper: p.Paper, Result: p.Result, MovedTo: p.MovedTo}
		revised.Papers = append(revised.Papers, p)
		switch {
		case SameID(p.FCCID, a.FCCID), p.MovedTo != nil:
			revised.ties[p] = byID
		case a.HasModule(p.FCCID):
			revised.ties[p] = asModule
		case a.hasTie(p.FCCID, asUncitedModule):
			revised.ties[p] = asUncitedModule
		case p.FCCID != "" && isAttested:
			revised.ties[p] = byMistake
		default:
			revised.ties[p] = byFolder
		}
	}
	slices.SortStableFunc(revised.Papers, func(p, q *Paper) int { return strings.Compare(p.Path, q.Path) })
	return revised
}

// HasModule reports whether an FCC ID is that of a module whose papers the application holds.
func (a *Application) HasModule(fccID string) bool { return a.hasTie(fccID, asModule) }

func (a *Application) hasTie(fccID string, how tie) bool {
	return slices.ContainsFunc(a.Papers, func(p *Paper) bool { return a.ties[p] == how && SameID(p.FCCID, fccID) })
}
