package table

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/vocab"
)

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
