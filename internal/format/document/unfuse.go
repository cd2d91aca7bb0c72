package document

import (
	"slices"
	"strings"
	"unicode"
)

// unfuse parts cells that only one space divides. In an upper line of a heading
// such a fragment may truly span its columns, and is cut only after a unit.
func (c columns) unfuse(line textLine, spansAllowed bool) []fragment {
	if c.matchOneToOne(line.fragments) {
		return line.fragments
	}
	var parted []fragment
	for _, f := range line.fragments {
		first, end := c.under(f.extent)
		for i := first; i+1 < end; i++ {
			text := []rune(f.text)
			at, strength := bestCut(text, extent{c[i].end - 1 - f.start, c[i+1].start + 1 - f.start})
			// Other lines of the heading may have narrowed the gutter past the unit that ends this one.
			if unit := slices.Index(text, ')'); strength < afterUnit && unit > 0 && unit+2 < len(text) && text[unit+1] == ' ' && f.start+unit < c[i+1].start+2 {
				at, strength = unit+1, afterUnit
			}
			if strength == afterUnit || strength > noCut && !spansAllowed {
				parted = append(parted, fragment{string(text[:at]), extent{f.start, min(f.start+at, c[i+1].start)}})
				f = fragment{string(text[at+1:]), extent{max(f.start+at+1, c[i].end), f.end}}
			}
		}
		parted = append(parted, f)
	}
	return parted
}

// How surely a space is the edge of a cell.
const (
	noCut = iota
	beforeCapitalOrFigure
	afterUnit
)

// bestCut finds the space within gutter that most looks like the edge of a cell.
func bestCut(text []rune, gutter extent) (at, strength int) {
	for i := max(gutter.start, 1); i < min(gutter.end, len(text)-1); i++ {
		found := noCut
		switch next := text[i+1]; {
		case text[i] != ' ':
		case text[i-1] == ')':
			found = afterUnit
		case unicode.IsUpper(next) || unicode.IsDigit(next) || strings.ContainsRune("-−+±", next):
			found = beforeCapitalOrFigure
		}
		if found > strength {
			at, strength = i, found
		}
	}
	return at, strength
}
