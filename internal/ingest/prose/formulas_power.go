package prose

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/expr"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// fieldStrength reads E + 20·log(d) − 104.77, E − 95.2, and the same in volts.
func (f *formula) fieldStrength() bool {
	volts := f.Find(func(n *expr.Node) bool {
		return n.Op == expr.Power && n.Left.IsAbout(10) && n.Right.Op == expr.Divide && n.Right.Right.IsAbout(20)
	})
	constant := f.Find(func(n *expr.Node) bool { return n.Op == expr.Subtract && n.Right.IsAbout(104.77, 95.23, 84.77) })
	var field *expr.Node
	switch {
	case f.Mentions(rootOfSphere):
		return false
	case volts != nil:
		field = volts.Right.Left
	case constant != nil:
		field = f.Addends()[0].Node
	default:
		return false
	}
	if field.Op != expr.Figure || field.Amount.Value == 20 {
		return true
	}
	strength := f.figures.Fact(field.Amount, filing.Meaning{Role: filing.Measured, Plane: filing.Field, Unit: filing.DBuVPerM})
	strength.Evidence = filing.ByLabel
	f.add(strength)
	if logarithm := f.Find(func(n *expr.Node) bool { return n.Op == expr.Log && n.Left.Op == expr.Figure }); logarithm != nil {
		f.operand(logarithm.Left.Amount, filing.TestRange, filing.Metre)
	}
	if constant != nil && f.outcomeIs(filing.Pure) {
		f.outcome.Unit = filing.DBm
	}
	if f.outcome != nil && !f.labelOf(f.index, filing.OfPower).Meets(vocab.PowerWords) {
		f.imply(vocab.EIRP)
	}
	return true
}

// decibelSum reads a power plus a gain, a loss or a tolerance.
func (f *formula) decibelSum() bool {
	addends := f.Addends()
	if len(addends) < 2 || slices.ContainsFunc(addends, func(p expr.Part) bool { return p.Op != expr.Figure }) ||
		addends[0].Amount.Unit != filing.DBm && !f.outcomeIs(filing.OfPower) {
		return false
	}
	label := f.labelOf(f.index, filing.OfPower)
	if !label.Any(vocab.EIRP, vocab.ERP, vocab.Conducted) && slices.ContainsFunc(addends, func(p expr.Part) bool { return p.Weight > 0 && p.Amount.Unit == filing.DBi }) {
		f.imply(vocab.EIRP)
		label = label.With(vocab.EIRP)
	}
	radiated := label.Any(vocab.EIRP, vocab.ERP) && !label.Any(vocab.Conducted)
	start := filing.Measured
	for _, addend := range addends[1:] {
		amount := addend.Amount
		switch {
		case amount.Unit.Dimension() == filing.OfGain && radiated:
			amount.Value *= addend.Weight
			f.operand(amount, filing.Gain, filing.DBi)
		case addend.Node.Any(vocab.Loss):
			f.operand(amount, filing.Loss, filing.DB)
		case addend.Weight > 0 && amount.Unit.Dimension() != filing.OfGain &&
			(addend.Node.Any(vocab.Tolerance, vocab.TuneUp) || len(addends) == 2 && !radiated && label.Any(vocab.TuneUp, vocab.Tolerance)):
			f.operand(amount, filing.Tolerance, filing.DB)
			if !radiated {
				start = filing.Nominal
				f.imply(vocab.TuneUp, vocab.Max)
			}
		}
	}
	if first := addends[0].Amount; first.Unit == filing.DBm || start == filing.Nominal {
		f.addAs(first, start, filing.DBm, filing.Unlabelled)
	}
	return true
}

// dutyCycle reads on-time over period, and a power times a duty cycle.
func (f *formula) dutyCycle() bool {
	if share := f.loggedShare(); share > 0 && share <= 1 && f.outcomeIs(filing.OfRatio) && f.labelOf(f.index, filing.OfRatio).Any(vocab.Duty) {
		f.add(filing.Fact{Meaning: filing.Meaning{Role: filing.OnShare}, Value: share, Decimals: 4, Place: f.outcome.Place})
		return true
	}
	o := operandsOf(f.Node)
	if share := f.Value(); f.outcome == nil && f.Op == expr.Divide && share > 0 && share <= 1 && f.labelOf(f.index, filing.Pure).Any(vocab.Duty) {
		f.add(filing.Fact{Meaning: filing.Meaning{Role: filing.Duty}, Value: share, Decimals: 4, Place: f.terms[f.items[f.index].start].Place})
		return true
	}
	if len(o.below) == 1 && len(o.above) > 0 && f.outcome != nil && !f.outcomeIs(filing.OfPower) &&
		(o.below[0].Unit == filing.Other || f.labelOf(f.index, filing.Pure).Any(vocab.Duty)) {
		if share := f.Value(); share > 0 && share <= 1 {
			f.add(filing.Fact{Meaning: filing.Meaning{Role: filing.OnShare}, Value: share, Decimals: 4, Place: f.outcome.Place})
		}
		f.imply(vocab.Duty)
		return true
	}
	named := f.Find(func(n *expr.Node) bool { return n.Any(vocab.Duty) }) != nil
	share := slices.IndexFunc(o.above, func(a quantity.Amount) bool {
		return a.Unit == filing.Percent || a.Unit == filing.NoUnit && a.Value < 1 && len(o.above) == 2 && o.above[0] != a &&
			f.labelOf(f.index, filing.OfPower).Any(vocab.TimeAveraged, vocab.Average, vocab.Duty)
	})
	if f.Op != expr.Multiply || len(o.below) > 0 || !named && share < 0 {
		return false
	}
	if share >= 0 {
		f.operand(o.above[share], filing.Duty, filing.NoUnit)
		if o.above[0].Unit.Dimension() == filing.OfPower {
			f.addAs(o.above[0], filing.Measured, filing.MW, filing.Unlabelled)
		}
	}
	f.imply(vocab.Duty, vocab.TimeAveraged)
	return true
}

// loggedShare is the x of 10·log(x) or 20·log(x), or 0.
func (f *formula) loggedShare() float64 {
	if f.Op != expr.Multiply || !f.Left.IsAbout(10, 20) || f.Right.Op != expr.Log {
		return 0
	}
	if percent := f.Right.Left; percent.Amount.Unit == filing.Percent {
		return percent.Value() / 100
	}
	return f.Right.Left.Value()
}

// arrayGain reads G + 10·log(N), and keeps its true value beside an outcome that is too low.
func (f *formula) arrayGain() bool {
	if f.Op != expr.Add || f.Left.Op != expr.Figure || f.Right.Op != expr.Multiply || f.Right.Right.Op != expr.Log || !f.outcomeIs(filing.OfGain) {
		return false
	}
	if due := f.Value(); due > f.outcome.Value+0.15 {
		f.addAs(quantity.Amount{Value: due, Decimals: 2, Place: f.outcome.Place}, filing.Gain, f.outcome.Unit, 0)
	}
	return true
}
