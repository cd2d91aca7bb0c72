package propose

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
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
		if limit == nil || t.first(filing.Density) != nil || distance.Named.Role == filing.Distance && distance.Index < limit.Index {
			continue
		}
		if distance.HasFractions() && !distance.Every(isWhole) {
			t.offer(DistanceAfterLimit, distance.is(filing.SafeDistance)).unless(1<<filing.Density | 1<<filing.Result)
		}
		b := binding{frequency: t.constant(exposure.Unknown), distance: distance}
		for _, b.gain = range t.gains() {
			for _, b.power = range castsIn(t.named(filing.Powers), filing.DBm) {
				if b.reproduces(method.MPE, castsIn([]*Column{limit}, filing.MWPerCM2)[0], 1) > 0 && !distance.Mostly(distance.forms[quantity.Range]) {
					t.offer(SolvedDistance, distance.is(filing.SafeDistance))
				}
			}
		}
	}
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
