// Package token splits a lab's text into numbers, units, words and symbols,
// and hides the many ways in which each can be typed.
package token

import (
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// Kind is the class of a token.
type Kind uint8

// The kinds. End is the zero Token, which stands before and after every text.
const (
	End Kind = iota
	Number
	Unit
	Word
	Symbol
)

// The symbols that have several spellings. Any other stands for itself.
const (
	Times     = '*'
	Minus     = '-'
	PlusMinus = '±'
	Root      = '√'
	Less      = '<' // or equal
	Greater   = '>' // or equal
	Equals    = '=' // or about equal
	Open      = '('
	Close     = ')'
	Tilde     = '~'
	Break     = '\t' // between two cells
)

// Token is one piece of text, in lower case.
type Token struct {
	Text string
	// Value is a number's, which has no sign: that is a symbol of its own.
	Value    float64
	Place    grid.Place
	Symbol   rune
	Kind     Kind
	Unit     filing.Unit
	Decimals int8
	Comma    Comma
	// Glued is set when no space comes before the token.
	Glued bool
}

// Comma says what a comma in a number was taken for.
type Comma uint8

// The readings of a comma.
const (
	NoComma Comma = iota
	DecimalComma
	// EitherComma is in a number such as 2,402, whose Value reads it as a decimal mark.
	EitherComma
)

// Is reports whether the token is one of the symbols.
func (t Token) Is(symbols ...rune) bool {
	for _, symbol := range symbols {
		if t.Symbol == symbol {
			return true
		}
	}
	return false
}

// MaxDepth is how deep brackets may nest.
const MaxDepth = 64

// TooDeep reports whether the text nests brackets beyond MaxDepth.
func TooDeep(text string) bool {
	if len(text) <= MaxDepth {
		return false
	}
	depth := 0
	for _, r := range Normalize(text) {
		switch r {
		case Open:
			if depth++; depth > MaxDepth {
				return true
			}
		case Close:
			depth = max(depth-1, 0)
		}
	}
	return false
}
