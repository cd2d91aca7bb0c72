// Package expr parses the arithmetic of a worked line, with its units and the
// damage that conversion from PDF does to it.
package expr

import (
	"math"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// Op is the kind of a node.
type Op uint8

// The kinds. A root is a Power with the exponent 0.5.
const (
	Figure Op = iota
	Name      // a letter or words that stand for a figure
	Pi
	Add
	Subtract
	Multiply
	Divide
	Power
	Log
)

// Node is an expression. Log has only a Left.
type Node struct {
	Op          Op
	Left, Right *Node
	Amount      quantity.Amount
	// Concepts is what a Name says, or the note in brackets after a Figure.
	vocab.Concepts
}

// Value works the expression out, ignoring units. It is NaN if a Name is left in it.
func (n *Node) Value() float64 {
	return n.valueBy(func(a quantity.Amount) float64 { return a.Value })
}

// Share works out a duty cycle as a fraction. Times count in their units if the divisor has one too, and "× 100" only makes a percentage.
func (n *Node) Share() float64 {
	if n.Op == Multiply && n.Right.IsAbout(100) && n.Right.Amount.Unit == filing.NoUnit {
		return n.Left.Share()
	}
	isTime := func(m *Node) bool { return m.Amount.Seconds > 0 }
	inSeconds := n.Find(func(m *Node) bool { return m.Op == Divide && m.Left.Find(isTime) != nil && m.Right.Find(isTime) != nil }) != nil
	return n.valueBy(func(a quantity.Amount) float64 {
		if inSeconds && a.Seconds > 0 {
			return a.Value * a.Seconds
		}
		if a.Unit == filing.Percent {
			return a.Value / 100
		}
		return a.Value
	})
}

func (n *Node) valueBy(valueOf func(quantity.Amount) float64) float64 {
	switch n.Op {
	case Figure:
		return valueOf(n.Amount)
	case Pi:
		return math.Pi
	case Name:
		return math.NaN()
	case Log:
		return math.Log10(n.Left.valueBy(valueOf))
	}
	switch left, right := n.Left.valueBy(valueOf), n.Right.valueBy(valueOf); n.Op {
	case Add:
		return left + right
	case Subtract:
		return left - right
	case Multiply:
		return left * right
	case Divide:
		return left / right
	default:
		return math.Pow(left, right)
	}
}

// Find returns the first node, from the left, that satisfies the test, or nil.
func (n *Node) Find(test func(*Node) bool) *Node {
	if n == nil || test(n) {
		return n
	}
	if found := n.Left.Find(test); found != nil {
		return found
	}
	return n.Right.Find(test)
}

// IsAbout reports whether the node is a figure within 0.2% of one of the values.
func (n *Node) IsAbout(values ...float64) bool {
	for _, value := range values {
		if n.Op == Figure && math.Abs(n.Amount.Value-value) <= 0.002*value {
			return true
		}
	}
	return false
}

// Mentions reports whether one of the values occurs in the expression.
func (n *Node) Mentions(values ...float64) bool {
	return n.Find(func(m *Node) bool { return m.IsAbout(values...) }) != nil
}

// Part is a factor with its exponent, or an addend with its sign.
type Part struct {
	*Node
	Weight float64
}

// Factors flattens products, quotients and powers: (2/5)·√3 is 2¹, 5⁻¹ and 3^½.
func (n *Node) Factors() []Part { return n.factors(nil, 1) }

func (n *Node) factors(parts []Part, exponent float64) []Part {
	switch {
	case n.Op == Multiply:
		return n.Right.factors(n.Left.factors(parts, exponent), exponent)
	case n.Op == Divide:
		return n.Right.factors(n.Left.factors(parts, exponent), -exponent)
	case n.Op == Power && !n.Left.IsAbout(10) && !math.IsNaN(n.Right.Value()), n.Op == Power && n.Right.IsAbout(2):
		return n.Left.factors(parts, exponent*n.Right.Value())
	}
	return append(parts, Part{n, exponent})
}

// Addends flattens sums and differences.
func (n *Node) Addends() []Part { return n.addends(nil, 1) }

func (n *Node) addends(parts []Part, sign float64) []Part {
	switch n.Op {
	case Add:
		return n.Right.addends(n.Left.addends(parts, sign), sign)
	case Subtract:
		return n.Right.addends(n.Left.addends(parts, sign), -sign)
	}
	return append(parts, Part{n, sign})
}

// IsRecital reports whether the expression is a formula in letters, with only the constants of such a formula for figures.
func (n *Node) IsRecital() bool {
	return n.Find(func(m *Node) bool { return m.Op == Name || m.Op == Pi }) != nil &&
		n.Find(func(m *Node) bool { return m.Op == Figure && !m.IsAbout(0.5, 1, 2, 4, 1000) }) == nil
}
