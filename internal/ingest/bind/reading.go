package bind

import (
	"cmp"
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/propose"
)

// Reading is a meaning for each column of a table.
type Reading struct {
	Meanings []filing.Meaning
	// Held are the proposals that it satisfies.
	Held   []*propose.Proposal
	weight float64
}

func (r *Reading) claimsUnit(column int) bool {
	return slices.ContainsFunc(r.Held, func(p *propose.Proposal) bool {
		return slices.ContainsFunc(p.Claims, func(k propose.Claim) bool { return k.Column.Index == column && k.HasUnit })
	})
}

// Clue is the best evidence for a column's meaning. What settled a unit that the column does not state counts before its name.
func (r *Reading) Clue(column int) propose.Clue {
	var named, inferred propose.Clue
	for _, p := range r.Held {
		for _, k := range p.Claims {
			switch stated := p.Clue.Evidence() == filing.ByLabel; {
			case k.Column.Index != column:
			case stated && k.Unit == r.Meanings[column].Unit:
				return p.Clue
			case stated:
				named = p.Clue
			default:
				inferred = cmp.Or(inferred, p.Clue)
			}
		}
	}
	return cmp.Or(inferred, named)
}

// Reproduces reports whether a method's formula gives the figures of some column.
func (r *Reading) Reproduces() bool {
	return slices.ContainsFunc(r.Held, func(p *propose.Proposal) bool { return p.Clue.Reproduces() })
}

// Yields reports whether a method's formula gives the figures of a column.
func (r *Reading) Yields(column int) bool {
	return slices.ContainsFunc(r.Held, func(p *propose.Proposal) bool { return p.Clue.Reproduces() && p.Claims[0].Column.Index == column })
}

// Relates reports whether a column's figures follow from another power's, or another's from them.
func (r *Reading) Relates(column int) bool {
	return slices.ContainsFunc(r.Held, func(p *propose.Proposal) bool {
		return !p.Clue.Reproduces() && p.Clue != propose.NearTuneUp && len(p.Claims)+len(p.Given) > 1 &&
			slices.ContainsFunc(p.Claims, func(k propose.Claim) bool { return k.Column.Index == column })
	})
}

// Arithmetic counts the columns whose figures follow from others.
func (r *Reading) Arithmetic() int {
	var explained []int
	for _, p := range r.Held {
		if at := p.Claims[0].Column.Index; p.Clue.Explains() == propose.Figures && !slices.Contains(explained, at) {
			explained = append(explained, at)
		}
	}
	return len(explained)
}

func (r *Reading) differs(other *Reading) bool { return len(r.Differences(other)) > 0 }

// Differences are the columns to which another reading gives another quantity or unit. The stage of a power is none.
func (r *Reading) Differences(other *Reading) []int {
	var columns []int
	for i, own := range r.Meanings {
		if theirs := other.Meanings[i]; own.Unit != theirs.Unit || own.Role != theirs.Role && !(filing.Powers.Has(own.Role) && filing.Powers.Has(theirs.Role)) {
			columns = append(columns, i)
		}
	}
	return columns
}
