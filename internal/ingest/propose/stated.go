package propose

import (
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// statements are the ways in which a column can say what it is. The heaviest that holds names it.
var statements = []struct {
	clue Clue
	// role is NoRole for one that keeps the heading's.
	role  filing.Role
	holds func(t *Table, c *Column) bool
}{
	{ComparedCells, filing.Result, func(_ *Table, c *Column) bool { return c.Mostly(c.compared) && c.Named.Unit == filing.NoUnit }},
	{VerdictCells, filing.Verdict, func(_ *Table, c *Column) bool { return c.Mostly(c.verdicts) }},
	{ChannelCells, filing.Channel, func(_ *Table, c *Column) bool {
		return c.Mostly(c.positions) || c.Mostly(c.channels) && filing.RolesOf(filing.NoRole, filing.Ignored, filing.Label).Has(c.Named.Role)
	}},
	{TextCells, filing.Label, (*Table).holdsText},
	{ToleranceCells, filing.Tolerance, func(_ *Table, c *Column) bool { return c.Mostly(c.forms[quantity.Tolerance]) && c.mayBePower() }},
	{SpreadCells, filing.Nominal, func(_ *Table, c *Column) bool { return c.Mostly(c.forms[quantity.Spread]) && c.mayBePower() }},
	{RangeCells, filing.TuneUpMax, func(_ *Table, c *Column) bool {
		return c.Mostly(c.forms[quantity.Range]) && c.mayBePower() && c.Named.Role != filing.NoRole
	}},
	{BandRangeCells, filing.Frequency, (*Table).holdsBands},
	{BandNameCells, filing.Label, (*Table).holdsBandNames},
	{DensityPairs, filing.Density, func(t *Table, c *Column) bool {
		return c.Named.Role == filing.DensityLimit && c.Mostly(c.pairs) && t.first(filing.Density) == nil
	}},
	{LimitCells, filing.DensityLimit, (*Table).holdsDensityLimit},
	{BandEnds, filing.BandLow, func(t *Table, c *Column) bool { return t.isOneFrequencyOfSeveral(c) && c.Any(vocab.Low, vocab.Min) }},
	{BandEnds, filing.BandHigh, func(t *Table, c *Column) bool { return t.isOneFrequencyOfSeveral(c) && c.Any(vocab.High, vocab.Max) }},
	{Caption, filing.NoRole, (*Table).isNamedByCaption},
}

// nameColumns settles what each column states, and proposes it.
func (t *Table) nameColumns() {
	for _, c := range t.Columns {
		if !c.byUser {
			c.Named = c.headedMeaning()
		}
	}
	named := make([]*Proposal, len(t.Columns))
	for i, c := range t.Columns {
		named[i] = t.statedBy(c)
	}
	for i, c := range t.Columns {
		c.Named = named[i].Claims[0].Meaning
		if c.possible = c.possibleRoles(); c.Named.Role != filing.NoRole && named[i].Weight > 0 {
			t.Proposals = append(t.Proposals, named[i])
		}
	}
}

func (t *Table) statedBy(c *Column) *Proposal {
	clue, meaning := Heading, c.Named
	if c.byUser {
		clue = UserColumn
	}
	for _, s := range statements {
		if s.clue.Weight() > clue.Weight() && c.Filled > 0 && s.holds(t, c) {
			if clue, meaning = s.clue, c.restated(s.role); s.clue == Caption {
				meaning = t.caption.Named
			}
		}
	}
	return &Proposal{Clue: clue, Weight: clue.Weight(), Claims: []Claim{c.means(meaning)}}
}

// headedMeaning is what the heading says, with the unit that the cells give, unless the cells cannot be that.
func (c *Column) headedMeaning() filing.Meaning {
	meaning := c.Named
	// Among results, "> 50 mm" stands for one that step a) does not give.
	allInUnit := c.withUnit == c.Figures || c.Mostly(c.withUnit) && c.cellUnit.Dimension() != filing.OfLength
	if meaning.Unit == filing.NoUnit && c.cellUnit != filing.NoUnit && (meaning.Role != filing.Result || allInUnit) {
		meaning = c.classify(c.cellUnit)
	}
	twoUnits := len(c.Units) > 1 && c.Units[0] != c.HeadingUnit() && c.Units[0].Dimension() == meaning.Unit.Dimension()
	// A mode, a channel or a frequency may head a column of powers.
	headsMatrix := meaning.Role == filing.Label && !c.Any(vocab.Mode) || meaning.Role == filing.Channel && c.Meets(vocab.Positions) ||
		(meaning.Role == filing.Frequency || meaning.Role == filing.Channel) && len(c.Stated) > 0
	switch {
	case c.Mostly(c.Figures) && (headsMatrix || meaning.Role == filing.Verdict):
		return filing.Meaning{}
	case twoUnits && c.Mostly(c.pairs) && meaning.Role != filing.Gain:
		meaning.Unit = c.Units[0]
	case twoUnits && filing.Powers.Has(meaning.Role) && c.forms[quantity.Single] > 0 && len(c.Lines) == 1:
		meaning.Unit = filing.NoUnit
	case meaning.Plane == filing.Field:
		meaning.Unit = filing.DBuVPerM
	}
	return meaning
}

// restated gives the heading's unit and plane to another role.
func (c *Column) restated(role filing.Role) filing.Meaning {
	meaning := filing.Meaning{Role: role}
	if suits(c.Named.Unit, role) {
		meaning.Unit = c.Named.Unit
	}
	switch {
	case role == filing.Tolerance:
		meaning.Unit = filing.DB
	case filing.Powers.Has(role):
		if meaning.Plane = c.Named.Plane; meaning.Unit == filing.NoUnit {
			meaning.Unit = filing.DBm
		}
	}
	return meaning
}

func (c *Column) possibleRoles() filing.Roles {
	roles := 1<<c.Named.Role | otherRoles[c.Named.Role] | 1<<filing.Ignored
	switch isPower := filing.Powers.Has(c.Named.Role); {
	case c.Named == filing.Meaning{}:
		return ^filing.Roles(0)
	case isPower && c.Any(vocab.Gain):
		return roles | 1<<filing.Gain // "Antenna gain (mW)"
	case isPower && (c.Any(vocab.Exclusion) || c.Named.Plane == filing.ERP && !c.Any(vocab.Measured, vocab.Max)):
		return roles | 1<<filing.Threshold
	}
	return roles
}

func (c *Column) mayBePower() bool {
	return (filing.Powers | unnamed | 1<<filing.Tolerance | 1<<filing.Label).Has(c.Named.Role)
}

func (t *Table) holdsText(c *Column) bool {
	switch role := c.Named.Role; {
	case c.Figures > 0:
		return false
	case c.Mostly(c.Labels):
		return true
	case role == filing.Frequency:
		return c.Any(vocab.Mode) || len(c.Stated) > 0
	case c.Any(vocab.Letter) && c.Named.Unit == filing.NoUnit:
		return true
	}
	return filing.RolesOf(filing.NoRole, filing.Loss, filing.Total).Has(c.Named.Role)
}

func (t *Table) isOneFrequencyOfSeveral(c *Column) bool {
	return c.Named.Role == filing.Frequency && slices.ContainsFunc(t.named(1<<filing.Frequency), func(other *Column) bool { return other != c && !other.namesBands() })
}

func (c *Column) namesBands() bool {
	return c.cellUnit == filing.GHz && c.Every(func(v float64) bool { return v == exposure.Round(v, 1) })
}

// holdsBands recognises ranges such as 902-928 under a heading with no unit, in a table that has no other frequency.
func (t *Table) holdsBands(c *Column) bool {
	if c.Named.Unit != filing.NoUnit || c.Named.Role != filing.Label && c.Named.Role != filing.NoRole || c.forms[quantity.Range] != c.Filled || t.first(filing.Frequency) != nil {
		return false
	}
	for i, low := range c.values {
		if exposure.Known(low) && !quantity.LooksLikeBand(low, c.tops[i]) {
			return false
		}
	}
	return true
}

// holdsBandNames recognises "2.4 GHz" beside a column that gives the frequency.
func (t *Table) holdsBandNames(c *Column) bool { return c.namesBands() && t.isOneFrequencyOfSeveral(c) }

// isNamedByCaption reports whether the line above a matrix says what the column of one mode, channel or distance holds.
func (t *Table) isNamedByCaption(c *Column) bool {
	caption := t.caption
	switch {
	case c.Named.Role != filing.NoRole || !c.Mostly(c.Figures) || c.Every(quantity.LooksLikeFrequency) && len(c.Stated) == 0:
		return false
	case filing.Powers.Has(caption.Named.Role):
		return c.Scope != filing.Scope{} || len(c.Stated) > 0 || c.Meets(vocab.Positions.With(vocab.Channel))
	}
	// A mere "Results", or the rule recited, may as well stand over powers.
	worksOut := caption.Named.Role == filing.Result && strings.ContainsAny(caption.Heading(), "/√") && !strings.ContainsAny(caption.Heading(), "≤<")
	return len(c.Stated) > 0 && (worksOut || caption.Named.Role == filing.Density && caption.Named.Unit != filing.NoUnit)
}
