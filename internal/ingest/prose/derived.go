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

// These shapes work out an input. Each leaves its derivation with the outcome, which readFigure then gives a meaning.

// isWhole reports whether nothing of the formula was left unread, before it or between it and its outcome.
func (f *formula) isWhole() bool {
	it := &f.items[f.index]
	last := it.lead.At(len(it.lead) - 1)
	isCut := last.Is(token.Times, '/', '+', token.Minus, '^') || last.Acts(vocab.TimesSign|vocab.Logarithm) || len(it.lead) == 0 && f.index > 0
	return f.outcome != nil && !isCut && f.items[f.index+1].lead.Words() == 0 && exposure.Known(f.Value())
}

// derive says what the formula gives, in the unit of its outcome.
func (f *formula) derive(step filing.Step, value float64, operands ...filing.Fact) {
	worked := filing.Fact{Value: value, Meaning: filing.Meaning{Unit: f.outcome.Unit}}
	f.deriveLinear(step, worked.Linear(), operands...)
}

func (f *formula) deriveLinear(step filing.Step, worked float64, operands ...filing.Fact) {
	if f.isWhole() {
		f.outcome.derivation = &filing.Derivation{Step: step, Formula: f.Node.String(), Worked: worked, Operands: operands}
	}
}

// recordDerivation completes the derivation that ends in a fact.
func (r *reading) recordDerivation(d filing.Derivation, printed filing.Fact) {
	if d.Printed, d.Scope = printed, r.subject(); !r.Describes {
		r.Derivations = append(r.Derivations, d)
	}
}

// subject is the transmitter of the statement so far, with the band of the frequency that it last named.
func (r *reading) subject() filing.Scope {
	scope := r.current.Scope
	if frequencies := filing.Only(r.current.Facts, filing.Frequencies); len(frequencies) > 0 {
		scope.Band = filing.BandOf(frequencies[len(frequencies)-1].MHz())
	}
	return scope
}

func isFigure(p expr.Part) bool { return p.Op == expr.Figure }

// logged returns the x of k·log(x), or nil. Labs write k first.
func logged(n *expr.Node, k ...float64) *expr.Node {
	if n.Op == expr.Multiply && n.Left.IsAbout(k...) && n.Right.Op == expr.Log {
		return n.Right.Left
	}
	return nil
}

// isDecibelSum reports whether each addend is a figure or a logarithm whose exponents have survived conversion from PDF.
func isDecibelSum(addends []expr.Part) bool {
	return !slices.ContainsFunc(addends, func(p expr.Part) bool {
		argument := logged(p.Node, 5, 10, 20)
		if argument == nil {
			return !isFigure(p)
		}
		// 10^(3.2/20) with its exponent dropped to the line reads as 103.2/20.
		return argument.Find(func(n *expr.Node) bool {
			return n.Op == expr.Divide && n.Right.IsAbout(10, 20) && math.Abs(n.Left.Value()) >= 100
		}) != nil ||
			argument.Mentions(10) && argument.Find(func(n *expr.Node) bool { return n.Op == expr.Power && n.Left.IsAbout(10) }) == nil && argument.Find(isSum) != nil
	})
}

func isSum(n *expr.Node) bool { return n.Op == expr.Add }

// figuresAs are the addends that are added as they stand, each as a fact that an earlier line may have derived.
func (f *formula) figuresAs(addends []expr.Part, meaning filing.Meaning) (facts []filing.Fact) {
	for _, addend := range addends {
		if unit := addend.Amount.Unit; isFigure(addend) && addend.Weight > 0 && (unit == filing.NoUnit || unit == filing.DB || unit.Dimension() == meaning.Unit.Dimension()) {
			facts = append(facts, f.figures.Fact(addend.Amount, meaning))
		}
	}
	return facts
}

// addedInMilliwatts is the sum in decibels of figures that are added as powers.
func addedInMilliwatts(addends []expr.Part) float64 {
	sum := 0.0
	for _, addend := range addends {
		sum += addend.Weight * exposure.DB(addend.Value()).Ratio()
	}
	return float64(exposure.Decibels(sum))
}

func (f *formula) outcomeIsAbout(decibels float64) bool {
	return math.Abs(f.outcome.Value-decibels) < 0.1
}

// gainSum reads G + 10 log N, the formulas of KDB 662911 for unequal gains, an array gain, and a gain less a loss.
func (f *formula) gainSum() bool {
	addends, label := f.Addends(), f.labelOf(f.index, filing.OfGain)
	hasLog := f.Find(func(n *expr.Node) bool { return n.Op == expr.Log }) != nil
	isGain := f.outcomeIs(filing.OfGain) || label.Any(vocab.Gain) && !label.Meets(vocab.PowerWords) && (f.outcomeIs(filing.OfRatio) || f.outcomeIs(filing.Pure) && hasLog)
	if !isGain || !isDecibelSum(addends) {
		return false
	}
	if f.outcome.Unit == filing.NoUnit {
		f.outcome.Unit = filing.DBi
	}
	step := filing.NetGainStep
	switch argument := logged(f.Node, 5, 10); {
	case argument != nil && argument.Find(isSum) == nil && label.Any(vocab.Array):
		step, f.outcome.Unit = filing.ArrayStep, filing.DB
		f.imply(vocab.Array, vocab.Gain)
	// Worked back from a limit, the gain is held to the limit itself.
	case label.Any(vocab.Limit, vocab.EIRP, vocab.ERP, vocab.MPE) || addends[0].Amount.Unit.Dimension() == filing.OfPower || f.isSpherical() && !label.Any(vocab.Directional) && len(addends) == 1:
		return true
	case hasLog || label.Any(vocab.Directional, vocab.Array):
		step = filing.DirectionalStep
	}
	if hasLog || !f.outcomeIsAbout(addedInMilliwatts(addends)) {
		f.derive(step, f.Value(), f.figuresAs(addends, filing.Meaning{Role: filing.Gain, Unit: filing.DBi})...)
	}
	return true
}

// chainSum reads powers that are added in mW, however they are written, and one power times a count or a duty cycle in decibels.
func (f *formula) chainSum() bool {
	addends := f.Addends()
	if !f.outcomeIs(filing.OfPower) || !isDecibelSum(addends) {
		return false
	}
	inUnit := func(unit filing.Unit) bool {
		return !slices.ContainsFunc(addends, func(p expr.Part) bool {
			return !isFigure(p) || p.Weight < 0 || p.Amount.Unit != unit && (p.Amount.Unit != filing.NoUnit || unit.Logarithmic())
		})
	}
	saysSum, unit := f.labelOf(f.index, filing.OfPower).Any(vocab.Sum), f.outcome.Unit
	switch last := logged(addends[len(addends)-1].Node, 10); {
	case len(addends) == 1 && last != nil && last.Op == expr.Add && unit == filing.DBm:
		f.derive(filing.ChainStep, f.Value())
	case len(addends) == 2 && isFigure(addends[0]) && last != nil && last.Find(isSum) == nil && unit == filing.DBm && addends[1].Weight > 0:
		f.readScaledPower(addends[0].Amount, last)
	case len(addends) > 1 && saysSum && !unit.Logarithmic() && inUnit(unit):
		f.derive(filing.ChainStep, f.Value())
	case len(addends) > 1 && saysSum && inUnit(filing.DBm) && (unit != filing.DBm || !f.outcomeIsAbout(f.Value())):
		if f.deriveLinear(filing.ChainStep, exposure.DB(addedInMilliwatts(addends)).Ratio()); f.outcome.derivation != nil {
			f.outcome.derivation.Formula += ", added in mW,"
		}
	default:
		return false
	}
	return true
}

// readScaledPower reads P + 10 log(x), where x is a count of chains or a duty cycle.
func (f *formula) readScaledPower(power quantity.Amount, factor *expr.Node) {
	scale, step := factor.Share(), filing.ChainStep
	operands := []filing.Fact{f.figures.Fact(power, filing.Meaning{Role: filing.Measured, Unit: filing.DBm})}
	if scale < 1 {
		step, operands = filing.AverageStep, append(operands, shareFact(factor))
	}
	f.deriveLinear(step, exposure.DB(power.Value).Ratio()*scale, operands...)
}

// linkBudget derives an EIRP or ERP from a power, gains and losses.
func (f *formula) linkBudget(addends []expr.Part) {
	isPlain := func(p expr.Part) bool {
		return p.Amount.Unit == filing.NoUnit || p.Amount.Unit.Logarithmic() && p.Amount.Unit != filing.DBd && p.Amount.Unit != filing.DBW
	}
	if f.outcome == nil || f.outcome.Unit != filing.DBm || slices.ContainsFunc(addends, func(p expr.Part) bool { return !isPlain(p) }) ||
		f.outcomeIsAbout(f.Value()-float64(exposure.DipoleGain)) && f.labelOf(f.index, filing.OfPower).Any(vocab.ERP) {
		return
	}
	f.derive(filing.BudgetStep, f.Value(), slices.Concat(f.figuresAs(addends[:1], filing.Meaning{Role: filing.Measured, Unit: filing.DBm}),
		f.figuresAs(addends[1:], filing.Meaning{Role: filing.Gain, Unit: filing.DBi}))...)
}

// shareFact is a duty cycle within a formula.
func shareFact(n *expr.Node) filing.Fact {
	fact := filing.Fact{Meaning: filing.Meaning{Role: filing.Duty}, Value: n.Share(), Decimals: 4}
	if n.Op == expr.Figure {
		fact.Value, fact.Decimals, fact.Unit = n.Amount.Value, n.Amount.Decimals, n.Amount.Unit
	}
	return fact
}

// dutyDecibels reads 10·log(x), and the 20·log(x) that is right only for a field strength.
func (f *formula) dutyDecibels() bool {
	argument := logged(f.Node, 10, 20)
	if argument == nil || !f.outcomeIs(filing.OfRatio) {
		return false
	}
	duty := shareFact(argument)
	continuesDuty := slices.ContainsFunc(slices.Concat(f.recent(1<<filing.Duty), f.current.Facts), func(stated filing.Fact) bool {
		return stated.Role == filing.Duty && stated.Agrees(&duty)
	})
	if share := argument.Share(); share <= 0 || !continuesDuty && !f.labelOf(f.index, filing.OfRatio).Any(vocab.Duty) {
		return false
	} else if share > 1 {
		f.deriveLinear(filing.DutyDecibelsStep, 1/share) // 10·log(1/x), which is added to a measured average
	} else {
		f.deriveLinear(filing.DutyDecibelsStep, share, duty)
	}
	if d := f.outcome.derivation; d != nil {
		d.Formula = "10 log(" + argument.String() + ")"
		if low, high := duty.Range(); argument.Op == expr.Figure {
			d.Slack = min((high-low)/(high+low), 0.05)
		}
	}
	f.imply(vocab.Duty)
	return true
}

// deriveDuty reads on-time over period, in whatever units each is.
func (f *formula) deriveDuty() {
	share := f.Share()
	if f.outcome.Unit == filing.NoUnit && f.outcome.Value > 1 {
		f.outcome.Unit = filing.Percent
	}
	// Times without their units may be in ms and µs.
	printed := f.outcome.Value * f.outcome.Unit.Scale()
	isInOtherUnits := f.Find(func(n *expr.Node) bool { return n.Amount.Seconds > 0 }) == nil && (exposure.Near(share, 1000*printed, 0.05) || exposure.Near(1000*share, printed, 0.05))
	if share > 0 && share <= 1 && !isInOtherUnits && !f.outcome.Unit.Logarithmic() {
		f.deriveLinear(filing.DutyStep, share)
	}
}
