package prose

import (
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// chainList is the last powers of the text, while each is that of another antenna of one transmitter.
type chainList struct {
	powers []filing.Fact
	scope  filing.Scope
	// statement is the index of the one that gave the last power.
	statement int
}

// readChain derives a total from the powers just before it: "Ant 1 20 dBm + Ant 2 20 dBm = 23 dBm", or the same on a line each.
func (f *figure) readChain(power *filing.Fact) {
	const statementsApart = 2
	list := &f.chains
	if n := len(list.powers); n > 0 && f.lead.Words() == 0 && power.Unit != list.powers[n-1].Unit && power.Agrees(&list.powers[n-1]) {
		return // the same power in another unit
	}
	scope := f.lead.Sense().Scope.With(f.trailingScope)
	antennas := scope.Modes & filing.Antennas
	scope.Modes &^= filing.Antennas
	isPlain := power.Plane == filing.Conducted && f.Form == quantity.Single && f.derivation == nil && !f.sense.Any(vocab.SISO)
	continues := isPlain && len(list.powers) > 0 && len(f.Statements)-list.statement <= statementsApart && !scope.Conflicts(list.scope) &&
		(power.Role == list.powers[0].Role || power.Role == filing.Measured && !f.label.Any(vocab.Measured))
	isTotal := f.label.Any(vocab.Sum) || f.chained && f.neighbour(-1).lead.At(0).Is('+')
	switch {
	case continues && isTotal && antennas.AntennaCount() != 1 && len(list.powers) > 1:
		power.Role = list.powers[0].Role
		f.meaning.Role = power.Role
		sum := filing.SumOfChains(*power, list.powers)
		f.derivation, *list = &sum, chainList{}
	case !isPlain || antennas.AntennaCount() != 1:
		*list = chainList{}
	default:
		if !continues || list.scope.Modes&antennas != 0 {
			*list = chainList{}
		}
		scope.Modes |= list.scope.Modes&filing.Antennas | antennas
		list.powers, list.scope, list.statement = append(list.powers, *power), scope, len(f.Statements)
	}
}
