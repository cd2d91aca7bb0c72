package docx

import (
	"strings"

	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/format/styled"
	"sarcheck/internal/format/symbolfont"
)

// font is what the look of a run says about how to read it.
type font struct {
	name                                           string
	size                                           int // in half points
	level                                          styled.Level
	bold, struck, doubleStruck, underlined, hidden bool
}

// style is a paragraph or character style, with what it inherits.
type style struct {
	font     font
	heading  bool
	contents bool // an entry of a table of contents
}

type styleSheet struct {
	defaults style
	normal   string // the id of the style of a paragraph that names none
	byID     map[string]style
}

// named knows a built-in heading by its id, for writers that leave its definition out.
func (s styleSheet) named(id string) style {
	found, ok := s.byID[id]
	if !ok {
		found = s.defaults
		found.heading = isHeadingName(id)
	}
	return found
}

func isHeadingName(name string) bool {
	name = strings.ToLower(name)
	return name == "title" || strings.HasPrefix(name, "heading")
}

// isHeadingLevel reads an outline level, of which 9 is body text.
func isHeadingLevel(level ooxml.Element) bool { return level.Number("val") < 9 }

func (r *reader) readStyles() {
	for element := range r.Children() {
		switch element.Name() {
		case "docDefaults":
			for range r.Children() {
				r.styles.defaults = r.readStyle(r.styles.defaults)
			}
		case "style":
			id := element.Attribute("styleId")
			if element.Attribute("type") == "paragraph" && element.Flag("default") {
				r.styles.normal = id
			}
			r.count(id)
			r.styles.byID[id] = r.readStyle(r.styles.defaults)
		}
	}
}

// readStyle inherits only from a style defined earlier, as the built-in ones are.
func (r *reader) readStyle(s style) style {
	name := ""
	for element := range r.Children() {
		switch element.Name() {
		case "name":
			name = strings.ToLower(element.Attribute("val"))
		case "basedOn":
			s = r.styles.named(element.Attribute("val"))
		case "rPr":
			s.font = r.readFont(s.font)
		case "pPr":
			for property := range r.Children() {
				if property.Name() == "outlineLvl" {
					s.heading = isHeadingLevel(property)
				}
			}
		}
	}
	s.heading = s.heading || isHeadingName(name)
	s.contents = strings.HasPrefix(name, "toc ") || strings.HasPrefix(name, "contents ")
	return s
}

// minShift is how far, in half points, text is moved by hand to serve as a superscript.
const minShift = 6

// readFont applies the properties of a run to the font that it inherits.
func (r *reader) readFont(f font) font {
	inheritedSize, shift := f.size, 0
	for property := range r.Children() {
		switch property.Name() {
		case "rStyle":
			f = f.with(r.styles.named(property.Attribute("val")).font, r.styles.defaults.font)
		case "rFonts":
			if name := property.Attribute("ascii"); name != "" {
				f.name = name
			}
		case "sz":
			f.size = property.Number("val")
		case "position":
			shift = property.Number("val")
		case "vertAlign":
			f.level = styled.LevelNamed(property.Attribute("val"))
		case "b":
			f.bold = property.SwitchedOn()
		case "strike":
			f.struck = property.SwitchedOn()
		case "dstrike":
			f.doubleStruck = property.SwitchedOn()
		case "u":
			f.underlined = property.Attribute("val") != "none"
		case "vanish":
			f.hidden = property.SwitchedOn()
		}
	}
	if shift >= minShift && f.size < inheritedSize {
		f.level = styled.Raised
	}
	return f
}

// with lays a character style over the paragraph's font. Bold, strike and vanish are toggles:
// where both styles switch one from its default, it is switched back (ECMA-376 17.7.3).
func (f font) with(over, defaults font) font {
	f.bold = f.bold != (over.bold != defaults.bold)
	f.struck = f.struck != (over.struck != defaults.struck)
	f.hidden = f.hidden != (over.hidden != defaults.hidden)
	f.doubleStruck = f.doubleStruck || over.doubleStruck
	if over.level != styled.Baseline {
		f.level = over.level
	}
	if symbolfont.Named(over.name) != nil {
		f.name = over.name
	}
	return f
}
