// Package bind chooses among proposals. It prefers, in this order: no label or unit contradicted,
// the lab's arithmetic reproduced, and the fewest figures left over. It keeps the rivals and the leftovers.
//
// columns.go solves a table, once for all its rows. The rest solves the filing: sections.go gives
// each statement its scope, outcomes.go and mentions.go find the evaluations in the text, bind.go
// gives each evaluation its operands from the offers of other tables and the text, and account.go
// lists what none took.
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

type solver struct {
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
	s := &solver{Filing: f, cited: f.Cited(), stating: map[filing.Roles][]*note{}}
	s.gatherNotes(statements, particulars)
	s.markSections()
	s.findEvaluations()
	s.readings = indexReadings(s.Readings)
	for i := range s.Readings {
		s.bindReading(s.targetFor(&s.Readings[i]))
	}
	for i := range s.Evaluations {
		s.bind(s.targetFor(&s.Evaluations[i]), i)
	}
	for i := range s.Sums {
		s.takeFirst(s.targetFor(&s.Sums[i].Entry), tissueClaim, tissueHint)
	}
	s.joinRepeats()
	s.splitSides()
	s.account()
	applyDefaults(s.Evaluations, defaults)
	applyDefaults(s.Readings, defaults)
}

func (s *solver) gatherNotes(statements []prose.Statement, particulars []filing.Entry) {
	// The distance in the device's description counts only if the section on exposure gives none.
	hasOwnDistance := slices.ContainsFunc(statements, func(s prose.Statement) bool { return !s.Describes && s.Has(1<<filing.Distance) })
	for _, statement := range statements {
		if statement.Describes && hasOwnDistance {
			statement.Facts = filing.Only(statement.Facts, ^filing.RolesOf(filing.Distance))
		}
		s.notes = append(s.notes, note{Statement: statement})
		s.Layout.Statements = append(s.Layout.Statements, statement.Facts...)
	}
	for _, entry := range particulars {
		entry.Group, entry.Form = 0, filing.InText
		s.Layout.Statements = append(s.Layout.Statements, filing.Only(entry.Facts, filing.RolesOf(filing.Gain, filing.BandLow, filing.BandHigh))...)
		s.notes = append(s.notes, note{Statement: prose.Statement{Entry: entry}, tabulated: true})
	}
	for i := range s.notes {
		s.stated |= s.notes[i].Roles()
	}
	slices.SortStableFunc(s.notes, func(a, b note) int { return a.Place.Compare(b.Place) })
}

func (s *solver) targetFor(e *filing.Entry) target { return target{e, s.segmentOf(e.Place)} }

func (s *solver) segmentOf(place grid.Place) int {
	segment, _ := slices.BinarySearchFunc(s.anchors, place, grid.Place.Compare)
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
