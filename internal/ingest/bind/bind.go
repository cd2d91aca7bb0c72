// Package bind gives each evaluation its operands, and each operand its basis.
//
// sections.go gives each statement its scope, and outcomes.go and mentions.go find the evaluations in the text.
// For each evaluation, the files named for the inputs gather offers from other tables and the text. search.go
// chooses among them all at once, basis.go says how far each figure is proven, and account.go lists what none took.
package bind

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/prose"
)

// note is a statement in its surroundings.
type note struct {
	prose.Statement
	section section
	// segment counts the evaluations, or tables of them, that come before it.
	segment int
	// private facts are those of an evaluation, and go to no other.
	private bool
	// tabulated is set for a row of a table of particulars.
	tabulated bool
	// claimed is set once an evaluation has taken its powers.
	claimed bool
}

// target is an entry that is looking for its facts.
type target struct {
	*filing.Entry
	segment int
}

func (t target) inText() bool { return t.Form == filing.InText }

func (t target) isForeign() bool { return t.Hint&filing.Foreign != 0 }

func (t target) drop(test func(filing.Fact) bool) { t.Facts = slices.DeleteFunc(t.Facts, test) }

func (t target) take(origin filing.Origin, facts ...filing.Fact) {
	for _, fact := range facts {
		if !fact.Place.SameLine(t.Place) {
			fact.Origin = max(fact.Origin, origin)
		}
		t.Facts = append(t.Facts, fact)
	}
}

// copy is the entry without its doubts, to try offers on.
func (t target) copy() target {
	entry := *t.Entry
	entry.Facts, entry.Doubt = slices.Clone(entry.Facts), nil
	return target{&entry, t.segment}
}

type binder struct {
	*filing.Filing
	cited filing.Procedure
	notes []note
	// stating lists the notes with facts in each set of roles, in order.
	stating map[filing.Roles][]*note
	// stated is every role that some note has a fact in.
	stated filing.Roles
	// anchors are where each segment ends.
	anchors  []grid.Place
	readings *readingIndex
}

// Filing completes a filing that has its tables' entries. Particulars are the rows of the tables
// that only describe the device, and defaults go to the entries that state nothing in their role.
func Filing(f *filing.Filing, statements []prose.Statement, particulars []filing.Entry, defaults []filing.Fact) {
	b := &binder{Filing: f, cited: f.Cited(), stating: map[filing.Roles][]*note{}}
	b.gatherNotes(statements, particulars)
	b.markSections()
	b.findEvaluations()
	for i := range b.Readings {
		gradeOwn(&b.Readings[i], true)
	}
	b.readings = indexReadings(b.Readings)
	for i := range b.Readings {
		b.bindReading(b.targetFor(&b.Readings[i]))
	}
	for first := 0; first < len(b.Evaluations); {
		first = b.bindGroup(first)
	}
	for i := range b.Sums {
		b.takeFirst(b.targetFor(&b.Sums[i].Entry), tissueClaim, tissueHint)
	}
	b.joinRepeats()
	b.splitSides()
	b.account()
	applyDefaults(b.Evaluations, defaults)
	applyDefaults(b.Readings, defaults)
}

func (b *binder) gatherNotes(statements []prose.Statement, particulars []filing.Entry) {
	// The distance in the device's description counts only if the section on exposure gives none.
	hasOwnDistance := slices.ContainsFunc(statements, func(st prose.Statement) bool { return !st.Describes && st.Has(1<<filing.Distance) })
	for _, statement := range statements {
		if statement.Describes && hasOwnDistance {
			statement.Facts = filing.Only(statement.Facts, ^filing.RolesOf(filing.Distance))
		}
		b.notes = append(b.notes, note{Statement: statement})
	}
	for _, entry := range particulars {
		entry.Group, entry.Form = 0, filing.InText
		b.notes = append(b.notes, note{Statement: prose.Statement{Entry: entry}, tabulated: true})
	}
	for i := range b.notes {
		n, listed := &b.notes[i], ^filing.Roles(0)
		if n.grade(); n.tabulated {
			listed = filing.RolesOf(filing.Gain, filing.BandLow, filing.BandHigh)
		}
		b.stated |= n.Roles()
		b.Layout.Statements = append(b.Layout.Statements, filing.Only(n.Facts, listed)...)
	}
	slices.SortStableFunc(b.notes, func(m, n note) int { return m.Place.Compare(n.Place) })
}

func (b *binder) targetFor(e *filing.Entry) target { return target{e, b.segmentOf(e.Place)} }

func (b *binder) segmentOf(place grid.Place) int {
	segment, _ := slices.BinarySearchFunc(b.anchors, place, grid.Place.Compare)
	return segment
}

func applyDefaults(entries []filing.Entry, defaults []filing.Fact) {
	for _, fact := range defaults {
		roles := filing.RolesOf(fact.Role)
		if fact.Role == filing.Tolerance {
			roles = filing.TuneUps &^ (1 << filing.Nominal)
		}
		for i := range entries {
			for e := range entries[i].Readings() {
				if !e.Has(roles) {
					e.Facts = append(e.Facts, fact)
				}
			}
		}
	}
}
