package webpage

import (
	"strings"

	"golang.org/x/net/html"

	"sarcheck/internal/format/styled"
	"sarcheck/internal/grid"
)

// formula writes MathML on a line: (P)/(d)×√(f).
func formula(node *html.Node) string {
	if node.Type == html.TextNode {
		return strings.TrimSpace(node.Data)
	}
	var parts []string
	afterFraction := false
	for child := range node.ChildNodes() {
		part := formula(child)
		if child.Type == html.CommentNode || child.Type == html.TextNode && part == "" || strings.HasPrefix(child.Data, "annotation") {
			continue
		}
		if afterFraction && child.Data == "msqrt" && node.Data != "mfrac" {
			part = "×" + part
		}
		parts, afterFraction = append(parts, part), child.Data == "mfrac"
	}
	return arrange(node.Data, parts)
}

func arrange(element string, parts []string) string {
	switch pair := len(parts) == 2; {
	case element == "mfrac" && pair:
		return "(" + parts[0] + ")/(" + parts[1] + ")"
	case element == "mroot" && pair:
		return "(" + parts[0] + ")^(1/" + parts[1] + ")"
	case element == "msup" && pair:
		return parts[0] + grid.Superscript(parts[1])
	case element == "msub" && pair:
		return parts[0] + styled.Subscript(parts[1])
	case element == "msubsup" && len(parts) == 3:
		return parts[0] + styled.Subscript(parts[1]) + grid.Superscript(parts[2])
	case element == "msqrt":
		return "√(" + strings.Join(parts, "") + ")"
	case element == "mfenced":
		return "(" + strings.Join(parts, ",") + ")"
	}
	return strings.Join(parts, "")
}
