package propose

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// Contradicted returns a column whose cells cannot be what its heading says, or nil.
func (t *Table) Contradicted() *Column {
	for _, c := range t.Columns {
		if !c.byUser && c.Filled > 0 && (c.contradictsHeading() || t.isMeasuredUnderTuneUp(c)) {
			return c
		}
	}
	return nil
}

// contradictsHeading finds a power of 2402 dBm, a frequency of 5±1 or a distance of "BLE".
func (c *Column) contradictsHeading() bool {
	const highestDBm, highestDBi = 100, 70
	const inputs = filing.Frequencies | 1<<filing.Distance | 1<<filing.Gain
	const outputs = filing.Outcomes | 1<<filing.Limit | 1<<filing.DensityLimit
	headed := c.classify(c.HeadingUnit())
	switch role := headed.Role; {
	case c.Figures == 0:
		return c.Radios != 0 && c.verdicts == 0 && (headed.Unit != filing.NoUnit && role != filing.Ignored && role != filing.Frequency || outputs.Has(role))
	case c.Mostly(c.forms[quantity.Spread]):
		return (inputs|outputs).Has(role) && role != filing.Gain || headed.Unit == filing.MW && c.cellUnit == filing.NoUnit && c.Any(vocab.Max)
	case headed.Unit == filing.DBm && c.Every(func(v float64) bool { return v > highestDBm }), headed.Unit == filing.DBi && c.Every(func(v float64) bool { return v > highestDBi }):
		return true
	case role == filing.Distance && headed.Unit != filing.Metre && headed.Unit != filing.Inch:
		return !c.Any(vocab.Min, vocab.Safe, vocab.Result, vocab.Limit) && c.Every(func(v float64) bool { return v > 2000 })
	}
	// Of all powers and limits, none is a channel's frequency.
	return (filing.Powers | outputs).Has(headed.Role) && !(c.Any(vocab.Frequency) && c.cellUnit == filing.MHz) && c.Every(func(v float64) bool {
		return v > 2000 && isWhole(v) && quantity.LooksLikeMHz(v) && v != exposure.Round(v/100, 0)*100
	})
}

// isMeasuredUnderTuneUp finds figures that are headed as a tune-up, and lie within the range of a later column that is not.
func (t *Table) isMeasuredUnderTuneUp(c *Column) bool {
	return filing.TuneUps.Has(c.Named.Role) && c.HasFractions() && slices.ContainsFunc(t.Columns[c.Index+1:], func(spread *Column) bool {
		return spread.Mostly(spread.forms[quantity.Spread]) && !spread.Any(vocab.TuneUp, vocab.Nominal, vocab.Tolerance) &&
			c.agreement(0, func(i int) float64 { return spread.values[i] }) == 0 && c.agreement(0, func(i int) float64 { return spread.tops[i] }) == 0
	})
}

// CouldHead reports whether the column's heading would suit figures with a meaning, whatever its own cells hold.
func (c *Column) CouldHead(meaning filing.Meaning) bool {
	headed := c.classify(c.HeadingUnit())
	if filing.Powers.Has(meaning.Role) {
		return filing.Powers.Has(headed.Role) && (headed.Unit == meaning.Unit || headed.Unit == filing.NoUnit)
	}
	// Labs give a result any unit, but "Pth (mW)" heads none.
	anyUnit := meaning.Role == filing.Result && headed.Role != filing.Threshold
	return (1<<headed.Role | otherRoles[headed.Role]).Has(meaning.Role) && (headed.Unit == meaning.Unit || headed.Unit == filing.NoUnit || anyUnit)
}
