package matrix

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// group is the rows about one transmitter: a single row, or one for each of its distances, results and verdicts.
type group struct {
	rows []int
	// stub has its cell in each column without a side.
	stub []Cell
}

// unfolder reads the records of a view.
type unfolder struct {
	*view
	// headings has the lines of each column's heading, and names the transmitters that they name.
	headings [][]Cell
	names    [][]Cell
	groups   []group
	items    map[int]Cell
	// implied heads the cells that nothing else does.
	implied string
}

// records unfolds the view, line by line and side by side.
func (v *view) records() []*record {
	u := &unfolder{view: v, headings: make([][]Cell, len(v.sides)), names: make([][]Cell, len(v.sides)), items: map[int]Cell{}}
	var body []int
	for i := range v.cells {
		if i == v.axis || v.isHeadingRow(i) || i < v.axis && v.isSpanningRow(i) {
			u.takeHeadings(i)
		} else {
			body = append(body, i)
		}
	}
	for _, i := range body {
		u.addToGroup(i)
	}
	u.inheritStubs()
	u.implied = u.impliedHeading()
	var records []*record
	sets := u.columnsBySide()
	for line, g := range u.groups {
		for _, columns := range sets {
			if r := u.recordOf(g, columns); r != nil {
				r.order, r.line = len(records), line
				records = append(records, r)
			}
		}
	}
	return records
}

// isSpanningRow recognises a row above the sides that has only headings for the stub, and names or nothing for the rest.
func (v *view) isSpanningRow(i int) bool {
	for j, cell := range v.cells[i] {
		if w := v.wording(cell.Text); v.hasSide(j) && w.isValue() && !v.namesBand(cell.Text) {
			return false
		}
	}
	return true
}

func (s *survey) namesBand(text string) bool {
	cell := s.figures.Cell(text)
	return cell.Unit() == filing.GHz && cell.Quantities[0].Decimals <= 1
}

// takeHeadings adds a header row to the columns. A blank continues the heading to its left.
func (u *unfolder) takeHeadings(i int) {
	var spanning Cell
	for j, cell := range u.cells[i] {
		switch {
		case !u.hasSide(j):
			spanning = Cell{}
			if !cell.isBlank() && len(u.headings[j]) == 0 && j > 0 && len(u.headings[j-1]) > 1 && u.isUnit(cell.Text) {
				u.headings[j] = append(u.headings[j], u.headings[j-1][0]) // the "mW" beside a "dBm"
			}
			u.addHeading(j, cell)
			continue
		case cell.Place == u.sides[j].Place || i == u.axis:
			if cell = u.sides[j].saying(withoutSide(u.sides[j].Text)); i != u.axis || !u.wording(cell.Text).namesFigure() {
				continue
			}
		case cell.isBlank() && i < u.axis:
			cell = spanning
		}
		spanning = cell
		w := u.wording(cell.Text)
		transmitter, rest := u.splitName(cell.Text)
		switch {
		case cell.isBlank():
		case w.namesFigure():
			if u.addHeading(j, cell.saying(rest)); transmitter != "" {
				u.names[j] = append(u.names[j], cell.saying(transmitter))
			}
		case w.transmitter || w.Figure || u.namesLines(i):
			u.names[j] = append(u.names[j], cell)
		}
	}
}

// namesLines reports whether a row's own heading is one such as "Mode".
func (v *view) namesLines(i int) bool {
	return slices.ContainsFunc(v.cells[i][:v.firstSide()], func(c Cell) bool { return v.wording(c.Text).heads == name }) && v.itemOf(i) < 0 && v.turned
}

func (u *unfolder) addHeading(column int, cell Cell) {
	if !cell.isBlank() && !slices.ContainsFunc(u.headings[column], func(c Cell) bool { return c.Place == cell.Place }) {
		u.headings[column] = append(u.headings[column], cell)
	}
}

func (s *survey) isUnit(text string) bool {
	w := s.wording(text)
	return w.unit != filing.NoUnit && w.Empty()
}

func joinTexts(cells []Cell) string {
	var texts []string
	for _, cell := range cells {
		texts = append(texts, strings.Fields(cell.Text)...)
	}
	return strings.Join(texts, " ")
}

// addToGroup puts a row with those above it if it gives another figure of the same transmitter.
func (u *unfolder) addToGroup(i int) {
	stub, at := make([]Cell, len(u.sides)), u.itemOf(i)
	var item Cell
	if at >= 0 {
		item = u.cells[i][at]
	}
	for j, cell := range u.cells[i] {
		isHeading := slices.ContainsFunc(u.headings[j], func(c Cell) bool { return c.Place == cell.Place })
		switch w := u.wording(cell.Text); {
		case u.hasSide(j) || isHeading || cell.Place == item.Place || j > 0 && cell.Place == u.cells[i][j-1].Place || quantity.IsDitto(cell.Text):
		case j < at && u.isUnit(item.Text) && w.namesFigure(): // a figure's name, and its unit in the next cell
			item = item.saying(cell.Text + " (" + strings.Trim(item.Text, "()") + ")")
		case j < at && w.namesFigure() && !w.transmitter:
			u.addHeading(j, cell)
		case w.heads == name && len(wordsOf(cell.Text)) == 0: // "Mode"
		default:
			stub[j] = cell
		}
	}
	if transmitter, rest := u.splitName(item.Text); transmitter != "" {
		stub[at], item = item.saying(transmitter), item.saying(rest)
	}
	u.items[i] = item
	if last := len(u.groups) - 1; last >= 0 && u.continues(u.groups[last], i, stub) {
		for j, cell := range stub {
			u.groups[last].stub[j] = cmp.Or(u.groups[last].stub[j], cell)
		}
		u.groups[last].rows = append(u.groups[last].rows, i)
		return
	}
	u.groups = append(u.groups, group{[]int{i}, stub})
}

func (u *unfolder) continues(g group, i int, stub []Cell) bool {
	hasStub := false
	for j, cell := range stub {
		if hasStub = hasStub || !cell.isBlank(); !cell.isBlank() && !g.stub[j].isBlank() && cell.Text != g.stub[j].Text {
			return false
		}
	}
	item := u.items[i]
	if item.isBlank() {
		return !u.hasFigures(i) && (!hasStub || !u.items[g.rows[0]].isBlank()) // answers under their results, or names
	}
	startsAnother := u.wording(item.Text).heads == distance && len(u.groups) > 1 && u.groupHolds(u.groups[0], distance) && u.items[g.rows[0]].isBlank()
	return !startsAnother && !slices.ContainsFunc(g.rows, func(row int) bool { return u.items[row].Text == item.Text })
}

func (u *unfolder) hasFigures(i int) bool {
	for j, cell := range u.cells[i] {
		if w := u.wording(cell.Text); u.hasSide(j) && (w.Figure || len(w.Quantities) > 0 && !w.transmitter) {
			return true
		}
	}
	return false
}

func (u *unfolder) groupHolds(g group, k kind) bool {
	return slices.ContainsFunc(g.rows, func(i int) bool { return u.wording(u.items[i].Text).heads == k })
}

// inheritStubs fills the blanks that continue a cell above. A line of distances alone takes only those before its own.
func (u *unfolder) inheritStubs() {
	for n := 1; n < len(u.groups); n++ {
		g := u.groups[n]
		onlyDistances := len(g.rows) == 1 && u.groupHolds(g, distance)
		namesAntenna := onlyDistances && u.wording(u.cells[g.rows[0]][u.itemOf(g.rows[0])].Text).transmitter
		for j := range g.stub {
			if onlyDistances && (namesAntenna || !u.cells[g.rows[0]][j].isBlank()) {
				break
			}
			if k := u.wording(joinTexts(u.headings[j])).heads; k != outcome && k != verdict {
				g.stub[j] = cmp.Or(g.stub[j], u.groups[n-1].stub[j])
			}
		}
	}
}

// columnsBySide gathers the columns that make one record: those of one side and transmitter, until a heading comes again.
func (u *unfolder) columnsBySide() (sets [][]int) {
	for j, own := range u.sides {
		if !u.hasSide(j) {
			continue
		}
		at := len(sets) - 1
		for ; at >= 0; at-- {
			first := sets[at][0]
			if u.sides[first].is(own) && u.sides[first].label == own.label || u.sides[first].names == own.names && own.names != 0 {
				if len(u.names[first]) == 0 || len(u.names[j]) == 0 || joinTexts(u.names[first]) == joinTexts(u.names[j]) {
					break
				}
			}
		}
		if at < 0 || slices.ContainsFunc(sets[at], func(k int) bool { return u.repeats(j, k) }) {
			sets = append(sets, []int{j})
		} else {
			sets[at] = append(sets[at], j)
		}
	}
	return sets
}

// repeats reports whether two columns of a side hold the same kind of figure. Under one cell, answers may stand beside figures.
func (u *unfolder) repeats(j, k int) bool {
	holdsFigures := func(column int) bool {
		return slices.ContainsFunc(u.cells[u.axis+1:], func(row []Cell) bool { return u.wording(row[column].Text).Figure })
	}
	return joinTexts(u.headings[j]) == joinTexts(u.headings[k]) && (u.sides[j].Place != u.sides[k].Place || holdsFigures(j) == holdsFigures(k))
}

// recordOf returns nil if the columns are blank in the group's rows.
func (u *unfolder) recordOf(g group, columns []int) *record {
	r := &record{from: u.block, side: u.sides[columns[0]]}
	for j, cell := range g.stub {
		if !cell.isBlank() {
			u.addStub(r, cell, joinTexts(u.headings[j]))
		}
	}
	isFilled := false
	for _, j := range columns {
		for _, cell := range u.names[j] {
			r.addName(cell)
		}
		for _, i := range g.rows {
			heading := u.headingOf(i, j)
			cell := u.cellAt(i, j, u.wording(heading).heads)
			if isHeading := cell.Place == u.sides[j].Place; !cell.isBlank() && !isHeading {
				isFilled = isFilled || i > u.axis
				u.addCell(r, cell, heading)
			}
		}
	}
	if !isFilled {
		return nil
	}
	// Of the distance to the surface and that to the body, the formula takes the later.
	if distances := r.all(distance); len(distances) > 1 {
		r.drop(distance)
		r.fields = append(r.fields, distances[len(distances)-1])
	}
	if r.has(outcome) {
		beside := u.figuresBeside(r)
		r.fields = append(u.tuneUpBeside(r, beside), r.fields...)
		r.take(beside, frequency, power)
	}
	if cell, ok := u.lengthIn(r.side.Cell); ok && !r.has(distance) {
		r.fields = append(r.fields, field{Cell: cell, kind: distance})
	}
	return r
}

// headingOf says what the cell in a row and column holds: by its row if that says, and else by its column.
func (u *unfolder) headingOf(i, j int) string {
	item, column := u.items[i].Text, joinTexts(u.headings[j])
	switch {
	case item != "" && u.isUnit(column):
		return item + " " + column
	case item != "":
		return item
	case u.isUnit(column) && u.wording(u.implied).heads == outcome:
		return u.implied + " " + column
	}
	return column
}

// cellAt takes a blank among names, frequencies and powers for the cell to its left, and so one among the distances of a list.
func (u *unfolder) cellAt(i, j int, k kind) Cell {
	continues := k == frequency || k == power || k == other || (k == distance || k == unnamed && !u.hasFigures(i) && i < u.axis) && len(u.groups) == 1
	for continues && j > 0 && u.hasSide(j-1) && (u.cells[i][j].isBlank() || quantity.IsDitto(u.cells[i][j].Text)) && joinTexts(u.headings[j-1]) == joinTexts(u.headings[j]) {
		j--
	}
	// A figure for all sides may be centred under them.
	if at := slices.IndexFunc(u.cells[i][j:], func(c Cell) bool { return !c.isBlank() }); (k == frequency || k == power) && at > 0 && u.hasSide(j+at) && !u.varies(i) {
		j += at
	}
	return u.cells[i][j]
}

// impliedHeading is what the corner of the table, or else the text above it, says that the cells under the sides hold.
func (u *unfolder) impliedHeading() string {
	var texts []string
	hasPower := false
	for j := range u.sides {
		heading := joinTexts(u.headings[j])
		isCorner := !u.hasSide(j) && !slices.ContainsFunc(u.groups, func(g group) bool { return u.wording(g.stub[j].Text).Figure })
		if hasPower = hasPower || u.wording(heading).heads == power; isCorner {
			texts = append(texts, heading)
		}
	}
	statesDistances := u.statesDistances()
	for _, text := range append(texts, u.above...) {
		if hasPower && len(text) > longestTitle {
			continue // the rule, recited
		}
		w := u.wording(text)
		ofDistances := (w.Any(vocab.Distance) || w.unit.Dimension() == filing.OfLength) && !statesDistances
		ofOutcomes := w.Any(vocab.Limit, vocab.Exclusion) || w.Any(vocab.Result) && !w.Any(vocab.SAR)
		switch {
		case w.Any(vocab.Sum, vocab.Simultaneous):
			return ""
		case w.All(vocab.Estimated, vocab.SAR):
			return "Estimated SAR (W/kg)"
		case w.unit == filing.WPerKg:
			return "SAR (W/kg)"
		case ofDistances && (!ofOutcomes || !hasPower && w.unit.Dimension() == filing.OfLength):
			return withUnit("Distance", w.unit, filing.OfLength)
		case ofOutcomes && w.Any(vocab.Limit) && !w.Any(vocab.Result) && len(text) <= longestTitle:
			return withUnit("Threshold", w.unit, filing.OfPower)
		case ofOutcomes:
			return "Result"
		}
	}
	if hasPower {
		return "Result"
	}
	return ""
}

// statesDistances reports whether a row or column is headed as the distances, or the sides come with theirs.
func (u *unfolder) statesDistances() bool {
	for j, own := range u.sides {
		if _, hasLength := u.lengthIn(own.Cell); hasLength || u.hasSide(j) && u.wording(joinTexts(u.headings[j])).heads == distance {
			return true
		}
	}
	return slices.ContainsFunc(u.groups, func(g group) bool { return u.groupHolds(g, distance) })
}

func withUnit(heading string, unit filing.Unit, of filing.Dimension) string {
	if unit.Dimension() != of {
		return heading
	}
	return heading + " (" + unit.String() + ")"
}
