package annotate

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
)

// mostComments is low because the time to add them grows with the square of their number.
const mostComments = 2000

// mark is a faulty cell.
type mark struct {
	place    grid.Place
	severity audit.Severity
	remarks  []remark
}

// marksOf gathers remarks by cell, the gravest first.
func marksOf(remarks []remark) []mark {
	remarks = slices.Clone(remarks)
	slices.SortStableFunc(remarks, func(a, b remark) int { return cmp.Compare(b.Severity, a.Severity) })
	var marks []mark
	index := map[grid.Place]int{}
	for _, f := range remarks {
		if !f.Place.Known() || f.Place.Line > excelize.TotalRows {
			continue
		}
		at, seen := index[f.Place]
		if !seen {
			at, index[f.Place] = len(marks), len(marks)
			marks = append(marks, mark{place: f.Place, severity: f.Severity})
		}
		marks[at].remarks = append(marks[at].remarks, f)
	}
	return marks
}

// comment puts the note above any that the cell had.
func (m mark) comment(earlier string) excelize.Comment {
	text := noteOn(m.remarks)
	if earlier != "" {
		text += "\n\nThe filing's own note:\n" + earlier
	}
	// Excel does not fit a comment's box to its text.
	const width, charactersPerLine, lineHeight, mostLines = 420, 55, 18, 40
	lines := 1
	for line := range strings.Lines(text) {
		lines += utf8.RuneCountInString(line)/charactersPerLine + 1
	}
	return excelize.Comment{Cell: m.place.Cell(), Author: report.Creator, Paragraph: []excelize.RichTextRun{{Text: text}},
		Width: width, Height: uint(min(lines, mostLines) * lineHeight)}
}
