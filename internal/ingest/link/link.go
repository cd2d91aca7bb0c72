// Package link brings to each evaluation the facts that belong to it from
// other tables and from the text, and no others.
//
// sections.go gives everything its scope; anchors.go decides which statements
// are evaluations; join.go matches evaluations with rows of other tables;
// powers.go, tuneup.go, frequency.go and context.go pick among the statements;
// stages.go tells a block's powers apart, and repeats.go finds what is said twice.
package link

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/prose"
	"sarcheck/internal/ingest/table"
)

// note is a statement in its surroundings.
type note struct {
	prose.Statement
	// section is the scope of the title that it stands under.
	section section
	// segment counts the evaluations, or tables of them, that come before it.
	segment int
	// private facts are those of an evaluation, and go to no other.
	private bool
	// claimed is set once an evaluation has taken its powers.
	claimed bool
}

// target is an entry that is looking for its facts.
type target struct {
	*filing.Entry
	segment int
	foreign bool
	inProse bool
}

type linker struct {
	*filing.Filing
	notes []note
	// stating lists the notes with facts in each set of roles, in order.
	stating map[filing.Roles][]*note
	// stated is every role that some note has a fact in.
	stated filing.Roles
	// anchors are where each segment ends.
	anchors  []grid.Place
	readings *readingIndex
}

// Link assembles a filing. Defaults go to the entries that state nothing in their role.
func Link(text *prose.Text, tables *table.Reader, defaults []filing.Fact) *filing.Filing {
	l := linker{
		Filing: &filing.Filing{
			Evaluations: tables.Evaluations,
			Readings:    tables.Readings,
			Sums:        slices.Concat(tables.Sums, text.Sums),
			Reprints:    tables.Reprints,
			Together:    text.Together,
			Citations:   slices.Concat(text.Citations, tables.Citations),
			Unsupported: tables.Unsupported,
			Layout:      tables.Layout,
			Topical:     text.Topical,
		},
		stating: map[filing.Roles][]*note{},
	}
	l.gatherNotes(text, tables)
	l.markSections()
	l.findEvaluations()
	for i := range l.Readings {
		deduceFrequency(&l.Readings[i])
	}
	l.readings = indexReadings(l.Readings)

	for i := range l.Readings {
		l.completeReading(l.targetFor(&l.Readings[i]))
	}
	for i := range l.Evaluations {
		l.complete(l.targetFor(&l.Evaluations[i]))
	}
	for i := range l.Sums {
		l.borrowTissue(l.targetFor(&l.Sums[i].Entry))
	}
	l.joinRepeats()
	l.dropPowerless()
	l.keepLeftovers()
	applyDefaults(l.Evaluations, defaults)
	applyDefaults(l.Readings, defaults)
	return l.Filing
}

func (l *linker) gatherNotes(text *prose.Text, tables *table.Reader) {
	for _, statement := range text.Statements {
		l.notes = append(l.notes, note{Statement: statement})
		l.Layout.Statements = append(l.Layout.Statements, statement.Facts...)
	}
	for _, entry := range tables.Statements {
		entry.Group, entry.Form = 0, filing.InText
		l.Layout.Statements = append(l.Layout.Statements, filing.Only(entry.Facts, filing.RolesOf(filing.Gain, filing.BandLow, filing.BandHigh))...)
		l.notes = append(l.notes, note{Statement: prose.Statement{Entry: entry}})
	}
	for i := range l.notes {
		for _, fact := range l.notes[i].Facts {
			l.stated |= 1 << fact.Role
		}
	}
	slices.SortStableFunc(l.notes, func(a, b note) int { return a.Place.Compare(b.Place) })
}

func (l *linker) targetFor(e *filing.Entry) target {
	return target{Entry: e, segment: l.segmentOf(e.Place), foreign: e.Hint&filing.Foreign != 0, inProse: e.Group == 0}
}

func (l *linker) segmentOf(place grid.Place) int {
	segment, _ := slices.BinarySearchFunc(l.anchors, place, grid.Place.Compare)
	return segment
}

// complete gives an evaluation its facts, from the nearest source that has them.
func (l *linker) complete(t target) {
	if t.inProse {
		l.settleFrequency(t)
		l.borrowChannel(t)
	}
	if t.Scope.Band |= filing.BandOf(t.Frequency()); l.stated == 0 && len(l.Readings) == 0 {
		return
	}
	if t.inProse || !t.Has(filing.Powers) && len(l.Readings) == 0 {
		l.borrowPowers(t)
	}
	l.readings.join(t, filing.TuneUps&filing.Powers)
	l.readings.join(t, filing.Powers&^filing.TuneUps)
	if !t.Has(filing.Powers) {
		l.borrowPowers(t)
	}
	l.borrowFrequency(t)
	l.borrowTuneUp(t)
	l.borrowContext(t)
}

func (l *linker) completeReading(t target) {
	t.Scope.Band |= filing.BandOf(t.Frequency())
	if !t.Has(filing.TuneUps) {
		l.readings.join(t, filing.TuneUps&filing.Powers)
		l.borrowTuneUp(t)
	}
	l.borrow(t, 1<<filing.Gain, nil)
	l.borrow(t, 1<<filing.Loss, nil)
	l.borrow(t, 1<<filing.TestRange, nil)
	l.borrowTissue(t)
}

// dropPowerless takes out what looked like an outcome in a sentence but has no
// power to go with it, in a filing that has real evaluations.
func (l *linker) dropPowerless() {
	isMention := func(e filing.Entry) bool { return e.Group == 0 && !e.Has(filing.Powers) }
	if !slices.ContainsFunc(l.Evaluations, isMention) || !slices.ContainsFunc(l.Evaluations, func(e filing.Entry) bool { return !isMention(e) }) {
		return
	}
	l.Evaluations = slices.DeleteFunc(l.Evaluations, func(e filing.Entry) bool {
		switch {
		case !isMention(e):
			return false
		case e.Has(results):
			l.Unreadable = append(l.Unreadable, filing.Remark{Place: e.Place,
				Text: "the line gives a result that is not one of those evaluated, and no power was found for it"})
		default:
			l.skip(e.Place, "a threshold with no power to go with it")
		}
		return true
	})
}

func (l *linker) skip(place grid.Place, what string) {
	l.Layout.Skipped = append(l.Layout.Skipped, filing.Remark{Place: place, Text: what})
}

// keepLeftovers makes readings of the powers in the text that no evaluation took.
func (l *linker) keepLeftovers() {
	for _, n := range l.notesWith(filing.Powers) {
		if !n.claimed && !n.isForeign() {
			reading := n.Entry
			reading.Facts = slices.Concat(strongest(nil, n.Facts), filing.Only(n.Facts, filing.Frequencies|1<<filing.TestRange|1<<filing.Gain))
			n.section.enclose(&reading)
			if t := l.targetFor(&reading); !reading.Has(filing.Frequencies) {
				if channels := l.channelsAbove(t); len(channels) > 0 {
					t.takeChannels(channels)
				}
			}
			l.borrow(l.targetFor(&reading), 1<<filing.Distance, func(from *note, _ *filing.Fact) bool { return from.segment == n.segment })
			l.Readings = append(l.Readings, reading)
		}
	}
}

func applyDefaults(entries []filing.Entry, defaults []filing.Fact) {
	for _, fact := range defaults {
		roles := filing.RolesOf(fact.Role)
		if fact.Role == filing.Tolerance {
			roles = filing.TuneUps &^ (1 << filing.Nominal)
		}
		for i := range entries {
			if !entries[i].Has(roles) {
				entries[i].Facts = append(entries[i].Facts, fact)
			}
		}
	}
}

func (t target) drop(test func(filing.Fact) bool) { t.Facts = slices.DeleteFunc(t.Facts, test) }

func (t target) take(fact filing.Fact, origin filing.Origin) {
	if fact.Place.Line != t.Place.Line || fact.Place.Sheet != t.Place.Sheet {
		fact.Origin = max(fact.Origin, origin)
	}
	t.Facts = append(t.Facts, fact)
}
