package paper

import (
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// mostLines is how many lines of words are read. A description is never so long, and a table of labelled rows may be.
const mostLines = 20000

// describer reads the description of the equipment: its FCC ID, its radios, and what is said of how they transmit.
type describer struct {
	filing.Device
	ids idMentions
	// previous is what the line before said.
	previous cue
	// describing is what the label said that the last lines stand under, or 0.
	describing cue
	// listStart is where the radios under that label start in Radios.
	listStart int
	// foreignLines counts down the lines of a section about other equipment.
	foreignLines int
}

// describe reads the description and the FCC IDs. The description comes only from lines that are in scope; an ID may stand anywhere.
func (d *Document) describe() {
	book := d.book
	var r describer
	for _, margin := range book.Margins {
		r.ids.read([]string{margin}, grid.Place{}, inMargin)
	}
	budget := mostLines
	for index, sheet := range book.Sheets {
		r.foreignLines, r.describing = 0, 0
		for i := 0; i < sheet.Len() && budget > 0; i++ {
			row := sheet.Row(i)
			if isFigures(row) && (i >= mostRowsSearched || !listsBand(row)) {
				continue
			}
			_, describes := d.partAt(index, i)
			if budget--; !describes && r.passesOver(row, sheet.Headings[row.Line], d.topicsAt(index, i)) {
				continue
			}
			l := newLine(index, row)
			r.followSections(l, sheet.Headings[row.Line], i > 0 && sheet.Row(i-1).Line < row.Line-1 && sheet.Row(i-1).Len() > 1)
			if r.foreignLines > 0 {
				continue
			}
			if r.ids.read(l.cells, l.place, inBody); describes {
				r.describe(l)
			}
		}
	}
	d.Device, d.Identity = r.Device, r.ids.identity()
}

// listsBand reports whether a row of figures has the two ends of a band side by side.
func listsBand(row grid.Row) bool {
	for i := 1; i < row.Len(); i++ {
		low, _, _ := token.Plain(row.Cell(i - 1).Text)
		high, _, _ := token.Plain(row.Cell(i).Text)
		if low < high && quantity.LooksLikeMHz(low) && quantity.LooksLikeMHz(high) {
			return true
		}
	}
	return false
}

// passesOver spares a line that is out of scope its reading, unless it can head a list of other equipment or hold an FCC ID.
func (r *describer) passesOver(row grid.Row, isHeading bool, said vocab.Topic) bool {
	return r.foreignLines == 0 && !isHeading && !said.Has(vocab.OnLab) && !namesFCC(row.Text())
}

// followSections passes over a list of support or test equipment, from its heading to the next or to the end of its table.
func (r *describer) followSections(l line, isHeading, afterTable bool) {
	const longestList, longestHeading = 30, 8
	short := len(l.cells) <= 2 && l.terms.Words() <= longestHeading
	isHeading = isHeading || short && l.terms.At(0).Kind == token.Number && l.terms.At(0).Decimals > 0
	switch said := l.said(); {
	case said.has(otherEquipment) && short && !l.hasValue() && !said.has(company):
		r.foreignLines = longestList
	case isHeading, afterTable, short && said.has(ownDevice) && said.has(description):
		r.foreignLines = 0
	default:
		r.foreignLines = max(r.foreignLines-1, 0)
	}
}

func (r *describer) describe(l line) {
	r.readRadios(l)
	for _, c := range l.clauses() {
		r.readTogether(c)
		r.readWorstCase(c)
		r.readImplant(c)
		r.readSpacing(c)
		r.readSAR(c)
	}
	r.previous = l.said()
}
