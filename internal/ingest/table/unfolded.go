package table

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/table/layout"
	"sarcheck/internal/ingest/table/matrix"
)

// readWithoutRecords takes a table of field strengths, or notes one whose figures went to the records of another.
func (r *Reader) readWithoutRecords(shape *layout.Table) {
	table := filing.Table{First: shape.First, Last: shape.First, Purpose: string(bySide)}
	if shape.Unfolded.OfMeasuredSAR {
		table.Purpose = string(otherRule)
		r.Unsupported = append(r.Unsupported, filing.Remark{Place: shape.First, Text: "the procedures for measuring SAR"})
	}
	if unused := shape.Unfolded.Unused; unused.Known() {
		r.Uncertain = append(r.Uncertain, filing.Remark{Place: unused, Text: "this figure stands among measured field strengths, and was not read as one"})
	}
	for _, entry := range shape.Unfolded.Readings {
		entry.Group = int32(len(r.Layout.Tables) + 1)
		r.Evaluations, table.Last, table.Purpose = append(r.Evaluations, entry), entry.Place, string(readings)
	}
	r.Layout.Tables = append(r.Layout.Tables, table)
}

// doubtUnfolding keeps a matrix from being judged where its unfolding needs the lab's arithmetic, and that does not bear it out.
// So it does with one that was not unfolded, and has sides whose figures were not understood.
func (g *region) doubtUnfolding() {
	if g.Unfolded == nil {
		if slices.ContainsFunc(g.in(filing.NoRole), func(c *column) bool { return matrix.NamesSide(g.headings[c.Index].Heading()) }) {
			g.doubt.Guess = "it gives figures for several sides of the device in a layout that is not known"
		}
		return
	}
	if g.doubt.Guess == "" && len(g.with(filing.Outcomes)) > 0 && !g.reading.Reproduces() {
		g.doubt.Guess = g.Unfolded.Unproven
	}
}

// atSide gives an entry of a matrix its side, and marks the figures that come from other tables.
func (r *recorder) atSide(entry filing.Entry, record int) filing.Entry {
	own := r.Unfolded.Records[record]
	entry.Facts = slices.Clone(entry.Facts)
	for i := range entry.Facts {
		if fact := &entry.Facts[i]; !r.Unfolded.Holds(fact.Place) {
			fact.Origin = filing.OtherTable
		}
	}
	if !entry.Has(filing.Outcomes) {
		entry.Place = own.Cells[0].Place
	}
	entry.AtSide(own.Side.Text, filing.Fact{Place: own.Side.Place, Evidence: filing.ByLabel})
	if own.Guess != "" {
		entry.Doubt = &filing.Doubt{Guess: own.Guess}
	}
	return entry
}
