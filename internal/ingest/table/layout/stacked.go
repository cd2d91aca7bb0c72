package layout

import (
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/vocab"
)

// unstack makes a record of each piece, in rows whose cells list the figures of several antennas or modes.
func (f *Finder) unstack(t *Table) {
	var records []record
	cells := make([]Cell, len(t.Columns))
	for index, r := range t.records {
		t.Record(index, cells)
		r.layers = uint8(f.layersIn(t, cells))
		for ; r.layer < max(r.layers, 1); r.layer++ {
			records = append(records, r)
		}
	}
	if !slices.ContainsFunc(t.Columns, func(c Column) bool { return c.spanning != nil }) {
		t.records = records
	}
}

// layersIn is the number of figures in a cell that must be a result's, if a cell before it lists as many, or else 0.
func (f *Finder) layersIn(t *Table, cells []Cell) int {
	const most = 16
	cellsWith, layers := [most + 1]int{}, 0
	for i, cell := range cells {
		pieces := piecesOf(cell.Text)
		if len(pieces) < 2 || len(pieces) > most || !f.listsFigures(pieces) {
			continue
		}
		heading := f.figures.Cell(strings.Join(t.Columns[i].Heading, " "))
		isResult := heading.Any(vocab.Result, vocab.Density) && !heading.Any(vocab.Limit) || heading.Any(vocab.MPE, vocab.SAR)
		if cellsWith[len(pieces)]++; cellsWith[len(pieces)] > 2 && strings.Contains(cell.Text, "\n") || cellsWith[len(pieces)] > 1 && isResult {
			layers = len(pieces)
		}
	}
	return layers
}

// listsFigures reports whether each piece is one figure in the same unit, and so no conversion or bound of another.
func (f *Finder) listsFigures(pieces []string) bool {
	unit := f.figures.Cell(pieces[len(pieces)-1]).Unit()
	return !slices.ContainsFunc(pieces, func(piece string) bool {
		cell := f.figures.Cell(piece)
		return len(cell.Quantities) == 0 || cell.Unit() != unit && cell.Unit() != filing.NoUnit || strings.HasPrefix(piece, "(")
	})
}

// piecesOf cuts a cell at its line breaks, or else at its strokes or semicolons, or else between its plain figures.
func piecesOf(text string) []string {
	for _, separator := range []string{"\n", ";", "/"} {
		if strings.Contains(text, separator) && !strings.Contains(text, "+/") && !strings.Contains(text, "=") {
			pieces := strings.Split(text, separator)
			for i := range pieces {
				pieces[i] = strings.TrimSpace(pieces[i])
			}
			return pieces
		}
	}
	if !strings.Contains(text, " ") || strings.Trim(text, "0123456789.- ") != "" || strings.Contains(text, " - ") {
		return nil
	}
	return strings.Fields(text)
}
