package paper

import (
	"iter"
	"strings"
	"unicode"

	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/vocab"
)

const (
	// mostRowsSearched bounds the search of one section, as a table of any length says what it is at the top.
	mostRowsSearched = 400
	// mostRowsSorted is how many rows of a sheet have their topics found. No document's text is so long.
	mostRowsSorted = 20000
)

// topicsOfRows gives a row of figures alone none, since 1.1310 there cites no rule.
func topicsOfRows(sheet *grid.Sheet) []vocab.Topic {
	topics := make([]vocab.Topic, min(sheet.Len(), mostRowsSorted))
	for i := range topics {
		if row := sheet.Row(i); i < mostRowsSearched || !isFigures(row) {
			topics[i] = topicsOf(row)
		}
	}
	return topics
}

func topicsOf(row grid.Row) vocab.Topic {
	if text := row.Text(); strings.ContainsFunc(text, func(r rune) bool { return unicode.IsLetter(r) || r == '√' }) {
		return vocab.TopicsOf(text)
	}
	return 0
}

func (d *Document) topicsAt(sheet, row int) vocab.Topic {
	if row < len(d.topics[sheet]) {
		return d.topics[sheet][row]
	}
	return topicsOf(d.book.Sheets[sheet].Row(row))
}

// rows yields the index and topics of a section's first rows.
func (d *Document) rows(c section) iter.Seq2[int, vocab.Topic] {
	return func(yield func(int, vocab.Topic) bool) {
		for i := c.first; i < min(c.end, c.first+mostRowsSearched) && yield(i, d.topicsAt(c.sheet, i)); i++ {
		}
	}
}

// topicsIn is all that a section's first rows are about.
func (d *Document) topicsIn(c section) (all vocab.Topic) {
	for _, topics := range d.rows(c) {
		all |= topics
	}
	return all
}

// count is how many rows have one of the topics.
func (d *Document) count(one vocab.Topic) (n int) {
	for _, sheet := range d.topics {
		for _, topics := range sheet {
			if topics.Has(one) {
				n++
			}
		}
	}
	return n
}

// hasPassage reports whether some run of so many rows, taken together, passes a test.
func (d *Document) hasPassage(rows int, passes func(vocab.Topic) bool) bool {
	for _, sheet := range d.topics {
		for i := range sheet {
			var all vocab.Topic
			for _, topics := range sheet[i:min(i+rows, len(sheet))] {
				all |= topics
			}
			if passes(all) {
				return true
			}
		}
	}
	return false
}

// isFigures reports whether a row has several cells that are bare numbers, as no description does.
func isFigures(row grid.Row) bool {
	const several = 3
	figures := 0
	for i := row.Len() - 1; i >= several-1-figures; i-- {
		if isBareNumber(row.Cell(i).Text) {
			if figures++; figures == several {
				return true
			}
		}
	}
	return false
}

func isBareNumber(text string) bool {
	for i := range len(text) {
		if c := text[i]; (c < '0' || c > '9') && c != '.' && (c != '-' || i > 0) {
			return false
		}
	}
	return true
}
