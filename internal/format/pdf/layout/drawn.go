package layout

import (
	"slices"

	"sarcheck/internal/format/pdf/content"
)

// readLattices makes tables of the words within lattices, the innermost first, and returns the words that are left.
func (p *page) readLattices(lattices []*lattice, words []*word, others *[content.Turns][]*word) (left []*word, tables []block) {
	index, taken := newWordIndex(words), map[*word]bool{}
	for _, l := range lattices {
		inside := slices.DeleteFunc(index.within(l.Grown(reach)), func(w *word) bool { return taken[w] })
		if len(inside) == 0 {
			continue
		}
		m := newMesh(l)
		if m == nil {
			continue
		}
		m.fill(inside, tables)
		for _, part := range m.tableParts() {
			p.takeTurnedText(m, part, others)
			t := newDrawnTable(part)
			tables = append(tables, block{Rect: boundsOf(part), page: p.number, table: t})
			for _, c := range part {
				for _, w := range c.words {
					taken[w] = true
				}
			}
		}
	}
	return slices.DeleteFunc(words, func(w *word) bool { return taken[w] }), tables
}

func (m *mesh) fill(words []*word, tables []block) {
	for _, w := range words {
		if c := m.at(w.Rect); c != nil {
			c.words = append(c.words, w)
		}
	}
	for _, t := range tables {
		if c := m.at(t.Rect); c != nil && c.Grown(reach).Union(t.Rect) == c.Grown(reach) {
			c.holdsTable = true
		}
	}
	for _, c := range m.compartments {
		c.lines = linesOf(c.words)
	}
}

// tableParts cuts the mesh into tables, leaving out the rows that only frame the page's text.
func (m *mesh) tableParts() (parts [][]*compartment) {
	// Slivers lie between a frame and a table that nearly touches it.
	m.compartments = slices.DeleteFunc(m.compartments, func(c *compartment) bool { return len(c.lines) == 0 && c.Width() < 8 })
	start := 0
	endPart := func(end int) {
		if part := m.compartments[start:end]; isTable(part) {
			parts = append(parts, part)
		}
	}
	for first := 0; first < len(m.compartments); {
		end, lastRow := first, m.compartments[first].firstRow
		for ; end < len(m.compartments) && m.compartments[end].firstRow <= lastRow; end++ {
			if c := m.compartments[end]; len(c.lines) > 0 {
				lastRow = max(lastRow, c.lastRow)
			}
		}
		if m.isFrame(m.compartments[first:end]) {
			endPart(first)
			start = end
		}
		first = end
	}
	endPart(len(m.compartments))
	return parts
}

// isFrame takes the compartments of one row, or of several that merged cells tie together.
func (m *mesh) isFrame(row []*compartment) bool {
	const tallestBlankRow, tallestSectionRow, mostLinesInCell = 30, 60, 25
	filled := slices.DeleteFunc(slices.Clone(row), func(c *compartment) bool { return len(c.lines) == 0 })
	switch {
	case slices.ContainsFunc(row, func(c *compartment) bool { return c.holdsTable }):
		return true
	case len(filled) != 1:
		return len(row) == 1 && row[0].Height() > tallestBlankRow
	}
	only := filled[0]
	isFullWidth := only.Width() > 0.85*(m.xs[len(m.xs)-1]-m.xs[0])
	return isFullWidth && (len(only.lines) > 1 || only.Height() > tallestSectionRow) || len(only.lines) > mostLinesInCell
}

// isTable asks that the rules part all the columns, and that they are neither a frame nor the empty squares of a chart.
func isTable(part []*compartment) bool {
	var last *compartment
	sideBySide, lines, unruled := false, 0, 0
	for _, c := range part {
		if len(c.lines) == 0 {
			continue
		}
		sideBySide, last = sideBySide || last != nil && !overlapAcross(last.Rect, c.Rect), c
		for _, line := range c.lines {
			if lines++; holdsColumns(line) {
				unruled++
			}
		}
	}
	// The end of a table on its last page may have only one column filled.
	isSparse := len(part) > 2 && lines < len(part)
	const mostCellsToALine = 6
	return (sideBySide || isSparse) && mostCellsToALine*lines > len(part) && (unruled < 2 || 5*unruled < lines)
}

// holdsColumns is true of a line with figures that stand well apart.
func holdsColumns(line *phrase) bool {
	for i, right := range line.words[1:] {
		if left := line.words[i]; right.Left-left.Right > 1.5*line.size && isFigure(left.text) && isFigure(right.text) {
			return true
		}
	}
	return false
}

func boundsOf(part []*compartment) content.Rect {
	bounds := part[0].Rect
	for _, c := range part {
		bounds = bounds.Union(c.Rect)
	}
	return bounds
}

// takeTurnedText gives empty cells the text that runs up or down them, as headings of narrow columns do.
func (p *page) takeTurnedText(m *mesh, part []*compartment, others *[content.Turns][]*word) {
	bounds := boundsOf(part)
	for turn, words := range others {
		turned := map[*compartment][]*word{}
		others[turn] = slices.DeleteFunc(words, func(w *word) bool {
			place := p.drawn.Upright(shownRect(w.box), p.turn)
			c := m.at(place)
			if c == nil || len(c.lines) > 0 || !bounds.Holds(place) {
				return false
			}
			turned[c] = append(turned[c], w)
			return true
		})
		for c, inside := range turned {
			markScripts(inside)
			c.lines = linesOf(inside)
		}
	}
}
