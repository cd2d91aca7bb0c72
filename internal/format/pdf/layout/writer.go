package layout

import (
	"slices"

	"sarcheck/internal/grid"
)

// writer puts blocks into a sheet. After an error it takes nothing more.
type writer struct {
	bodySize float32
	builder  grid.Builder
	outline  grid.Outline
	merges   []grid.Merge
	// line is the last one used, filled or blank, and filledLine the last with a cell.
	line, filledLine int
	err              error
}

func (w *writer) write(blocks []block, pages int) (*grid.Sheet, error) {
	w.outline.Headings = map[int]bool{}
	usual := usualGaps(blocks)
	for i, b := range blocks {
		if w.line > 0 && w.line == w.filledLine && isParted(blocks[i-1], b, usual) {
			w.line++
		}
		w.reachPage(b.page)
		switch {
		case b.table != nil:
			w.writeTable(b.table)
		case b.paragraph != nil:
			w.line++
			w.writeCell(0, b.paragraph.text())
			if b.paragraph.isHeading(w.bodySize) {
				w.outline.Headings[w.line] = true
			}
		default:
			w.outline.Pictures = append(w.outline.Pictures, grid.Picture{Line: w.filledLine, Box: *b.picture})
		}
	}
	w.reachPage(pages)
	sheet := w.builder.Sheet()
	sheet.Outline, sheet.Merges = w.outline, w.merges
	return sheet, w.err
}

// isParted is true around a table, and of paragraphs that stand further apart than is usual on their page.
func isParted(upper, lower block, usual map[int]float32) bool {
	if upper.paragraph == nil || lower.paragraph == nil {
		return true
	}
	return upper.page == lower.page && gapAbove(lower, upper) > max(0.85, usual[lower.page]+0.5)
}

// gapAbove is the blank over a paragraph, in ems.
func gapAbove(lower, upper block) float32 {
	return (lower.Top - upper.Bottom) / lower.paragraph.lines[0].size
}

// usualGaps gives for each page the gap that its style puts after every paragraph: the lower quartile, if that is under two lines.
func usualGaps(blocks []block) map[int]float32 {
	gaps := map[int][]float32{}
	for i := 1; i < len(blocks); i++ {
		if upper, lower := blocks[i-1], blocks[i]; upper.paragraph != nil && lower.paragraph != nil && upper.page == lower.page {
			gaps[lower.page] = append(gaps[lower.page], gapAbove(lower, upper))
		}
	}
	usual := map[int]float32{}
	for page, all := range gaps {
		slices.Sort(all)
		if len(all) >= 3 {
			usual[page] = min(all[len(all)/4], 2)
		}
	}
	return usual
}

// reachPage starts the pages up to a number at the next line.
func (w *writer) reachPage(number int) {
	for len(w.outline.PageStarts) < number {
		w.outline.PageStarts = append(w.outline.PageStarts, w.line+1)
	}
}

func (w *writer) writeCell(column int, t text) {
	if w.err != nil || t.isEmpty() {
		return
	}
	before := w.builder.Cells()
	if w.err = w.builder.AddWithinLimits(w.line, column, t.String()); w.builder.Cells() > before {
		w.builder.Describe(grid.Detail{Words: t.words})
		w.filledLine = w.line
	}
}

// writeTable gives a line to each row, and a column to each edge, at which a filled cell starts.
func (w *writer) writeTable(t *table) {
	edges := t.edges(func(c *cell) bool { return !c.isEmpty() })
	lines := make([]int, len(t.rows))
	for i, line := 0, w.line; i < len(t.rows); i++ {
		if t.rows[i].filled() > 0 {
			line++
		}
		lines[i] = line
	}
	first := w.line + 1
	for i, row := range t.rows {
		w.reachPage(row.page)
		w.line = lines[i]
		for _, c := range row.cells {
			if c.isEmpty() {
				continue
			}
			merge := grid.Merge{FirstLine: w.line, LastLine: lines[min(i+c.rowsBelow, len(lines)-1)], FirstColumn: slotOf(edges, c.Left)}
			merge.LastColumn = max(merge.FirstColumn, slotOf(edges, c.Right-t.rightInset()))
			w.writeCell(merge.FirstColumn, c.text)
			if len(edges) > 1 && (merge.LastLine > merge.FirstLine || merge.LastColumn > merge.FirstColumn) {
				w.merges = append(w.merges, merge)
			}
		}
	}
	// One filled column is only paragraphs in boxes.
	if len(edges) > 1 {
		w.outline.Tables = append(w.outline.Tables, grid.Table{FirstLine: first, LastLine: w.line, Drawn: t.drawn})
	}
}

// rightInset is how far within a cell's right side its last column starts, at least. A drawn cell ends where the next starts.
func (t *table) rightInset() float32 {
	if t.drawn {
		return reach + inLine
	}
	return 0
}
