package prose

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// recallUnits gives a bare comparison such as "1.80 < 10.39" the unit of the power, stated before, that it starts with.
func (r *reading) recallUnits(i int) {
	if i+1 == len(r.items) {
		return
	}
	left, right := &r.items[i], &r.items[i+1]
	isBare := func(it *item) bool { return it.node == nil && it.Unit == filing.NoUnit && it.Form == quantity.Single }
	if !isBare(left) || !isBare(right) || left.chained || !right.lead.At(0).Is(token.Less) || left.Decimals == 0 || right.lead.Words() > 0 || exposure.IsNumericLimit(right.Value) {
		return
	}
	for _, power := range r.recent(filing.Powers) {
		if !power.Unit.Logarithmic() && power.Value == left.Value {
			left.Unit, right.Unit, left.Bound = power.Unit, power.Unit, 0
			left.implied = left.implied.With(vocab.Rounded)
		}
	}
}

// noteComparison takes "4.2 > 3.0" as the lab's word that the row fails.
func (r *reading) noteComparison(limit *item) {
	if limit.Bound == token.Greater {
		r.add(vocab.Claim(filing.Verdict, filing.Fails, limit.Place))
	}
}

// lastPower is the index of the statement's last power, or -1.
func (r *reading) lastPower() int {
	for i, fact := range slices.Backward(r.current.Facts) {
		if filing.Powers.Has(fact.Role) && fact.Plane != filing.Field {
			return i
		}
	}
	return -1
}

// markCompared makes the last power of the statement the one that the lab compared.
func (r *reading) markCompared() bool {
	i := r.lastPower()
	if i < 0 {
		return false
	}
	power := r.current.Facts[i]
	// "Output power" alone may be any stage or plane, which its value will tell.
	if power.Role == filing.Measured && power.Plane == filing.Conducted && !r.sense.Any(vocab.Conducted, vocab.Measured) {
		r.current.Facts = slices.Delete(r.current.Facts, i, i+1)
	}
	if power.Role != filing.Used {
		power.Role, power.Plane = filing.Used, filing.Conducted
		r.add(power)
	}
	return true
}

// readNamedComparison reads "0.5 mW < Pth" and "0.1 mW, under the 1 mW exemption", whose thresholds are names.
func (r *reading) readNamedComparison() {
	if len(r.items) == 0 || r.current.Has(filing.Outcomes) {
		return
	}
	last := &r.items[len(r.items)-1]
	tail := r.terms[last.end:]
	at := slices.IndexFunc(tail, func(t vocab.Term) bool { return t.Cites&(filing.OneMilliwatt|filing.SARBased) != 0 })
	if at <= 0 || boundOf(tail[:at]) != token.Less || !filing.Powers.Has(last.meaning.Role) || !r.markCompared() {
		return
	}
	if tail[at].Cites&filing.OneMilliwatt != 0 {
		r.addAs(quantity.Amount{Value: float64(exposure.OneMilliwatt), Place: tail[at].Place}, filing.Threshold, filing.MW, 0)
	} else if stated := r.recent(1 << filing.Threshold); len(stated) > 0 {
		r.add(stated[len(stated)-1])
	}
}

// recent returns the facts in some roles that the last few lines stated.
func (t *Text) recent(roles filing.Roles) []filing.Fact {
	const statementsBack = 12
	var facts []filing.Fact
	for _, statement := range t.Statements[max(len(t.Statements)-statementsBack, 0):] {
		facts = append(facts, filing.Only(statement.Facts, roles)...)
	}
	return facts
}
