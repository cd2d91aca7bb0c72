package prose

import (
	"cmp"
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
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
	case isPlain && (f.label.Any(vocab.Sum) || f.endsInTotal()) && antennas == 0:
		f.readUnnamedChains(power)
		*list = chainList{}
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

// endsInTotal finds "200 mW in total".
func (f *figure) endsInTotal() bool {
	after := f.terms[f.end:min(f.end+2, len(f.terms))]
	return after.Sense().Any(vocab.Sum) && !slices.ContainsFunc(after, func(t vocab.Term) bool { return t.Kind != token.Word })
}

// readUnnamedChains holds a total to the powers before it in its sentence. No antenna's number shows that they are its terms, so it is unproven.
func (f *figure) readUnnamedChains(total *filing.Fact) {
	start, _ := sentenceAround(f.terms, f.start)
	var powers []filing.Fact
	var role filing.Role
	for _, it := range f.items[:f.index] {
		if it.start < start || it.node != nil || it.Unit.Dimension() != filing.OfPower {
			continue
		}
		if role = cmp.Or(role, it.meaning.Role); it.meaning.Role != role || !filing.Powers.Has(role) || it.meaning.Plane != filing.Conducted || it.Form != quantity.Single {
			return
		}
		if isRestated := len(powers) > 0 && it.lead.Words() == 0 && it.Unit != powers[len(powers)-1].Unit; !isRestated {
			powers = append(powers, f.figures.Fact(it.Amount, it.meaning))
		}
	}
	if len(powers) > 1 {
		sum := filing.SumOfChains(*total, powers)
		sum.Unproven, f.derivation = true, &sum
	}
}
