package matrix

import (
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// clause is a part of a sentence that says that a test is, or is not, needed.
type clause struct {
	cell   Cell
	answer answer
	sides  vocab.Sides
	// ofTheRest is set for one about "all other" sides.
	ofTheRest bool
	vocab.Sense
}

// clausesAfter reads the text in and after a table.
func (s *survey) clausesAfter(b *block) (clauses []clause) {
	const mostRowsAfter = 30
	sheet := s.book.Sheets[b.sheet]
	for i := b.start; i < min(sheet.Len(), b.end+mostRowsAfter); i++ {
		row := sheet.Row(i)
		if row.Len() > 1 || s.answersEnding(row) != nil {
			continue
		}
		cell := s.cellAt(b.sheet, i, 0)
		for text := range strings.SplitSeq(clauseBreaks.Replace(cell.Text), ";") {
			c := clause{cell: cell, Sense: s.figures.Cell(text).Sense, answer: tested}
			tokens := token.Scan(text, grid.Place{})
			says := func(words ...string) bool {
				return slices.ContainsFunc(tokens, func(t token.Token) bool { return slices.Contains(words, t.Text) })
			}
			c.sides, c.ofTheRest = sidesIn(text), says("other", "others", "remaining", "rest")
			isTested := says("tested", "measured", "performed")
			isExcluded := c.All(vocab.Exclusion, vocab.Pass)
			if c.Any(vocab.Not) != isExcluded {
				c.answer = exempt
			}
			if c.Any(vocab.Required) && c.Any(vocab.SAR, vocab.Test) || isExcluded || isTested && (c.sides != 0 || c.Any(vocab.SAR)) && !c.Any(vocab.Distance, vocab.Power) {
				clauses = append(clauses, c)
			}
		}
	}
	return clauses
}

var clauseBreaks = strings.NewReplacer(". ", ";", ", while ", ";", ", but ", ";", " and all other", ";other", " and the other", ";other", ", other", ";other", ", all other", ";other")

// takeVerdictsInText gives the records without a verdict that of the text below their table, which may
// name the sides that are tested, or only say that those over the threshold are.
func (s *survey) takeVerdictsInText(records []*record) {
	read := map[*block][]clause{}
	for _, r := range records {
		if r.has(verdict) {
			continue
		}
		if _, isRead := read[r.from]; !isRead {
			read[r.from] = deciding(s.clausesAfter(r.from))
		}
		clauses := read[r.from]
		fails, known := s.failsAsPrinted(r)
		at := slices.IndexFunc(clauses, func(c clause) bool {
			isOfRadio := c.Scope.NamesSeveral() || !c.Scope.Conflicts(s.identityOf(r).scope)
			isStarred := slices.ContainsFunc(r.fields, func(f field) bool { return strings.Contains(f.Text, "*") })
			return c.answer == tested && isOfRadio && (isStarred || !strings.HasPrefix(c.cell.Text, "*")) && (c.sides == 0 && fails || c.sides&r.side.names != 0 && (fails || !known))
		})
		if at >= 0 {
			r.fields = append(r.fields, field{Cell: clauses[at].cell, kind: verdict, answer: tested})
		} else if len(clauses) > 0 {
			r.fields = append(r.fields, field{Cell: clauses[0].cell, kind: verdict, answer: exempt})
		}
	}
}

// deciding keeps the clauses that call for a test, those that name sides if any do, and a conclusion that
// none is needed. A rule that is recited gives way to such a conclusion.
func deciding(clauses []clause) []clause {
	exemptsAll := func(c clause) bool {
		return c.answer == exempt && c.sides == 0 && !c.In(vocab.Conditional) && !c.Any(vocab.Under) && !c.ofTheRest
	}
	namesSides := slices.ContainsFunc(clauses, func(c clause) bool { return c.answer == tested && c.sides != 0 })
	concludes := slices.ContainsFunc(clauses, exemptsAll)
	return slices.DeleteFunc(clauses, func(c clause) bool {
		return !exemptsAll(c) && (c.answer != tested || c.sides == 0 && (namesSides || concludes && c.In(vocab.Conditional)))
	})
}

// distancesInText reads the lines that list the sides, such as "Main antenna: rear 5 mm, top edge 12 mm".
func (s *survey) distancesInText() (records []*record) {
	for index, sheet := range s.book.Sheets {
		for i := range min(sheet.Len(), mostRowsOfText) {
			if row := sheet.Row(i); row.Len() <= 2 && len(s.figures.Cell(row.Cell(row.Len()-1).Text).Quantities) > 1 {
				records = append(records, s.distancesIn(row.Text(), &block{extent: extent{index, i, i + 1}}, s.cellAt(index, i, row.Len()-1))...)
			}
		}
	}
	return records
}

// distancesIn pairs each run of sides with a length, if the two take turns throughout the text.
func (s *survey) distancesIn(text string, line *block, cell Cell) (records []*record) {
	var runs [][]vocab.Sides
	var lengths []string
	tokens, inRun := token.Scan(text, grid.Place{}), false
	for i := 0; i < len(tokens); i++ {
		if names, length := vocab.SideAt(tokens, i); length > 0 {
			if !inRun {
				runs, inRun = append(runs, nil), true
			}
			runs[len(runs)-1], i = append(runs[len(runs)-1], names), i+length-1
		} else if i > 0 && tokens[i].Unit.Dimension() == filing.OfLength && tokens[i-1].Kind == token.Number {
			lengths, inRun = append(lengths, tokens[i-1].Text+" "+tokens[i].Unit.String()), false
		}
	}
	if len(runs) < 2 || len(runs) != len(lengths) {
		return nil
	}
	var transmitter []string
	for _, t := range tokens {
		if t.Kind == token.Word && s.wording(t.Text).transmitter {
			transmitter = append(transmitter, t.Text)
		}
	}
	for n, run := range runs {
		for _, names := range run {
			r := &record{from: line, side: side{Cell: cell, names: names}, order: n, fields: []field{{Cell: cell.saying(lengths[n]), kind: distance}}}
			for _, word := range transmitter {
				r.fields = append(r.fields, field{Cell: cell.saying(word), kind: name})
			}
			records = append(records, r)
		}
	}
	return records
}
