package numfmt

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// maxCode is the length in bytes past which a code cannot have come from Excel.
const maxCode = 1024

// generalNames are the General format as programs in other languages save it.
var generalNames = []string{"General", "Standard", "Standaard", "Estándar", "Geral", "G/通用格式", "G/標準", "G/표준"}

// section is one of the parts that semicolons divide a format into.
type section struct {
	kind           Kind
	condition      condition
	prefix, suffix string

	general, isText     bool
	hasDigits, hasPoint bool
	wholeDigits         int
	minDecimals         int
	maxDecimals         int
	exponentDigits      int // 0 unless the notation is scientific
	percents, thousands int
}

// Parse reads a format code such as `0.00" mW";[Red]-0.00" mW"`.
func Parse(code string) Format {
	if len(code) > maxCode {
		return Format{}
	}
	format := Format{Code: code}
	for rest, more := code, true; more; {
		var s section
		for rest != "" && rest[0] != ';' {
			rest = s.readToken(rest)
		}
		rest, more = strings.CutPrefix(rest, ";")
		if s.isText {
			format.text = s
		} else if len(format.sections) < 3 {
			format.sections = append(format.sections, s)
		}
	}
	return format
}

// readToken applies the token at the start of code and returns what follows it.
func (s *section) readToken(code string) string {
	for _, general := range generalNames {
		if len(code) >= len(general) && strings.EqualFold(code[:len(general)], general) {
			s.general = true
			return code[len(general):]
		}
	}
	r, rest := cutRune(code)
	inFigure := s.hasDigits && s.suffix == ""
	switch {
	case r == '"':
		text, after, _ := strings.Cut(rest, `"`)
		s.write(text)
		return after
	case r == '[':
		inside, after, _ := strings.Cut(rest, "]")
		s.readBracket(inside)
		return after
	case r == '\\' && rest != "":
		r, rest = cutRune(rest)
		s.write(string(r))
	case r == '_' || r == '*': // padding
		_, rest = cutRune(rest)
	case r == '@':
		s.isText = true
	case r == '0' || r == '#' || r == '?':
		s.addPlaceholder(r)
	case r == '.' && !s.hasPoint && (inFigure || startsWithPlaceholder(rest)):
		s.hasDigits, s.hasPoint = true, true
	case r == ',' && inFigure:
		if !startsWithPlaceholder(rest) {
			s.thousands++
		}
	case (r == 'E' || r == 'e') && inFigure && strings.IndexAny(rest, "+-") == 0:
		after := strings.TrimLeft(rest[1:], "0#")
		s.exponentDigits = max(len(rest)-1-len(after), 1)
		return after
	case r == '%':
		s.percents++
		s.write("%")
	case r == '/' && inFigure && strings.IndexAny(rest, "?#0123456789") == 0:
		s.kind = Other
	case !s.hasDigits && !s.general && strings.ContainsRune("ymdhs", unicode.ToLower(r)):
		// After digits these letters are a unit that its writer did not quote: 0.0 dBm.
		s.kind = Date
	default:
		s.write(string(r))
	}
	return rest
}

func (s *section) addPlaceholder(placeholder rune) {
	if s.suffix != "" && s.kind == Decimal {
		s.kind = Other
	}
	s.hasDigits = true
	if s.hasPoint {
		s.maxDecimals++
	}
	switch {
	case placeholder == '0' && s.hasPoint:
		s.minDecimals = s.maxDecimals
	case placeholder == '0':
		s.wholeDigits++
	}
}

// readBracket takes a condition, a currency or an elapsed time, and ignores colours.
func (s *section) readBracket(inside string) {
	operand := strings.TrimLeft(inside, "<=>")
	switch {
	case operand != inside:
		bound, _ := strconv.ParseFloat(strings.TrimSpace(operand), 64)
		s.condition = condition{operator: inside[:len(inside)-len(operand)], bound: bound}
	case strings.HasPrefix(inside, "$"):
		symbol, _, _ := strings.Cut(inside[1:], "-")
		s.write(symbol)
	case inside != "" && strings.Trim(inside, "hmsHMS") == "":
		s.kind = Date
	}
}

func (s *section) write(text string) {
	if s.hasDigits || s.general || s.isText {
		s.suffix += text
	} else {
		s.prefix += text
	}
}

// condition is a test such as [<1], under which a section applies.
type condition struct {
	operator string
	bound    float64
}

func (c condition) holds(number float64) bool {
	return number < c.bound && strings.Contains(c.operator, "<") ||
		number == c.bound && strings.Contains(c.operator, "=") ||
		number > c.bound && strings.Contains(c.operator, ">")
}

func startsWithPlaceholder(code string) bool { return strings.IndexAny(code, "0#?") == 0 }

func cutRune(text string) (rune, string) {
	r, size := utf8.DecodeRuneInString(text)
	return r, text[size:]
}
