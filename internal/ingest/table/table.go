// Package table turns the tables of a file into entries, once their columns are solved.
//
// reading.go chooses between a table's headings and its arithmetic, purpose.go says what the
// table is for, parts.go which columns make one entry, and records.go and cells.go read its rows.
package table

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/bind"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/propose"
	"sarcheck/internal/ingest/table/layout"
)

// Reader adds what tables say to a filing.
type Reader struct {
	*filing.Filing
	// Particulars are the rows of tables with neither a power nor a result, such as a list of antennas.
	Particulars []filing.Entry

	figures   *quantity.Reader
	overrides propose.Overrides
	// spare is allocated ahead, so that a long table is not an allocation a row.
	spare []filing.Fact
}

// New returns a Reader whose doubts go to figures.
func New(f *filing.Filing, figures *quantity.Reader, overrides propose.Overrides) *Reader {
	return &Reader{Filing: f, figures: figures, overrides: overrides}
}

// Setting is what surrounds a table.
type Setting struct {
	// Stated has the distances and gains of the text above.
	Stated []filing.Fact
	// Describes is set in the description of the device, which has no evaluations.
	Describes bool
	// Topical is set once the text has shown itself to be on RF exposure.
	Topical bool
}

// Read takes a table's records. It reports false for what is better read as lines of text.
func (r *Reader) Read(shape *layout.Table, setting Setting) bool {
	if shape.Unfolded != nil && shape.Len() == 0 {
		r.readWithoutRecords(shape)
		return true
	}
	g := solved(shape, propose.ForTable(shape, r.figures, r.overrides, setting.Stated))
	unaudited := g.setAsideUnaudited()
	what, isTable := g.confirm(g.purpose(unaudited != nil, setting.Topical || r.followsPowers()))
	if shape.Unfolded != nil {
		what, isTable, setting.Describes = evaluations, true, false
	}
	if !isTable {
		return false
	}
	if setting.Describes && what != particulars {
		what = unrelated
	}
	r.describe(g, what)
	r.readDerived(g, what)
	switch what {
	case unrelated, limits:
		return true
	case unknown:
		if g.looksEvaluated() {
			r.Uncertain = append(r.Uncertain, filing.Remark{Place: g.First, Text: "the table looks like an evaluation, but its columns were not understood; name them with --column"})
		}
	case sums:
		r.readSums(g)
	case evaluations:
		g.doubtUnfolding()
		r.readEvaluations(g)
		if g.LeftBelow.Known() {
			r.Uncertain = append(r.Uncertain, filing.Remark{Place: g.LeftBelow, Text: "this row of figures follows a table of evaluations, and was not read as part of it"})
		}
	case powers, particulars:
		if g.doubt.Guess == "" {
			r.readRecords(g, what)
		} else if what == powers {
			r.giveUp(g)
		}
	}
	r.noteMethods(g, what, unaudited)
	return true
}

// followsPowers reports whether the table before was one of powers, of which this may be the other half.
func (r *Reader) followsPowers() bool {
	n := len(r.Layout.Tables)
	return n > 0 && r.Layout.Tables[n-1].Purpose == string(powers)
}

// readEvaluations keeps a cell that cannot be read from the lab, where the fault may be in how its column was.
func (r *Reader) readEvaluations(g *region) {
	doubts, evaluated, listed := len(r.figures.Doubts), len(r.Evaluations), len(r.Readings)
	if r.readRecords(g, evaluations); g.doubt.Guess == "" {
		return
	}
	r.Uncertain, r.figures.Doubts = append(r.Uncertain, r.figures.Doubts[doubts:]...), r.figures.Doubts[:doubts]
	if len(r.Evaluations) == evaluated {
		r.Readings = r.Readings[:listed]
		r.giveUp(g)
	}
}

func (r *Reader) giveUp(g *region) {
	r.Uncertain = append(r.Uncertain, filing.Remark{Place: g.First, Text: g.doubt.Guess + ", so the table was not read"})
}

func (r *Reader) noteMethods(g *region, what purpose, unaudited *column) {
	for _, c := range g.columns {
		if c.Cites != 0 {
			r.Citations = append(r.Citations, filing.Citation{Place: g.First, Procedures: c.Cites})
		}
	}
	switch {
	case unaudited != nil:
		r.Unsupported = append(r.Unsupported, filing.Remark{Place: g.place(0, unaudited), Text: unaudited.Cites.UnauditedName()})
	case what == nearField:
		r.Unsupported = append(r.Unsupported, filing.Remark{Place: g.First, Text: "the near-field formulas of OET Bulletin 65"})
	case what == fields:
		r.Unsupported = append(r.Unsupported, filing.Remark{Place: g.First, Text: "the field-strength limits of 47 CFR 1.1310 in this layout"})
	}
}

// AddReprint records a copy of a published table of thresholds.
func (r *Reader) AddReprint(reprint filing.Reprint) {
	r.Reprints = append(r.Reprints, reprint)
	r.Layout.Tables = append(r.Layout.Tables, filing.Table{First: reprint.Place, Last: reprint.Cells[len(reprint.Cells)-1].Threshold.Place, Purpose: string(reprinted)})
}

func (r *Reader) describe(g *region, what purpose) {
	table := filing.Table{First: g.First, Last: g.place(g.Len()-1, g.columns[len(g.columns)-1]), Purpose: string(what), Transposed: g.Transposed}
	for _, c := range g.columns {
		table.Columns = append(table.Columns,
			filing.Column{Place: g.place(0, c), Heading: g.headings[c.Index].Heading(), Meaning: c.Meaning, Reason: c.clue.String(), Evidence: c.clue.Evidence()})
	}
	r.Layout.Tables = append(r.Layout.Tables, table)
}

// region is a table under one reading of its columns.
type region struct {
	*layout.Table
	columns []*column
	// headings are the columns as printed, even where the reading goes by none.
	headings []*propose.Column
	reading  bind.Reading
	doubt    filing.Doubt
	rivals   []rival
	// contradicted is a column whose cells cannot be what its heading says, or nil.
	contradicted *propose.Column
	// listsLimits is set for the rule's own table of limits.
	listsLimits bool
}

// column is a column with the meaning that a reading gives it.
type column struct {
	*propose.Column
	filing.Meaning
	clue propose.Clue
}

func (g *region) place(record int, c *column) grid.Place {
	// Room for the usual table, which stays off the heap.
	cells := slices.Grow(make([]layout.Cell, 0, 16), len(g.columns))[:len(g.columns)]
	g.Record(record, cells)
	return cells[c.Index].Place
}

// with returns the columns in one of the roles. NoRole stands for figures that were not understood.
func (g *region) with(roles filing.Roles) []*column {
	var found []*column
	for _, c := range g.columns {
		if roles.Has(c.Role) && (c.Role != filing.NoRole || c.Figures > 0 && c.Unit == filing.NoUnit && !c.IsSerial()) {
			found = append(found, c)
		}
	}
	return found
}

func (g *region) in(roles ...filing.Role) []*column { return g.with(filing.RolesOf(roles...)) }

func (g *region) has(roles ...filing.Role) bool { return len(g.in(roles...)) > 0 }

// firstIn returns the first column in a role, or nil.
func (g *region) firstIn(role filing.Role) *column {
	if i := slices.IndexFunc(g.columns, func(c *column) bool { return c.Role == role }); i >= 0 {
		return g.columns[i]
	}
	return nil
}
