package prose

import (
	"math"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/ingest/propose"
)

// figure is a lone quantity in its line, with what its label says that it is.
type figure struct {
	*reading
	*item
	index int
	label vocab.Concepts
	named filing.Meaning
}

// proposer offers another role than the label's for the figures of one dimension. NoRole sets a figure aside.
type proposer struct {
	clue  propose.Clue
	role  filing.Role
	holds func(*figure) bool
}

var proposers = map[filing.Dimension][]proposer{
	filing.Pure: {
		{propose.SpreadPower, filing.Nominal, (*figure).isSpreadPower},
		{propose.ComparedLimit, filing.Limit, (*figure).isComparedLimit},
		{propose.BareBound, filing.NoRole, (*figure).isBareBound},
		{propose.SumOfRadios, filing.Total, (*figure).isSumOfRadios},
		{propose.BareFrequency, filing.Frequency, (*figure).isBareFrequency},
		{propose.ComparedResult, filing.Result, (*figure).isComparedResult},
		{propose.Unintroduced, filing.NoRole, (*figure).isUnintroduced},
		{propose.LimitValue, filing.Limit, (*figure).isLimitValue},
		{propose.StrayNumber, filing.NoRole, (*figure).isStrayNumber},
	},
	filing.OfGain:      {{propose.RuleGain, filing.NoRole, (*figure).isRuleGain}, {propose.StrayDecibels, filing.NoRole, (*figure).isStrayDecibels}},
	filing.OfFrequency: {{propose.RuleFrequency, filing.NoRole, (*figure).isRuleFrequency}},
	filing.OfLength: {
		{propose.TestRange, filing.TestRange, (*figure).isTestRange},
		{propose.RuleDistance, filing.NoRole, (*figure).isRuleDistance},
		{propose.MobileBoundary, filing.Distance, (*figure).isMobileBoundary},
		{propose.WorkedDistance, filing.SafeDistance, (*figure).isWorkedDistance},
	},
	filing.OfDensity: {{propose.RecitedLimit, filing.NoRole, (*figure).isRecitedLimit}, {propose.BoundedDensity, filing.DensityLimit, (*figure).isDensityLimit}},
	filing.OfSAR:     {{propose.BoundedDensity, filing.SARLimit, (*figure).isBound}},
	filing.OfShare:   {{propose.BareBound, filing.NoRole, (*figure).isBound}, {propose.RatioOfLimit, filing.Ratio, (*figure).isShareOfLimit}},
	filing.OfPower: {
		{propose.FactorOfRecital, filing.NoRole, (*figure).startsRecital},
		{propose.RecitedLimit, filing.NoRole, (*figure).isRecitedLevel},
		{propose.RecitedLimit, filing.NoRole, (*figure).isServiceLimit},
		{propose.RecitedLimit, filing.NoRole, (*figure).isIncrement},
		{propose.SupplyRating, filing.NoRole, (*figure).isSupplyRating},
		{propose.DefinedAsPower, filing.Used, (*figure).isDefinedAsPower},
		{propose.AboveThreshold, filing.Used, (*figure).isUnderThreshold},
		{propose.ConditionalPower, filing.NoRole, (*figure).isConditional},
		{propose.BoundedPower, filing.Threshold, (*figure).isThreshold},
		{propose.ThresholdRestated, filing.Threshold, (*figure).restatesThreshold},
		{propose.AverageOfPower, filing.Averaged, (*figure).isAverage},
		{propose.BeforeTolerance, filing.Nominal, (*figure).isBeforeTolerance},
		{propose.SmallTolerance, filing.Tolerance, (*figure).isTolerance},
	},
}

// readFigure records a lone quantity, unless it is only a number of the rule being recited.
func (r *reading) readFigure(i int) {
	f := &figure{reading: r, item: &r.items[i], index: i}
	if f.Form == quantity.Range && r.around(f.item).In(vocab.Changed) {
		return // "changed from 12 dBm to 9 dBm" is history
	}
	unit := f.Unit
	if unit == filing.NoUnit && !(f.chained && f.lead.Words() == 0) && !recitesStepA(f.lead) {
		unit = f.leadUnit()
	}
	f.label = r.labelOf(i, unit.Dimension())
	f.named = vocab.Classify(f.label, unit)
	clue := f.choose()
	if f.meaning.Role == filing.NoRole || f.meaning.Role == filing.Ignored {
		return
	}
	if f.Bound != 0 && (clue == propose.ComparedLimit || clue == propose.BoundedPower && r.markCompared()) {
		r.noteComparison(f.item)
	}
	r.current.Calculates = r.current.Calculates || clue == propose.DefinedAsPower
	first := len(r.current.Facts)
	r.current.Facts = r.figures.Append(r.current.Facts, f.Quantity, f.meaning)
	for j := first; j < len(r.current.Facts); j++ {
		fact := &r.current.Facts[j]
		fact.Evidence = filing.ByLabel
		if fact.Marks |= f.marks(); fact.Marks&filing.Unlabelled != 0 || f.listed || clue.Evidence() != filing.ByLabel || r.terms.MayBeOfAnother(f.start, f.end) {
			fact.Evidence = filing.ByInference
		}
	}
	if filing.Powers.Has(f.meaning.Role) {
		f.readChain(&r.current.Facts[first])
	}
	if f.derivation != nil {
		r.recordDerivation(*f.derivation, r.current.Facts[first])
	}
	if role := r.current.Facts[first].Role; role == filing.Gain || role == filing.AllowedGain {
		f.readGain(&r.current.Facts[first])
	}
}

// choose gives the figure the meaning of its heaviest proposal, and returns the clue to that.
func (f *figure) choose() propose.Clue {
	clue := propose.Label
	if f.meaning = f.named; f.Form == quantity.Tolerance {
		f.meaning.Role = f.toleranceRole()
		return clue
	}
	for _, p := range proposers[f.named.Unit.Dimension()] {
		if p.clue.Weight() > clue.Weight() && p.holds(f) {
			clue, f.meaning.Role = p.clue, p.role
		}
	}
	switch role := f.meaning.Role; {
	case clue == propose.SpreadPower:
		f.meaning = vocab.Classify(f.label, filing.DBm)
	case role == filing.Threshold, role == filing.Used && clue != propose.Label:
		f.meaning.Plane = filing.Conducted
	// A gain of 0 or less cannot be a factor.
	case role == filing.Gain && f.named.Unit == filing.NoUnit && (f.Value <= 0 || !f.label.Any(vocab.Numeric, vocab.Letter) && !f.chained):
		f.meaning.Unit = filing.DBi
	case role == filing.Tolerance, role == filing.IncludedTolerance:
		f.meaning.Role = f.includedOrNot(role)
	}
	return clue
}

// isShareOfLimit finds "4 % of the MPE limit".
func (f *figure) isShareOfLimit() bool {
	const reach = 4
	after := f.terms[f.end:min(f.end+reach, len(f.terms))]
	return f.named.Role == filing.NoRole && !f.isBound() && after.At(0).Acts(vocab.Belonging) && after.Sense().Any(vocab.MPE, vocab.Limit)
}

// isStrayDecibels finds the 10 dB of "the antenna port was connected through a 10 dB attenuator".
func (f *figure) isStrayDecibels() bool {
	return f.Unit == filing.DB && f.current.Words > longestTitle && !f.label.Any(vocab.Gain) && !f.introduced() && !f.trailing.Any(vocab.Antenna)
}

// toleranceRole reads ±1 dB, which may as well be a gain's or a measurement's uncertainty.
func (f *figure) toleranceRole() filing.Role {
	unit := f.named.Unit
	switch {
	case f.named.Role == filing.IncludedTolerance:
		return f.includedOrNot(filing.IncludedTolerance)
	case unit.Dimension() != filing.OfRatio && unit != filing.DBm && !f.label.Any(vocab.TuneUp), f.label.Any(vocab.Aside, vocab.Gain, vocab.Frequency):
		return filing.NoRole
	}
	return f.includedOrNot(filing.Tolerance)
}

// includedOrNot tells "already with a tolerance of 1 dB" from "target powers, with a tolerance of 1 dB".
func (f *figure) includedOrNot(role filing.Role) filing.Role {
	switch sentence := f.around(f.item); {
	case role == filing.Tolerance && sentence.In(vocab.Already):
		return filing.IncludedTolerance
	case sentence.Any(vocab.Nominal) && !sentence.Any(vocab.Max):
		return filing.Tolerance
	}
	return role
}

func (f *figure) marks() (marks filing.Mark) {
	if f.isWorked(f.index) {
		marks |= filing.Worked
	}
	if f.label.Any(vocab.Peak) && filing.Powers.Has(f.meaning.Role) {
		marks |= filing.AtPeak
	} else if f.label.Any(vocab.Average) && filing.Powers.Has(f.meaning.Role) {
		marks |= filing.Mean
	}
	if f.namesBand() || f.meaning.Role == filing.Measured && !f.label.Meets(vocab.PowerWords.With(vocab.Field)) && f.named.Unit != filing.DBuVPerM {
		marks |= filing.Unlabelled
	}
	return marks
}

// namesBand tells the "2.4 GHz" or "900 MHz" that names a band from a channel's frequency.
func (f *figure) namesBand() bool {
	isRound := f.named.Unit == filing.GHz && f.Decimals <= 1 ||
		f.named.Unit == filing.MHz && f.Form == quantity.Single && (math.Mod(f.Value, 100) == 0 || math.Mod(f.Value, 10) == 0 && f.trailing.Only(vocab.Mode))
	return isRound && (!f.label.Any(vocab.Frequency) || f.label.Any(vocab.Mode))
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

var noItem item

// neighbour is the item so many places on in the line, or an empty one.
func (f *figure) neighbour(ahead int) *item {
	if i := f.index + ahead; i >= 0 && i < len(f.items) {
		return &f.items[i]
	}
	return &noItem
}

func (f *figure) isBound() bool { return f.Bound == token.Less || f.Bound == token.Greater }
