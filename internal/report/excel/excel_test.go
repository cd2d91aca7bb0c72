package excel

import (
	"slices"
	"strings"
	"testing"

	"sarcheck/internal/report/reporttest"
)

func TestFullTableGoesOnInAFurtherSheet(t *testing.T) {
	book := New()
	table := book.AddTable("Rows", []Column{{Title: "Line", Width: 9}})
	table.lastLine = 3
	for range 3 {
		table.Add(Whole(table.NextLine()))
	}
	table.Finish()
	content, err := book.File.WriteToBuffer()
	if err != nil || book.Err() != nil {
		t.Fatal(err, book.Err())
	}
	file := reporttest.Open(t, content.Bytes())
	reporttest.WantCells(t, file, "Rows", map[string]string{"A1": "Line", "A2": "2", "A3": "3", "A4": ""})
	reporttest.WantCells(t, file, "Rows 2", map[string]string{"A1": "Line", "A2": "2"})
}

func TestSheetNamesAreValidAndDistinct(t *testing.T) {
	book, long := New(), strings.Repeat("é", 40)
	for _, name := range []string{"Sheet1", "sheet1", "'a/b[1]'", long, long, "''"} {
		if _, err := book.AddSheet(name, nil); err != nil {
			t.Fatal(err)
		}
	}
	want := []string{"Sheet1", "sheet1 2", "a_b_1_", strings.Repeat("é", 31), strings.Repeat("é", 29) + " 2", " 2"}
	if got := book.File.GetSheetList(); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestPrintedIsANumberOnlyIfItWouldLookTheSame(t *testing.T) {
	for text, format := range map[string]string{
		"2.50": "0.00", "-3": "0", "0.0": "0.0", "007": "", "+1": "", "1e3": "", "-0.0": "", "2,402": "", "NaN": "", "1234567890123456": "",
	} {
		if cell := Printed(text); cell.NumberFormat != format || cell.isNumber != (format != "") {
			t.Errorf("Printed(%q) = %+v", text, cell)
		}
	}
}
