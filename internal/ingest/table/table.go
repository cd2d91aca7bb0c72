// Package table finds the tables of a sheet and reads their rows.
//
// find.go and transposed.go mark out a region. column.go, values.go and
// relations.go settle each column from its words, its values and its arithmetic,
// in that order. purpose.go decides what the table is, and records.go turns its
// rows into entries.
package table

import (
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/token"
)

// Reader collects what the tables of a file say.
type Reader struct {
	Evaluations []filing.Entry
	Readings    []filing.Entry
	// Statements are the rows of tables with neither a power nor a result, such as a list of antennas.
	Statements  []filing.Entry
	Sums        []filing.Sum
	Reprints    []filing.Reprint
	Citations   []filing.Citation
	Unsupported []filing.Remark
	Layout      filing.Layout

	figures   *quantity.Reader
	overrides Overrides
	parsed    map[string]*quantity.Cell
	merges    map[grid.Place]grid.Merge // by first cell
	indexed   *grid.Sheet               // whose merges those are
	// spare is allocated ahead, so that a long table is not an allocation a row.
	spare []filing.Fact
}

// New returns an empty Reader, whose doubts go to figures.
func New(figures *quantity.Reader, overrides Overrides) *Reader {
	return &Reader{figures: figures, overrides: overrides, parsed: map[string]*quantity.Cell{}}
}

// Extent is how far a table reaches.
type Extent struct {
	// End is the index of the first row after it.
	End int
	// Interludes are the rows within it that are text, such as section titles.
	Interludes []int
}

// ReadAt reads the table that starts at a row of a sheet, if one does.
func (r *Reader) ReadAt(sheetIndex int, sheet *grid.Sheet, row int) (Extent, bool) {
	s := scanner{Reader: r, sheet: sheet, index: sheetIndex}
	if sheet.Row(row).Len() < 2 && !s.spans(row) {
		return Extent{}, false
	}
	if end, ok := s.readReprint(row); ok {
		return Extent{End: end}, true
	}
	for _, find := range []func(int) *region{s.findTransposed, s.findUpright} {
		if g := find(row); g != nil && r.read(g) {
			return g.Extent, true
		}
	}
	return Extent{}, false
}

// parse reads a cell once however often its text recurs.
func (r *Reader) parse(text string) *quantity.Cell {
	const remembered = 1 << 14
	cell, ok := r.parsed[text]
	if !ok {
		if len(r.parsed) >= remembered {
			clear(r.parsed)
		}
		parsed := quantity.ParseCell(text)
		cell, r.parsed[text] = &parsed, &parsed
	}
	return cell
}

func (r *Reader) isFigure(text string) bool {
	_, _, plain := token.Plain(text)
	return plain || r.parse(text).Figure
}

// merged reports whether a merged range that starts at from covers to.
func (r *Reader) merged(sheet *grid.Sheet, from, to grid.Place) bool {
	if r.indexed != sheet {
		r.indexed, r.merges = sheet, map[grid.Place]grid.Merge{}
		for _, m := range sheet.Merges {
			r.merges[grid.At(int(from.Sheet), m.FirstLine, m.FirstColumn)] = m
		}
	}
	m, ok := r.merges[from]
	return ok && int(to.Line) <= m.LastLine && int(to.Column) <= m.LastColumn
}
