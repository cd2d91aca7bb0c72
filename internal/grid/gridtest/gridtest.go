// Package gridtest helps to test the readers that build grids.
package gridtest

import (
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"sarcheck/internal/grid"
)

// Rows writes each filled row as "line:cell|cell", with blank cells in their places.
func Rows(sheet *grid.Sheet) []string {
	var rows []string
	for i := range sheet.Len() {
		row := sheet.Row(i)
		cells := make([]string, row.Cell(row.Len()-1).Column+1)
		for j := range row.Len() {
			cells[row.Cell(j).Column] = row.Cell(j).Text
		}
		rows = append(rows, strconv.Itoa(row.Line)+":"+strings.Join(cells, "|"))
	}
	return rows
}

// Check fails the test if the book breaks a promise that package grid makes.
func Check(t *testing.T, book *grid.Book) {
	t.Helper()
	for _, sheet := range book.Sheets {
		var last grid.Place
		for i := range sheet.Len() {
			row := sheet.Row(i)
			for j := range row.Len() {
				cell := row.Cell(j)
				place := grid.At(0, row.Line, cell.Column)
				if !place.Known() || place.Compare(last) <= 0 || cell.Column >= grid.MaxColumns {
					t.Fatalf("cell %q follows %q", place.Cell(), last.Cell())
				}
				if cell.Text == "" || cell.Text != strings.TrimSpace(cell.Text) || grid.TooLong(cell.Text) || !utf8.ValidString(cell.Text) {
					t.Fatalf("cell %s holds %q", place.Cell(), cell.Text)
				}
				last = place
			}
		}
		for _, m := range sheet.Merges {
			if m.FirstLine < 1 || m.FirstColumn < 0 || m.LastLine < m.FirstLine || m.LastColumn < m.FirstColumn {
				t.Fatalf("merge %+v is inside out", m)
			}
		}
	}
}

// WantError fails the test unless err mentions every one of the phrases.
func WantError(t *testing.T, err error, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if err == nil || !strings.Contains(err.Error(), phrase) {
			t.Errorf("error = %v, want one that mentions %q", err, phrase)
		}
	}
}
