package report

import (
	"slices"
	"strings"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// Figure is a number as a paper prints it, with what tells it from the same digits elsewhere in its line.
type Figure struct {
	Place grid.Place
	// Digits may be empty, for the whole cell. Role and Unit are zero where they are not known.
	Digits string
	Role   filing.Role
	Unit   string
}

// FigureOf is a fact as it was printed.
func FigureOf(fact *filing.Fact) Figure {
	figure := Figure{Place: fact.Place, Digits: fact.Digits(), Role: fact.Role}
	if fact.Unit != filing.NoUnit {
		figure.Unit = fact.Unit.String()
	}
	return figure
}

// QuotedFigure is one side of a disagreement between papers.
func QuotedFigure(quote application.Quote) Figure {
	figure := Figure{Place: quote.Place}
	figure.Digits, figure.Unit, _ = strings.Cut(quote.Figure, " ")
	for _, claim := range quote.Paper.Claims {
		if claim.Place == quote.Place && claim.Printed.Digits() == figure.Digits {
			figure = FigureOf(&claim.Printed)
			figure.Place = quote.Place
		}
	}
	return figure
}

// Boxes say where a finding's figure is printed in a PDF.
func Boxes(result *audit.Result, f *audit.Finding) []grid.Box {
	return FaultyFigure(result, f).Boxes(result.Book)
}

// FaultyFigure is the one that a finding is about.
func FaultyFigure(result *audit.Result, f *audit.Finding) Figure {
	figure := Figure{Place: f.Place}
	figure.Digits, figure.Unit, _ = strings.Cut(f.Reported, " ")
	if f.Row == audit.NoRow {
		return figure
	}
	row := &result.Rows[f.Row]
	isResult := figure.Unit == "" && figure.Digits == row.Reported || !strings.ContainsAny(figure.Digits, "0123456789")
	if f.Place == row.Place && isResult {
		return Figure{Place: f.Place, Digits: row.Reported, Role: filing.Result}
	}
	if row.Entry == nil {
		return figure
	}
	for i := range row.Entry.Facts {
		if fact := &row.Entry.Facts[i]; fact.Place == f.Place && (fact.String() == f.Reported || fact.Digits() == f.Reported) {
			return FigureOf(fact)
		}
	}
	return figure
}

// Boxes are those of the words that hold the figure, or of its whole cell if the digits are not found there.
func (f Figure) Boxes(book *grid.Book) []grid.Box {
	if book == nil {
		return nil
	}
	cell, _ := book.CellAt(f.Place)
	if cell.Detail == nil {
		return nil
	}
	start, end := 0, len(cell.Text)
	if at, found := f.mentionIn(cell.Text); found {
		start, end = at, at+len(f.Digits)
	}
	var boxes []grid.Box
	for _, word := range cell.Detail.Words {
		if int(word.Start) < end && int(word.End) > start {
			boxes = append(boxes, word.Box)
		}
	}
	return boxes
}

const (
	outcomes = filing.Outcomes&^(1<<filing.Threshold) | 1<<filing.Total
	limits   = filing.Roles(1<<filing.Limit | 1<<filing.Threshold | 1<<filing.DensityLimit | 1<<filing.SARLimit | 1<<filing.FieldLimit)
)

// mentionIn chooses by the unit after the digits, and then by the sign before them.
// Among equals an operand is the first, and anything else the last.
func (f Figure) mentionIn(text string) (at int, found bool) {
	mentions := wholeMentions(text, f.Digits)
	if len(mentions) == 0 {
		return 0, false
	}
	if f.Role == filing.NoRole || (outcomes | limits).Has(f.Role) {
		slices.Reverse(mentions)
	}
	fit := func(at int) (points int) {
		before, after := strings.TrimSpace(text[:at]), strings.TrimLeft(text[at+len(f.Digits):], " ([")
		if f.Unit != "" && strings.HasPrefix(strings.ToLower(after), strings.ToLower(f.Unit)) {
			points += 2
		}
		if followsComparison := endsWithAny(before, "<", "≤", "<=", ">", "≥", ">="); limits.Has(f.Role) && followsComparison ||
			outcomes.Has(f.Role) && !followsComparison && endsWithAny(before, "=", "≈") {
			points++
		}
		return points
	}
	return slices.MaxFunc(mentions, func(a, b int) int { return fit(a) - fit(b) }), true
}

func endsWithAny(text string, endings ...string) bool {
	return slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(text, ending) })
}

// wholeMentions are the offsets at which a number stands whole in a text: there is no 0.3 in 10.35.
func wholeMentions(text, number string) []int {
	const digits = "0123456789"
	var mentions []int
	for at := 0; number != "" && at < len(text); at++ {
		if !strings.HasPrefix(text[at:], number) {
			continue
		}
		before, after := strings.TrimSuffix(text[:at], "."), strings.TrimPrefix(text[at+len(number):], ".")
		if strings.TrimRight(before, digits) == before && strings.TrimLeft(after, digits) == after {
			mentions = append(mentions, at)
		}
	}
	return mentions
}
