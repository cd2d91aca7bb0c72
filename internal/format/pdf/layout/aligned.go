package layout

import (
	"slices"
	"strings"
)

// alignedTables returns lines as blocks, with undrawn tables in place of those that have cells side by side.
func (p *page) alignedTables(lines []*phrase) []block {
	var rows []stackRow
	for _, b := range p.bandsOf(lines) {
		rows = append(rows, p.rowsOf(b)...)
	}
	var blocks []block
	for len(rows) > 0 {
		end := tableEnd(rows)
		if end == 0 {
			for _, line := range rows[0].lines() {
				blocks = append(blocks, block{Rect: line.Rect, page: p.number, line: line})
			}
			rows = rows[1:]
			continue
		}
		bounds := slices.Concat(rows[:end]...).bounds()
		blocks, rows = append(blocks, block{Rect: bounds, page: p.number, table: newAlignedTable(rows[:end])}), rows[end:]
	}
	return blocks
}

// lines are those of a row that is no table's.
func (r stackRow) lines() []*phrase {
	if isNewspaper(r) {
		return slices.Concat(r[0].lines, r[1].lines)
	}
	if len(r) == 1 {
		return r[0].lines
	}
	var words []*word
	for _, s := range r {
		for _, line := range s.lines {
			words = append(words, line.words...)
		}
	}
	return linesOf(words)
}

// tableEnd returns how many of the first rows make a table.
func tableEnd(rows []stackRow) int {
	if len(rows[0]) < 2 && !isOverHeading(rows) || isNewspaper(rows[0]) {
		return 0
	}
	end := 1
	for end < len(rows) && (len(rows[end]) > 1 && continuesTable(rows[:end], rows[end]) || isSectionRow(rows, end)) {
		end++
	}
	if end == 1 && isSentence(rows[0]) {
		return 0
	}
	return end
}

// isSentence is true of a lone row that is only a line with some typed spaces in it.
func isSentence(row stackRow) bool {
	if len(row) < 2 || row.isLabelled() {
		return len(row) < 2
	}
	for i, s := range row[1:] {
		if s.Left-row[i].Right < 2*s.lines[0].size {
			return true
		}
	}
	return false
}

func (r stackRow) isLabelled() bool {
	const colons = ":："
	return endsWithAny(r[0].lines[len(r[0].lines)-1].String(), colons) || len(r) > 1 && startsWithAny(r[1].lines[0].String(), colons)
}

// isNewspaper is true of columns of running text, which are read one after the other.
func isNewspaper(row stackRow) bool {
	const fewestLines = 8
	return len(row) == 2 && len(row[0].lines) >= fewestLines && len(row[1].lines) >= fewestLines
}

// isOverHeading is true where the first row is one heading that stands over some of the next row's, but not its first.
func isOverHeading(rows []stackRow) bool {
	if len(rows) < 3 || len(rows[1]) < 3 || rows[1].hasFigure() {
		return false
	}
	over, under := rows[0][0], rows[1]
	isCentred := abs(over.CentreX()-under.bounds().CentreX()) < under.bounds().Width()/8
	return over.Left > under[0].Right && !isCentred && gapBetween(rows[0], under) < 0.8 && len(over.lines[0].words) <= 5
}

// gapBetween is the blank between two rows, in ems.
func gapBetween(upper, lower stackRow) float32 {
	top := lower.bounds().Top
	return (top - min(upper.bounds().Bottom, max(top, upper.highestBottom()))) / lower[0].lines[0].size
}

func continuesTable(rows []stackRow, next stackRow) bool {
	last := rows[len(rows)-1]
	gap := gapBetween(last, next)
	isData := len(next) > 2 && next.hasFigure()
	switch {
	case gap > 6 || gap > 2.6 && !isData:
		return false
	case len(last) == 1:
		return true
	case last.isLabelled() != next.isLabelled() && max(len(last), len(next)) > 2 && len(last) != len(next):
		return false
	case len(rows) > 1 && gap > gapBetween(rows[len(rows)-2], last)+0.7:
		// After a wider gap, only more of the same.
		return isData && (len(last) > 2 || len(rows[0]) > 2) || len(next) == 2 && len(last) == 2
	}
	// A heading under figures starts another table.
	return len(next) < 3 || next.hasFigure() || !last.hasFigure() || len(last) < 3 || !next.hasUnit()
}

// hasUnit is true of a row with a heading such as "Power (dBm)".
func (r stackRow) hasUnit() bool {
	return slices.ContainsFunc(r, func(s *stack) bool {
		_, bracketed, _ := strings.Cut(s.lines[len(s.lines)-1].String(), "(")
		return isUnit(strings.TrimSuffix(bracketed, ")"))
	})
}

// isSectionRow is true of a lone cell between rows of a table, spaced as they are.
func isSectionRow(rows []stackRow, i int) bool {
	if len(rows[i]) > 1 || i+1 == len(rows) || max(len(rows[0]), len(rows[i-1])) < 3 || len(rows[i+1]) < 3 {
		return false
	}
	usual := float32(0.9)
	if i > 1 {
		usual = max(usual, gapBetween(rows[i-2], rows[i-1]))
	}
	above, below := gapBetween(rows[i-1], rows[i]), gapBetween(rows[i], rows[i+1])
	return rows[i+1].hasFigure() && max(above, below) < usual+0.6 && len(rows[i][0].lines[0].words) <= 8
}

func newAlignedTable(rows []stackRow) *table {
	columns := findColumns(rows)
	t := &table{rows: make([]tableRow, len(rows))}
	for i := range rows {
		rows[i] = columns.place(rows[i])
		if i > 0 && len(rows[i]) == 1 {
			columns.spreadSection(rows[i][0])
		}
	}
	spreadHeadings(rows, columns)
	for i, row := range rows {
		for _, s := range row {
			c := &cell{Rect: s.Rect, text: cellText(s.lines, s.Width()), rowsBelow: rowsBelow(s, rows[i:])}
			c.Left, c.Right = columns[s.firstColumn].from, columns[s.lastColumn].to
			t.rows[i].cells = append(t.rows[i].cells, c)
		}
	}
	return t
}

// rowsBelow is how many rows under its own a cell is centred on, where it has no cell under it.
func rowsBelow(s *stack, rows []stackRow) int {
	if len(rows[0]) == 1 || s.lines[0].baseline < rows[0].highestBottom() {
		return 0
	}
	top := rows[0].bounds().Top
	below, offCentre := 0, s.CentreY()-(top+rows[0].highestBottom())/2
	for _, row := range rows[1:] {
		next := abs(s.CentreY() - (top+row.highestBottom())/2)
		if next >= offCentre || row.reaches(s.firstColumn, s.lastColumn) {
			break
		}
		below, offCentre = below+1, next
	}
	return below
}

// reaches reports whether any of the row's cells lies in a range of columns.
func (r stackRow) reaches(first, last int) bool {
	return slices.ContainsFunc(r, func(s *stack) bool { return s.firstColumn <= last && s.lastColumn >= first })
}
