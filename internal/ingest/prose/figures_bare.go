package prose

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/token"
	"sarcheck/internal/ingest/vocab"
)

// refineBare reads a number without a unit, which is a figure only where a label or a comparison says so.
func (r *reading) refineBare(i int, meaning filing.Meaning, label vocab.Concept) filing.Meaning {
	it := &r.items[i]
	var next *item
	if i+1 < len(r.items) {
		next = &r.items[i+1]
	}
	as := func(role filing.Role) filing.Meaning { return filing.Meaning{Role: role} }
	switch {
	case it.Form == quantity.Spread && label.Any(vocab.PowerWords|vocab.Tolerance):
		return vocab.Classify(label, filing.DBm)
	case it.Bound != 0 && r.current.Has(filing.RolesOf(filing.Result, filing.Used)) && (exposure.IsNumericLimit(it.Value) || it.lead.Words() == 0):
		r.noteComparison(it)
		return as(filing.Limit)
	case it.Bound != 0, it.Value == exposure.Extremity.SARDivisor() && r.current.Words > longestTitle:
		return as(filing.NoRole)
	case it.assigned() && it.Decimals > 0 && addsRadios(it.lead):
		return as(filing.Total)
	case quantity.LooksLikeMHz(it.Value) && label.Any(vocab.Frequency|vocab.Channel) && !label.Any(vocab.Limit):
		return as(filing.Frequency)
	case next != nil && next.Bound != 0 && next.Unit == filing.NoUnit && exposure.IsNumericLimit(next.Value) &&
		it.Decimals > 0 && !exposure.IsNumericLimit(it.Value) && len(next.lead) <= 8,
		it.introduced() && recitesStepA(it.lead) && !it.definesLetter(), r.underFormula && len(r.terms) == 1 && it.Decimals > 1:
		return as(filing.Result)
	case !it.introduced() && !it.trailing.Any(vocab.Numeric), it.Form != quantity.Single:
		return as(filing.NoRole)
	}
	switch meaning.Role {
	case filing.Result, filing.Density:
		if exposure.IsNumericLimit(it.Value) && (!label.Any(vocab.Result) || label.Any(vocab.Limit) || !it.assigned()) {
			return as(filing.Limit)
		}
		if meaning.Role == filing.Density || it.Decimals == 0 && r.current.Words > longestTitle/2 {
			return as(filing.NoRole)
		}
		return as(filing.Result)
	case filing.Gain:
		// A gain of 0 or less cannot be a factor.
		if it.Value <= 0 || !label.Any(vocab.Numeric|vocab.Letter) && !it.chained {
			meaning.Unit = filing.DBi
		}
		return meaning
	case filing.Channel:
		if it.Decimals > 0 || it.lead.Words() > 0 && !it.lead[lastWord(it.lead)].Concepts.Any(vocab.Channel) ||
			label.Any(vocab.Sum) || it.lead.At(lastWord(it.lead)-1).Concepts == vocab.Copula {
			return as(filing.NoRole)
		}
		return meaning
	case filing.Limit, filing.Total, filing.Ratio, filing.Duty, filing.PeakRatio, filing.Root:
		// "1 of 24 slots" counts something else.
		if after := r.terms.At(it.end); it.Decimals > 0 || it.assigned() || after.Kind != token.Word || after.Sense != (vocab.Sense{}) || meaning.Role == filing.Limit {
			return meaning
		}
	}
	return as(filing.NoRole)
}

// definesLetter finds the "where x = 7.5" after a recited formula.
func (it *item) definesLetter() bool {
	name := it.lead.At(len(it.lead) - 2)
	return it.lead.At(len(it.lead)-1).Is(token.Equals) && name.Kind == token.Word && (len(name.Text) == 1 || it.lead.At(len(it.lead)-3).Is(',')) && !it.lead.At(len(it.lead)-3).Is(token.Root, token.Times)
}

func lastWord(terms vocab.Terms) int {
	i := len(terms) - 1
	for i > 0 && terms[i].Kind != token.Word {
		i--
	}
	return i
}
