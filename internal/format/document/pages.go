package document

import (
	"strings"

	"sarcheck/internal/format/running"
)

// marginLines is how many filled lines at a page's top, and at its foot, may be running text.
const marginLines = 5

// withoutRunningText blanks the running headers and footers of text whose pages end in form feeds, and returns each once.
func withoutRunningText(text string) (body string, margins []string) {
	if !strings.Contains(text, "\f") {
		return text, nil
	}
	texts := strings.Split(text, "\f")
	lines, pages := make([][]string, len(texts)), make([]running.Page, len(texts))
	for i, page := range texts {
		lines[i] = strings.Split(page, "\n")
		pages[i] = running.Page{Number: i + 1, Lines: filledLines(lines[i])}
	}
	const drift = 4 // lines
	cuts, margins := running.Find(pages, strings.Count(strings.TrimRight(text, "\f\n"), "\f")+1, drift)
	for i, cut := range cuts {
		for j, line := range pages[i].Lines {
			if j < cut.Head || j >= len(pages[i].Lines)-cut.Foot {
				lines[i][int(line.FromTop)] = ""
			}
		}
		texts[i] = strings.Join(lines[i], "\n")
	}
	return strings.Join(texts, "\f"), margins
}

// filledLines measures in lines.
func filledLines(lines []string) []running.Line {
	var filled []running.Line
	for i, text := range lines {
		if text = strings.TrimSpace(text); text != "" {
			filled = append(filled, running.Line{Text: text, Cells: countCells(text), FromTop: float32(i), FromFoot: float32(len(lines) - i), Height: 1})
		}
	}
	for i := range filled {
		filled[i].InHead, filled[i].InFoot = i < marginLines, i >= len(filled)-marginLines
	}
	return filled
}

func countCells(line string) (cells int) {
	for part := range strings.SplitSeq(line, "  ") {
		if part != "" {
			cells++
		}
	}
	return cells
}

// startPages notes the pages that start on a line, and returns it without their form feeds. The last form feed of a file starts none.
func (r *reader) startPages(line string) string {
	feeds := strings.Count(line, "\f")
	if feeds == 0 {
		return line
	}
	if r.pageStarts == nil {
		r.pageStarts = []int{1}
	}
	before, _, _ := strings.Cut(line, "\f")
	start := r.line
	if strings.TrimSpace(before) != "" {
		start++
	}
	if strings.HasSuffix(line, "\f") && strings.TrimSpace(r.rest) == "" {
		feeds--
	}
	for range feeds {
		r.pageStarts = append(r.pageStarts, start)
	}
	return strings.ReplaceAll(strings.TrimLeft(line, "\f"), "\f", " ")
}
