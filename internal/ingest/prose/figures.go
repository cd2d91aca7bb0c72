package prose

import (
	"math"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/token"
	"sarcheck/internal/ingest/vocab"
)

// readFigure records a lone quantity, unless it is only a number of the rule being recited.
func (r *reading) readFigure(i int) {
	it := &r.items[i]
	if it.Form == quantity.Range && r.around(it).In(vocab.Changed) {
		return // "changed from 12 dBm to 9 dBm" is history
	}
	unit := it.Unit
	if unit == filing.NoUnit && !(it.chained && it.lead.Words() == 0) && !recitesStepA(it.lead) {
		unit = it.leadUnit()
	}
	label := r.labelOf(i, unit.Dimension())
	meaning := vocab.Classify(label, unit)
	if it.Form == quantity.Tolerance && meaning.Role != filing.IncludedTolerance {
		meaning.Role = filing.Tolerance
		if unit.Dimension() != filing.OfRatio && unit != filing.DBm && !label.Any(vocab.TuneUp) || label.Any(vocab.Aside|vocab.Gain|vocab.Frequency) {
			return
		}
	} else {
		meaning = r.refine(i, meaning, label)
	}
	if meaning.Role == filing.Tolerance && r.around(it).In(vocab.Already) {
		meaning.Role = filing.IncludedTolerance
	}
	if it.meaning = meaning; meaning.Role == filing.NoRole || meaning.Role == filing.Ignored {
		return
	}
	first := len(r.current.Facts)
	r.current.Facts = r.figures.Append(r.current.Facts, it.Quantity, meaning)
	for j := first; j < len(r.current.Facts); j++ {
		if r.isWorked(i) {
			r.current.Facts[j].Marks |= filing.Worked
		}
		if label.Any(vocab.Peak) && filing.Powers.Has(meaning.Role) {
			r.current.Facts[j].Marks |= filing.AtPeak
		}
		if it.namesBand(unit, label) || meaning.Role == filing.Measured && !label.Any(vocab.PowerWords|vocab.Field) && unit != filing.DBuVPerM {
			r.current.Facts[j].Marks |= filing.Unlabelled
		}
	}
}

// namesBand tells the "2.4 GHz" or "900 MHz" that names a band from a channel's frequency.
func (it *item) namesBand(unit filing.Unit, label vocab.Concept) bool {
	isRound := unit == filing.GHz && it.Decimals <= 1 ||
		unit == filing.MHz && it.Form == quantity.Single && (math.Mod(it.Value, 100) == 0 || math.Mod(it.Value, 10) == 0 && it.trailing == vocab.Mode)
	return isRound && (!label.Any(vocab.Frequency) || label.Any(vocab.Mode))
}

// isWorked reports whether the i-th item ends a chain with arithmetic in it.
func (r *reading) isWorked(i int) bool {
	for ; r.items[i].chained; i-- {
		if r.items[i-1].node != nil {
			return true
		}
	}
	return false
}

// refine corrects what the label's words say by what stands around the figure.
func (r *reading) refine(i int, meaning filing.Meaning, label vocab.Concept) filing.Meaning {
	it := &r.items[i]
	switch meaning.Unit.Dimension() {
	case filing.Pure:
		return r.refineBare(i, meaning, label)
	case filing.OfFrequency:
		if r.recitesFrequency(it) {
			meaning.Role = filing.NoRole
		}
	case filing.OfLength:
		meaning.Role = r.lengthRole(i, meaning.Role, label)
	case filing.OfPower:
		return r.refinePower(i, meaning, label)
	case filing.OfDensity, filing.OfSAR:
		limit := map[filing.Dimension]filing.Role{filing.OfDensity: filing.DensityLimit, filing.OfSAR: filing.SARLimit}
		// No calculation comes out at exactly the limit.
		if it.Bound != 0 || meaning.Role == filing.Density && (!r.isWorked(i) && isFlatLimit(it.Value*meaning.Unit.Scale()) || recitesDensityLimit(it.lead)) {
			meaning.Role = limit[meaning.Unit.Dimension()]
		}
	case filing.OfShare:
		if it.Bound != 0 {
			meaning.Role = filing.NoRole
		}
	}
	return meaning
}

func isFlatLimit(density float64) bool { return density == 1 || density == 5 }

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
