package expr

import (
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// maxTerms is far more than any lab's formula, and bounds the work on a line that only looks like one.
const maxTerms = 200

// Parse reads the longest expression at i. It returns nil and i when there is none.
//
//	sum     = product { ("+" | "-") product }
//	product = power { [ "×" | "/" ] power }
//	power   = [ "√" | "log" ] atom [ exponent ]
//	atom    = amount [ note ] | "(" sum ")" | "π" | name
func Parse(terms vocab.Terms, i int) (*Node, int) {
	p := parser{terms: terms[:min(len(terms), i+maxTerms)], at: i, start: i}
	node := p.sum()
	return node, p.at
}

// parser's methods return nil, and leave at where it was, when they find nothing.
type parser struct {
	terms     vocab.Terms
	at, start int
	depth     int
	// failed holds the brackets already found not to open a sum.
	failed [maxTerms]bool
}

func (p *parser) peek(ahead int) *vocab.Term { return p.terms.At(p.at + ahead) }

// after parses an operand that starts so many terms ahead.
func (p *parser) after(skip int, operand func() *Node) *Node {
	p.at += skip
	node := operand()
	if node == nil {
		p.at -= skip
	}
	return node
}

func (p *parser) sum() *Node {
	left := p.product()
	for left != nil && p.peek(0).Is('+', token.Minus) {
		op := Add
		if p.peek(0).Is(token.Minus) {
			op = Subtract
		}
		right := p.after(1, p.product)
		if right == nil {
			break
		}
		left = &Node{Op: op, Left: left, Right: right}
	}
	return left
}

func (p *parser) product() *Node {
	left := p.power()
	for left != nil && !inDecibels(left) {
		before := p.at
		op, skip, ok := p.productSign()
		if !ok {
			break
		}
		right := p.after(skip, p.power)
		// In "3 mW / 4.8 dBm" and "2 (3 dBi)" the second figure restates the first.
		if right == nil || inDecibels(right) || skip == 0 && restates(left, right) {
			p.at = before
			break
		}
		left = &Node{Op: op, Left: left, Right: right}
	}
	return left
}

func inDecibels(n *Node) bool { return n.Op == Figure && n.Amount.Unit.Logarithmic() }

func restates(left, right *Node) bool {
	if left.Op == Divide && right.Amount.Unit == filing.GHz {
		return false // (P/d)(f), whose dot and root were both lost
	}
	return right.Op == Figure && (left.Op == Figure || right.Amount.Unit != filing.NoUnit || right.Amount.Decimals == 0)
}

// productSign finds the next operator of a product, which may be no sign at
// all, and may follow a bracket whose partner was lost.
func (p *parser) productSign() (op Op, skip int, ok bool) {
	for p.depth == 0 && p.peek(skip).Is(token.Close) {
		skip++
	}
	sign, next := p.peek(skip), p.peek(skip+1)
	switch {
	case sign.Is('/'), sign.Is(':') && p.depth > 0 && p.peek(-1).Kind == token.Number && next.Kind == token.Number:
		return Divide, skip + 1, true
	case sign.IsTimes(), sign.Is('.') && (next.Is(token.Open) && p.peek(-1).Is(token.Close) || isRoot(next) || next.Acts(vocab.RootSign)):
		return Multiply, skip + 1, true
	// Scanning turns the dot of (P/d)·(√f) into a dash.
	case sign.Is(token.Minus) && p.peek(-1).Is(token.Close) && next.Is(token.Open) && (isRoot(p.peek(skip+2)) || p.peek(skip+2).Acts(vocab.RootSign)):
		return Multiply, skip + 1, true
	}
	juxtaposed := isRoot(sign) || isPi(sign) || isLog(sign) || p.rootWithoutSign() ||
		sign.Is(token.Open) && p.opensArithmetic() || sign.Glued && sign.Any(vocab.Letter)
	return Multiply, 0, skip == 0 && juxtaposed
}

// opensArithmetic tells the bracket of 4π(25) from that of "3 mW (worst case)".
func (p *parser) opensArithmetic() bool {
	next := p.peek(1)
	apartFromFigure := p.peek(-1).Kind == token.Number && !p.peek(0).Glued
	return !apartFromFigure && (next.Kind == token.Number || next.Is(token.Open) || isRoot(next))
}

func isRoot(t *vocab.Term) bool { return t.Is(token.Root) || t.Only(vocab.Root) }

func isLog(t *vocab.Term) bool { return t.Acts(vocab.Logarithm) }

func isPi(t *vocab.Term) bool { return t.Acts(vocab.Pi) }

// rootWithoutSign finds the v or ? that conversion leaves of a root sign.
func (p *parser) rootWithoutSign() bool {
	next := p.peek(1)
	return p.at > p.start && (p.peek(0).Acts(vocab.RootSign) || p.peek(0).Is('?', '\ufffd')) &&
		(next.Kind == token.Number || next.Is(token.Open))
}

func figure(value float64) *Node { return &Node{Amount: quantity.Amount{Value: value}} }

func (p *parser) power() *Node {
	switch {
	case isRoot(p.peek(0)) || p.rootWithoutSign():
		if radicand := p.after(1, p.atom); radicand != nil {
			return &Node{Op: Power, Left: radicand, Right: figure(0.5)}
		}
		return nil
	case p.peek(0).Is(token.Minus) && isLog(p.peek(1)):
		if logarithm := p.after(1, p.power); logarithm != nil {
			return &Node{Op: Subtract, Left: figure(0), Right: logarithm}
		}
		return nil
	case isLog(p.peek(0)):
		skip := 1
		if p.peek(1).Text == "10" && p.peek(2).Is(token.Open) {
			skip++
		}
		if argument := p.after(skip, p.atom); argument != nil {
			return &Node{Op: Log, Left: argument}
		}
		return nil
	}
	base := p.atom()
	if base == nil {
		return nil
	}
	if exponent := p.exponent(); exponent != nil {
		p.unitAfter(base)
		return &Node{Op: Power, Left: base, Right: exponent}
	}
	return base
}

// exponent also reads one that has dropped to the line: (25)2, (2.48)0.5, 2.48 1/2.
func (p *parser) exponent() *Node {
	skip := 0
	if p.peek(0).Is('^') {
		skip = 1
	}
	first := p.peek(skip)
	switch {
	case first.Text == "1" && p.peek(skip+1).Is('/') && p.peek(skip+2).Text == "2":
		p.at += skip + 3
		return figure(0.5)
	case skip == 1:
		return p.after(1, p.atom)
	case (first.Text == "2" || first.Text == "0.5" || first.Text == "1.5") && p.peek(1).Kind != token.Unit &&
		(p.peek(-1).Is(token.Close) || p.peek(-1).Any(vocab.Letter)):
		p.at++
		return figure(first.Value)
	}
	return nil
}

func (p *parser) atom() *Node {
	if amount, end := quantity.ParseAmount(p.terms, p.at); end > p.at {
		p.at = end
		node := &Node{Amount: amount}
		if p.peek(0).Any(vocab.Bursts, vocab.Slots, vocab.Period) && (p.peek(1).Is(token.Times, '/', token.Equals) || p.peek(1).Acts(vocab.TimesSign)) {
			p.at++ // "64 chirps × 200 µs"
		}
		// A note is part of the expression only where the expression goes on around it.
		if end := p.wordsInBrackets(); end > 0 && (p.terms.At(end).Is('/', token.Times, '+', token.Minus, token.Close) || amount.Unit == filing.DB) {
			node.Concepts, p.at = p.terms[p.at:end].Sense().Concepts, end
		}
		return node
	}
	term := p.peek(0)
	switch {
	case term.Is(token.Open):
		return p.brackets()
	case isPi(term):
		p.at++
		return &Node{Op: Pi}
	case p.at > p.start && term.Any(vocab.Letter, vocab.Duty) && p.depth+p.operatorBefore() > 0:
		_, p.at = quantity.ParseUnit(p.terms, p.at+1)
		return &Node{Op: Name, Concepts: term.Concepts}
	}
	return nil
}

func (p *parser) operatorBefore() int {
	if before := p.peek(-1); before.Is(token.Times, '/', token.Root) || before.Acts(vocab.TimesSign) || p.peek(0).Glued && !before.Is(token.Minus) {
		return 1
	}
	return 0
}

func (p *parser) brackets() *Node {
	open := p.at
	if !p.failed[open-p.start] {
		p.depth++
		inner := p.after(1, p.sum)
		p.depth--
		next := p.peek(0)
		switch {
		case inner != nil && next.Is(token.Close):
			p.at++
			p.unitAfter(inner)
			return inner
		case inner != nil && inner.Op != Figure && (next.Kind == token.End || next.Is(token.Equals, token.Less)):
			return inner // its closing bracket was lost
		}
		p.at, p.failed[open-p.start] = open, true
	}
	if end := p.wordsInBrackets(); end > 0 && p.operatorBefore() > 0 && open > p.start {
		p.at = end
		return &Node{Op: Name, Concepts: p.terms[open:end].Sense().Concepts}
	}
	return nil
}

// unitAfter takes the unit of √(2.48) GHz for the figure, and passes over that of a whole bracket.
func (p *parser) unitAfter(n *Node) {
	unit, end := quantity.ParseUnit(p.terms, p.at)
	p.at = end
	if n.Op == Figure && n.Amount.Unit == filing.NoUnit && unit.Dimension() != filing.OfPower {
		n.Amount.Unit = unit
	}
}

// wordsInBrackets returns the index after a bracket that holds no figure, or 0.
func (p *parser) wordsInBrackets() int {
	depth := 0
	for i := p.at; i < len(p.terms) && (depth > 0 || i == p.at); i++ {
		switch term := p.terms.At(i); {
		case term.Kind == token.Number:
			return 0
		case term.Is(token.Open):
			depth++
		case term.Is(token.Close):
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}
