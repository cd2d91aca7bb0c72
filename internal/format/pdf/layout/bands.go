package layout

import (
	"cmp"
	"slices"

	"sarcheck/internal/format/pdf/content"
)

// band is lines that belong together, as do those of a table's row whose cells wrap.
type band struct {
	lines   []*phrase
	phrases []*phrase
	// first and last are the ends of its words' order.
	first, last int
	// wide is set when some of its phrases stand side by side.
	wide bool
}

func (p *page) bandsOf(lines []*phrase) []*band {
	var bands []*band
	for _, line := range lines {
		phrases := splitAtGaps(line)
		if len(phrases) == 2 && len(phrases[0].words) == 1 && isMarker(phrases[0].String()) && !isFigure(phrases[1].String()) {
			phrases = []*phrase{line}
		}
		bands = append(bands, &band{lines: []*phrase{line}, phrases: phrases, first: line.first, last: line.last, wide: len(phrases) > 1})
		for n := len(bands); n > 1 && p.belongTogether(bands[n-2], bands[n-1]); n-- {
			bands[n-2].absorb(bands[n-1])
			bands = bands[:n-1]
		}
	}
	return bands
}

func (b *band) absorb(next *band) {
	b.wide = b.wide || next.wide || !overlapAcross(b.lines[len(b.lines)-1].Rect, next.lines[0].Rect)
	b.lines, b.phrases = append(b.lines, next.lines...), append(b.phrases, next.phrases...)
	b.first, b.last = min(b.first, next.first), max(b.last, next.last)
}

func (p *page) belongTogether(upper, lower *band) bool {
	above, below := upper.lines[len(upper.lines)-1], lower.lines[0]
	pitch := (below.baseline - above.baseline) / max(above.size, below.size)
	switch {
	case pitch < 0.7:
		return true
	case lower.first < upper.last:
		return pitch < widestPitch
	case !upper.wide || len(lower.phrases) > 1:
		return false
	}
	// Only the last cell wraps.
	last := slices.MaxFunc(upper.phrases, func(a, b *phrase) int { return a.last - b.last })
	return p.wrapsInCell(last, below) &&
		!slices.ContainsFunc(upper.phrases, func(other *phrase) bool { return other.Right < last.Left && overlapAcross(other.Rect, below.Rect) })
}

// wrapsInCell is true of a phrase that is drawn straight after the one above it.
func (p *page) wrapsInCell(upper, lower *phrase) bool {
	pitch := (lower.baseline - upper.baseline) / upper.size
	isClose := pitch < closePitch || pitch < widestPitch && len(upper.words) > 5 && abs(upper.Left-lower.Left) < 1
	return lower.first == upper.last+1 && pitch > 0.5 && isClose && overlapAcross(upper.Rect, lower.Rect) && !p.isRuledBetween(upper, lower)
}

// stack is the lines of one cell of an undrawn table.
type stack struct {
	content.Rect
	lines []*phrase
	// firstColumn and lastColumn are set once the table's columns are known.
	firstColumn, lastColumn int
}

// stackRow is stacks that stand side by side, from left to right.
type stackRow []*stack

func (r stackRow) bounds() content.Rect {
	bounds := r[0].Rect
	for _, s := range r {
		bounds = bounds.Union(s.Rect)
	}
	return bounds
}

func (r stackRow) hasFigure() bool {
	return slices.ContainsFunc(r, func(s *stack) bool { return isFigure(s.lines[0].String()) })
}

// highestBottom is where the row's shortest cell ends.
func (r stackRow) highestBottom() float32 {
	return slices.MinFunc(r, func(a, b *stack) int { return cmp.Compare(a.Bottom, b.Bottom) }).Bottom
}

// rowsOf follows the order of drawing, in which a new row goes back to the left. Where that makes no sense, each line is a row.
func (p *page) rowsOf(b *band) []stackRow {
	if !b.wide || len(b.lines) == 1 {
		return b.rowsByLine()
	}
	var rows []stackRow
	var last *stack
	for _, next := range slices.SortedFunc(slices.Values(b.phrases), func(x, y *phrase) int { return x.first - y.first }) {
		if last != nil && p.wrapsInCell(last.lines[len(last.lines)-1], next) {
			last.Rect, last.lines = last.Union(next.Rect), append(last.lines, next)
			continue
		}
		if last == nil || next.Left < last.Right {
			rows = append(rows, nil)
		}
		last = &stack{Rect: next.Rect, lines: []*phrase{next}}
		rows[len(rows)-1] = append(rows[len(rows)-1], last)
	}
	if !areInOrder(rows) {
		return b.rowsByLine()
	}
	return rows
}

// areInOrder asks that each row start below the one before, and that no cell be a column of figures or of labels.
func areInOrder(rows []stackRow) bool {
	for i, row := range rows {
		var above float32
		if i > 0 {
			above = rows[i-1].highestBottom()
		}
		for _, s := range row {
			if s.lines[0].baseline < above || s.isColumn() {
				return false
			}
		}
	}
	return true
}

func (s *stack) isColumn() bool {
	if len(s.lines) < 2 {
		return false
	}
	first, second := s.lines[0].String(), s.lines[1].String()
	return isFigure(first) && isFigure(second) && !continuesFigure(first, second) || endsWithAny(first, ":") && endsWithAny(second, ":")
}

func (b *band) rowsByLine() []stackRow {
	rows := make([]stackRow, len(b.lines))
	phrases := b.phrases
	for i, line := range b.lines {
		for words := 0; words < len(line.words); phrases = phrases[1:] {
			rows[i] = append(rows[i], &stack{Rect: phrases[0].Rect, lines: phrases[:1:1]})
			words += len(phrases[0].words)
		}
	}
	return rows
}
