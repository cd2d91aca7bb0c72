package table

import (
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/vocab"
)

// part is the columns that make one entry of each record. Most tables have
// one; a column for each modulation, or two tables side by side, make several.
type part struct {
	columns []int // indexes into region.columns
	// label, scope and facts are what the part's headings say of all its entries.
	label string
	scope filing.Scope
	facts []filing.Fact
	hint  filing.Procedure
}

// qualifier is what sets a column apart from others in its role.
type qualifier struct {
	scope    filing.Scope
	position int
	stated   float64
	repeat   int
}

func (r *Reader) partsOf(g *region) []part {
	qualifiers := g.qualifiers()
	deciding := filing.Outcomes &^ filing.RolesOf(filing.Threshold, filing.SafeDistance)
	if len(g.with(filing.Outcomes)) == 0 {
		deciding = filing.Powers
	}
	var kinds []qualifier
	for i, c := range g.columns {
		if deciding.Has(c.Role) && !slices.Contains(kinds, qualifiers[i]) && (qualifiers[i] != qualifier{}) {
			kinds = append(kinds, qualifiers[i])
		}
	}
	if len(kinds) < 2 {
		kinds = []qualifier{{}}
	}
	parts := make([]part, len(kinds))
	for k, kind := range kinds {
		for i, c := range g.columns {
			own := qualifiers[i] == kind && len(kinds) > 1
			if !own && len(kinds) > 1 && slices.Contains(kinds, qualifiers[i]) || c.Role == filing.NoRole || c.Role == filing.Ignored {
				continue
			}
			parts[k].take(r, g, i, own)
		}
	}
	return parts
}

func (g *region) qualifiers() []qualifier {
	qualifiers := make([]qualifier, len(g.columns))
	leading := g.columns[0].heading()
	sideBySide := leading != "" && len(g.in(filing.Frequency)) > 1 &&
		slices.ContainsFunc(g.columns[1:], func(c *column) bool { return c.heading() == leading })
	repeat := 0
	for i, c := range g.columns {
		if sideBySide && c.heading() == leading {
			repeat++
		}
		qualifiers[i] = qualifier{scope: c.sense.Scope, repeat: repeat}
		if !c.says(vocab.Max|vocab.TuneUp|vocab.Tolerance) || c.says(vocab.Low|vocab.Middle|vocab.Channel) {
			qualifiers[i].position = c.sense.Concepts.Position()
		}
		if len(c.stated) > 0 {
			qualifiers[i].stated = c.stated[0].Value
		}
	}
	return qualifiers
}

func (p *part) take(r *Reader, g *region, i int, own bool) {
	c := g.columns[i]
	p.columns = append(p.columns, i)
	p.hint |= c.sense.Cites
	place := g.place(0, c)
	if own {
		p.scope = p.scope.With(c.sense.Scope)
		if c.sense.Scope != (filing.Scope{}) {
			p.label = strings.TrimSpace(c.parts[len(c.parts)-1])
		}
		if position := c.sense.Concepts.Position(); position != 0 {
			p.facts = append(p.facts, vocab.Claim(filing.Position, position, place))
		}
	}
	if filing.RolesOf(filing.Result, filing.Limit, filing.Threshold, filing.DensityLimit).Has(c.Role) && len(g.in(c.Role)) == 1 {
		p.facts = append(p.facts, c.sense.Concepts.Conditions(place)...)
	}
	for _, amount := range c.stated {
		role := filing.Frequency
		switch {
		case amount.Unit == filing.Metre && c.Basis == filing.Field:
			role = filing.TestRange
		case amount.Unit.Dimension() == filing.OfLength:
			role = filing.Distance
		case !own:
			continue
		}
		amount.Place = place
		if g.firstIn(role) == nil && !slices.ContainsFunc(p.facts, func(f filing.Fact) bool { return f.Role == role }) {
			p.facts = append(p.facts, r.figures.Fact(amount, filing.Meaning{Role: role}))
		}
	}
}
