package prose

import (
	"math/bits"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// readTogether finds each clause that says that radios transmit at the same time.
// It must name them or affirm it, since "Simultaneous transmission" alone is a heading.
func (r *reading) readTogether() {
	r.readListed()
	for start, end := 0, 0; start < len(r.terms) && r.sense.Any(vocab.Simultaneous); start = end + 1 {
		for end = start; end < len(r.terms) && !endsSentence(r.terms, end) && !r.terms[end].Acts(vocab.But) && !r.terms[end].Is(';'); {
			end++
		}
		clause := r.terms[start:end]
		sense, scope := clause.Sense(), scopeOf(clause)
		said := sense.Concepts
		recites := sense.In(vocab.Conditional) || said.Any(vocab.Required, vocab.Limit, vocab.Sum) || clause.Words() > 3*longestTitle
		names := scope.NamesSeveral() || scope.Modes.AntennaCount() > 1
		// "BT with 2.4 GHz or 5 GHz WLAN" has one band at a time. Which of several radios is left open.
		if sense.In(vocab.Either) {
			scope.Band = 0
			recites = recites || bits.OnesCount16(uint16(scope.Radio&^exposure.BluetoothClassic)) != 2
		}
		if said.Any(vocab.Simultaneous) && !denies(sense) && !recites && (names || sense.In(vocab.Able) || said.Any(vocab.Yes)) {
			r.Together = append(r.Together, filing.Together{Place: clause[0].Place, Scope: scope})
		}
	}
}

func denies(said vocab.Sense) bool { return said.Any(vocab.Not) || said.In(vocab.RuledOut) }

// readListed reads "WLAN + BT" as one of the combinations under a heading of simultaneous transmission.
func (r *reading) readListed() {
	switch isBare := !r.current.Has(^(filing.Frequencies | conditions | 1<<filing.Verdict)); {
	case r.sense.Any(vocab.Simultaneous):
		// The "No." that heads a list's numbers denies nothing.
		r.listsTogether = isBare && r.current.Words <= 2*longestTitle && !denies(r.terms[1:].Sense())
	case !r.listsTogether || !isBare || !addsRadios(r.terms):
		r.listsTogether = false
	case !denies(r.sense) || r.sense.Any(vocab.Yes):
		r.Together = append(r.Together, filing.Together{Place: r.terms[0].Place, Scope: scopeOf(r.terms)})
	}
}

// scopeOf is the transmitters that some words name, by their frequencies too.
func scopeOf(terms vocab.Terms) filing.Scope {
	scope := terms.Sense().Scope
	for i := range terms {
		if amount, _ := quantity.ParseAmount(terms, i); amount.Unit.Dimension() == filing.OfFrequency {
			scope.Band |= filing.BandOf(exposure.MHz(amount.Value * amount.Unit.Scale()))
		}
	}
	return scope
}

// addsRadios finds "WLAN + BT".
func addsRadios(terms vocab.Terms) bool {
	return slices.ContainsFunc(terms, func(t vocab.Term) bool { return t.Is('+') }) && scopeOf(terms).NamesSeveral()
}
