package table

import (
	"sarcheck/internal/ingest/grid"
)

// region is a table seen as records and columns, whichever way round it lies.
type region struct {
	Extent
	sheet      *grid.Sheet
	sheetIndex int
	first      grid.Place
	transposed bool
	// records are row indexes and each column's lane is a grid column, or the reverse when transposed.
	records []int
	columns []*column
	// caption is the line above, which may say what unnamed columns hold.
	caption string
}

// cellsOf fills cells with a record's cell in each column, or the zero Cell.
func (g *region) cellsOf(record int, cells []grid.Cell) {
	if g.transposed {
		for i, c := range g.columns {
			cells[i], _ = g.sheet.Row(c.lane).At(g.records[record])
		}
		return
	}
	row := g.sheet.Row(g.records[record])
	for i, c := range g.columns {
		cells[i], _ = row.At(c.lane)
	}
}

func (g *region) place(record int, c *column) grid.Place {
	row, column := g.records[record], c.lane
	if g.transposed {
		row, column = column, row
	}
	return grid.At(g.sheetIndex, g.sheet.Row(row).Line, column)
}
