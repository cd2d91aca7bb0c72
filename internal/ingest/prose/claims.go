package prose

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// readClaims records what the line says in words alone.
func (r *reading) readClaims() {
	place := r.terms[0].Place
	var conditions vocab.Concepts
	for at := 0; at < len(r.terms); {
		_, end := sentenceAround(r.terms, at)
		sentence := r.terms[at:end]
		conditions = conditions.Union(affirmed(sentence))
		if slices.ContainsFunc(clausesOf(sentence), saysToleranceIncluded) && !r.current.Has(filing.TuneUps) {
			r.add(vocab.Claim(filing.IncludedTolerance, 0, place))
		}
		at = end + 1
	}
	// A recital of both limits is often wrapped between them.
	if r.before.Any(vocab.Body) && !r.current.Calculates && r.mentions(exposure.Extremity.NumericLimit()) && !r.current.Has(filing.Outcomes) {
		conditions = conditions.With(vocab.Body)
	}
	r.current.Facts = append(r.current.Facts, conditions.Conditions(place)...)
	r.readCategory(conditions)
	r.readPosition()
	if verdict, ok := r.verdict(); ok {
		r.add(vocab.Claim(filing.Verdict, verdict, place))
	}
	r.readTogether()
	if total := r.current.Find(filing.Total); total != nil && r.current.Words <= 3*longestTitle &&
		(r.sense.Any(vocab.Ratio, vocab.MPE, vocab.SAR) || addsRadios(r.terms)) && (total.Decimals > 0 || total.Unit != filing.NoUnit) {
		r.Sums = append(r.Sums, filing.Sum{Kind: kindOfSum(total.Unit), Entry: filing.Entry{Place: total.Place, Facts: r.current.Facts, Scope: scopeOf(r.terms)}})
	}
}

// readCategory reads "Device category: Portable", and the hint of extremity use in "hand-held".
func (r *reading) readCategory(conditions vocab.Concepts) {
	place := r.terms[0].Place
	if r.sense.Category&vocab.Handheld != 0 && !conditions.Any(vocab.Body, vocab.Extremity) {
		hint := vocab.Claim(filing.Tissue, int(exposure.Extremity), place)
		hint.Marks = filing.Quoted
		r.add(hint)
	}
	at := slices.IndexFunc(r.terms, func(t vocab.Term) bool { return t.Category == vocab.Portable })
	if at > 0 && r.sense.Category&vocab.Mobile == 0 && r.current.Words <= longestTitle && hasValue(r.terms) && r.terms.At(at-1).Kind != token.Word &&
		(r.terms.At(at+1).Kind != token.Word || r.terms.At(at+1).Acts(vocab.Device)) {
		r.add(vocab.Claim(filing.Portable, 1, place))
	}
}

// affirmed is what a sentence says outside its conditions and denials: of
// "never used at the head, so the extremity limit applies", only the second half.
func affirmed(sentence vocab.Terms) vocab.Concepts {
	var concepts vocab.Concepts
	denied := false
	for i := range sentence {
		switch term := &sentence[i]; {
		case term.In(vocab.Conditional):
			return concepts
		case term.Any(vocab.Not):
			denied = true
		// "No SAR is required for 1-g" denies the need, not the exposure.
		case term.Is(',', ';', ':') || term.Any(vocab.Required, vocab.SAR):
			denied = false
		}
		if !denied {
			concepts = concepts.Union(sentence[i].Concepts)
		}
	}
	return concepts
}

// saysToleranceIncluded finds a remark such as "powers include the tune-up tolerance", and not the rule's own words.
func saysToleranceIncluded(sentence vocab.Terms) bool {
	const longest = 25
	said := sentence.Sense()
	c := said.Concepts
	if !c.Any(vocab.TuneUp, vocab.Tolerance) {
		return false
	}
	// A star after a stop or at the start marks a footnote.
	calculates := slices.ContainsFunc(sentence[min(1, len(sentence)):], func(t vocab.Term) bool { return t.Is('/', token.Times) })
	givesPower := slices.ContainsFunc(scanItems(sentence), func(it item) bool { return it.Unit.Dimension() == filing.OfPower })
	declares := c.Any(vocab.Including) || c.All(vocab.Copula, vocab.Max) || c.All(vocab.TuneUp, vocab.Max) && !givesPower
	return affirmed(sentence).Any(vocab.TuneUp, vocab.Tolerance) && declares && !calculates && sentence.Words() <= longest &&
		!said.In(vocab.Conditional) && !c.Any(vocab.Distance, vocab.Required, vocab.Exclusion, vocab.Limit) && (!c.Any(vocab.Channel) || givesPower)
}

// clausesOf parts a sentence at its semicolons.
func clausesOf(sentence vocab.Terms) []vocab.Terms {
	var clauses []vocab.Terms
	start := 0
	for i := range sentence {
		if sentence[i].Is(';') {
			clauses, start = append(clauses, sentence[start:i]), i+1
		}
	}
	return append(clauses, sentence[start:])
}

func (r *reading) mentions(value float64) bool {
	return slices.ContainsFunc(r.items, func(it item) bool { return it.node == nil && it.Value == value })
}

// readPosition finds "Middle channel" or "CH Low", unless the line lists several.
func (r *reading) readPosition() {
	var found []filing.Fact
	for i := range r.terms {
		position := r.terms[i].Position()
		if position != 0 && (r.terms.At(i+1).Any(vocab.Channel) || r.terms.At(i-1).Any(vocab.Channel)) {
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
	case r.sense.In(vocab.Conditional) || r.current.Words > longestConclusion:
		return filing.Passes, r.endsInPass()
	case c.Any(vocab.Pass) && !c.Any(vocab.Not), c.All(vocab.Not, vocab.SAR) && !c.Any(vocab.Pass):
		return filing.Passes, true
	case c.Any(vocab.Not):
		return filing.Fails, c.All(vocab.Exclusion, vocab.Pass) && !c.Any(vocab.Under) && r.negatesPass()
	}
	return filing.Fails, c.Any(vocab.Fail) || c.All(vocab.SAR, vocab.Required) && !c.Any(vocab.Exclusion)
}

// endsInPass finds a paragraph's last sentence such as "With 0.04 mW this condition is met".
func (r *reading) endsInPass() bool {
	if len(r.items) == 0 {
		return false
	}
	last := &r.items[len(r.items)-1]
	start, end := sentenceAround(r.terms, last.start)
	sentence := r.terms[start:end]
	return filing.Powers.Has(last.meaning.Role) && !sentence.Sense().In(vocab.Conditional) && affirmed(sentence).Any(vocab.Pass)
}

// negatesPass finds "not excluded" and "cannot be exempted".
func (r *reading) negatesPass() bool {
	for i := range r.terms {
		if r.terms[i].Any(vocab.Not) && (r.terms.At(i+1).Any(vocab.Pass) || r.terms.At(i+2).Any(vocab.Pass)) {
			return true
		}
	}
	return false
}
