package grid

import (
	"encoding/json"
	"strings"
	"testing"
)

// bookOf takes rows as "cell|cell". In a PDF each column is 100 wide, and each row that is not blank 10 high.
func bookOf(format Format, rows ...string) *Book {
	var b Builder
	var top float32
	for i, row := range rows {
		for column, text := range strings.Split(row, "|") {
			if left := float32(100 * column); b.Add(i+1, column, text) && format == PDF {
				b.Describe(Detail{Words: []Word{{End: int32(len(text)), Box: Box{1, left, top, left + 50, top + 8}}}})
			}
		}
		if row != "" {
			top += 10
		}
	}
	return &Book{Format: format, Sheets: []*Sheet{b.Sheet()}}
}

func TestAnAnchorOutlastsOurLineNumbers(t *testing.T) {
	rows := []string{"Results", "GFSK|5|5", "GFSK|5|5", "8DPSK||5"}
	for _, format := range []Format{PDF, DOCX, Document} {
		before, after := bookOf(format, rows...).Anchors(), bookOf(format, append([]string{""}, rows...)...).Anchors()
		for _, p := range []Place{At(0, 1, 0), At(0, 2, 1), At(0, 2, 2), At(0, 3, 2), At(0, 4, 1)} {
			if found, ok := after.Find(before.Of(p)); !ok || found != At(0, int(p.Line)+1, int(p.Column)) {
				t.Errorf("%s: %s is found at %q", format, p.Cell(), found.Cell())
			}
		}
	}
}

func TestAnAnchorIsNeverMovedToAnotherCell(t *testing.T) {
	for _, format := range []Format{PDF, DOCX} {
		anchor := bookOf(format, "GFSK|5", "GFSK|5").Anchors().Of(At(0, 1, 1))
		if found, ok := bookOf(format, "GFSK|15", "GFSK|5").Anchors().Find(anchor); ok {
			t.Errorf("%s: found at %s", format, found.Cell())
		}
	}
}

func TestStoredAnchors(t *testing.T) {
	for _, c := range []struct {
		format       Format
		stored, want string
	}{
		{Delimited, `{"cell":"B2"}`, "B2"},
		{Workbook, `{"sheet":"Other","cell":"B2"}`, ""},
		{Delimited, `{"cell":"2B"}`, ""},
		{PDF, `{"cell":"B2"}`, ""},
		{PDF, `{"page":1,"box":[100,10,150,18],"text":"5"}`, "B2"},
		{PDF, `{"page":1,"text":"GFSK"}`, "A1"},
		{PDF, `{"page":1,"text":"5"}`, ""},
		{DOCX, `{"text":"5","row_text":"BLE 5"}`, "B2"},
		{DOCX, `{}`, ""},
	} {
		var anchor Anchor
		if err := json.Unmarshal([]byte(c.stored), &anchor); err != nil {
			t.Fatal(err)
		}
		if found, _ := bookOf(c.format, "GFSK|5", "BLE|5").Anchors().Find(anchor); found.Cell() != c.want {
			t.Errorf("%s in a %s is at %q", c.stored, c.format, found.Cell())
		}
	}
}
