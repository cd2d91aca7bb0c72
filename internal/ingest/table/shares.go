package table

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/ingest/table/layout"
	"sarcheck/internal/parallel"
)

// apart returns a reader whose entries and doubts are its own.
func (r *Reader) apart() *Reader {
	return New(&filing.Filing{Layout: r.Layout}, &quantity.Reader{Notation: r.figures.Notation}, nil)
}

// readRecords takes a table's entries, a long table's in several shares at once.
func (r *Reader) readRecords(g *region, what purpose) {
	for _, c := range g.in(filing.Used) {
		if what == powers && !c.Any(vocab.Rounded, vocab.Over) { // the "Result (dBm)" of a test system
			c.Role = filing.Measured
		}
	}
	if strays := g.in(filing.NoRole); what == evaluations && len(g.with(filing.Outcomes)) == 0 && len(strays) > 0 {
		stray := strays[len(strays)-1]
		r.Uncertain = append(r.Uncertain, filing.Remark{Place: g.place(0, stray), Text: stray.name() + " was not understood, and may be the result; name it with --column"})
	}
	cuts := g.cuts()
	if r.endsInColumnTotals(g) {
		cuts[len(cuts)-1]--
		r.Layout.Skipped = append(r.Layout.Skipped, filing.Remark{Place: g.place(g.Len()-1, g.columns[0]), Text: "a row that adds up every column"})
	}
	if len(cuts) == 2 {
		r.newRecorder(g).readShare(what, 0, cuts[1])
		return
	}
	each := len(r.partsOf(g))
	if needed := len(r.Evaluations) + g.Len()*each; what == evaluations && needed > cap(r.Evaluations) {
		r.Evaluations = append(make([]filing.Entry, 0, needed+len(r.Evaluations)), r.Evaluations...)
	}
	room := r.Evaluations[len(r.Evaluations):cap(r.Evaluations)]
	factsEach := r.apart().newRecorder(g).factsIn(0)
	facts := make([]filing.Fact, 0, g.Len()*factsEach)
	for _, share := range parallel.Each(cuts, func(from, to int) *Reader {
		share := r.apart()
		if what == evaluations {
			share.Evaluations = room[from*each : from*each : to*each]
		}
		share.spare = facts[from*factsEach : from*factsEach : to*factsEach]
		share.newRecorder(g).readShare(what, from, to)
		return share
	}) {
		r.Evaluations, r.Readings = append(r.Evaluations, share.Evaluations...), append(r.Readings, share.Readings...)
		r.Particulars, r.Sums = append(r.Particulars, share.Particulars...), append(r.Sums, share.Sums...)
		r.figures.Doubts = append(r.figures.Doubts, share.figures.Doubts...)
	}
}

// endsInColumnTotals recognises a spreadsheet's last row, which adds up even the frequencies, distances or limits.
func (r *Reader) endsInColumnTotals(g *region) bool {
	if g.Len() < 3 || g.Unfolded != nil {
		return false
	}
	cells := make([]layout.Cell, len(g.columns))
	g.Record(g.Len()-1, cells)
	isLabelled := slices.ContainsFunc(cells, func(c layout.Cell) bool { return !r.figures.IsFigure(c.Text) && r.figures.Cell(c.Text).Any(vocab.Sum) })
	if g.Len() > layout.Sampled {
		// The sum of so many frequencies is far above any of them.
		frequency := g.firstIn(filing.Frequency)
		if !isLabelled || frequency == nil {
			return false
		}
		last, _, _ := token.Plain(cells[frequency.Index].Text)
		return frequency.Every(func(v float64) bool { return last > 10*v })
	}
	totals := slices.DeleteFunc(slices.Clone(g.columns), func(c *column) bool { return cells[c.Index].Text == "" || !c.EndsInTotal() })
	addsUp := func(test func(*column) bool) bool { return slices.ContainsFunc(totals, test) }
	if addsUp(func(c *column) bool { return c.Role == filing.Frequency }) {
		return isLabelled || len(totals) > 2
	}
	return isLabelled && len(totals) > 1 && addsUp(func(c *column) bool { return c.Role == filing.Distance || c.Role == filing.Limit })
}

// factsIn is the room that a record's entries take.
func (r *recorder) factsIn(record int) (room int) {
	r.advance(record)
	for i := range r.parts {
		entry, _ := r.read(&r.parts[i], record)
		room += cap(entry.Facts)
	}
	return room
}

// cuts starts each share at a record without blanks, which owes nothing to those above it.
func (g *region) cuts() []int {
	cuts, cells := parallel.Cuts(g.Len()), make([]layout.Cell, len(g.columns))
	for i := len(cuts) - 2; i > 0; i-- {
		for ; cuts[i] < cuts[i+1]; cuts[i]++ {
			if g.Record(cuts[i], cells); !slices.ContainsFunc(cells, func(c layout.Cell) bool { return c.Text == "" || quantity.IsDitto(c.Text) }) {
				break
			}
		}
	}
	return slices.Compact(cuts)
}
