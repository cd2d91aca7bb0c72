package annotate

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
	"sarcheck/internal/report/letter"
	"sarcheck/internal/report/wording"
)

// mostComments is low because the time to add them grows with the square of their number.
const mostComments = 2000

// mark is a faulty cell.
type mark struct {
	place    grid.Place
	severity audit.Severity
	findings []*audit.Finding
}

// gravestFirst orders the findings for the lab by severity, and then as they are read.
func gravestFirst(result *audit.Result) []*audit.Finding {
	findings := letter.Findings(result)
	slices.SortStableFunc(findings, func(a, b *audit.Finding) int { return cmp.Compare(b.Severity, a.Severity) })
	return findings
}

// marksOf gathers findings by cell, in their order.
func marksOf(findings []*audit.Finding) []mark {
	var marks []mark
	index := map[grid.Place]int{}
	for _, f := range findings {
		if !f.Place.Known() || f.Place.Line > excelize.TotalRows {
			continue
		}
		at, seen := index[f.Place]
		if !seen {
			at, index[f.Place] = len(marks), len(marks)
			marks = append(marks, mark{place: f.Place, severity: f.Severity})
		}
		marks[at].findings = append(marks[at].findings, f)
	}
	return marks
}

// noteOn gives each finding's rule, reason and right value.
func noteOn(result *audit.Result, findings []*audit.Finding) string {
	var paragraphs []string
	for _, f := range findings {
		words := wording.Of(result, f)
		lines := []string{fmt.Sprintf("%s %s", strings.ToUpper(f.Severity.String()), f.Rule.ID), words.Reason}
		if words.Due != "" {
			lines = append(lines, "Due: "+words.Due)
		}
		if words.Clause != "" {
			lines = append(lines, "Clause: "+words.Clause)
		}
		paragraphs = append(paragraphs, strings.Join(lines, "\n"))
	}
	return strings.Join(paragraphs, "\n\n")
}

// comment puts the note above any that the cell had.
func (m mark) comment(result *audit.Result, earlier string) excelize.Comment {
	text := noteOn(result, m.findings)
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
