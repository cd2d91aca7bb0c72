package grid

import (
	"cmp"
	"strconv"
)

// Place is a cell's address within a book. The zero Place is no cell at all.
type Place struct {
	Line   int32  // from 1
	Column uint16 // from 0
	Sheet  uint16 // index into Book.Sheets
}

// At returns the place of a cell.
func At(sheet, line, column int) Place {
	return Place{Sheet: uint16(sheet), Line: int32(line), Column: uint16(column)}
}

// Known reports whether p is a cell.
func (p Place) Known() bool { return p.Line > 0 }

// Cell is the address as a spreadsheet writes it, such as "I10".
func (p Place) Cell() string {
	if !p.Known() {
		return ""
	}
	return ColumnName(int(p.Column)) + strconv.Itoa(int(p.Line))
}

// SameLine reports whether two places are in one row of one sheet.
func (p Place) SameLine(q Place) bool { return p.Sheet == q.Sheet && p.Line == q.Line }

// Compare orders places as they are read: by sheet, line and column.
func (p Place) Compare(q Place) int { return cmp.Compare(p.order(), q.order()) }

func (p Place) order() uint64 {
	return uint64(p.Sheet)<<48 | uint64(p.Line)<<16 | uint64(p.Column)
}

// ColumnName gives the letters of a column counted from 0.
func ColumnName(column int) string {
	letter := string(rune('A' + column%26))
	if column < 26 {
		return letter
	}
	return ColumnName(column/26-1) + letter
}

// Hidden reports whether the cell's sheet, row or column is hidden.
func (b *Book) Hidden(p Place) bool {
	if !p.Known() {
		return false
	}
	sheet := b.Sheets[p.Sheet]
	if sheet.Hidden || sheet.HiddenColumns[int(p.Column)] {
		return true
	}
	if b.Format != Workbook {
		return false
	}
	i := sheet.Search(int(p.Line))
	return i < sheet.Len() && sheet.Row(i).Line == int(p.Line) && sheet.Row(i).Hidden
}
