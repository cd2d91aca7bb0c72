package prose

import (
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/cellular"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// readFeed records what the line says of how the antennas are driven. A recited formula says so too.
func (r *reading) readFeed() {
	feed := r.terms.Feed()
	if r.sense.All(vocab.Directional, vocab.Gain) && feed.Signals == 0 {
		feed.Signals = signalsOfFormula(r.terms)
	}
	if r.sense.In(vocab.Conditional) || feed == (filing.Feed{}) {
		return
	}
	feed.Place, feed.Scope = r.terms[0].Place, scopeOf(r.terms)
	feed.Scope.Modes = 0
	r.Feeds = append(r.Feeds, feed)
}

// signalsOfFormula tells the formula that adds fields, 10^(G/20), from the one that adds powers.
func signalsOfFormula(terms vocab.Terms) (signals filing.Signals) {
	for i := range terms {
		switch next := terms.At(i + 1); {
		case terms[i].Is('/') && next.Value == 20, terms[i].Is('+') && next.Value == 10 && (terms.At(i+2).Acts(vocab.Logarithm) || terms.At(i+3).Acts(vocab.Logarithm)):
			signals |= filing.Correlated
		case terms[i].Is('/') && next.Value == 10:
			signals |= filing.Uncorrelated
		}
	}
	return signals
}

// readGain files a gain as one antenna's, as that of several together, or as the highest that a host may use.
func (f *figure) readGain(gain *filing.Fact) {
	switch scope := f.subject(); {
	case !gain.Unit.Logarithmic() || f.current.Foreign:
	case gain.Role == filing.AllowedGain || f.isHighestAllowed():
		gain.Marks |= filing.Bound
		f.addGainLimit(*gain)
	case f.followsLimit(f.item) && f.concludesAt() > f.index:
		gain.Marks |= filing.Bound
	case f.concludesAt() == f.index:
		limit := filing.GainLimit{Gain: *gain, Scope: scope}
		if frequencies := f.recent(1 << filing.Frequency); len(frequencies) > 0 {
			at := frequencies[len(frequencies)-1].MHz()
			limit.Span = exposure.Span{Low: at, High: at}
		}
		limit.Gain.Role = filing.AllowedGain
		f.GainLimits = append(f.GainLimits, limit)
	case f.derivation != nil:
	case f.label.Any(vocab.Directional):
		feed := f.lead.Feed()
		feed.Scope = scope
		f.Arrays = append(f.Arrays, filing.Array{Gain: *gain, Directional: true, Feed: feed})
	case gain.Evidence == filing.ByLabel || scope.Modes.AntennaCount() == 1 || f.countOfAntennas() > 0:
		f.Antennas = append(f.Antennas, filing.Antenna{Gain: *gain, Scope: scope, Count: f.countOfAntennas()})
	}
}

// followsLimit finds the gain of "the ERP limit allows 12 dBi".
func (f *figure) followsLimit(it *item) bool {
	return it.Unit.Dimension() == filing.OfGain && it.node == nil && it.lead.At(len(it.lead)-1).Any(vocab.Limit)
}

// concludesAt is the index of the line's "maximum gain" that comes after one which a limit allows, or -1.
func (f *figure) concludesAt() int {
	isBounded := false
	for i := range f.items {
		switch it := &f.items[i]; {
		case f.followsLimit(it):
			isBounded = true
		case isBounded && it.Unit.Dimension() == filing.OfGain && it.lead.Sense().All(vocab.Max, vocab.Gain):
			return i
		}
	}
	return -1
}

// countOfAntennas reads the 4 of "4 × 6 dBi" and of "four antennas of 6 dBi", or gives 0.
func (f *figure) countOfAntennas() int {
	if f.terms.At(f.start - 1).IsTimes() {
		return int(f.terms.At(f.start - 2).Count())
	}
	start, end := sentenceAround(f.terms, f.start)
	return f.terms[start:end].Feed().Chains
}

// isHighestAllowed finds "the gain must not exceed 9 dBi", and each item of a list under such words.
func (f *figure) isHighestAllowed() bool {
	said := f.around(f.item)
	namesBand := cellular.Parse(spelt(f.terms)).Bands != 0
	continues := slices.ContainsFunc(f.items[:f.index], func(it item) bool { return it.meaning.Role == filing.Gain && it.Bound == token.Less })
	return !said.In(vocab.Conditional) && !f.label.Any(vocab.Directional) &&
		(f.capsGain(said) && (f.isBound() || namesBand || continues) || namesBand && (f.listsGainLimits || said.All(vocab.Gain, vocab.Under)))
}

// capsGain also takes a bare "maximum gain" in a conclusion, below evaluations that have gains of their own.
func (r *reading) capsGain(said vocab.Sense) bool {
	last := len(r.Evaluations) - 1
	concludes := said.Any(vocab.Verdict) || r.before.Any(vocab.Verdict) || said.Category&vocab.Mobile != 0
	return said.CapsGain() || said.All(vocab.Max, vocab.Gain) && concludes && last >= 0 && r.Evaluations[last].Has(1<<filing.Gain)
}

// headGainLimits notes a line that announces a list of highest gains, which lasts while lines give gains.
func (r *reading) headGainLimits() {
	hasGain := slices.ContainsFunc(r.items, func(it item) bool { return it.Unit.Dimension() == filing.OfGain })
	r.listsGainLimits = r.capsGain(r.sense) || r.listsGainLimits && (hasGain || r.terms.At(len(r.terms)-1).Is(':'))
}

// addGainLimit takes the bands that stand before each gain of the sentence if any stand before the first, and else those after each.
func (f *figure) addGainLimit(gain filing.Fact) {
	from, to := sentenceAround(f.terms, f.start)
	before, after := from, to
	first := f.start
	for _, other := range f.items {
		switch {
		case other.Unit.Dimension() != filing.OfGain || other.node != nil || other.start < from || other.start >= to:
		case other.start < f.start:
			before, first = other.end, min(first, other.start)
		case other.start > f.start:
			after = min(after, other.start)
		}
	}
	limit := gainLimitFor(f.terms[before:f.start])
	if opening := gainLimitFor(f.terms[from:first]); opening.Bands == 0 && opening.Span.High == 0 {
		limit = gainLimitFor(f.terms[f.end:max(after, f.end)])
		limit.Scope = limit.Scope.Within(opening.Scope)
	}
	// The gain by one limit alone is a step on the way.
	if byService, byMPE := f.label.Any(vocab.EIRP, vocab.ERP), f.label.Any(vocab.MPE, vocab.Density); byService && !byMPE || byMPE && !byService && f.isWorked(f.index) {
		return
	}
	limit.Gain = gain
	limit.Gain.Role = filing.AllowedGain
	f.GainLimits = append(f.GainLimits, limit)
}

// gainLimitFor reads what some words name: cellular bands, frequencies or a radio.
func gainLimitFor(terms vocab.Terms) filing.GainLimit {
	limit := filing.GainLimit{Bands: cellular.Parse(spelt(terms)).Bands, Scope: terms.Sense().Scope}
	for i := 0; i < len(terms); i++ {
		if q, end := quantity.Parse(terms, i); q.Unit.Dimension() == filing.OfFrequency {
			low, high := exposure.MHz(q.Value*q.Unit.Scale()), exposure.MHz(max(q.Value, q.Upper.Value)*q.Unit.Scale())
			limit.Span = exposure.Span{Low: low, High: high}
			i = end
		}
	}
	return limit
}

// spelt writes terms out again, for a reader that has its own words.
func spelt(terms vocab.Terms) string {
	var text strings.Builder
	for i := range terms {
		text.WriteString(terms[i].Text + " ")
	}
	return text.String()
}
