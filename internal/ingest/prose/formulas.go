package prose

import (
	"math"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/expr"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// formula is an expression together with the chain that it starts.
type formula struct {
	*reading
	*expr.Node
	index int
	// outcome is the figure that the chain ends in, or nil.
	outcome *item
}

// shapes are the formulas that labs work through, the most distinctive first.
// Each reports whether the expression is its own, and if so records it.
var shapes = []func(*formula) bool{
	(*formula).peakRatio,
	(*formula).gainSum,
	(*formula).chainSum,
	(*formula).dutyDecibels,
	(*formula).simultaneousSum,
	(*formula).fieldStrength,
	(*formula).densityLimit,
	(*formula).otherThreshold,
	(*formula).density,
	(*formula).dutyCycle,
	(*formula).stepAThreshold,
	(*formula).stepA,
	(*formula).bareRoot,
	(*formula).decibelSum,
}

func (r *reading) readFormula(i int) {
	// A formula with letters in it is read from the next link of its chain, which has the figures.
	if next := i + 1; r.items[i].taken || next < len(r.items) && r.items[next].chained && r.items[next].node != nil &&
		r.items[i].node.Find(isName) != nil && (r.items[next].node.Find(isRootOfFigure) != nil || r.items[next].node.Find(isName) == nil) {
		return
	}
	f := formula{reading: r, Node: r.items[i].node, index: i}
	last := i
	for last+1 < len(r.items) && r.items[last+1].chained {
		if last++; r.items[last].node == nil {
			// "= 0.02 mW/cm² = 0.2 W/m²" restates, where "= 0.62 = 0.6" rounds.
			if f.outcome == nil || r.items[last].Unit == f.outcome.Unit {
				f.outcome = &r.items[last]
			}
		}
	}
	first := len(r.current.Facts)
	for _, shape := range shapes {
		if !shape(&f) {
			continue
		}
		for j := first; j < len(r.current.Facts) && r.terms.MayBeOfAnother(r.items[i].start, r.items[i].start); j++ {
			r.current.Facts[j].Evidence = min(r.current.Facts[j].Evidence, filing.ByInference)
		}
		for j := i + 1; j <= last; j++ {
			r.items[j].implied = r.items[j].implied.Union(r.items[i].implied)
			r.items[j].taken = r.items[j].taken || r.items[j].node != nil || f.outcome != nil && f.outcome.taken
		}
		return
	}
	if f.outcomeIs(filing.Pure) && f.Find(isRootOfFigure) != nil && !r.terms.Have(vocab.Logarithm) {
		f.outcome.taken = true
		r.figures.Doubt(f.outcome.Place, "the line looks like a calculation, but its formula is none that sarcheck knows")
	}
}

func isName(n *expr.Node) bool { return n.Op == expr.Name }

func isTime(n *expr.Node) bool { return n.Amount.Seconds > 0 }

func isRootOfFigure(n *expr.Node) bool {
	return n.Op == expr.Power && n.Left.Op == expr.Figure && n.Right.Value() == 0.5
}

// imply says what the chain's outcome is, for readFigure to take it as that.
func (f *formula) imply(concepts ...vocab.Concept) {
	f.items[f.index].implied = f.items[f.index].implied.With(concepts...)
}

// conclude records the chain's outcome, with the unit that it has if it states none.
func (f *formula) conclude(role filing.Role, unit filing.Unit) {
	f.current.Calculates = true
	if f.outcome != nil {
		f.outcome.taken, f.outcome.meaning.Role = true, role
		f.addAs(f.outcome.Amount, role, unit, filing.Worked)
	}
}

func (f *formula) outcomeIs(dimension filing.Dimension) bool {
	return f.outcome != nil && f.outcome.Unit.Dimension() == dimension
}

func (f *formula) operand(a quantity.Amount, role filing.Role, unit filing.Unit) {
	f.addAs(a, role, unit, filing.Operand)
}

// operands sorts a product's figures by their exponents, leaving out changes of unit.
type operands struct {
	above, below, rootAbove, rootBelow, squared []quantity.Amount
	// others counts the factors that are not figures.
	others int
}

func operandsOf(n *expr.Node) operands {
	var o operands
	for _, factor := range n.Factors() {
		amount := factor.Amount
		if dBm := decibelsOf(factor.Node); dBm != nil {
			amount = dBm.Amount
			amount.Unit = filing.DBm
		} else if factor.Op != expr.Figure {
			o.others++
			continue
		}
		switch {
		case amount.Value == 1000 && amount.Unit == filing.NoUnit && factor.Weight != 1:
		case factor.Weight == 1:
			o.above = append(o.above, amount)
		case factor.Weight == -1:
			o.below = append(o.below, amount)
		case factor.Weight == 0.5:
			o.rootAbove = append(o.rootAbove, amount)
		case factor.Weight == -0.5:
			o.rootBelow = append(o.rootBelow, amount)
		case math.Abs(factor.Weight) == 2:
			o.squared = append(o.squared, amount)
		default:
			o.others++
		}
	}
	return o
}

// decibelsOf returns the x of 10^(x/10), or nil.
func decibelsOf(n *expr.Node) *expr.Node {
	if n.Op == expr.Power && n.Left.IsAbout(10) && n.Right.Op == expr.Divide && n.Right.Right.IsAbout(10) && n.Right.Left.Op == expr.Figure {
		return n.Right.Left
	}
	return nil
}

// near reports whether a printed figure is a value, give or take its operands' rounding.
func near(printed quantity.Amount, value float64) bool {
	return math.Abs(printed.Value-value) <= 0.02*value+math.Pow10(-int(printed.Decimals))/2
}
