package table

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/ingest/propose"
	"sarcheck/internal/ingest/prose"
	"sarcheck/internal/ingest/table/layout"
)

// readCell adds a cell's facts to the entry in hand. It reports false for a placeholder.
func (r *recorder) readCell(c *column, cell *layout.Cell) bool {
	if value, decimals, ok := token.Plain(cell.Text); ok && cell.Detail == nil && c.Role != filing.Label && c.Role != filing.Verdict {
		// Most cells come this way, so the fact is built where it lies.
		r.entry.Facts = append(r.entry.Facts, filing.Fact{})
		fact := &r.entry.Facts[len(r.entry.Facts)-1]
		fact.Value, fact.Decimals, fact.Place, fact.Meaning = value, decimals, cell.Place, c.Meaning
		fact.Evidence, fact.Marks = c.evidence(), c.Marks
		if c.Role == filing.Channel && quantity.LooksLikeFrequency(value) {
			fact.Meaning = r.meaningOf(c, quantity.Amount{Value: value}, 0)
		}
		quantity.SettleUnit(fact)
		return true
	}
	before := len(r.entry.Facts)
	isFilled := r.readText(c, cell)
	for i := range r.entry.Facts[before:] {
		fact := &r.entry.Facts[before+i]
		if fact.Evidence = c.evidence(); filing.Powers.Has(fact.Role) {
			fact.Marks |= c.Marks
		}
	}
	return isFilled
}

// evidence is that of the column's figures. A unit alone does not say which power a figure is.
func (c *column) evidence() filing.Evidence {
	if c.UnitOnly && c.clue == propose.Heading {
		return filing.ByInference
	}
	return c.clue.Evidence()
}

// readText reads a cell that is more than digits.
func (r *recorder) readText(c *column, cell *layout.Cell) bool {
	parsed := r.figures.Cell(cell.Text)
	switch {
	case quantity.IsDamaged(cell.Cell) && c.Role != filing.Label:
		r.figures.Doubt(cell.Place, quantity.Damage(cell.Cell))
	case parsed.Placeholder, c.Role == filing.Result && parsed.Figure && parsed.Unit().Dimension() == filing.OfLength: // "> 50 mm"
		return false
	case c.Role == filing.Duty && parsed.Share > 0:
		r.entry.Facts = append(r.entry.Facts, shareIn(cell, parsed))
	case c.Role == filing.Label || c.Role == filing.Channel || c.Role == filing.Frequency && !parsed.Figure && parsed.Sense != (vocab.Sense{}):
		r.readNames(c, cell, parsed)
	case c.Role == filing.Verdict || len(parsed.Quantities) == 0 && parsed.Meets(vocab.VerdictWords) && ownFigures.Has(c.Role):
		r.readVerdict(c, cell, parsed)
	case parsed.Figure || len(parsed.Quantities) == 1 && strings.ContainsAny(cell.Text, " (") && c.Role != filing.DensityLimit:
		r.readFigures(c, cell, parsed)
	case c.Role != filing.DensityLimit || len(parsed.Quantities) == 0: // f/1500 quotes the rule
		r.doubtFigure(c, cell)
	}
	return true
}

// shareIn is the duty cycle of a cell such as "1/8".
func shareIn(cell *layout.Cell, parsed *quantity.Cell) filing.Fact {
	return filing.Fact{Meaning: filing.Meaning{Role: filing.Duty}, Value: parsed.Share, Decimals: 4, Place: cell.Place}
}

func (r *recorder) doubtFigure(c *column, cell *layout.Cell) {
	r.figures.Doubt(cell.Place, fmt.Sprintf("%q cannot be read as a figure for %s", clip(cell.Text), c.name()))
}

// refuses reports whether a unit is that of another input, as in a row that has slipped sideways.
func (c *column) refuses(unit filing.Unit) bool {
	inputs := []filing.Dimension{filing.OfPower, filing.OfLength, filing.OfFrequency}
	own, other := c.Unit.Dimension(), unit.Dimension()
	return own != other && slices.Contains(inputs, own) && slices.Contains(inputs, other)
}

func clip(text string) string {
	const longest = 60
	if runes := []rune(text); len(runes) > longest {
		return string(runes[:longest]) + "…"
	}
	return text
}

// stored puts a workbook's full number behind the one that it displays.
func stored(amount quantity.Amount, cell *layout.Cell) quantity.Amount {
	if cell.Detail != nil && cell.Detail.HasStored {
		if amount.Value = cell.Detail.Stored; amount.Unit == filing.Percent {
			amount.Value *= 100
		}
	}
	return amount
}

// highestChannel parts channel numbers from frequencies in a column that has both.
const highestChannel = 255

// meaningOf says what the n-th figure of a cell is.
func (r *recorder) meaningOf(c *column, amount quantity.Amount, n int) filing.Meaning {
	meaning := c.Meaning
	switch {
	case c.Role == filing.Channel && (amount.Unit.Dimension() == filing.OfFrequency || quantity.LooksLikeFrequency(amount.Value)):
		meaning = filing.Meaning{Role: filing.Frequency}
		if r.hasFrequency {
			meaning.Role = filing.Ignored
		}
	// Under a bare "Value" and "Limit", one row may hold step a)'s figures and the next a power and its threshold.
	case c.Role == filing.Result && amount.Unit.Dimension() == filing.OfPower && n == 0 && r.has(filing.Threshold, filing.Limit):
		meaning = filing.Meaning{Role: filing.Used, Unit: amount.Unit}
	case c.Role == filing.Limit && amount.Unit.Dimension() == filing.OfPower:
		meaning = filing.Meaning{Role: filing.Threshold, Unit: amount.Unit}
	case n > 0 && n < len(c.Units) && c.Units[n].Dimension() == c.Unit.Dimension():
		meaning.Unit = c.Units[n]
	}
	return meaning
}

func (r *recorder) readFigures(c *column, cell *layout.Cell, parsed *quantity.Cell) {
	first, before := parsed.Quantities[0], len(r.entry.Facts)
	for n, q := range parsed.Quantities {
		q.Place, q.Upper.Place = cell.Place, cell.Place
		meaning := r.meaningOf(c, q.Amount, n)
		switch {
		case c.refuses(q.Unit) && n == 0:
			r.doubtFigure(c, cell)
			return
		case c.refuses(q.Unit):
			continue // "5 dBm (2402 MHz)"
		case len(parsed.Quantities) == 1:
			q.Amount = stored(q.Amount, cell)
		case c.Role == filing.Frequency && q.Unit == filing.NoUnit && q.Decimals == 0 && q.Value <= highestChannel:
			meaning = filing.Meaning{Role: filing.Channel}
		case n == 0:
		case c.Role == filing.Result && (q.Bound != 0 || exposure.IsNumericLimit(q.Value) && (c.Any(vocab.Limit) || exposure.Round(first.Value, 1) != q.Value)):
			meaning.Role = filing.Limit
		case c.Role == filing.Density && (q.Bound != 0 || c.Any(vocab.Limit, vocab.Ratio)):
			meaning.Role = filing.DensityLimit
		case filing.Powers.Has(c.Role) && q.Unit.Dimension() == filing.OfGain:
			meaning = filing.Meaning{Role: filing.Gain}
		case q.Bound != 0 && filing.Powers.Has(c.Role):
			meaning = filing.Meaning{Role: filing.Threshold, Unit: c.Unit}
		case first.Form == quantity.Spread:
			meaning.Role = filing.TuneUpMax
		case c.Role == filing.Gain && q.Unit == filing.NoUnit && c.Unit == filing.DBi && converts(first.Amount, q.Amount):
			meaning.Unit = filing.NoUnit
		case c.Unit == filing.DBm && q.Unit == filing.NoUnit && converts(first.Amount, q.Amount):
			meaning.Unit = filing.MW
		case c.Role == filing.Result:
			r.entry.Facts = r.entry.Facts[:len(r.entry.Facts)-1] // "0.62 (0.6)" ends in the lab's last word
		}
		r.entry.Facts = r.figures.Append(r.entry.Facts, q, meaning)
	}
	if c.Role == filing.Frequency {
		r.readPosition(cell, parsed)
		r.spanChannels(before)
	} else if ownFigures.Has(c.Role) {
		r.readVerdict(c, cell, parsed)
		r.readOperands(cell)
	}
}

// spanChannels takes a cell's list of frequencies, from the fact at first on, as a band.
func (r *recorder) spanChannels(first int) {
	listed := filing.Only(r.entry.Facts[first:], 1<<filing.Frequency)
	if len(listed) < 2 {
		return
	}
	byValue := func(a, b filing.Fact) int { return cmp.Compare(a.MHz(), b.MHz()) }
	low, high := slices.MinFunc(listed, byValue), slices.MaxFunc(listed, byValue)
	low.Role, high.Role = filing.BandLow, filing.BandHigh
	r.entry.Facts = append(r.entry.Facts[:first], low, high)
}

// readOperands takes from a cell that shows its working the inputs that have no column.
func (r *recorder) readOperands(cell *layout.Cell) {
	if !strings.Contains(cell.Text, "=") {
		return
	}
	for _, operand := range prose.Operands(cell.Text, cell.Place, r.figures) {
		if r.firstIn(operand.Role) == nil {
			r.entry.Facts = append(r.entry.Facts, operand)
		}
	}
}

// converts reports whether the second figure is the first, in decibels, as a factor.
func converts(decibels, linear quantity.Amount) bool {
	want := exposure.DB(decibels.Value).Ratio()
	return math.Abs(want-linear.Value) <= 0.01*want+math.Pow10(-int(linear.Decimals))/2
}

// readNames reads a mode or channel, which may bring a frequency with it: "Low (2402 MHz)".
func (r *recorder) readNames(c *column, cell *layout.Cell, parsed *quantity.Cell) {
	r.entry.Scope = r.entry.Scope.With(parsed.Scope)
	r.entry.Hint |= parsed.Cites
	if c.Role == filing.Label || parsed.Scope != (filing.Scope{}) {
		r.entry.Label = joinLabels(r.entry.Label, cell.Text)
	}
	if parsed.Empty() && len(parsed.Quantities) == 0 {
		return
	}
	r.entry.Facts = append(r.entry.Facts, parsed.Conditions(cell.Place)...)
	if c.Role != filing.Label || parsed.Any(vocab.Channel) {
		r.readPosition(cell, parsed)
	}
	for _, q := range parsed.Quantities {
		q.Place, q.Upper.Place = cell.Place, cell.Place
		isFrequency := q.Unit.Dimension() == filing.OfFrequency && !r.entry.Scope.Radio.HasWidth(exposure.MHz(q.Value*q.Unit.Scale())) ||
			q.Unit == filing.NoUnit && q.Value > 800 && quantity.LooksLikeMHz(q.Value)
		switch {
		case isFrequency && r.hasFrequency && c.Role != filing.Frequency:
		case isFrequency:
			r.entry.Facts = r.figures.Append(r.entry.Facts, q, filing.Meaning{Role: filing.Frequency})
			if q.Unit == filing.GHz && q.Decimals <= 1 && q.Form == quantity.Single { // a band's name
				r.entry.Facts[len(r.entry.Facts)-1].Marks |= filing.Unlabelled
			}
		case q.Form == quantity.Single && q.Unit == filing.NoUnit && q.Decimals == 0 &&
			(c.Role == filing.Channel && parsed.Figure || parsed.Any(vocab.Channel) && len(parsed.Quantities) == 1):
			r.entry.Facts = append(r.entry.Facts, r.figures.Fact(q.Amount, filing.Meaning{Role: filing.Channel}))
		}
	}
}

func (r *recorder) readPosition(cell *layout.Cell, parsed *quantity.Cell) {
	if position := parsed.Position(); position != 0 {
		r.entry.Facts = append(r.entry.Facts, vocab.Claim(filing.Position, position, cell.Place))
	}
}

func (r *recorder) readVerdict(c *column, cell *layout.Cell, parsed *quantity.Cell) {
	if verdict, ok := parsed.Verdict(c.Concepts); ok {
		r.entry.Facts = append(r.entry.Facts, vocab.Claim(filing.Verdict, verdict, cell.Place))
	}
}
