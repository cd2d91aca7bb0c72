package propose

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/vocab"
)

// chains keeps a count of transmit chains only where the powers are one chain's: by their heading, or as the lab's result shows.
func (t *Table) chains() {
	count := t.first(filing.Chains)
	if count == nil {
		return
	}
	t.offer(UnusedChains, count.is(filing.Ignored))
	powers := castsIn(t.named(filing.Powers), filing.DBm)
	isTotal := func(k cast) bool {
		return k.Any(vocab.Sum) || slices.ContainsFunc(powers, func(one cast) bool {
			return one.Index < k.Index && k.showsPower(func(i int) float64 { return one.at(i) * count.values[i] }) > 0 && k.showsPower(one.at) == 0
		})
	}
	isOneChain := func(k cast) bool {
		return k.Any(vocab.PerChain) || t.yieldsOutcome(k.Column, count) && !t.yieldsOutcome(k.Column, nil)
	}
	if !slices.ContainsFunc(powers, isTotal) && slices.ContainsFunc(powers, isOneChain) {
		t.offer(ChainProduct, count.is(filing.Chains))
	}
}

// totalStages gives a bare "Sum" the stage of the antennas' tune-up powers before it.
func (t *Table) totalStages() {
	var stage filing.Role
	for _, c := range t.named(filing.Powers) {
		switch ofOneAntenna := c.Scope.Modes.AntennaCount() == 1 && !c.Adds; {
		case ofOneAntenna && c.isVague():
		case ofOneAntenna && filing.TuneUps.Has(c.Named.Role):
			stage = c.Named.Role
		case stage != filing.NoRole && c.isVague() && c.Any(vocab.Sum):
			t.offer(SameStage, c.is(stage))
		default:
			stage = filing.NoRole
		}
	}
}
