package table

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/vocab"
)

// setAsideAllowedGains ignores the gains that a module's table works back from its limits, unless the least of them is its only antenna.
func (g *region) setAsideAllowedGains() {
	outcome := g.firstIn(filing.Density)
	if len(g.in(filing.Density)) != 1 {
		return
	}
	first := g.firstIn(filing.Gain)
	for _, c := range g.in(filing.Gain) {
		if c.says(vocab.EIRP|vocab.ERP|vocab.MPE|vocab.Density) && len(g.in(filing.Gain, filing.Ignored)) > 1 || c.lane > outcome.lane && first.lane < outcome.lane {
			c.recast(filing.Ignored, byHeading)
		}
	}
	if g.firstIn(filing.Gain) != nil {
		return
	}
	for _, c := range slices.Backward(g.in(filing.Ignored)) {
		if c.Unit.Dimension() == filing.OfGain && slices.ContainsFunc(g.with(filing.Powers), func(power *column) bool {
			return casting{power: power, distance: g.firstIn(filing.Distance), gain: c}.yieldsDensity(outcome)
		}) {
			c.recast(filing.Gain, byArithmetic)
			return
		}
	}
}

// relateGain finds the gain as a factor, which labs leave unheaded or even give in mW.
func (g *region) relateGain() {
	gain := g.firstIn(filing.Gain)
	for _, c := range g.with(filing.Powers | 1<<filing.NoRole) {
		if gain != nil && gain.Unit == filing.DBi && (c.Role == filing.NoRole || c.says(vocab.Gain)) && !c.isSerial() && c.follows(0.003, gain.linear) {
			c.settle(filing.Meaning{Role: filing.Gain}, byArithmetic)
		}
	}
}
