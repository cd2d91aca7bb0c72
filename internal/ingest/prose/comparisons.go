package prose

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/token"
	"sarcheck/internal/ingest/vocab"
)

// recallUnits gives a bare comparison such as "1.80 < 10.39" the unit of the power, stated before, that it starts with.
func (r *reading) recallUnits(i int) {
	const statementsBack = 12
	if i+1 == len(r.items) {
		return
	}
	left, right := &r.items[i], &r.items[i+1]
	isBare := func(it *item) bool { return it.node == nil && it.Unit == filing.NoUnit && it.Form == quantity.Single }
	if !isBare(left) || !isBare(right) || left.chained || !right.lead.At(0).Is(token.Less) || left.Decimals == 0 || right.lead.Words() > 0 || exposure.IsNumericLimit(right.Value) {
		return
	}
	for _, statement := range r.Statements[max(len(r.Statements)-statementsBack, 0):] {
		for _, fact := range statement.Facts {
			if filing.Powers.Has(fact.Role) && !fact.Unit.Logarithmic() && fact.Value == left.Value {
				left.Unit, right.Unit, left.Bound = fact.Unit, fact.Unit, 0
				left.implied |= vocab.Rounded
			}
		}
	}
}

// noteComparison takes "4.2 > 3.0" as the lab's word that the row fails.
func (r *reading) noteComparison(limit *item) {
	if limit.Bound == token.Greater {
		r.add(vocab.Claim(filing.Verdict, filing.Fails, limit.Place))
	}
}

// markCompared makes the last power of the statement the one that the lab compared.
func (r *reading) markCompared() bool {
	for j := len(r.current.Facts) - 1; j >= 0; j-- {
		power := r.current.Facts[j]
		if !filing.Powers.Has(power.Role) || power.Basis == filing.Field {
			continue
		}
		// "Output power" alone may be any stage or basis, which its value will tell.
		if power.Role == filing.Measured && power.Basis == filing.Conducted && !r.sense.Concepts.Any(vocab.Conducted|vocab.Measured) {
			r.current.Facts = slices.Delete(r.current.Facts, j, j+1)
		}
		if power.Role != filing.Used {
			power.Role, power.Basis = filing.Used, filing.Conducted
			r.add(power)
		}
		return true
	}
	return false
}

// readBlanketComparison reads "0.1 mW, under the 1 mW exemption", whose threshold is part of a name.
func (r *reading) readBlanketComparison() {
	at := slices.IndexFunc(r.terms, func(t vocab.Term) bool { return t.Cites&filing.OneMilliwatt != 0 })
	if at > 0 && boundOf(r.terms[:at]) == token.Less && !r.current.Has(filing.Outcomes) && r.markCompared() {
		r.addAs(quantity.Amount{Value: float64(exposure.OneMilliwatt), Place: r.terms[at].Place}, filing.Threshold, filing.MW, 0)
	}
}
