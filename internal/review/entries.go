package review

import (
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/digits"
	"sarcheck/internal/filing"
)

// Entry is one thing that the reviewer did, in words. Its texts are as they were typed or read, and not yet printable.
type Entry struct {
	// Undo is the edit that takes it back. Its Op says what kind of entry this is.
	Undo Edit
	// Where is the place in the file, and may be empty.
	Where string
	// What is a phrase such as "power corrected from 2 mW to 20 mW", and About names its row or quotes its finding.
	What, About string
	Reason      string
	// Gone is set when the row, finding or comment is no longer there, so that the entry does nothing.
	Gone bool
	Stamp
}

// String is the entry in a line: "E2: power corrected to 20 mW (GFSK 2402 MHz); reason: …".
func (e Entry) String() string {
	text := strings.TrimPrefix(e.Where+": "+e.What, ": ")
	if e.About != "" {
		text += " (" + e.About + ")"
	}
	if e.Reason != "" {
		text += "; reason: " + e.Reason
	}
	if e.Gone {
		text = "not applied, as its subject is gone: " + text
	}
	return text
}

// Entries lists what the reviewer did to a paper, but for the choices that its letter lists.
// The result has the findings across papers that lie in it, and for a paper that is no filing only those.
func (r *Review) Entries(result *audit.Result) []Entry {
	f := r.File(result.SHA256)
	l := lister{Subjects: SubjectsOf(result), subject: Subject{SHA256: f.SHA256}}
	if f.Kind != nil {
		l.add(SetKind, l.subject, Entry{What: "kind set to " + f.Kind.Value, Stamp: f.Kind.Stamp})
	}
	if moved := f.Application; moved != nil && moved.Value == "" {
		l.add(SetApplication, l.subject, Entry{What: "taken out of its application", Stamp: moved.Stamp})
	} else if moved != nil {
		l.add(SetApplication, l.subject, Entry{What: "moved to the application " + moved.Value, Stamp: moved.Stamp})
	}
	for _, row := range f.Added {
		l.addOfRow(AddRow, Place{Added: row.Number}, "", Entry{What: row.what(), About: row.name(), Reason: row.Reason, Stamp: row.Stamp})
	}
	for _, c := range f.Corrections {
		op := Correct
		if c.Confirms {
			op = Confirm
		}
		l.addOfRow(op, c.Row, c.Input, Entry{What: c.what(), About: c.About, Reason: c.Reason, Stamp: c.Stamp})
	}
	for _, strike := range f.Struck {
		l.addOfRow(StrikeRow, strike.Row, "", Entry{What: "row struck", About: strike.About, Reason: strike.Reason, Stamp: strike.Stamp})
	}
	l.addRulings(Dismiss, f.Dismissals, " dismissed")
	l.addRulings(Adopt, f.Adoptions, " adopted for the letter")
	return l.entries
}

type lister struct {
	Subjects
	subject Subject
	entries []Entry
}

func (l *lister) add(op Op, subject Subject, entry Entry) {
	entry.Undo = Edit{Op: op, Undo: true, Subject: subject}
	l.entries = append(l.entries, entry)
}

func (l *lister) addOfRow(op Op, place Place, input string, entry Entry) {
	id, found := place.find(l.anchors)
	row := rowWith(l.result.Rows, id)
	isStruck := slices.ContainsFunc(l.result.Struck, func(e filing.Entry) bool { return e.ID() == id })
	entry.Where, entry.Gone = l.where(place), !found || row == nil && !isStruck
	if entry.About == "" && row != nil && found {
		entry.About = row.Name()
	}
	subject := l.subject
	subject.Row, subject.Input = place, input
	l.add(op, subject, entry)
}

func (l *lister) addRulings(op Op, rulings []Ruling, done string) {
	for _, ruling := range rulings {
		findings := l.find(ruling.FindingID)
		entry := Entry{Where: l.where(ruling.At), What: string(ruling.Rule) + done, About: ruling.Message,
			Reason: ruling.Reason, Gone: len(findings) == 0, Stamp: ruling.Stamp}
		if !entry.Gone {
			entry.About = findings[0].Message
		}
		subject := l.subject
		subject.Finding = ruling.FindingID
		l.add(op, subject, entry)
	}
}

// where names a place as the reports do, or else as the review has it.
func (l *lister) where(p Place) string {
	if id, found := p.find(l.anchors); found && id.Place.Known() {
		return l.result.Book.Locate(id.Place)
	}
	return p.String()
}

func (c Correction) what() string {
	input, _ := filing.ParseInput(c.Input)
	switch {
	case c.Confirms:
		return fmt.Sprintf("%s confirmed as %s", input, figure(input, *c.Value))
	case c.Was != nil:
		return fmt.Sprintf("%s corrected from %s to %s", input, figure(input, *c.Was), figure(input, *c.Value))
	}
	return fmt.Sprintf("%s corrected to %s", input, figure(input, *c.Value))
}

func (row AddedRow) what() string {
	var parts []string
	for input := range filing.InputCount {
		if value, given := row.Inputs[input.ID()]; given {
			parts = append(parts, input.String()+" "+figure(input, value))
		}
	}
	if row.Extremity {
		parts = append(parts, "extremity")
	}
	if row.Occupational {
		parts = append(parts, "occupational")
	}
	return fmt.Sprintf("typed in under %s with %s", row.Method, strings.Join(parts, ", "))
}

func figure(input filing.Input, value float64) string {
	if input == filing.PowerInput {
		return digits.MW(value)
	}
	return digits.Exact(value) + " " + input.Unit().String()
}
