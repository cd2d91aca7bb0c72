package table

import (
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/grid"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/token"
	"sarcheck/internal/ingest/vocab"
)

// scanner looks for tables in one sheet.
type scanner struct {
	*Reader
	sheet *grid.Sheet
	index int
}

const (
	maxHeaderRows = 4
	// maxInterlude is how many lines of text may part two stretches of one table.
	maxInterlude = 3
	// headlessFigures is how many figures make a row a record with no header above it.
	headlessFigures = 4
	// longestHeading has room for a recited formula, in bytes.
	longestHeading = 200
	// maxColumns bounds the search for relations, which tries columns in pairs and threes.
	maxColumns = 128
)

func (s scanner) countFigures(row grid.Row) int {
	n := 0
	for i := range row.Len() {
		if s.isFigure(row.Cell(i).Text) {
			n++
		}
	}
	return n
}

// spans reports whether a lone cell is a heading over some columns of the row below.
func (s scanner) spans(i int) bool {
	return i+1 < s.sheet.Len() && s.sheet.Row(i).Cell(0).Column > s.sheet.Row(i+1).Cell(0).Column
}

// findUpright marks out a table with a record a row, whose header starts at start.
func (s scanner) findUpright(start int) *region {
	var header []grid.Row
	at := start
	for ; at < s.sheet.Len() && len(header) < maxHeaderRows && s.isHeaderRow(at, len(header) > 0); at++ {
		header = append(header, s.sheet.Row(at))
	}
	for i := 1; i < len(header); i++ {
		if !s.stacks(header[i-1], header[i]) {
			return nil
		}
	}
	g := &region{sheet: s.sheet, sheetIndex: s.index, first: s.placeOf(start)}
	for ; len(header) > 0 && at < s.sheet.Len() && len(g.Interludes) < maxInterlude && s.isTitle(at); at++ {
		g.Interludes = append(g.Interludes, at)
	}
	if at == s.sheet.Len() {
		return nil
	}
	first := s.sheet.Row(at)
	figures := s.countFigures(first)
	if figures == 0 || first.Len() == 1 || len(header) == 0 && figures < headlessFigures || s.isLabelled(first) && figures < 3 {
		return nil
	}
	if start > 0 && s.sheet.Row(start-1).Len() == 1 {
		g.caption = s.sheet.Row(start - 1).Cell(0).Text
	}
	g.columns = s.columnsUnder(header, first)
	s.gatherRecords(g, at)
	s.unstack(g)
	return g
}

func (s scanner) placeOf(i int) grid.Place {
	row := s.sheet.Row(i)
	return grid.At(s.index, row.Line, row.Cell(0).Column)
}

func (s scanner) isTitle(i int) bool {
	row := s.sheet.Row(i)
	for j := 1; j < row.Len(); j++ {
		if row.Cell(j).Text != row.Cell(0).Text {
			return false
		}
	}
	return !s.isFigure(row.Cell(0).Text) || s.parse(row.Cell(0).Text).Unit().Dimension() == filing.OfFrequency
}

// isHeaderRow allows no figures but the channels that head a matrix of powers.
func (s scanner) isHeaderRow(i int, underAnother bool) bool {
	row := s.sheet.Row(i)
	if row.Len() == 1 && !s.spans(i) && !(underAnother && isUnit(row.Cell(0).Text)) {
		return false
	}
	channels := 0
	for j := range row.Len() {
		text := row.Cell(j).Text
		if strings.HasSuffix(text, ":") && j == 0 || len(text) > longestHeading || row.Cell(j).Detail != nil && row.Cell(j).Detail.Fault != "" {
			return false
		}
		if !s.isFigure(text) {
			continue
		}
		if !s.namesChannel(text) || i+1 == s.sheet.Len() {
			return false
		}
		if below, _ := s.sheet.Row(i + 1).At(row.Cell(j).Column); s.namesChannel(below.Text) {
			return false
		}
		channels++
	}
	return channels != 1 && (channels == 0 || s.countFigures(s.sheet.Row(i+1)) >= channels)
}

func (s scanner) namesChannel(text string) bool {
	cell := s.parse(text)
	return cell.Figure && (cell.Concepts.Any(vocab.Channel) || cell.Unit().Dimension() == filing.OfFrequency ||
		quantity.LooksLikeMHz(cell.Quantities[0].Value))
}

func isUnit(text string) bool {
	const longest = 24
	if len(text) > longest {
		return false
	}
	terms := vocab.Read(text, grid.Place{})
	return terms.Words() == 0 && !slices.ContainsFunc(terms, func(t vocab.Term) bool { return t.Kind == token.Number }) &&
		slices.ContainsFunc(terms, func(t vocab.Term) bool { return t.Kind == token.Unit })
}

// stacks tells an upper header row from a label and value that happen to stand above the header.
func (s scanner) stacks(upper, lower grid.Row) bool {
	var said vocab.Concept
	for i := range upper.Len() {
		said |= s.parse(upper.Cell(i).Text).Concepts
	}
	units := 0
	for i := range lower.Len() {
		if isUnit(lower.Cell(i).Text) {
			units++
		}
	}
	return 2*units >= lower.Len() || said.Any(vocab.Nouns|vocab.Mode) && lower.Line <= upper.Line+2 &&
		(upper.Len() > 2 || upper.Cell(0).Column != lower.Cell(0).Column || upper.Cell(0).Text == lower.Cell(0).Text ||
			upper.Cell(upper.Len()-1).Column > upper.Cell(0).Column+1)
}

// labelWords, in a row's first cells, make it a label and its value and no record.
const labelWords = vocab.Nouns &^ (vocab.Sum | vocab.Aside)

// isLabelled reports whether the text before a row's first figure names that figure.
func (s scanner) isLabelled(row grid.Row) bool {
	var said vocab.Sense
	for i := 0; i < row.Len() && !s.isFigure(row.Cell(i).Text); i++ {
		said.Add(s.parse(row.Cell(i).Text).Sense)
	}
	if said.Concepts.Any(vocab.Positions&^vocab.High|vocab.Sum|vocab.Simultaneous) || said.Concepts&vocab.Nouns == vocab.Channel && said.Concepts.Any(vocab.High) {
		return false
	}
	return said.Concepts.Any(labelWords)
}

// gatherRecords takes the rows from at on that have figures where the first has.
func (s scanner) gatherRecords(g *region, at int) {
	var numeric []int
	first := s.sheet.Row(at)
	for i := range first.Len() {
		if s.isFigure(first.Cell(i).Text) {
			numeric = append(numeric, first.Cell(i).Column)
		}
	}
	g.records, g.End = []int{at}, at+1
	labelled := s.isLabelled(first)
	for i := at + 1; i < s.sheet.Len() && i-g.End <= maxInterlude; i++ {
		row := s.sheet.Row(i)
		adjoins := row.Line == s.sheet.Row(g.End-1).Line+1
		// Far down a table, the right width and a figure where the first belongs are proof enough.
		if adjoins && len(g.records) > sampledRecords && row.Len() == first.Len() && isPlain(row, numeric[0]) ||
			(labelled || !s.isLabelled(row) || s.mirrors(i, first)) && s.isRecord(row, numeric, adjoins) {
			for ; g.End < i; g.End++ {
				g.Interludes = append(g.Interludes, g.End)
			}
			if len(g.records) == cap(g.records) {
				g.records = slices.Grow(g.records, len(g.records)) // append grows a long list in far smaller steps
			}
			g.records, g.End = append(g.records, i), i+1
		} else if !s.isTitle(i) {
			break
		}
	}
}

func isPlain(row grid.Row, column int) bool {
	cell, _ := row.At(column)
	_, _, plain := token.Plain(cell.Text)
	return plain
}

// mirrors reports whether a row is one more like the first, though its name ("High power") reads like a label.
func (s scanner) mirrors(i int, first grid.Row) bool {
	row := s.sheet.Row(i)
	for j := range first.Len() {
		if cell := first.Cell(j); s.isFigure(cell.Text) && looksLikeFrequency(s.parse(cell.Text).Quantities[0].Value) {
			below, _ := row.At(cell.Column)
			return s.isFigure(below.Text) && looksLikeFrequency(s.parse(below.Text).Quantities[0].Value) && s.countFigures(row) > 2
		}
	}
	return s.countFigures(row) >= s.countFigures(first) && s.findTransposed(i) == nil
}

func (s scanner) isRecord(row grid.Row, numeric []int, adjoins bool) bool {
	figures, texts := 0, 0
	for _, column := range numeric {
		cell, ok := row.At(column)
		switch {
		case !ok:
		case s.isFigure(cell.Text) || cell.Detail != nil:
			figures++
		case !s.parse(cell.Text).Placeholder:
			texts++
		}
	}
	switch {
	case figures == 0 || texts > figures && !(adjoins && row.Len() >= len(numeric) && figures > 1):
		return false
	case s.parse(row.Cell(0).Text).Concepts.Any(vocab.Sum | vocab.Simultaneous):
		return adjoins
	}
	return adjoins && (row.Len() > 1 || row.Cell(0).Column > numeric[0]) || 2*figures >= len(numeric) && row.Len() > 1
}

// columnsUnder composes each column's heading from the header rows.
func (s scanner) columnsUnder(header []grid.Row, first grid.Row) []*column {
	var lanes []int
	for _, row := range append(slices.Clip(header), first) {
		for i := range row.Len() {
			lanes = append(lanes, row.Cell(i).Column)
		}
	}
	slices.Sort(lanes)
	lanes = slices.Compact(lanes)
	lanes = lanes[:min(len(lanes), maxColumns)]

	parts := make([][]string, len(lanes))
	for level, row := range header {
		spanning := ""
		for i, lane := range lanes {
			cell, filled := row.At(lane)
			subdivided := slices.ContainsFunc(header[level+1:], func(lower grid.Row) bool { _, ok := lower.At(lane); return ok })
			switch {
			case filled:
				parts[i], spanning = append(parts[i], cell.Text), cell.Text
			case subdivided && spanning != "" && s.continuesSpan(header[level+1:], lane, spanning):
				parts[i] = append(parts[i], spanning)
			}
			if !subdivided {
				spanning = ""
			}
		}
	}
	columns := make([]*column, len(lanes))
	for i, lane := range lanes {
		columns[i] = newColumn(lane, slices.Compact(parts[i]))
	}
	return columns
}

// continuesSpan reports whether a heading's blank neighbour is part of it, which
// it is not when the cell below names something else outright.
func (s scanner) continuesSpan(lower []grid.Row, lane int, spanning string) bool {
	const subjects = vocab.Frequency | vocab.Distance | vocab.Gain | vocab.Limit | vocab.Result | vocab.Verdict
	cell, _ := lower[0].At(lane)
	own, over := s.parse(cell.Text).Concepts&subjects, s.parse(spanning).Concepts
	return own == 0 || over.Any(own) || !over.Any(vocab.PowerWords|subjects)
}
