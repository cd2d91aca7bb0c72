package flow

import (
	"regexp"
	"strings"
)

// tabbedLine is a line of a paragraph, cut at its tabs.
type tabbedLine struct {
	cells    []string
	indented bool
	fault    string
}

// listMark matches what numbers a list item or a section: "a)", "(2)", "4.", "5.1.2", a bullet.
var listMark = regexp.MustCompile(`^(\(?\w{1,3}\)|\w{1,2}\.|\d{1,2}(\.\d{1,2}){2,}\.?|[-–*•·▪■●◆✓☐☒])$`)

// sectionNumber is a list mark only before a title, since "5.1" may as well be a figure.
var sectionNumber = regexp.MustCompile(`^\s*\d{1,2}(\.\d{1,2})?\t+[A-Z][^\t\d]*$`)

// splitAtTabs takes several tabs for one, since typists add them until the columns line up.
func splitAtTabs(text, fault string) tabbedLine {
	line := tabbedLine{indented: strings.HasPrefix(text, "\t"), fault: fault}
	for cell := range strings.SplitSeq(text, "\t") {
		cell = strings.TrimSpace(cell)
		last := len(line.cells) - 1
		switch {
		case cell == "":
		case last >= 0 && (cell == ":" || cell == "："):
			line.cells[last] += cell
		case last == 0 && (listMark.MatchString(line.cells[0]) || sectionNumber.MatchString(text)),
			last >= 0 && (strings.HasPrefix(cell, "=") || strings.HasSuffix(line.cells[last], "=")):
			line.cells[last] += " " + cell
		default:
			line.cells = append(line.cells, cell)
		}
	}
	return line
}

// flushTabbed sets the waiting lines as a table. One line alone is running text.
func (l *layout) flushTabbed() {
	lines := l.tabbed
	l.tabbed = nil
	if len(lines) == 1 {
		l.addLine(lines[0])
	}
	if len(lines) < 2 {
		return
	}
	width := 0
	for _, line := range lines {
		width = max(width, len(line.cells))
	}
	l.inTable(false, func() {
		for _, line := range lines {
			l.line++
			first := 0
			if line.indented && !lines[0].indented {
				first = width - len(line.cells) // its first cells are left blank
			}
			for i, cell := range line.cells {
				l.add(first+i, cell, line.fault)
			}
		}
	})
}
