package webpage

import (
	"regexp"
	"strings"

	"golang.org/x/net/html"

	"sarcheck/internal/format/flow"
	"sarcheck/internal/format/styled"
)

// story gathers the blocks of the page, or of one cell.
type story struct {
	blocks []flow.Block
	// runs are the open paragraph. hasPlain is set once some of it is not bold.
	runs              []styled.Run
	hasPlain, heading bool
	afterText         bool
}

func blocksOf(parent *html.Node, l look) []flow.Block {
	var s story
	s.addChildren(parent, l)
	s.endParagraph()
	return s.blocks
}

func (s *story) addChildren(parent *html.Node, l look) {
	for node := range parent.ChildNodes() {
		switch node.Type {
		case html.TextNode:
			s.addText(node.Data, l)
		case html.ElementNode:
			s.addElement(node, l.within(node))
		}
	}
}

func (s *story) addElement(node *html.Node, l look) {
	switch name := node.Data; {
	case unseen[name]:
	case name == "br":
		s.runs, s.afterText = append(s.runs, styled.Run{Text: "\n"}), false
	case name == "table":
		s.endParagraph()
		s.blocks = append(s.blocks, tableOf(node, l)...)
	case name == "img" || name == "object" || name == "iframe":
		if !isSmall(node) {
			s.endParagraph()
			s.blocks = append(s.blocks, flow.Picture{})
		}
	case name == "math":
		s.addText(formula(node), l)
	case name == "input":
		s.addText(shownBy(node), l)
	case paragraphs[name]:
		s.endParagraph()
		s.addChildren(node, l)
		s.endParagraph()
	default:
		s.addChildren(node, l)
	}
}

var (
	whiteSpace = regexp.MustCompile(`[ \t\n\f\r]+`)
	columnGap  = regexp.MustCompile(`  +`)
)

func (s *story) addText(text string, l look) {
	if l.preformatted {
		text = columnGap.ReplaceAllString(text, "\t")
	} else if text = whiteSpace.ReplaceAllString(text, " "); !s.afterText {
		text = strings.TrimLeft(text, " ")
	}
	if text == "" {
		return
	}
	s.runs = append(s.runs, styled.Run{Text: styled.Spell(text, l.font), Level: l.level, Struck: l.struck, Underlined: l.underlined})
	s.afterText = !strings.HasSuffix(text, " ")
	if strings.TrimSpace(text) != "" {
		s.hasPlain, s.heading = s.hasPlain || !l.bold, l.heading
	}
}

func (s *story) endParagraph() {
	if paragraph := flow.ParagraphOf(s.runs); paragraph.Text != "" {
		paragraph.Heading, paragraph.Bold = s.heading, !s.hasPlain
		s.blocks = append(s.blocks, paragraph)
	}
	*s = story{blocks: s.blocks}
}

// isSmall is true of a logo or a tick. A picture that states no size may be anything.
func isSmall(picture *html.Node) bool {
	const pointsPerPixel = 0.75
	width, hasWidth := number(picture, "width")
	height, hasHeight := number(picture, "height")
	stated, _ := attribute(picture, "width")
	return hasWidth && !strings.HasSuffix(stated, "%") && float64(width)*pointsPerPixel < flow.MinPictureWidth ||
		hasHeight && float64(height)*pointsPerPixel < flow.MinPictureHeight
}

// shownBy returns what a field of a form shows.
func shownBy(input *html.Node) string {
	kind, _ := attribute(input, "type")
	switch strings.ToLower(kind) {
	case "checkbox", "radio":
		if _, checked := attribute(input, "checked"); checked {
			return "☒"
		}
		return "☐"
	case "", "text", "number":
		value, _ := attribute(input, "value")
		return value
	}
	return ""
}
