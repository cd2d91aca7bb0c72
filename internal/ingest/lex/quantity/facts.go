package quantity

import (
	"fmt"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/memo"
)

// Notation is how a file writes its decimals, which settles a figure such as 1,250.
type Notation uint8

// The notations.
const (
	UnknownNotation Notation = iota
	DecimalPoints
	DecimalCommas
)

// NotationOf finds the decimal mark that the book's figures use.
func NotationOf(book *grid.Book) Notation {
	const rowsLookedAt = 500
	points, commas := 0, 0
	for _, sheet := range book.Sheets {
		for i := range min(sheet.Len(), rowsLookedAt) {
			row := sheet.Row(i)
			for j := range row.Len() {
				found := countMarks(row.Cell(j).Text)
				points, commas = points+found.points, commas+found.commas
			}
		}
	}
	switch {
	case commas > 0 && 2*commas >= points:
		return DecimalCommas
	case points > 0:
		return DecimalPoints
	}
	return UnknownNotation
}

// marks counts decimal marks.
type marks struct{ points, commas int }

// countMarks counts the figures that are a whole cell or have a unit, since
// clause numbers keep their points in any notation.
func countMarks(text string) marks {
	if _, decimals, ok := token.Plain(text); ok {
		return marks{points: min(int(decimals), 1)}
	}
	return marksAmongWords(text)
}

var marksAmongWords = memo.Of(func(text string) (found marks) {
	tokens := token.Scan(text, grid.Place{})
	for i, t := range tokens {
		isFigure := len(tokens) <= 2 && tokens[0].Kind != token.Word || i+1 < len(tokens) && tokens[i+1].Kind == token.Unit
		switch {
		case t.Kind != token.Number || t.Decimals <= 0 || !isFigure:
		case t.Comma == token.DecimalComma:
			found.commas++
		case t.Comma == token.NoComma:
			found.points++
		}
	}
	return found
})

// Reader makes facts of quantities, and keeps a list of those it is unsure of.
type Reader struct {
	Notation Notation
	Doubts   []filing.Remark
	parsed   map[string]*Cell
}

// Doubt records a place that could not be read, or not in one way.
func (r *Reader) Doubt(place grid.Place, text string) {
	r.Doubts = append(r.Doubts, filing.Remark{Place: place, Text: text})
}

// Fact gives an amount a meaning. The amount's own unit wins over the meaning's.
func (r *Reader) Fact(a Amount, meaning filing.Meaning) filing.Fact {
	if a.Unit != filing.NoUnit && a.Unit != filing.DB || meaning.Unit == filing.NoUnit || a.IsFactor {
		meaning.Unit = a.Unit
	}
	fact := filing.Fact{Value: a.Value, Decimals: a.Decimals, Place: a.Place, Meaning: meaning}
	if a.Comma == token.EitherComma && r.readsAsThousands(&fact) {
		fact.Value, fact.Decimals = exposure.Round(a.Value*1000, 0), 0
	}
	SettleUnit(&fact)
	return fact
}

// SettleUnit gives a fact the unit that its role and value imply.
func SettleUnit(fact *filing.Fact) {
	switch {
	case filing.Frequencies.Has(fact.Role):
		fact.Unit = FrequencyUnit(fact.Value, fact.Unit)
	case fact.Role == filing.Tolerance && fact.Unit == filing.Percent:
		fact.Value, fact.Decimals, fact.Unit = float64(exposure.Decibels(1+fact.Linear())), 2, filing.DB
	case fact.Role == filing.Tolerance && (fact.Unit == filing.DBm || fact.Unit == filing.NoUnit):
		fact.Unit = filing.DB
	case fact.Role == filing.Duty && fact.Unit == filing.NoUnit && fact.Value > 1:
		fact.Unit = filing.Percent
	}
}

func (r *Reader) readsAsThousands(fact *filing.Fact) bool {
	isFrequency := filing.Frequencies.Has(fact.Role)
	switch {
	case isFrequency && fact.Unit == filing.GHz:
		return false
	case isFrequency && fact.Value < highestGHz:
		return true
	case isFrequency:
		return fact.Value <= 100 && r.Notation == DecimalPoints
	case fact.Unit.Logarithmic() || fact.Unit != filing.MW && fact.Unit != filing.UW && fact.Role != filing.Gain:
		return false
	case r.Notation == UnknownNotation:
		r.Doubt(fact.Place, fmt.Sprintf("the figure can be read as %s or as %.0f; it was taken as %[1]s", fact.Digits(), fact.Value*1000))
	}
	return r.Notation == DecimalPoints
}

// highestGHz is the top of the 6 GHz band. A bare frequency under it is in GHz.
const highestGHz = 7.2

// FrequencyUnit supplies a missing unit, and corrects one that the figure
// contradicts: a 2.402 "MHz" or a 2402 "GHz" is Bluetooth's first channel.
func FrequencyUnit(value float64, stated filing.Unit) filing.Unit {
	switch {
	case stated == filing.NoUnit && value < highestGHz, stated == filing.MHz && value > 2 && LooksLikeMHz(value*1000):
		return filing.GHz
	case stated == filing.NoUnit, stated == filing.GHz && value >= 300:
		return filing.MHz
	}
	return stated
}

var commonBands = []exposure.Span{
	{Low: 300, High: 470}, {Low: 860, High: 930}, {Low: 1880, High: 1930}, {Low: 2400, High: 2500}, {Low: 5150, High: 5925},
}

// LooksLikeMHz reports whether a figure lies in a band that small devices use.
func LooksLikeMHz(value float64) bool {
	for _, band := range commonBands {
		if band.Holds(exposure.MHz(value)) {
			return true
		}
	}
	return false
}

// LooksLikeBand reports whether a range without a unit spans MHz that a radio uses, cellular ones included.
func LooksLikeBand(low, high float64) bool {
	const widest = 1.5
	isUsed := func(f float64) bool {
		return LooksLikeMHz(f) || exposure.AllCellularBands.Holding(exposure.MHz(f)) != 0
	}
	return low < high && high < widest*low && isUsed(low) && isUsed(high)
}

// LooksLikeFrequency also takes GHz, but only with more digits than a result or a power is likely to have.
func LooksLikeFrequency(value float64) bool {
	return LooksLikeMHz(value) || value > 2 && LooksLikeMHz(value*1000) && value != exposure.Round(value, 1)
}

// Append adds the facts that a quantity states: 3±1 is a nominal power and a
// tolerance, whatever its label, and 2402-2480 the ends of a band.
func (r *Reader) Append(facts []filing.Fact, q Quantity, meaning filing.Meaning) []filing.Fact {
	as := func(a Amount, role filing.Role) filing.Fact {
		a.Place = q.Place
		if role == filing.Tolerance {
			return r.Fact(a, filing.Meaning{Role: role})
		}
		return r.Fact(a, filing.Meaning{Role: role, Plane: meaning.Plane, Unit: meaning.Unit})
	}
	isPower := filing.Powers.Has(meaning.Role)
	switch {
	case q.Form == Tolerance && meaning.Role != filing.IncludedTolerance:
		return append(facts, as(q.Upper, filing.Tolerance))
	case q.Form == Spread && isPower:
		nominal := as(q.Amount, filing.Nominal)
		if !nominal.Unit.Logarithmic() && q.Upper.Unit != filing.DB && q.Upper.Unit != filing.Percent {
			q.Value, q.Decimals = q.Value+q.Upper.Value, max(q.Decimals, q.Upper.Decimals)
			return append(facts, nominal, as(q.Amount, filing.TuneUpMax))
		}
		facts = append(facts, nominal, as(q.Upper, filing.Tolerance))
		if q.Lower.Value != q.Upper.Value && nominal.Unit.Logarithmic() {
			q.Value, q.Decimals = q.Value-q.Lower.Value, max(q.Decimals, q.Lower.Decimals)
			facts = append(facts, as(q.Amount, filing.TuneUpMin))
		}
		return facts
	case q.Form == Range && isPower:
		if q.Value > q.Upper.Value {
			q.Amount, q.Upper = q.Upper, q.Amount
		}
		return append(facts, as(q.Amount, filing.TuneUpMin), as(q.Upper, filing.TuneUpMax))
	case q.Form == Range && filing.Frequencies.Has(meaning.Role):
		return append(facts, as(q.Amount, filing.BandLow), as(q.Upper, filing.BandHigh))
	case q.Form == Range && (meaning.Role != filing.Distance || q.Upper.Value < q.Value):
		return append(facts, as(q.Upper, meaning.Role))
	}
	fact := r.Fact(q.Amount, meaning)
	if q.Bound == token.Less {
		fact.Marks |= filing.Bound
	}
	return append(facts, fact)
}
