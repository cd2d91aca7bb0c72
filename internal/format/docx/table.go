package docx

import (
	"slices"

	"sarcheck/internal/format/flow"
	"sarcheck/internal/grid"
)

// storedCell is a <w:tc>, from one line of the table's grid to another.
type storedCell struct {
	left, right int
	// joinsAbove and joinsLeft mark the later parts of a merge, whose content Word does not show.
	joinsAbove, joinsLeft bool
	blocks                []flow.Block
}

func (r *reader) readTable() flow.Table {
	var widths []int
	var rows [][]storedCell
	for element := range r.content() {
		switch element.Name() {
		case "tblGrid":
			for column := range r.Children() {
				if column.Name() == "gridCol" && len(widths) < grid.MaxColumns {
					widths = append(widths, column.Number("w"))
				}
			}
		case "tr":
			r.count("")
			if cells, deleted := r.readRow(); !deleted {
				rows = append(rows, cells)
			}
		}
	}
	return mergeCells(rows, columnStarts(rows, widths))
}

func (r *reader) readRow() (cells []storedCell, deleted bool) {
	left := 0
	for element := range r.content() {
		switch element.Name() {
		case "trPr":
			for property := range r.Children() {
				deleted = deleted || property.Name() == "del"
				if property.Name() == "gridBefore" {
					left = min(max(property.Number("val"), 0), grid.MaxColumns)
				}
			}
		case "tc":
			cell := r.readCell(left)
			if left = cell.right; cell.joinsLeft && len(cells) > 0 {
				cells[len(cells)-1].right = cell.right
			} else {
				cells = append(cells, cell)
			}
		}
	}
	return cells, deleted
}

func (r *reader) readCell(left int) storedCell {
	r.count("")
	cell := storedCell{left: left, right: left + 1}
	var s story
	for element := range r.content() {
		if element.Name() != "tcPr" {
			r.readBlock(element, &s)
			continue
		}
		for property := range r.Children() {
			switch property.Name() {
			case "gridSpan":
				cell.right = left + min(max(property.Number("val"), 1), grid.MaxColumns)
			case "vMerge":
				cell.joinsAbove = property.Attribute("val") != "restart"
			case "hMerge":
				cell.joinsLeft = property.Attribute("val") != "restart"
			}
		}
	}
	cell.blocks = s.finish()
	return cell
}

// maxSliver is the widest grid column, in twentieths of a point, that is only
// the gap between two borders that were dragged almost into line.
const maxSliver = 120

// columnStarts returns the grid lines at which the columns that a reader sees begin.
func columnStarts(rows [][]storedCell, widths []int) []int {
	var starts []int
	isCell := map[int]bool{} // by grid column: some cell is just that wide
	for _, row := range rows {
		for _, cell := range row {
			starts = append(starts, cell.left)
			isCell[cell.left] = isCell[cell.left] || cell.right == cell.left+1
		}
	}
	slices.Sort(starts)
	starts = slices.Compact(starts)
	var kept []int
	for i, start := range starts {
		before := start - 1
		afterSliver := i > 0 && starts[i-1] == before && before < len(widths) && widths[before] > 0 && widths[before] <= maxSliver && !isCell[before]
		if !afterSliver {
			kept = append(kept, start)
		}
	}
	return kept
}

// mergeCells gives each cell its column and span, and joins those merged down the table.
func mergeCells(rows [][]storedCell, starts []int) flow.Table {
	table := flow.Table{Rows: make([]flow.Row, len(rows))}
	var above map[int]*flow.Cell // by column
	for i, row := range rows {
		table.Rows[i] = make(flow.Row, 0, len(row))
		reaching := make(map[int]*flow.Cell, len(row))
		next := 0
		for j, stored := range row {
			column := max(columnAt(starts, stored.left), next)
			next = columnAt(starts, stored.right-1) + 1
			if j+1 < len(row) {
				next = columnAt(starts, stored.right)
			}
			next = max(next, column+1)
			if top := above[column]; stored.joinsAbove && top != nil && top.Columns == next-column {
				top.Rows++
				reaching[column] = top
				continue
			}
			table.Rows[i] = append(table.Rows[i], flow.Cell{Column: column, Columns: next - column, Rows: 1, Blocks: stored.blocks})
			reaching[column] = &table.Rows[i][len(table.Rows[i])-1]
		}
		above = reaching
	}
	return table
}

// columnAt returns the column in which a grid line lies.
func columnAt(starts []int, gridLine int) int {
	after, _ := slices.BinarySearch(starts, gridLine+1)
	return after - 1
}
