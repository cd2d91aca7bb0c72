package grid

import "testing"

// threePages has a paragraph and two tables on page 1. The second table runs on to page 3, past an empty page.
func threePages(format Format) *Book {
	var b Builder
	b.Add(1, 0, "The maximum   tune-up power of the device is 9.8 dBm.")
	for _, line := range []int{2, 4, 6, 8, 9, 10, 12} {
		b.Add(line, 0, "GFSK")
		b.Add(line, 1, "1.2")
	}
	b.Add(13, 0, "最大功率最大功率最大功率最大功率最大功率最大功率最大功率最大功率最大功率")
	sheet := b.Sheet()
	sheet.Tables = []Table{{FirstLine: 2, LastLine: 4, Drawn: true}, {FirstLine: 6, LastLine: 10}, {FirstLine: 12, LastLine: 12, Drawn: true}}
	if format == PDF {
		sheet.PageStarts = []int{1, 9, 9}
	}
	return &Book{Format: format, Sheets: []*Sheet{sheet}}
}

func TestLocate(t *testing.T) {
	pagedText := threePages(Document)
	pagedText.Sheets[0].Outline = Outline{PageStarts: []int{1, 9}}
	for _, c := range []struct {
		book *Book
		line int
		want string
	}{
		{threePages(PDF), 0, ""},
		{threePages(PDF), 1, "page 1, “The maximum tune-up power of the…”"},
		{threePages(PDF), 4, "page 1, table 1, row 3"},
		{threePages(PDF), 5, "page 1"},
		{threePages(PDF), 8, "page 1, table 2, row 2"},
		{threePages(PDF), 10, "page 3, table 1, row 2"},
		{threePages(PDF), 12, "page 3, table 2, row 1"},
		{threePages(DOCX), 12, "table 3, row 1"},
		{threePages(DOCX), 13, "“最大功率最大功率最大功率最大功率最大功率最大功率最大功率最大功率…”"},
		{pagedText, 10, "page 2, “GFSK 1.2”"},
		{threePages(Delimited), 10, "B10"},
	} {
		if got := c.book.Locate(At(0, c.line, 1)); got != c.want {
			t.Errorf("line %d of a %s is %q, want %q", c.line, c.book.Format, got, c.want)
		}
	}
}

func TestLastMentionIsOfAWholeFigure(t *testing.T) {
	const text = "3 mW / 5 mm gives 0.3. The limit is 3.0, or 10.35 mW"
	for figure, want := range map[string]int{"0.3": 18, "3": 0, "5": 7, "35": -1, "": -1} {
		if got := lastMention(text, figure); got != want {
			t.Errorf("lastMention(%q) = %d, want %d", figure, got, want)
		}
	}
}
