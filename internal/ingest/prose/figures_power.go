package prose

import (
	"math"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// These are the proposers for a figure in a unit of power.

// isLimiting reports whether the figure is a bound, or is called a limit.
func (f *figure) isLimiting() bool { return f.isBound() || f.named.Role == filing.Threshold }

// isSupplyRating finds the watts of "Input: 5 V, 2 A, 10 W", which are no radio's.
func (f *figure) isSupplyRating() bool {
	if f.named.Unit != filing.W || f.label.Any(vocab.Conducted, vocab.EIRP, vocab.ERP, vocab.TuneUp, vocab.Limit) {
		return false
	}
	for i := range f.terms {
		if f.terms[i].Kind == token.Number && f.terms.At(i+1).Acts(vocab.Electrical) {
			return true
		}
	}
	return false
}

// isIncrement finds the rule's "10 mW per mm", and "for each further mm it rises by 10 mW".
func (f *figure) isIncrement() bool {
	isLength := func(t vocab.Term) bool { return t.Kind == token.Unit && t.Unit.Dimension() == filing.OfLength }
	if f.terms.At(f.end).Acts(vocab.Per) && isLength(*f.terms.At(f.end + 1)) {
		return true
	}
	if !f.terms.At(f.start - 1).Acts(vocab.By) {
		return false
	}
	start, end := sentenceAround(f.terms, f.start)
	return f.terms[start:end].Have(vocab.Per) && slices.ContainsFunc(f.terms[start:end], isLength)
}

// isDefinedAsPower finds the second line of "Exclusion value = conducted power" and "Exclusion value = 9 dBm".
func (f *figure) isDefinedAsPower() bool {
	return f.named.Role == filing.Threshold && f.assigned() && !f.label.Any(vocab.Limit) && f.before.All(vocab.Exclusion, vocab.Power) &&
		f.before.Any(vocab.Conducted, vocab.Measured, vocab.TuneUp, vocab.EIRP, vocab.ERP) && !f.before.Any(vocab.Limit, vocab.Distance, vocab.Under)
}

// isUnderThreshold finds the second figure of "Pth = 38 mW > 20 mW".
func (f *figure) isUnderThreshold() bool {
	return f.Bound == token.Greater && f.current.Has(1<<filing.Threshold)
}

func (f *figure) isConditional() bool {
	return f.isLimiting() && f.around(f.item).In(vocab.Conditional) && !f.current.Has(filing.Powers) && !f.assigned()
}

// isThreshold leaves "the output is under 2 mW" a power, unless it is compared with one or goes on to conclude.
func (f *figure) isThreshold() bool {
	givesPower := f.Bound == token.Less && f.named.Role != filing.Threshold && f.Value != float64(exposure.OneMilliwatt) && f.label.Meets(vocab.PowerWords) &&
		!f.label.Any(vocab.Letter) && !f.around(f.item).Meets(vocab.VerdictWords.With(vocab.Exclusion, vocab.Limit))
	return f.isBound() && !f.isTopOfTuneUp() && (!givesPower || f.lastPower() >= 0 && f.current.Facts[f.lastPower()].Marks&filing.Bound == 0)
}

// isTopOfTuneUp finds "no more than 23 dBm (200 mW) including tune-up". No threshold includes a tolerance.
func (f *figure) isTopOfTuneUp() bool {
	trailing := f.trailing
	if next := f.neighbour(1); next.Unit.Dimension() == filing.OfPower && next.lead.Words() == 0 && next.Bound == 0 {
		trailing = trailing.Union(next.trailing)
	}
	return trailing.All(vocab.Including, vocab.TuneUp) && !f.around(f.item).Any(vocab.Exclusion)
}

func (f *figure) restatesThreshold() bool {
	return f.neighbour(-1).meaning.Role == filing.Threshold && f.lead.Words() == 0 && !f.lead.At(0).Is(';')
}

// isAverage takes an average that follows another power and a duty cycle as their product.
func (f *figure) isAverage() bool {
	return f.named.Role == filing.Measured && f.label.Any(vocab.Average) && !f.label.Any(vocab.Measured) && len(f.recent(1<<filing.Duty)) > 0 &&
		slices.ContainsFunc(f.recent(filing.Powers), func(power filing.Fact) bool { return power.Plane == f.named.Plane })
}

// isBeforeTolerance finds the power before "& ±1 dB" or "plus 20% tolerance".
func (f *figure) isBeforeTolerance() bool {
	next := f.neighbour(1)
	isNominal := f.label.Any(vocab.Nominal) && !f.label.Any(vocab.Max, vocab.TuneUp)
	return f.named.Role == filing.TuneUpMax &&
		(next.Form == quantity.Tolerance && (next.lead.Words() == 0 || isNominal) || len(next.lead) == 1 && next.lead[0].Acts(vocab.Plus) && next.trailing.Any(vocab.Tolerance, vocab.TuneUp))
}

// isTolerance finds a tolerance that is given in dBm, by its size.
func (f *figure) isTolerance() bool {
	const widest = 6
	return f.label.Any(vocab.Tolerance) && !f.label.Any(vocab.Including, vocab.Power, vocab.Max, vocab.TuneUp) && f.Form == quantity.Single &&
		f.named.Unit.Logarithmic() && math.Abs(f.Value) <= widest && !f.followsTolerance()
}

// followsTolerance finds the power that a tolerance leads to: "plus 20% tolerance: 30 W", "8 + 1 dB tolerance = 9 dBm (7.9 mW)".
func (f *figure) followsTolerance() bool {
	before := f.neighbour(-1)
	isAmount := before.node != nil || before.Unit == filing.DB || before.Unit == filing.Percent
	return f.lead.Words() == 0 && before.meaning.Role == filing.TuneUpMax || isAmount && f.lead.At(0).Any(vocab.Tolerance)
}
