package grid

import "strings"

// Box is a rectangle on a page, in points from the top left corner of the page as a viewer shows it.
type Box struct {
	Page                     int32 // from 1
	Left, Top, Right, Bottom float32
}

// Word is a run of a cell's text and where it is printed.
type Word struct {
	// Start and End are byte offsets into the cell's text.
	Start, End int32
	Box        Box
}

// CellAt returns the cell at a place, if it is filled.
func (b *Book) CellAt(p Place) (Cell, bool) {
	if !p.Known() {
		return Cell{}, false
	}
	sheet := b.Sheets[p.Sheet]
	i := sheet.Search(int(p.Line))
	if i == sheet.Len() || sheet.Row(i).Line != int(p.Line) {
		return Cell{}, false
	}
	return sheet.Row(i).At(int(p.Column))
}

// Page is the page of a place, counted from 1, or 0 if the format has no pages.
func (b *Book) Page(p Place) int {
	if !p.Known() {
		return 0
	}
	return b.Sheets[p.Sheet].PageOf(int(p.Line))
}

// Boxes are those of the words that hold a figure's last mention in a cell, or of the whole cell if it has none.
func (b *Book) Boxes(p Place, figure string) []Box {
	cell, _ := b.CellAt(p)
	if cell.Detail == nil {
		return nil
	}
	start, end := 0, len(cell.Text)
	if at := lastMention(cell.Text, figure); at >= 0 {
		start, end = at, at+len(figure)
	}
	var boxes []Box
	for _, word := range cell.Detail.Words {
		if int(word.Start) < end && int(word.End) > start {
			boxes = append(boxes, word.Box)
		}
	}
	return boxes
}

// lastMention is where a figure last stands whole in a text, or -1: there is no 0.3 in 10.35.
func lastMention(text, figure string) int {
	const digits = "0123456789"
	for end := len(text); figure != ""; {
		at := strings.LastIndex(text[:end], figure)
		if at < 0 {
			break
		}
		before, after := strings.TrimSuffix(text[:at], "."), strings.TrimPrefix(text[at+len(figure):], ".")
		if strings.TrimRight(before, digits) == before && strings.TrimLeft(after, digits) == after {
			return at
		}
		end = at + len(figure) - 1
	}
	return -1
}
