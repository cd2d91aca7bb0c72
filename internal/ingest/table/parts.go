package table

import (
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/ingest/propose"
)

// part is the columns that make one entry of each record. Most tables have one;
// a column for each modulation or each edge of the device makes several.
type part struct {
	columns []int // indexes into region.columns
	// label, scope and facts are what the part's headings say of all its entries.
	label string
	scope filing.Scope
	facts []filing.Fact
	hint  filing.Procedure
	// result is the column of the value that the lab worked out, or nil if it only compares.
	result *column
	// foreign is set for ISED's half of a table that serves both countries.
	foreign bool
}

// shared is the owner of a column that belongs to every part.
const shared = -1

func (r *Reader) partsOf(g *region) []part {
	var parts []part
	for _, half := range g.jurisdictions() {
		owners, count := half.ownersByHeading()
		if count < 2 {
			owners, count = half.ownersByRepetition()
		}
		for k := range max(count, 1) {
			p := part{foreign: slices.ContainsFunc(half.columns, (*column).judgesAbroad)}
			for i, c := range half.columns {
				if c.Role != filing.NoRole && c.Role != filing.Ignored && (owners[i] == k || owners[i] == shared) && !half.isStep(i, owners) {
					p.take(r, g, c.Index, owners[i] == k)
				}
			}
			parts = append(parts, p)
		}
	}
	return parts
}

func (c *column) judgesAbroad() bool {
	return c.Foreign() && judging.Has(c.Role) && c.Role != filing.Verdict && c.Figures > 0
}

// jurisdictions parts a table that serves the FCC and ISED into one for each. They share the inputs, and a density that is given once.
func (g *region) jurisdictions() []*region {
	if !slices.ContainsFunc(g.columns, (*column).judgesAbroad) {
		return []*region{g}
	}
	// Of a density that is given in two units, that in W/m² is Canada's.
	if densities := g.in(filing.Density); len(densities) == 2 && densities[0].Unit != densities[1].Unit {
		for _, c := range densities {
			if c.Unit == filing.WPerM2 && !c.Any(vocab.FCC) {
				c.Cites |= filing.RSS102
			}
		}
	}
	domestic, foreign := *g, *g
	domestic.columns = slices.DeleteFunc(slices.Clone(g.columns), func(c *column) bool { return c.Foreign() })
	foreign.columns = slices.DeleteFunc(slices.Clone(g.columns), func(c *column) bool {
		hasOwn := slices.ContainsFunc(g.columns, func(other *column) bool { return other.Foreign() && other.Role == c.Role })
		sharesDensity := c.Role == filing.Density && !slices.ContainsFunc(g.in(filing.Threshold), (*column).judgesAbroad)
		return !c.Foreign() && (hasOwn || judging.Has(c.Role) && !sharesDensity && (c.Role != filing.Verdict || c.Any(vocab.FCC)))
	})
	if !domestic.has(filing.Result, filing.Limit, filing.Threshold, filing.DensityLimit) && (!domestic.has(filing.Density) || len(g.in(filing.Density)) == 1) {
		return []*region{&foreign}
	}
	return []*region{&domestic, &foreign}
}

// isStep reports whether a result is only a step on the way to a later one of the same part, such as the value before rounding.
func (g *region) isStep(i int, owners []int) bool {
	c := g.columns[i]
	for j := i + 1; j < len(g.columns) && (c.Role == filing.Result || c.Role == filing.Density); j++ {
		if later := g.columns[j]; later.Meaning == c.Meaning && owners[j] == owners[i] && g.reading.Yields(later.Index) {
			return true
		}
	}
	return false
}

// qualifier is what a heading says to set its column apart from others in its role.
type qualifier struct {
	scope    filing.Scope
	position int
	stated   float64
	// population is general or occupational.
	population vocab.Concepts
}

func (c *column) qualifier() qualifier {
	q := qualifier{scope: c.Scope, population: c.Among(vocab.Of(vocab.General, vocab.Occupational))}
	if !c.Any(vocab.Max, vocab.TuneUp, vocab.Tolerance) || c.Any(vocab.Low, vocab.Middle, vocab.Channel) {
		q.position = c.Position()
	}
	if len(c.Stated) > 0 {
		q.stated = c.Stated[0].Value
	}
	return q
}

// ownersByHeading makes a part for each mode, channel or distance that heads a result or, where there are none, a power.
func (g *region) ownersByHeading() (owners []int, count int) {
	deciding := filing.RolesOf(filing.Result, filing.Density, filing.SafeDistance)
	if len(g.with(deciding)) == 0 {
		deciding = 1 << filing.Threshold
	}
	if len(g.with(filing.Outcomes)) == 0 {
		deciding = filing.Powers
	}
	var kinds []qualifier
	for _, c := range g.with(deciding) {
		if q := c.qualifier(); q != (qualifier{}) && !slices.Contains(kinds, q) {
			kinds = append(kinds, q)
		}
	}
	for _, c := range g.columns {
		owners = append(owners, slices.Index(kinds, c.qualifier()))
	}
	return owners, len(kinds)
}

// ownersByRepetition gives the n-th outcome the n-th of each input that is repeated as often.
func (g *region) ownersByRepetition() (owners []int, count int) {
	times, seen := map[filing.Meaning]int{}, map[filing.Meaning]int{}
	for _, c := range g.columns {
		times[c.Meaning]++
	}
	for _, role := range []filing.Role{filing.Threshold, filing.Density, filing.Result} {
		if c := g.firstIn(role); c != nil && times[c.Meaning] > 1 {
			count = times[c.Meaning]
		}
	}
	const inputs = filing.Powers | filing.Frequencies | 1<<filing.Distance | 1<<filing.Gain
	// With the same inputs, a second outcome restates the first.
	if !slices.ContainsFunc(g.with(inputs), func(c *column) bool { return times[c.Meaning] == count }) {
		count = 0
	}
	for _, c := range g.columns {
		if owners = append(owners, shared); times[c.Meaning] == count && c.Role != filing.Label && c.Role != filing.Channel {
			owners[len(owners)-1] = seen[c.Meaning]
			seen[c.Meaning]++
		}
	}
	return owners, count
}

func (p *part) take(r *Reader, g *region, i int, own bool) {
	c := g.columns[i]
	p.columns = append(p.columns, i)
	p.hint |= c.Cites
	if filing.Outcomes.Has(c.Role) && c.Role != filing.Threshold && p.result == nil {
		p.result = c
	}
	place := g.place(0, c)
	if own {
		p.scope = p.scope.With(c.Scope)
		p.nameAfter(c)
		if position := c.qualifier().position; position != 0 {
			p.facts = append(p.facts, vocab.Claim(filing.Position, position, place))
		}
	}
	if filing.RolesOf(filing.Result, filing.Limit, filing.Threshold, filing.DensityLimit, filing.SafeDistance).Has(c.Role) && (own || len(g.in(c.Role)) == 1) {
		p.facts = append(p.facts, c.Conditions(place)...)
	}
	for _, amount := range c.Stated {
		role := filing.Frequency
		switch {
		case amount.Unit == filing.Metre && c.Plane == filing.Field:
			role = filing.TestRange
		case amount.Unit.Dimension() == filing.OfLength:
			role = filing.Distance
		case !own:
			continue
		case amount.Unit == filing.NoUnit && amount.Value <= highestChannel:
			role = filing.Channel
		}
		amount.Place = place
		if g.firstIn(role) == nil && !slices.ContainsFunc(p.facts, func(f filing.Fact) bool { return f.Role == role }) {
			fact := r.figures.Fact(amount, filing.Meaning{Role: role})
			if amount.Unit != filing.NoUnit || role == filing.Channel {
				fact.Evidence = filing.ByLabel
			}
			p.facts = append(p.facts, fact)
		}
	}
}

// nameAfter takes for the part's label a line of its heading that names no figure, such as "GFSK" or "Edge 1".
func (p *part) nameAfter(c *column) {
	for _, line := range c.Lines {
		if said := propose.Headed(line); p.label == "" && said.Named.Role == filing.NoRole && len(said.Units)+len(said.Stated) == 0 {
			p.label = strings.TrimSpace(line)
		}
	}
}
