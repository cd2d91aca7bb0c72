package table

import (
	"math"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/vocab"
)

// follows reports whether most of a column's values are what predict says, to
// their printed digits and a relative slack. A lab's slip in one row must not hide a relation.
func (c *column) follows(slack float64, predict func(i int) float64) bool {
	return c.mostlyWithin(predict, func(i int, want float64) float64 { return c.halves[i]*1.001 + slack*math.Abs(want) })
}

// followsDecibels is follows for a sum of decibels, where a whole number is exact.
func (c *column) followsDecibels(predict func(i int) float64) bool {
	return c.mostlyWithin(predict, func(int, float64) float64 { return 0.055 })
}

func (c *column) mostlyWithin(predict func(i int) float64, allowance func(i int, want float64) float64) bool {
	tried, held := 0, 0
	for i, value := range c.values {
		if want := predict(i); !math.IsNaN(value) && !math.IsNaN(want) {
			if tried++; math.Abs(value-want) <= allowance(i, want) {
				held++
			}
		}
	}
	return 2*held > tried
}

// linear is the i-th value, at the top of its tolerance, in MHz, mW or mm.
func (c *column) linear(i int) float64 {
	fact := filing.Fact{Value: c.tops[i], Meaning: c.Meaning}
	if c.Role == filing.Frequency {
		fact.Unit = quantity.FrequencyUnit(fact.Value, fact.Unit)
	}
	return fact.Linear()
}

// isPower reports whether the column holds the power that milliwatts gives.
func (c *column) isPower(milliwatts func(i int) float64) bool {
	if c.Unit.Logarithmic() {
		return c.followsDecibels(func(i int) float64 { return float64(exposure.Decibels(milliwatts(i))) })
	}
	return c.follows(0.003, func(i int) float64 { return milliwatts(i) / c.Unit.Scale() })
}

// relate settles by arithmetic what words and values left open or got wrong.
func (g *region) relate() {
	g.relatePairs()
	g.relateFrequencies()
	g.relateLimits()
	g.relateAllowedPower()
	g.relatePowerUnits()
	g.relateTolerance()
	g.setAsideAllowedGains()
	g.relateStages()
	g.relateGain()
	g.relateChains()
	g.relateSafeDistance()
	g.relateOutcome()
	g.relateLimits()
	g.relateChannelColumns()
	g.chooseAverage()
	g.assumeUnits()
}

// relatePairs reads the columns with two figures a cell: one quantity in two units, or a density and its limit.
func (g *region) relatePairs() {
	for _, c := range g.columns {
		twoUnits := len(c.units) > 1 && c.units[0] != c.headingUnit() && c.units[0].Dimension() == c.Unit.Dimension()
		switch {
		case twoUnits && c.mostly(c.pairs) && c.Role != filing.Gain:
			c.setUnit(c.units[0], byHeading)
		case twoUnits && filing.Powers.Has(c.Role) && c.forms[quantity.Single] > 0 && len(c.parts) == 1:
			c.setUnit(filing.NoUnit, byHeading)
		case c.Role == filing.DensityLimit && c.mostly(c.pairs) && g.firstIn(filing.Density) == nil:
			c.recast(filing.Density, byValues)
		}
	}
}

// relateFrequencies tells a band's ends from a channel, and a result that only looks like GHz from either.
func (g *region) relateFrequencies() {
	for _, c := range g.in(filing.Frequency) {
		namesBand := c.cellUnit == filing.GHz && c.all(func(v float64) bool { return v == exposure.Round(v, 1) })
		if namesBand && len(g.in(filing.Frequency)) > 1 {
			c.settle(filing.Meaning{Role: filing.Label}, byValues)
		}
	}
	columns := g.in(filing.Frequency)
	for i, c := range columns {
		switch {
		case len(columns) > 1 && c.says(vocab.Low|vocab.Min) && c.reason == byHeading:
			c.recast(filing.BandLow, byHeading)
		case len(columns) > 1 && c.says(vocab.High|vocab.Max) && c.reason == byHeading:
			c.recast(filing.BandHigh, byHeading)
		case c.reason == byValues && c.all(func(v float64) bool { return v < 800 }) &&
			(i > 0 || slices.ContainsFunc(columns, func(other *column) bool { return other.reason != byValues })):
			if c.settle(filing.Meaning{}, byValues); c.cellUnit != filing.NoUnit {
				c.recast(filing.Label, byValues) // a band's name
			}
		}
	}
}

// relateLimits finds the column that is 3.0 or 7.5 throughout, and the "threshold" that is not.
func (g *region) relateLimits() {
	hasResult := func(besides *column) bool {
		return slices.ContainsFunc(g.in(filing.Result), func(c *column) bool { return c != besides })
	}
	density := g.firstIn(filing.Density)
	for _, c := range g.in(filing.NoRole, filing.Result, filing.Limit, filing.Threshold, filing.SARLimit, filing.SAR, filing.DensityLimit) {
		switch {
		case density != nil && c.Role == filing.Limit:
			c.settle(filing.Meaning{Role: filing.DensityLimit, Unit: density.Unit}, byArithmetic)
		case !c.all(exposure.IsNumericLimit) || c.Role == filing.Limit:
		case c.Role == filing.Result && !c.says(vocab.Result),
			hasResult(c) && (c.Role != filing.NoRole || g.firstIn(filing.Limit) == nil) && (c.Role != filing.Result || c.says(vocab.Limit)):
			c.settle(filing.Meaning{Role: filing.Limit}, byValues)
		}
	}
}

// assumeUnits gives the usual unit to what has none yet.
func (g *region) assumeUnits() {
	farField := len(g.in(filing.Density, filing.SafeDistance)) > 0 || g.firstIn(filing.Result) == nil && g.firstIn(filing.Gain) != nil
	for _, c := range g.columns {
		if c.Unit != filing.NoUnit {
			continue
		}
		switch {
		case c.Role == filing.Distance && (farField && c.all(func(v float64) bool { return v != 5 }) || c.all(func(v float64) bool { return v == 0.5 })):
			c.setUnit(filing.CM, c.reason)
		case c.Role == filing.Distance:
			c.setUnit(filing.MM, c.reason)
		case c.Role == filing.SafeDistance:
			c.setUnit(filing.CM, c.reason)
		case c.Role == filing.Density || c.Role == filing.DensityLimit:
			c.setUnit(filing.MWPerCM2, c.reason)
		case c.Role == filing.Threshold:
			c.setUnit(filing.MW, c.reason)
		case c.Role == filing.Loss:
			c.setUnit(filing.DB, c.reason)
		case c.Role == filing.Gain && c.reason == byHeading && !c.says(vocab.Numeric) &&
			!slices.ContainsFunc(g.in(filing.Gain), func(other *column) bool { return other.Unit == filing.DBi }):
			c.setUnit(filing.DBi, c.reason)
		}
	}
}
