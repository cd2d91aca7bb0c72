package matrix

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"sarcheck/internal/grid"
)

const (
	// mostRows and mostColumns are more than a printed table has. A larger one is a program's, with a record a row.
	mostRows, mostColumns = 1000, 128
	// mostRowsOfText is how far down a sheet its sentences are searched.
	mostRowsOfText = 10_000
	// longestTitle, in bytes, parts a title within a table from a sentence.
	longestTitle = 100
)

// Cell is a cell with its place. Its text is empty if it is blank.
type Cell struct {
	grid.Cell
	Place grid.Place
}

func (c Cell) isBlank() bool { return c.Text == "" }

// saying returns a cell at the same place with a part of its text, or with the text put plainly.
func (c Cell) saying(text string) Cell { return Cell{grid.Cell{Column: c.Column, Text: text}, c.Place} }

// extent is a run of a sheet's rows, by their indexes, that is set out as one table.
type extent struct{ sheet, start, end int }

// block is a table as a rectangle, in which each cell of a merged range is the range's first.
// Its first column holds, for each row, the title within the table that the row stands under.
type block struct {
	extent
	cells [][]Cell
	// above has the lines of text before the table, the nearest first.
	above []string
	// naming is the nearest of them if it is short and names a transmitter, and labels are the labels with their values that stand between.
	naming Cell
	labels [][2]Cell
	// interludes are the rows of text within it.
	interludes []int
}

// extents yields the tables of a sheet: those that the format knows, or else the runs of adjoining rows.
func (s *survey) extents(index int) iter.Seq[extent] {
	sheet := s.book.Sheets[index]
	return func(yield func(extent) bool) {
		for start := 0; start < sheet.Len(); {
			if !s.opensTable(sheet, start) {
				start++
				continue
			}
			end := runEnd(sheet, start)
			for end-start <= mostRows && s.goesOn(sheet, end) {
				end = runEnd(sheet, end)
			}
			for end-start <= mostRows && start < end {
				cut := s.nextHeader(sheet, start, end)
				last := cut
				for last > start && sheet.Row(last-1).Len() == 1 && s.answersEnding(sheet.Row(last-1)) == nil && sheet.Row(last-1).Cell(0).Column <= sheet.Row(start).Cell(0).Column {
					last--
				}
				if last-start > 1 && !yield(extent{index, start, last}) {
					return
				}
				for start = cut; start < end && !s.opensTable(sheet, start); {
					start++
				}
			}
			start = end
		}
	}
}

// opensTable passes over text, and over a label and its value that stand right above a wider table.
func (s *survey) opensTable(sheet *grid.Sheet, i int) bool {
	row := sheet.Row(i)
	if i+1 == sheet.Len() {
		return false
	}
	if row.Len() == 1 {
		return row.Cell(0).Column > sheet.Row(i+1).Cell(0).Column && sheet.Row(i+1).Len() > 1 // a heading over some columns
	}
	if _, isKnown := sheet.TableAt(row.Line); isKnown || row.Len() > 2 || row.Cell(1).Column != row.Cell(0).Column+1 {
		return true
	}
	return s.wording(row.Cell(1).Text).namesFigure() || s.wording(row.Cell(0).Text).sides != 0
}

// goesOn reports whether a row is one more record of the table that ends a blank line or two above it.
func (s *survey) goesOn(sheet *grid.Sheet, i int) bool {
	const widestGap = 3
	if i == sheet.Len() || len(sheet.Tables) > 0 || sheet.Row(i).Line > sheet.Row(i-1).Line+widestGap {
		return false
	}
	row := sheet.Row(i)
	if s.book.Format == grid.Document { // whose converter puts blank lines between any rows
		return row.Len() > 1 || len(s.answersEnding(row)) > 0
	}
	above := sheet.Row(i - 1)
	values, underValues := 0, 0
	for j := range row.Len() {
		if s.wording(row.Cell(j).Text).isValue() {
			values++
			if over, _ := above.At(row.Cell(j).Column); s.wording(over.Text).isValue() || s.wording(over.Text).namesFigure() || s.wording(over.Text).sides != 0 {
				underValues++
			}
		}
	}
	return row.Len() >= min(above.Len(), 3) && above.Len() > 1 && 2*underValues > values
}

// answersEnding returns the answers that a converter ran together at the end of a row, as in "Required  Yes  No  No".
func (s *survey) answersEnding(row grid.Row) []string {
	words := strings.Fields(row.Cell(row.Len() - 1).Text)
	first := len(words)
	for first > 0 && answerOf(s.wording(words[first-1])) >= yes {
		first--
	}
	if len(words)-first < 2 {
		return nil
	}
	return words[first:]
}

func runEnd(sheet *grid.Sheet, start int) int {
	if i, isKnown := sheet.TableAt(sheet.Row(start).Line); isKnown {
		// Without rules, a wider gap between two rows parts one table into several.
		for ; i+1 < len(sheet.Tables) && !sheet.Tables[i].Drawn && !sheet.Tables[i+1].Drawn && sheet.Tables[i+1].FirstLine <= sheet.Tables[i].LastLine+2 &&
			sheet.Search(sheet.Tables[i].LastLine+1) == sheet.Search(sheet.Tables[i+1].FirstLine); i++ {
		}
		return sheet.Search(sheet.Tables[i].LastLine + 1)
	}
	// Line less index never falls, and stays the same while the rows adjoin.
	low, high, offset := start+1, sheet.Len(), sheet.Row(start).Line-start
	for low < high {
		if middle := (low + high) / 2; sheet.Row(middle).Line-middle == offset {
			low = middle + 1
		} else {
			high = middle
		}
	}
	return low
}

// nextHeader finds where a second table starts, with no gap, under the records of the first. It returns end if none does.
func (s *survey) nextHeader(sheet *grid.Sheet, start, end int) int {
	hasRecords, width := false, 0
	for i := start; i < end; i++ {
		row := sheet.Row(i)
		values, headings, sides := 0, 0, 0
		for j := range row.Len() {
			switch w := s.wording(row.Cell(j).Text); {
			case w.isValue():
				values++
			case w.sides != 0:
				sides++
			case w.namesFigure() && answerOf(w) == noAnswer:
				headings++
			}
		}
		followsText := i > start && sheet.Row(i-1).Len() == 1
		if hasRecords && followsText && row.Len() > 1 && lastColumn(row) != width && lastColumn(row) != lastColumn(sheet.Row(start)) {
			return i
		}
		if row.Len() > 1 {
			width = lastColumn(row)
		}
		if hasRecords && values == 0 && (sides > 1 || headings > 0 && followsText || headings > 1 && s.startsAgain(sheet, start, i)) {
			return i
		}
		hasRecords = hasRecords || values > 0
	}
	return end
}

func lastColumn(row grid.Row) int { return row.Cell(row.Len() - 1).Column }

// startsAgain tells a new header from the one that stands, in a table with its modes across, under their powers.
func (s *survey) startsAgain(sheet *grid.Sheet, start, i int) bool {
	return sheet.Row(i).Text() == sheet.Row(start).Text() || s.namesSideAbove(sheet, start, i)
}

func (s *survey) namesSideAbove(sheet *grid.Sheet, start, end int) bool {
	return s.anyCell(sheet, start, end, func(w *wording) bool { return w.sides != 0 })
}

func (s *survey) anyCell(sheet *grid.Sheet, start, end int, test func(*wording) bool) bool {
	for i := start; i < end; i++ {
		row := sheet.Row(i)
		for j := range row.Len() {
			if test(s.wording(row.Cell(j).Text)) {
				return true
			}
		}
	}
	return false
}

// blockOf returns nil for a table that is too wide.
func (s *survey) blockOf(at extent) *block {
	sheet, b := s.book.Sheets[at.sheet], &block{extent: at}
	left, right := sheet.Row(at.start).Cell(0).Column, 0
	for i := at.start; i < at.end; i++ {
		row := sheet.Row(i)
		left, right = min(left, row.Cell(0).Column), max(right, lastColumn(row))
	}
	if right-left >= mostColumns {
		return nil
	}
	var title Cell
	var lines []int
	for i := at.start; i < at.end; i++ {
		row, cells := sheet.Row(i), make([]Cell, right-left+2)
		shift := shiftOf(sheet, at, i, right) - left + 1
		for j := range row.Len() {
			cell := row.Cell(j)
			cells[cell.Column+shift] = Cell{cell, grid.At(at.sheet, row.Line, cell.Column)}
		}
		if answers := s.answersEnding(row); len(answers) > 0 && lastColumn(row)+shift <= len(cells)-len(answers) {
			run := &cells[lastColumn(row)+shift]
			words, whole := strings.Fields(run.Text), *run
			*run = whole.saying(strings.Join(words[:len(words)-len(answers)], " "))
			for n, text := range answers {
				cells[len(cells)-len(answers)+n] = whole.saying(text)
			}
		} else if row.Len() == 1 && !cells[1].isBlank() {
			if b.interludes = append(b.interludes, i); len(cells[1].Text) <= longestTitle {
				title = cells[1]
			}
			continue
		}
		cells[0] = title
		b.cells, lines = append(b.cells, cells), append(lines, row.Line)
	}
	b.fillMerges(sheet.Merges, lines, left)
	b.above = s.textAbove(at)
	for i := s.firstLabel(at); i < at.start; i++ {
		b.labels = append(b.labels, [2]Cell{s.cellAt(at.sheet, i, 0), s.cellAt(at.sheet, i, 1)})
	}
	if len(b.above) > 0 && len(b.caption()) <= longestTitle && s.wording(b.caption()).transmitter {
		b.naming = s.cellAt(at.sheet, s.firstLabel(at)-1, 0)
	}
	if len(b.above) == 0 && at.start == 0 {
		b.above = []string{sheet.Name}
	}
	return b
}

// shiftOf is how many columns a row moves right, if it is in a later piece of a table without rules, whose first columns are blank there.
func shiftOf(sheet *grid.Sheet, at extent, row, right int) int {
	piece, isKnown := sheet.TableAt(sheet.Row(row).Line)
	if !isKnown || sheet.Tables[piece].FirstLine <= sheet.Row(at.start).Line {
		return 0
	}
	own := 0
	for i := sheet.Search(sheet.Tables[piece].FirstLine); i < at.end && sheet.Row(i).Line <= sheet.Tables[piece].LastLine; i++ {
		own = max(own, lastColumn(sheet.Row(i)))
	}
	return right - own
}

func (b *block) fillMerges(merges []grid.Merge, lines []int, left int) {
	for _, m := range merges {
		first, found := slices.BinarySearch(lines, m.FirstLine)
		if !found || m.FirstColumn < left || m.FirstColumn-left+1 >= len(b.cells[first]) {
			continue
		}
		origin := b.cells[first][m.FirstColumn-left+1]
		for i := first; i < len(lines) && lines[i] <= m.LastLine; i++ {
			for j := m.FirstColumn - left + 1; j <= min(m.LastColumn-left+1, len(b.cells[i])-1); j++ {
				b.cells[i][j] = cmp.Or(b.cells[i][j], origin)
			}
		}
	}
}

// cellAt returns the n-th filled cell of a row.
func (s *survey) cellAt(sheet, row, n int) Cell {
	own := s.book.Sheets[sheet].Row(row)
	return Cell{own.Cell(n), grid.At(sheet, own.Line, own.Cell(n).Column)}
}

// firstLabel returns the first of the rows right above a table that are a label and its value, or else the table's start.
func (s *survey) firstLabel(at extent) int {
	const most = 6
	sheet, i := s.book.Sheets[at.sheet], at.start
	for i > max(at.start-most, 0) && sheet.Row(i-1).Len() == 2 && s.wording(sheet.Row(i-1).Cell(0).Text).namesFigure() {
		i--
	}
	return i
}

// textAbove returns the few lines of text before a table and its labels, the nearest first.
func (s *survey) textAbove(at extent) (texts []string) {
	const most = 3
	sheet := s.book.Sheets[at.sheet]
	for i := s.firstLabel(at) - 1; i >= 0 && sheet.Row(i).Len() == 1 && len(texts) < most; i-- {
		texts = append(texts, sheet.Row(i).Cell(0).Text)
	}
	return texts
}

func (b *block) caption() string {
	if len(b.above) == 0 {
		return ""
	}
	return b.above[0]
}

func transposed(cells [][]Cell) [][]Cell {
	turned := make([][]Cell, len(cells[0]))
	for j := range turned {
		for i := range cells {
			turned[j] = append(turned[j], cells[i][j])
		}
	}
	return turned
}
