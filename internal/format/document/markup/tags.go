package markup

import (
	"strings"

	"sarcheck/internal/format/styled"
	"sarcheck/internal/grid"
)

// tags gives what each inline HTML tag leaves behind. Anything else after a "<"
// is a comparison.
var tags = map[string]string{
	"br": " ", "p": " ", "div": " ", "li": " ", "ul": "", "ol": "",
	"b": "", "i": "", "u": "", "em": "", "strong": "", "span": "", "font": "", "center": "", "a": "",
	"sub": "", "sup": "", "code": "", "small": "", "mark": "", "math": "", "html": "", "body": "",
	"h": "", // h1 to h6
}

var scripts = map[string]func(string) string{"sup": grid.Superscript, "sub": styled.Subscript}

func (c *converter) tag() (string, bool) {
	if strings.HasPrefix(c.rest, "<!--") {
		comment, ok := within(c.rest, "-->")
		return "", ok && c.accept(comment+"-->")
	}
	inside, ok := within(c.rest[1:], ">")
	name := leadingLetters(strings.TrimPrefix(inside, "/"))
	plain, known := tags[strings.ToLower(name)]
	if !ok || !known {
		return "", false
	}
	attributes := strings.Trim(strings.TrimPrefix(inside, "/")[len(name):], " /123456")
	if attributes != "" && !strings.Contains(attributes, `="`) && !strings.Contains(attributes, "='") {
		return "", false
	}
	c.take(len(inside) + len("<>"))
	if spell, isScript := scripts[strings.ToLower(name)]; isScript && inside[0] != '/' {
		if script, ok := within(c.rest, "</"+name+">"); ok {
			return spell(c.nested(c.take(len(script)), c.math)), true
		}
	}
	return plain, true
}
