package document

import (
	"slices"
	"strings"
)

const (
	// maxBlankLines is how many blank lines pdftotext may leave between the rows of a table.
	maxBlankLines = 2
	// maxLabelWidth is the widest that a line of one fragment can be and belong to a table.
	maxLabelWidth = 40
	// maxBlockLines bounds the memory that a block holds.
	maxBlockLines = 20_000
	// maxCellWords is the mean number of words past which fragments are clauses.
	maxCellWords = 5
)

// alignedBlock gathers neighbouring lines whose gaps line up, until it can tell
// whether they are a table.
type alignedBlock struct {
	lines []textLine
	// The split lines among them: how many, and where the last and the widest are.
	split, last, widest int
	hasBody             bool
}

func (b *alignedBlock) add(line textLine, out *output) {
	isProse := !line.isSplit() && line.end()-line.fragments[0].start > maxLabelWidth
	if n := len(b.lines); isProse || n >= maxBlockLines || n > 0 && line.number-b.lines[n-1].number > b.mostBlanksBefore(line)+1 {
		b.flush(out)
	}
	if isProse {
		out.add(line.number, 0, line.prose())
		return
	}
	if line.isSplit() && b.split > 0 && !b.continuesWith(line) {
		b.flushTable(out)
	}
	b.lines = append(b.lines, line)
	if line.isSplit() {
		b.split, b.last = b.split+1, len(b.lines)-1
		if b.split == 1 || len(line.fragments) >= len(b.lines[b.widest].fragments) {
			b.widest = b.last
		}
		b.hasBody = b.hasBody || line.hasFigure()
	}
}

// mostBlanksBefore allows more under a tall heading and between tall rows, which start with figures.
func (b *alignedBlock) mostBlanksBefore(line textLine) int {
	if b.split > 1 && line.hasFigure() && (line.fragments[0].start > b.lines[b.widest].fragments[0].end || len(line.fragments) > 3) {
		return 2*maxBlankLines + 1
	}
	return maxBlankLines
}

func (b *alignedBlock) continuesWith(line textLine) bool {
	last := b.lines[b.last]
	adjacent := line.number == last.number+1
	switch {
	case !b.hasBody && b.split > 1 && len(line.fragments) > 2 && line.hasWideGap() &&
		(!line.hasFigure() || line.end() > last.fragments[len(last.fragments)-1].start):
		return true // the first row, or the line of units, under a heading of several lines
	case !b.hasBody && !line.hasFigure() && adjacent && len(line.fragments)+len(last.fragments) > 4:
		// The lines of a heading that is centred in its row fill different columns.
		return line.agrees(last) || line.hasWideGap() && last.hasWideGap()
	case b.hasBody && !line.hasFigure() && !adjacent && len(line.fragments) > 2:
		return false // the heading of the next table
	}
	// A line of only merged cells has its figures in columns that its neighbours leave blank.
	return line.agrees(last) || line.agrees(b.lines[b.widest]) || adjacent && b.hasBody && line.hasFigure() && line.hasWideGap() && !line.overlaps(last)
}

// flushTable writes out the block, but keeps the lines after its last blank for
// the table that follows, whose heading they may start.
func (b *alignedBlock) flushTable(out *output) {
	end := b.last + 1
	for end < len(b.lines) && b.lines[end].number == b.lines[end-1].number+1 {
		end++
	}
	kept := slices.Clone(b.lines[end:])
	b.lines = b.lines[:end]
	b.flush(out)
	b.lines = kept
}

func (b *alignedBlock) flush(out *output) {
	first, end := 0, 0
	if b.isTable() {
		first, end = b.tableRange()
	}
	writeProse(b.lines[:first], out)
	writeColumns(b.lines[first:end], out)
	writeProse(b.lines[end:], out)
	*b = alignedBlock{lines: b.lines[:0]}
}

// tableRange spans the split lines and the indented lines that touch them, which
// are the ends of wrapped cells.
func (b *alignedBlock) tableRange() (first, end int) {
	first, end = slices.IndexFunc(b.lines, textLine.isSplit), b.last+1
	margin := b.lines[b.widest].fragments[0].end
	belongs := func(i, neighbour int) bool {
		distance := b.lines[i].number - b.lines[neighbour].number
		return distance*distance == 1 && b.lines[i].fragments[0].start > margin
	}
	for first > 0 && belongs(first-1, first) {
		first--
	}
	for end < len(b.lines) && belongs(end, end-1) {
		end++
	}
	return first, end
}

// isTable asks more of two columns than of many, since double spaces in prose
// line up by chance.
func (b *alignedBlock) isTable() bool {
	if b.split < 2 {
		return false
	}
	var words, fragments int
	wideGap := false
	for _, line := range b.lines {
		if line.isSplit() {
			wideGap = wideGap || line.hasWideGap()
			fragments += len(line.fragments)
			for _, f := range line.fragments {
				words += strings.Count(f.text, " ") + 1
			}
		}
	}
	if len(b.lines[b.widest].fragments) == 2 {
		return wideGap && b.hasBody
	}
	return words <= maxCellWords*fragments && (b.hasBody || wideGap && b.split > 2)
}

func writeProse(lines []textLine, out *output) {
	for _, line := range lines {
		out.add(line.number, 0, line.prose())
	}
}
