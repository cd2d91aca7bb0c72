// Package layout finds the tables of a sheet: their headings and their records, whichever way
// round they lie. What the columns mean is left to packages propose and table.
package layout

import (
	"strings"

	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/table/matrix"
)

// Table is a table seen as records and columns.
type Table struct {
	First      grid.Place
	Transposed bool
	// Caption is the line above, which may say what unnamed columns hold.
	Caption string
	Columns []Column
	// Misaligned is set when the headings do not stand over the figures.
	Misaligned bool
	// End is the index of the first row after the table.
	End int
	// Interludes are the rows within it that are text, such as section titles.
	Interludes []int
	// LeftBelow is a row of figures right under it that could not be taken for a record, or the zero Place.
	LeftBelow grid.Place
	// Unfolded is nil unless the table is a matrix, whose records it then has.
	Unfolded *matrix.Table

	sheet   *grid.Sheet
	merges  map[grid.Place]grid.Merge // by first cell
	records []record
}

// Column is a table's column, or a row of a transposed one.
type Column struct {
	// Heading has the heading's lines, from the top down.
	Heading []string
	// lane is a grid column, or a row index when transposed.
	lane int
	// below is 1 for a column in the second row of each record.
	below int
	// spanning has for each record the row that holds its cell, if merged cells were printed halfway down their rows.
	spanning []int
}

// record is one row, or a column of a transposed table.
type record struct {
	// at is a row index, or a grid column when transposed.
	at int32
	// slipped is how many columns the row has slipped to the left.
	slipped uint8
	// A row whose cells list several antennas or modes makes a record of each.
	layer, layers uint8
	// wrapsAbove and wrapsBelow are set when the rows next to it hold the rest of its cells.
	wrapsAbove, wrapsBelow bool
}

// Cell is a record's cell in a column. Its text is empty if it is blank.
type Cell = matrix.Cell

// Len is the number of records.
func (t *Table) Len() int {
	if t.Unfolded != nil {
		return len(t.Unfolded.Records)
	}
	return len(t.records)
}

// Record fills cells with a record's cell in each column.
func (t *Table) Record(index int, cells []Cell) {
	if t.Unfolded != nil {
		copy(cells, t.Unfolded.Records[index].Cells)
		return
	}
	r := t.records[index]
	if t.Transposed {
		for i := range t.Columns {
			cells[i] = t.cellAt(t.Columns[i].lane, int(r.at))
		}
		return
	}
	row, place := t.sheet.Row(int(r.at)), t.First
	place.Line = int32(row.Line)
	for i := range t.Columns {
		c := &t.Columns[i]
		if r != (record{at: r.at}) || c.below > 0 || c.spanning != nil {
			cells[i] = t.unusualCell(index, c)
			continue
		}
		place.Column = uint16(c.lane)
		cells[i].Cell, _ = row.At(c.lane)
		cells[i].Place = place
	}
}

func (t *Table) cellAt(row, column int) Cell {
	line := t.sheet.Row(row)
	cell, _ := line.At(column)
	return Cell{Cell: cell, Place: grid.At(int(t.First.Sheet), line.Line, column)}
}

func (t *Table) unusualCell(index int, c *Column) Cell {
	r := t.records[index]
	if c.spanning != nil {
		return t.cellAt(c.spanning[index], c.lane)
	}
	if c.lane < int(r.slipped) {
		return Cell{Place: t.cellAt(int(r.at), c.lane).Place}
	}
	cell := t.cellAt(int(r.at)+c.below, c.lane-int(r.slipped))
	if r.wrapsAbove {
		cell = joined(t.cellAt(int(r.at)-1, c.lane), cell)
	}
	if r.wrapsBelow {
		cell = joined(cell, t.cellAt(int(r.at)+1, c.lane))
	}
	if pieces := piecesOf(cell.Text); r.layers > 0 && len(pieces) == int(r.layers) {
		cell.Text = pieces[r.layer]
	}
	return cell
}

func joined(upper, lower Cell) Cell {
	if upper.Text == "" && lower.Text != "" {
		return lower
	}
	upper.Text = strings.TrimSpace(upper.Text + " " + lower.Text)
	return upper
}

// Merged reports whether a merged range that starts at from covers to.
func (t *Table) Merged(from, to grid.Place) bool {
	m, ok := t.merges[from]
	return ok && int(to.Line) <= m.LastLine && int(to.Column) <= m.LastColumn
}

// Covered reports whether a blank cell is part of a merged range that starts a few rows above it.
func (t *Table) Covered(blank grid.Place) bool {
	for from := blank; from.Line > max(blank.Line-Sampled, 0) && len(t.merges) > 0; from.Line-- {
		if from != blank && t.Merged(from, blank) {
			return true
		}
	}
	return false
}
