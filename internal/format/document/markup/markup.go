// Package markup turns the Markdown, inline HTML and LaTeX that PDF converters
// write into plain text.
package markup

import (
	"html"
	"regexp"
	"strings"

	"sarcheck/internal/grid"
)

const (
	// reach is how far ahead the end of a mark is looked for, which keeps the work linear.
	reach = 2048
	// maxDepth is how deep marks may nest before they are left as they are.
	maxDepth = 64
)

// A picture's address may be the whole picture, far longer than any cell.
var (
	picture = regexp.MustCompile(`!\[[^\]]*\]\([^)]*\)|<img [^>]*>`)
	link    = regexp.MustCompile(`\[([^\[\]]*)\]\((?:https?:|mailto:|#)[^)]*\)`)
)

// Shows reports whether text has marks that can be nothing else.
func Shows(text string) bool {
	return strings.ContainsAny(text, `$\<*`) && (strings.Count(text, "$") > 1 || strings.Contains(text, `\frac`) ||
		strings.Contains(text, "</") || strings.Contains(text, "<br") || strings.HasPrefix(text, "**"))
}

// Plain returns text without its marks.
func Plain(text string) string {
	if bare := strings.TrimSpace(text); bare == `\[` || bare == `\]` || strings.HasPrefix(bare, "```") {
		return "" // a fence around several lines
	}
	if strings.Contains(text, "![") || strings.Contains(text, "<img ") {
		text = picture.ReplaceAllString(text, "")
	}
	if strings.Contains(text, "](") {
		text = link.ReplaceAllString(text, "$1")
	}
	if len(text) > 8*grid.MaxCellLength || !strings.ContainsAny(text, "\\$*_`<&^") {
		return text
	}
	return (&converter{rest: stripEmphasis(text)}).convert(false)
}

// converter consumes marked text from the left.
type converter struct {
	rest  string
	math  bool
	depth int
}

// convert reads to the end of the text or, in a group, past its closing brace.
func (c *converter) convert(inGroup bool) string {
	var plain strings.Builder
	for c.rest != "" {
		if inGroup && c.accept("}") {
			break
		}
		plain.WriteString(c.next())
	}
	return plain.String()
}

// next converts one mark, or passes on one byte.
func (c *converter) next() string {
	if c.depth < maxDepth {
		if formula, length := mathSpan(c.rest); length > 0 {
			c.rest = c.rest[length:]
			return c.nested(formula, true)
		}
		if plain, ok := c.mark(); ok {
			return plain
		}
	}
	return c.take(1)
}

func (c *converter) mark() (string, bool) {
	switch first := c.rest[0]; {
	case first == '\\':
		return c.backslash()
	case first == '^' || first == '_':
		return c.script()
	case first == '<':
		return c.tag()
	case first == '&':
		return c.entity()
	case c.accept("$$"): // one end of a formula of several lines
		return "", true
	case c.math && c.accept("{"):
		return c.group(), true
	case c.math && c.accept("~"):
		return " ", true
	}
	return "", false
}

func (c *converter) entity() (string, bool) {
	const longestEntity = 12
	if end := strings.IndexByte(c.rest[:min(len(c.rest), longestEntity)], ';'); end > 0 {
		if plain := html.UnescapeString(c.rest[:end+1]); plain != c.rest[:end+1] {
			c.rest = c.rest[end+1:]
			return plain, true
		}
	}
	return "", c.math && c.accept("&") // aligns the lines of a formula
}

func (c *converter) nested(text string, math bool) string {
	return (&converter{rest: text, math: math, depth: c.depth + 1}).convert(false)
}

func (c *converter) accept(prefix string) (ok bool) {
	c.rest, ok = strings.CutPrefix(c.rest, prefix)
	return ok
}

func (c *converter) take(length int) string {
	taken := c.rest[:length]
	c.rest = c.rest[length:]
	return taken
}

// within returns the text up to closer, if that is in reach.
func within(text, closer string) (string, bool) {
	inside, _, ok := strings.Cut(text[:min(len(text), reach)], closer)
	return inside, ok
}

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// leadingLetters is the name that text starts with.
func leadingLetters(text string) string {
	end := 0
	for end < len(text) && isLetter(text[end]) {
		end++
	}
	return text[:end]
}
