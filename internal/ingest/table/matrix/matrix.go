// Package matrix unfolds the tables that give a figure for each side of a device into plain records,
// one for each transmitter and side.
//
// block.go cuts a sheet into rectangles, and axis.go turns each so that its sides run across. unfold.go
// makes a record of each line and side, and cells.go its fields. join.go completes those that have a result from
// the others, wherever they stand, and from text.go; verdicts.go settles what yes and no mean. fields.go and
// charger.go read a charger's field strengths.
package matrix

import (
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// Table is a matrix as plain records. One that only lends its figures to others has none.
type Table struct {
	// Start and End are the indexes of its first row and of the one after its last.
	Start, End int
	// Interludes are the rows within it that are text.
	Interludes []int
	Headings   []string
	Records    []Record
	// Unproven says what the unfolding rests on, if that needs the lab's arithmetic to bear it out.
	Unproven string
	// Readings are the evaluations of a table of field strengths, which has no records.
	Readings []filing.Entry
	// Unused is the first figure among them that was not understood, if there is one.
	Unused grid.Place
	// OfMeasuredSAR is set for a table of measurements, which has no records either.
	OfMeasuredSAR bool

	first, last grid.Place
}

func (s *survey) newTable(b *block) *Table {
	sheet := s.book.Sheets[b.sheet]
	return &Table{Start: b.start, End: b.end, Interludes: b.interludes,
		first: grid.At(b.sheet, sheet.Row(b.start).Line, 0), last: grid.At(b.sheet, sheet.Row(b.end-1).Line+1, 0)}
}

// Holds reports whether a place is in the table as it was printed.
func (t *Table) Holds(place grid.Place) bool {
	return t.first.Compare(place) <= 0 && place.Compare(t.last) < 0
}

// Record is one transmitter at one side.
type Record struct {
	// Cells has one for each heading.
	Cells []Cell
	Side  Cell
	// Guess says why the record cannot be judged, or is empty.
	Guess string
}

// survey is the search of one book.
type survey struct {
	book       *grid.Book
	figures    *quantity.Reader
	wordings   map[string]*wording
	identities map[*record]*identity
	// plain are the tables without sides that have not yet been read for powers.
	plain  []extent
	powers []*record
	// captionsNameSides is set for a sheet that has a table for each side.
	captionsNameSides bool
	// charger is what the text says of all field strengths, once a table has any.
	charger *charger
}

// Find returns the matrices of each of a book's sheets, in reading order.
func Find(book *grid.Book, figures *quantity.Reader) [][]*Table {
	s := &survey{book: book, figures: figures, wordings: map[string]*wording{}, identities: map[*record]*identity{}}
	tables := make([][]*Table, len(book.Sheets))
	var views []*view
	var records []*record
	for index, sheet := range book.Sheets {
		extents := slices.Collect(s.extents(index))
		s.captionsNameSides = s.countSides(captionsOf(sheet, extents)) > 0
		for _, at := range extents {
			if readings := s.readingsIn(at); readings != nil {
				tables[index] = append(tables[index], readings)
			} else if !s.namesSideAbove(sheet, at.start, at.end) && s.sideInCaption(at).isBlank() {
				s.plain = append(s.plain, at)
			} else if v, own := s.unfold(at); slices.ContainsFunc(own, func(r *record) bool { return r.has(measuredSAR) }) {
				if s.lacksUnitOfSAR(own[0]) {
					t := s.newTable(v.block)
					t.OfMeasuredSAR, tables[index] = true, append(tables[index], t)
				}
			} else if own != nil && len(records) < mostRecords {
				views, records = append(views, v), append(records, own...)
			}
		}
	}
	for index := 0; index < len(tables) && s.charger == nil; index++ {
		tables[index] = append(tables[index], s.readingsInText(index)...)
	}
	evaluations := s.join(records)
	s.settleAnswers(evaluations)
	s.takeVerdictsInText(evaluations)
	for _, v := range views {
		isOwn := func(r *record) bool { return r.from == v.block }
		own := slices.DeleteFunc(slices.Clone(evaluations), func(r *record) bool { return !isOwn(r) })
		if len(own) > 0 || slices.ContainsFunc(records, func(r *record) bool { return isOwn(r) && r.lent }) {
			tables[v.sheet] = append(tables[v.sheet], v.tableOf(own))
		}
	}
	for _, list := range tables {
		slices.SortFunc(list, func(a, b *Table) int { return a.Start - b.Start })
	}
	return tables
}

// lacksUnitOfSAR recognises the measured SARs that would be taken for results, having no unit.
func (s *survey) lacksUnitOfSAR(r *record) bool {
	return r.has(measuredSAR) && !r.has(outcome) && s.wording(r.find(measuredSAR).heading).unit == filing.NoUnit
}

// mostRecords bounds the joining, which tries records in pairs. Tables beyond it are read as plain ones.
const mostRecords = 5000

// unfold returns no records for a table that has no axis of sides, or holds sums.
func (s *survey) unfold(at extent) (*view, []*record) {
	b := s.blockOf(at)
	if b == nil || len(b.cells) == 0 {
		return nil, nil
	}
	v := s.viewOf(b)
	if v == nil {
		return nil, nil
	}
	records := v.records()
	records = slices.DeleteFunc(slices.Clone(records), func(r *record) bool { return s.addsUpColumns(r, records) })
	s.markLimits(records)
	for _, r := range records {
		if slices.ContainsFunc(r.fields, func(f field) bool { return s.wording(f.heading).Any(vocab.Sum, vocab.SPLSR) && f.kind == other }) {
			return nil, nil
		}
	}
	return v, records
}

// addsUpColumns recognises a spreadsheet's line of totals by its frequency, which is the sum of the other lines'.
func (s *survey) addsUpColumns(r *record, all []*record) bool {
	if !s.wording(r.label()).Any(vocab.Sum) {
		return false
	}
	sum, lines := 0.0, 0
	for _, other := range all {
		if other != r && other.side.Place == r.side.Place {
			sum, lines = sum+s.linear(other, frequency), lines+1
		}
	}
	return lines > 1 && exposure.Near(s.linear(r, frequency), sum, 1e-6)
}

// leastFarThreshold is under every threshold of step b), in mW, and over any value that a lab would print for step a) there.
const leastFarThreshold = 60

// isFarThreshold recognises the threshold that takes the place of a result beyond 50 mm.
func (s *survey) isFarThreshold(r *record, f field) bool {
	value, ok := s.figureOf(f)
	isFar := exposure.RoundDistance(exposure.Millimetres(s.linear(r, distance))) > exposure.StepAReach
	return ok && (s.figures.Cell(f.Text).Unit().Dimension() == filing.OfPower ||
		isFar && value.Value >= leastFarThreshold && (value.Unit == filing.NoUnit || value.Unit == filing.MW))
}

// column is a column of the unfolded table. Fields of one heading that are thresholds beyond 50 mm have one of their own.
type column struct {
	kind    kind
	heading string
	far     bool
}

// columnOf gives a field a heading that says plainly what it is.
func (s *survey) columnOf(r *record, f field) column {
	w := s.wording(f.heading)
	switch f.kind {
	case distance:
		return column{kind: distance, heading: withUnit("Distance", w.unit, filing.OfLength)}
	case limit:
		return column{kind: limit, heading: "Limit"}
	case verdict:
		return column{kind: verdict, heading: "Verdict"}
	case outcome:
		_, namesRange := s.lengthIn(Cell{Cell: grid.Cell{Text: f.heading}})
		switch isFar := s.isFarThreshold(r, f); {
		case isFar && w.unit.Dimension() == filing.OfPower && !namesRange && w.Any(vocab.Limit):
			return column{outcome, f.heading, true}
		case isFar:
			return column{outcome, "Threshold (mW)", true}
		case !w.Any(vocab.Limit, vocab.Density, vocab.MPE) && !w.Any(vocab.Extremity) || namesRange && w.Any(vocab.Result):
			return column{kind: outcome, heading: "Result"}
		case namesRange:
			return column{kind: outcome, heading: withUnit("Threshold", w.unit, filing.OfPower)}
		}
	}
	return column{kind: f.kind, heading: f.heading}
}

// keepThreshold drops what only goes with step a) from a record that has a threshold beyond 50 mm. A "result" there is the power.
func (s *survey) keepThreshold(r *record) {
	outcomes := slices.DeleteFunc(r.all(outcome), func(f field) bool { return !s.isFarThreshold(r, f) })
	if len(outcomes) == 0 || !(s.linear(r, distance) > float64(exposure.StepAReach)) {
		return
	}
	if slices.ContainsFunc(outcomes, func(f field) bool { return s.isLimitHeading(f.heading) }) {
		outcomes = slices.DeleteFunc(outcomes, func(f field) bool { return !s.isLimitHeading(f.heading) })
	}
	r.drop(outcome)
	r.drop(limit)
	r.fields = append(r.fields, outcomes...)
}

var verdictTexts = map[answer]string{exempt: "Pass", tested: "Fail"}

func (v *view) tableOf(records []*record) *Table {
	t := v.newTable(v.block)
	columns := []column{{kind: name, heading: "Mode"}}
	for _, r := range records {
		v.keepThreshold(r)
		for _, f := range r.fields {
			if c := v.columnOf(r, f); f.kind != name && !slices.Contains(columns, c) {
				columns = append(columns, c)
			}
		}
		if r.joined || v.inferred || r.has(unnamed) {
			t.Unproven = "its figures were matched with the sides of the device by position or by name"
		}
	}
	// The stages of a power keep their order, and all inputs come before what is worked from them.
	slices.SortStableFunc(columns, func(a, b column) int { return columnOrder[a.kind] - columnOrder[b.kind] })
	for _, c := range columns {
		t.Headings = append(t.Headings, c.heading)
	}
	for _, r := range records {
		t.Records = append(t.Records, Record{Cells: v.cellsOf(t, r, columns), Side: r.side.saying(r.side.label), Guess: v.guessOf(r, records)})
	}
	return t
}

var columnOrder = map[kind]int{name: -2, frequency: -1, distance: 1, outcome: 2, limit: 3, estimate: 4, verdict: 5}

// cellsOf fills the columns in which a record has nothing with a dash, since a blank would continue the cell above.
func (v *view) cellsOf(t *Table, r *record, columns []column) []Cell {
	own := r.side.Cell
	for _, f := range r.fields {
		if f.kind >= distance && f.kind <= verdict && !f.ofLine && t.Holds(f.Place) && (f.kind == outcome || !r.has(outcome)) {
			own = f.Cell
		}
	}
	cells := slices.Repeat([]Cell{own.saying("-")}, len(columns))
	if label := r.label(); label != "" {
		cells[0] = own.saying(label)
	} else if transmitter, _ := v.splitName(v.naming.Text); transmitter != "" {
		cells[0] = own.saying(strings.Trim(transmitter, ",:"))
	}
	for _, f := range slices.Backward(r.fields) {
		if f.kind == verdict {
			f.Cell = f.saying(verdictTexts[f.answer])
		}
		if at := slices.Index(columns, v.columnOf(r, f)); f.kind != name {
			cells[at] = f.Cell
		}
	}
	return cells
}

// isTwin reports whether two records have different results from the very same cells of power and distance.
func (s *survey) isTwin(r, other *record) bool {
	shares := func(k kind) bool {
		return r.has(k) == other.has(k) && (!r.has(k) || r.find(k).Place == other.find(k).Place)
	}
	return r != other && r.side.Place == other.side.Place && r.label() == other.label() && shares(power) && shares(distance) && shares(frequency) &&
		r.has(outcome) && other.has(outcome) && r.find(outcome).Text != other.find(outcome).Text
}

// misplacedCell describes a cell that cannot be what it was taken for, which shows that the table was unfolded wrongly. It is empty if there is none.
func (s *survey) misplacedCell(r *record) string {
	for _, f := range r.fields {
		w := s.wording(f.Text)
		isHeading := w.unit != filing.NoUnit && w.namesFigure() && len(w.Quantities) == 0
		if f.kind == name && isHeading {
			return "the heading “" + f.Text + "” was taken for the name of a mode"
		}
		if f.kind == outcome && (w.opensWith(filing.OfFrequency) || w.opensWith(filing.OfGain)) {
			return "“" + f.Text + "” was taken for its result"
		}
	}
	return ""
}

// guessOf says why a record cannot be judged. That holds for one without a distance, unless all sides have one result, and so the one distance that the text may give.
func (v *view) guessOf(r *record, all []*record) string {
	if fails, _ := v.failsAsPrinted(r); fails && !r.has(verdict) && r.guess == "" {
		return "no word was found on whether the side " + r.side.label + " is tested"
	}
	if slices.ContainsFunc(all, func(other *record) bool { return v.isTwin(r, other) }) {
		return "two results for the side " + r.side.label + " could not be told apart by their modes"
	}
	if reason := v.misplacedCell(r); reason != "" {
		return reason
	}
	if r.guess != "" || r.has(distance) && v.figures.IsFigure(r.find(distance).Text) {
		return r.guess
	}
	for _, other := range all {
		if other.has(distance) || other.label() == r.label() && v.linear(other, outcome) != v.linear(r, outcome) {
			return "no distance was found for the side " + r.side.label
		}
	}
	return ""
}
