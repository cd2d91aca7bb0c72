package prose

import (
	"math"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/expr"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// The constants that labs fold the far-field formula into.
const (
	perSphere       = 0.0796   // 1/4π
	rootOfSphere    = 0.282    // √(1/4π)
	perSphereAt20cm = 0.000199 // 1/(4π × 20²)
)

// densityLimit reads f/1500, f/300, 180/f² and 900/f².
func (f *formula) densityLimit() bool {
	switch {
	case f.Op != expr.Divide || f.outcome == nil || f.Left.Op != expr.Figure:
		return false
	case f.Right.IsAbout(1500, 300):
		f.operand(f.Left.Amount, filing.Frequency, filing.MHz)
	case !f.Left.IsAbout(180, 900) || f.Left.Amount.Unit != filing.NoUnit || !f.outcomeIs(filing.OfDensity) || f.isSpherical():
		return false
	}
	f.conclude(filing.DensityLimit, filing.MWPerCM2)
	f.current.Calculates = false
	return true
}

func (f *formula) isInSI() bool { return f.Mentions(377, 3770) }

func (f *formula) isSpherical() bool {
	return f.isInSI() || f.Find(func(n *expr.Node) bool { return n.Op == expr.Pi }) != nil ||
		f.Mentions(math.Pi, 4*math.Pi, 1600*math.Pi, rootOfSphere)
}

// density reads P·G/4πR², 30·P·G/377d², and the compliance distance solved from them.
func (f *formula) density() bool {
	switch {
	// Neither 3.14 mW over 5 mm nor a gain of 3.14 dBi is a sphere.
	case f.outcome == nil || f.comparedWithNumericLimit() || f.outcome.Unit.Logarithmic():
		return false
	case !f.isSpherical() && (!f.outcomeIs(filing.OfDensity) || f.labelOf(f.index, filing.OfDensity).Any(vocab.Limit)):
		return false
	// Solved for R² or for the highest gain, it is no density.
	case f.outcomeIs(filing.Pure) && (f.endsIn(filing.OfGain) || f.labelOf(f.index, filing.Pure).Among(vocab.Nouns).Only(vocab.Distance) && f.Op != expr.Power):
		f.outcome.taken = true
		return true
	}
	o := operandsOf(f.Node)
	if f.outcomeIs(filing.OfLength) {
		f.conclude(filing.SafeDistance, filing.CM)
		f.solvedLimit(o.rootBelow)
		o.above, o.squared = o.rootAbove, nil
	} else {
		f.conclude(filing.Density, filing.MWPerCM2)
		o.pairUpBelow()
	}
	// In SI the operands are in units that the line does not tell.
	if !f.isInSI() {
		f.farFieldOperands(o)
	}
	return true
}

// endsIn reports whether the last link of the chain has the dimension.
func (f *formula) endsIn(dimension filing.Dimension) bool {
	last := f.index
	for last+1 < len(f.items) && f.items[last+1].chained {
		last++
	}
	return f.items[last].Unit.Dimension() == dimension
}

// pairUpBelow reads 20 × 20 in a divisor as a square.
func (o *operands) pairUpBelow() {
	if n := len(o.below); len(o.squared) == 0 && n > 1 && o.below[n-1].Value == o.below[n-2].Value {
		o.squared = o.below[n-1:]
	}
}

func (f *formula) farFieldOperands(o operands) {
	length, power := filing.CM, filing.MW
	if f.outcome.Unit == filing.WPerM2 || f.outcome.Unit == filing.Metre {
		length, power = filing.Metre, filing.W
	}
	if len(o.squared) == 1 && (o.squared[0].Value >= 1 || length == filing.Metre) {
		f.operand(o.squared[0], filing.Distance, length)
	}
	if len(o.above) > 1 && o.above[0].Value == perSphereAt20cm {
		f.operand(quantity.Amount{Value: exposure.MobileDistance.Centimetres(), Place: o.above[0].Place}, filing.Distance, filing.CM)
		o.above = o.above[1:]
	} else if len(o.above) > 1 && math.Abs(o.above[0].Value-perSphere) < 0.00015 && len(o.squared) == 1 && length == filing.CM {
		o.above = o.above[1:]
	}
	// 0.282 × 10^((P + G)/20) has them in decibels.
	if sum := f.Find(func(n *expr.Node) bool { return n.Op == expr.Divide && n.Left.Op == expr.Add && n.Right.IsAbout(20) }); sum != nil &&
		!slices.ContainsFunc([]*expr.Node{sum.Left.Left, sum.Left.Right}, func(n *expr.Node) bool { return n.Op != expr.Figure }) {
		f.operand(sum.Left.Left.Amount, filing.Measured, filing.DBm)
		f.operand(sum.Left.Right.Amount, filing.Gain, filing.DBi)
		return
	}
	switch len(o.above) {
	case 0:
	case 1:
		eirp := f.figures.Fact(o.above[0], filing.Meaning{Role: filing.Measured, Plane: filing.EIRP, Unit: power})
		eirp.Marks, eirp.Evidence = filing.Operand, filing.ByLabel
		f.add(eirp)
	default:
		f.operand(o.above[0], filing.Measured, power)
		f.gainAndDuty(o.above[1:])
	}
}

func isSphereConstant(a quantity.Amount) bool {
	return a.Value == 4 && a.Decimals == 0 || exposure.Near(a.Value, math.Pi, 0.001) || exposure.Near(a.Value, 4*math.Pi, 0.001)
}

// gainAndDuty reads the factors after the power. Of two, one that is no more than 1 is the duty cycle.
func (f *formula) gainAndDuty(factors []quantity.Amount) {
	// Where the divisor has lost its brackets, π and the limit seem to be factors too.
	if pi := slices.IndexFunc(factors, isSphereConstant); pi > 0 {
		factors = factors[:pi]
	}
	duty := slices.IndexFunc(factors, func(a quantity.Amount) bool { return a.Unit == filing.Percent || a.Value <= 1 && len(factors) > 1 })
	if duty >= 0 {
		f.operand(factors[duty], filing.Duty, filing.NoUnit)
		factors = slices.Delete(factors, duty, duty+1)
	}
	if len(factors) > 0 {
		f.operand(factors[0], filing.Gain, filing.NoUnit)
	}
}

// solvedLimit takes the limit from under the root of √(PG / 4πS).
func (f *formula) solvedLimit(divisors []quantity.Amount) {
	unit := filing.MWPerCM2
	if f.outcome.Unit == filing.Metre {
		unit = filing.WPerM2
	}
	if divisors = slices.DeleteFunc(divisors, isSphereConstant); len(divisors) == 1 && !f.isInSI() {
		f.operand(divisors[0], filing.DensityLimit, unit)
	}
}
