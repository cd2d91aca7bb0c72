package workbook

import (
	"regexp"
	"strconv"
	"strings"

	"sarcheck/internal/grid"
)

// richText is a string with its formatting runs resolved.
type richText struct {
	text string
	// struckFigure is set when a digit, point or sign is struck out.
	struckFigure bool
	// ownFonts is set when the runs override the font of the cell.
	ownFonts bool
}

type run struct {
	text           string
	raised, struck bool
}

// readSharedStrings allows the part to be absent, as it is when all strings are inline.
func readSharedStrings(archive *archive, part string) ([]richText, error) {
	if !archive.has(part) {
		return nil, nil
	}
	var shared []richText
	var used usage
	err := archive.scan(part, func(s *scanner) {
		for element := range s.children() {
			if element.name() == "si" {
				item := readRichText(s)
				shared = append(shared, item)
				if err := used.add(item.text); err != nil {
					s.fail(err)
				}
			}
		}
	})
	return shared, err
}

// readRichText reads an <si> or <is> element, without its phonetic guides.
func readRichText(s *scanner) richText {
	var plain string
	var runs []run
	length := 0
	for element := range s.children() {
		switch element.name() {
		case "t":
			plain = unescape(s.text())
		case "r":
			next := readRun(s)
			runs = append(runs, next)
			if length += len(next.text) + 1; length > maxToken {
				s.fail(errLongToken)
			}
		}
	}
	if runs == nil {
		return richText{text: plain}
	}
	joined := joinRuns(runs)
	joined.text = plain + joined.text
	return joined
}

func readRun(s *scanner) run {
	var r run
	for element := range s.children() {
		switch element.name() {
		case "t":
			r.text = unescape(s.text())
		case "rPr":
			for property := range s.children() {
				switch property.name() {
				case "strike":
					r.struck = property.switchedOn()
				case "vertAlign":
					r.raised = property.attribute("val") == "superscript"
				}
			}
		}
	}
	return r
}

// joinRuns leaves out what is struck out, unless nothing else would be left.
func joinRuns(runs []run) richText {
	var kept, raised, struck strings.Builder
	for _, r := range runs {
		switch {
		case r.struck:
			struck.WriteString(r.text)
		case r.raised:
			raised.WriteString(r.text)
		default:
			kept.WriteString(grid.Superscript(raised.String()))
			kept.WriteString(r.text)
			raised.Reset()
		}
	}
	text, removed := kept.String()+grid.Superscript(raised.String()), struck.String()
	if strings.TrimSpace(text) == "" {
		text = removed
	}
	isSign := strings.TrimSpace(removed) != "" && strings.Trim(removed, " .,+-−±") == ""
	return richText{text: text, struckFigure: hasDigit(removed) || isSign && hasDigit(text), ownFonts: true}
}

func hasDigit(text string) bool { return strings.ContainsAny(text, "0123456789") }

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
