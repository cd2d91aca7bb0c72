package grid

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
