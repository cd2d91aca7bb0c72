package flow

import (
	"strings"

	"sarcheck/internal/grid"
)

// Sheet gives each line of a paragraph and each row of a table a line number,
// and leaves one free before and after each table.
func Sheet(blocks []Block) (*grid.Sheet, error) {
	blocks = unwrap(blocks)
	l := layout{bodySize: bodySize(blocks), outline: grid.Outline{Headings: map[int]bool{}}}
	for _, block := range blocks {
		switch block := block.(type) {
		case Paragraph:
			l.addParagraph(block)
		case Table:
			l.flushTabbed()
			l.addTable(block)
		case Picture:
			l.flushTabbed()
			l.addPicture()
		}
	}
	l.flushTabbed()
	sheet := l.builder.Sheet()
	sheet.Merges, sheet.Outline = l.merges, l.outline
	return sheet, l.err
}

// layout is the sheet being built. After an error it takes nothing more.
type layout struct {
	builder grid.Builder
	merges  []grid.Merge
	outline grid.Outline
	err     error

	bodySize   int
	line       int // the last line taken
	lastFilled int
	// tabbed are the lines with tabs that wait to be set as a table.
	tabbed []tabbedLine
}

func (l *layout) add(column int, text, fault string) {
	if l.err != nil || strings.TrimSpace(text) == "" {
		return
	}
	l.err, l.lastFilled = l.builder.AddWithinLimits(l.line, column, text), l.line
	if fault != "" && l.err == nil {
		l.builder.Describe(grid.Detail{Fault: fault})
	}
}

func (l *layout) addParagraph(p Paragraph) {
	for text := range strings.SplitSeq(p.Text, "\n") {
		if strings.TrimSpace(text) == "" {
			continue
		}
		line := splitAtTabs(text, p.Fault)
		if len(line.cells) > 1 && !p.Heading {
			l.tabbed = append(l.tabbed, line)
			continue
		}
		l.flushTabbed()
		l.addLine(line)
		if p.Heading || (p.Bold || p.Size > l.bodySize) && readsAsTitle(text) {
			l.outline.Headings[l.line] = true
		}
	}
}

func (l *layout) addLine(line tabbedLine) {
	l.line++
	l.add(0, strings.Join(line.cells, " "), line.fault)
}

func (l *layout) addPicture() {
	pictures := l.outline.Pictures
	if len(pictures) == 0 || pictures[len(pictures)-1].Line != l.lastFilled {
		l.outline.Pictures = append(pictures, grid.Picture{Line: l.lastFilled})
	}
}

// inTable records the lines that addRows takes as a table.
func (l *layout) inTable(drawn bool, addRows func()) {
	if l.line > 0 && l.line == l.lastFilled {
		l.line++
	}
	first := l.line + 1
	addRows()
	if l.lastFilled >= first {
		l.outline.Tables = append(l.outline.Tables, grid.Table{FirstLine: first, LastLine: l.line, Drawn: drawn})
	}
	l.line++
}

func (l *layout) addTable(table Table) {
	l.inTable(true, func() {
		lastLine := l.line + len(table.Rows)
		for _, row := range table.Rows {
			l.line++
			for _, cell := range row {
				l.addCell(cell, lastLine)
			}
		}
	})
}

func (l *layout) addCell(cell Cell, lastLine int) {
	fault, hasPicture := "", false
	for _, block := range cell.Blocks {
		if paragraph, ok := block.(Paragraph); !ok {
			hasPicture = true
		} else if paragraph.Fault != "" {
			fault = paragraph.Fault
		}
	}
	l.add(cell.Column, Text(cell.Blocks), fault)
	if hasPicture {
		l.addPicture()
	}
	merge := grid.Merge{
		FirstLine: l.line, LastLine: min(l.line+cell.Rows-1, lastLine),
		FirstColumn: cell.Column, LastColumn: min(cell.Column+cell.Columns, grid.MaxColumns) - 1,
	}
	if cell.Column < grid.MaxColumns && (merge.LastLine > merge.FirstLine || merge.LastColumn > merge.FirstColumn) {
		l.merges = append(l.merges, merge)
	}
}
