package excel

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"sarcheck/internal/audit"
)

// Cell holds text, a number or nothing. Text is stored as a string, which no spreadsheet runs.
type Cell struct {
	Look
	// Formula, if set, has the text or number as its cached value. It must hold nothing from a filing.
	Formula  string
	text     string
	number   float64
	isNumber bool
}

// Text is a cell of text.
func Text(text string) Cell { return Cell{text: text} }

// Number is a cell with a number, or an empty one if the figure is unknown.
func Number[Figure ~float64](x Figure, format string) Cell {
	if !audit.Known(x) {
		return Cell{}
	}
	return Cell{number: float64(x), isNumber: true, Look: Look{NumberFormat: format}}
}

// Whole is a cell with a count.
func Whole(n int) Cell { return Number(float64(n), "") }

// plainFigure is a number that Excel can show exactly as it was printed, which "007" is not.
var plainFigure = regexp.MustCompile(`^-?(0|[1-9][0-9]*)(\.[0-9]+)?$`)

// Printed is a cell that shows a text unchanged: as a number with as many decimals, if it is one.
func Printed(text string) Cell {
	const digitsKept = 15
	if len(text) > digitsKept || !plainFigure.MatchString(text) {
		return Text(text)
	}
	x, _ := strconv.ParseFloat(text, 64)
	if x == 0 && text[0] == '-' {
		return Text(text)
	}
	return Number(x, Digits(text))
}

// Digits is the number format with as many decimals as a printed figure.
func Digits(figure string) string {
	if _, decimals, ok := strings.Cut(figure, "."); ok {
		return "0." + strings.Repeat("0", len(decimals))
	}
	return "0"
}

// Filled returns the cell in a colour.
func (c Cell) Filled(fill Colour) Cell {
	c.Fill = fill
	return c
}

// Strong returns the cell in bold.
func (c Cell) Strong() Cell {
	c.Bold = true
	return c
}

// value is a cell as a stream writer takes it, which is nil for an empty one.
func (b *Book) value(c Cell) any {
	cell := excelize.Cell{Formula: c.Formula}
	switch {
	case c.isNumber:
		cell.Value = c.number
	case c.text != "":
		cell.Value = c.text
	case c.Fill == "":
		return nil
	}
	cell.StyleID = b.Style(c.Look)
	return cell
}
