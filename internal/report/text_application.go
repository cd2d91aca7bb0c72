package report

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"sarcheck/internal/application"
	"sarcheck/internal/filing"
)

// MarkSigns follow a figure in an application's table, and MarksExplained says what they mean.
var MarkSigns = map[application.Mark]string{application.Agrees: " ✓", application.Doubtful: " ?", application.Disagrees: " ✗"}

// The words under and in an application's table.
const (
	MarksExplained = "✓ the evaluation covers it, ✗ it does not, ? in doubt, no sign: not compared, – the paper says nothing"
	UnfilledCell   = "–"
)

var markStyles = map[application.Mark]style{application.Unfilled: faint, application.Agrees: green, application.Doubtful: yellow, application.Disagrees: red}

// PathWithin is a paper's path from its application's folder.
func PathWithin(a *application.Application, p *application.Paper) string {
	folder := application.FolderOf(p.Path)
	if a.Folder == "" {
		return p.Path
	}
	return strings.Join(append(folder[strings.Count(a.Folder, "/")+1:], p.Name()), "/")
}

// PaperState says why a paper gave nothing, or is empty.
func PaperState(p *application.Paper) string {
	switch {
	case p.CopyOf != nil:
		return "a copy of " + p.CopyOf.Name()
	case !p.IsRead():
		return "not read"
	}
	return ""
}

func (t *text) AddApplication(a *application.Application) error {
	t.part()
	heading := []string{t.paint(bold, Printable(ApplicationName(a))), t.status(a.Status(), 0), t.conclusion(a.Conclusion(), 0)}
	if a.Folder != "" {
		heading = append(heading, "FCC ID "+Printable(a.FCCID))
	}
	fmt.Fprintln(t.out, strings.Join(append(heading, "application of "+Count(len(a.Papers), "paper")), "  "))
	ruleWidth := 0
	for _, f := range a.Findings {
		ruleWidth = max(ruleWidth, len(f.Rule.ID))
	}
	for _, f := range a.Findings {
		fmt.Fprintf(t.out, "  %s  %s  %s\n", t.grade(&f.Finding), pad(string(f.Rule.ID), ruleWidth), Printable(Told(&f.Finding)))
	}
	for _, supplied := range a.Supplied {
		t.detail("taken", supplied.String())
	}
	for _, p := range a.Papers {
		if p.Result == nil && p.CopyOf == nil {
			t.writeReview(FindingsIn(a, p), p.Name()+": ")
		}
	}
	t.within.add(a)
	for _, p := range a.Papers {
		// Letters and photographs are commonly scans, and no loss.
		if p.Result == nil && p.CopyOf == nil && p.Unread != "" && (p.Kind != filing.OtherKind || t.Verbose) {
			t.detail("unread", p.Name()+": "+p.Unread)
		}
	}
	table := a.Table()
	t.writeTable(table)
	t.writePapers(a, table)
	t.isParted = false
	t.part()
	return t.out.Flush()
}

// painted is a piece of a table's line.
type painted struct {
	words string
	style style
}

// writeTable gives each figure a line, which keeps the columns narrow. It leaves out the columns that have nothing.
func (t *text) writeTable(table application.Table) {
	if len(table.Lines) == 0 {
		return
	}
	heights := make([]int, len(table.Lines))
	for i, line := range table.Lines {
		heights[i] = len(radioWords(line))
		for _, cell := range line.Cells {
			heights[i] = max(heights[i], len(cell.Figures))
		}
	}
	column := func(title string, cellOf func(application.Line) []painted) []painted {
		pieces := []painted{{title, bold}}
		for i, line := range table.Lines {
			cell := cellOf(line)
			pieces = slices.Concat(pieces, cell, make([]painted, heights[i]-len(cell)))
		}
		return pieces
	}
	columns := [][]painted{column("Radio", radioWords)}
	for i, c := range table.Columns {
		if table.IsFilled(i) {
			columns = append(columns, column(columnTitle(table, c), func(line application.Line) []painted { return cellWords(line.Cells[i]) }))
		}
	}
	lines := make([]string, len(columns[0]))
	for _, pieces := range columns {
		width := 0
		for _, piece := range pieces {
			width = max(width, utf8.RuneCountInString(piece.words))
		}
		for i, piece := range pieces {
			lines[i] += "  " + t.paint(piece.style, piece.words) + pad("", width+1-utf8.RuneCountInString(piece.words))
		}
	}
	t.out.WriteByte('\n')
	for _, line := range lines {
		fmt.Fprintln(t.out, strings.TrimRight(line, " "))
	}
	t.hasTable = true
}

// numbered are the papers of the columns, each once.
func numbered(table application.Table) (papers []*application.Paper) {
	for _, c := range table.Columns {
		if c.Paper != nil && !slices.Contains(papers, c.Paper) {
			papers = append(papers, c.Paper)
		}
	}
	return papers
}

func columnTitle(table application.Table, c application.Column) string {
	if c.Paper == nil {
		return c.Title
	}
	return fmt.Sprintf("%s [%d]", c.Title, slices.Index(numbered(table), c.Paper)+1)
}

func radioWords(line application.Line) []painted {
	if line.Label == "" || line.Range() == "" {
		return []painted{{words: Printable(line.Name())}}
	}
	return []painted{{words: Printable(line.Label)}, {line.Range(), faint}}
}

func cellWords(cell application.Cell) []painted {
	if len(cell.Figures) == 0 {
		return []painted{{UnfilledCell, faint}}
	}
	var pieces []painted
	for _, figure := range cell.Figures {
		pieces = append(pieces, painted{figure.Text + MarkSigns[figure.Mark], markStyles[figure.Mark]})
	}
	return pieces
}

// writePapers names the paper of each column, and then the others.
func (t *text) writePapers(a *application.Application, table application.Table) {
	named := func(name, state string) string {
		if state == "" {
			return Printable(name)
		}
		return Printable(name + " (" + state + ")")
	}
	hasFigures := map[*application.Paper]bool{}
	for i, c := range table.Columns {
		hasFigures[c.Paper] = hasFigures[c.Paper] || table.IsFilled(i)
	}
	t.out.WriteByte('\n')
	for i, p := range numbered(table) {
		state := PaperState(p)
		if state == "" && !hasFigures[p] {
			state = KindInWords(p.Kind) + "; no figure read"
		}
		fmt.Fprintln(t.out, t.paint(faint, fmt.Sprintf("  [%d] %s", i+1, named(PathWithin(a, p), state))))
	}
	var names []string
	for _, p := range a.Papers {
		if _, hasColumn := hasFigures[p]; !hasColumn {
			names = append(names, named(p.Name(), PaperState(p)))
		}
	}
	if len(names) > 0 {
		fmt.Fprintln(t.out, t.paint(faint, "  also "+strings.Join(names, "; ")))
	}
}
