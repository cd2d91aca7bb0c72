package layout

import (
	"slices"

	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// longestReshaped is more rows than a printed table has. A longer one is a program's, with a record a row.
const longestReshaped = 1000

// reshape mends the tables in which a row is not one record.
func (f *Finder) reshape(t *Table, header []grid.Row, fragments []int) {
	if f.pairRows(t, header) {
		return
	}
	f.findSlipped(t)
	f.findCentred(t, f.joinWrapped(t, fragments))
	f.unstack(t)
}

// pairRows reads a table whose two header rows each head one of every two rows below.
func (f *Finder) pairRows(t *Table, header []grid.Row) bool {
	if len(header) != 2 || t.Len()%2 != 0 || !f.headsOtherFigures(header[1], header[0]) {
		return false
	}
	var pairs []record
	for i := 0; i < t.Len(); i += 2 {
		if t.records[i+1].at != t.records[i].at+1 {
			return false
		}
		pairs = append(pairs, t.records[i])
	}
	t.records, t.Columns = pairs, nil
	for below, row := range header {
		for i := range row.Len() {
			t.Columns = append(t.Columns, Column{Heading: []string{row.Cell(i).Text}, lane: row.Cell(i).Column, below: below})
		}
	}
	return true
}

// headsOtherFigures reports whether two header rows name different quantities in two columns or more.
func (f *Finder) headsOtherFigures(lower, upper grid.Row) bool {
	kinds := []vocab.Concepts{vocab.Of(vocab.Frequency), vocab.Of(vocab.Power, vocab.TuneUp), vocab.Of(vocab.Distance), vocab.Of(vocab.Gain), vocab.Of(vocab.Limit), vocab.Of(vocab.Result)}
	kindOf := func(text string) int { return slices.IndexFunc(kinds, f.figures.Cell(text).Meets) }
	differing := 0
	for i := range lower.Len() {
		above, _ := upper.At(lower.Cell(i).Column)
		if own, other := kindOf(lower.Cell(i).Text), kindOf(above.Text); own >= 0 && other >= 0 && own != other {
			differing++
		}
	}
	return differing > 1 && 2*differing >= lower.Len()
}

// findSlipped finds the rows that a converter moved left when it dropped a merged cell: they are more like the first when moved back.
func (f *Finder) findSlipped(t *Table) {
	const farthest = 2
	first := f.sheet.Row(int(t.records[0].at))
	for i := range t.records {
		row := f.sheet.Row(int(t.records[i].at))
		short := first.Cell(first.Len()-1).Column - row.Cell(row.Len()-1).Column
		for by := 1; by <= min(short, farthest) && !f.drawn; by++ {
			if unlike := f.unlikeness(row, first, by); unlike == 0 && f.unlikeness(row, first, 0) > 0 {
				t.records[i].slipped = uint8(by)
				break
			}
		}
	}
}

// unlikeness counts the cells of a row that, moved to the right, are of another kind than the model's.
func (f *Finder) unlikeness(row, model grid.Row, by int) int {
	n := 0
	for i := range row.Len() {
		like, _ := model.At(row.Cell(i).Column + by)
		a, b := f.figures.Cell(row.Cell(i).Text), f.figures.Cell(like.Text)
		if !a.Placeholder && (a.Figure != b.Figure || a.Figure && (a.Quantities[0].Form != b.Quantities[0].Form ||
			quantity.LooksLikeFrequency(a.Quantities[0].Value) != quantity.LooksLikeFrequency(b.Quantities[0].Value))) {
			n++
		}
	}
	return n
}

// joinWrapped gives a record the fragments on both sides of it, which are its own cells' lines, or the one
// under it where every record has one. It returns the other fragments.
func (f *Finder) joinWrapped(t *Table, fragments []int) []int {
	owns := func(r record, side int) bool {
		return slices.Contains(fragments, int(r.at)+side) && f.isFragmentOf(int(r.at)+side, int(r.at))
	}
	allBelow := !slices.ContainsFunc(t.records, func(r record) bool { return !owns(r, 1) })
	for i, r := range t.records {
		if both := owns(r, -1) && owns(r, 1); both || allBelow {
			t.records[i].wrapsAbove, t.records[i].wrapsBelow = both, true
			fragments = slices.DeleteFunc(fragments, func(at int) bool { return at == int(r.at)+1 || both && at == int(r.at)-1 })
		}
	}
	return fragments
}

// findCentred finds the columns whose merged cells were printed halfway down their rows, and gives each record the one that spans it.
func (f *Finder) findCentred(t *Table, fragments []int) {
	if f.drawn || t.Len() > Sampled {
		return
	}
	rows := slices.Clone(fragments)
	for _, r := range t.records {
		rows = append(rows, int(r.at))
	}
	slices.Sort(rows)
	for i := range t.Columns {
		c := &t.Columns[i]
		filled := slices.DeleteFunc(slices.Clone(rows), func(at int) bool { return !isFilled(f.sheet.Row(at), c.lane) })
		if len(filled) > 0 && filled[0] > int(t.records[0].at) && 2*len(filled) <= len(rows) {
			c.spanning = f.spansOf(t.records, filled)
		}
	}
}

// spansOf lets each centred cell reach as far below itself as above. It returns nil unless the last reaches the end.
func (f *Finder) spansOf(records []record, filled []int) []int {
	line := func(at int) int { return f.sheet.Row(at).Line }
	var spanning []int
	for _, middle := range filled {
		top := middle
		if len(spanning) < len(records) {
			top = min(top, int(records[len(spanning)].at))
		}
		for len(spanning) < len(records) && line(int(records[len(spanning)].at)) <= 2*line(middle)-line(top) {
			spanning = append(spanning, middle)
		}
	}
	last := filled[len(filled)-1]
	if len(spanning) < len(records)-1 || len(filled) == 1 && last >= int(records[len(records)-1].at) {
		return nil
	}
	return append(spanning, last)[:len(records)]
}
