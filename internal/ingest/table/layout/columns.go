package layout

import (
	"slices"

	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/vocab"
)

// nameColumns makes a column of each lane that is filled, and composes its heading from the header rows.
func (f *Finder) nameColumns(t *Table, header []grid.Row, fragments []int) {
	first := f.sheet.Row(int(t.records[0].at))
	numeric := f.figureLanes(first)
	// A converter may give the headings whole, and then again a line to a row and out of place.
	const mostLines = 6
	if len(header) > mostLines && !slices.ContainsFunc(numeric, func(lane int) bool { return !isFilled(header[0], lane) }) {
		header = header[:1]
	}
	var body []grid.Row
	for _, r := range t.records[:min(t.Len(), Sampled)] {
		body = append(body, f.sheet.Row(int(r.at)))
	}
	for _, i := range fragments[:min(len(fragments), Sampled)] {
		body = append(body, f.sheet.Row(i))
	}
	headed, filled := lanesOf(header), lanesOf(body)
	for _, lane := range lanesOf(slices.Concat(header, body)) {
		t.Columns = append(t.Columns, Column{lane: lane})
	}
	t.Columns = t.Columns[:min(len(t.Columns), maxColumns)]
	f.composeHeadings(t, header)
	// Where a converter has pushed the figures to the left, headings stand over nothing at the right.
	beyond, _ := slices.BinarySearch(headed, filled[len(filled)-1]+1)
	t.Misaligned = !f.drawn && len(headed)-beyond > 1
}

func lanesOf(rows []grid.Row) []int {
	var lanes []int
	for _, row := range rows {
		for i := range row.Len() {
			if at, found := slices.BinarySearch(lanes, row.Cell(i).Column); !found {
				lanes = slices.Insert(lanes, at, row.Cell(i).Column)
			}
		}
	}
	return lanes
}

func (f *Finder) composeHeadings(t *Table, header []grid.Row) {
	named := make([]bool, len(t.Columns))
	for level, row := range header {
		var spanning grid.Cell
		spanDepth := -1
		for i := range t.Columns {
			c := &t.Columns[i]
			cell, filled := row.At(c.lane)
			// The columns under one heading are named in the same lower row.
			depth := slices.IndexFunc(header[level+1:], func(lower grid.Row) bool { return isFilled(lower, c.lane) })
			switch {
			case filled:
				c.Heading, spanning, spanDepth, named[i] = append(c.Heading, cell.Text), cell, depth, true
			case spanning.Text != "" && t.Merged(grid.At(f.index, row.Line, spanning.Column), grid.At(f.index, row.Line, c.lane)),
				!f.drawn && depth >= 0 && depth == spanDepth && !named[i] && f.continuesSpan(header[level+1+depth], c.lane, spanning.Text):
				c.Heading = append(c.Heading, spanning.Text)
			default:
				spanDepth = -1
			}
			c.Heading = slices.Compact(c.Heading)
		}
	}
}

var subjects = vocab.Of(vocab.Frequency, vocab.Distance, vocab.Gain, vocab.Limit, vocab.Result, vocab.Verdict)

// continuesSpan reports whether a heading's blank neighbour is part of it, which
// it is not when the cell below names something else outright.
func (f *Finder) continuesSpan(lower grid.Row, lane int, spanning string) bool {
	cell, _ := lower.At(lane)
	own, over := f.figures.Cell(cell.Text).Among(subjects), f.figures.Cell(spanning)
	return own.Empty() || over.Meets(own) || !over.Meets(subjects.Union(vocab.PowerWords))
}
