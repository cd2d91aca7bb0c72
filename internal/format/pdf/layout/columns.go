package layout

import (
	"cmp"
	"slices"
	"sort"
)

// span is a stretch across the page.
type span struct{ from, to float32 }

func (s span) centre() float32 { return (s.from + s.to) / 2 }

// columns are those of an undrawn table, from left to right.
type columns []span

// findColumns starts from the narrowest cells, so that one that spans two columns does not make them one.
func findColumns(rows []stackRow) columns {
	var stacks []*stack
	for _, row := range rows {
		if len(row) > 1 {
			stacks = append(stacks, row...)
		}
	}
	slices.SortStableFunc(stacks, func(a, b *stack) int { return cmp.Compare(a.Width(), b.Width()) })
	var found columns
	for _, s := range stacks {
		switch first, end := found.under(s); end - first {
		case 0:
			found = slices.Insert(found, first, span{s.Left, s.Right})
		case 1:
			found[first] = span{min(found[first].from, s.Left), max(found[first].to, s.Right)}
		}
	}
	return found.withoutStrays(rows)
}

// under returns the range of columns that a cell overlaps.
func (c columns) under(s *stack) (first, end int) {
	first = sort.Search(len(c), func(i int) bool { return c[i].to > s.Left })
	end = sort.Search(len(c), func(i int) bool { return c[i].from >= s.Right })
	return first, max(first, end)
}

// withoutStrays joins neighbours that no row fills both of, such as a heading set left and its figures set right.
func (c columns) withoutStrays(rows []stackRow) columns {
	// parted[i] is set when some row has one cell that ends in column i and another that starts in the next.
	parted := make([]bool, len(c))
	for _, row := range rows {
		for i, s := range row[1:] {
			_, end := c.under(row[i])
			if first, _ := c.under(s); first == end && end > 0 {
				parted[end-1] = true
			}
		}
	}
	gapAfter := func(i int) float32 { return c[i+1].from - c[i].to }
	var joined columns
	for i := 0; i < len(c); i++ {
		column := c[i]
		// A stray between two columns goes with the nearer.
		if i+1 < len(c) && !parted[i] && (i+2 == len(c) || parted[i+1] || gapAfter(i) <= gapAfter(i+1)) && !c.areBothFilled(rows, i) {
			i++
			column.to = c[i].to
		}
		joined = append(joined, column)
	}
	return joined
}

// areBothFilled reports whether column i and the next each have a heading and a figure of their own, as sparse columns do.
func (c columns) areBothFilled(rows []stackRow, i int) bool {
	var cells [2]int
	for _, row := range rows {
		for _, s := range row {
			if first, end := c.under(s); end == first+1 && (first == i || first == i+1) {
				cells[first-i]++
			}
		}
	}
	return len(c) > 3 && min(cells[0], cells[1]) > 2
}

// place gives each cell its columns, and joins those that fall in the same.
func (c columns) place(row stackRow) stackRow {
	var placed stackRow
	for _, s := range row {
		first, end := c.under(s)
		s.firstColumn = min(first, len(c)-1)
		s.lastColumn = max(s.firstColumn, end-1)
		if n := len(placed); n > 0 && placed[n-1].lastColumn >= s.firstColumn {
			last := placed[n-1]
			if last.firstColumn < s.firstColumn {
				last.lastColumn = s.firstColumn - 1
			} else if last.lastColumn < s.lastColumn {
				s.firstColumn = last.lastColumn + 1
			} else {
				last.Rect, last.lines = last.Union(s.Rect), append(slices.Clone(last.lines), s.lines...)
				continue
			}
		}
		placed = append(placed, s)
	}
	return placed
}

// spreadSection merges a row's only cell over the table, if it is set at the left or in the centre.
func (c columns) spreadSection(s *stack) {
	whole := span{c[0].from, c[len(c)-1].to}
	if s.Left <= c[0].to || abs(s.CentreX()-whole.centre()) < (whole.to-whole.from)/20 {
		s.firstColumn, s.lastColumn = 0, len(c)-1
	}
}

// spreadHeadings merges a heading over all the headings under it on which it is centred.
func spreadHeadings(rows []stackRow, c columns) {
	for i := 0; i+2 < len(rows) && !rows[i].hasFigure(); i++ {
		under := rows[i+1]
		if under.hasFigure() && len(under) >= len(c) {
			continue
		}
		for j, s := range rows[i] {
			first, last := 0, len(c)-1
			if j > 0 {
				first = rows[i][j-1].lastColumn + 1
			}
			if j+1 < len(rows[i]) {
				last = rows[i][j+1].firstColumn - 1
			}
			s.spreadOver(slices.DeleteFunc(slices.Clone(under), func(u *stack) bool { return u.firstColumn < first || u.lastColumn > last }))
		}
	}
}

// spreadOver takes the longest run of the headings that shares the stack's centre.
func (s *stack) spreadOver(headings stackRow) {
	const mostHeadings = 40
	firstColumn, lastColumn := s.firstColumn, s.lastColumn
	for count := min(len(headings), mostHeadings); count >= 2; count-- {
		for start := 0; start+count <= len(headings); start++ {
			first, last := headings[start], headings[start+count-1]
			run := span{first.Left, last.Right}
			if first.firstColumn <= firstColumn && last.lastColumn >= lastColumn && abs(run.centre()-s.CentreX()) < (run.to-run.from)/float32(4*count) {
				s.firstColumn, s.lastColumn = first.firstColumn, last.lastColumn
				return
			}
		}
	}
}
