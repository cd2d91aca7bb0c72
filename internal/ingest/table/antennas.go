package table

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/ingest/table/layout"
)

// antennaIn is the one antenna that a cell names, as "Ant 2" does, or "2" under "Chain". It is 0 for any other cell.
func (r *recorder) antennaIn(c *column, text string) filing.Mode {
	if text == "" || c.Unit != filing.NoUnit || !filing.RolesOf(filing.NoRole, filing.Label, filing.Ignored).Has(c.Role) {
		return 0
	}
	if len(text) <= len("10") {
		text = c.Heading() + " " + text
	}
	if modes := r.figures.Cell(text).Scope.Modes; modes.AntennaCount() == 1 {
		return modes & filing.Antennas
	}
	return 0
}

func (r *recorder) antennaOf(cells []layout.Cell) (antenna filing.Mode) {
	for i, c := range r.columns {
		antenna |= r.antennaIn(c, cells[i].Text)
	}
	return antenna
}

// antennaLines are the records, with the one in hand among them, that each give one antenna beside a single figure
// in the column joint. The figure stands on the first. There are none if it is the record's alone.
func (r *recorder) antennaLines(joint *column) (lines [][]layout.Cell) {
	const mostLines = 16
	if r.antennaOf(r.cells) == 0 {
		return nil
	}
	first := r.inHand
	for first > max(r.inHand-mostLines, 0) && r.cellsOf(first)[joint.Index].Text == "" {
		first--
	}
	lines = append(lines, r.cellsOf(first))
	listed := r.antennaOf(lines[0])
	for next := first + 1; next < r.Len() && listed != 0; next++ {
		cells := r.cellsOf(next)
		antenna := r.antennaOf(cells)
		if antenna == 0 || listed&antenna != 0 || cells[joint.Index].Text != "" || !r.isSameTransmission(lines[0], cells) {
			break
		}
		lines, listed = append(lines, cells), listed|antenna
	}
	if len(lines) < 2 || first+len(lines) <= r.inHand {
		return nil
	}
	return lines
}

func (r *recorder) cellsOf(record int) []layout.Cell {
	cells := make([]layout.Cell, len(r.columns))
	r.Record(record, cells)
	return cells
}

// adjoinsOtherAntenna reports whether the record before or after the one in hand differs from it by its antenna, and not by its mode, channel or result.
func (r *recorder) adjoinsOtherAntenna() bool {
	own := r.antennaOf(r.cells)
	return own != 0 && !r.figures.Cell(r.entry.Label).Any(vocab.SISO) && slices.ContainsFunc([]int{r.inHand - 1, r.inHand + 1}, func(record int) bool {
		if record < 0 || record >= r.Len() {
			return false
		}
		cells := r.cellsOf(record)
		return r.antennaOf(cells)&^own != 0 && r.isSameTransmission(r.current, cells)
	})
}

// isSameTransmission reports whether a record has no mode, channel or result other than the first's.
func (r *recorder) isSameTransmission(first, cells []layout.Cell) bool {
	const identifying = filing.Frequencies | filing.Outcomes | 1<<filing.Channel | 1<<filing.Label
	return !slices.ContainsFunc(r.columns, func(c *column) bool {
		text := cells[c.Index].Text
		return identifying.Has(c.Role) && text != "" && text != first[c.Index].Text && r.antennaIn(c, text) == 0
	})
}

// down are a column's figures in some records.
func (d *deriver) down(c *column, lines [][]layout.Cell) (facts []filing.Fact) {
	for _, cells := range lines {
		if fact, ok := d.factIn(c, cells[c.Index]); ok {
			facts = append(facts, fact)
		}
	}
	return facts
}
