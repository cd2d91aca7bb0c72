package ooxml

import (
	"html"
	"math"
	"strconv"
	"strings"

	"sarcheck/internal/format/charset"
)

// Element is a start tag. Its names are compared without their prefixes.
type Element struct{ name, attributes string }

func newElement(tag string) Element {
	start, end := 0, 0
	for ; end < len(tag) && tag[end] > ' '; end++ {
		if tag[end] == ':' {
			start = end + 1
		}
	}
	return Element{name: tag[start:end], attributes: tag[end:]}
}

// Name is "c" for both <c> and <x:c>.
func (e Element) Name() string { return e.name }

// Attribute is "" for an attribute that is absent.
func (e Element) Attribute(name string) string {
	rest := e.attributes
	for i := 0; i < len(rest); i++ {
		if rest[i] != '"' && rest[i] != '\'' {
			continue
		}
		value, after, _ := strings.Cut(rest[i+1:], rest[i:i+1])
		if names(rest[:i], name) {
			return unescape(value)
		}
		rest, i = after, -1
	}
	return ""
}

// names reports whether the text before a value, such as ` w:val=`, has the given name.
func names(key, name string) bool {
	end := len(key)
	for end > 0 && (key[end-1] == '=' || key[end-1] <= ' ') {
		end--
	}
	prefix, ok := strings.CutSuffix(key[:end], name)
	return ok && (prefix == "" || prefix[len(prefix)-1] <= ' ' || prefix[len(prefix)-1] == ':' && !strings.HasSuffix(prefix, "xmlns:"))
}

// Flag reads a boolean attribute, which is off if absent.
func (e Element) Flag(name string) bool {
	value := e.Attribute(name)
	return value == "1" || strings.EqualFold(value, "true") || value == "on"
}

// Number is 0 for an attribute that is absent or no number. Some writers put "2.0" for 2.
func (e Element) Number(name string) int {
	value := e.Attribute(name)
	if value == "" {
		return 0
	}
	if whole, err := strconv.Atoi(value); err == nil {
		return whole
	}
	number, err := strconv.ParseFloat(strings.TrimSpace(value), 64)
	if err != nil || math.IsNaN(number) || math.Abs(number) > math.MaxInt32 {
		return 0
	}
	return int(number)
}

// SwitchedOn reads a property such as <strike/>, which is on unless it says otherwise.
func (e Element) SwitchedOn() bool { return e.Attribute("val") == "" || e.Flag("val") }

// unescape knows HTML's entities too, which reach a part through templates.
func unescape(text string) string { return html.UnescapeString(charset.Mend(text)) }
