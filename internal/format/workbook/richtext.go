package workbook

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"

	"sarcheck/internal/format/charset"
	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/format/styled"
)

// richText is a string with its formatting runs resolved.
type richText struct {
	text string
	// struckFigure is set when a digit, point or sign is struck out.
	struckFigure bool
	// ownFonts is set when the runs override the font of the cell.
	ownFonts bool
}

// readSharedStrings allows the part to be absent, as it is when all strings are inline.
func readSharedStrings(archive *ooxml.Archive, part string) ([]richText, error) {
	if !archive.Has(part) {
		return nil, nil
	}
	var shared []richText
	var used ooxml.Usage
	err := archive.Scan(part, func(s *ooxml.Scanner) {
		for element := range s.Children() {
			if element.Name() == "si" {
				item := readRichText(s)
				shared = append(shared, item)
				if err := used.Add(item.text); err != nil {
					s.Fail(err)
				}
			}
		}
	})
	return shared, err
}

// readRichText reads an <si> or <is> element, without its phonetic guides.
func readRichText(s *ooxml.Scanner) richText {
	var plain string
	var runs []styled.Run
	length := 0
	for element := range s.Children() {
		switch element.Name() {
		case "t":
			plain = unescape(s.Text())
		case "r":
			next := readRun(s)
			runs = append(runs, next)
			if length += len(next.Text) + 1; length > ooxml.MaxToken {
				s.Fail(ooxml.ErrLongToken)
			}
		}
	}
	if runs == nil {
		return richText{text: plain}
	}
	text, struckFigure := styled.Join(runs)
	return richText{text: plain + text, struckFigure: struckFigure, ownFonts: true}
}

func readRun(s *ooxml.Scanner) styled.Run {
	var r styled.Run
	var fontName string
	for element := range s.Children() {
		switch element.Name() {
		case "t":
			r.Text = unescape(s.Text())
		case "rPr":
			for property := range s.Children() {
				switch property.Name() {
				case "strike":
					r.Struck = property.SwitchedOn()
				case "u":
					r.Underlined = property.Attribute("val") != "none"
				case "rFont":
					fontName = property.Attribute("val")
				case "vertAlign":
					r.Level = styled.LevelNamed(property.Attribute("val"))
				}
			}
		}
	}
	r.Text = styled.Spell(r.Text, fontName)
	return r
}

// escapes are how Excel writes what XML cannot hold, such as _x000D_. Two in a row may be a surrogate pair.
var escapes = regexp.MustCompile(`(_x[0-9A-Fa-f]{4}_)+`)

func unescape(text string) string {
	if strings.Contains(text, "_x") {
		text = escapes.ReplaceAllStringFunc(text, decodeEscapes)
	}
	return charset.Repair(strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n"))
}

func decodeEscapes(escaped string) string {
	var units []uint16
	for ; escaped != ""; escaped = escaped[len("_x0000_"):] {
		unit, _ := strconv.ParseUint(escaped[2:6], 16, 16)
		units = append(units, uint16(unit))
	}
	return string(utf16.Decode(units))
}
