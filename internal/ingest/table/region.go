package table

import (
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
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
	// layers has an element for each record, if any row stacks several in the lines of its cells.
	layers  []layer
	columns []*column
	// hasCentred is set when some column's cells stand halfway down the rows that they span.
	hasCentred bool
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
	if g.layers != nil {
		g.layers[record].pick(cells)
	}
}

// layer is one of the records that a row stacks.
type layer struct{ index, of int }

func (l layer) pick(cells []grid.Cell) {
	for i := range cells {
		if lines := strings.Split(cells[i].Text, "\n"); len(lines) == l.of {
			cells[i].Text = strings.TrimSpace(lines[l.index])
		}
	}
}

// unstack makes a record of each line, in rows where three or more cells have as many lines of figures.
func (s scanner) unstack(g *region) {
	const longestStacked, leastCells = 1000, 3
	if len(g.records) > longestStacked {
		return
	}
	var records []int
	var layers []layer
	for _, record := range g.records {
		row, cellsWith, height := s.sheet.Row(record), map[int]int{}, 1
		for i := range row.Len() {
			if text := row.Cell(i).Text; strings.Contains(text, "\n") && s.isFigure(text) {
				lines := strings.Count(text, "\n") + 1
				if cellsWith[lines]++; cellsWith[lines] >= leastCells && len(s.parse(text).Quantities) >= lines {
					height = lines
				}
			}
		}
		for index := range height {
			records, layers = append(records, record), append(layers, layer{index, height})
		}
	}
	if len(records) > len(g.records) {
		g.records, g.layers = records, layers
	}
}

func (g *region) place(record int, c *column) grid.Place {
	row, column := g.records[record], c.lane
	if g.transposed {
		row, column = column, row
	}
	return grid.At(g.sheetIndex, g.sheet.Row(row).Line, column)
}

// with returns the columns in one of the roles.
func (g *region) with(roles filing.Roles) []*column {
	var found []*column
	for _, c := range g.columns {
		if roles.Has(c.Role) && (c.Role != filing.NoRole || c.figures > 0 && c.cellUnit == filing.NoUnit) {
			found = append(found, c)
		}
	}
	return found
}

func (g *region) in(roles ...filing.Role) []*column { return g.with(filing.RolesOf(roles...)) }

// firstIn returns the first column in a role, or nil.
func (g *region) firstIn(role filing.Role) *column {
	if i := slices.IndexFunc(g.columns, func(c *column) bool { return c.Role == role }); i >= 0 {
		return g.columns[i]
	}
	return nil
}
