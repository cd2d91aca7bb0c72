package table

import (
	"math"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/token"
	"sarcheck/internal/ingest/vocab"
)

const sampledRecords = 48

// sample is a column's first values, by which its meaning is tested.
type sample struct {
	// values has NaN where there is no figure; a blank repeats the one above.
	values []float64
	// tops has the top of each tolerance or range, and halves half a unit of each last digit.
	tops, halves []float64
	cellUnit     filing.Unit

	blanks, filled, figures                        int
	pairs, verdicts, positions, channels, withUnit int
	// labels counts the texts that name a figure, as those of a label/value block do.
	labels int
	// compared counts the cells such as "0.5 < 3.0".
	compared int
	// worked counts the cells that show arithmetic, which package prose reads as well.
	worked int
	forms  [quantity.Tolerance + 1]int
}

func (s *sample) mostly(count int) bool { return 2*count > s.filled }

// all reports whether the column has figures and every one passes the test.
func (s *sample) all(test func(float64) bool) bool {
	return s.figures > 0 && !slices.ContainsFunc(s.values, func(v float64) bool { return !math.IsNaN(v) && !test(v) })
}

func (r *Reader) takeSample(g *region) {
	cells := make([]grid.Cell, len(g.columns))
	for record := range min(len(g.records), sampledRecords) {
		g.cellsOf(record, cells)
		for i, c := range g.columns {
			c.add(r.parse(cells[i].Text), cells[i], r.figures.Notation)
		}
	}
}

func (s *sample) add(cell *quantity.Cell, raw grid.Cell, notation quantity.Notation) {
	value, top, half := math.NaN(), math.NaN(), 0.0
	switch last := len(s.values) - 1; {
	case raw.Text == "" || quantity.IsDitto(raw.Text):
		if s.blanks++; last >= 0 {
			value, top, half = s.values[last], s.tops[last], s.halves[last]
		}
	case cell.Placeholder:
	case cell.Figure:
		q := cell.Quantities[0]
		if q.Comma == token.EitherComma && notation == quantity.DecimalPoints {
			q.Value, q.Decimals = q.Value*1000, 0
		}
		value, top, half = q.Value, q.Value, math.Pow10(-int(q.Decimals))/2
		if q.Form == quantity.Spread {
			top += q.Upper.Value
		} else if q.Form == quantity.Range {
			if top = q.Upper.Value; top < value && q.Upper.Comma == token.EitherComma {
				top *= 1000
			}
		}
		s.filled, s.figures, s.cellUnit = s.filled+1, s.figures+1, max(s.cellUnit, cell.Unit())
		s.forms[q.Form]++
		if cell.Unit() != filing.NoUnit {
			s.withUnit++
		}
		if strings.Contains(raw.Text, "=") {
			s.worked++
		}
		if cell.Concepts.Any(vocab.Channel) {
			s.channels++
		}
		if len(cell.Quantities) > 1 {
			s.pairs++
			if limit := cell.Quantities[1]; limit.Bound != 0 && cell.Unit() == filing.NoUnit && limit.Unit == filing.NoUnit && exposure.IsNumericLimit(limit.Value) {
				s.compared++
			}
		}
	default:
		s.filled++
		if cell.Concepts.Any(labelWords &^ vocab.Channel) {
			s.labels++
		}
		if cell.Concepts.Any(vocab.VerdictWords) {
			s.verdicts++
		} else if cell.Concepts.Any(vocab.Positions) && cell.Scope == (filing.Scope{}) {
			s.positions++
		}
	}
	s.values, s.tops, s.halves = append(s.values, value), append(s.tops, top), append(s.halves, half)
}

func isWhole(value float64) bool { return value == math.Round(value) }

// judgeValues corrects the heading's word by what the column holds.
func (c *column) judgeValues(caption *column) {
	// Among results, "> 50 mm" stands for one that step a) does not give.
	allInUnit := c.withUnit == c.figures || c.mostly(c.withUnit) && c.cellUnit.Dimension() != filing.OfLength
	if c.Unit == filing.NoUnit && c.cellUnit != filing.NoUnit && (c.Role != filing.Result || allInUnit) {
		c.settle(vocab.Classify(c.sense.Concepts, c.cellUnit), byValues)
	}
	unnamed := c.Role == filing.NoRole || c.Role == filing.Label || c.Role == filing.Channel && c.says(vocab.Positions) ||
		(c.Role == filing.Frequency || c.Role == filing.Channel) && len(c.stated) > 0
	isPower := filing.Powers.Has(c.Role) || c.Role == filing.Tolerance
	switch {
	case c.filled == 0:
	case c.mostly(c.compared) && c.Unit == filing.NoUnit:
		c.settle(filing.Meaning{Role: filing.Result}, byValues)
	case c.mostly(c.verdicts):
		c.settle(filing.Meaning{Role: filing.Verdict}, byValues)
	case c.mostly(c.positions), c.mostly(c.channels) && (c.Role == filing.NoRole || c.Role == filing.Ignored || c.Role == filing.Label):
		c.settle(filing.Meaning{Role: filing.Channel}, byValues)
	case c.figures == 0 && (unnamed || c.Role == filing.Loss || c.Role == filing.Total || c.says(vocab.Letter) && c.Unit == filing.NoUnit || c.Role == filing.Frequency && c.says(vocab.Mode)):
		c.settle(filing.Meaning{Role: filing.Label}, byValues)
	case c.mostly(c.forms[quantity.Tolerance]) && (isPower || unnamed):
		c.settle(filing.Meaning{Role: filing.Tolerance, Unit: filing.DB}, byValues)
	case c.mostly(c.forms[quantity.Spread]) && (isPower || unnamed):
		c.settle(filing.Meaning{Role: filing.Nominal, Basis: c.Basis, Unit: c.decibelsUnlessStated()}, byValues)
	case c.mostly(c.forms[quantity.Range]) && isPower:
		c.settle(filing.Meaning{Role: filing.TuneUpMax, Basis: c.Basis, Unit: c.decibelsUnlessStated()}, byValues)
	case (unnamed || c.Role == filing.Channel) && c.mostly(c.figures) && c.all(looksLikeFrequency) && len(c.stated) == 0:
		c.settle(filing.Meaning{Role: filing.Frequency}, byValues)
	case unnamed && c.mostly(c.figures) && c.isNamedBy(caption):
		c.settle(caption.Meaning, byHeading)
	case unnamed && c.mostly(c.figures) && !c.says(vocab.Mode):
		c.settle(filing.Meaning{}, byValues)
	case c.Role == filing.Verdict && c.mostly(c.figures):
		c.settle(filing.Meaning{}, byValues)
	}
}

func (c *column) decibelsUnlessStated() filing.Unit {
	if c.Unit == filing.NoUnit || c.Unit == filing.DB {
		return filing.DBm
	}
	return c.Unit
}

// looksLikeFrequency takes GHz only in the bands where no result or power is likely to pass for it.
func looksLikeFrequency(value float64) bool {
	return quantity.LooksLikeMHz(value) || value > 2 && quantity.LooksLikeMHz(value*1000) && value != exposure.Round(value, 1)
}

// isNamedBy reports whether the line above a matrix says what the column of one mode, channel or distance holds.
func (c *column) isNamedBy(caption *column) bool {
	if filing.Powers.Has(caption.Role) {
		return c.sense.Scope != filing.Scope{} || len(c.stated) > 0 || c.says(vocab.Positions|vocab.Channel)
	}
	// A mere "Results", or the rule recited, may as well stand over powers.
	worksOut := caption.Role == filing.Result && strings.ContainsAny(caption.heading(), "/√") && !strings.ContainsAny(caption.heading(), "≤<")
	return len(c.stated) > 0 && (worksOut || caption.Role == filing.Density && caption.Unit != filing.NoUnit)
}
