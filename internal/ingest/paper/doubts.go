package paper

import (
	"slices"

	"sarcheck/internal/filing"
)

// Doubts are the faults of the file that lie in what is read, and the pictures that may hold part of the evaluation.
func (s *Scope) Doubts() (doubts []filing.Remark) {
	for _, doubt := range s.book.Doubts {
		if !doubt.Place.Known() || s.Holds(doubt.Place) || len(s.Skipped) == 0 {
			doubts = append(doubts, filing.Remark{Place: doubt.Place, Text: doubt.Reason})
		}
	}
	for index, sheet := range s.book.Sheets {
		for _, picture := range sheet.Pictures {
			if above := sheet.Search(picture.Line); picture.Line > 0 && above < sheet.Len() && s.announcesFigures(index, above) {
				doubts = append(doubts, filing.Remark{Place: s.placeOf(section{sheet: index, first: above}),
					Text: "a picture follows, which may hold part of the evaluation; check it by hand, or ask for the report as text"})
			}
		}
	}
	return doubts
}

var (
	// figureWords introduce the lab's own figures.
	figureWords = phrasesOf(`result*, calculat*, evaluation, assessment, power, tune up, tuneup, as follows, following table, below, simultaneous*,
		wifi, wi fi, wlan, bluetooth, bt, ble, lte, zigbee, lora`)
	// ruleWords introduce a formula, a published table or a signature, which labs paste as pictures.
	ruleWords = phrasesOf(`formula*, equation*, limit*, appendix, threshold*, method, procedure, where, given by, determined by, oet, conclusion*, sign*, approved, reviewed,
		tested by, sincerely, photo*, figure, diagram, setup, location*, not required, no sar, compl*, report`)
)

// announcesFigures reports whether a row of the evaluation introduces the lab's figures, so that a picture under it may be those.
func (s *Scope) announcesFigures(sheet, row int) bool {
	line := s.book.Sheets[sheet].Row(row)
	said := wordsOf(line.Text())
	inEvaluation := slices.ContainsFunc(s.Parts, func(p Part) bool { return p.Sheet == sheet && p.First <= row && row < p.End && !p.Describes })
	_, inTable := s.book.Sheets[sheet].TableAt(line.Line)
	return inEvaluation && !inTable && said.has(figureWords) && !said.has(ruleWords)
}
