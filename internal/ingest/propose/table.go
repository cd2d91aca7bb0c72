package propose

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/table/layout"
)

// Table is a table's columns and all that is proposed for them.
type Table struct {
	Columns   []*Column
	Proposals []*Proposal

	caption *Column
	// context has the distances and gains that the text above states.
	context []filing.Fact
}

// proposers are those that relate columns. Those that read one column alone are in stated.go.
var proposers = []func(*Table){
	(*Table).frequencyValues,
	(*Table).conversions,
	(*Table).powerUnits,
	(*Table).toleranceSums,
	(*Table).bareTolerances,
	(*Table).stagesByPlace,
	(*Table).tuneUpsByName,
	(*Table).restatedMaximum,
	(*Table).measuredByPlace,
	(*Table).peaksAndAverages,
	(*Table).gainSums,
	(*Table).numericGains,
	(*Table).allowedGains,
	(*Table).chains,
	(*Table).totalStages,
	(*Table).formulas,
	(*Table).thresholdFormulas,
	(*Table).safeDistances,
	(*Table).numericLimits,
	(*Table).densityLimits,
	(*Table).ratios,
	(*Table).powerComparisons,
	(*Table).sumResults,
	(*Table).outputLimits,
	(*Table).besideLimits,
}

// ForTable proposes meanings for a table's columns.
func ForTable(shape *layout.Table, figures *quantity.Reader, overrides Overrides, context []filing.Fact) *Table {
	t := &Table{caption: Headed(shape.Caption), context: context}
	for i := range shape.Columns {
		c := Headed(shape.Columns[i].Heading...)
		c.Index = i
		overrides.apply(c)
		t.Columns = append(t.Columns, c)
	}
	cells := make([]layout.Cell, len(t.Columns))
	for record := range min(shape.Len(), layout.Sampled) {
		shape.Record(record, cells)
		for i, c := range t.Columns {
			c.add(figures.Cell(cells[i].Text), cells[i].Text, c.HeadingUnit(), figures.Notation)
		}
	}
	for _, c := range t.Columns {
		c.settleHeading()
	}
	return t.propose()
}

// UnitOf reads a unit as a heading would give it.
func UnitOf(text string) filing.Unit { return Headed(text).HeadingUnit() }

// Headless proposes anew as if the table had no headings, for one whose headings may be out of place.
func (t *Table) Headless() *Table {
	bare := &Table{caption: Headed(), context: t.context}
	for _, c := range t.Columns {
		bare.Columns = append(bare.Columns, &Column{Index: c.Index, Sample: c.Sample})
	}
	return bare.propose()
}

func (t *Table) propose() *Table {
	t.nameTestRanges()
	t.nameColumns()
	// Among the rule's own figures any arithmetic is chance.
	if len(t.named(filing.Powers)) == 0 && t.ListsLimits() {
		return t
	}
	for _, proposer := range proposers {
		proposer(t)
	}
	t.Proposals = slices.DeleteFunc(t.Proposals, func(p *Proposal) bool { return p.Weight == 0 })
	return t
}

// named returns the columns of figures that state one of the roles. NoRole stands for those that state nothing.
func (t *Table) named(roles filing.Roles) []*Column {
	var found []*Column
	for _, c := range t.Columns {
		if roles.Has(c.Named.Role) && c.Figures > 0 && (c.Named.Role != filing.NoRole || c.Named.Unit == filing.NoUnit && !c.IsSerial()) {
			found = append(found, c)
		}
	}
	return found
}

// unnamed is the role set of the columns that state nothing.
const unnamed filing.Roles = 1 << filing.NoRole

// first returns the first column of figures that states a role, or nil.
func (t *Table) first(role filing.Role) *Column {
	if i := slices.IndexFunc(t.Columns, func(c *Column) bool { return c.Named.Role == role && c.Figures > 0 }); i >= 0 {
		return t.Columns[i]
	}
	return nil
}

// ListsLimits recognises 1.1310 Table 1 and its kin by their averaging times, or by frequency ranges wider than any band.
func (t *Table) ListsLimits() bool {
	return slices.ContainsFunc(t.Columns, func(c *Column) bool {
		return c.forms[quantity.Range] > 0 && c.Named.Role != filing.Distance && c.values[0] > 0 && c.tops[0] >= 2*c.values[0] &&
			(c.Index == 0 || c.Named.Role == filing.Frequency || c.tops[0] >= 30) || c.namesAveragingTime()
	})
}
