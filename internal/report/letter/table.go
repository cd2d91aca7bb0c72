package letter

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"sarcheck/internal/audit"
	"sarcheck/internal/report/wording"
)

// Table is the lines of a table of printed and due figures, the heading first. It is empty for none.
type Table [][]string

func (d drafter) table(findings []*audit.Finding) Table {
	if len(findings) == 0 {
		return nil
	}
	table := Table{{"Place", "Evaluation", "Printed", "Due"}}
	for _, f := range slices.SortedStableFunc(slices.Values(findings), func(a, b *audit.Finding) int { return a.Place.Compare(b.Place) }) {
		words := wording.Of(d.result, f)
		// "passes" against "fails" would not show by how much.
		if row := rowOf(d.result, f); f.Refutes() && row != nil && f.Place == row.Place {
			words.Printed, words.Due = wording.Line(row.Reported), working(row)
		}
		table = append(table, []string{words.Place, words.Evaluation, words.Printed, words.Due})
	}
	return table.withoutEmptyColumns()
}

func (t Table) withoutEmptyColumns() Table {
	for column := len(t[0]) - 1; column >= 0; column-- {
		if slices.ContainsFunc(t[1:], func(line []string) bool { return line[column] != "" }) {
			continue
		}
		for i := range t {
			t[i] = slices.Delete(t[i], column, column+1)
		}
	}
	return t
}

// Lines pads the cells, once a function has made each safe to stand between bars: "| E3    | 2.96    |".
func (t Table) Lines(safe func(string) string) []string {
	if len(t) == 0 {
		return nil
	}
	widths := make([]int, len(t[0]))
	for _, line := range t {
		for column, cell := range line {
			widths[column] = max(widths[column], utf8.RuneCountInString(safe(cell)))
		}
	}
	lines := make([]string, len(t))
	for i, line := range t {
		lines[i] = "|"
		for column, cell := range line {
			lines[i] += fmt.Sprintf(" %-*s |", widths[column], safe(cell))
		}
	}
	return lines
}

// Text is the table as plain text.
func (t Table) Text() string {
	return strings.Join(t.Lines(func(cell string) string { return strings.ReplaceAll(cell, "|", "¦") }), "\n")
}
