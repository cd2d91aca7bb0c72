package table

import (
	"slices"

	"sarcheck/internal/filing"
)

// findCentred finds the columns whose merged cells were printed halfway down
// their rows, as on a PDF page, and gives each record the one that spans it.
func (g *region) findCentred() {
	if g.transposed || len(g.records) > sampledRecords {
		return
	}
	line := func(record int) int { return g.sheet.Row(g.records[record]).Line }
	for _, c := range g.columns {
		var filled []int
		for record := range g.records {
			if _, ok := g.sheet.Row(g.records[record]).At(c.lane); ok {
				filled = append(filled, record)
			}
		}
		if len(filled) == 0 || filled[0] == 0 || ownFigures.Has(c.Role) || 2*len(filled) > len(g.records) {
			continue
		}
		// Each cell reaches as far below itself as above, and the last must reach the end.
		spanning, start := make([]int, len(g.records)), 0
		for _, middle := range filled {
			for reach := 2*line(middle) - line(min(start, middle)); start < len(g.records) && line(start) <= reach; start++ {
				spanning[start] = middle
			}
			// A line that holds only other columns' cells lies between two spans.
			for ; start < len(g.records)-1 && g.isSpacer(start) && !slices.Contains(filled, start); start++ {
				spanning[start] = middle
			}
		}
		if last := filled[len(filled)-1]; start >= len(g.records)-1 && (last < len(g.records)-1 || len(filled) > 1) {
			for ; start < len(g.records); start++ {
				spanning[start] = filled[len(filled)-1]
			}
			c.spanning = spanning
		}
	}
	if slices.ContainsFunc(g.columns, func(c *column) bool { return c.spanning != nil }) {
		g.hasCentred = true
	}
}

// isSpacer reports whether a record has neither a frequency nor an outcome of its own.
func (g *region) isSpacer(record int) bool {
	row := g.sheet.Row(g.records[record])
	return !slices.ContainsFunc(g.with(filing.Frequencies|filing.Outcomes|1<<filing.Channel), func(c *column) bool {
		_, ok := row.At(c.lane)
		return ok
	})
}

// centredCell is the cell that spans a record in a column of centred cells.
func (g *region) centredCell(record int, c *column) source {
	cell, _ := g.sheet.Row(g.records[c.spanning[record]]).At(c.lane)
	return source{cell, g.place(c.spanning[record], c)}
}
