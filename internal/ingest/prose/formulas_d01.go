package prose

import (
	"math"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/expr"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// highestRoot is √6, the most that the frequency term can be.
const highestRoot = 2.45

// stepA reads (P/d)×√f in any order, and the estimated SAR made from it.
func (f *formula) stepA() bool {
	o := operandsOf(f.Node)
	o.mendLostExponent()
	estimates := len(o.below) == 2 && (o.below[1].Value == exposure.Body.SARDivisor() || o.below[1].Value == exposure.Extremity.SARDivisor())
	if estimates {
		o.below = o.below[:1]
	}
	if len(o.rootAbove) == 2 && len(o.rootBelow) == 1 && len(o.above)+len(o.below) == 0 { // the root of the whole product
		o = operands{above: o.rootAbove[:1], below: o.rootBelow, rootAbove: o.rootAbove[1:]}
	}
	frequencies := slices.Concat(o.rootAbove, o.rootBelow, o.squared)
	duty := slices.IndexFunc(o.above, func(a quantity.Amount) bool { return a.Unit == filing.Percent })
	if len(o.above) == 2 && len(frequencies) == 1 && o.above[1].Unit == filing.NoUnit && o.above[1].Value <= 1 {
		duty = 1
	}
	var dutyCycle quantity.Amount
	if duty >= 0 {
		dutyCycle = o.above[duty]
		o.above = slices.Delete(o.above, duty, duty+1)
	}
	wellFormed := len(o.below) == 1 && len(o.above) >= 1 && len(o.above)+len(frequencies)+o.others <= 2
	complete := len(o.above)+len(frequencies)+o.others == 2 || f.comparedWithNumericLimit()
	if !wellFormed || !complete || !isOf(o.below[0], filing.OfLength) || f.outcome == nil && !f.comparedWithNumericLimit() ||
		f.outcome != nil && !f.outcomeIs(filing.Pure) && !f.outcomeIs(filing.OfSAR) && !(f.outcomeIs(filing.OfPower) && len(frequencies) > 0) {
		return false
	}
	if len(o.above) == 2 && (o.above[1].Unit.Dimension() == filing.OfPower || o.above[0].Unit.Dimension() == filing.OfFrequency) {
		slices.Reverse(o.above)
	}
	power, distance := o.above[0], o.below[0]
	if !isOf(power, filing.OfPower) || len(o.above) == 2 && !f.frequencyTerm(o.above[1], power.Value/distance.Value) {
		return false
	}
	f.operand(power, filing.Used, filing.MW)
	f.operand(distance, filing.Distance, filing.MM)
	if duty >= 0 {
		f.operand(dutyCycle, filing.Duty, filing.NoUnit)
	}
	for _, frequency := range frequencies {
		f.operand(frequency, filing.Frequency, filing.NoUnit)
	}
	if estimates {
		f.conclude(filing.EstimatedSAR, filing.WPerKg)
		return true
	}
	if f.outcome != nil {
		f.outcome.Unit = filing.NoUnit // labs give the value mW or W/kg, though it has no unit
	}
	f.conclude(filing.Result, filing.NoUnit)
	return true
}

func isOf(a quantity.Amount, dimension filing.Dimension) bool {
	return a.Unit == filing.NoUnit || a.Unit.Dimension() == dimension
}

// mendLostExponent reads 2.4801/2 as 2.480^(1/2).
func (o *operands) mendLostExponent() {
	if len(o.above) != 2 || len(o.below) != 2 || o.below[1].Value != 2 {
		return
	}
	base := o.above[1]
	if digits := math.Round(base.Value * math.Pow10(int(base.Decimals))); base.Decimals > 1 && math.Mod(digits, 10) == 1 {
		base.Decimals--
		base.Value = exposure.Truncate(base.Value, int(base.Decimals))
		o.above, o.below, o.rootAbove = o.above[:1], o.below[:1], append(o.rootAbove, base)
	}
}

func (f *formula) comparedWithNumericLimit() bool {
	for _, next := range f.items[f.index+1:] {
		if !next.chained {
			return next.Bound != 0 && exposure.IsNumericLimit(next.Value) && next.Unit == filing.NoUnit
		}
	}
	return false
}

// frequencyTerm reads a third factor with no root sign: √f worked out, or f whose sign was lost.
func (f *formula) frequencyTerm(term quantity.Amount, quotient float64) bool {
	signLost := f.outcome != nil && near(f.outcome.Amount, quotient*math.Sqrt(term.Value)) && !near(f.outcome.Amount, quotient*term.Value)
	switch {
	case term.Unit.Dimension() == filing.OfFrequency, signLost,
		term.Value > highestRoot && (quantity.LooksLikeMHz(term.Value*1000) || quantity.LooksLikeMHz(term.Value)):
		f.operand(term, filing.Frequency, filing.NoUnit)
	case term.Unit == filing.NoUnit && term.Value <= highestRoot:
		f.operand(term, filing.Root, filing.NoUnit)
	default:
		return false
	}
	return true
}

// stepAThreshold reads 3.0×d/√f.
func (f *formula) stepAThreshold() bool {
	o := operandsOf(f.Node)
	// With 3.0×5 worked out already, or with words for some of its figures, it is known by its outcome in mW.
	inWords := o.others > 0 && len(o.above) > 0 && exposure.IsNumericLimit(o.above[0].Value) && f.Op == expr.Divide
	if (inWords || len(o.above) == 1 && len(o.rootBelow) == 1) && len(o.below) == 0 && f.outcomeIs(filing.OfPower) {
		for _, frequency := range o.rootBelow {
			f.operand(frequency, filing.Frequency, filing.NoUnit)
		}
		f.conclude(filing.Threshold, filing.MW)
		return true
	}
	if len(o.above) != 2 || len(o.rootBelow)+len(o.below) != 1 || len(o.rootAbove)+len(o.squared)+o.others > 0 {
		return false
	}
	if !exposure.IsNumericLimit(o.above[0].Value) {
		slices.Reverse(o.above)
	}
	limit, distance := o.above[0], o.above[1]
	if !exposure.IsNumericLimit(limit.Value) || limit.Unit != filing.NoUnit || !isOf(distance, filing.OfLength) {
		return false
	}
	if len(o.rootBelow) == 1 {
		f.operand(o.rootBelow[0], filing.Frequency, filing.NoUnit)
	} else if term := o.below[0]; f.outcome == nil || distance.Value < float64(exposure.DistanceFloor) || term.Decimals == 0 {
		return false
	} else if near(f.outcome.Amount, limit.Value*distance.Value/math.Sqrt(term.Value)) {
		f.operand(term, filing.Frequency, filing.NoUnit)
	}
	f.operand(limit, filing.Limit, filing.NoUnit)
	f.operand(distance, filing.Distance, filing.MM)
	f.current.Hint |= filing.D01
	f.conclude(filing.Threshold, filing.MW)
	return true
}

// bareRoot reads "√2.402 = 1.55", and a formula in letters that ends in such a root.
func (f *formula) bareRoot() bool {
	if !isRootOfFigure(f.Node) || f.outcome == nil {
		return false
	}
	lead := f.items[f.index].lead
	switch {
	case lead.At(len(lead)-1).Is(token.Times, token.Close) && lead.Words() >= 2:
		f.operand(f.Left.Amount, filing.Frequency, filing.NoUnit)
		f.conclude(filing.Result, filing.NoUnit)
	case near(f.outcome.Amount, f.Value()):
		f.outcome.taken = true
	default:
		return false
	}
	return true
}

// otherThreshold reads the thresholds of steps b) and c), of 1.1307(b)(3) and of the 60/f rule, each known by its constants.
func (f *formula) otherThreshold() bool {
	beyondReach := f.Find(func(n *expr.Node) bool { return n.Op == expr.Subtract && n.Right.IsAbout(float64(exposure.StepAReach)) })
	logarithm := f.Find(func(n *expr.Node) bool {
		return n.Op == expr.Log && n.Left.Op == expr.Divide && n.Left.Left.IsAbout(100)
	})
	operand := func(n *expr.Node, role filing.Role, unit filing.Unit) {
		if n != nil && n.Op == expr.Figure {
			f.operand(n.Amount, role, unit)
		}
	}
	unit := filing.MW
	switch {
	case logarithm != nil && beyondReach == nil && f.Op == expr.Add && f.Left.IsAbout(1): // only the factor of step c)
		if f.outcome != nil {
			f.outcome.taken = true
		}
		return true
	case f.Op == expr.Divide && f.Left.IsAbout(60) && f.Right.Op == expr.Figure && f.outcomeIs(filing.OfPower):
		f.current.Hint, f.current.Foreign = f.current.Hint|filing.SixtyOverF, true
	case beyondReach != nil || logarithm != nil:
		f.current.Hint |= filing.D01
		if beyondReach != nil {
			operand(beyondReach.Left, filing.Distance, filing.MM)
		}
		if logarithm != nil {
			operand(logarithm.Left.Right, filing.Frequency, filing.MHz)
		} else if root := f.Find(isRootOfFigure); root != nil {
			operand(root.Left, filing.Frequency, filing.NoUnit)
		}
	case f.Op == expr.Log || f.items[f.index].lead.Sense().Any(vocab.Aside):
		return false
	case f.Mentions(3060, 2040) && f.Mentions(20):
		f.current.Hint |= filing.SARBased
		if share := f.Find(func(n *expr.Node) bool { return n.Op == expr.Divide && n.Right.IsAbout(20) }); share != nil {
			operand(share.Left, filing.Distance, filing.CM)
		}
	case f.Mentions(19.2, 0.0128, 3.83) && f.Op == expr.Multiply && !f.outcomeIs(filing.OfDensity) && f.Find(isRootOfFigure) == nil && !f.comparedWithNumericLimit():
		f.current.Hint |= filing.MPEBased
		unit = filing.W
		o := operandsOf(f.Node)
		if len(o.squared) == 1 {
			f.operand(o.squared[0], filing.Distance, filing.Metre)
		}
		if i := slices.IndexFunc(o.above, func(a quantity.Amount) bool { return quantity.LooksLikeMHz(a.Value) }); i >= 0 {
			f.operand(o.above[i], filing.Frequency, filing.MHz)
		}
	default:
		return false
	}
	f.conclude(filing.Threshold, unit)
	return true
}
