package grid

import "strings"

// Builder assembles a sheet from cells added in reading order.
type Builder struct {
	sheet Sheet
	text  strings.Builder
}

// Grow makes room for so many more bytes of text, cells and rows.
func (b *Builder) Grow(bytes, cells, rows int) {
	b.text.Grow(bytes)
	b.sheet.cells = append(make([]cellEntry, 0, len(b.sheet.cells)+cells), b.sheet.cells...)
	b.sheet.rows = append(make([]rowEntry, 0, len(b.sheet.rows)+rows), b.sheet.rows...)
}

// Add appends a cell, unless it is blank, and reports whether it did.
func (b *Builder) Add(line, column int, text string) bool {
	if text == "" || !isVisibleASCII(text[0]) || !isVisibleASCII(text[len(text)-1]) {
		if text = strings.TrimSpace(text); text == "" {
			return false
		}
	}
	s := &b.sheet
	if n := len(s.rows); n == 0 || int(s.rows[n-1].line) != line {
		s.rows = append(s.rows, rowEntry{line: uint32(line), firstCell: uint32(len(s.cells))})
	}
	b.text.WriteString(text)
	s.cells = append(s.cells, cellEntry{end: uint32(b.text.Len()), column: uint32(column)})
	return true
}

// isVisibleASCII lets Add, which runs for every cell, pass over TrimSpace.
func isVisibleASCII(c byte) bool { return c > ' ' && c <= '~' }

// Describe attaches a detail to the cell that was added last.
func (b *Builder) Describe(detail Detail) {
	s := &b.sheet
	s.details = append(s.details, detail)
	s.cells[len(s.cells)-1].detail = uint32(len(s.details))
}

// HideRow marks the row of the cell that was added last.
func (b *Builder) HideRow() { b.sheet.rows[len(b.sheet.rows)-1].hidden = true }

// Cells is the number of cells added so far.
func (b *Builder) Cells() int { return len(b.sheet.cells) }

// Sheet returns the finished sheet, whose exported fields the caller may set.
func (b *Builder) Sheet() *Sheet {
	b.sheet.text = b.text.String()
	return &b.sheet
}
