package table

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/vocab"
	"sarcheck/internal/parallel"
)

// source is a cell, or the earlier one that a blank continues.
type source struct {
	grid.Cell
	place grid.Place
}

// recorder reads a region's records one after another.
type recorder struct {
	*Reader
	*region
	// current holds each column's cell for the record in hand.
	current []source
	cells   []grid.Cell
	entry   filing.Entry
	// hasFrequency is set when a column gives it, so that labels need not.
	hasFrequency bool
	// total is the column that adds up the powers of several antennas, or nil.
	total *column
}

func (r *Reader) newRecorder(g *region) *recorder {
	rec := &recorder{Reader: r, region: g, current: make([]source, len(g.columns)), cells: make([]grid.Cell, len(g.columns)),
		hasFrequency: g.firstIn(filing.Frequency) != nil}
	measured := g.in(filing.Measured)
	if i := slices.IndexFunc(measured, func(c *column) bool { return c.says(vocab.Sum) }); i > 1 &&
		!slices.ContainsFunc(measured[:i], func(c *column) bool {
			return c.says(vocab.Peak|vocab.Average|vocab.Max) != measured[i].says(vocab.Peak|vocab.Average|vocab.Max)
		}) {
		rec.total = measured[i]
	}
	return rec
}

// readRecords takes a table's entries, a long table's in several shares at once.
func (r *Reader) readRecords(g *region, what purpose) {
	parts := r.partsOf(g)
	if needed := len(r.Evaluations) + len(g.records)*len(parts); what == evaluations && needed > cap(r.Evaluations) {
		// Unlike slices.Grow, make leaves the new pages for the shares to touch first.
		r.Evaluations = append(make([]filing.Entry, 0, needed+len(r.Evaluations)), r.Evaluations...)
	}
	room := r.Evaluations[len(r.Evaluations):cap(r.Evaluations)]
	cuts := g.cuts()
	if len(cuts) == 2 {
		r.newRecorder(g).readShare(parts, what, 0, len(g.records))
		return
	}
	shares := parallel.Each(cuts, func(from, to int) *Reader {
		share := New(&quantity.Reader{Notation: r.figures.Notation}, nil)
		share.Layout = r.Layout
		if what == evaluations {
			share.Evaluations = room[from*len(parts) : from*len(parts) : to*len(parts)]
		}
		share.newRecorder(g).readShare(parts, what, from, to)
		return share
	})
	for _, share := range shares {
		r.Evaluations, r.Readings = append(r.Evaluations, share.Evaluations...), append(r.Readings, share.Readings...)
		r.Statements, r.Sums = append(r.Statements, share.Statements...), append(r.Sums, share.Sums...)
		r.figures.Doubts = append(r.figures.Doubts, share.figures.Doubts...)
	}
}

// cuts starts each share at a record without blanks, which owes nothing to those above it.
func (g *region) cuts() []int {
	cuts, cells := parallel.Cuts(len(g.records)), make([]grid.Cell, len(g.columns))
	for i := len(cuts) - 2; i > 0; i-- {
		for ; cuts[i] < cuts[i+1]; cuts[i]++ {
			if g.cellsOf(cuts[i], cells); !slices.ContainsFunc(cells, func(c grid.Cell) bool { return c.Text == "" || quantity.IsDitto(c.Text) }) {
				break
			}
		}
	}
	return slices.Compact(cuts)
}

func (r *recorder) readShare(parts []part, what purpose, from, to int) {
	reportsOutcome := len(r.with(filing.Outcomes&^(1<<filing.Threshold))) > 0
	summing := summer{Reader: r.Reader}
	for record := from; record < to; record++ {
		if r.advance(record); r.isTotal() {
			summing.closeWithRow(r)
			continue
		}
		for i := 0; i < len(parts) && !(r.hasCentred && r.isSpacer(record)); i++ {
			entry, evaluated := r.read(&parts[i], record)
			summing.add(&entry)
			switch {
			case what == particulars:
				r.Statements = append(r.Statements, entry)
			case what == evaluations && (evaluated || !reportsOutcome && entry.Has(filing.Powers)):
				r.Evaluations = append(r.Evaluations, entry)
			case entry.Has(filing.Powers):
				r.Readings = append(r.Readings, entry)
			}
		}
	}
	summing.close()
}

// advance moves to a record, carrying down the cells that its blanks continue.
func (r *recorder) advance(record int) {
	r.cellsOf(record, r.cells)
	for i, c := range r.columns {
		if c.spanning != nil {
			r.current[i] = r.centredCell(record, c)
		} else if place, text := r.place(record, c), r.cells[i].Text; text != "" && !quantity.IsDitto(text) || text == "" && !r.continues(i, place) {
			r.current[i].Cell, r.current[i].place = r.cells[i], place
		}
	}
}

// ownFigures are never continued by a blank: a row without one was not evaluated.
var ownFigures = filing.RolesOf(filing.Result, filing.Density, filing.SafeDistance, filing.Ratio, filing.Total,
	filing.EstimatedSAR, filing.PeakRatio)

// continues reports whether a blank stands for the cell above. A blank power
// or frequency may as well be an omission, so it needs a merge or a habit.
func (r *recorder) continues(i int, blank grid.Place) bool {
	c, above := r.columns[i], r.current[i]
	switch {
	case above.Text == "" || ownFigures.Has(c.Role):
		return false
	case !(filing.Powers | filing.Frequencies | 1<<filing.Channel).Has(c.Role), r.merged(r.sheet, above.place, blank):
		return true
	case c.Role != filing.Measured && c.Role != filing.Used && filing.Powers.Has(c.Role) && r.hasOwn(filing.Measured):
		return true
	}
	return 2*c.blanks >= len(c.values)
}

func (r *recorder) hasOwn(role filing.Role) bool {
	for i, c := range r.columns {
		if c.Role == role && r.cells[i].Text != "" {
			return true
		}
	}
	return false
}

// isTotal reports whether the record adds up those above it.
func (r *recorder) isTotal() bool {
	for i, c := range r.columns {
		text := r.cells[i].Text
		if text == "" {
			continue
		}
		return c.Role != filing.Total && !r.isFigure(text) && r.parse(text).Concepts.Any(vocab.Sum|vocab.Simultaneous) &&
			!r.hasOwn(filing.Frequency) && !(r.hasOwn(filing.Measured) || r.hasOwn(filing.TuneUpMax))
	}
	return false
}

// read makes an entry of the record in hand, and reports whether the lab gave it an outcome.
func (r *recorder) read(p *part, record int) (filing.Entry, bool) {
	// Room for a nominal's tolerance, and for one fact from the text.
	room := len(p.columns) + len(p.facts) + 1
	if cap(r.spare) < room+1 {
		r.spare = make([]filing.Fact, 0, (room+1)*min(len(r.records)-record, 1024))
	}
	r.entry = filing.Entry{Facts: r.spare[:0], Scope: p.scope, Hint: p.hint, Form: filing.InTable, Group: int32(len(r.Layout.Tables))}
	var outcome, power grid.Place
	for _, i := range p.columns {
		c, cell := r.columns[i], &r.current[i]
		if cell.Text == "" || !r.readCell(c, cell) {
			continue
		}
		if filing.Outcomes.Has(c.Role) && (!outcome.Known() || c.Role == filing.Result || c.Role == filing.Density) {
			outcome = r.place(record, c)
		} else if filing.Powers.Has(c.Role) {
			power = r.place(record, c)
		}
	}
	r.addUpChains()
	r.countChains()
	entry := r.entry
	entry.Facts = append(entry.Facts, p.facts...)
	if p.label != "" {
		entry.Label = joinLabels(entry.Label, p.label)
	}
	if size := len(entry.Facts) + 1; size <= cap(r.spare) {
		entry.Facts, r.spare = entry.Facts[:size-1:size], r.spare[size:size]
	} else {
		r.spare = nil // the entry may fill it to the brim
	}
	for _, place := range [...]grid.Place{outcome, power, r.place(record, r.columns[0])} {
		if place.Known() {
			entry.Place = place
			break
		}
	}
	return entry, outcome.Known() && (entry.Has(filing.Outcomes&^(1<<filing.Threshold)) || !entry.Has(1<<filing.Threshold) || isPastStepA(&entry))
}

// isPastStepA reports whether a row is where D01 has a threshold and no value.
func isPastStepA(entry *filing.Entry) bool {
	distance, f := entry.Find(filing.Distance), entry.Frequency()
	return distance != nil && f > 0 && exposure.StepFor(f, distance.Millimetres()) != exposure.StepA && entry.Has(filing.Powers)
}

func joinLabels(first, second string) string {
	if first == "" {
		return second
	}
	return first + " " + second
}
