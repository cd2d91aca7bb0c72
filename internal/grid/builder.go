package grid

import (
	"strings"
)

// Builder assembles a sheet from cells added in reading order.
type Builder struct {
	sheet Sheet
	text  strings.Builder
}

// Grow makes room for so many more bytes of text, cells and rows.
func (b *Builder) Grow(text, cells, rows int) {
	b.text.Grow(text)
	s := &b.sheet
	s.starts, s.columns, s.rows = withRoom(s.starts, cells+1), withRoom(s.columns, cells), withRoom(s.rows, rows)
}

// withRoom is slices.Grow without its clearing of the new memory, which would touch every page.
func withRoom[Element uint32 | uint16 | rowEntry](list []Element, room int) []Element {
	return append(make([]Element, 0, len(list)+room), list...)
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
		s.rows = append(s.rows, rowEntry{line: uint32(line), firstCell: uint32(len(s.columns))})
	}
	s.starts, s.columns = append(s.starts, uint32(b.text.Len())), append(s.columns, uint16(column))
	b.text.WriteString(text)
	s.Longest = max(s.Longest, len(text))
	return true
}

// isVisibleASCII lets Add, which runs for every cell, pass over TrimSpace.
func isVisibleASCII(c byte) bool { return c > ' ' && c <= '~' }

// Describe attaches a detail to the cell that was added last.
func (b *Builder) Describe(detail Detail) {
	s := &b.sheet
	if s.details == nil {
		s.details = map[int]*Detail{}
	}
	s.details[len(s.columns)-1] = &detail
}

// HideRow marks the row of the cell that was added last.
func (b *Builder) HideRow() { b.sheet.rows[len(b.sheet.rows)-1].hidden = true }

// Cells is the number of cells added so far.
func (b *Builder) Cells() int { return len(b.sheet.columns) }

// Sheet returns the finished sheet, whose exported fields the caller may set.
func (b *Builder) Sheet() *Sheet {
	b.sheet.text, b.sheet.starts = b.text.String(), append(b.sheet.starts, uint32(b.text.Len()))
	return &b.sheet
}
