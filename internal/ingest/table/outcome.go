package table

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/vocab"
)

// relateOutcome finds the column that the step a) or far-field formula yields,
// and with it the roles and units of the operands that had none.
func (g *region) relateOutcome() {
	candidates := g.in(filing.Result, filing.Density)
	if len(candidates) == 0 || candidates[0].all(exposure.IsNumericLimit) {
		candidates = append(candidates, slices.DeleteFunc(g.in(filing.NoRole, filing.Limit, filing.Threshold, filing.Used, filing.SAR, filing.EstimatedSAR, filing.Ratio, filing.Root),
			func(c *column) bool { return c.all(exposure.IsNumericLimit) })...)
	}
	for _, c := range slices.Backward(candidates) {
		if was := c.Meaning; g.castStepA(c) || g.castDensity(c) {
			g.castTwins(c, was)
			g.setAsideSteps(c)
			return
		}
	}
	g.relateThreshold()
	g.takeByPlace()
}

// castTwins gives an outcome's meaning to the columns that are the same for other positions.
func (g *region) castTwins(outcome *column, was filing.Meaning) {
	for _, c := range g.columns {
		sameHeading := len(g.in(filing.Distance)) > 1 && len(c.parts) > 0 && len(outcome.parts) > 0 && c.parts[len(c.parts)-1] == outcome.parts[len(outcome.parts)-1]
		if c.Meaning == was && (sameHeading || c.statedDistance(0) > 0 && outcome.statedDistance(0) > 0) {
			c.settle(outcome.Meaning, byArithmetic)
		}
	}
}

// setAsideSteps ignores the other results that come from the same inputs as this one: steps on the way to it.
func (g *region) setAsideSteps(outcome *column) {
	_, named := g.ownersByHeading()
	_, repeated := g.ownersByRepetition()
	for _, c := range g.in(outcome.Role) {
		if c != outcome && named < 2 && repeated < 2 && c.Unit == outcome.Unit && c.lane < outcome.lane {
			c.settle(filing.Meaning{Role: filing.Ignored}, byArithmetic)
		}
	}
}

// takeByPlace finds a result that no formula yields, as when the lab got every row wrong: it stands beside its limit.
func (g *region) takeByPlace() {
	if len(g.with(filing.Outcomes)) > 0 {
		return
	}
	for i, limit := range g.columns {
		meaning := map[filing.Role]filing.Meaning{filing.Limit: {Role: filing.Result}, filing.DensityLimit: {Role: filing.Density, Unit: limit.Unit}}[limit.Role]
		for _, c := range g.columns[max(i-1, 0):min(i+2, len(g.columns))] {
			if meaning.Role != filing.NoRole && (c.Role == filing.Ratio || slices.Contains(g.in(filing.NoRole), c) && !c.isSerial()) {
				c.settle(meaning, byValues)
				return
			}
		}
	}
}

// relateSafeDistance finds the distance that is solved for, and the "calculated distance" that is the one calculated with.
func (g *region) relateSafeDistance() {
	for i, c := range g.columns {
		if i > 0 && c.Role == filing.Distance && g.columns[i-1].Role == filing.DensityLimit && g.firstIn(filing.Density) == nil && g.solvesFor(c, g.columns[i-1]) {
			c.recast(filing.SafeDistance, byArithmetic)
		}
	}
	safe := g.firstIn(filing.SafeDistance)
	if safe == nil || g.firstIn(filing.Distance) != nil {
		return
	}
	if len(g.in(filing.Result, filing.Threshold)) > 0 || g.firstIn(filing.Density) != nil && safe.all(isWhole) {
		safe.recast(filing.Distance, byValues)
	}
}

// solvesFor reports whether the density at a column's distances is the limit.
func (g *region) solvesFor(distance, limit *column) bool {
	return slices.ContainsFunc(g.with(filing.Powers), func(power *column) bool {
		return casting{power: power, distance: distance, gain: g.firstIn(filing.Gain)}.givesDensity(limit)
	})
}

func (g *region) castStepA(result *column) bool {
	if result.Unit.Dimension() == filing.OfDensity || result.Role == filing.Threshold && g.firstIn(filing.Limit) == nil && len(g.in(filing.Threshold)) == 1 {
		return false
	}
	k := casting{frequency: g.firstIn(filing.Frequency)}
	for _, distance := range orUsual(g.trials(filing.Distance, 1<<filing.Distance, filing.MM, filing.CM)) {
		for _, power := range g.trials(filing.Measured, filing.Powers, filing.MW, filing.DBm) {
			k.power, k.distance = power.asColumn(), distance.asColumn()
			if distinct(result, power, distance) && k.yieldsStepA(result) {
				power.confirm()
				distance.confirm()
				result.settle(filing.Meaning{Role: filing.Result}, byArithmetic)
				return true
			}
		}
	}
	return false
}

func (g *region) castDensity(result *column) bool {
	if result.Unit != filing.NoUnit && result.Unit.Dimension() != filing.OfDensity || result.Role == filing.Ratio {
		return false
	}
	as := *result
	if as.Unit == filing.NoUnit {
		as.Unit = filing.MWPerCM2
	}
	for _, distance := range orUsual(g.trials(filing.Distance, 1<<filing.Distance, filing.CM, filing.Metre, filing.MM)) {
		for _, gain := range orUsual(g.trials(filing.Gain, 1<<filing.Gain, filing.DBi, filing.NoUnit)) {
			for _, power := range g.trials(filing.Measured, filing.Powers, filing.MW, filing.DBm) {
				k := casting{power: power.asColumn(), distance: distance.asColumn(), gain: gain.asColumn()}
				if distinct(result, power, distance, gain) && k.distanceAt(0, exposure.MobileDistance) > exposure.StepAReach && k.yieldsDensity(&as) {
					power.confirm()
					distance.confirm()
					if gain.confirm(); gain != nil && gain.Unit == filing.NoUnit {
						gain.original.sense.Concepts |= vocab.Numeric
					}
					result.settle(filing.Meaning{Role: filing.Density, Unit: as.Unit}, byArithmetic)
					return true
				}
			}
		}
	}
	return false
}

// yieldsOutcome reports whether the lab's result was worked from this power.
func (g *region) yieldsOutcome(power *column) bool {
	k := casting{g.firstIn(filing.Frequency), power, g.firstIn(filing.Distance), g.firstIn(filing.Gain)}
	return slices.ContainsFunc(g.in(filing.Result), k.yieldsStepA) || slices.ContainsFunc(g.in(filing.Density), k.yieldsDensity)
}

// relateThreshold reads a table that compares a power with a threshold, though neither heading has a unit.
func (g *region) relateThreshold() {
	limit := g.firstIn(filing.Limit)
	// "Exemption ERP" is the threshold, where nothing else is.
	if powers := g.with(filing.Powers); len(powers) > 1 && len(g.with(filing.Outcomes)) == 0 && limit == nil && powers[len(powers)-1].says(vocab.Exclusion) {
		last := powers[len(powers)-1]
		last.settle(filing.Meaning{Role: filing.Threshold, Unit: last.Unit}, byValues)
	}
	for _, result := range g.in(filing.Result) {
		as := *result
		as.Unit = filing.MW
		threshold := g.firstIn(filing.Threshold)
		switch {
		case slices.ContainsFunc(g.with(filing.Powers), func(power *column) bool { return as.isPower(power.linear) }) &&
			(threshold != nil || limit != nil && !limit.all(exposure.IsNumericLimit)):
			result.settle(filing.Meaning{Role: filing.Used, Unit: filing.MW}, byArithmetic)
		case threshold != nil && result.all(func(v float64) bool { return v <= 1 }) && (limit == nil || !limit.all(exposure.IsNumericLimit)):
			result.settle(filing.Meaning{Role: filing.Ratio}, byValues)
		case limit != nil && limit.all(func(v float64) bool { return v == float64(exposure.Body.SARLimit()) }):
			result.settle(filing.Meaning{Role: filing.EstimatedSAR, Unit: filing.WPerKg}, byValues)
			limit.settle(filing.Meaning{Role: filing.SARLimit, Unit: filing.WPerKg}, byValues)
		}
	}
	if limit != nil && limit.Role == filing.Limit && !limit.all(exposure.IsNumericLimit) && len(g.with(filing.Powers)) > 0 && len(g.with(filing.Outcomes)) == 0 {
		limit.settle(filing.Meaning{Role: filing.Threshold, Unit: filing.MW}, byValues)
	}
}
