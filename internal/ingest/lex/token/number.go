package token

import (
	"strconv"
	"strings"

	"sarcheck/internal/filing"
)

// Past these a run of digits is an identifier, and no figure of a filing.
const (
	maxDigits   = 24
	maxExponent = 30
)

func countDigits(text string) int {
	n := 0
	for startsWithDigit(text[n:]) {
		n++
	}
	return n
}

// digitsAfter counts the digits that follow a leading mark, or returns 0.
func digitsAfter(text, mark string) int {
	if rest, ok := strings.CutPrefix(text, mark); ok {
		return countDigits(rest)
	}
	return 0
}

func scanNumber(text string, previous Token) (Token, int) {
	whole, at := scanWhole(text, previous)
	number := Token{Kind: Number}
	fraction := ""
	if n := digitsAfter(text[at:], "."); n > 0 {
		fraction, at = text[at+1:at+1+n], at+1+n
		if digitsAfter(text[at:], ".") > 0 { // a clause such as 4.3.1
			return Token{Kind: Word}, len(text) - len(strings.TrimLeft(text, ".0123456789"))
		}
	}
	if n := digitsAfter(text[at:], " "); whole == "0" && len(fraction) == 3 && n > 0 && n <= 3 && endsGroupedDecimals(text[at+1+n:]) {
		fraction, at = fraction+text[at+1:at+1+n], at+1+n
	}
	// The comma of 1.234,5 makes its point a thousands mark.
	if n := digitsAfter(text[at:], ","); n > 0 && len(fraction) == 3 && len(whole) <= 2 && at+1+n == len(text) {
		whole, fraction = whole+fraction, ""
	}
	if n := digitsAfter(text[at:], ","); n > 0 && fraction == "" && !inList(whole, n, text[at+1+n:], previous) {
		fraction, at = text[at+1:at+1+n], at+1+n
		number.Comma = DecimalComma
		if n == 3 && len(whole) <= 3 && whole[0] != '0' {
			number.Comma = EitherComma
		}
	}
	exponent, length := scanExponent(text[at:])
	at += length
	if len(whole)+len(fraction) > maxDigits || max(exponent, -exponent) > maxExponent {
		return Token{Kind: Word}, at
	}
	number.Text = whole
	if fraction != "" {
		number.Text += "." + fraction
	}
	if length > 0 {
		number.Text += "e" + strconv.Itoa(exponent)
	}
	number.Value, _ = strconv.ParseFloat(number.Text, 64) // digits and an exponent in range
	number.Decimals = int8(len(fraction) - exponent)
	return number, at
}

// scanWhole reads the digits before the decimal mark, with a thousands mark
// where it can be nothing else: 1,258.9 or 2'480, and 2 480 alone or before a unit.
func scanWhole(text string, previous Token) (digits string, length int) {
	n := countDigits(text)
	if n == 0 || n > 3 || n == len(text) || text[0] == '0' || countDigits(text[n+1:]) != 3 {
		return text[:n], n
	}
	rest := text[n+4:]
	grouped := false
	switch text[n] {
	case '\'':
		grouped = true
	case ',':
		grouped = digitsAfter(rest, ".") > 0
	case ' ':
		rest = strings.TrimLeft(strings.TrimLeft(rest, ".,0123456789"), " ")
		unit, _ := scanUnit(rest, Token{Kind: Number})
		standsAlone := previous.Kind != Word && previous.Kind != Number &&
			(rest == "" || strings.ContainsAny(rest[:1], "-~/)"))
		grouped = n <= 2 && (standsAlone || n == 1 && (unit == filing.MHz || unit == filing.MW))
	}
	if !grouped {
		return text[:n], n
	}
	return text[:n] + text[n+1:n+4], n + 4
}

// endsGroupedDecimals tells the last digits of 0.002 055 from a figure of their own.
func endsGroupedDecimals(rest string) bool {
	unit, _ := scanUnit(strings.TrimLeft(rest, " "), Token{Kind: Number})
	return rest == "" || unit.Dimension() == filing.OfDensity || unit == filing.MW || unit == filing.W
}

// inList tells the commas of "1,6,11" and "2402,2480" from a decimal comma.
func inList(whole string, digits int, rest string, previous Token) bool {
	return digitsAfter(rest, ",") > 0 || digitsAfter(rest, ".") > 0 ||
		len(whole) == 4 && digits == 4 && whole[0] != '0' && previous.Kind != End ||
		previous.Is(',') && previous.Glued && len(whole)+digits > 6
}

// scanExponent reads E-05, ×10^-5, and ×10-5 whose superscript was lost.
func scanExponent(text string) (exponent, length int) {
	if rest := strings.TrimLeft(text, " "); rest == "" || rest[0] != 'e' && rest[0] != '*' && rest[0] != 'x' {
		return 0, 0
	}
	for _, mark := range [...]string{"e", "*10^(", "x10^(", "*10^", "x10^", "*10", "x10"} {
		spaces := 0
		if mark != "e" {
			spaces = len(text) - len(strings.TrimLeft(text, " "))
		}
		at := spaces + matchSpaced(text[spaces:], mark)
		if at == spaces {
			continue
		}
		signed := at < len(text) && (text[at] == '-' || text[at] == '+')
		if strings.HasSuffix(mark, "10") && !strings.HasPrefix(text[at:], "-") {
			return 0, 0
		}
		end := at
		if signed {
			end++
		}
		end += countDigits(text[end:])
		exponent, err := strconv.Atoi(text[at:end])
		if err != nil || digitsAfter(text[end:], ".") > 0 {
			return 0, 0
		}
		if strings.HasSuffix(mark, "(") {
			if !strings.HasPrefix(text[end:], ")") {
				return 0, 0
			}
			end++
		}
		return exponent, end
	}
	return 0, 0
}

// Plain reads a cell that is only digits, with or without a minus and a point.
// Most cells are, and need no tokens.
func Plain(text string) (value float64, decimals int8, ok bool) {
	const exactDigits = 15
	digits, negative := strings.CutPrefix(text, "-")
	if digits == "" || len(digits) > exactDigits {
		return 0, 0, false
	}
	whole, scale, fractional := int64(0), 1.0, false
	for i := range len(digits) {
		switch c := digits[i]; {
		case c >= '0' && c <= '9':
			whole = whole*10 + int64(c-'0')
			if fractional {
				scale, decimals = scale*10, decimals+1
			}
		case c == '.' && !fractional && len(digits) > 1:
			fractional = true
		default:
			return 0, 0, false
		}
	}
	if negative {
		whole = -whole
	}
	return float64(whole) / scale, decimals, true
}
