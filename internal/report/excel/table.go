package excel

import (
	"github.com/xuri/excelize/v2"

	"sarcheck/internal/grid"
)

// Column is a column of a table. Its width is in characters.
type Column struct {
	Title string
	Width float64
	// Figures are centred, as Excel would run them into the text of the next column.
	Figures bool
	Wrap    bool
}

// Table is a list under a frozen, filtered heading. It goes on to a further sheet when one is full.
type Table struct {
	book     *Book
	name     string
	columns  []Column
	preamble []Cell
	sheet    *Sheet
	lastLine int
}

// AddTable starts a table on a sheet of its own, with a line above it for each cell of the preamble.
func (b *Book) AddTable(name string, columns []Column, preamble ...Cell) *Table {
	t := &Table{book: b, name: name, columns: columns, preamble: preamble, lastLine: excelize.TotalRows}
	t.startSheet()
	return t
}

func (t *Table) headingLine() int { return len(t.preamble) + 1 }

func (t *Table) startSheet() {
	var widths []float64
	var heading []Cell
	for _, column := range t.columns {
		widths = append(widths, column.Width)
		heading = append(heading, Cell{text: column.Title, Look: Look{Fill: Grey, Bold: true, Wrap: true, Top: true, Centre: column.Figures}})
	}
	var err error
	if t.sheet, err = t.book.AddSheet(t.name, widths); err != nil {
		return
	}
	t.book.Check(t.sheet.Stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: t.headingLine(),
		TopLeftCell: grid.At(0, t.headingLine()+1, 0).Cell(), ActivePane: "bottomLeft"}))
	for _, cell := range t.preamble {
		t.sheet.Add(cell)
	}
	t.sheet.Add(heading...)
}

// NextLine is the line that the next row will be on, for its formulas to name.
func (t *Table) NextLine() int {
	if t.book.err != nil || t.sheet.line == t.lastLine {
		return t.headingLine() + 1
	}
	return t.sheet.line + 1
}

// Add writes a row.
func (t *Table) Add(cells ...Cell) {
	if t.book.err == nil && t.sheet.line == t.lastLine {
		t.Finish()
		t.startSheet()
	}
	if t.book.err != nil {
		return
	}
	for i := range cells {
		cells[i].Centre, cells[i].Wrap, cells[i].Top = t.columns[i].Figures, t.columns[i].Wrap, true
	}
	t.sheet.Add(cells...)
}

// Finish ends the table.
func (t *Table) Finish() {
	if t.book.err != nil {
		return
	}
	first, last := grid.At(0, t.headingLine(), 0), grid.At(0, t.sheet.line, len(t.columns)-1)
	t.book.Check(t.book.File.AutoFilter(t.sheet.Name, first.Cell()+":"+last.Cell(), nil))
	t.sheet.Finish()
}
