package prose

import (
	"math/bits"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/vocab"
)

// readClaims records what the line says in words alone.
func (r *reading) readClaims() {
	concepts, place := r.sense.Concepts, r.terms[0].Place
	// A recital of both limits is often wrapped between them.
	if r.before.Concepts.Any(vocab.Body) && !r.current.Calculates && r.mentions(exposure.Extremity.NumericLimit()) && !r.current.Has(filing.Outcomes) {
		concepts |= vocab.Body
	}
	if !concepts.Any(vocab.Conditional) && !(concepts.Any(vocab.Not) && concepts.Any(vocab.Occupational)) {
		r.current.Facts = append(r.current.Facts, concepts.Conditions(place)...)
	}
	r.readPosition()
	if verdict, ok := r.verdict(); ok {
		r.add(vocab.Claim(filing.Verdict, verdict, place))
	}
	if r.saysTogether() {
		r.Together = append(r.Together, filing.Together{Place: place, Scope: r.sense.Scope})
	}
	if total := r.current.Find(filing.Total); total != nil && r.current.Words <= 2*longestTitle {
		r.Sums = append(r.Sums, filing.Sum{Kind: kindOfSum(total.Unit), Entry: filing.Entry{Place: total.Place, Facts: r.current.Facts}})
	}
}

func (r *reading) mentions(value float64) bool {
	return slices.ContainsFunc(r.items, func(it item) bool { return it.node == nil && it.Value == value })
}

// readPosition finds "Middle channel" or "CH Low", unless the line lists several.
func (r *reading) readPosition() {
	var found []filing.Fact
	for i := range r.terms {
		position := r.terms[i].Concepts.Position()
		if position != 0 && (r.terms.At(i+1).Concepts.Any(vocab.Channel) || r.terms.At(i-1).Concepts.Any(vocab.Channel)) {
			found = append(found, vocab.Claim(filing.Position, position, r.terms[i].Place))
		}
	}
	if len(found) == 1 {
		r.add(found[0])
	}
}

func (r *reading) verdict() (int, bool) {
	const longestConclusion = 30
	c := r.sense.Concepts
	switch {
	case c.Any(vocab.Conditional) || r.current.Words > longestConclusion:
		return 0, false
	case c.Any(vocab.Pass) && !c.Any(vocab.Not), c.All(vocab.Not|vocab.SAR) && !c.Any(vocab.Pass):
		return filing.Passes, true
	case c.Any(vocab.Not):
		return filing.Fails, c.All(vocab.Exclusion|vocab.Pass) && !c.Any(vocab.Under) && r.negatesPass()
	}
	return filing.Fails, c.Any(vocab.Fail) || c.All(vocab.SAR|vocab.Required) && !c.Any(vocab.Exclusion)
}

// negatesPass finds "not excluded" and "cannot be exempted".
func (r *reading) negatesPass() bool {
	for i := range r.terms {
		if r.terms[i].Concepts.Any(vocab.Not) && (r.terms.At(i+1).Concepts | r.terms.At(i+2).Concepts).Any(vocab.Pass) {
			return true
		}
	}
	return false
}

// saysTogether wants radios named, since "Simultaneous transmission" alone is a heading.
func (r *reading) saysTogether() bool {
	if !r.sense.Concepts.Any(vocab.Simultaneous) || r.sense.Concepts.Any(vocab.Not|vocab.Conditional) {
		return false
	}
	radios := r.sense.Scope.Radio
	if radios&exposure.Bluetooth != 0 {
		radios = radios&^exposure.Bluetooth | exposure.BluetoothLE
	}
	return bits.OnesCount16(uint16(radios)) > 1 || bits.OnesCount8(uint8(r.sense.Scope.Band)) > 1 ||
		radios == 0 && r.current.Words <= 2*longestTitle && slices.ContainsFunc(r.terms, func(t vocab.Term) bool { return t.Text == "all" || t.Text == "both" })
}
