package markup

import (
	"strings"
	"unicode/utf8"

	"sarcheck/internal/grid"
)

var mathDelimiters = []struct{ opener, closer string }{{"$$", "$$"}, {"$", "$"}, {`\(`, `\)`}, {`\[`, `\]`}}

// mathSpan returns the formula that text starts with, and its length with its delimiters.
func mathSpan(text string) (formula string, length int) {
	if text[0] != '$' && text[0] != '\\' {
		return "", 0
	}
	for _, d := range mathDelimiters {
		rest, ok := strings.CutPrefix(text, d.opener)
		if !ok {
			continue
		}
		formula, ok = within(rest, d.closer)
		// Markdown escapes plain brackets in the same way as LaTeX opens a formula.
		if !ok || d.opener[0] == '\\' && !hasLaTeX(formula) || d.opener == "$" && isTwoPrices(formula, rest[len(formula)+1:]) {
			break
		}
		return formula, len(d.opener) + len(formula) + len(d.closer)
	}
	return "", 0
}

func hasLaTeX(text string) bool {
	for i := 1; i < len(text); i++ {
		if text[i-1] == '\\' && isLetter(text[i]) || text[i] == '{' && (text[i-1] == '^' || text[i-1] == '_') {
			return true
		}
	}
	return false
}

// isTwoPrices spots "$5 or $6".
func isTwoPrices(between, after string) bool {
	return strings.HasSuffix(between, " ") && isDigit(between[0]) && after != "" && isDigit(after[0])
}

// backslash converts a command or an escape. Known commands are converted outside
// formulas too, since converters lose delimiters and break formulas over lines.
func (c *converter) backslash() (string, bool) {
	name := leadingLetters(c.rest[1:])
	if name == "" {
		return c.escape()
	}
	symbol, isSymbol := symbols[name]
	form, hasArguments := forms[name]
	if !isSymbol && !hasArguments && !c.math {
		return "", false
	}
	c.take(1 + len(name))
	switch {
	case isSymbol:
		return symbol, true
	case hasArguments:
		return c.command(form), true
	}
	return name, true // \log, \max
}

func (c *converter) escape() (string, bool) {
	switch {
	case len(c.rest) == 1:
		return "", c.accept(`\`) // a hard line break
	case c.math && c.accept(`\!`):
		return "", true
	case strings.IndexByte(`,;: \`, c.rest[1]) >= 0:
		c.take(2)
		return " ", true
	case strings.IndexByte("!\"#$%&'()*+-./<=>?@[]^_`{|}~", c.rest[1]) >= 0:
		return c.take(2)[1:], true
	}
	return "", false
}

func (c *converter) command(form form) string {
	switch form {
	case root:
		return c.root()
	case fraction:
		above := c.argument()
		return "((" + above + ")/(" + c.argument() + "))"
	case delimiter:
		c.accept(".") // stands for no bracket
	case label:
		return " (" + c.argument() + ")"
	case dropped:
		c.argument()
	case environment:
		if c.argument() == "array" {
			c.argument()
		}
	case typeface:
		if c.acceptGroup() {
			return c.group()
		}
	}
	return ""
}

func (c *converter) root() string {
	degree := "2"
	if strings.HasPrefix(c.rest, "[") {
		if inside, ok := within(c.rest[1:], "]{"); ok {
			degree = c.take(len(inside) + len("[]"))[1 : len(inside)+1]
		}
	}
	switch {
	case !c.acceptGroup():
		return "√"
	case degree == "2":
		return "√(" + strings.TrimSpace(c.group()) + ")"
	}
	return "(" + strings.TrimSpace(c.group()) + ")^(1/" + degree + ")"
}

// script converts ^ and _. A subscript joins its base, as in Pmax.
func (c *converter) script() (string, bool) {
	switch {
	case c.accept("^{"):
		return grid.Superscript(c.group()), true
	case c.accept("_{"):
		return c.group(), true
	case !c.math:
		return "", false
	case c.accept("_"):
		return "", true
	case strings.HasPrefix(c.rest, "^*") || strings.HasPrefix(c.rest, `^\`):
		c.take(1)
		return grid.Superscript(c.argument()), true
	case c.accept("^ {"):
		return grid.Superscript(c.group()), true
	}
	return "", false
}

// argument reads a group, or else one command or character.
func (c *converter) argument() string {
	if c.acceptGroup() {
		return strings.TrimSpace(c.group())
	}
	c.rest = strings.TrimLeft(c.rest, " ")
	if strings.HasPrefix(c.rest, `\`) {
		c.depth++
		defer func() { c.depth-- }()
		return c.next()
	}
	_, size := utf8.DecodeRuneInString(c.rest)
	return c.take(size)
}

func (c *converter) acceptGroup() bool {
	rest, ok := strings.CutPrefix(strings.TrimLeft(c.rest, " "), "{")
	if ok {
		c.rest = rest
	}
	return ok
}

// group reads from after an opening brace. What is inside is always LaTeX.
func (c *converter) group() string {
	inner := converter{rest: c.rest, math: true, depth: c.depth + 1}
	plain := inner.convert(true)
	c.rest = inner.rest
	return plain
}
