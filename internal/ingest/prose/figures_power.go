package prose

import (
	"math"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/token"
	"sarcheck/internal/ingest/vocab"
)

// widestTolerance, in dB, tells a tolerance from the power at the top of one.
const widestTolerance = 6

// refinePower finds the comparison of a power with a threshold.
func (r *reading) refinePower(i int, meaning filing.Meaning, label vocab.Concept) filing.Meaning {
	it := &r.items[i]
	if label.Any(vocab.Tolerance) && !label.Any(vocab.Including|vocab.Power|vocab.Max|vocab.TuneUp) && it.Form == quantity.Single && meaning.Unit.Logarithmic() && math.Abs(it.Value) <= widestTolerance && !r.followsTolerance(i) {
		meaning.Role = filing.Tolerance
	}
	if i+1 < len(r.items) && meaning.Role == filing.TuneUpMax && r.items[i+1].addsTolerance() {
		meaning.Role = filing.Nominal
	}
	// An average that follows another power and a duty cycle is their product.
	if meaning.Role == filing.Measured && label.Any(vocab.Average) && !label.Any(vocab.Measured) && len(r.recent(1<<filing.Duty)) > 0 &&
		slices.ContainsFunc(r.recent(filing.Powers), func(f filing.Fact) bool { return f.Basis == meaning.Basis }) {
		meaning.Role = filing.Averaged
	}
	if it.Bound == 0 && meaning.Role != filing.Threshold {
		if i > 0 && r.items[i-1].meaning.Role == filing.Threshold && it.lead.Words() == 0 && !it.lead.At(0).Is(';') {
			meaning.Role = filing.Threshold
		}
		return meaning
	}
	if i > 0 && r.items[i-1].implied.Any(vocab.Duty) {
		return filing.Meaning{Role: filing.Averaged, Unit: meaning.Unit}
	}
	if it.Bound == token.Greater && r.current.Has(filing.RolesOf(filing.Threshold)) {
		return filing.Meaning{Role: filing.Used, Unit: meaning.Unit}
	}
	if r.around(it).In(vocab.Conditional) && !r.current.Has(filing.Powers) && !it.assigned() {
		return filing.Meaning{}
	}
	switch {
	case it.Bound != 0 && r.markCompared():
		r.noteComparison(it)
	// "The output is under 2 mW" gives the power, unless it goes on to conclude.
	case it.Bound == token.Less && meaning.Role != filing.Threshold && it.Value != float64(exposure.OneMilliwatt) && label.Any(vocab.PowerWords) && !label.Any(vocab.Letter) && !r.around(it).Concepts.Any(vocab.VerdictWords|vocab.Exclusion|vocab.Limit):
		return meaning
	}
	return filing.Meaning{Role: filing.Threshold, Unit: meaning.Unit}
}

// addsTolerance finds the "& ±1 dB" or "plus 20% tolerance" after a power, which is then a nominal one.
func (it *item) addsTolerance() bool {
	return it.Form == quantity.Tolerance && it.lead.Words() == 0 || len(it.lead) == 1 && it.lead[0].Text == "plus" && it.trailing.Any(vocab.Tolerance|vocab.TuneUp)
}

// followsTolerance finds the power that a tolerance leads to: "plus 20% tolerance: 30 W", "8 + 1 dB tolerance = 9 dBm (7.9 mW)".
func (r *reading) followsTolerance(i int) bool {
	if i == 0 {
		return false
	}
	it, before := &r.items[i], &r.items[i-1]
	if it.lead.Words() == 0 && before.meaning.Role == filing.TuneUpMax {
		return true
	}
	isAmount := before.node != nil || before.Unit == filing.DB || before.Unit == filing.Percent
	return isAmount && it.lead.At(0).Concepts.Any(vocab.Tolerance)
}
