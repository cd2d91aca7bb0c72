package propose

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/method"
)

// numericLimits finds the column that is 3.0 or 7.5 throughout, whatever heads it.
func (t *Table) numericLimits() {
	for _, c := range t.named(filing.RolesOf(filing.NoRole, filing.Result, filing.Threshold, filing.SARLimit, filing.SAR, filing.DensityLimit)) {
		switch limit := c.is(filing.Limit).in(filing.NoUnit); {
		case !c.Every(exposure.IsNumericLimit):
		case c.Named.Role == filing.Result && !c.Any(vocab.Result): // "1-g SAR"
			t.offer(NumericLimit, limit)
		case c.Named.Role == filing.NoRole:
			t.offer(NumericLimit, limit).needing(1 << filing.Result).unless(1 << filing.Limit).scaled(0.5)
		case c.Named.Role != filing.Result || c.Any(vocab.Limit):
			t.offer(NumericLimit, limit).needing(1 << filing.Result)
		}
	}
}

// densityLimits finds the limit of a density: by the word, or by its being the rule's figure.
func (t *Table) densityLimits() {
	for _, c := range t.named(1 << filing.Limit) {
		t.offer(LimitOfDensity, c.is(filing.DensityLimit)).needing(1 << filing.Density)
	}
	frequencies := append(t.frequencies(), t.constant(2400))
	for _, c := range t.named(unnamed | 1<<filing.Density) {
		if c.Index > 0 && slices.ContainsFunc(frequencies, func(f cast) bool {
			return c.agreement(0.001, func(i int) float64 { return method.MPE.Assess(method.Inputs{Frequency: exposure.MHz(f.at(i))}).Limit }) > 0
		}) && c.Every(func(v float64) bool { return v == 1 || !isWhole(v) }) {
			// The nearer to the right, the likelier.
			t.offer(LimitOfDensity, c.is(filing.DensityLimit)).needing(1 << filing.Density).unless(1 << filing.DensityLimit).scaled(0.6 + float64(c.Index)/1000)
		}
	}
}

// ratios finds a density's share of its limit, which equals the density wherever the limit is 1.
func (t *Table) ratios() {
	for _, density := range t.named(unnamed | 1<<filing.Density | 1<<filing.Result) {
		for _, limit := range t.named(unnamed | 1<<filing.Limit | 1<<filing.DensityLimit) {
			for _, c := range t.named(unnamed | 1<<filing.Result | 1<<filing.Ratio) {
				if c.Index <= density.Index || !distinct(density, limit, c) || c.Every(isWhole) {
					continue
				}
				if share := c.agreement(looseSlack, func(i int) float64 { return density.values[i] / limit.values[i] }); share > 0 {
					t.offer(RatioOfLimit, c.is(filing.Ratio)).given(density.is(filing.Density), limit.is(filing.DensityLimit)).scaled(share)
				}
			}
		}
	}
}

// sumResults finds the total in a table of simultaneous transmission that only calls it the result.
func (t *Table) sumResults() {
	limit := t.first(filing.Limit)
	isShare := limit != nil && limit.Every(func(v float64) bool { return v == 1 })
	saysSum := slices.ContainsFunc(append(slices.Clip(t.Columns), t.caption), func(c *Column) bool { return c.Any(vocab.Simultaneous, vocab.Sum) })
	if results := t.named(1 << filing.Result); len(results) > 0 && (isShare || saysSum && !results[0].Every(exposure.IsNumericLimit) && (limit == nil || !limit.Every(exposure.IsNumericLimit))) {
		t.offer(ResultOfSum, results[len(results)-1].is(filing.Total)).unless(filing.Powers | filing.Frequencies | 1<<filing.Distance | 1<<filing.Total)
	}
}

// besideLimits finds a result that no formula yields, as when the lab got every row wrong: it stands beside its limit.
func (t *Table) besideLimits() {
	for _, limit := range t.named(1<<filing.Limit | 1<<filing.DensityLimit) {
		role := filing.Result
		if limit.Named.Role == filing.DensityLimit {
			role = filing.Density
		}
		for _, c := range t.named(unnamed | 1<<filing.Ratio) {
			isPercentage := c.Named.Role == filing.Ratio && (c.Named.Unit == filing.Percent || role == filing.Density && !c.Every(func(v float64) bool { return v <= 1 }))
			if (c.Index == limit.Index-1 || c.Index == limit.Index+1) && !isPercentage {
				t.offer(BesideLimit, c.is(role).in(limit.Named.Unit)).given(limit.is(limit.Named.Role)).unless(filing.Outcomes).scaled(1.2 - float64(c.Index-limit.Index)/10)
			}
		}
	}
}
