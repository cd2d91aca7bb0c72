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
	if radiated {
		f.linkBudget(addends)
	}
	start := filing.Measured
	for _, addend := range addends[1:] {
		amount := addend.Amount
		switch {
		case amount.Unit.Dimension() == filing.OfGain && radiated:
			amount.Value *= addend.Weight
			f.operand(amount, filing.Gain, filing.DBi)
		case addend.Node.Any(vocab.Loss), radiated && addend.Weight < 0 && amount.Unit == filing.DB && addend.Node.Empty() && !addend.IsAbout(2.15, 2.14, 2.17) && !f.sense.Any(vocab.Duty, vocab.TimeAveraged, vocab.Average):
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
	o := operandsOf(f.Node)
	if share := f.Share(); f.outcome == nil && f.Op == expr.Divide && share > 0 && share <= 1 && f.labelOf(f.index, filing.Pure).Any(vocab.Duty) {
		f.add(filing.Fact{Meaning: filing.Meaning{Role: filing.Duty}, Value: share, Decimals: 4, Place: f.terms[f.items[f.index].start].Place, Evidence: filing.ByLabel})
		return true
	}
	if f.Find(func(n *expr.Node) bool { return n.Op == expr.Divide }) != nil && (f.outcomeIs(filing.Pure) || f.outcomeIs(filing.OfShare)) &&
		(f.Find(isTime) != nil || len(o.below) == 1 && o.below[0].Unit == filing.Other || len(o.rootAbove) == 0 && f.labelOf(f.index, filing.Pure).Any(vocab.Duty)) {
		f.deriveDuty()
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
			if duty := f.current.Facts[len(f.current.Facts)-1]; f.outcomeIs(filing.OfPower) && len(o.above) == 2 && o.others == 0 && !o.above[0].Unit.Logarithmic() {
				f.deriveLinear(filing.AverageStep, o.above[0].Value*o.above[0].Unit.Scale()*duty.Linear(), duty)
			}
			f.addAs(o.above[0], filing.Measured, filing.MW, filing.Unlabelled)
			f.current.Facts[len(f.current.Facts)-1].Plane = vocab.Classify(f.labelOf(f.index, filing.OfPower), filing.MW).Plane
		}
	}
	f.imply(vocab.Duty, vocab.TimeAveraged)
	return true
}
