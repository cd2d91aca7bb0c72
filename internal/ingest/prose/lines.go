package prose

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// line is a row's cells run together, or one line of a cell that has several.
type line struct {
	terms vocab.Terms
	text  string // of its first cell
	// before is what the line above said, for a sentence that was wrapped.
	before vocab.Sense
	// underFormula is set when the line above recites step a).
	underFormula bool
}

func linesOf(sheet int, row grid.Row) []line {
	var lines []line
	empty := emptyBoxes(row)
	for i := range row.Len() {
		cell := row.Cell(i)
		if cell.Detail != nil && cell.Detail.Fault != "" {
			continue
		}
		place := grid.At(sheet, row.Line, cell.Column)
		for n, text := range cellLines(token.WithoutUnticked(cell.Text, empty, tickedBoxes), row.Len() > 1) {
			terms := vocab.Read(text, place)
			if len(terms) == 0 {
				continue
			}
			if cell.Detail != nil && cell.Detail.HasStored {
				useStored(terms, cell.Detail.Stored)
			}
			if n > 0 || len(lines) == 0 {
				lines = append(lines, line{terms: terms, text: text})
				continue
			}
			last := &lines[len(lines)-1]
			last.terms = append(last.terms, vocab.Term{Token: token.Token{Kind: token.Symbol, Symbol: token.Break, Place: place}})
			last.terms = append(last.terms, terms...)
		}
	}
	return lines
}

// labelFirst turns round a row of a figure, its unit and its label. Without a
// unit the figure may number a section, so it takes such a row above.
func labelFirst(terms vocab.Terms, inBlock bool) (turned vocab.Terms, ok bool) {
	figure, cut := quantity.Parse(terms, 0)
	if cut == 0 || !terms.At(cut).Is(token.Break) {
		return terms, false
	}
	isBreak := func(t vocab.Term) bool { return t.Is(token.Break) }
	value, label := terms[:cut], terms[cut+1:]
	hasUnitCell := figure.Unit != filing.NoUnit && slices.ContainsFunc(value, isBreak)
	if !inBlock && !hasUnitCell || label.Words() == 0 || slices.ContainsFunc(label, isBreak) {
		return terms, false
	}
	return slices.Concat(label, terms[cut:cut+1], value), true
}

// cellLines splits a block that is typed in one cell, but not a label that is only wrapped.
func cellLines(text string, hasNeighbours bool) []string {
	if hasNeighbours && strings.Count(text, ":")+strings.Count(text, "=") < 2 {
		return []string{text}
	}
	return strings.Split(text, "\n")
}

// useStored puts a workbook's full number behind the one that it displays.
func useStored(terms vocab.Terms, stored float64) {
	for i := range terms {
		if terms[i].Kind == token.Number {
			terms[i].Value = max(stored, -stored)
			if terms.At(i+1).Text == "%" {
				terms[i].Value *= 100
			}
			return
		}
	}
}

// longestChain bounds how much is joined into one line.
const longestChain = 400

// continuedBy reports whether the next line carries on this one's calculation or gives its value.
func (l line) continuedBy(next line) bool {
	if len(l.terms) == 0 || len(l.terms) > longestChain {
		return false
	}
	first, last := next.terms.At(0), l.terms.At(len(l.terms)-1)
	startsWithFigure := first.Kind == token.Number || first.Is(token.Open, token.Root, token.Minus) || first.Only(vocab.Root)
	switch {
	case first.Is(token.Equals), last.Is(token.Equals), first.Is('/') && (last.Kind == token.Number || last.Kind == token.Unit):
		return true
	case last.Is('/', token.Times, '+') || last.Acts(vocab.TimesSign):
		return startsWithFigure
	case last.Is(':') || last.Only(vocab.Copula) || last.Only(vocab.Under):
		return startsWithFigure && (first.Decimals > 0 || !next.terms.At(1).Is('.', token.Close))
	case first.Kind == token.Word && first.Text == l.terms[0].Text && next.terms.At(1).Is(token.Equals) && l.endsInFormula():
		return true // the same symbol again, with its value
	case first.Only(vocab.Result) && l.endsInFormula(), last.Kind == token.Number && first.Kind == token.Unit:
		return true
	}
	// A sentence that was wrapped goes on in lower case.
	initial, _ := utf8.DecodeRuneInString(next.text)
	return (last.Kind == token.Word || last.Kind == token.Unit && first.Any(vocab.Including)) && l.terms.Words() > longestTitle && unicode.IsLower(initial) && l.text != strings.ToLower(l.text) &&
		!slices.ContainsFunc(next.terms, func(t vocab.Term) bool { return t.Is(token.Break) })
}

func (l line) endsInFormula() bool {
	items := scanItems(l.terms)
	return len(items) > 0 && items[len(items)-1].node != nil && items[len(items)-1].end >= len(l.terms)-1
}

// spellShares writes the duty cycle 1:8 as 1/8.
func (l line) spellShares() {
	for i := range l.terms {
		if l.terms[i].Text == "1" && l.terms.At(i+1).Is(':') && l.terms.At(i+2).Kind == token.Number && l.terms.At(i+2).Glued &&
			l.terms.At(i+3).Kind != token.Unit && l.terms[max(i-longestTitle, 0):i].Sense().Any(vocab.Duty) {
			l.terms[i+1].Symbol = '/'
		}
	}
}

// aside is the cell of notes to the right of a calculation, or nil.
func (l line) aside() vocab.Terms {
	for i := len(l.terms) - 1; i > 0; i-- {
		if !l.terms[i].Is(token.Break) {
			continue
		}
		first := l.terms.At(i + 1)
		if (first.Kind == token.Word || first.Is(token.Minus)) && slices.ContainsFunc(l.terms[:i], func(t vocab.Term) bool { return t.Is(token.Equals) }) {
			return l.terms[i+1:]
		}
		break
	}
	return nil
}

func (l line) headsContents() bool {
	return l.terms.Words() <= longestTitle && l.terms.Have(vocab.Contents) &&
		!slices.ContainsFunc(l.terms, func(t vocab.Term) bool { return t.Kind == token.Unit })
}

// endsInPage reports whether a line is a title and then a whole number.
func (l line) endsInPage() bool {
	last := l.terms.At(len(l.terms) - 1)
	return last.Kind == token.Number && last.Decimals == 0 && l.terms.Words() > 0 &&
		!slices.ContainsFunc(l.terms, func(t vocab.Term) bool { return t.Kind == token.Unit || t.Is(token.Equals) })
}

// leadsToPage recognises "2.2 Test result ..... 3" under any heading.
func (l line) leadsToPage() bool {
	return strings.Contains(l.terms.At(len(l.terms)-2).Text, "...") && l.text[0] >= '1' && l.text[0] <= '9'
}

// forgetSupply takes a "DC" beside volts for direct current, and not for a duty cycle.
func (l line) forgetSupply() {
	for i := range l.terms {
		if l.terms[i].Acts(vocab.DC) && l.terms[max(i-2, 0):min(i+longestTitle, len(l.terms))].Have(vocab.Electrical) {
			l.terms[i].Sense = vocab.Sense{}
		}
	}
}

// forgetChips takes an "IC" well into a long sentence for an integrated circuit, and not for Canada.
func (l line) forgetChips() {
	for i := range l.terms {
		if l.terms[i].Acts(vocab.IC) && l.terms[:i].Words() > longestTitle/2 && l.terms.Words() > 2*longestTitle && !l.terms.At(i+1).Any(vocab.Limit, vocab.Exclusion) {
			l.terms[i].Cites = 0
		}
	}
}
