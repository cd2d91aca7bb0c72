package propose

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/method"
)

// safeDistances finds the distance that is solved for, and the "calculated distance" that is the one calculated with.
func (t *Table) safeDistances() {
	limit := t.first(filing.DensityLimit)
	for _, distance := range castsIn(t.named(1<<filing.Distance|1<<filing.SafeDistance), filing.CM) {
		if distance.Named.Role == filing.SafeDistance {
			needs := filing.RolesOf(filing.Result, filing.Threshold)
			if distance.Every(isWhole) {
				needs |= 1 << filing.Density
			}
			t.offer(DistanceUsed, distance.is(filing.Distance)).needing(needs).unless(1 << filing.Distance)
		}
		if limit == nil || t.first(filing.Density) != nil {
			continue
		}
		isWorked := distance.HasFractions() && !distance.Every(isWhole)
		if distance.Named.Role == filing.Distance && distance.Index < limit.Index && !isWorked {
			continue
		}
		if isWorked && (distance.Named.Role != filing.Distance || distance.Index > limit.Index) {
			t.offer(DistanceAfterLimit, distance.is(filing.SafeDistance)).unless(1<<filing.Density | 1<<filing.Result)
		}
		t.solvedDistance(distance, castsIn([]*Column{limit}, filing.MWPerCM2)[0])
	}
}

// nameTestRanges finds the distance in metres at which a field strength was measured. Only a density may be worked at it.
func (t *Table) nameTestRanges() {
	distances := t.named(1 << filing.Distance)
	hasField := slices.ContainsFunc(t.Columns, func(c *Column) bool { return c.Named.Plane == filing.Field })
	for _, c := range distances {
		if hasField && c.Named.Unit == filing.Metre && c.Every(func(metres float64) bool { return metres >= 1 }) && (len(distances) > 1 || t.first(filing.Density) == nil) {
			c.Named.Role = filing.TestRange
		}
	}
}

// solvedDistance finds the power and the gain for which a distance is where the density falls to its limit.
func (t *Table) solvedDistance(distance, limit cast) {
	var b binding
	for _, b.gain = range t.gains() {
		for _, b.power = range t.withDuty(castsIn(t.named(filing.Powers), filing.DBm)) {
			share := distance.agreement(looseSlack/2, func(i int) float64 {
				return float64(exposure.ComplianceDistance(b.eirp(i), exposure.Density(limit.at(i)))) / distance.unit.Scale()
			})
			if share > 0 && !distance.Mostly(distance.forms[quantity.Range]) {
				t.offer(SolvedDistance, b.claims(distance.is(filing.SafeDistance))...).scaled(share)
			}
		}
	}
}

// holdsDensityLimit finds the S of a table that solves the formula for the distance: it is the rule's limit in every row.
func (t *Table) holdsDensityLimit(c *Column) bool {
	isWorked := func(d *Column) bool { return !d.Every(isWhole) || d.Named.Role == filing.SafeDistance }
	if c.Named.Role != filing.Density || c.Any(vocab.Result) || len(t.named(1<<filing.Density|1<<filing.DensityLimit)) > 1 ||
		!slices.ContainsFunc(t.named(1<<filing.Distance|1<<filing.SafeDistance), isWorked) {
		return false
	}
	density := castsIn([]*Column{c}, filing.MWPerCM2)[0]
	for _, f := range append(t.frequencies(), t.constant(2400)) {
		for _, who := range [...]exposure.Population{exposure.General, exposure.Occupational} {
			limit := func(i int) float64 {
				return float64(exposure.MPELimit(exposure.MHz(f.at(i)), who)) / density.unit.Scale()
			}
			if c.agreement(0.002, limit) == 1 {
				return true
			}
		}
	}
	return false
}

// distances are those that a method's formula may have taken for an outcome.
func (t *Table) distances(m *method.Method, outcome *Column) []cast {
	usual := float64(m.UsualDistance)
	if stated := outcome.statedDistance(); stated > 0 {
		usual = stated
	}
	units, low, high := []filing.Unit{filing.MM, filing.CM}, 1.0, float64(exposure.PthReach)
	if m.FarField() {
		units, low, high = []filing.Unit{filing.CM, filing.Metre, filing.MM}, float64(exposure.MobileDistance), 2000
	}
	return t.operand(filing.Distance, usual, func(k cast) bool {
		// Distances are chosen, not measured: but for a few millimetres, they are round.
		isRound := k.Every(func(v float64) bool {
			return isWhole(v) || v <= 20 && k.unit == filing.MM && isWhole(10*v) || isWhole(2*v) || k.unit == filing.Metre && isWhole(10*v)
		})
		return isRound && !k.Every(exposure.IsNumericLimit) && !slices.ContainsFunc(k.linear, func(mm float64) bool { return mm < low || mm > high })
	}, units...)
}
