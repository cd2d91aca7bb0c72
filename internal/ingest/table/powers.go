package table

import (
	"math"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/vocab"
)

// relatePowerUnits finds dBm and mW columns that convert into each other.
func (g *region) relatePowerUnits() {
	for _, c := range g.with(filing.Powers) {
		if c.Unit == filing.NoUnit && c.Basis == filing.Field {
			c.setUnit(filing.DBuVPerM, byHeading)
		} else if c.Unit == filing.NoUnit && !c.all(func(v float64) bool { return v > 0 }) {
			c.setUnit(filing.DBm, byValues)
		}
	}
	open := g.with(filing.Powers | 1<<filing.NoRole)
	for _, log := range open {
		for _, linear := range open {
			if log == linear || !linear.mayConvert(log) {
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

// mayConvert reports whether a column is another's dBm in mW, where that would tell something new of either.
func (c *column) mayConvert(log *column) bool {
	unitsFit := (log.Unit == filing.DBm || log.Unit == filing.NoUnit) && (c.Unit == filing.MW || c.Unit == filing.NoUnit)
	settled := log.Role != filing.NoRole && c.Role != filing.NoRole && log.Unit != filing.NoUnit && c.Unit != filing.NoUnit
	// Whole numbers are too coarse to tell a conversion from chance.
	coarse := c.all(isWhole) && (c.Role == filing.NoRole || c.Unit == filing.NoUnit)
	return unitsFit && !settled && !coarse && c.follows(0.003, func(i int) float64 { return exposure.DB(log.tops[i]).Ratio() })
}

// oftenConverts reports whether half of a mW column is a dBm column converted, which is as much as one slip leaves of two rows.
func (c *column) oftenConverts(log *column) bool {
	held := 0
	for i, value := range c.values {
		if math.Abs(value-log.linear(i)) <= c.halves[i]*1.001 {
			held++
		}
	}
	return c.Unit == filing.MW && log.Unit == filing.DBm && 2*held >= len(c.values)
}

// roundsFrom reports whether a column is the dBm column before it to the nearest mW.
func (c *column) roundsFrom(log *column) bool {
	return c.Unit == filing.MW && log.Unit == filing.DBm && log.lane < c.lane && c.all(isWhole) && c.follows(0, func(i int) float64 { return math.Round(log.linear(i)) })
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
			top.settle(filing.Meaning{Role: filing.TuneUpMax, Basis: base.Basis, Unit: top.Unit}, byArithmetic)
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
			if base == tolerance || top == tolerance || base == top || base.Basis != top.Basis && (top.Basis != filing.Conducted || top.says(vocab.Conducted) || g.hasConductedBefore(top)) || top.Role == filing.Nominal && !top.says(vocab.Max) ||
				base.lane > top.lane || base.lane > tolerance.lane && (tolerance.Role != filing.Tolerance || base.Role == filing.NoRole) {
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

// hasConductedBefore tells whether a power whose heading names no basis has a conducted one to come from.
func (g *region) hasConductedBefore(c *column) bool {
	return slices.ContainsFunc(g.with(filing.Powers), func(other *column) bool { return other.Basis == filing.Conducted && other.lane < c.lane })
}

// nominalBefore takes "Tune-up power | ±1" as a nominal power and its tolerance.
func (g *region) nominalBefore(tolerance *column) {
	i := slices.Index(g.columns, tolerance)
	if i == 0 || g.firstIn(filing.Nominal) != nil {
		return
	}
	before := g.columns[i-1]
	if before.Role != filing.TuneUpMax || before.says(vocab.Including) || before.decibelsUnlessStated() != filing.DBm {
		return
	}
	// A "maximum target" is the highest mode's target, unless the lab went on from it.
	if !before.says(vocab.Max) || !before.says(vocab.TuneUp|vocab.Tolerance) && len(g.in(filing.TuneUpMax)) == 1 && !g.yieldsOutcome(before) {
		before.settle(filing.Meaning{Role: filing.Nominal, Basis: before.Basis, Unit: filing.DBm}, byValues)
	}
}

// relateStages finds the "Max Power" that is the tune-up maximum, or the EIRP, in all but name.
func (g *region) relateStages() {
	gain := g.firstIn(filing.Gain)
	for _, c := range g.in(filing.Measured, filing.NoRole, filing.Used) {
		if g.averagesEIRP(c) {
			c.recast(filing.Averaged, byArithmetic)
		}
		if c.Basis != filing.Conducted || c.says(vocab.Measured|vocab.Rounded) {
			continue
		}
		// A bare "Max" after the nominal power is its maximum, even where the sum is wrong.
		if nominal := g.firstIn(filing.Nominal); nominal != nil && nominal.lane < c.lane && c.says(vocab.Max) && !c.says(vocab.PowerWords) {
			c.recast(filing.TuneUpMax, byHeading)
			continue
		}
		if duty := g.firstIn(filing.Duty); duty != nil && duty.lane < c.lane && c.says(vocab.Average) && g.with(filing.Powers)[0].lane < duty.lane {
			c.recast(filing.Averaged, byHeading)
			continue
		}
		if maximum := g.firstIn(filing.TuneUpMax); c.Role == filing.Measured && len(g.with(filing.Powers)) == 2 && maximum != nil && maximum.lane < c.lane && c.oftenConverts(maximum) {
			c.recast(filing.TuneUpMax, byArithmetic)
			continue
		}
		if maximum := g.firstIn(filing.TuneUpMax); c.Role == filing.Measured && c.says(vocab.Max) && len(g.with(filing.Powers)) == 2 && maximum != nil && maximum.roundsFrom(c) {
			c.recast(filing.TuneUpMax, byArithmetic)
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

// averagesEIRP recognises the frame average that follows a maximum EIRP, and that the lab went on from.
func (g *region) averagesEIRP(c *column) bool {
	return c.Basis == filing.EIRP && c.says(vocab.Average) && g.yieldsOutcome(c) && slices.ContainsFunc(g.with(filing.Powers), func(peak *column) bool {
		return peak.Basis == filing.EIRP && peak.lane < c.lane && !peak.says(vocab.Average)
	})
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
