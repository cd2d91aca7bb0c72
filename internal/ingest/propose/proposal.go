// Package propose offers meanings for the columns of a table, each with its evidence. Package
// prose does the same for the figures in the text.
//
// A proposer sees only what the columns say of themselves, and never what another has proposed,
// so their order does not matter. Package solve chooses among the proposals.
package propose

import "sarcheck/internal/filing"

// Proposal is a meaning for one column, or for several that only make sense together.
type Proposal struct {
	Clue   Clue
	Weight float64
	// Claims start with the column that the proposal explains.
	Claims []Claim
	// Given must hold too, for other reasons than this proposal.
	Given []Claim
	// Some other column must have a role in Needs, and none a role in Unless.
	Needs, Unless filing.Roles
}

// Claim is a meaning for a column, which may leave its stage, plane or unit open.
type Claim struct {
	Column *Column
	// Roles are those that satisfy it. Meaning has the one to take if the column has none of them.
	Roles filing.Roles
	filing.Meaning
	HasPlane, HasUnit bool
}

func (c *Column) is(role filing.Role) Claim { return c.among(1<<role, role) }

func (c *Column) among(roles filing.Roles, usual filing.Role) Claim {
	return Claim{Column: c, Roles: roles, Meaning: filing.Meaning{Role: usual}}
}

func (c *Column) isPower() Claim { return c.among(filing.Powers, filing.Measured) }

func (c *Column) means(meaning filing.Meaning) Claim {
	return Claim{Column: c, Roles: 1 << meaning.Role, Meaning: meaning, HasPlane: true, HasUnit: meaning.Unit != filing.NoUnit}
}

func (k Claim) in(unit filing.Unit) Claim {
	k.Unit, k.HasUnit = unit, true
	return k
}

func (k Claim) on(plane filing.Plane) Claim {
	k.Plane, k.HasPlane = plane, true
	return k
}

// Holds reports whether a meaning satisfies the claim.
func (k *Claim) Holds(m filing.Meaning) bool {
	return k.Roles.Has(m.Role) && (!k.HasPlane || m.Plane == k.Plane) && (!k.HasUnit || m.Unit == k.Unit)
}

// Amend changes a meaning as little as will satisfy the claim.
func (k *Claim) Amend(m filing.Meaning) filing.Meaning {
	if named := k.Column.Named; !k.Roles.Has(m.Role) {
		switch {
		case k.Roles.Has(named.Role):
			m = named
		case filing.Powers.Has(m.Role) && filing.Powers.Has(k.Role):
			m.Role = k.Role
		default:
			m = filing.Meaning{Role: k.Role}
			if suits(named.Unit, k.Role) {
				m.Unit = named.Unit
			}
		}
	}
	if k.HasPlane {
		m.Plane = k.Plane
	}
	if k.HasUnit {
		m.Unit = k.Unit
	}
	return m
}

// suits reports whether a figure in a role can have a unit.
func suits(unit filing.Unit, role filing.Role) bool {
	return map[filing.Dimension]filing.Roles{
		filing.OfPower:     filing.Powers | 1<<filing.Threshold,
		filing.OfField:     filing.Powers,
		filing.OfFrequency: filing.Frequencies,
		filing.OfLength:    1<<filing.Distance | 1<<filing.SafeDistance,
		filing.OfDensity:   1<<filing.Density | 1<<filing.DensityLimit,
		filing.OfGain:      1<<filing.Gain | filing.AllowedGains,
	}[unit.Dimension()].Has(role)
}

// otherRoles are what a column may turn out to be, besides what its heading names: labs head a
// result "threshold", and a tune-up maximum "power".
var otherRoles = [filing.RoleCount]filing.Roles{
	filing.Measured:     filing.Powers,
	filing.Used:         filing.Powers | 1<<filing.Result,
	filing.Nominal:      1 << filing.TuneUpMax,
	filing.TuneUpMax:    1<<filing.Nominal | 1<<filing.Tolerance | 1<<filing.Averaged,
	filing.Channel:      1 << filing.Frequency,
	filing.Label:        1 << filing.Frequency,
	filing.Distance:     1 << filing.SafeDistance,
	filing.SafeDistance: 1 << filing.Distance,
	filing.Gain:         1 << filing.AllowedGain,
	filing.Root:         1 << filing.Result,
	filing.Result:       filing.RolesOf(filing.Density, filing.Limit, filing.Used, filing.Ratio, filing.EstimatedSAR, filing.Total),
	filing.Limit:        filing.RolesOf(filing.Result, filing.Density, filing.DensityLimit, filing.Threshold, filing.SARLimit),
	filing.Threshold:    filing.RolesOf(filing.Result, filing.Limit, filing.TuneUpMax),
	filing.Density:      1 << filing.DensityLimit,
	filing.DensityLimit: 1 << filing.Limit,
	filing.Ratio:        1<<filing.Result | 1<<filing.Density,
	filing.EstimatedSAR: 1 << filing.Result,
	filing.SAR:          1<<filing.Result | 1<<filing.Limit,
	filing.SARLimit:     1 << filing.Limit,
}

// contradicts reports whether a claim overrules the column's own label or unit, which no arithmetic may.
func (k *Claim) contradicts() bool {
	c := k.Column
	switch {
	case c.byUser:
		return !k.Roles.Has(c.Named.Role) || k.HasUnit && c.Named.Unit != filing.NoUnit && k.Unit != c.Named.Unit
	case k.Roles&c.possible == 0:
		return true
	case k.HasUnit && k.Unit != c.Named.Unit && suits(c.Named.Unit, k.Role):
		return true
	}
	return k.HasPlane && c.statesPlane() && k.Plane != c.Named.Plane
}

// offer starts a proposal. It is made only if it contradicts nothing that a column states.
func (t *Table) offer(clue Clue, claims ...Claim) *Proposal {
	p := &Proposal{Clue: clue, Weight: clue.Weight(), Claims: claims}
	for i := range claims {
		if claims[i].contradicts() {
			return p
		}
	}
	// A whole number without a heading fits a sum by chance too often, and may as well be the distance.
	if c := claims[0].Column; c.Named.Role == filing.NoRole && filing.Powers.Has(claims[0].Role) && c.Every(isWhole) && !c.HasFractions() {
		p.Weight /= 10
	}
	if len(t.Proposals) < mostProposals {
		t.Proposals = append(t.Proposals, p)
	}
	return p
}

// mostProposals bounds the search in a very wide table.
const mostProposals = 1024

func (p *Proposal) given(claims ...Claim) *Proposal {
	p.Given = claims
	return p
}

func (p *Proposal) needing(roles filing.Roles) *Proposal {
	p.Needs = roles
	return p
}

func (p *Proposal) unless(roles filing.Roles) *Proposal {
	p.Unless = roles
	return p
}

// scaled weakens a proposal that holds in only a share of the rows, or only loosely.
func (p *Proposal) scaled(strength float64) *Proposal {
	p.Weight *= strength
	return p
}
