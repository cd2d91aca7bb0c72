package numfmt

import (
	"fmt"
	"strconv"
	"strings"
)

// decimal is a number that is not negative: 0.digits times ten to the power point.
type decimal struct {
	digits string // with no zero at either end; empty for 0
	point  int
}

// newDecimal keeps the 15 digits that Excel keeps, which drops float noise.
func newDecimal(size float64) decimal {
	if size == 0 {
		return decimal{}
	}
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(size, 'e', 14, 64), "e")
	power, _ := strconv.Atoi(exponent)
	return decimal{digits: strings.TrimRight(mantissa[:1]+mantissa[2:], "0"), point: power + 1}
}

func (d decimal) isZero() bool { return d.digits == "" }

func (d decimal) float() float64 {
	value, _ := strconv.ParseFloat("0."+d.digits+"e"+strconv.Itoa(d.point), 64)
	return value
}

// shift multiplies by a power of ten.
func (d decimal) shift(power int) decimal {
	if !d.isZero() {
		d.point += power
	}
	return d
}

// round rounds to so many decimals, halves up.
func (d decimal) round(decimals int) decimal {
	keep := d.point + decimals
	switch {
	case keep >= len(d.digits):
		return d
	case keep < 0, keep == 0 && d.digits[0] < '5':
		return decimal{}
	case d.digits[keep] < '5':
		return decimal{strings.TrimRight(d.digits[:keep], "0"), d.point}
	}
	kept := []byte(strings.TrimRight(d.digits[:keep], "9"))
	if len(kept) == 0 {
		return decimal{"1", d.point + 1}
	}
	kept[len(kept)-1]++
	return decimal{string(kept), d.point}
}

// write gives every digit, padded with zeros to the least lengths asked for.
func (d decimal) write(wholeDigits, decimals int) string {
	padded := zeros(-d.point) + d.digits + zeros(d.point-len(d.digits))
	whole, fraction := padded[:max(d.point, 0)], padded[max(d.point, 0):]
	whole = zeros(max(wholeDigits, 1)-len(whole)) + whole
	if fraction += zeros(decimals - len(fraction)); fraction == "" {
		return whole
	}
	return whole + "." + fraction
}

func zeros(count int) string { return strings.Repeat("0", max(count, 0)) }

// figure writes a number under the section's pattern, and returns what that rounds it to.
func (s section) figure(size decimal) (string, decimal) {
	if s.general {
		s = generalPattern(size)
	}
	if s.exponentDigits == 0 {
		rounded := size.round(s.maxDecimals)
		return rounded.write(s.wholeDigits, s.minDecimals), rounded
	}
	rounded, exponent := size.round(s.maxDecimals+1-size.point), 0
	if !rounded.isZero() {
		exponent = rounded.point - 1
	}
	return fmt.Sprintf("%sE%+0*d", rounded.shift(-exponent).write(1, s.minDecimals), s.exponentDigits+1, exponent), rounded
}

// generalPattern is what General comes to: Excel fits a number into 11
// characters, and turns to scientific notation where that shows it better.
func generalPattern(size decimal) section {
	const width = 11
	decimals := max(width-1-max(size.point, 1), 0)
	if size.point > width || size.point < -3 && size.round(decimals) != size {
		return section{maxDecimals: 5, exponentDigits: 2}
	}
	return section{maxDecimals: decimals}
}
