package table

import (
	"slices"
	"strconv"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/token"
	"sarcheck/internal/ingest/vocab"
)

// isHeaderRow allows no figures but the channels or distances that head a matrix.
func (s scanner) isHeaderRow(i int, underAnother bool) bool {
	row := s.sheet.Row(i)
	if row.Len() == 1 && !s.spans(i) && !(underAnother && (isUnit(row.Cell(0).Text) || row.Cell(0).Column > 0)) {
		return false
	}
	channels := 0
	for j := range row.Len() {
		text := row.Cell(j).Text
		if strings.HasSuffix(text, ":") && j == 0 || text == "=" || len(text) > longestHeading || row.Cell(j).Detail != nil && row.Cell(j).Detail.Fault != "" {
			return false
		}
		if !s.isFigure(text) || s.namesPosition(text) || s.asksLimit(text) && s.countFigures(row) == 1 && row.Len() > 3 {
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

// isNumbering recognises the row of a header that counts its columns.
func isNumbering(row grid.Row) bool {
	const least = 4
	for i := range min(row.Len(), least) {
		if strings.Trim(row.Cell(i).Text, "()") != strconv.Itoa(i+1) {
			return false
		}
	}
	return row.Len() >= least
}

// namesPosition recognises "Top 25 mm" and "Body (5 mm)".
func (s scanner) namesPosition(text string) bool {
	cell := s.parse(text)
	return cell.Unit().Dimension() == filing.OfLength && cell.Concepts.Any(vocab.Positions|vocab.Body|vocab.Extremity)
}

// asksLimit recognises the "≤ 3.0" that heads a column of verdicts.
func (s scanner) asksLimit(text string) bool {
	return slices.ContainsFunc(s.parse(text).Quantities, func(q quantity.Quantity) bool {
		return q.Bound == token.Less && q.Unit == filing.NoUnit && exposure.IsNumericLimit(q.Value)
	})
}

func (s scanner) namesChannel(text string) bool {
	cell := s.parse(text)
	return cell.Figure && (cell.Concepts.Any(vocab.Channel) || cell.Unit().Dimension() == filing.OfFrequency || cell.Unit().Dimension() == filing.OfLength ||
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
	// On a PDF page each heading is centred in its row, so that its lines start in different columns.
	staggered := upper.Cell(0).Column > lower.Cell(0).Column && lower.Line <= upper.Line+2
	return 2*units >= lower.Len() || staggered || said.Any(vocab.Nouns|vocab.Mode) && lower.Line <= upper.Line+2 &&
		(upper.Len() > 2 || upper.Cell(0).Column != lower.Cell(0).Column || upper.Cell(0).Text == lower.Cell(0).Text ||
			upper.Cell(upper.Len()-1).Column > upper.Cell(0).Column+1)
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

	parts, named := make([][]string, len(lanes)), make([]bool, len(lanes))
	for level, row := range header {
		spanning, spanDepth := "", -1
		for i, lane := range lanes {
			cell, filled := row.At(lane)
			// The columns under one heading are named in the same lower row.
			depth := slices.IndexFunc(header[level+1:], func(lower grid.Row) bool { _, ok := lower.At(lane); return ok })
			switch {
			case filled:
				parts[i], spanning, spanDepth = append(parts[i], cell.Text), cell.Text, depth
				named[i] = true
			case depth >= 0 && depth == spanDepth && !named[i] && s.continuesSpan(header[level+1+depth], lane, spanning):
				parts[i] = append(parts[i], spanning)
			default:
				spanDepth = -1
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
func (s scanner) continuesSpan(lower grid.Row, lane int, spanning string) bool {
	const subjects = vocab.Frequency | vocab.Distance | vocab.Gain | vocab.Limit | vocab.Result | vocab.Verdict
	cell, _ := lower.At(lane)
	own, over := s.parse(cell.Text).Concepts&subjects, s.parse(spanning).Concepts
	return own == 0 || over.Any(own) || !over.Any(vocab.PowerWords|subjects)
}
