package table

import (
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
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
	maxHeaderRows = 6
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
	for ; at < s.sheet.Len() && at < start+maxHeaderRows && (s.isHeaderRow(at, len(header) > 0) || len(header) > 0 && isNumbering(s.sheet.Row(at))); at++ {
		if !isNumbering(s.sheet.Row(at)) {
			header = append(header, s.sheet.Row(at))
		}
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
	if at == s.sheet.Len() || len(g.Interludes) > 0 && s.isHeaderRow(at, false) {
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

// isPageHeader recognises "Report No. … | Page 4 of 9", which a page break puts inside a table.
func (s scanner) isPageHeader(row grid.Row) bool {
	const mostCells = 3
	for i := 0; i < row.Len() && row.Len() <= mostCells; i++ {
		if cell := s.parse(row.Cell(i).Text); cell.Concepts&vocab.Nouns == vocab.Aside && len(cell.Quantities) > 0 {
			return s.countFigures(row) == 0
		}
	}
	return false
}

// labelWords, in a row's first cells, make it a label and its value and no record.
const labelWords = vocab.Nouns &^ (vocab.Sum | vocab.Aside)

// isLabelled reports whether the text before a row's first figure names that figure.
func (s scanner) isLabelled(row grid.Row) bool {
	var said vocab.Sense
	for i := 0; i < row.Len() && !s.isFigure(row.Cell(i).Text); i++ {
		if strings.HasSuffix(row.Cell(i).Text, "=") {
			return true
		}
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
		if i > g.End && s.isHeaderRow(i, false) && s.countFigures(row) > 1 {
			break // the channels of the next matrix
		}
		adjoins := row.Line == s.sheet.Row(g.End-1).Line+1
		// Far down a table, the right width and a figure where the first belongs are proof enough.
		if adjoins && len(g.records) > sampledRecords && row.Len() == first.Len() && isPlain(row, numeric[0]) ||
			(labelled || !s.isLabelled(row) || s.mirrors(i, first)) && s.isRecord(row, numeric, adjoins) || adjoins && s.liesBetween(i, numeric) {
			for ; g.End < i; g.End++ {
				g.Interludes = append(g.Interludes, g.End)
			}
			if len(g.records) == cap(g.records) {
				g.records = slices.Grow(g.records, len(g.records)) // append grows a long list in far smaller steps
			}
			g.records, g.End = append(g.records, i), i+1
		} else if !s.isTitle(i) && !s.isPageHeader(row) {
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
		if cell := first.Cell(j); s.mayBeFrequency(cell.Text) {
			below, _ := row.At(cell.Column)
			return s.mayBeFrequency(below.Text) && s.countFigures(row) > 2
		}
	}
	return s.countFigures(row) >= s.countFigures(first) && s.findTransposed(i) == nil
}

func (s scanner) mayBeFrequency(text string) bool {
	cell := s.parse(text)
	return cell.Figure && looksLikeFrequency(cell.Quantities[0].Value)
}

// liesBetween reports whether a row holds only the centred cells of the records above and below it.
func (s scanner) liesBetween(i int, numeric []int) bool {
	row := s.sheet.Row(i)
	return i+1 < s.sheet.Len() && s.sheet.Row(i+1).Line == row.Line+1 && (row.Len() > 1 || row.Cell(0).Column > numeric[0]) &&
		!slices.ContainsFunc(numeric, func(column int) bool { _, filled := row.At(column); return filled }) &&
		s.isRecord(s.sheet.Row(i+1), numeric, true)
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
