package matrix

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// charger is what a report says once for all its field strengths.
type charger struct {
	// frequency has the working frequency, or the ends of its band.
	frequency []filing.Fact
	// half is the claim that all readings are under half of the limit, if the report makes it.
	half []filing.Fact
}

// completed gives a reading its name, and what the text says of all readings.
func (s *survey) completed(e filing.Entry, names []string, side Cell) filing.Entry {
	stated := s.chargerText()
	if !e.Has(filing.Frequencies) {
		e.Facts = append(e.Facts, stated.frequency...)
	}
	field := [...]string{exposure.Electric: "E-field", exposure.Magnetic: "H-field"}[e.Facts[0].FieldKind()]
	e.Facts, e.Label = append(e.Facts, stated.half...), strings.Join(append([]string{field}, names...), " ")
	if side.Text != "" {
		e.AtSide(side.Text, filing.Fact{Place: side.Place, Evidence: filing.ByLabel})
	}
	return e
}

// readingsInText reads the lines such as "Position A: E = 1.2 V/m, H = 0.21 A/m".
func (s *survey) readingsInText(index int) (tables []*Table) {
	sheet := s.book.Sheets[index]
	for i := range min(sheet.Len(), mostRowsOfText) {
		row := sheet.Row(i)
		side, _, isLabelled := strings.Cut(row.Cell(0).Text, ":")
		if row.Len() > 1 || !isLabelled || s.wording(side).sides == 0 {
			continue
		}
		cell, t := s.cellAt(index, i, 0), s.newTable(&block{extent: extent{index, i, i + 1}})
		for _, q := range s.figures.Cell(cell.Text).Quantities {
			facts := s.factsOf(fieldCell{Cell: cell.saying(textOf(q)), role: filing.FieldReading})
			if q.Unit.IsField() && q.Bound == 0 && len(facts) > 0 && !isLimit(&facts[0]) {
				t.Readings = append(t.Readings, s.completed(filing.Entry{Place: cell.Place, Form: filing.InTable, Facts: facts}, nil, cell.saying(side)))
			}
		}
		if t.Readings != nil {
			tables = append(tables, t)
		}
	}
	return tables
}

// chargerText finds the working frequency and the claim of half the limit, wherever the report states them.
func (s *survey) chargerText() *charger {
	if s.charger != nil {
		return s.charger
	}
	s.charger = &charger{}
	isLabelled := false
	for index, sheet := range s.book.Sheets {
		for i := range min(sheet.Len(), mostRowsOfText) {
			row := sheet.Row(i)
			for j := range row.Len() {
				cell := s.cellAt(index, i, j)
				said := s.figures.Cell(row.Cell(0).Text).Union(s.figures.Cell(cell.Text).Concepts)
				labelled := said.Any(vocab.Frequency) && !said.Any(vocab.Limit)
				if found := s.workingFrequency(cell); found != nil && (s.charger.frequency == nil || labelled && !isLabelled) {
					s.charger.frequency, isLabelled = found, labelled
				}
				if s.charger.half == nil && s.claimsHalf(cell.Text, row) {
					s.charger.half = []filing.Fact{{Meaning: filing.Meaning{Role: filing.FieldLimit, Unit: filing.Percent}, Value: 50, Place: cell.Place, Origin: filing.Text, Evidence: filing.ByLabel}}
				}
			}
		}
	}
	return s.charger
}

// workingFrequency returns the first frequency of a cell that a coil may work at, and that is no bound of the rule's or range of a probe.
func (s *survey) workingFrequency(cell Cell) []filing.Fact {
	const highest, widestBand = 30, 2.5
	bounds := []exposure.MHz{0.003, 0.009, 0.1, 0.3, 1, 4, 10}
	for _, q := range s.figures.Cell(cell.Text).Quantities {
		q.Place, q.Upper.Place = cell.Place, cell.Place
		if cmp.Or(q.Unit, q.Upper.Unit).Dimension() != filing.OfFrequency || q.Bound != 0 {
			continue
		}
		facts := s.figures.Append(nil, q, filing.Meaning{Role: filing.Frequency})
		low, high := facts[0].MHz(), facts[len(facts)-1].MHz()
		if low > 0.01 && high < highest && high <= widestBand*low && !(slices.Contains(bounds, low) && slices.Contains(bounds, high)) {
			for i := range facts {
				facts[i].Origin, facts[i].Evidence = filing.Text, filing.ByLabel
			}
			return facts
		}
	}
	return nil
}

// claimsHalf recognises "less than 50% of the MPE limit", unless its row answers no.
func (s *survey) claimsHalf(text string, row grid.Row) bool {
	parsed := s.wording(text)
	isUnder := parsed.Any(vocab.Under) || strings.ContainsAny(text, "<≤")
	return (namesHalf(parsed) || slices.Contains(wordsOf(text), "half")) && isUnder && parsed.Any(vocab.Limit, vocab.MPE, vocab.Ratio) &&
		(row.Len() == 1 || answerOf(s.wording(row.Cell(row.Len()-1).Text)) != no)
}

func namesHalf(w *wording) bool {
	return slices.ContainsFunc(w.Quantities, func(q quantity.Quantity) bool { return q.Value == 50 && q.Unit == filing.Percent })
}
