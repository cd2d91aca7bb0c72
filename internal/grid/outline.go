package grid

import "sort"

// Outline is the structure that a format knows beyond its cells. A CSV file has none.
type Outline struct {
	// Tables are in reading order. Where there are any, every row of several cells is in one.
	Tables []Table
	// PageStarts has the first line of each page. An empty page starts where the next does.
	PageStarts []int
	// Headings are the lines that are set as headings, by style, weight or size.
	Headings map[int]bool
	Pictures []Picture
	// ScannedPages are the pages of a PDF that are only a picture, in order.
	ScannedPages []int
}

// Table is the bounds of a table, ends included. One that runs over a page is one table.
type Table struct {
	FirstLine, LastLine int
	// Drawn is set when rules or markup give the cells, and clear when they were told by alignment.
	Drawn bool
}

// Picture is an image, or text that maps to no characters, that is large enough to hold a table or a formula.
type Picture struct {
	// Line is that of the last row above it, or 0.
	Line int
	// Box is the zero Box outside a PDF.
	Box Box
}

// TableAt returns the index of the table that holds a line, if one does.
func (o *Outline) TableAt(line int) (index int, found bool) {
	index = sort.Search(len(o.Tables), func(i int) bool { return o.Tables[i].LastLine >= line })
	return index, index < len(o.Tables) && o.Tables[index].FirstLine <= line
}

// PageOf returns the page of a line, counted from 1, or 0 if the format has no pages.
func (o *Outline) PageOf(line int) int {
	return sort.Search(len(o.PageStarts), func(i int) bool { return o.PageStarts[i] > line })
}
