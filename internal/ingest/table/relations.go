package table

import (
	"math"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/vocab"
)

// with returns the columns in one of the roles.
func (g *region) with(roles filing.Roles) []*column {
	var found []*column
	for _, c := range g.columns {
		if roles.Has(c.Role) && (c.Role != filing.NoRole || c.figures > 0 && c.cellUnit == filing.NoUnit) {
			found = append(found, c)
		}
	}
	return found
}

func (g *region) in(roles ...filing.Role) []*column { return g.with(filing.RolesOf(roles...)) }

// firstIn returns the first column in a role, or nil.
func (g *region) firstIn(role filing.Role) *column {
	if i := slices.IndexFunc(g.columns, func(c *column) bool { return c.Role == role }); i >= 0 {
		return g.columns[i]
	}
	return nil
}

// follows reports whether most of a column's values are what predict says, to
// their printed digits and a relative slack. A lab's slip in one row must not hide a relation.
func (c *column) follows(slack float64, predict func(i int) float64) bool {
	tried, held := 0, 0
	for i, value := range c.values {
		if want := predict(i); !math.IsNaN(value) && !math.IsNaN(want) {
			tried++
			if math.Abs(value-want) <= c.halves[i]*1.001+slack*math.Abs(want) {
				held++
			}
		}
	}
	return 2*held > tried
}

// followsDecibels is follows for a sum of decibels, where a whole number is exact.
func (c *column) followsDecibels(predict func(i int) float64) bool {
	tried, held := 0, 0
	for i, value := range c.values {
		if want := predict(i); !math.IsNaN(value) && !math.IsNaN(want) {
			tried++
			if math.Abs(value-want) <= 0.055 {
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
	g.relateFrequencies()
	g.relateLimits()
	g.relatePowerUnits()
	g.relateTolerance()
	g.relateStages()
	g.relateGain()
	g.relateSafeDistance()
	g.relateOutcome()
	g.relateLimits()
	g.chooseAverage()
	g.assumeUnits()
}

// relateFrequencies tells a band's ends from a channel, and a result that only looks like GHz from either.
func (g *region) relateFrequencies() {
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
		case !c.all(isNumericLimit) || c.Role == filing.Limit:
		case c.Role == filing.Result && !c.says(vocab.Result),
			hasResult(c) && (c.Role != filing.NoRole || g.firstIn(filing.Limit) == nil) && (c.Role != filing.Result || c.says(vocab.Limit)):
			c.settle(filing.Meaning{Role: filing.Limit}, byValues)
		}
	}
}

// relatePowerUnits finds dBm and mW columns that convert into each other.
func (g *region) relatePowerUnits() {
	for _, c := range g.with(filing.Powers) {
		if len(c.units) > 1 && c.units[0] != c.headingUnit() && c.units[0].Dimension() == filing.OfPower {
			if c.mostly(c.pairs) {
				c.setUnit(c.units[0], byHeading)
			} else if c.forms[quantity.Single] > 0 && len(c.parts) == 1 {
				c.setUnit(filing.NoUnit, byHeading)
			}
		}
		if c.Unit == filing.NoUnit && c.Basis == filing.Field {
			c.setUnit(filing.DBuVPerM, byHeading)
		} else if c.Unit == filing.NoUnit && !c.all(func(v float64) bool { return v > 0 }) {
			c.setUnit(filing.DBm, byValues)
		}
	}
	open := g.with(filing.Powers | 1<<filing.NoRole)
	for _, log := range open {
		for _, linear := range open {
			if log == linear || log.Unit != filing.DBm && log.Unit != filing.NoUnit || linear.Unit != filing.MW && linear.Unit != filing.NoUnit ||
				log.Role != filing.NoRole && linear.Role != filing.NoRole && log.Unit != filing.NoUnit && linear.Unit != filing.NoUnit ||
				linear.all(func(v float64) bool { return v == math.Round(v) }) && linear.Role == filing.NoRole ||
				!linear.follows(0.003, func(i int) float64 { return exposure.DB(log.tops[i]).Ratio() }) {
				continue
			}
			if log.Role == filing.NoRole {
				log.settle(filing.Meaning{Role: max(linear.Role, filing.Measured), Basis: linear.Basis}, byArithmetic)
			}
			if linear.Role == filing.NoRole {
				linear.settle(filing.Meaning{Role: log.topRole(), Basis: log.Basis}, byArithmetic)
			}
			if log.Unit == filing.NoUnit {
				log.setUnit(filing.DBm, byArithmetic)
			}
			if linear.Unit == filing.NoUnit {
				linear.setUnit(filing.MW, byArithmetic)
			}
		}
	}
}

// topRole is the stage that a column's tops are.
func (c *column) topRole() filing.Role {
	if c.Role == filing.Nominal && c.forms[quantity.Spread] > 0 {
		return filing.TuneUpMax
	}
	return c.Role
}

// decibelColumns are the conducted powers in dBm, and the figures that may yet be.
func (g *region) decibelColumns() []*column {
	return slices.DeleteFunc(g.with(filing.Powers|1<<filing.NoRole), func(c *column) bool {
		return c.Unit != filing.DBm && c.Unit != filing.NoUnit
	})
}

// relateTolerance finds a tolerance without its ±, and the powers before and after it.
func (g *region) relateTolerance() {
	const widest = 4
	for _, t := range g.in(filing.TuneUpMax, filing.Tolerance, filing.NoRole) {
		small := t.all(func(v float64) bool { return v >= 0 && v <= widest }) && t.forms[quantity.Single] > 0
		if t.Role != filing.Tolerance && (!small || t.says(vocab.Max) || t.Unit != filing.DBm && t.Unit != filing.NoUnit) {
			continue
		}
		base, top := g.sumWith(t)
		switch {
		case top != nil:
			if base.Role != filing.Measured || len(g.in(filing.Measured)) > 1 && g.firstIn(filing.Measured) != base && base.reason != byHeading {
				base.settle(filing.Meaning{Role: filing.Nominal, Basis: base.Basis, Unit: filing.DBm}, byArithmetic)
			}
			base.setUnit(filing.DBm, base.reason)
			if top.Unit == filing.NoUnit {
				top.setUnit(filing.DBm, byArithmetic)
			}
			top.recast(filing.TuneUpMax, byArithmetic)
		case t.Role == filing.Tolerance:
			g.nominalBefore(t)
		case !t.says(vocab.Tolerance) || t.says(vocab.Power) || t.says(vocab.TuneUp) && g.firstIn(filing.Nominal) == nil:
			continue
		}
		t.settle(filing.Meaning{Role: filing.Tolerance, Unit: filing.DB}, byArithmetic)
	}
}

// sumWith finds the powers for which base + tolerance = top, the base standing first.
func (g *region) sumWith(tolerance *column) (base, top *column) {
	tops := g.with(filing.Powers | 1<<filing.NoRole)
	for _, base := range slices.Backward(g.decibelColumns()) {
		for _, top := range tops {
			if base == tolerance || top == tolerance || base == top || base.Basis != top.Basis || top.Role == filing.Nominal && !top.says(vocab.Max) ||
				tolerance.Role != filing.Tolerance && base.lane > tolerance.lane {
				continue
			}
			as := *top
			if as.Unit == filing.NoUnit {
				as.Unit = filing.DBm
			}
			if as.isPower(func(i int) float64 { return exposure.DB(base.values[i] + tolerance.values[i]).Ratio() }) {
				return base, top
			}
		}
	}
	return nil, nil
}

// nominalBefore takes "Tune-up power | ±1" as a nominal power and its tolerance.
func (g *region) nominalBefore(tolerance *column) {
	i := slices.Index(g.columns, tolerance)
	if i == 0 || g.firstIn(filing.Nominal) != nil {
		return
	}
	if before := g.columns[i-1]; before.Role == filing.TuneUpMax && !before.says(vocab.Max|vocab.Including) && before.decibelsUnlessStated() == filing.DBm {
		before.settle(filing.Meaning{Role: filing.Nominal, Basis: before.Basis, Unit: filing.DBm}, byValues)
	}
}

// relateStages finds the "Max Power" that is the tune-up maximum, or the EIRP, in all but name.
func (g *region) relateStages() {
	gain := g.firstIn(filing.Gain)
	for _, c := range g.in(filing.Measured, filing.NoRole, filing.Used) {
		if c.Basis != filing.Conducted || c.says(vocab.Measured|vocab.Rounded) {
			continue
		}
		// A bare "Max" after the nominal power is its maximum, even where the sum is wrong.
		if nominal := g.firstIn(filing.Nominal); nominal != nil && nominal.lane < c.lane && c.says(vocab.Max) && !c.says(vocab.PowerWords) {
			c.recast(filing.TuneUpMax, byHeading)
			continue
		}
		as := *c
		as.Unit = c.decibelsUnlessStated()
		for _, source := range slices.Backward(g.with(filing.Powers)) {
			if source == c || source.lane > c.lane || source.Unit == filing.NoUnit {
				continue
			}
			meaning := filing.Meaning{Role: source.topRole(), Basis: source.Basis, Unit: as.Unit}
			converts := as.isPower(source.linear) && (source.Unit != as.Unit || source.Role == filing.Nominal && meaning.Role != source.Role)
			if !converts && gain != nil && gain.Unit == filing.DBi && !gain.all(func(v float64) bool { return v == 0 }) && !c.says(vocab.Conducted) {
				meaning.Basis = filing.EIRP
				converts = source.Basis == filing.Conducted && as.isPower(func(i int) float64 { return source.linear(i) * gain.linear(i) })
			}
			if converts {
				if meaning != c.Meaning {
					c.settle(meaning, byArithmetic)
				}
				break
			}
		}
	}
}

// relateGain finds the gain as a factor, which labs leave unheaded or even give in mW.
func (g *region) relateGain() {
	gain := g.firstIn(filing.Gain)
	for _, c := range g.with(filing.Powers | 1<<filing.NoRole) {
		if gain != nil && gain.Unit == filing.DBi && (c.Role == filing.NoRole || c.says(vocab.Gain)) && c.follows(0.003, gain.linear) {
			c.settle(filing.Meaning{Role: filing.Gain}, byArithmetic)
		}
	}
}

// chooseAverage drops a peak power beside an average one, which is what the rules ask for, unless the lab went on from the peak.
func (g *region) chooseAverage() {
	measured := g.in(filing.Measured)
	if !slices.ContainsFunc(measured, func(c *column) bool { return c.says(vocab.Average) && !c.says(vocab.Peak) }) {
		return
	}
	for _, peak := range measured {
		converted := slices.ContainsFunc(g.with(filing.Powers), func(c *column) bool { return !c.says(vocab.Peak) && c.isPower(peak.linear) })
		if peak.says(vocab.Peak) && !peak.says(vocab.Average) && !converted && !g.yieldsOutcome(peak) {
			peak.settle(filing.Meaning{Role: filing.Ignored}, byArithmetic)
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
