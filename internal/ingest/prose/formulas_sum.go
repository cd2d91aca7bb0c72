package prose

import (
	"math"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/expr"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

func kindOfSum(unit filing.Unit) filing.SumKind {
	if unit == filing.WPerKg {
		return filing.SARSum
	}
	return filing.RatioSum
}

// termsOf returns the addends of a sum of shares or SARs, or nil for any other expression.
func (f *formula) termsOf(n *expr.Node, divisor float64) []filing.Fact {
	addends := n.Addends()
	if len(addends) < 2 {
		return nil
	}
	var terms []filing.Fact
	for _, addend := range addends {
		first := addend.Find(func(m *expr.Node) bool { return m.Op == expr.Figure })
		value := addend.Value()
		if first == nil || addend.Weight < 0 || math.IsNaN(value) || math.IsInf(value, 0) || value < 0 || first.Amount.Unit.Logarithmic() {
			return nil
		}
		term := f.figures.Fact(first.Amount, filing.Meaning{Role: filing.Ratio})
		if addend.Op != expr.Figure || divisor != 1 {
			// A quotient is as precise as its first figure.
			scale := value / divisor / first.Amount.Value
			if math.IsNaN(scale) || math.IsInf(scale, 0) || scale == 0 {
				scale = 1
			}
			term.Value, term.Unit, term.Marks = value/divisor, filing.NoUnit, filing.Worked
			term.Decimals += int8(max(min(math.Floor(-math.Log10(scale)), 20), -20))
		} else if term.Unit.Dimension() == filing.OfPower {
			return nil
		}
		terms = append(terms, term)
	}
	return terms
}

// simultaneousSum reads a + b + c, a/A + b/B, and (a + b)/7.5.
func (f *formula) simultaneousSum() bool {
	sum := filing.Sum{Terms: f.termsOf(f.Node, 1)}
	if f.Op == expr.Divide && f.Right.Op == expr.Figure && f.Right.Value() > 0 {
		sum.Terms = f.termsOf(f.Left, f.Right.Value())
		if f.Right.IsAbout(exposure.Body.SARDivisor(), exposure.Extremity.SARDivisor()) {
			sum.Kind = filing.SARSum
		}
	}
	limit := f.limitAfter()
	saysSum := f.sense.Union(f.before.Concepts).Any(vocab.Sum, vocab.Simultaneous, vocab.Ratio, vocab.MPE, vocab.SAR) || limit != nil
	if sum.Terms == nil || !saysSum || f.outcomeIs(filing.OfPower) || f.outcomeIs(filing.OfOther) || f.outcomeIs(filing.OfGain) ||
		f.outcome == nil && limit == nil || limit == nil && f.labelOf(f.index, filing.Pure).Meets(vocab.PowerWords.With(vocab.Gain)) {
		return false
	}
	if sum.Terms[0].Unit == filing.WPerKg || f.outcomeIs(filing.OfSAR) ||
		limit != nil && (limit.Unit == filing.WPerKg || limit.Value == float64(exposure.Body.SARLimit())) {
		sum.Kind = filing.SARSum
	}
	f.record(sum, limit)
	return true
}

// peakRatio reads (SAR1 + SAR2)^1.5 / R.
func (f *formula) peakRatio() bool {
	if f.Op != expr.Divide || f.Left.Op != expr.Power || f.Left.Right.Value() != 1.5 || f.Right.Op != expr.Figure {
		return false
	}
	sum := filing.Sum{Kind: filing.SPLSR, Terms: f.termsOf(f.Left.Left, 1)}
	if base := f.Left.Left; base.Op == expr.Figure {
		sum.Terms = []filing.Fact{f.figures.Fact(base.Amount, filing.Meaning{Role: filing.SAR})}
	}
	if sum.Terms == nil {
		return false
	}
	sum.Facts = append(sum.Facts, f.figures.Fact(f.Right.Amount, filing.Meaning{Role: filing.Distance, Unit: filing.MM}))
	f.record(sum, f.limitAfter())
	return true
}

// limitAfter is the figure that the chain's outcome is compared with, or nil.
func (f *formula) limitAfter() *item {
	for i := f.index + 1; i < len(f.items); i++ {
		if next := &f.items[i]; !next.chained {
			if next.node == nil && (next.Bound != 0 || next.lead.Sense().Any(vocab.Limit)) {
				return next
			}
			break
		}
	}
	return nil
}

func (f *formula) record(sum filing.Sum, limit *item) {
	sum.Place, sum.Scope = sum.Terms[0].Place, scopeOf(f.terms)
	if f.outcome != nil {
		f.outcome.taken = true
		sum.Place = f.outcome.Place
		sum.Facts = append(sum.Facts, f.figures.Fact(f.outcome.Amount, filing.Meaning{Role: filing.Total}))
	}
	if limit != nil {
		limit.taken = true
		sum.Facts = append(sum.Facts, f.figures.Fact(limit.Amount, filing.Meaning{Role: filing.Limit}))
		if limit.Bound == token.Greater {
			sum.Facts = append(sum.Facts, vocab.Claim(filing.Verdict, filing.Fails, limit.Place))
		}
	}
	if !f.current.Foreign {
		f.Sums = append(f.Sums, sum)
	}
}
