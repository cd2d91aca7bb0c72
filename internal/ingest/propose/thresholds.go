package propose

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/method"
)

// thresholdFormulas finds the column that holds a method's threshold, by its frequency and distance.
func (t *Table) thresholdFormulas() {
	candidates := slices.DeleteFunc(t.named(unnamed|1<<filing.Limit|1<<filing.Threshold|1<<filing.Measured), func(c *Column) bool {
		return !c.possible.Has(filing.Threshold) || c.Every(exposure.IsNumericLimit) || c.Named.Unit.Logarithmic() || c.Named.Role == filing.NoRole && c.Every(func(v float64) bool { return v < 100 && isWhole(v) })
	})
	for _, m := range method.All() {
		if m.Thresholds == nil || m.Anywhere() || m.Jurisdiction != method.FCC {
			continue
		}
		for _, threshold := range castsIn(candidates, filing.MW) {
			for b := range t.bindings(m, threshold.Column, []cast{t.constant(exposure.Unknown)}) {
				share := threshold.agreement(0.001, func(i int) float64 {
					if in := b.inputs(i); m.Covers(in) {
						return m.Thresholds(in)[0] / threshold.unit.Scale()
					}
					return -1
				})
				if claims := b.claims(threshold.is(filing.Threshold).in(threshold.unit)); share > 0 {
					t.offer(ThresholdFormula, claims...).scaled(share * (0.8 + 0.1*float64(len(claims)-1))).soleIfUnheaded()
				}
			}
		}
	}
}

// powerComparisons reads a table that holds a power against a threshold, under headings that do not say so.
func (t *Table) powerComparisons() {
	powers, limit := t.named(filing.Powers), t.first(filing.Limit)
	isNumeric := limit != nil && limit.Every(exposure.IsNumericLimit)
	if n := len(powers); n > 1 && limit == nil && powers[n-1].Any(vocab.Exclusion) {
		t.offer(ExemptionLevel, powers[n-1].is(filing.Threshold)).unless(filing.Outcomes)
	}
	if limit != nil && !isNumeric && len(powers) > 0 {
		t.offer(LimitOfPower, limit.is(filing.Threshold).in(filing.MW)).unless(filing.Outcomes)
	}
	hasThreshold := t.first(filing.Threshold) != nil
	for _, result := range t.named(1 << filing.Result) {
		asPower := result.castIn(filing.MW)
		if (hasThreshold || limit != nil && !isNumeric) && slices.ContainsFunc(castsIn(powers, filing.MW), func(k cast) bool { return asPower.showsPower(k.at) > 0 }) {
			t.offer(ComparedPower, result.is(filing.Used).in(filing.MW))
		}
		if hasThreshold && !isNumeric && result.Every(func(v float64) bool { return v <= 1 }) {
			t.offer(ShareOfThreshold, result.is(filing.Ratio))
		}
		if limit != nil && limit.Every(func(v float64) bool { return v == float64(exposure.Body.SARLimit()) }) {
			t.offer(LimitOfSAR, result.is(filing.EstimatedSAR).in(filing.WPerKg), limit.is(filing.SARLimit).in(filing.WPerKg))
		}
	}
}

// outputLimits are those of Parts 15, 22, 24 and 27 in mW, which a table of measured power often repeats. The first is −13 dBm.
var outputLimits = []float64{0.05, 125, 250, 1000, 2000, 4000, 7000}

func (t *Table) outputLimits() {
	for _, c := range t.named(1<<filing.Threshold | 1<<filing.Limit) {
		isOutputLimit := func(unit filing.Unit) bool {
			return c.Every(func(value float64) bool {
				as := filing.Fact{Value: value, Meaning: filing.Meaning{Unit: unit}}
				return slices.ContainsFunc(outputLimits, func(limit float64) bool { return exposure.Near(as.Linear(), limit, 0.01) })
			})
		}
		if !c.Any(vocab.Exclusion, vocab.SAR) && (isOutputLimit(c.Named.Unit) || c.Named.Unit == filing.NoUnit && isOutputLimit(filing.DBm)) {
			t.offer(OutputLimit, c.is(filing.Ignored)).unless(filing.RolesOf(filing.Distance, filing.Result, filing.Density))
		}
	}
}
