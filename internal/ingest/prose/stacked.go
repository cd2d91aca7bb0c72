package prose

import (
	"slices"

	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// stacked is the first two lines of a fraction that is typed over three.
type stacked struct {
	numerator, bar line
}

const shortestBar = 3

// barAt is the index of a run of dashes, or of the gap in "= × √f" that a drawn bar leaves, or -1.
func (l line) barAt() int {
	for i := range l.terms {
		if l.barEnd(i)-i >= shortestBar || l.terms.At(i-1).Is(token.Equals) && l.terms[i].Is(token.Times, token.Equals) {
			return i
		}
	}
	return -1
}

func (l line) barEnd(start int) int {
	for l.terms.At(start).Is(token.Minus, '─') {
		start++
	}
	return start
}

// isTerm reports whether the line is one figure or product, and nothing else.
func (l line) isTerm() bool {
	const longest = 12
	if len(l.terms) > longest {
		return false
	}
	items := scanItems(l.terms)
	return len(items) == 1 && items[0].start == 0 && items[0].end == len(l.terms)
}

// over writes the bar's line with the fraction in the bar's place.
func (s stacked) over(denominator line) vocab.Terms {
	start := s.bar.barAt()
	symbol := func(r rune) vocab.Terms {
		return vocab.Terms{{Token: token.Token{Kind: token.Symbol, Symbol: r, Place: s.bar.terms[start].Place}}}
	}
	return slices.Concat(s.bar.terms[:start], symbol(token.Open), s.numerator.terms, symbol(token.Close), symbol('/'),
		symbol(token.Open), denominator.terms, symbol(token.Close), s.bar.terms[s.bar.barEnd(start):])
}
