package propose

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// mayBeTolerance reports whether a column is one, or has a tolerance's small figures without their ±.
func (c *Column) mayBeTolerance() bool {
	const widest = 4
	return c.Named.Role == filing.Tolerance || c.forms[quantity.Single] > 0 && !c.Any(vocab.Max) &&
		(c.Named.Unit == filing.DBm || c.Named.Unit == filing.NoUnit) && c.Every(func(v float64) bool { return v >= 0 && v <= widest })
}

func (t *Table) tolerances() []*Column {
	return slices.DeleteFunc(t.named(unnamed|1<<filing.TuneUpMax|1<<filing.Tolerance), func(c *Column) bool { return !c.mayBeTolerance() })
}

// toleranceSums finds the powers for which base + tolerance = top, the base standing first.
func (t *Table) toleranceSums() {
	casts := t.powerCasts()
	for _, tolerance := range t.tolerances() {
		for _, base := range casts {
			if base.unit != filing.DBm || base.forms[quantity.Single] == 0 || base.Column == tolerance || base.Index > tolerance.Index && (tolerance.Named.Role != filing.Tolerance || base.Named.Role == filing.NoRole) {
				continue
			}
			for _, top := range casts {
				if top.Index <= base.Index || top.Column == tolerance || !t.mayTop(top.Column, base.Column) {
					continue
				}
				if share := top.showsPower(func(i int) float64 { return exposure.DB(base.values[i] + tolerance.values[i]).Ratio() }); share > 0 {
					t.offer(ToleranceSum, top.is(filing.TuneUpMax).on(base.Named.Plane).in(top.unit), tolerance.is(filing.Tolerance).in(filing.DB), baseOfSum(base.Column)).
						scaled(share * nearness(base.Column, tolerance))
				}
			}
		}
	}
}

// baseOfSum leaves a measured power what it is, as labs add their tolerance to that too.
func baseOfSum(c *Column) Claim {
	if c.Named.Role == filing.Measured {
		return c.isPower().in(filing.DBm)
	}
	return c.is(filing.Nominal).in(filing.DBm)
}

// mayTop lets a power whose heading names no plane top a radiated one, unless it has a conducted one to come from.
func (t *Table) mayTop(top, base *Column) bool {
	if top.Named.Role == filing.Nominal && !top.Any(vocab.Max) {
		return false
	}
	return top.Named.Plane == base.Named.Plane || !slices.ContainsFunc(t.named(filing.Powers), func(c *Column) bool {
		return c.Named.Plane == filing.Conducted && c.Index < top.Index
	})
}

// bareTolerances finds a tolerance that no sum bears out, and takes "Tune-up power | ±1" as a nominal power and its tolerance.
func (t *Table) bareTolerances() {
	for _, c := range t.tolerances() {
		if c.Named.Role != filing.Tolerance {
			if c.Any(vocab.Tolerance) && !c.Any(vocab.Power) && (!c.Any(vocab.TuneUp) || t.first(filing.Nominal) != nil) {
				t.offer(BareTolerance, c.is(filing.Tolerance).in(filing.DB))
			}
			continue
		}
		if c.Index == 0 || t.first(filing.Nominal) != nil {
			continue
		}
		before := t.Columns[c.Index-1]
		if before.Named.Role != filing.TuneUpMax && before.Named.Role != filing.NoRole || before.Any(vocab.Including) || before.Figures == 0 {
			continue
		}
		// A "maximum target" is the highest mode's target, unless the lab went on from it.
		if !before.Any(vocab.Max) || !before.Any(vocab.TuneUp, vocab.Tolerance) && len(t.named(1<<filing.TuneUpMax)) == 1 && !t.yieldsOutcome(before, nil) {
			t.offer(NominalBeforeTolerance, before.is(filing.Nominal).in(filing.DBm))
		}
	}
}
