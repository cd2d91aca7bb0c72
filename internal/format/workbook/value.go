package workbook

import (
	"errors"
	"math"
	"strconv"
	"strings"

	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/format/styled"
	"sarcheck/internal/format/workbook/numfmt"
	"sarcheck/internal/grid"
)

// Each fault ends a sentence that starts "the cell".
const (
	faultNoValue = "is a formula without a stored value"
	faultDate    = "is stored as a date or time, which is what a spreadsheet makes of a range such as 1-3"
	faultError   = "holds the error "
)

// uncalculatedText stands in for the value of a formula that has none.
const uncalculatedText = "=FORMULA"

var errLostString = errors.New("refers to text that the workbook does not hold, so the workbook is damaged; get a fresh copy")

// rawCell is a <c> element as it is stored.
type rawCell struct {
	kind       string // the t attribute
	style      int
	value      string
	hasValue   bool
	hasFormula bool
	inline     richText
}

func readRawCell(s *ooxml.Scanner, start ooxml.Element) rawCell {
	raw := rawCell{kind: start.Attribute("t"), style: start.Number("s")}
	for child := range s.Children() {
		switch child.Name() {
		case "v":
			raw.value, raw.hasValue = s.Text(), true
		case "f":
			raw.hasFormula = true
		case "is":
			raw.inline = readRichText(s)
		}
	}
	return raw
}

// valueReader works out what stored cells display.
type valueReader struct {
	shared          []richText
	styles          []style
	neverCalculated bool
	fallback        fallbackFormatter
}

func (v *valueReader) display(raw rawCell) (string, grid.Detail, error) {
	var style style
	if raw.style >= 0 && raw.style < len(v.styles) {
		style = v.styles[raw.style]
	}
	value := strings.TrimSpace(raw.value)
	content := raw.inline
	switch {
	case content.text != "":
	case v.lacksValue(raw):
		return uncalculatedText, grid.Detail{Fault: faultNoValue}, nil
	case value == "":
		return "", grid.Detail{}, nil
	case raw.kind == "s":
		index, err := strconv.Atoi(value)
		if err != nil || index < 0 || index >= len(v.shared) {
			return "", grid.Detail{}, errLostString
		}
		content = v.shared[index]
	case raw.kind == "e":
		return value, grid.Detail{Fault: faultError + value}, nil
	case raw.kind == "d":
		return value, grid.Detail{Fault: faultDate}, nil
	case raw.kind == "b":
		return strings.ToUpper(strconv.FormatBool(value == "1" || value == "true")), grid.Detail{}, nil
	default:
		number, err := strconv.ParseFloat(value, 64)
		if isNumeric := raw.kind == "" || raw.kind == "n"; isNumeric && err == nil && !math.IsNaN(number) && !math.IsInf(number, 0) {
			text, detail := v.displayNumber(number, style)
			return text, detail, nil
		}
		content.text = unescape(raw.value)
	}
	var detail grid.Detail
	if content.struckFigure || style.struck && !content.ownFonts && styled.HasDigit(content.text) {
		detail.Fault = styled.FaultStruck
	}
	if !content.ownFonts {
		content.text = styled.Spell(content.text, style.fontName)
	}
	return style.format.Text(content.text), detail, nil
}

// lacksValue reports whether a formula was never worked out. An empty string is
// a result; the 0 that some libraries store in place of one is not.
func (v *valueReader) lacksValue(raw rawCell) bool {
	if !raw.hasFormula {
		return false
	}
	value := strings.TrimSpace(raw.value)
	if !raw.hasValue || value == "" {
		return !raw.hasValue || raw.kind != "str"
	}
	number, err := strconv.ParseFloat(value, 64)
	return v.neverCalculated && err == nil && number == 0 && raw.kind != "s" && raw.kind != "b"
}

func (v *valueReader) displayNumber(number float64, style style) (string, grid.Detail) {
	shown := style.format.Number(number)
	var detail grid.Detail
	switch {
	case shown.Kind == numfmt.Date:
		detail.Fault = faultDate
	case style.struck:
		detail.Fault = styled.FaultStruck
	}
	if shown.Kind != numfmt.Date && !shown.Exact {
		detail.Stored, detail.HasStored = shown.Value, true
	}
	if shown.Kind != numfmt.Decimal {
		if text, ok := v.fallback.format(number, style.format.Code); ok {
			return text, detail
		}
	}
	return shown.Text, detail
}
