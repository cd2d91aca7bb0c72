package prose

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// These are the proposers for a number without a unit, which is a figure only where a label or a comparison says so.

func (f *figure) isSpreadPower() bool {
	return f.Form == quantity.Spread && f.label.Meets(vocab.PowerWords.With(vocab.Tolerance))
}

func (f *figure) isComparedLimit() bool {
	if f.current.Has(1<<filing.Total) && f.isBound() && f.Form == quantity.Single {
		return f.lead.Words() == 0 || f.lead.Sense().Any(vocab.Limit, vocab.Under) && f.terms.At(f.end).Kind != token.Word
	}
	return f.isBound() && f.current.Has(1<<filing.Result|1<<filing.Used) && (exposure.IsNumericLimit(f.Value) || f.lead.Words() == 0)
}

// isBareBound also finds the 7.5 by which a recited estimate is divided.
func (f *figure) isBareBound() bool {
	return f.isBound() || f.Value == exposure.Extremity.SARDivisor() && f.current.Words > longestTitle
}

func (f *figure) isSumOfRadios() bool { return f.assigned() && f.Decimals > 0 && addsRadios(f.lead) }

func (f *figure) isBareFrequency() bool {
	isBand := f.Form == quantity.Range && quantity.LooksLikeBand(f.Value, f.Upper.Value) && f.label.Any(vocab.Frequency, vocab.Mode)
	return (isBand || quantity.LooksLikeMHz(f.Value) && f.label.Any(vocab.Frequency, vocab.Channel)) && !f.label.Any(vocab.Limit)
}

// isComparedResult finds a figure that is held against 3.0, or that the recited formula leads to.
func (f *figure) isComparedResult() bool {
	const longestComparison = 8
	next := f.neighbour(1)
	compared := next.Bound != 0 && next.Unit == filing.NoUnit && exposure.IsNumericLimit(next.Value) && len(next.lead) <= longestComparison
	return compared && f.Decimals > 0 && !exposure.IsNumericLimit(f.Value) ||
		f.introduced() && recitesStepA(f.lead) && !f.definesLetter() && (f.assigned() || !exposure.IsNumericLimit(f.Value)) || f.underFormula && len(f.terms) == 1 && f.Decimals > 1
}

func (f *figure) isUnintroduced() bool {
	return !f.introduced() && !f.trailing.Any(vocab.Numeric) || f.Form != quantity.Single
}

func (f *figure) isLimitValue() bool {
	return (f.named.Role == filing.Result || f.named.Role == filing.Density) && exposure.IsNumericLimit(f.Value) &&
		(!f.label.Any(vocab.Result) || f.label.Any(vocab.Limit) || !f.assigned())
}

// isStrayNumber finds the page of a result, the count of channels, the "1 of 24 slots", the model "High Gain 24", and any figure that needs a unit.
func (f *figure) isStrayNumber() bool {
	switch f.named.Role {
	case filing.Limit:
		return false
	case filing.Gain:
		const highestDBi = 60
		isFactor := f.label.Any(vocab.Numeric, vocab.Letter) || f.chained
		return f.Decimals == 0 && !isFactor && (f.lead.At(len(f.lead)-1).Any(vocab.Gain) || f.Value > highestDBi)
	case filing.Result:
		return f.Decimals == 0 && f.current.Words > longestTitle/2
	case filing.Channel:
		word := lastWord(f.lead)
		return f.Decimals > 0 || f.lead.Words() > 0 && !f.lead[word].Any(vocab.Channel) || f.label.Any(vocab.Sum) || f.lead.At(word-1).Only(vocab.Copula)
	case filing.Total, filing.Ratio, filing.Duty, filing.PeakRatio, filing.Root:
		after := f.terms.At(f.end)
		return f.Decimals == 0 && !f.assigned() && after.Kind == token.Word && after.Sense == vocab.Sense{}
	}
	return true
}

// definesLetter finds the "where x = 7.5" after a recited formula.
func (it *item) definesLetter() bool {
	name, before := it.lead.At(len(it.lead)-2), it.lead.At(len(it.lead)-3)
	return it.lead.At(len(it.lead)-1).Is(token.Equals) && name.Kind == token.Word && (len(name.Text) == 1 || before.Is(',')) && !before.Is(token.Root, token.Times)
}

func lastWord(terms vocab.Terms) int {
	i := len(terms) - 1
	for i > 0 && terms[i].Kind != token.Word {
		i--
	}
	return i
}
