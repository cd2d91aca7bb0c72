package quantity

import (
	"slices"
	"strings"
	"time"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/memo"
)

// Cell is what a table cell holds: figures, words or both.
type Cell struct {
	Quantities []Quantity
	vocab.Sense
	// Figure is set when the cell is its quantities, with at most a qualifier.
	Figure bool
	// Placeholder is set for a cell that says it is empty, such as "N/A".
	Placeholder bool
	// Share is the value of a cell such as 1/24 or 1:8, or 0.
	Share float64
}

// The words that may stand before a figure, and after one, without making the cell a text.
var (
	leadingWords  = vocab.Positions.With(vocab.Channel, vocab.Max, vocab.Min, vocab.Pass, vocab.Fail, vocab.Under, vocab.Body, vocab.Extremity)
	trailingWords = leadingWords.With(vocab.Required, vocab.Numeric, vocab.SAR, vocab.Peak, vocab.Average, vocab.EIRP, vocab.ERP)
)

// answers mean something only as a whole cell. A root sign stands for a tick.
var answers = map[string]vocab.Concept{"y": vocab.Yes, "√": vocab.Yes, "○": vocab.Yes, "n": vocab.Not,
	"l": vocab.Low, "m": vocab.Middle, "h": vocab.High}

// IsDitto reports whether a cell only points to the one before it.
func IsDitto(text string) bool {
	switch text {
	case "〃", `"`, "″", "”", "↑", "←", "同上", "ditto", "Ditto":
		return true
	}
	return false
}

// IsDamaged reports whether a cell holds a spreadsheet's error, or the glyph codes that a converter leaves of lost text.
func IsDamaged(cell grid.Cell) bool {
	text := cell.Text
	return cell.Detail != nil && cell.Detail.Fault != "" || strings.HasPrefix(text, "(cid:") || strings.HasPrefix(text, "\ufffd") ||
		len(text) > 3 && text[0] == '#' && strings.ContainsAny(text[len(text)-1:], "!?#A") || strings.HasPrefix(text, "Err:")
}

// Damage says what is wrong with a damaged cell.
func Damage(cell grid.Cell) string {
	if cell.Detail != nil && cell.Detail.Fault != "" {
		return "the cell " + cell.Detail.Fault
	}
	return "the cell holds an error value or lost characters where a figure belongs"
}

var placeholders = map[string]bool{"": true, "na": true, "n/a": true, "nil": true, "none": true, "notapplicable": true}

// ParseCell reads a cell. Of a worked cell such as "2/5×√2.4 = 0.62" it keeps the outcome.
func ParseCell(text string) Cell {
	if isDate(text) {
		return Cell{}
	}
	terms := vocab.Read(text, grid.Place{})
	cell := Cell{Sense: terms.Sense(), Figure: true, Placeholder: isPlaceholder(terms) || IsDitto(text)}
	if len(terms) == 3 && terms[1].Is('/', ':') && terms[0].Value > 0 && terms[0].Value <= terms[2].Value {
		cell.Share = terms[0].Value / terms[2].Value
	}
	if answer, ok := answers[terms.At(0).Text]; ok && len(terms) == 1 {
		cell.Concepts = cell.With(answer)
	}
	var bound rune
	for i := afterWorking(terms); i < len(terms); {
		term := terms.At(i)
		if term.Any(vocab.Aside) && len(cell.Quantities) > 0 {
			break // a footnote
		}
		hyphen := term.Is(token.Minus) && terms.At(i-1).Kind == token.Word
		if q, end := Parse(terms, i); end > i && !hyphen {
			q.Bound, bound, i = bound, 0, end
			cell.Quantities = append(cell.Quantities, q)
			continue
		}
		switch {
		case term.Is(token.Less, token.Greater):
			bound = term.Symbol
		case term.Is(token.Times) && terms.At(i+1).Kind != token.Number:
		case term.Is('^') && len(cell.Quantities) > 0:
			i++ // a footnote's number
		case term.Kind == token.Word && !term.Meets(leadingWords) && (len(cell.Quantities) == 0 || !term.Meets(trailingWords)),
			term.Kind == token.Symbol && !term.Is(token.Open, token.Close, '/', ',', ';', ':', '.', token.Equals, token.Tilde, token.Minus, '+'):
			cell.Figure = false
		}
		i++
	}
	cell.Figure = cell.Figure && len(cell.Quantities) > 0
	if len(cell.Quantities) == 2 && slices.ContainsFunc(terms, func(t vocab.Term) bool { return t.Is(token.Open, token.Equals) }) {
		settleRestated(&cell.Quantities[0], &cell.Quantities[1])
		settleRestated(&cell.Quantities[1], &cell.Quantities[0])
	}
	return cell
}

// settleRestated gives a bare figure the unit in which it restates the other figure of its cell, as in "158 (22 dBi)" and "0.2 (23 dBm)".
func settleRestated(bare, other *Quantity) {
	const highestDBi = 70
	if bare.Unit != filing.NoUnit || bare.Form != Single || other.Form != Single || bare.Bound != 0 || other.Bound != 0 {
		return
	}
	restates := func(unit filing.Unit) bool {
		as, stated := bare.factIn(unit), other.factIn(other.Unit)
		return as.ShowsAbout(stated.Linear(), 0.015)
	}
	switch {
	case other.Unit == filing.DBi:
		bare.IsFactor = restates(filing.NoUnit) || bare.Value > highestDBi
	case other.Unit == filing.DBm && restates(filing.MW):
		bare.Unit = filing.MW
	case other.Unit == filing.DBm && restates(filing.W) && bare.Value > 0:
		bare.Unit = filing.W
	case (other.Unit == filing.MW || other.Unit == filing.W) && restates(filing.DBm):
		bare.Unit = filing.DBm
	}
}

func (a Amount) factIn(unit filing.Unit) *filing.Fact {
	return &filing.Fact{Value: a.Value, Decimals: a.Decimals, Meaning: filing.Meaning{Unit: unit}}
}

// In returns the cell's figure in a unit, or else its first.
func (c *Cell) In(unit filing.Unit) Quantity {
	if i := slices.IndexFunc(c.Quantities, func(q Quantity) bool { return q.Unit == unit }); i > 0 && unit != filing.NoUnit && (c.Unit() != filing.NoUnit || c.Quantities[0].IsFactor) {
		return c.Quantities[i]
	}
	return c.Quantities[0]
}

var dateLayouts = []string{"2006-1-2", "2006/1/2", "2006.1.2", "2.1.2006", "1/2/2006", "2/1/2006"}

// isDate tells 2023-11-27 from a range and a power. The years are bounded, as 2402/1/2 may list a frequency and channels.
func isDate(text string) bool {
	return len(text) >= len(dateLayouts[0]) && len(text) <= len(time.DateOnly) && slices.ContainsFunc(dateLayouts, func(layout string) bool {
		date, err := time.Parse(layout, text)
		return err == nil && date.Year() >= 1990 && date.Year() < 2100
	})
}

// afterWorking skips to the last equals sign if arithmetic comes before it.
func afterWorking(terms vocab.Terms) int {
	start, arithmetic := 0, false
	for i := range terms {
		arithmetic = arithmetic || terms[i].Is(token.Times, '/', '+', token.Root) && terms.At(i-1).Kind != token.Word ||
			terms[i].Any(vocab.Letter) && terms.At(i-1).Kind == token.Number
		if arithmetic && terms[i].Is(token.Equals) {
			start = i + 1
		}
	}
	return start
}

func isPlaceholder(terms vocab.Terms) bool {
	var letters strings.Builder
	for i := range terms {
		if terms[i].Kind != token.Symbol {
			letters.WriteString(terms[i].Text)
		} else if !terms[i].Is(token.Minus, '/', '\\', '.', ':', token.Times, token.Tilde) {
			return false
		}
	}
	return placeholders[letters.String()]
}

// Unit is the first unit that the cell's figures carry.
func (c *Cell) Unit() filing.Unit {
	if len(c.Quantities) == 0 {
		return filing.NoUnit
	}
	return c.Quantities[0].Unit
}

// Cell parses a cell once, however often its text recurs. The caller must not change the result.
func (r *Reader) Cell(text string) *Cell {
	const remembered = 1 << 14
	cell, ok := r.parsed[text]
	if !ok {
		if r.parsed == nil || len(r.parsed) >= remembered {
			r.parsed = map[string]*Cell{}
		}
		cell = CellOf(text)
		r.parsed[text] = cell
	}
	return cell
}

// CellOf is ParseCell for a text that other files may have too. The caller must not change the result.
var CellOf = memo.Of(func(text string) *Cell { return new(ParseCell(text)) })

// IsFigure reports whether a cell is its quantities, with at most a qualifier.
func (r *Reader) IsFigure(text string) bool {
	_, _, plain := token.Plain(text)
	return plain || r.Cell(text).Figure
}
