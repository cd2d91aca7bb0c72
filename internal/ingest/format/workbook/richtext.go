package workbook

import (
	"regexp"
	"strconv"
	"strings"

	"sarcheck/internal/ingest/format/ooxml"
	"sarcheck/internal/ingest/format/styled"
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
	for element := range s.Children() {
		switch element.Name() {
		case "t":
			r.Text = unescape(s.Text())
		case "rPr":
			for property := range s.Children() {
				switch property.Name() {
				case "strike":
					r.Struck = property.SwitchedOn()
				case "vertAlign":
					r.Level = styled.LevelNamed(property.Attribute("val"))
				}
			}
		}
	}
	return r
}

// escapedCharacter is how Excel writes what XML cannot hold, such as _x000D_.
var escapedCharacter = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

func unescape(text string) string {
	if !strings.Contains(text, "_x") && !strings.Contains(text, "\r") {
		return text
	}
	text = escapedCharacter.ReplaceAllStringFunc(text, func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16)
		return string(rune(code))
	})
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}
