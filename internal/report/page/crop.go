package page

import (
	"sarcheck/internal/grid"
)

// The sizes of a crop, in points.
const (
	// mostTableArea is about half a page, and mostTextArea a few lines.
	mostTableArea = 500 * 330
	mostTextArea  = 500 * 110
	// Rules lie some way outside the words of a table.
	sideMargin, endMargin = 26, 9
)

// cropper finds the parts of one page that show a row.
type cropper struct {
	sheet *grid.Sheet
	page  int32
}

// cropsOf returns the parts of a page that show a place, from the top: a whole table if it is small,
// else its heading and then the rows around the place, and for a paragraph the text around it.
func cropsOf(book *grid.Book, place grid.Place, page int32) []grid.Box {
	c := cropper{book.Sheets[place.Sheet], page}
	line := int(place.Line)
	row := c.sheet.Search(line)
	index, inTable := c.sheet.TableAt(line)
	if !inTable {
		return withMargins(c.around(row, 0, c.sheet.Len(), mostTextArea))
	}
	table := c.sheet.Tables[index]
	return withMargins(c.inTable(row, c.sheet.Search(table.FirstLine), c.sheet.Search(table.LastLine+1))...)
}

// inTable shows a row of the table that runs from first up to end.
func (c cropper) inTable(row, first, end int) []grid.Box {
	top := row
	for top > first && c.bounds(top-1, top).Page != 0 {
		top--
	}
	heading := c.heading(first)
	near := c.around(row, top, end, mostTextArea)
	if above := c.bounds(top, row+1); area(above) <= mostTableArea {
		near = c.grow(above, top-1, row+1, top, end, mostTableArea)
		if heading.Page == c.page && heading.Top >= near.Top {
			return []grid.Box{c.withCaption(near, top)}
		}
	}
	if heading.Page == 0 {
		return []grid.Box{near}
	}
	heading.Left, heading.Right = min(heading.Left, near.Left), max(heading.Right, near.Right)
	near.Left, near.Right = heading.Left, heading.Right
	return []grid.Box{heading, near}
}

// heading bounds the rows that head the table which starts at a row. One that starts with figures at the top of a page runs on from the page before.
func (c cropper) heading(first int) grid.Box {
	c.page = int32(c.sheet.PageOf(c.sheet.Row(first).Line))
	if first > 0 && hasFigure(c.sheet.Row(first)) {
		before := c.sheet.Row(first - 1).Line
		if index, inTable := c.sheet.TableAt(before); inTable && c.sheet.PageOf(before) < int(c.page) {
			return c.heading(c.sheet.Search(c.sheet.Tables[index].FirstLine))
		}
	}
	end := first + 1
	for end < min(first+mostHeadingRows, c.sheet.Len()) && !hasFigure(c.sheet.Row(end)) {
		end++
	}
	return c.bounds(first, end)
}

// withCaption adds a line or two of text that stand just above a table, which the margin would cut through.
func (c cropper) withCaption(table grid.Box, top int) grid.Box {
	const reach = 36 // points
	if caption := c.bounds(max(top-1, 0), top); caption.Page != 0 && caption.Top < table.Top && table.Top-caption.Top < reach {
		return union(table, caption)
	}
	return table
}

const mostHeadingRows = 4

// around takes in the rows on both sides of one, from first up to end.
func (c cropper) around(row, first, end int, most float32) grid.Box {
	return c.grow(c.bounds(row, row+1), row-1, row+1, first, end, most)
}

// grow adds the rows from up and from down in turn, while they are on the page and the area allows.
func (c cropper) grow(box grid.Box, up, down, first, end int, most float32) grid.Box {
	add := func(row int) bool {
		if row < first || row >= end {
			return false
		}
		next := c.bounds(row, row+1)
		if next.Page == 0 || area(union(box, next)) > most {
			return false
		}
		box = union(box, next)
		return true
	}
	for upwards, downwards := true, true; upwards || downwards; up, down = up-1, down+1 {
		upwards = upwards && add(up)
		downwards = downwards && add(down)
	}
	return box
}

// bounds are those of the words that some rows have on the page, or the zero Box.
func (c cropper) bounds(first, end int) grid.Box {
	var box grid.Box
	for i := first; i < min(end, c.sheet.Len()); i++ {
		row := c.sheet.Row(i)
		for j := range row.Len() {
			if detail := row.Cell(j).Detail; detail != nil {
				box = c.withWords(box, detail.Words)
			}
		}
	}
	return box
}

func (c cropper) withWords(box grid.Box, words []grid.Word) grid.Box {
	for _, word := range words {
		if word.Box.Page == c.page {
			box = union(box, word.Box)
		}
	}
	return box
}

// union takes the zero Box for none.
func union(a, b grid.Box) grid.Box {
	if a.Page == 0 {
		return b
	}
	return grid.Box{Page: a.Page, Left: min(a.Left, b.Left), Top: min(a.Top, b.Top), Right: max(a.Right, b.Right), Bottom: max(a.Bottom, b.Bottom)}
}

func area(b grid.Box) float32 { return (b.Right - b.Left) * (b.Bottom - b.Top) }

func withMargins(boxes ...grid.Box) []grid.Box {
	for i, b := range boxes {
		boxes[i] = grid.Box{Page: b.Page, Left: max(b.Left-sideMargin, 0), Top: max(b.Top-endMargin, 0), Right: b.Right + sideMargin, Bottom: b.Bottom + endMargin}
	}
	return boxes
}
