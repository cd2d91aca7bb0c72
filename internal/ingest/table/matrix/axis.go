package matrix

import (
	"math/bits"
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/vocab"
)

// side is a side of the device, where a table names it.
type side struct {
	Cell
	names vocab.Sides
	label string
}

func (s side) is(other side) bool {
	return s.names&other.names != 0 || s.names|other.names == 0 && strings.EqualFold(s.label, other.label)
}

// view is a block turned so that its sides run across.
type view struct {
	*survey
	*block
	cells  [][]Cell
	turned bool
	// axis is the row that names the sides, and sides has that of each column. The columns without one are the stub.
	axis  int
	sides []side
	// inferred is set if a blank was taken to continue the side before it.
	inferred bool
}

// viewOf returns nil for a block in which no row or column names sides.
func (s *survey) viewOf(b *block) *view {
	var best *view
	most := 0
	for turns, cells := range [][][]Cell{b.cells, transposed(b.cells)} {
		for i, row := range cells {
			if count := s.countSides(row); count > most {
				best, most = &view{survey: s, block: b, cells: cells, turned: turns > 0, axis: i}, count
			}
		}
	}
	if caption := s.sideInCaption(b.extent); best == nil && !caption.isBlank() {
		best = &view{survey: s, block: b, cells: transposed(b.cells), turned: true}
		body := slices.IndexFunc(b.cells, func(row []Cell) bool {
			return slices.ContainsFunc(row, func(c Cell) bool { return s.wording(c.Text).isValue() })
		})
		for i := body; i > 0 && i < len(b.cells); i++ {
			best.cells[0][i] = caption
		}
	}
	if best == nil {
		return nil
	}
	if best.findSides(); best.firstSide() < 0 {
		return nil
	}
	return best
}

// captionsOf returns the line of text above each table that has one.
func captionsOf(sheet *grid.Sheet, extents []extent) (captions []Cell) {
	for _, at := range extents {
		if at.start > 0 && sheet.Row(at.start-1).Len() == 1 {
			row := sheet.Row(at.start - 1)
			captions = append(captions, Cell{row.Cell(0), grid.At(at.sheet, row.Line, row.Cell(0).Column)})
		}
	}
	return captions
}

// sideInCaption returns the caption of a table that is one of several, each for one side, or else a blank.
func (s *survey) sideInCaption(at extent) Cell {
	if captions := captionsOf(s.book.Sheets[at.sheet], []extent{at}); s.captionsNameSides && len(captions) > 0 && s.wording(captions[0].Text).sides != 0 {
		return captions[0]
	}
	return Cell{}
}

// countSides is the number of different sides in a row, or 0 if they may be channels or earphones.
func (s *survey) countSides(row []Cell) int {
	var all vocab.Sides
	count, surely := 0, false
	for _, cell := range row {
		if w := s.wording(cell.Text); w.sides&^all != 0 {
			all, count, surely = all|w.sides, count+1, surely || w.namesSurface
		}
	}
	if count < 2 || !surely && all&^vocab.AmbiguousSides == 0 && bits.OnesCount32(uint32(all)) < 3 {
		return 0
	}
	return count
}

// findSides gives each column its side. Next to known sides, any name that heads no figure is one too, such as "Palm rest".
func (v *view) findSides() {
	row := v.cells[v.axis]
	v.sides = make([]side, len(row))
	for j, cell := range row {
		w, follows := v.wording(cell.Text), j > 0 && v.hasSide(j-1)
		switch {
		case cell.isBlank():
			if follows && !v.hasOwnHeading(j) {
				v.sides[j], v.inferred = v.sides[j-1], true
			}
		case w.sides != 0, follows && w.heads == unnamed && !w.isValue() && !w.Placeholder && !w.Any(vocab.Max, vocab.Min, vocab.Test) && !w.transmitter:
			v.sides[j] = side{cell, w.sides, v.sideName(cell.Text)}
		}
	}
}

func (v *view) firstSide() int {
	return slices.IndexFunc(v.sides, func(s side) bool { return !s.isBlank() })
}

func (v *view) hasSide(column int) bool { return !v.sides[column].isBlank() }

// hasOwnHeading reports whether a heading starts over a column, above the sides.
func (v *view) hasOwnHeading(column int) bool {
	return slices.ContainsFunc(v.cells[:v.axis], func(row []Cell) bool {
		return row[column].Place != row[column-1].Place && v.wording(row[column].Text).namesFigure()
	})
}

// isHeadingRow reports whether a row's cells under the sides name figures and give none.
func (v *view) isHeadingRow(i int) bool {
	found, hasItem := false, v.itemOf(i) >= 0
	for j, cell := range v.cells[i] {
		if !v.hasSide(j) || cell.isBlank() || cell.Place == v.sides[j].Place {
			continue
		}
		w := v.wording(cell.Text)
		if w.isValue() {
			return false
		}
		// "Exempt" and "SAR required" are answers as well as headings.
		isAnswer := answerOf(w) != noAnswer && (i > v.axis || hasItem && v.varies(i))
		found = found || w.namesFigure() && !isAnswer && (w.heads != other || i < v.axis && !hasItem)
	}
	return found
}

// varies reports whether the cells under the sides of a row start at more than two places.
func (v *view) varies(i int) bool {
	starts := 0
	for j, cell := range v.cells[i] {
		if v.hasSide(j) && !cell.isBlank() && (j == 0 || cell.Place != v.cells[i][j-1].Place) {
			starts++
		}
	}
	return starts > 2
}

// itemOf returns the column of the cell that says what a row holds, such as "Distance (mm)", or -1.
func (v *view) itemOf(i int) int {
	for j := v.firstSide() - 1; j >= 0; j-- {
		cell := v.cells[i][j]
		isFromHeader := i != v.axis && cell.Place == v.cells[v.axis][j].Place
		switch w := v.wording(cell.Text); {
		case w.Figure && !isFromHeader:
			return -1 // what stands before the line's own figures names its mode
		case w.namesFigure() && !isFromHeader && (w.heads != other || !w.transmitter || w.unit != filing.NoUnit): // "Antenna gain (dBi)" names no antenna
			return j
		}
	}
	return -1
}
