// Package paper says what a document is: its kind, whether it is a filing, which of its parts are
// an RF-exposure evaluation, the device that it describes, and the figures that it claims for it.
//
// Every row is first sorted by topic, which is cheap. Only the rows that can matter are then tokenized.
package paper

import (
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/vocab"
)

// Document is a book that has been cut into sections and scoped.
type Document struct {
	// Parts are what is read for an evaluation, and Skipped has the heading of each section that is not.
	Parts   []Part
	Skipped []filing.Remark
	// MeasuredSAR is where a report of SAR measurements starts. No formula of exclusion judges those.
	MeasuredSAR grid.Place
	Device      filing.Device
	Identity

	book     *grid.Book
	sections []section
	// topics has those of each sheet's rows, body those of them all, and titles those of the short lines at the top and in the margins.
	topics [][]vocab.Topic
	body   vocab.Topic
	titles []vocab.Topic
	// ofOtherTests is set for a Part 15, licensed-radio or EMC report.
	ofOtherTests bool
}

// Survey sorts a book's rows and sections, and finds its scope.
func Survey(book *grid.Book) *Document {
	d := &Document{book: book}
	for index, sheet := range book.Sheets {
		d.topics = append(d.topics, topicsOfRows(sheet))
		d.sections = append(d.sections, sectionsOf(index, sheet)...)
		for _, topics := range d.topics[index] {
			d.body |= topics
		}
	}
	d.sections = slices.DeleteFunc(d.sections, func(c section) bool { return c.first == c.end })
	if len(d.sections) > 0 {
		d.findTitles()
		d.findScope()
		d.describe()
		d.readStatus()
	}
	return d
}

// findTitles looks at the first rows, up to a numbered heading.
func (d *Document) findTitles() {
	const mostCells = 3
	index := d.sections[0].sheet
	sheet := d.book.Sheets[index]
	end := min(coverLines, sheet.Len())
	if i := slices.IndexFunc(d.sections, func(c section) bool { return c.number != "" && c.first > 0 && c.sheet == index }); i >= 0 {
		end = min(end, d.sections[i].first)
	}
	d.addTitle(sheet.Name)
	for i := range end {
		if row := sheet.Row(i); row.Len() <= mostCells {
			d.addTitle(row.Text())
		}
	}
	for _, margin := range d.book.Margins {
		d.addTitle(margin)
	}
}

func (d *Document) addTitle(line string) {
	const longestTitle = 14
	words := len(strings.Fields(line))
	if isSentence := words > longestTitle || words > longestTitle/2 && strings.HasSuffix(line, "."); isSentence || strings.Contains(line, "....") {
		return
	}
	topics := vocab.TopicsOf(line)
	// "Distance in the user manual: 20 cm" only refers to one, and so does any line under an exposure report's title.
	if topics.Has(vocab.OnDistance|vocab.OnGain|vocab.OnPowerUnit|vocab.OnTuneUp) || d.isTitled(vocab.OnRFExposure) {
		topics &^= vocab.OnManual | vocab.OnProductPaper
	}
	d.titles = append(d.titles, topics)
}

// isTitled reports whether a title has one of the topics.
func (d *Document) isTitled(one vocab.Topic) bool {
	return slices.ContainsFunc(d.titles, func(title vocab.Topic) bool { return title.Has(one) })
}

// IsOnExposure reports whether the text has a word that only RF exposure, or the powers and sums that go into it, would have.
func (d *Document) IsOnExposure() bool {
	return d.body.Has(vocab.OnExposure|vocab.OnTuneUp|vocab.OnTogether) || d.isTitled(vocab.OnExposure)
}

// IsUnderForeignRules reports whether the document cites another country's standard on exposure, and none of the US or Canada.
func (d *Document) IsUnderForeignRules() bool {
	return (d.body.Has(vocab.OnForeignRule) || d.isTitled(vocab.OnForeignRule)) && !d.body.Has(vocab.OnOwnRule) && !d.isTitled(vocab.OnOwnRule)
}

func (d *Document) placeAt(sheet, index int) grid.Place {
	row := d.book.Sheets[sheet].Row(index)
	return grid.At(sheet, row.Line, row.Cell(0).Column)
}
