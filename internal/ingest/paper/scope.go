// Package paper finds the parts of a document that are an RF-exposure evaluation, and those that
// describe the device. The rest gives nothing.
//
// An exposure report is read whole, but for the lab's own matter: contents, equipment, uncertainty.
// In a report of other tests, only the description and the sections on exposure are.
package paper

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// Part is a run of rows that is read.
type Part struct {
	Sheet      int
	First, End int // row indexes
	// Describes is set when it gives only the device's radios, bands, gains and separation from the body.
	Describes bool
}

// Scope is what is read of a book.
type Scope struct {
	Parts []Part
	// Skipped has the heading of each section that is not.
	Skipped []filing.Remark
	// MeasuredSAR is where a report of SAR measurements starts. No formula of exclusion judges one.
	MeasuredSAR grid.Place

	book     *grid.Book
	sections []section
	// firstTest is the index of the first test's section in a report of other tests, and otherwise the number of sections.
	firstTest int
}

// Holds reports whether a place is read.
func (s *Scope) Holds(place grid.Place) bool {
	row := s.book.Sheets[place.Sheet].Search(int(place.Line))
	_, found := slices.BinarySearchFunc(s.Parts, row, func(p Part, row int) int {
		switch {
		case p.Sheet != int(place.Sheet):
			return p.Sheet - int(place.Sheet)
		case row < p.First:
			return 1
		case row >= p.End:
			return -1
		}
		return 0
	})
	return found
}

// Find scopes a book.
func Find(book *grid.Book) *Scope {
	s := &Scope{book: book}
	var sections []section
	for index, sheet := range book.Sheets {
		sections = append(sections, sectionsOf(index, sheet)...)
	}
	sections = slices.DeleteFunc(sections, func(c section) bool { return c.first == c.end })
	s.sections, s.firstTest = sections, len(sections)
	if len(sections) == 0 || s.title(sections[0].sheet).has(otherPapers) {
		return s
	}
	if s.measuresSAR(sections) {
		s.MeasuredSAR = s.placeOf(sections[0])
		return s
	}
	ofOtherTests := s.reportsOtherTests(sections)
	if ofOtherTests {
		s.firstTest = slices.IndexFunc(sections, func(c section) bool { return c.topic == otherTest })
		sections = s.withTopicsInferred()
	}
	for i, c := range sections {
		if c.topic == apparatus {
			s.resume(c, ofOtherTests, i > s.firstTest)
		} else {
			s.admit(c, ofOtherTests)
		}
	}
	if ofOtherTests && !slices.ContainsFunc(s.Parts, func(p Part) bool { return !p.Describes }) {
		s.Parts = nil
	}
	return s
}

// withTopicsInferred returns the sections of a report of other tests, with a topic for those whose headings name none.
func (s *Scope) withTopicsInferred() []section {
	sections := slices.Clone(s.sections)
	for i := range sections {
		switch c := sections[i]; {
		case c.topic != neutral:
		case i > s.firstTest:
			if c.number != "" && s.evaluatesExposure(c) {
				spread(sections[i:], exposure)
			}
		case c.number != "" && s.heading(c).has(powerTests):
			spread(sections[i:], otherTest)
		// What comes before the tests, under whatever heading, introduces the device.
		case !s.listsTests(c):
			sections[i].topic = description
		}
	}
	return sections
}

// spread gives a topic to the first section, and to those after it up to one that ends it or has its own.
func spread(sections []section, t topic) {
	for i := 1; i < len(sections) && sections[i].topic == neutral && !sections[0].isEndedBy(sections[i]); i++ {
		sections[i].topic, sections[i].inherited = t, true
	}
	sections[0].topic = t
}

// resume skips the lab's own matter, but a heading that was missed must not cost the evaluation after it.
// In a report of other tests, a power or a gain alone is no sign of one. Before the tests it may describe the device.
func (s *Scope) resume(c section, ofOtherTests, amongTests bool) {
	s.skip(c, "the lab's own matter")
	if mayEvaluate := !ofOtherTests || s.lastMention(c) >= 0; mayEvaluate || !amongTests {
		s.add(Part{Sheet: c.sheet, First: s.resumption(c), End: c.end, Describes: !mayEvaluate})
	}
}

func (s *Scope) admit(c section, ofOtherTests bool) {
	switch {
	case c.topic == exposure, !ofOtherTests, s.evaluatesExposure(c):
		s.add(Part{Sheet: c.sheet, First: c.first, End: c.end})
	case c.topic == description:
		s.add(Part{Sheet: c.sheet, First: c.first, End: c.end, Describes: true})
	default:
		s.skip(c, "no part of the exposure evaluation")
	}
}

func (s *Scope) add(p Part) {
	n := len(s.Parts)
	switch {
	case p.First == p.End:
	case n > 0 && s.Parts[n-1].Sheet == p.Sheet && s.Parts[n-1].End == p.First && s.Parts[n-1].Describes == p.Describes:
		s.Parts[n-1].End = p.End
	default:
		s.Parts = append(s.Parts, p)
	}
}

func (s *Scope) skip(c section, why string) {
	if !c.inherited {
		s.Skipped = append(s.Skipped, filing.Remark{Place: s.placeOf(c), Text: "a section that is " + why})
	}
}

func (s *Scope) placeOf(c section) grid.Place {
	row := s.book.Sheets[c.sheet].Row(c.first)
	return grid.At(c.sheet, row.Line, row.Cell(0).Column)
}
