package workbook

import (
	"cmp"
	"slices"

	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/grid"
)

// assemble puts a sheet's cells in order and applies its merges and hidden
// columns, as far as its filled cells reach.
func assemble(cells []filledCell, merges []grid.Merge, hidden []columnRange) (*grid.Sheet, error) {
	byPlace := func(a, b filledCell) int { return a.place().Compare(b.place()) }
	if !slices.IsSortedFunc(cells, byPlace) {
		slices.SortFunc(cells, byPlace)
	}
	for i := 1; i < len(cells); i++ {
		if byPlace(cells[i-1], cells[i]) == 0 {
			return nil, ooxml.Damaged("cell " + cells[i].place().Cell() + " is stored twice")
		}
	}
	slices.SortStableFunc(merges, func(a, b grid.Merge) int { return cmp.Compare(a.FirstLine, b.FirstLine) })
	cells = dropCovered(cells, merges)

	size := measure(cells)
	var builder grid.Builder
	builder.Grow(size.text, len(cells), min(len(cells), size.lines))
	for _, cell := range cells {
		builder.Add(int(cell.line), int(cell.column), cell.text)
		if cell.detail != nil {
			builder.Describe(*cell.detail)
		}
		if cell.hiddenRow {
			builder.HideRow()
		}
	}
	sheet := builder.Sheet()
	sheet.Merges = clip(merges, size)
	for _, columns := range hidden {
		for column := max(columns.first, 0); column <= min(columns.last, size.columns-1); column++ {
			if sheet.HiddenColumns == nil {
				sheet.HiddenColumns = map[int]bool{}
			}
			sheet.HiddenColumns[column] = true
		}
	}
	return sheet, nil
}

func (c filledCell) place() grid.Place { return grid.Place{Line: c.line, Column: c.column} }

// extent is how far the filled cells reach, and the bytes of text that they hold.
type extent struct{ lines, columns, text int }

func measure(cells []filledCell) extent {
	var size extent
	for _, cell := range cells {
		size.lines = max(size.lines, int(cell.line))
		size.columns = max(size.columns, int(cell.column)+1)
		size.text += len(cell.text)
	}
	return size
}

// dropCovered removes the values left under merges, which nobody sees. It sweeps
// down cells and merges together, so a tall merge costs no more than a short one.
func dropCovered(cells []filledCell, merges []grid.Merge) []filledCell {
	if len(merges) == 0 {
		return cells
	}
	latest := make([]*grid.Merge, measure(cells).columns) // the last merge to start over each column
	kept, next := cells[:0], 0
	for _, cell := range cells {
		line, column := int(cell.line), int(cell.column)
		for ; next < len(merges) && merges[next].FirstLine <= line; next++ {
			merge := &merges[next]
			for c := merge.FirstColumn; merge.LastLine >= line && c <= min(merge.LastColumn, len(latest)-1); c++ {
				latest[c] = merge
			}
		}
		over := latest[column]
		if over == nil || line > over.LastLine || line == over.FirstLine && column == over.FirstColumn {
			kept = append(kept, cell)
		}
	}
	return kept
}

// clip cuts merges to the extent, and drops those that no longer span two cells.
func clip(merges []grid.Merge, size extent) []grid.Merge {
	var clipped []grid.Merge
	for _, m := range merges {
		m.LastLine, m.LastColumn = min(m.LastLine, size.lines), min(m.LastColumn, size.columns-1)
		height, width := m.LastLine-m.FirstLine+1, m.LastColumn-m.FirstColumn+1
		if height > 0 && width > 0 && height+width > 2 {
			clipped = append(clipped, m)
		}
	}
	return clipped
}
