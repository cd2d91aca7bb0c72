package paper

import (
	"fmt"
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/vocab"
)

// Doubts are the faults of the file that lie in what is read, and the pictures that may hold part of the evaluation.
func (d *Document) Doubts() (doubts []filing.Remark) {
	for _, doubt := range d.book.Doubts {
		if !doubt.Place.Known() || d.Holds(doubt.Place) || len(d.Skipped) == 0 {
			doubts = append(doubts, filing.Remark{Place: doubt.Place, Text: doubt.Reason})
		}
	}
	return append(doubts, d.pictureDoubts()...)
}

func (d *Document) pictureDoubts() (doubts []filing.Remark) {
	for index, sheet := range d.book.Sheets {
		for _, picture := range sheet.Pictures {
			if above := sheet.Search(picture.Line); picture.Line > 0 && !slices.Contains(sheet.ScannedPages, int(picture.Box.Page)) && above < sheet.Len() && d.announcesFigures(index, above) {
				doubts = append(doubts, filing.Remark{Place: d.placeAt(index, above),
					Text: "a picture follows, which may hold part of the evaluation; check it by hand, or ask for the report as text"})
			}
		}
		for _, page := range sheet.ScannedPages {
			// A scan belongs to the section that it interrupts.
			above := max(sheet.Search(sheet.PageStarts[page-1])-1, 0)
			if part, isRead := d.partAt(index, above); isRead && !part.Describes {
				doubts = append(doubts, filing.Remark{Place: d.placeAt(index, above),
					Text: fmt.Sprintf("page %d is only a picture, and may hold part of the evaluation; check it by hand, or ask for the report as text", page)})
			}
		}
	}
	return doubts
}

// announcesFigures reports whether a row of the evaluation introduces the lab's figures, so that a picture under it may be those.
// Labs also paste formulas, published tables and signatures as pictures.
func (d *Document) announcesFigures(sheet, row int) bool {
	part, isRead := d.partAt(sheet, row)
	_, inTable := d.book.Sheets[sheet].TableAt(d.book.Sheets[sheet].Row(row).Line)
	said := d.topicsAt(sheet, row)
	return isRead && !part.Describes && !inTable && said.Has(vocab.OnOwnFigures) && !said.Has(vocab.OnIllustration)
}
