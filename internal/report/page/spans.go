package page

import (
	"slices"
	"sort"

	"sarcheck/internal/grid"
)

// span is how far a cell of the table reaches, where that is more than one, or that another covers it.
type span struct {
	rows, columns int
	covered       bool
}

// spansOf lays a sheet's merges over the rows and columns shown. A cell that is
// alone on its line runs on to the right, as it does in a spreadsheet.
func spansOf(sheet *grid.Sheet, rows, columns []int) [][]span {
	spans := make([][]span, len(rows))
	for y := range spans {
		spans[y] = make([]span, len(columns))
	}
	for _, merge := range sheet.Merges {
		top := sort.Search(len(rows), func(y int) bool { return sheet.Row(rows[y]).Line >= merge.FirstLine })
		left, shown := slices.BinarySearch(columns, merge.FirstColumn)
		if !shown || top == len(rows) || sheet.Row(rows[top]).Line != merge.FirstLine {
			continue
		}
		right, _ := slices.BinarySearch(columns, merge.LastColumn+1)
		bottom := top + 1
		for bottom < len(rows) && rows[bottom] == rows[bottom-1]+1 && sheet.Row(rows[bottom]).Line <= merge.LastLine {
			bottom++
		}
		join(spans[top:bottom], left, right)
	}
	for y, i := range rows {
		if row := sheet.Row(i); row.Len() == 1 {
			if left, shown := slices.BinarySearch(columns, row.Cell(0).Column); shown {
				join(spans[y:y+1], left, len(columns))
			}
		}
	}
	return spans
}

// join makes one cell of the columns from left up to right, unless some are already part of another.
func join(lines [][]span, left, right int) {
	for _, line := range lines {
		if slices.ContainsFunc(line[left:right], func(s span) bool { return s != span{} }) {
			return
		}
	}
	for _, line := range lines {
		for x := left; x < right; x++ {
			line[x].covered = true
		}
	}
	lines[0][left] = span{rows: len(lines), columns: right - left}
}
