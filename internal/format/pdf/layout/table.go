package layout

import (
	"slices"
	"strings"

	"sarcheck/internal/format/pdf/content"
)

// table is rows of cells, which know their columns by their place across the page.
type table struct {
	rows  []tableRow
	drawn bool
}

type tableRow struct {
	// cells are those that start in the row, from left to right. A drawn table has its empty ones too.
	cells []*cell
	top   float32
	page  int
}

// cell has the bounds of its rules, or in an undrawn table those of its columns.
type cell struct {
	content.Rect
	text
	// rowsBelow is how many more rows it is merged over.
	rowsBelow int
}

// settleSpans merges each cell of a drawn table over the rows that start within its bounds.
func (t *table) settleSpans() {
	for i, row := range t.rows {
		for _, c := range row.cells {
			for i+c.rowsBelow+1 < len(t.rows) && t.rows[i+c.rowsBelow+1].top < c.Bottom {
				c.rowsBelow++
			}
		}
	}
}

func (r tableRow) String() string {
	var texts []string
	for _, c := range r.cells {
		if !c.isEmpty() {
			texts = append(texts, c.String())
		}
	}
	return strings.Join(texts, " ")
}

func (r tableRow) hasFigure() bool {
	return slices.ContainsFunc(r.cells, func(c *cell) bool { return isFigure(c.String()) })
}

func (r tableRow) filled() (count int) {
	for _, c := range r.cells {
		if !c.isEmpty() {
			count++
		}
	}
	return count
}

func (t *table) String() string {
	texts := make([]string, len(t.rows))
	for i, row := range t.rows {
		texts[i] = row.String()
	}
	return strings.Join(strings.Fields(strings.Join(texts, " ")), " ")
}

// edges are the left sides of the cells that keep takes, in order.
func (t *table) edges(keep func(*cell) bool) []float32 {
	var lefts []float32
	for _, row := range t.rows {
		for _, c := range row.cells {
			if keep(c) {
				lefts = append(lefts, c.Left)
			}
		}
	}
	return distinct(lefts)
}
