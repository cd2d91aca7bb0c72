package document

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"sarcheck/internal/grid"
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
	// Of two headings the lower goes first, as the upper may span its columns.
	slices.SortStableFunc(lines, func(a, b textLine) int {
		if order := cmp.Compare(rank(b), rank(a)); order != 0 || a.hasFigure() {
			return order
		}
		return cmp.Compare(b.number, a.number)
	})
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
	return cols.joinOrphans(lines)
}

// joinOrphans joins a column of nothing but headings to a neighbour that has
// none, as when a heading is centred and its figures are set to one side.
func (c columns) joinOrphans(lines []textLine) columns {
	const heading, body = 1, 2
	content := make([]int, len(c))
	firstBodyLine := math.MaxInt
	for _, line := range lines {
		if line.hasFigure() {
			firstBodyLine = min(firstBodyLine, line.number)
		}
	}
	for _, line := range lines {
		kind := heading
		if line.number >= firstBodyLine {
			kind = body
		}
		for _, covered := range c.place(c.unfuse(line, true)) {
			if covered.end == covered.start+1 {
				content[covered.start] |= kind
			}
		}
	}
	var joined columns
	for i := 0; i < len(c); i++ {
		column := c[i]
		if i+1 < len(c) && content[i]^content[i+1] == heading|body {
			i++
			column.end = c[i].end
		}
		joined = append(joined, column)
	}
	return joined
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

// place gives the range of columns that each fragment covers.
func (c columns) place(fragments []fragment) []extent {
	places := make([]extent, len(fragments))
	oneEach := c.matchOneToOne(fragments)
	for i, f := range fragments {
		if places[i] = (extent{i, i + 1}); !oneEach {
			places[i].start, places[i].end = c.under(f.extent)
		}
	}
	return places
}

// write joins fragments that share a column, and merges the columns that one spans.
func (c columns) write(line int, fragments []fragment, out *output) {
	places := c.place(fragments)
	for i := 0; i < len(fragments); {
		text, covered := fragments[i].text, places[i]
		for i++; i < len(fragments) && places[i].start <= covered.start; i++ {
			text, covered.end = text+" "+fragments[i].text, places[i].end
		}
		if i < len(fragments) {
			covered.end = min(covered.end, places[i].start)
		}
		out.add(line, covered.start, text)
		if isTitle := len(fragments) == 1 && covered.start == 0; covered.end > covered.start+1 && !isTitle {
			out.merges = append(out.merges, grid.Merge{FirstLine: line, LastLine: line, FirstColumn: covered.start, LastColumn: covered.end - 1})
		}
	}
}
