package document

import (
	"cmp"
	"slices"
	"sort"
	"strings"
	"unicode"

	"sarcheck/internal/ingest/grid"
)

// columns are the extents of a space-aligned table's columns, in order and apart.
type columns []extent

// writeColumns writes the lines of a table, each fragment in the column that it stands over.
func writeColumns(lines []textLine, out *output) {
	cols := findColumns(lines)
	for i, line := range lines {
		spansAllowed := !line.isSplit() || !line.hasFigure() && i+1 < len(lines) && !lines[i+1].hasFigure()
		cols.write(line.number, cols.unfuse(line, spansAllowed), out)
	}
}

// findColumns starts from the fullest rows of figures, whose cells are the least
// likely to touch, and lets the other lines widen the columns or add to them.
func findColumns(lines []textLine) columns {
	rank := func(line textLine) int {
		if line.hasFigure() {
			return 2*len(line.fragments) + 1
		}
		return 2 * len(line.fragments)
	}
	lines = slices.Clone(lines)
	slices.SortStableFunc(lines, func(a, b textLine) int { return cmp.Compare(rank(b), rank(a)) })
	var cols columns
	for _, line := range lines {
		oneEach := cols.matchOneToOne(line.fragments)
		for i, f := range line.fragments {
			first, end := cols.under(f.extent)
			switch {
			case oneEach:
				cols.widen(i, f.extent)
			case first == end:
				cols = slices.Insert(cols, first, f.extent)
			case first+1 == end && line.isSplit():
				cols.widen(first, f.extent)
			}
		}
	}
	return cols
}

// under returns the range of columns that e overlaps. If there is none, both ends
// are where a column for e would go.
func (c columns) under(e extent) (first, end int) {
	first = sort.Search(len(c), func(i int) bool { return c[i].end > e.start })
	end = sort.Search(len(c), func(i int) bool { return c[i].start >= e.end })
	return first, end
}

// matchOneToOne reports whether there is a fragment for each column, over it or
// beside it: a heading set to the left need not overlap figures set to the right.
func (c columns) matchOneToOne(fragments []fragment) bool {
	if len(fragments) != len(c) {
		return false
	}
	for i, f := range fragments {
		if first, end := c.under(f.extent); i < first-1 || i > end || first < end && (i < first || i >= end) {
			return false
		}
	}
	return true
}

// widen stretches a column towards e, as far as its neighbours allow.
func (c columns) widen(i int, e extent) {
	c[i] = extent{min(c[i].start, e.start), max(c[i].end, e.end)}
	if i > 0 {
		c[i].start = max(c[i].start, c[i-1].end)
	}
	if i+1 < len(c) {
		c[i].end = min(c[i].end, c[i+1].start)
	}
}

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

// write joins fragments that share a column, and merges the columns that one spans.
func (c columns) write(line int, fragments []fragment, out *output) {
	oneEach := c.matchOneToOne(fragments)
	place := func(i int) (first, end int) {
		if oneEach {
			return i, i + 1
		}
		return c.under(fragments[i].extent)
	}
	for i := 0; i < len(fragments); {
		first, end := place(i)
		text := fragments[i].text
		for i++; i < len(fragments); i++ {
			nextFirst, nextEnd := place(i)
			if nextFirst > first {
				end = min(end, nextFirst)
				break
			}
			text, end = text+" "+fragments[i].text, nextEnd
		}
		out.add(line, first, text)
		if isTitle := len(fragments) == 1 && first == 0; end > first+1 && !isTitle {
			out.merges = append(out.merges, grid.Merge{FirstLine: line, LastLine: line, FirstColumn: first, LastColumn: end - 1})
		}
	}
}
