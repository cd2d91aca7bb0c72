package webpage

import (
	"strings"

	"golang.org/x/net/html"

	"sarcheck/internal/format/styled"
)

var (
	// unseen elements show no text. <del> is a tracked deletion.
	unseen = setOf("head script style template del rt xml svg")
	// paragraphs are the elements that start and end a line.
	paragraphs = setOf("p div h1 h2 h3 h4 h5 h6 li ul ol dl dt dd pre hr blockquote center address " +
		"section article header footer main nav aside figure figcaption details summary form fieldset legend")
)

func setOf(names string) map[string]bool {
	set := map[string]bool{}
	for name := range strings.FieldsSeq(names) {
		set[name] = true
	}
	return set
}

// look is what the elements around a text say about how to read it.
type look struct {
	font                     string
	level                    styled.Level
	bold, struck, underlined bool
	heading, preformatted    bool
}

func (l look) within(element *html.Node) look {
	switch element.Data {
	case "sup":
		l.level = styled.Raised
	case "sub":
		l.level = styled.Lowered
	case "b", "strong":
		l.bold = true
	case "s", "strike":
		l.struck = true
	case "u":
		l.underlined = true
	case "pre":
		l.preformatted = true
	case "h1", "h2", "h3", "h4", "h5", "h6":
		l.heading = true
	case "font":
		if face, stated := attribute(element, "face"); stated {
			l.font = face
		}
	}
	style, _ := attribute(element, "style")
	for declaration := range strings.SplitSeq(strings.ToLower(style), ";") {
		property, value, _ := strings.Cut(declaration, ":")
		l = l.styled(strings.TrimSpace(property), strings.TrimSpace(value), element.Data == "span")
	}
	return l
}

// styled applies one declaration of a style attribute. On a cell, vertical-align raises nothing.
func (l look) styled(property, value string, inline bool) look {
	switch {
	case property == "font-family":
		first, _, _ := strings.Cut(value, ",")
		l.font = strings.Trim(first, `"' `)
	case property == "font-weight":
		l.bold = value == "bold" || value == "700"
	case property == "text-decoration":
		l.struck = l.struck || strings.Contains(value, "line-through")
	case property == "vertical-align" && inline && value == "super":
		l.level = styled.Raised
	case property == "vertical-align" && inline && value == "sub":
		l.level = styled.Lowered
	}
	return l
}
