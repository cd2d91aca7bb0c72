package matrix

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// fieldCell is a cell of a table of field strengths, with the headings over it and before it.
type fieldCell struct {
	Cell
	row, column int
	// over and before are those headings.
	over, before string
	// letteredAcross and letteredDown are set after a column, or a row, for position D.
	letteredAcross, letteredDown bool
	role                         filing.Role
	unit                         filing.Unit
	// ownLine is set in a row without a reading, and alone for a row's only cell in its role.
	ownLine, alone bool
	// figure is a reading's. It may be headed as the greatest, or as that along one axis of the probe.
	figure           filing.Fact
	greatest, ofAxis bool
	// ofColumn is set for one that adds up those above it.
	ofColumn bool
}

// readingsIn returns nil unless a table has measured field strengths, or figures that may be such.
func (s *survey) readingsIn(at extent) *Table {
	sheet := s.book.Sheets[at.sheet]
	namesField := func(w *wording) bool { return w.fieldUnit != filing.NoUnit }
	if !s.anyCell(sheet, at.start, at.end, namesField) && !slices.ContainsFunc(s.textAbove(at), func(text string) bool { return len(fieldUnitsIn(text)) > 0 }) {
		return nil
	}
	b := s.blockOf(at)
	if b == nil || s.anyCell(sheet, at.start, at.end, isOfAnotherTable) {
		return nil
	}
	cells := s.fieldCells(b)
	t, doubts := s.newTable(b), len(s.figures.Doubts)
	for _, c := range cells {
		if c.role == filing.NoRole && !t.Unused.Known() && s.mayBeReading(c.Cell) {
			t.Unused = c.Place
		} else if c.role == filing.FieldReading && !s.figures.IsFigure(c.Text) {
			s.figures.Doubt(c.Place, "the cell cannot be read as a field strength")
		} else if c.role == filing.FieldReading && !c.ofColumn && c.figure.Place.Known() && !isRestated(c, cells) && (c.unit != filing.Microtesla || inOtherUnit(c, cells) == nil) {
			t.Readings = append(t.Readings, s.readingOf(b, c, cells))
		}
	}
	if !slices.ContainsFunc(t.Readings, func(e filing.Entry) bool { return !isLimit(&e.Facts[0]) }) {
		s.figures.Doubts = s.figures.Doubts[:doubts]
		// Read as a plain table, its figures would be taken for powers.
		namesPower := func(w *wording) bool { return w.unit.Dimension() == filing.OfPower }
		if t.Readings = nil; !t.Unused.Known() || !s.anyCell(sheet, at.start, at.end, namesField) || s.anyCell(sheet, at.start, at.end, namesPower) {
			return nil
		}
	}
	return t
}

// isLimit reports whether a field strength is one of the rule's own figures, or half of one.
func isLimit(figure *filing.Fact) bool {
	for _, f := range [...]exposure.MHz{0.05, 1, 100} {
		for _, who := range [...]exposure.Population{exposure.General, exposure.Occupational} {
			if limit := exposure.FieldLimit(figure.FieldKind(), f, who); figure.Linear() == limit || figure.Linear() == limit/2 {
				return true
			}
		}
	}
	return false
}

// isOfAnotherTable recognises the rule's own table of limits, a list of probes, and a field that is worked out from a power.
func isOfAnotherTable(w *wording) bool {
	return w.Any(vocab.Calibration) || w.unit.Dimension() == filing.OfDensity || w.unit == filing.DBm || w.unit == filing.DBi || w.unit == filing.DBuVPerM ||
		w.Any(vocab.Aside) && w.unit == filing.Other
}

// fieldCells gives each figure and verdict of a table its role.
func (s *survey) fieldCells(b *block) (cells []fieldCell) {
	isValue := func(c Cell) bool { return s.wording(c.Text).isValue() }
	body := slices.IndexFunc(b.cells, func(row []Cell) bool { return slices.ContainsFunc(row[1:], s.mayBeReading) })
	if body < 0 {
		return nil
	}
	headings := s.spannedHeadings(b.cells[:body], len(b.cells[0]))
	stub, sums := make([]Cell, len(headings)), make([]float64, len(headings))
	for i, row := range b.cells[body:] {
		var before []Cell
		isLeading, lineUnit := true, s.unitOfLine(row)
		for j, cell := range row {
			// A blank continues the cell above, up to the row's first own cell.
			if isLeading = isLeading && (cell.isBlank() || j == 0); !cell.isBlank() || !isLeading {
				stub[j] = cell
			}
			cell = stub[j]
			if cell.isBlank() || j > 0 && cell.Place == stub[j-1].Place || s.wording(cell.Text).Placeholder {
				continue
			}
			c := fieldCell{Cell: cell, row: i, column: j, over: headings[j], before: joinTexts(before), unit: lineUnit}
			c.letteredAcross, c.letteredDown = j > 0 && isPositionD(headings[j-1]), isPositionD(b.cells[max(body+i-1, 0)][0].Text)
			if s.settleRole(b, &c); c.role == filing.Label && (!isValue(cell) || s.wording(c.over).unit != filing.Percent) {
				before = append(before, cell)
			}
			if c.role == filing.FieldReading {
				s.describeReading(&c)
				c.ofColumn = s.wording(c.before).Any(vocab.Sum) && i > 1 && c.figure.ShowsAbout(sums[j], 1e-6)
				sums[j] += c.figure.Linear()
			}
			cells = append(cells, c)
		}
	}
	markLines(cells)
	return cells
}

// unitOfLine is the unit of field strength that has a cell to itself in a row, if just one has.
func (s *survey) unitOfLine(row []Cell) (unit filing.Unit) {
	for _, cell := range row {
		if w := s.wording(cell.Text); w.fieldUnit != filing.NoUnit && s.isUnit(cell.Text) && len(w.Quantities) == 0 {
			if unit != filing.NoUnit && unit != w.fieldUnit {
				return filing.NoUnit
			}
			unit = w.fieldUnit
		}
	}
	return unit
}

// unitMeant is the usual unit of the field that the cell's headings name. After position D, "E (top)" names none.
func (c *fieldCell) unitMeant() (unit filing.Unit) {
	if !c.letteredAcross {
		unit = fieldUnitMeant(c.over)
	}
	if !c.letteredDown {
		unit = cmp.Or(unit, fieldUnitMeant(c.before))
	}
	return unit
}

func isPositionD(heading string) bool {
	words := wordsOf(heading)
	return len(words) > 0 && words[0] == "d" && !slices.Contains(words, "cm")
}

// mayBeReading is false for the distances and battery levels that may head the columns.
func (s *survey) mayBeReading(c Cell) bool {
	w := s.wording(c.Text)
	return w == plainFigure && strings.ContainsAny(c.Text, ".,") || w.Figure && w != plainFigure && w.sides == 0 && (w.Unit() == filing.NoUnit || w.Unit().IsField())
}

// spannedHeadings joins each column's headings. A blank continues the heading to its left, if a lower one stands under it.
func (s *survey) spannedHeadings(header [][]Cell, width int) []string {
	lines := make([][]Cell, width)
	for i, row := range header {
		for j := 1; j < width; j++ {
			if row[j].isBlank() && len(lines[j]) == 0 && i+1 < len(header) && !header[i+1][j].isBlank() && !header[i+1][j-1].isBlank() {
				row[j] = row[j-1]
			}
			lines[j] = slices.Compact(append(lines[j], row[j]))
			lines[j] = slices.DeleteFunc(lines[j], Cell.isBlank)
		}
	}
	headings := make([]string, width)
	for j := range lines {
		headings[j] = joinTexts(lines[j])
	}
	return headings
}

func (s *survey) settleRole(b *block, c *fieldCell) {
	w, over, before := s.figures.Cell(c.Text), s.wording(c.over), s.wording(c.before)
	c.unit = cmp.Or(s.wording(c.Text).fieldUnit, over.fieldUnit, before.fieldUnit, c.unit)
	meant := c.unitMeant()
	for _, text := range b.above {
		if units := fieldUnitsIn(text); slices.Contains(units, meant) {
			c.unit = cmp.Or(c.unit, meant)
		} else if len(units) == 1 && (meant == filing.NoUnit || (meant == filing.VPerM) == (units[0] == filing.VPerM)) {
			c.unit = cmp.Or(c.unit, units[0])
		}
	}
	unit := cmp.Or(w.Unit(), over.unit)
	if !over.namesFigure() || over.unit.IsField() {
		unit = cmp.Or(w.Unit(), before.unit, over.unit)
	}
	says := func(concepts ...vocab.Concept) bool { return over.Any(concepts...) || before.Any(concepts...) }
	isPosition := over.sides != 0 || over.fieldUnit != filing.NoUnit || before.fieldUnit != filing.NoUnit
	switch {
	case !w.Figure && w.Meets(vocab.VerdictWords) && c.column > 1:
		c.role = filing.Verdict
	case !w.Figure && c.column > 1 && (quantity.IsDamaged(c.Cell.Cell) && isPosition || over.fieldUnit != filing.NoUnit && s.wording(c.Text).unit == filing.NoUnit) && !says(vocab.Limit, vocab.Ratio):
		c.role = filing.FieldReading // which is then reported as unreadable
	case !w.Figure || s.wording(c.Text).sides != 0:
		c.role = filing.Label
	case unit.Dimension() == filing.OfFrequency || over.heads == frequency:
		c.role, c.unit = filing.Frequency, unit
	case unit.Dimension() == filing.OfLength || over.heads == distance:
		c.role, c.unit = filing.Distance, unit
	case w.Unit() == filing.Percent && !says(vocab.Limit, vocab.Ratio, vocab.MPE), w.Unit().Dimension() == filing.OfPower, c.column <= 1:
		c.role = filing.Label
	case w.Unit() != filing.Percent && (namesHalf(over) && over.Any(vocab.Limit, vocab.Ratio, vocab.MPE) || namesHalf(before) && before.Any(vocab.Limit, vocab.Ratio, vocab.MPE)) && over.unit != filing.Percent:
		c.role = filing.FieldLimit
	case unit != filing.NoUnit && !unit.IsField() && !over.unit.IsField(), over.Any(vocab.Ratio, vocab.Aside) && !over.unit.IsField(), over.Any(vocab.Aside) && !says(vocab.Limit):
		c.role = filing.Ignored
	case says(vocab.Limit) || over.unit.IsField() && over.Any(vocab.Ratio):
		c.role = filing.FieldLimit
	case c.unit != filing.NoUnit && (isPosition || over.heads <= name || over.Any(vocab.Measured, vocab.Result, vocab.Field, vocab.Sum)):
		c.role = filing.FieldReading
	default:
		c.role = filing.NoRole
	}
}

// isRestated recognises one axis of a total, and the greatest of a line or column.
func isRestated(c fieldCell, cells []fieldCell) bool {
	return slices.ContainsFunc(cells, func(other fieldCell) bool {
		sameLine, sameColumn := other.row == c.row, other.column == c.column
		switch {
		case other.role != filing.FieldReading || sameLine == sameColumn:
			return false
		case c.unit != other.unit:
			return false
		case sameLine && c.ofAxis:
			return !other.ofAxis
		}
		return c.figure.Value == other.figure.Value && c.greatest && !other.greatest
	})
}

// inOtherUnit returns the cell that gives a magnetic reading in A/m and not µT, or the reverse: in its line, or else
// in the line next to it. Of several it takes the one that agrees, or else the one with the same rank in its unit.
func inOtherUnit(c fieldCell, cells []fieldCell) *fieldCell {
	if c.unit == filing.VPerM {
		return nil
	}
	var inLine, beside []*fieldCell
	rank, count := 0, 0
	for i := range cells {
		switch other := &cells[i]; {
		case other.role != filing.FieldReading || other.unit == filing.VPerM || other.ofAxis != c.ofAxis:
		case other.row == c.row && other.unit == c.unit:
			if count++; other.column < c.column {
				rank++
			}
		case other.row == c.row:
			inLine = append(inLine, other)
		case other.unit != c.unit && other.column == c.column && (other.row == c.row+1 || other.row == c.row-1):
			beside = append(beside, other)
		}
	}
	if len(inLine) == count {
		return inLine[rank]
	}
	candidates := append(inLine, beside...)
	if i := slices.IndexFunc(candidates, func(other *fieldCell) bool { return other.figure.ShowsAbout(c.figure.Linear(), 0.02) }); i >= 0 {
		return candidates[i]
	}
	if len(candidates) == 1 {
		return candidates[0]
	}
	return nil
}

// describeReading notes what isRestated compares.
func (s *survey) describeReading(c *fieldCell) {
	if facts := s.factsOf(*c); len(facts) > 0 {
		c.figure = facts[0]
	}
	over, before := s.wording(c.over), s.wording(c.before)
	c.greatest = over.Any(vocab.Max) && over.sides == 0 || before.Only(vocab.Max) && before.sides == 0
	words := strings.FieldsFunc(strings.ToLower(c.over), func(r rune) bool { return !unicode.IsLetter(r) })
	c.ofAxis = slices.ContainsFunc(words, func(word string) bool { return slices.Contains(axisWords, word) })
}

var axisWords = strings.Fields("x y z hx hy hz ex ey ez")

func (s *survey) readingOf(b *block, c fieldCell, cells []fieldCell) filing.Entry {
	e := filing.Entry{Place: c.Place, Form: filing.InTable, Facts: s.factsOf(c)}
	// The probe reads µT, which count where the lab's A/m do not follow from them.
	if measured := inOtherUnit(c, cells); measured != nil && measured.figure.Value > 0 && !c.figure.ShowsAbout(measured.figure.Linear(), 0.02) && !c.figure.Agrees(&measured.figure) {
		e.Facts = append([]filing.Fact{measured.figure}, e.Facts...)
	}
	side, names := c.saying(s.sideName(c.over)), []string(nil)
	for _, other := range cells {
		// A limit or verdict may have a line of its own, under the column or under the whole table.
		isInLine := other.row == c.row || other.column == c.column && other.ownLine
		if !isInLine && !(other.role == filing.FieldLimit && other.ownLine && other.alone) {
			continue
		}
		switch w := s.wording(other.Text); {
		case other.role == filing.FieldLimit:
			if isOfKind := (other.unit == filing.VPerM) == (c.unit == filing.VPerM); isOfKind {
				e.Facts = append(e.Facts, s.factsOf(other)...)
			}
		case other.role == filing.Frequency || other.role == filing.Distance:
			e.Facts = append(e.Facts, s.factsOf(other)...)
		case other.role == filing.Verdict:
			if said, ok := w.Verdict(s.wording(other.over).Concepts); ok && (said == filing.Passes || s.isSoleReading(c, other, cells) || exceeds(&e)) {
				e.Facts = append(e.Facts, vocab.Claim(filing.Verdict, said, other.Place))
			}
		case other.role != filing.Label || w.fieldUnit != filing.NoUnit:
		case s.wording(c.over).sides == 0 && (w.sides != 0 || len(other.Text) == 1):
			side = other.saying(other.Text)
		default:
			names = append(names, strings.Join(strings.Fields(other.Text), " "))
		}
	}
	for _, text := range append([]string{c.over, c.before}, b.caption()) {
		if length, ok := s.lengthIn(c.saying(text)); ok && !e.Has(1<<filing.Distance) && strings.Count(text, "cm") < 2 {
			e.Facts = append(e.Facts, s.factsOf(fieldCell{Cell: length, role: filing.Distance})...)
		}
	}
	return s.completed(e, names, side)
}

// exceeds reports whether a reading is over a limit that is printed with it.
func exceeds(e *filing.Entry) bool {
	return slices.ContainsFunc(e.Facts, func(f filing.Fact) bool { return f.Role == filing.FieldLimit && e.Facts[0].Linear() > f.Linear() })
}

// isSoleReading reports whether a verdict can only be about one reading.
func (s *survey) isSoleReading(reading, verdict fieldCell, cells []fieldCell) bool {
	return !slices.ContainsFunc(cells, func(c fieldCell) bool {
		return c.role == filing.FieldReading && c.Place != reading.Place && (c.row == verdict.row || c.column == verdict.column)
	})
}

// markLines finds the rows without a reading, which hold limits or verdicts for the rows that have one.
func markLines(cells []fieldCell) {
	type lineRole struct {
		row  int
		role filing.Role
	}
	count := map[lineRole]int{}
	for _, c := range cells {
		count[lineRole{c.row, c.role}]++
	}
	for i, c := range cells {
		cells[i].ownLine = c.role != filing.Label && count[lineRole{c.row, filing.FieldReading}] == 0
		cells[i].alone = count[lineRole{c.row, c.role}] == 1
	}
}

func (s *survey) factsOf(c fieldCell) (facts []filing.Fact) {
	for _, q := range s.figures.Cell(c.Text).Quantities {
		q.Place, q.Upper.Place = c.Place, c.Place
		if c.role == filing.Frequency && c.unit == filing.NoUnit && q.Unit == filing.NoUnit {
			return nil // 125 may be in kHz
		}
		if facts = s.figures.Append(facts, q, filing.Meaning{Role: c.role, Unit: c.unit}); c.role != filing.FieldLimit {
			break
		}
	}
	for i := range facts {
		facts[i].Evidence = filing.ByLabel
	}
	return facts
}
