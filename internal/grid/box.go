package grid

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
