// Package numfmt displays numbers under a spreadsheet's number formats, in the
// form best suited to reading them back: no thousands marks, and a true minus.
//
// It rounds decimal digits, halves up, as Excel does. excelize rounds the binary
// value, and so shows 1.005 as 1.00.
package numfmt

import (
	"math"
	"strings"
	"unicode"
)

// Kind says what sort of thing a format makes of a number.
type Kind int

// Only Decimal is displayed here. The others are given as General would show them.
const (
	Decimal Kind = iota
	Date
	// Other is a fraction, or a pattern with text between its digits.
	Other
)

// Format is a parsed format code. The zero Format is General.
type Format struct {
	Code     string
	sections []section // for numbers
	text     section
}

// Shown is a number as its cell displays it.
type Shown struct {
	Kind Kind
	Text string
	// Value is the number without float noise, in thousands if the format shows thousands.
	Value float64
	// Exact is set when Text leaves out no digit of Value.
	Exact bool
}

// Text adds to a string whatever the format writes around text.
func (f Format) Text(text string) string {
	if strings.TrimSpace(text) == "" {
		return text
	}
	return f.text.prefix + text + f.text.suffix
}

// Number displays a finite number. A format that would hide it is ignored.
func (f Format) Number(number float64) Shown {
	s := f.sectionFor(number)
	size := newDecimal(math.Abs(number))
	if s.kind != Decimal || s.hides(number) {
		s = section{kind: s.kind, general: true}
	}
	size = size.shift(-3 * s.thousands)
	shown := Shown{Kind: s.kind, Value: math.Copysign(size.float(), number)}
	if !s.general && !s.hasDigits {
		shown.Text = strings.TrimSpace(s.prefix + s.suffix)
		return shown
	}

	size = size.shift(2 * s.percents)
	figure, rounded := s.figure(size)
	prefix, suffix := s.prefix, s.suffix
	if number < 0 {
		prefix, suffix = withoutNegativeMarks(prefix, suffix)
		if !rounded.isZero() {
			figure = "-" + figure
		}
	}
	shown.Text = strings.TrimSpace(prefix + figure + suffix)
	shown.Exact = rounded == size && s.kind == Decimal
	return shown
}

// sectionFor picks among "positive;negative;zero", or by the conditions that replace those.
func (f Format) sectionFor(number float64) section {
	for i, s := range f.sections {
		switch {
		case s.condition.operator != "":
			if s.condition.holds(number) {
				return s
			}
		case i == len(f.sections)-1,
			i == 0 && (number > 0 || number == 0 && len(f.sections) == 2),
			i == 1 && number < 0:
			return s
		}
	}
	return section{general: true}
}

// hides reports whether the section shows nothing, or a mere dash for zero.
func (s section) hides(number float64) bool {
	words := strings.TrimFunc(s.prefix+s.suffix, func(r rune) bool { return unicode.In(r, unicode.White_Space, unicode.Pd, unicode.Sc) })
	return words == "" && !s.general && (!s.hasDigits || number == 0 && s.wholeDigits+s.minDecimals == 0)
}

// withoutNegativeMarks removes a format's own way of saying "negative".
func withoutNegativeMarks(prefix, suffix string) (string, string) {
	if strings.Contains(prefix, "(") && strings.Contains(suffix, ")") {
		last := strings.LastIndex(suffix, ")")
		return strings.Replace(prefix, "(", "", 1), suffix[:last] + suffix[last+1:]
	}
	return strings.TrimRight(strings.TrimLeft(prefix, "-−–"), "-−–△▲"), strings.TrimSuffix(suffix, "-")
}
