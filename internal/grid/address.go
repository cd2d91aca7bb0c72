package grid

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
)

// SheetName is the name of a place's sheet, which is empty in a text file.
func (b *Book) SheetName(p Place) string {
	if !p.Known() {
		return ""
	}
	return b.Sheets[p.Sheet].Name
}

// Address is a cell's name, with its sheet where the book has several.
func (b *Book) Address(p Place) string {
	if !p.Known() || len(b.Sheets) < 2 {
		return p.Cell()
	}
	return b.SheetName(p) + "!" + p.Cell()
}

// HasAddresses reports whether a reader can find a cell by its address, which a page does not show.
func (b *Book) HasAddresses() bool {
	return b.Format != PDF && b.Format != DOCX && (len(b.Sheets) != 1 || len(b.Sheets[0].PageStarts) == 0)
}

// Locate names a place as a person would look for it: "I10" in a spreadsheet, and in a
// document "page 7, table 1, row 3" or, outside its tables, "page 7, “The maximum power is…”".
func (b *Book) Locate(p Place) string {
	if !p.Known() || b.HasAddresses() {
		return b.Address(p)
	}
	sheet, line := b.Sheets[p.Sheet], int(p.Line)
	var parts []string
	top := 1
	if page := sheet.PageOf(line); page > 0 {
		parts, top = append(parts, "page "+strconv.Itoa(page)), sheet.PageStarts[page-1]
	}
	if index, inTable := sheet.TableAt(line); inTable {
		parts = append(parts, sheet.tableRow(index, line, top))
	} else if i := sheet.Search(line); i < sheet.Len() && sheet.Row(i).Line == line {
		parts = append(parts, "“"+firstWords(sheet.Row(i).Text())+"”")
	}
	return cmp.Or(strings.Join(parts, ", "), b.Address(p))
}

// tableRow counts tables and rows from the top line of a page, as one who sees only that page does.
func (s *Sheet) tableRow(index, line, top int) string {
	firstOnPage, _ := s.TableAt(top)
	first := max(s.Tables[index].FirstLine, top)
	above := line - first
	// Without rules, a blank line is no row.
	if !s.Tables[index].Drawn {
		above = s.Search(line) - s.Search(first)
	}
	return fmt.Sprintf("table %d, row %d", index-firstOnPage+1, above+1)
}

// firstWords are enough of a paragraph to search for.
func firstWords(text string) string {
	const longest = 32
	letters := []rune(strings.Join(strings.Fields(text), " "))
	if len(letters) <= longest {
		return string(letters)
	}
	start := string(letters[:longest+1])
	if space := strings.LastIndexByte(start, ' '); space > len(start)/2 {
		return start[:space] + "…"
	}
	return string(letters[:longest]) + "…"
}
