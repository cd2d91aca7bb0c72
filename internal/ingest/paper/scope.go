package paper

import (
	"slices"
	"strings"
	"unicode"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/vocab"
)

// Part is a run of rows that is read.
type Part struct {
	Sheet      int
	First, End int // row indexes
	// Describes is set when it gives only the device's radios, bands, gains and separation from the body.
	Describes bool
}

// Holds reports whether a place is read.
func (d *Document) Holds(place grid.Place) bool {
	_, found := d.partAt(int(place.Sheet), d.book.Sheets[place.Sheet].Search(int(place.Line)))
	return found
}

// GivesInput reports whether a line of a description states a band, a gain, a tune-up or the use of the device, or continues one
// that does. Its lists of channels and modes are the other tests', and would be taken for the evaluation's.
func (d *Document) GivesInput(part Part, row int) bool {
	const inputs = vocab.OnOperatingFrequency | vocab.OnGain | vocab.OnTuneUp | vocab.OnDistance | vocab.OnCategory
	for sheet := d.book.Sheets[part.Sheet]; !d.topicsAt(part.Sheet, row).Has(inputs); row-- {
		if row == part.First || sheet.Row(row).Cell(0).Column == 0 {
			return false
		}
	}
	return true
}

func (d *Document) partAt(sheet, row int) (Part, bool) {
	i, found := slices.BinarySearchFunc(d.Parts, row, func(p Part, row int) int {
		switch {
		case p.Sheet != sheet:
			return p.Sheet - sheet
		case row < p.First:
			return 1
		case row >= p.End:
			return -1
		}
		return 0
	})
	if !found {
		return Part{}, false
	}
	return d.Parts[i], true
}

// findScope takes an exposure report whole, but for the lab's own matter: contents, equipment, uncertainty. Of a report of
// other tests it takes the description and the sections on exposure, and of a SAR report the sections on exclusion.
func (d *Document) findScope() {
	if d.isTitled(vocab.OnGrant) {
		return
	}
	if d.measuresSAR() {
		d.MeasuredSAR = d.placeAt(d.sections[0].sheet, d.sections[0].first)
		d.admitExclusions()
		return
	}
	firstTest := len(d.sections)
	if d.ofOtherTests = d.reportsOtherTests(); d.ofOtherTests {
		firstTest = slices.IndexFunc(d.sections, func(c section) bool { return c.subject == otherTest })
		d.inferSubjects(firstTest)
	}
	for i, c := range d.sections {
		if c.subject == labMatter {
			d.resume(c, i > firstTest)
		} else {
			d.admit(c)
		}
	}
	if d.ofOtherTests && !slices.ContainsFunc(d.Parts, func(p Part) bool { return !p.Describes }) {
		d.Parts = nil
	}
}

// inferSubjects gives one to the sections of a report of other tests whose headings name none.
func (d *Document) inferSubjects(firstTest int) {
	for i := range d.sections {
		switch c := d.sections[i]; {
		case c.subject != unnamed:
		case i > firstTest:
			if c.number != "" && d.evaluatesExposure(c) {
				spread(d.sections[i:], exposureSubject)
			}
		// Output power is a test only among other tests. An exposure report has its inputs under that heading.
		case c.number != "" && c.heading.Has(vocab.OnPowerTest):
			spread(d.sections[i:], otherTest)
		// What comes before the tests, under whatever heading, introduces the device.
		case c.first == 0 || !c.heading.Has(vocab.OnTestsAsAWhole) || c.heading.Has(vocab.OnTestReport):
			d.sections[i].subject = deviceSubject
		}
	}
}

// spread gives a subject to the first section, and to those after it up to one that ends it or has its own.
func spread(sections []section, s subject) {
	for i := 1; i < len(sections) && sections[i].subject == unnamed && !sections[0].isEndedBy(sections[i]); i++ {
		sections[i].subject, sections[i].inherited = s, true
	}
	sections[0].subject = s
}

// evaluatesExposure reports whether a section under another heading is on exposure all the same. One
// line of a summary or a list of standards is only a mention.
func (d *Document) evaluatesExposure(c section) bool {
	lines, concludes := 0, false
	for i, said := range d.rows(c) {
		if said.Has(vocab.OnExposure) {
			lines++
			concludes = concludes || said.Has(vocab.OnExposureUnit) || said.Has(vocab.OnExemption|vocab.OnOutcome) && d.book.Sheets[c.sheet].Row(i).Len() == 1
		}
	}
	return lines > 1 && concludes
}

// resume skips the lab's own matter, but a heading that was missed must not cost the evaluation after it.
// In a report of other tests, a power or a gain alone is no sign of one. Before the tests it may describe the device.
func (d *Document) resume(c section, amongTests bool) {
	d.skip(c, "the lab's own matter")
	if mayEvaluate := !d.ofOtherTests || d.topicsIn(c).Has(vocab.OnExposure); mayEvaluate || !amongTests {
		d.add(Part{Sheet: c.sheet, First: d.resumption(c), End: c.end, Describes: !mayEvaluate})
	}
}

// resumption is the row at which a section of the lab's own matter turns to the device or its exposure, or its end.
func (d *Document) resumption(c section) int {
	for i, said := range d.rows(c) {
		row := d.book.Sheets[c.sheet].Row(i)
		last := row.Cell(row.Len() - 1).Text
		endsInPageNumber := strings.Contains(last, "...") || row.Len() <= 3 && unicode.IsDigit(rune(last[len(last)-1])) && !strings.ContainsAny(last, "=<≤")
		isOfDevice := said.Has(vocab.OnTuneUp|vocab.OnGain|vocab.OnPowerUnit) && !said.Has(vocab.OnInstrument|vocab.OnLab) && !strings.Contains(last, "±")
		if i > c.first && (said.Has(vocab.OnExposure) && !endsInPageNumber || isOfDevice) {
			return i
		}
	}
	return min(c.end, c.first+mostRowsSearched)
}

func (d *Document) admit(c section) {
	switch {
	case c.subject == exposureSubject, !d.ofOtherTests, d.evaluatesExposure(c):
		d.add(Part{Sheet: c.sheet, First: c.first, End: c.end})
	case c.subject == deviceSubject:
		d.add(Part{Sheet: c.sheet, First: c.first, End: c.end, Describes: true})
	default:
		d.skip(c, "no part of the exposure evaluation")
	}
}

// admitExclusions takes the sections of a SAR report that work out which radios or sides need no measurement.
func (d *Document) admitExclusions() {
	var excluding *section
	for i, c := range d.sections {
		if excluding != nil && !excluding.encloses(c) {
			excluding = nil
		}
		if excluding == nil && c.heading.Has(vocab.OnExemption) && c.first > 0 {
			excluding = &d.sections[i]
		}
		said := d.topicsIn(c)
		worksOutExclusion := said.HasAll(vocab.OnExemption|vocab.OnPowerUnit|vocab.OnDistance) && !said.Has(vocab.OnExposureUnit)
		if (excluding != nil || worksOutExclusion) && !said.Has(vocab.OnPhantom|vocab.OnSARScan) && c.subject != labMatter {
			d.add(Part{Sheet: c.sheet, First: c.first, End: c.end})
		} else {
			d.skip(c, "part of the SAR measurements")
		}
	}
}

func (d *Document) add(p Part) {
	n := len(d.Parts)
	switch {
	case p.First == p.End:
	case n > 0 && d.Parts[n-1].Sheet == p.Sheet && d.Parts[n-1].End == p.First && d.Parts[n-1].Describes == p.Describes:
		d.Parts[n-1].End = p.End
	default:
		d.Parts = append(d.Parts, p)
	}
}

func (d *Document) skip(c section, why string) {
	if !c.inherited {
		d.Skipped = append(d.Skipped, filing.Remark{Place: d.placeAt(c.sheet, c.first), Text: "a section that is " + why})
	}
}
