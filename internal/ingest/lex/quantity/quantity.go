// Package quantity parses figures as labs write them (3±1, 2~4, <5, 2402MHz)
// and turns them into facts.
package quantity

import (
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// Amount is a signed number with its unit, if it has one.
type Amount struct {
	Value float64
	// Seconds is the length of its unit if that is one of time, and else 0.
	Seconds  float64
	Place    grid.Place
	Decimals int8
	Unit     filing.Unit
	Comma    token.Comma
	// IsFactor is set for a gain that is known not to be in decibels.
	IsFactor bool
}

// Form is the way in which a quantity is written.
type Form uint8

// The forms.
const (
	Single    Form = iota // 3
	Spread                // 3±1, 3 +1/-2
	Range                 // 2~4, 2402-2480
	Tolerance             // ±1
)

// Quantity is an amount with whatever qualifies it.
type Quantity struct {
	Amount
	// Upper is a range's top, or the tolerance upwards; Lower that downwards.
	Upper, Lower Amount
	Form         Form
	// Bound is token.Less or token.Greater when one comes before the figure.
	Bound rune
}

// ParseAmount reads a number at i with its sign and unit. It returns the index
// after them, which is i when there is none.
func ParseAmount(terms vocab.Terms, i int) (Amount, int) {
	at, sign := i, 1.0
	if terms.At(at).Is(token.Minus, '+') {
		if terms.At(at).Is(token.Minus) {
			sign = -1
		}
		at++
	}
	number := terms.At(at)
	if number.Kind != token.Number {
		return Amount{}, i
	}
	amount := Amount{Value: sign * number.Value, Place: number.Place, Decimals: number.Decimals, Comma: number.Comma}
	// The S of "2 S = …" is a density, and the "min" of "5 min. distance" no minute.
	if unit, next := terms.At(at+1), terms.At(at+2); unit.Seconds() > 0 && unit.Kind == token.Word && !next.Is(':') &&
		!(next.Is(token.Equals) && terms.At(at+3).Kind != token.Number) && !next.Meets(vocab.Nouns) && !(next.Is('.') && terms.At(at+3).Meets(vocab.Nouns) && unit.Any(vocab.Min)) {
		amount.Unit, amount.Seconds = filing.Other, unit.Seconds()
		return amount, at + 2
	}
	start := at + 1
	amount.Unit, at = ParseUnit(terms, start)
	for i := start; i < at && amount.Unit == filing.Other; i++ {
		amount.Seconds = max(amount.Seconds, terms[i].Seconds())
	}
	return amount, at
}

// ParseUnit reads a unit at i: bare, in brackets or in a cell of its own.
func ParseUnit(terms vocab.Terms, i int) (filing.Unit, int) {
	at := i
	ownCell := terms.At(at).Is(token.Break)
	if ownCell {
		at++
	}
	bracketed := terms.At(at).Is(token.Open)
	if bracketed {
		at++
	}
	unit := terms.At(at)
	if unit.Kind != token.Unit || ownCell && terms.At(at+1).Is(token.Equals) || bracketed && !terms.At(at+1).Is(token.Close) {
		return filing.NoUnit, i
	}
	if bracketed {
		at++
	}
	return unit.Unit, at + 1
}

// Parse reads a quantity at i. It returns the index after it, which is i when there is none.
func Parse(terms vocab.Terms, i int) (Quantity, int) {
	var q Quantity
	if up, down, end := parseTolerance(terms, i); end > i {
		return Quantity{Amount: up, Upper: up, Lower: down, Form: Tolerance}, end
	}
	var at int
	if q.Amount, at = ParseAmount(terms, i); at == i {
		return q, i
	}
	if up, down, end := parseAttachedTolerance(terms, at); end > at {
		q.Form, q.Upper, q.Lower = Spread, up, down
		if q.Unit == filing.NoUnit && up.Unit != filing.DB && up.Unit != filing.Percent {
			q.Unit = up.Unit
		}
		if q.Unit == filing.NoUnit {
			q.Unit, end = ParseUnit(terms, end)
		}
		return q, end
	}
	if joiner := terms.At(at); joiner.Is(token.Tilde, token.Minus) || joiner.Acts(vocab.To) {
		top, end := ParseAmount(terms, at+1)
		if end > at+1 && isRange(q.Amount, top, joiner.Is(token.Minus)) {
			q.Form, q.Upper = Range, top
			if q.Unit == filing.NoUnit {
				q.Unit = top.Unit
			}
			return q, end
		}
	}
	return q, at
}

// isRange tells 2402-2480 from the subtraction 30 dBm - 1 dB.
func isRange(bottom, top Amount, dash bool) bool {
	if bottom.Unit != filing.NoUnit && top.Unit != filing.NoUnit && bottom.Unit != top.Unit {
		return bottom.Unit.Dimension() == top.Unit.Dimension() && !bottom.Unit.Logarithmic() && !top.Unit.Logarithmic()
	}
	return !dash || (bottom.Value < top.Value || top.Comma == token.EitherComma && bottom.Value >= 100) && top.Unit != filing.DB && top.Unit.Dimension() != filing.OfGain
}

// parseAttachedTolerance also allows brackets, as in 3 dBm (±1 dB) and (3±1) dBm.
func parseAttachedTolerance(terms vocab.Terms, i int) (up, down Amount, end int) {
	at := i
	if terms.At(at).Is(token.Open) {
		at++
	}
	if up, down, end = parseTolerance(terms, at); end == at {
		return up, down, i
	}
	if terms.At(end).Is(token.Close) {
		end++
	}
	return up, down, end
}

// parseTolerance reads ±1, +1/-2 or -2/+1. Both results are magnitudes.
func parseTolerance(terms vocab.Terms, i int) (up, down Amount, end int) {
	if terms.At(i).Is(token.PlusMinus) {
		if up, end = ParseAmount(terms, i+1); end > i+1 {
			return up, up, end
		}
	}
	first, at := ParseAmount(terms, i)
	if !terms.At(i).Is('+', token.Minus) || at == i || !terms.At(at).Is('/', ',') {
		return up, down, i
	}
	second, end := ParseAmount(terms, at+1)
	if end == at+1 || !terms.At(at+1).Is('+', token.Minus) || terms.At(at+1).Symbol == terms.At(i).Symbol {
		return up, down, i
	}
	first.Unit = second.Unit
	if up, down = first, second; terms.At(i).Is(token.Minus) {
		up, down = second, first
	}
	down.Value = -down.Value
	return up, down, end
}
