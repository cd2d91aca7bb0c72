package layout

import (
	"slices"
	"strings"
	"unicode"
)

// appendPage adds a page's blocks to those before, joining what runs over.
func appendPage(blocks, next []block) []block {
	for _, b := range next {
		if b.table != nil {
			for i := range b.table.rows {
				b.table.rows[i].page = b.page
			}
		}
	}
	if len(blocks) == 0 || len(next) == 0 {
		return append(blocks, next...)
	}
	last, first := &blocks[len(blocks)-1], 0
	if len(next) > 1 && isContinuedCaption(next[0]) {
		first = 1
	}
	switch b := next[first]; {
	case last.table != nil && b.table != nil && last.table.rows[len(last.table.rows)-1].page == b.page-1 && last.table.join(b.table):
		next = next[first+1:]
	case last.paragraph != nil && next[0].paragraph != nil && last.page == b.page-1 && last.paragraph.join(next[0].paragraph):
		next = next[1:]
	}
	return append(blocks, next...)
}

func isContinuedCaption(b block) bool {
	if b.paragraph == nil || len(b.paragraph.lines) > 1 {
		return false
	}
	caption := strings.TrimRight(strings.ToLower(b.paragraph.last().String()), ".):")
	return strings.HasSuffix(caption, "continued") || strings.HasSuffix(caption, "(cont") || strings.HasSuffix(caption, "cont'd")
}

// join takes the first paragraph of the next page, if a sentence runs on into it.
func (p *paragraph) join(next *paragraph) bool {
	if !isUnfinished(p.last().String(), next.lines[0].String()) || !p.wrapsTo(next.lines[0]) {
		return false
	}
	p.lines, p.column = append(p.lines, next.lines...), next.column
	return true
}

// join takes the first table of the next page, if it has the same columns and either the same heading or none.
func (t *table) join(next *table) bool {
	repeated := 0
	for repeated < min(len(t.rows), len(next.rows)) && t.rows[repeated].String() == next.rows[repeated].String() &&
		(repeated == 0 || t.isHeadingRow(repeated)) {
		repeated++
	}
	if t.drawn != next.drawn || repeated == 0 && t.endsInFigures() && next.startsWithHeading() {
		return false
	}
	// A title that the tables share is not their heading.
	if repeated > 0 && repeated < len(next.rows) && t.rows[repeated-1].filled() < 2 {
		return false
	}
	if !t.alignWith(next) {
		return false
	}
	rest := next.rows[repeated:]
	if len(rest) > 0 && t.drawn {
		rest = t.mendCut(rest)
	}
	t.rows = append(t.rows, rest...)
	return true
}

// isHeadingRow is true of a row that a cell of the first is merged over, and of one of several words before any figure.
func (t *table) isHeadingRow(i int) bool {
	isSpanned := slices.ContainsFunc(t.rows[0].cells, func(c *cell) bool { return c.rowsBelow >= i })
	return isSpanned || t.rows[i].filled() > 1 && !slices.ContainsFunc(t.rows[:i+1], tableRow.hasFigure)
}

func (t *table) endsInFigures() bool { return t.rows[len(t.rows)-1].hasFigure() }

// startsWithHeading is true of a table whose first row of several cells is full of words.
func (t *table) startsWithHeading() bool {
	i := slices.IndexFunc(t.rows, func(row tableRow) bool { return row.filled() > 1 })
	return i >= 0 && !t.rows[i].hasFigure() && t.rows[i].filled() > 2 && 3*t.rows[i].filled() > 2*len(t.rows[i].cells)
}

// recentRows is how many of a table's last rows are compared with the next page, so that a long table costs no more for each page.
const recentRows = 60

// alignWith moves the next table's cells to this one's columns, if they are the same.
func (t *table) alignWith(next *table) bool {
	recent := &table{rows: t.rows[max(0, len(t.rows)-recentRows):]}
	everyCell := func(*cell) bool { return true }
	mine, theirs := recent.edges(everyCell), next.edges(everyCell)
	if t.drawn {
		// Facing pages may have different margins.
		shift := mine[0] - theirs[0]
		if !haveSameEdges(mine, theirs, shift) || abs(recent.right()-next.right()-shift) > reach {
			return false
		}
		next.moveCells(func(x float32) float32 { return x + shift })
		return true
	}
	if len(mine) != len(theirs) {
		return false
	}
	const mostDrift = 30
	for i := range mine {
		if abs(mine[i]-theirs[i]) > mostDrift {
			return false
		}
	}
	next.moveCells(func(x float32) float32 { return mine[max(0, slotOf(theirs, x))] })
	return true
}

// haveSameEdges allows either table edges that the other lacks, as under a merged heading.
func haveSameEdges(mine, theirs []float32, shift float32) bool {
	shared := 0
	for _, x := range theirs {
		if i := slotOf(mine, x+shift+reach); i >= 0 && x+shift-mine[i] <= reach {
			shared++
		}
	}
	return shared == min(len(mine), len(theirs)) && 2*shared > max(len(mine), len(theirs))
}

func (t *table) right() (right float32) {
	for _, row := range t.rows {
		for _, c := range row.cells {
			right = max(right, c.Right)
		}
	}
	return right
}

func (t *table) moveCells(move func(x float32) float32) {
	for _, row := range t.rows {
		for _, c := range row.cells {
			c.Left, c.Right = move(c.Left), move(c.Right)
		}
	}
}

// mendCut joins the halves of the merged cells and of the row that the page's end cut, and returns the rows that are left.
func (t *table) mendCut(rest []tableRow) []tableRow {
	first := &rest[0]
	isRowCut := !first.hasFigure() && len(first.cells) > 1 && 2*first.filled() <= len(first.cells) && !first.isTitle() &&
		!slices.ContainsFunc(first.cells, func(c *cell) bool { return t.cellAbove(c) == nil || c.rowsBelow > 0 })
	if isRowCut {
		for _, c := range first.cells {
			t.cellAbove(c).add(c.text, " ")
		}
		return rest[1:]
	}
	first.cells = slices.DeleteFunc(first.cells, func(c *cell) bool {
		above := t.cellAbove(c)
		if above == nil || above.isEmpty() == c.isEmpty() || above.rowsBelow == 0 && c.rowsBelow == 0 {
			return false
		}
		above.add(c.text, "")
		above.rowsBelow += c.rowsBelow + 1
		return true
	})
	return rest
}

// isTitle is true of a row such as "Wi-Fi" in the first cell alone.
func (r tableRow) isTitle() bool {
	return r.filled() == 1 && unicode.IsUpper(firstRune(r.cells[0].String()))
}

// cellAbove returns the cell that reaches the table's last row with the same sides as c, or nil.
func (t *table) cellAbove(c *cell) *cell {
	for i := len(t.rows) - 1; i >= max(0, len(t.rows)-4*recentRows); i-- {
		for _, above := range t.rows[i].cells {
			if i+above.rowsBelow == len(t.rows)-1 && abs(above.Left-c.Left) <= reach && abs(above.Right-c.Right) <= reach {
				return above
			}
		}
	}
	return nil
}
