// Package device reads a filing's description of the equipment: its FCC ID,
// its radios, and what is said of how they transmit. It reads no evaluation,
// and stands apart from the readers of tables and prose.
package device

import (
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/token"
)

// mostLines is how many lines of words are read. A description is never so long, and a table of labelled rows may be.
const mostLines = 20000

type reader struct {
	filing.Device
	ids    ballot
	timing timing
	// previous is what the line before said.
	previous cue
	// describing is what the label said that the last lines stand under, or 0.
	describing cue
	// listStart is where the radios under that label start in Radios.
	listStart int
	// foreignLines counts down the lines of a section about other equipment.
	foreignLines int
}

// Read returns the description and the device's own FCC ID. The description
// comes only from lines that are in scope; the ID may stand anywhere.
func Read(book *grid.Book, inScope func(grid.Place) bool) (filing.Device, string) {
	var r reader
	for _, margin := range book.Margins {
		r.ids.read([]string{margin}, inMargin)
	}
	budget := mostLines
	for index, sheet := range book.Sheets {
		r.foreignLines, r.describing = 0, 0
		for i := 0; i < sheet.Len() && budget > 0; i++ {
			row := sheet.Row(i)
			if r.timing.columns == nil && isFigures(row) {
				continue
			}
			describes := inScope(grid.At(index, row.Line, row.Cell(0).Column))
			if budget--; !describes && r.passesOver(row, sheet.Headings[row.Line]) {
				continue
			}
			l := newLine(index, row)
			r.followSections(l, sheet.Headings[row.Line], i > 0 && sheet.Row(i-1).Line < row.Line-1 && sheet.Row(i-1).Len() > 1)
			if r.foreignLines > 0 {
				continue
			}
			if r.ids.read(l.cells, inBody); describes {
				r.describe(l)
			}
		}
	}
	r.OnShares = r.timing.shares()
	return r.Device, r.ids.winner()
}

// passesOver spares a line that is out of scope its reading, unless it can head a section or hold an FCC ID.
func (r *reader) passesOver(row grid.Row, isHeading bool) bool {
	const longestHeading = 80 // bytes
	text := row.Text()
	return r.foreignLines == 0 && !isHeading && (row.Len() > 2 || len(text) > longestHeading) && !namesFCC(text)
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

// followSections passes over a list of support or test equipment, from its heading to the next or to the end of its table.
func (r *reader) followSections(l line, isHeading, afterTable bool) {
	const longestList, longestHeading = 30, 8
	short := len(l.cells) <= 2 && l.terms.Words() <= longestHeading
	isHeading = isHeading || short && l.terms.At(0).Kind == token.Number && l.terms.At(0).Decimals > 0
	switch said := l.said(); {
	case said.has(otherEquipment) && short && !l.hasValue() && !said.has(company):
		r.foreignLines = longestList
	case isHeading, afterTable, short && said.has(subject) && said.has(description):
		r.foreignLines = 0
	default:
		r.foreignLines = max(r.foreignLines-1, 0)
	}
}

func (r *reader) describe(l line) {
	r.readRadios(l)
	r.timing.read(l)
	for _, c := range l.clauses() {
		r.readTogether(c)
		r.readWorstCase(c)
		r.readImplant(c)
		r.readSpacing(c)
		r.readSAR(c)
	}
	r.previous = l.said()
}
