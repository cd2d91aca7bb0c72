package layout

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

const (
	// maxInterlude is how many lines of text may part two stretches of one table.
	maxInterlude = 3
	// HeadlessFigures is how many figures make a row a record with no header above it.
	HeadlessFigures = 4
	// leastFigures is how many make a row look like a record beside others.
	leastFigures = 3
	// Sampled is how many records tell what a table is.
	Sampled = 48
)

// findUpright marks out a table with a record a row, whose header starts at start.
func (f *Finder) findUpright(start int) *Table {
	header, at, ok := f.headerAt(start)
	if !ok {
		return nil
	}
	t := f.newTable(start)
	for ; len(header) > 0 && at < f.end && len(t.Interludes) < maxInterlude && f.isTitle(at) && !f.startsSection(at); at++ {
		t.Interludes = append(t.Interludes, at)
	}
	if len(header) > 0 && at+1 < f.end && f.isFragmentOf(at, at+1) {
		at++
	}
	if at == f.end || len(t.Interludes) > 0 && f.isHeaderRow(at, false) {
		return nil
	}
	first := f.sheet.Row(at)
	figures := f.countFigures(first)
	if figures == 0 || first.Len() == 1 || len(header) == 0 && figures < HeadlessFigures || f.isLabelled(first) && figures < 3 {
		return nil
	}
	t.Caption = f.captionAbove(start)
	fragments := f.gatherRecords(t, at)
	t.LeftBelow = f.leftBelow(t)
	f.nameColumns(t, header, fragments)
	if t.Len() <= longestReshaped {
		f.reshape(t, header, fragments)
	}
	return t
}

func (f *Finder) captionAbove(start int) string {
	if start == 0 || f.sheet.Row(start-1).Len() != 1 {
		return ""
	}
	return f.sheet.Row(start - 1).Cell(0).Text
}

func (f *Finder) isTitle(i int) bool {
	row := f.sheet.Row(i)
	for j := 1; j < row.Len(); j++ {
		if row.Cell(j).Text != row.Cell(0).Text {
			return false
		}
	}
	return !f.holdsFigure(row.Cell(0)) || f.figures.Cell(row.Cell(0).Text).Unit().Dimension() == filing.OfFrequency
}

// startsSection reports whether a line is a heading of the document, or a sentence, and so no title within a table.
func (f *Finder) startsSection(i int) bool {
	const longestTitle = 100 // bytes
	row := f.sheet.Row(i)
	_, inTable := f.sheet.TableAt(row.Line)
	return !inTable && (f.sheet.Headings[row.Line] || len(row.Cell(0).Text) > longestTitle)
}

// isPageHeader recognises "Report No. … | Page 4 of 9", which a page break puts inside a table.
func (f *Finder) isPageHeader(row grid.Row) bool {
	const mostCells = 3
	for i := 0; i < row.Len() && row.Len() <= mostCells; i++ {
		if cell := f.figures.Cell(row.Cell(i).Text); cell.Among(vocab.Nouns).Only(vocab.Aside) && len(cell.Quantities) > 0 {
			return f.countFigures(row) == 0
		}
	}
	return false
}

// gatherRecords takes the rows from at on that are like the first. It returns the fragments among
// them: rows that hold only the wrapped or centred cells of their neighbours.
func (f *Finder) gatherRecords(t *Table, at int) (fragments []int) {
	first := f.sheet.Row(at)
	numeric, labelled := f.figureLanes(first), f.isLabelled(first)
	// Where the first record has one line of its label above it and one below, such lines are no titles.
	wrapped := f.isWrappedAround(at) && (at+2 >= f.end || f.sheet.Row(at+2).Len() == 1)
	if at > 0 && f.sheet.Row(at-1).Line > int(t.First.Line) && (wrapped || f.countFigures(f.sheet.Row(at-1)) > 0) && f.isFragmentOf(at-1, at) {
		fragments = append(fragments, at-1)
		t.Interludes = slices.DeleteFunc(t.Interludes, func(i int) bool { return i == at-1 })
	}
	t.records, t.End = []record{{at: int32(at)}}, at+1
	for i := at + 1; i < f.end && i-t.End <= maxInterlude; i++ {
		row, last := f.sheet.Row(i), int(t.records[t.Len()-1].at)
		adjoins := row.Line == f.sheet.Row(t.End-1).Line+1 || f.drawn
		switch {
		// Far down a table, the right width and a figure where the first belongs are proof enough.
		case adjoins && t.Len() > Sampled && row.Len() == first.Len() && isPlain(row, numeric[0]):
			t.addRecord(i)
		case i > t.End && f.isHeaderRow(i, false) && f.countFigures(row) > 1: // the channels of the next matrix
			return fragments
		case adjoins && !f.drawn && row.Cell(0).Column > numeric[0] && f.isFragmentOf(i, last) && !f.isLabelled(row),
			wrapped && (f.isWrappedAround(i-1) || f.isWrappedAround(i+1)),
			!f.drawn && f.liesBetween(i, numeric):
			t.passTo(i)
			fragments, t.End = append(fragments, i), i+1
		case (labelled || !f.isLabelled(row) || f.mirrors(i, first) || adjoins && f.fillsLanes(row, numeric)) && f.isRecord(row, numeric, adjoins), adjoins && f.isSpoilt(row, numeric):
			t.addRecord(i)
		case !f.isTitle(i) && !f.isPageHeader(row):
			return fragments
		}
	}
	return fragments
}

// passTo takes the rows up to i as interludes.
func (t *Table) passTo(i int) {
	for ; t.End < i; t.End++ {
		t.Interludes = append(t.Interludes, t.End)
	}
}

func (t *Table) addRecord(i int) {
	if t.passTo(i); len(t.records) == cap(t.records) {
		// Append grows a long list in far smaller steps, and clears what it adds.
		t.records = append(make([]record, 0, 4*len(t.records)), t.records...)
	}
	t.records, t.End = append(t.records, record{at: int32(i)}), i+1
}

func isPlain(row grid.Row, column int) bool {
	cell, _ := row.At(column)
	_, _, plain := token.Plain(cell.Text)
	return plain
}

// fillsLanes reports whether a row has figures in nearly all of a table's columns of figures, and in no others.
// It is then a record, whatever words its name has: "External (max EIRP)".
func (f *Finder) fillsLanes(row grid.Row, numeric []int) bool {
	own := f.figureLanes(row)
	return len(own) >= max(leastFigures, len(numeric)-2) && !slices.ContainsFunc(own, func(lane int) bool { return !slices.Contains(numeric, lane) })
}

// leftBelow returns the row right under a table if it has figures in the table's columns, and starts no other table.
func (f *Finder) leftBelow(t *Table) grid.Place {
	if t.End >= f.end || f.sheet.Row(t.End).Line != f.sheet.Row(t.End-1).Line+1 || f.isHeaderRow(t.End, false) || f.findTransposed(t.End) != nil {
		return grid.Place{}
	}
	row, numeric := f.sheet.Row(t.End), f.figureLanes(f.sheet.Row(int(t.records[0].at)))
	shared := slices.DeleteFunc(f.figureLanes(row), func(lane int) bool { return !slices.Contains(numeric, lane) })
	if len(shared) < leastFigures || f.saidIn(row).Any(vocab.Sum, vocab.Simultaneous) {
		return grid.Place{}
	}
	return f.placeOf(t.End)
}

// mirrors reports whether a row is one more like the first, though its name ("High power") reads like a label.
func (f *Finder) mirrors(i int, first grid.Row) bool {
	row := f.sheet.Row(i)
	for j := range first.Len() {
		if cell := first.Cell(j); f.mayBeFrequency(cell.Text) {
			below, _ := row.At(cell.Column)
			return f.mayBeFrequency(below.Text) && f.countFigures(row) > 2
		}
	}
	return f.countFigures(row) >= f.countFigures(first) && f.findTransposed(i) == nil
}

func (f *Finder) mayBeFrequency(text string) bool {
	cell := f.figures.Cell(text)
	return cell.Figure && quantity.LooksLikeFrequency(cell.Quantities[0].Value)
}

// isWrappedAround reports whether a row stands between the two lines of one of its cells.
func (f *Finder) isWrappedAround(i int) bool {
	if f.drawn || i < 1 || i+1 >= f.end {
		return false
	}
	above, below := f.sheet.Row(i-1), f.sheet.Row(i+1)
	return above.Len() == 1 && below.Len() == 1 && above.Cell(0).Column == below.Cell(0).Column && f.isFragmentOf(i-1, i) && f.isFragmentOf(i+1, i)
}

// isFragmentOf reports whether a row touches a fuller one, and fills only columns that it leaves blank.
func (f *Finder) isFragmentOf(i, of int) bool {
	row, full := f.sheet.Row(i), f.sheet.Row(of)
	for j := range row.Len() {
		if isFilled(full, row.Cell(j).Column) {
			return false
		}
	}
	return max(row.Line-full.Line, full.Line-row.Line) == 1 && row.Len() <= full.Len() && f.countFigures(full) > 1
}

// liesBetween reports whether a row holds only the centred cells of the records above and below it.
func (f *Finder) liesBetween(i int, numeric []int) bool {
	row := f.sheet.Row(i)
	return i+1 < f.end && f.sheet.Row(i+1).Line == row.Line+1 && (row.Len() > 1 || row.Cell(0).Column > numeric[0]) &&
		!slices.ContainsFunc(numeric, func(lane int) bool { return isFilled(row, lane) }) && f.isRecord(f.sheet.Row(i+1), numeric, true)
}

func (f *Finder) isRecord(row grid.Row, numeric []int, adjoins bool) bool {
	figures, texts := 0, 0
	for _, lane := range numeric {
		switch cell, filled := row.At(lane); {
		case !filled:
		case f.holdsFigure(cell):
			figures++
		case !f.figures.Cell(cell.Text).Placeholder:
			texts++
		}
	}
	switch {
	case texts > figures && !(adjoins && row.Len() >= len(numeric) && figures > 1):
		return false
	case f.figures.Cell(row.Cell(0).Text).Any(vocab.Sum, vocab.Simultaneous):
		// The total may have a column of its own, which the rows above leave blank.
		last := row.Cell(row.Len() - 1)
		return adjoins && (figures > 0 || last.Column > numeric[len(numeric)-1] && f.holdsFigure(last))
	case figures == 0:
		return false
	}
	return adjoins && (row.Len() > 1 || row.Cell(0).Column > numeric[0]) || 2*figures >= len(numeric) && row.Len() > 1
}

// isSpoilt recognises a record that has words where its figures belong, and none that could head a column.
func (f *Finder) isSpoilt(row grid.Row, numeric []int) bool {
	return len(numeric) >= leastFigures && !slices.ContainsFunc(numeric, func(lane int) bool {
		cell, filled := row.At(lane)
		parsed := f.figures.Cell(cell.Text)
		return !filled || parsed.Sense != (vocab.Sense{}) || isUnit(cell.Text) || cell.Text == row.Cell(0).Text && lane != row.Cell(0).Column
	})
}
