package page

import (
	"maps"
	"slices"
	"strconv"

	"sarcheck/internal/grid"
)

const (
	mostColumns = 40
	topLines    = 6
	linesAround = 1
	// headingReach is how far above a finding its table's heading is looked for.
	headingReach = 200
)

func filledLines(book *grid.Book) (lines int) {
	for _, sheet := range book.Sheets {
		lines += sheet.Len()
	}
	return lines
}

// keptRows returns, for each sheet, the indices of the rows to show, in order.
// A book of up to mostLines filled lines is shown whole. A longer one is cut to about as many.
func keptRows(book *grid.Book, wanted []grid.Place, mostLines int) [][]int {
	kept, total := make([][]int, len(book.Sheets)), 0
	keep := func(sheet, first, last int) {
		for i := max(first, 0); i <= min(last, book.Sheets[sheet].Len()-1); i++ {
			if at, found := slices.BinarySearch(kept[sheet], i); !found {
				kept[sheet], total = slices.Insert(kept[sheet], at, i), total+1
			}
		}
	}
	for _, place := range wanted {
		if total >= mostLines {
			break
		}
		index, sheet := int(place.Sheet), book.Sheets[place.Sheet]
		row := sheet.Search(int(place.Line))
		keep(index, 0, topLines-1)
		keep(index, row-linesAround, row+linesAround)
		if heading, ok := headingAbove(sheet, row); ok {
			keep(index, heading-1, heading)
		}
	}
	top := topLines
	switch {
	case filledLines(book) <= mostLines:
		top = mostLines
	case len(wanted) == 0:
		top = max(mostLines/len(book.Sheets), topLines)
	}
	for index := 0; index < len(book.Sheets) && total < mostLines; index++ {
		keep(index, 0, top-1)
	}
	return kept
}

// headingAbove finds the nearest row above that has several cells and no figure.
func headingAbove(sheet *grid.Sheet, from int) (int, bool) {
	for i := from - 1; i >= max(from-headingReach, 0); i-- {
		if row := sheet.Row(i); row.Len() > 1 && !hasFigure(row) {
			return i, true
		}
	}
	return 0, false
}

func hasFigure(row grid.Row) bool {
	for i := range row.Len() {
		if _, err := strconv.ParseFloat(row.Cell(i).Text, 64); err == nil {
			return true
		}
	}
	return false
}

// keptColumns returns the first columns that are filled in some rows, and those wanted, and how many are left out.
func keptColumns(sheet *grid.Sheet, rows, wanted []int) (columns []int, omitted int) {
	filled := map[int]bool{}
	for _, i := range rows {
		row := sheet.Row(i)
		for j := range row.Len() {
			filled[row.Cell(j).Column] = true
		}
	}
	all := slices.Sorted(maps.Keys(filled))
	columns = slices.Concat(all[:min(len(all), mostColumns)], wanted)
	slices.Sort(columns)
	columns = slices.Compact(columns)
	for _, column := range columns {
		delete(filled, column)
	}
	return columns, len(filled)
}
