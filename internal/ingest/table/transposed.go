package table

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/vocab"
)

// maxNamingRows is how many rows of modes and channels may come before the first figures.
const maxNamingRows = 4

// findTransposed marks out a table with a record a column and its headings down the side.
func (s scanner) findTransposed(start int) *region {
	var records []int
	for i := start; records == nil; i++ {
		if i == s.sheet.Len() || i > start+maxNamingRows {
			return nil
		}
		if records = s.valueColumns(s.sheet.Row(i)); records == nil && !s.namesRecords(s.sheet.Row(i)) {
			return nil
		}
	}
	g := &region{sheet: s.sheet, sheetIndex: s.index, first: s.placeOf(start), transposed: true}
	subjects := map[vocab.Concept]bool{}
	for g.End = start; g.End < s.sheet.Len() && len(g.columns) < maxColumns; g.End++ {
		row := s.sheet.Row(g.End)
		heading, values := splitAt(row, records[0])
		// The same heading again starts the next table.
		if values == 0 || len(heading) == 0 && g.End > start || g.End > start && row.Line > s.sheet.Row(g.End-1).Line+2 ||
			len(subjects) > 0 && (slices.Equal(heading, g.columns[0].parts) || s.hasHeadings(row, records[0])) {
			break
		}
		c := newColumn(g.End, heading)
		if own := s.valueColumns(row); own != nil {
			subjects[c.sense.Concepts&(vocab.Nouns|vocab.Max)] = true
			records = append(records, own...)
			slices.Sort(records)
			records = slices.Compact(records)
		}
		g.columns = append(g.columns, c)
	}
	if len(subjects) < 2 && !s.givesPowerByMode(g, records) {
		return nil
	}
	g.records = records
	return g
}

// givesPowerByMode recognises the least of such tables: a row of modes over one row of powers.
func (s scanner) givesPowerByMode(g *region, records []int) bool {
	return len(g.columns) == 2 && g.columns[1].says(vocab.PowerWords) && !slices.ContainsFunc(records, func(column int) bool {
		name, _ := s.sheet.Row(g.columns[0].lane).At(column)
		return s.parse(name.Text).Scope == filing.Scope{}
	})
}

// splitAt returns a row's heading, with any unit at its far end, and counts its other cells.
func splitAt(row grid.Row, firstValue int) (heading []string, values int) {
	for i := range row.Len() {
		if cell := row.Cell(i); cell.Column < firstValue || i == row.Len()-1 && values > 0 && isUnit(cell.Text) {
			heading = append(heading, cell.Text)
		} else {
			values++
		}
	}
	return heading, values
}

// valueColumns returns where a labelled row has two or more figures side by side, in one unit.
func (s scanner) valueColumns(row grid.Row) []int {
	if row.Len() < 3 || s.isFigure(row.Cell(0).Text) || !s.isLabelled(row) {
		return nil
	}
	var columns []int
	first, ended := "", false
	for i := range row.Len() {
		cell := row.Cell(i)
		parsed := s.parse(cell.Text)
		switch {
		case repeatsLabel(row, i):
			continue
		case !parsed.Figure:
			ended = first != "" && (ended || !parsed.Placeholder)
			continue
		case first == "":
			first = cell.Text
		case ended || parsed.Unit() != s.parse(first).Unit():
			return nil
		}
		columns = append(columns, cell.Column)
	}
	if len(columns) < 2 {
		return nil
	}
	return columns
}

// repeatsLabel recognises the label of a second block that stands beside the first.
func repeatsLabel(row grid.Row, i int) bool { return i > 1 && row.Cell(i).Text == row.Cell(0).Text }

// namesRecords reports whether a row can head a transposed table's columns, with modes or channels.
func (s scanner) namesRecords(row grid.Row) bool {
	return row.Len() >= 2 && !s.hasHeadings(row, row.Cell(0).Column+1) &&
		(row.Len() > 2 || s.parse(row.Cell(0).Text).Concepts.Any(vocab.Mode) || s.parse(row.Cell(0).Text).Scope.Radio != 0)
}

// hasHeadings reports whether cells from a column on name figures, as an upright header's do.
func (s scanner) hasHeadings(row grid.Row, from int) bool {
	for i := range row.Len() {
		cell := row.Cell(i)
		if cell.Column >= from && !repeatsLabel(row, i) && s.parse(cell.Text).Concepts.Any(vocab.PowerWords|vocab.Frequency|vocab.Distance|vocab.Gain) {
			return true
		}
	}
	return false
}
