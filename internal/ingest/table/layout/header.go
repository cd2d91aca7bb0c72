package layout

import (
	"slices"
	"strconv"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

const (
	// maxHeaderRows has room for a converter that makes a row of each line of each heading.
	maxHeaderRows = 14
	// longestHeading has room for a recited formula, in bytes.
	longestHeading = 200
)

// headerAt returns the header rows from start on, which may be none, and the index after them.
func (f *Finder) headerAt(start int) (header []grid.Row, end int, ok bool) {
	for end = start; end < min(f.end, start+maxHeaderRows); end++ {
		row := f.sheet.Row(end)
		if len(header) > 0 && isNumbering(row) {
			continue
		}
		if isLettering(row) && end+1 < f.end && f.sheet.Row(end+1).Cell(0).Text == "1" {
			return nil, 0, false
		}
		if !f.isHeaderRow(end, len(header) > 0) {
			break
		}
		if len(header) > 0 && !f.stacks(header[len(header)-1], row) {
			return nil, 0, false
		}
		header = append(header, row)
	}
	return header, end, true
}

// isHeaderRow allows no figures but the channels or distances that head a matrix.
func (f *Finder) isHeaderRow(i int, underAnother bool) bool {
	row := f.sheet.Row(i)
	if row.Len() == 1 && !f.spans(i) && !(underAnother && f.continuesHeading(i)) {
		return false
	}
	channels := 0
	for j := range row.Len() {
		cell := row.Cell(j)
		if strings.HasSuffix(cell.Text, ":") && j == 0 || cell.Text == "=" || len(cell.Text) > longestHeading || quantity.IsDamaged(cell) {
			return false
		}
		if !f.figures.IsFigure(cell.Text) || f.isPartOfHeading(i, cell, underAnother) {
			continue
		}
		if !f.namesChannel(cell.Text) || i+1 == f.end {
			return false
		}
		if below, _ := f.sheet.Row(i + 1).At(cell.Column); f.namesChannel(below.Text) {
			return false
		}
		channels++
	}
	return channels != 1 && (channels == 0 || f.countFigures(f.sheet.Row(i+1)) >= channels)
}

// continuesHeading tells the last line of one heading from a section's title, which names a radio or starts the row.
func (f *Finder) continuesHeading(i int) bool {
	cell := f.sheet.Row(i).Cell(0)
	// A heading of one line is centred between the two lines of the others.
	isCentred := !isFilled(f.sheet.Row(i-1), cell.Column) && i+1 < f.end && f.sheet.Row(i+1).Len() > 1 && !isFilled(f.sheet.Row(i+1), cell.Column)
	return isUnit(cell.Text) || isCentred || cell.Column > 0 && f.figures.Cell(cell.Text).Scope == filing.Scope{}
}

// isPartOfHeading recognises "Top 25 mm", the "≤ 3.0" over a column of verdicts, and the 2 of cm² on a line of its own.
func (f *Finder) isPartOfHeading(i int, cell grid.Cell, underAnother bool) bool {
	row, parsed := f.sheet.Row(i), f.figures.Cell(cell.Text)
	if parsed.Unit().Dimension() == filing.OfLength {
		return parsed.Meets(vocab.Positions.With(vocab.Body, vocab.Extremity))
	}
	if len(parsed.Quantities) == 0 || f.countFigures(row) > 1 {
		return false
	}
	q := parsed.Quantities[0]
	if underAnother && !f.drawn && cell.Column > 1 && q.Value == 2 && q.Decimals == 0 {
		return cell.Text != "2" || row.Len() == 1 || i+1 < f.end && strings.Contains(f.sheet.Row(i+1).Text(), "cm")
	}
	return q.Bound == token.Less && q.Unit == filing.NoUnit && exposure.IsNumericLimit(q.Value) && row.Len() > 3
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

// isLettering recognises the A, B, C over a printed spreadsheet, which head nothing.
func isLettering(row grid.Row) bool {
	const least = 3
	for i := range row.Len() {
		if row.Cell(i).Text != string(rune('A'+i)) {
			return false
		}
	}
	return row.Len() >= least
}

func (f *Finder) namesChannel(text string) bool {
	cell := f.figures.Cell(text)
	dimension := cell.Unit().Dimension()
	return cell.Figure && (cell.Any(vocab.Channel) || dimension == filing.OfFrequency || dimension == filing.OfLength || quantity.LooksLikeMHz(cell.Quantities[0].Value))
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

func (f *Finder) saidIn(row grid.Row) vocab.Concepts {
	var said vocab.Concepts
	for i := range row.Len() {
		said = said.Union(f.figures.Cell(row.Cell(i).Text).Concepts)
	}
	return said
}

// stacks tells an upper header row from a label and value that happen to stand above the header.
func (f *Finder) stacks(upper, lower grid.Row) bool {
	units := 0
	for i := range lower.Len() {
		if isUnit(lower.Cell(i).Text) {
			units++
		}
	}
	first, last := upper.Cell(0), upper.Cell(upper.Len()-1)
	switch {
	case 2*units >= lower.Len(), lower.Line == upper.Line+1 && upper.Len() > 2 && first.Column != lower.Cell(0).Column:
		return true
	case lower.Line > upper.Line+2:
		return false
	// On a printed page each heading is centred in its row, so that its lines start in different columns.
	case first.Column > lower.Cell(0).Column, upper.Len() == 1, first.Column > 0 && first.Column != lower.Cell(0).Column:
		return true
	}
	return f.saidIn(upper).Meets(vocab.Nouns.With(vocab.Mode)) &&
		(upper.Len() > 2 || first.Column != lower.Cell(0).Column || first.Text == lower.Cell(0).Text || last.Column > first.Column+1)
}
