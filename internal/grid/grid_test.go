package grid

import (
	"errors"
	"strings"
	"testing"
)

func sparseSheet() *Sheet {
	var b Builder
	b.Add(2, 0, " GFSK ")
	b.Add(2, 1, "  ")
	b.Add(2, 3, "3.0")
	b.Describe(Detail{Stored: 3.049, HasStored: true})
	b.Grow(10, 10, 10)
	b.Add(9, 1, "old")
	b.HideRow()
	return b.Sheet()
}

func TestSheetKeepsOnlyFilledCells(t *testing.T) {
	sheet := sparseSheet()
	row := sheet.Row(0)
	if sheet.Len() != 2 || row.Line != 2 || row.Len() != 2 || row.Text() != "GFSK 3.0" {
		t.Fatalf("%d rows, the first on line %d: %q", sheet.Len(), row.Line, row.Text())
	}
	for column, want := range []string{"GFSK", "", "", "3.0", ""} {
		if cell, ok := row.At(column); cell.Text != want || ok != (want != "") {
			t.Errorf("At(%d) = %q, %v; want %q", column, cell.Text, ok, want)
		}
	}
	if row.Cell(0).Detail != nil || row.Cell(1).Detail.Stored != 3.049 {
		t.Error("the detail is on the wrong cell")
	}
	for line, want := range map[int]int{1: 0, 2: 0, 3: 1, 9: 1, 10: 2} {
		if got := sheet.Search(line); got != want {
			t.Errorf("Search(%d) = %d, want %d", line, got, want)
		}
	}
}

func TestHidden(t *testing.T) {
	book := Book{Format: Workbook, Sheets: []*Sheet{sparseSheet(), {Hidden: true}}}
	book.Sheets[0].HiddenColumns = map[int]bool{3: true}
	for place, want := range map[Place]bool{
		{}: false, At(0, 2, 0): false, At(0, 8, 1): false, At(0, 2, 3): true, At(0, 9, 1): true, At(1, 1, 0): true,
	} {
		if book.Hidden(place) != want {
			t.Errorf("Hidden(%+v) = %v", place, !want)
		}
	}
}

func TestPlacesInReadingOrder(t *testing.T) {
	places := []Place{{}, At(0, 1, 25), At(0, 1, 26), At(0, 1, 16383), At(0, 10, 8), At(1, 1, 0)}
	for i, want := range []string{"", "Z1", "AA1", "XFD1", "I10", "A1"} {
		if places[i].Cell() != want || i > 0 && places[i-1].Compare(places[i]) >= 0 {
			t.Errorf("%s is misnamed (%s) or out of order", want, places[i].Cell())
		}
	}
}

func TestAddWithinLimits(t *testing.T) {
	for _, test := range []struct {
		name   string
		column int
		text   string
		want   error
	}{
		{"longest cell, in characters", 0, strings.Repeat("±", MaxCellLength), nil},
		{"one more", 0, strings.Repeat("x", MaxCellLength+1), ErrCellTooLong},
		{"last column", MaxColumns - 1, "x", nil},
		{"past it", MaxColumns, "x", ErrTooWide},
		{"padding past it", MaxColumns, " ", nil},
	} {
		if err := new(Builder).AddWithinLimits(1, test.column, test.text); !errors.Is(err, test.want) {
			t.Errorf("%s: error = %v, want %v", test.name, err, test.want)
		}
	}
}

func TestSuperscript(t *testing.T) {
	for raised, want := range map[string]string{
		"": "", "2": "^2", "-3": "^-3", "0.5": "^0.5", "2 ": "^2 ", "*": "*", "®": "®",
		"1/2": "^(1/2)", "(1/2)": "^(1/2)", "(1)/(2)": "^((1)/(2))", "x": "^(x)",
	} {
		if got := Superscript(raised); got != want {
			t.Errorf("Superscript(%q) = %q, want %q", raised, got, want)
		}
	}
}
