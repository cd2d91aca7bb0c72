package layout

import (
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/vocab"
)

// maxNamingRows is how many rows of modes and channels may come before the first figures.
const maxNamingRows = 4

// findTransposed marks out a table with a record a column and its headings down the side.
func (f *Finder) findTransposed(start int) *Table {
	var records []int
	for i := start; records == nil; i++ {
		if i == f.end || i > start+maxNamingRows {
			return nil
		}
		if records = f.valueColumns(f.sheet.Row(i)); records == nil && !f.namesRecords(f.sheet.Row(i)) {
			return nil
		}
	}
	t := f.newTable(start)
	t.Transposed = true
	named := map[vocab.Concepts]bool{}
	for t.End = start; t.End < f.end && len(t.Columns) < maxColumns; t.End++ {
		row := f.sheet.Row(t.End)
		heading, values := splitAt(row, records[0])
		// The same heading again starts the next table.
		if values == 0 || len(heading) == 0 && t.End > start || t.End > start && row.Line > f.sheet.Row(t.End-1).Line+2 ||
			len(named) > 0 && (slices.Equal(heading, t.Columns[0].Heading) || f.hasHeadings(row, records[0])) {
			break
		}
		if own := f.valueColumns(row); own != nil {
			named[f.subjectOf(heading)] = true
			records = append(records, own...)
			slices.Sort(records)
			records = slices.Compact(records)
		}
		t.Columns = append(t.Columns, Column{Heading: heading, lane: t.End})
	}
	if len(named) < 2 && !f.givesPowerByMode(t, records) {
		return nil
	}
	for _, column := range records {
		t.records = append(t.records, record{at: int32(column)})
	}
	return t
}

func (f *Finder) subjectOf(heading []string) vocab.Concepts {
	return f.figures.Cell(strings.Join(heading, " ")).Among(vocab.Nouns.With(vocab.Max))
}

// givesPowerByMode recognises the least of such tables: a row of modes over one row of powers.
func (f *Finder) givesPowerByMode(t *Table, records []int) bool {
	return len(t.Columns) == 2 && f.subjectOf(t.Columns[1].Heading).Meets(vocab.PowerWords) && !slices.ContainsFunc(records, func(column int) bool {
		name, _ := f.sheet.Row(t.Columns[0].lane).At(column)
		return f.figures.Cell(name.Text).Scope == filing.Scope{}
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
func (f *Finder) valueColumns(row grid.Row) []int {
	if row.Len() < 3 || f.figures.IsFigure(row.Cell(0).Text) || !f.isLabelled(row) {
		return nil
	}
	var columns []int
	first, ended := "", false
	for i := range row.Len() {
		cell := row.Cell(i)
		parsed := f.figures.Cell(cell.Text)
		switch {
		case repeatsLabel(row, i):
			continue
		case !parsed.Figure:
			ended = first != "" && (ended || !parsed.Placeholder)
			continue
		case first == "":
			first = cell.Text
		case ended || parsed.Unit() != f.figures.Cell(first).Unit():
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
func (f *Finder) namesRecords(row grid.Row) bool {
	return row.Len() >= 2 && !f.hasHeadings(row, row.Cell(0).Column+1) &&
		(row.Len() > 2 || f.figures.Cell(row.Cell(0).Text).Any(vocab.Mode, vocab.General, vocab.Occupational) || f.figures.Cell(row.Cell(0).Text).Scope.Radio != 0)
}

// hasHeadings reports whether cells from a column on name figures, as an upright header's do.
func (f *Finder) hasHeadings(row grid.Row, from int) bool {
	for i := range row.Len() {
		cell := row.Cell(i)
		if cell.Column >= from && !repeatsLabel(row, i) && f.figures.Cell(cell.Text).Meets(vocab.PowerWords.With(vocab.Frequency, vocab.Distance, vocab.Gain)) {
			return true
		}
	}
	return false
}
