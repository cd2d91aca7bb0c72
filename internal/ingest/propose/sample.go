package propose

import (
	"math"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/ingest/table/layout"
)

// Sample is a column's first cells, by which its meaning is tested.
type Sample struct {
	// values has NaN where there is no figure; a blank repeats the one above.
	values []float64
	// tops has the top of each tolerance or range, and halves half a unit of each last digit.
	tops, halves []float64
	cellUnit     filing.Unit

	Blanks, Filled, Figures int
	// Labels counts the texts that name a figure, as those of a label/value block do, and Worked the cells that show arithmetic.
	Labels, Worked int
	// Radios is what the texts name.
	Radios                                         exposure.Radio
	pairs, verdicts, positions, channels, withUnit int
	// compared counts the cells such as "0.5 < 3.0".
	compared int
	forms    [quantity.Tolerance + 1]int
}

// Mostly reports whether a count is over half of the filled cells.
func (s *Sample) Mostly(count int) bool { return 2*count > s.Filled }

// Every reports whether the column has figures and each passes the test.
func (s *Sample) Every(test func(float64) bool) bool {
	return s.Figures > 0 && !slices.ContainsFunc(s.values, func(v float64) bool { return !math.IsNaN(v) && !test(v) })
}

// HasFractions reports whether every cell is one figure, and the first has decimals.
func (s *Sample) HasFractions() bool {
	return s.Figures > 0 && s.forms[quantity.Single] == s.Filled && s.halves[0] < 0.5
}

// EndsInTotal reports whether the last of three figures or more is the sum of the others.
func (s *Sample) EndsInTotal() bool {
	last, sum := len(s.values)-1, 0.0
	for _, value := range s.values[:max(last, 0)] {
		sum += value
	}
	return last > 1 && math.Abs(sum-s.values[last]) <= s.halves[last]*float64(last)
}

// IsSerial reports whether the column only counts the rows.
func (s *Sample) IsSerial() bool {
	return s.Figures > 0 && s.halves[0] == 0.5 && s.agreement(0, func(i int) float64 { return float64(i + 1) }) == 1
}

func isWhole(value float64) bool { return math.Abs(value-math.Round(value)) < 1e-9 }

func (s *Sample) add(cell *quantity.Cell, text string, unit filing.Unit, notation quantity.Notation) {
	value, top, half := math.NaN(), math.NaN(), 0.0
	switch last := len(s.values) - 1; {
	case text == "" || quantity.IsDitto(text):
		if s.Blanks++; last >= 0 {
			value, top, half = s.values[last], s.tops[last], s.halves[last]
		}
	case cell.Placeholder:
	case cell.Figure:
		value, top, half = spanOf(cell.In(unit), notation)
		s.countFigure(cell, text)
	default:
		s.countText(cell)
	}
	s.values, s.tops, s.halves = append(s.values, value), append(s.tops, top), append(s.halves, half)
}

func spanOf(q quantity.Quantity, notation quantity.Notation) (value, top, half float64) {
	if q.Comma == token.EitherComma && notation == quantity.DecimalPoints {
		q.Value, q.Decimals = q.Value*1000, 0
	}
	switch top = q.Value; {
	case q.Form == quantity.Spread:
		top += q.Upper.Value
	case q.Form == quantity.Range && q.Upper.Value < q.Value && q.Upper.Comma == token.EitherComma:
		top = q.Upper.Value * 1000
	case q.Form == quantity.Range:
		top = q.Upper.Value
	}
	return q.Value, top, math.Pow10(-int(q.Decimals)) / 2
}

func countIf(count *int, holds bool) {
	if holds {
		*count++
	}
}

func (s *Sample) countFigure(cell *quantity.Cell, text string) {
	s.Filled, s.Figures, s.cellUnit = s.Filled+1, s.Figures+1, max(s.cellUnit, cell.Unit())
	s.forms[cell.Quantities[0].Form]++
	countIf(&s.withUnit, cell.Unit() != filing.NoUnit)
	countIf(&s.Worked, strings.Contains(text, "="))
	countIf(&s.channels, cell.Any(vocab.Channel))
	if len(cell.Quantities) > 1 {
		limit := cell.Quantities[1]
		s.pairs++
		countIf(&s.compared, limit.Bound != 0 && cell.Unit() == filing.NoUnit && limit.Unit == filing.NoUnit && exposure.IsNumericLimit(limit.Value))
	}
}

func (s *Sample) countText(cell *quantity.Cell) {
	s.Filled++
	s.Radios |= cell.Scope.Radio
	countIf(&s.Labels, cell.Meets(layout.LabelWords.Without(vocab.Channel)))
	countIf(&s.verdicts, cell.Meets(vocab.VerdictWords))
	countIf(&s.positions, !cell.Meets(vocab.VerdictWords) && cell.Meets(vocab.Positions) && cell.Scope == filing.Scope{})
}

// agreement is the share of the values that are what predict says, to their printed digits and a
// relative slack. It is 0 unless most are: a lab's slip in one row must not hide a relation.
func (s *Sample) agreement(slack float64, predict func(i int) float64) float64 {
	return s.shareWithin(predict, func(i int, want float64) float64 { return s.halves[i]*1.001 + slack*math.Abs(want) })
}

func (s *Sample) shareWithin(predict func(i int) float64, allowance func(i int, want float64) float64) float64 {
	tried, held := 0, 0
	for i := 0; i < len(s.values) && 2*(tried-held) <= len(s.values); i++ {
		if want := predict(i); !math.IsNaN(s.values[i]) && !math.IsNaN(want) {
			tried++
			countIf(&held, math.Abs(s.values[i]-want) <= allowance(i, want))
		}
	}
	if 2*held <= tried {
		return 0
	}
	return float64(held) / float64(tried)
}
