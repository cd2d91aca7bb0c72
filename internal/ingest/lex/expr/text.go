package expr

import (
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
)

// String writes the expression out, with the brackets that it needs.
func (n *Node) String() string {
	switch n.Op {
	case Figure:
		return textOf(n.Amount)
	case Pi:
		return "π"
	case Add:
		return n.Left.String() + " + " + n.Right.String()
	case Subtract:
		return n.Left.String() + " − " + n.Right.within(Multiply)
	case Multiply:
		if n.Right.Op == Log {
			return n.Left.within(Multiply) + " " + n.Right.String()
		}
		return n.Left.within(Multiply) + " × " + n.Right.within(Multiply)
	case Divide:
		return n.Left.within(Multiply) + " / " + n.Right.within(Power)
	case Power:
		return n.Left.within(Log) + "^" + n.Right.within(Log)
	case Log:
		return "log(" + n.Left.String() + ")"
	}
	return "…"
}

// within brackets an operation that binds less tightly than least.
func (n *Node) within(least Op) string {
	if n.Op >= Add && n.Op < least {
		return "(" + n.String() + ")"
	}
	return n.String()
}

func textOf(a quantity.Amount) string {
	if a.Seconds > 0 {
		return filing.Time{Value: a.Value, Decimals: a.Decimals, Unit: a.Seconds}.String()
	}
	fact := filing.Fact{Value: a.Value, Decimals: a.Decimals, Meaning: filing.Meaning{Unit: a.Unit}}
	return fact.String()
}
