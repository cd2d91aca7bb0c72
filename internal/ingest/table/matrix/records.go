package matrix

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// field is a cell with what its headings say it holds.
type field struct {
	Cell
	kind    kind
	heading string
	// answer is a verdict's, and from the table that it stands in.
	answer answer
	from   *block
	// ofLine is set for a cell that serves every side of its line.
	ofLine bool
}

// record is what one table says of one transmitter at one side.
type record struct {
	from *block
	side side
	// order counts the records of its table, and line its groups of rows.
	order, line int
	fields      []field
	// lent is set once another record has taken a field from it.
	lent bool
	// guess says why it cannot be judged, and joined that it has a figure from another table.
	guess  string
	joined bool
}

func (r *record) find(k kind) *field {
	if i := slices.IndexFunc(r.fields, func(f field) bool { return f.kind == k }); i >= 0 {
		return &r.fields[i]
	}
	return nil
}

func (r *record) has(k kind) bool { return r.find(k) != nil }

func (r *record) all(k kind) []field {
	return slices.DeleteFunc(slices.Clone(r.fields), func(f field) bool { return f.kind != k })
}

func (r *record) drop(k kind) {
	r.fields = slices.DeleteFunc(r.fields, func(f field) bool { return f.kind == k })
}

// label joins the names of the record's antenna and mode.
func (r *record) label() string {
	var names []string
	for _, f := range r.fields {
		if text := strings.Join(strings.Fields(f.Text), " "); f.kind == name && !slices.Contains(names, text) {
			names = append(names, text)
		}
	}
	return strings.Join(names, " ")
}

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
	first := slices.IndexFunc(v.sides, func(s side) bool { return !s.isBlank() })
	return slices.ContainsFunc(v.cells[i][:first], func(c Cell) bool { return v.wording(c.Text).heads == name }) && v.itemOf(i) < 0 && v.isTurned()
}

func (v *view) isTurned() bool { return &v.cells[0][0] != &v.block.cells[0][0] }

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
			u.addName(r, cell)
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

// addStub adds a cell that serves all the sides of its line.
func (s *survey) addStub(r *record, cell Cell, heading string) {
	w, k := s.wording(cell.Text), s.wording(heading).heads
	switch listed := sidesIn(cell.Text); {
	case listed != 0 && s.meaningOfYes(heading) != noAnswer: // the sides to be tested
		said := field{Cell: cell, kind: verdict, heading: heading, answer: no, from: r.from}
		if listed&r.side.names != 0 {
			said.answer = yes
		}
		r.fields = append(r.fields, said)
	case strings.EqualFold(cell.Text, "none") && s.meaningOfYes(heading) == tested:
		r.fields = append(r.fields, field{Cell: cell, kind: verdict, answer: exempt})
	case w.Placeholder:
	case k == name && w == plainFigure:
		s.addName(r, cell.saying(heading+" "+cell.Text))
	case s.wording(heading).isRowNumber:
	case k <= name && (!w.Figure || s.namesBand(cell.Text)), w.transmitter && !w.Figure:
		s.addName(r, cell)
	default:
		before := len(r.fields)
		s.addValue(r, cell, heading)
		for i := before; i < len(r.fields); i++ {
			r.fields[i].ofLine = true
		}
	}
}

// addName adds the name of a mode or antenna, and the figures of one such as "WLAN (2462 MHz, 15 dBm)".
func (s *survey) addName(r *record, cell Cell) {
	const widestChannel = 320 // MHz
	r.fields = append(r.fields, field{Cell: cell, kind: name})
	parsed := s.figures.Cell(cell.Text)
	for _, q := range parsed.Quantities {
		figure := cell.saying(textOf(q))
		switch dimension := q.Unit.Dimension(); {
		case q.Form != quantity.Single:
		case q.Unit == filing.MHz && q.Value > widestChannel && !r.has(frequency) && len(parsed.Quantities) > 1:
			r.fields = append(r.fields, field{Cell: figure, kind: frequency, heading: "Frequency (MHz)"})
		case dimension == filing.OfPower && parsed.Any(vocab.TuneUp, vocab.Tolerance):
			r.fields = append(r.fields, field{Cell: figure, kind: power, heading: withUnit("Max tune-up power", q.Unit, dimension)})
		case dimension == filing.OfPower:
			r.fields = append(r.fields, field{Cell: figure, kind: power, heading: withUnit("Power", q.Unit, dimension)})
		}
	}
}

func textOf(q quantity.Quantity) string {
	return strings.TrimSpace(filing.Fixed(q.Value, int(q.Decimals)) + " " + q.Unit.String())
}

// addCell adds a cell that stands under a side.
func (u *unfolder) addCell(r *record, cell Cell, heading string) {
	w := u.wording(cell.Text)
	switch k := u.wording(heading).heads; {
	case k > name:
	case w.transmitter || len(w.Quantities) == 0 && !w.Figure && !w.Placeholder && answerOf(w) == noAnswer && !quantity.IsDamaged(cell.Cell):
		u.addName(r, cell)
		return
	case w.Figure || len(w.Quantities) > 0 || w.Placeholder && u.wording(u.implied).heads == distance || quantity.IsDamaged(cell.Cell):
		if heading = u.implied; heading == "" && r.has(power) {
			heading = "Result"
		}
	}
	u.addValue(r, cell, heading)
}

// addValue adds what a cell holds, which may be several things: "5 mm / 10.0 / Yes".
func (s *survey) addValue(r *record, cell Cell, heading string) {
	w, parsed, k := s.wording(cell.Text), s.figures.Cell(cell.Text), s.wording(heading).heads
	add := func(c Cell, k kind) { r.fields = append(r.fields, field{Cell: c, kind: k, heading: heading}) }
	if k == frequency || k == power || k == measuredSAR || k == other && (len(parsed.Quantities) > 0 || s.wording(heading).Any(vocab.Aside) && !w.Meets(vocab.VerdictWords)) {
		add(cell, k)
		return
	}
	if length, ok := s.distanceWorkedWith(cell); ok && !r.has(distance) {
		r.fields = append(r.fields, field{Cell: length, kind: distance})
	}
	said := answerOf(w)
	if said != noAnswer {
		r.fields = append(r.fields, field{Cell: cell, kind: verdict, heading: heading, answer: said, from: r.from})
	}
	if len(parsed.Quantities) == 0 {
		isUnread := said == noAnswer && !w.Placeholder && k != verdict && k != other
		if isUnread || k == distance {
			add(cell, k)
		}
		return
	}
	isComposite := said != noAnswer || len(parsed.Quantities) > 1
	for n, q := range parsed.Quantities {
		piece := cell
		if isComposite && !(k == distance && n == 0 && said == noAnswer) {
			piece = cell.saying(textOf(q))
		}
		switch isLength := q.Unit.Dimension() == filing.OfLength; {
		case isLength && q.Bound != 0 && k != distance: // "> 50 mm" in place of a result
		case isLength && k != distance:
			r.fields = append(r.fields, field{Cell: piece, kind: distance})
		case k == distance && n > 0:
		case q.Unit == filing.NoUnit && exposure.IsNumericLimit(q.Value) && (n > 0 && q.Bound != 0 || s.isLimitHeading(heading) && q.Bound != 0):
			add(piece, limit)
		case k == verdict || k == unnamed && q.Unit.Dimension() == filing.OfPower:
			r.fields = append(r.fields, field{Cell: piece, kind: outcome, heading: "Result"})
		default:
			add(piece, k)
		}
	}
}

func (s *survey) isLimitHeading(heading string) bool {
	w := s.wording(heading)
	return w.Any(vocab.Limit) && !w.Any(vocab.Result)
}

// markLimits tells a heading "Threshold" over 3.0 or 7.5 from one over the results themselves.
func (s *survey) markLimits(records []*record) {
	numeric, others := map[string]int{}, map[string]int{}
	isNumeric := func(f field) bool {
		value, ok := s.figureOf(f)
		return ok && value.Unit == filing.NoUnit && exposure.IsNumericLimit(value.Value)
	}
	for _, r := range records {
		for _, f := range r.all(outcome) {
			if value, _ := s.figureOf(f); isNumeric(f) {
				numeric[f.heading]++
			} else if value.Value < leastFarThreshold {
				others[f.heading]++
			}
		}
	}
	for _, r := range records {
		for i, f := range r.fields {
			if f.kind == outcome && isNumeric(f) && s.isLimitHeading(f.heading) && numeric[f.heading] > others[f.heading] {
				r.fields[i].kind = limit
			}
		}
	}
}

// figureOf returns a field's first figure, in its own unit or else its heading's.
func (s *survey) figureOf(f field) (filing.Fact, bool) {
	parsed := s.figures.Cell(f.Text)
	if !parsed.Figure {
		return filing.Fact{}, false
	}
	q := parsed.Quantities[0]
	fact := filing.Fact{Value: q.Value, Decimals: q.Decimals, Meaning: filing.Meaning{Unit: cmp.Or(q.Unit, s.wording(f.heading).unit)}}
	if q.Form == quantity.Spread {
		fact.Value += q.Upper.Value
	} else if q.Form == quantity.Range {
		fact.Value = q.Upper.Value
	}
	return fact, true
}

// linear is the greatest figure of a kind in MHz, mW or mm, or unknown.
func (s *survey) linear(r *record, k kind) float64 {
	greatest := exposure.Unknown
	for _, f := range r.fields {
		if f.kind != k {
			continue
		}
		if fact, ok := s.figureOf(f); ok {
			if k == frequency {
				fact.Unit = quantity.FrequencyUnit(fact.Value, fact.Unit)
			}
			if value := fact.Linear(); !(value <= greatest) {
				greatest = value
			}
		}
	}
	return greatest
}
