package document

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// maxAlignedLine is the length in bytes past which a line was not laid out on a page.
const maxAlignedLine = 2048

// textLine is a line that may be prose or a row of space-aligned columns.
type textLine struct {
	number    int
	text      string
	fragments []fragment
}

// fragment is a piece of a line with two or more spaces on either side.
type fragment struct {
	text string
	extent
}

// extent is a range of character positions or of columns, without its end.
type extent struct{ start, end int }

func (e extent) overlaps(other extent) bool { return e.start < other.end && other.start < e.end }

func newTextLine(number int, text string) textLine {
	line := textLine{number: number, text: text}
	if len(text) > maxAlignedLine || isHeading(text) {
		line.fragments = []fragment{{text, extent{0, maxAlignedLine}}}
		return line
	}
	position := 0
	for rest := strings.TrimRight(text, " "); rest != ""; {
		trimmed := strings.TrimLeft(rest, " ")
		position += len(rest) - len(trimmed)
		piece, _, _ := strings.Cut(trimmed, "  ")
		rest = trimmed[len(piece):]
		line.append(fragment{piece, extent{position, position + utf8.RuneCountInString(piece)}})
		position += utf8.RuneCountInString(piece)
	}
	return line
}

// append keeps a formula whole, however widely it is spaced.
func (l *textLine) append(next fragment) {
	if len(l.fragments) > 0 {
		last := &l.fragments[len(l.fragments)-1]
		before, _ := utf8.DecodeLastRuneInString(last.text)
		after, _ := utf8.DecodeRuneInString(next.text)
		if strings.ContainsRune("=×·", before) || strings.ContainsRune("=×·", after) || before == '±' || strings.Count(last.text, "$")%2 == 1 {
			last.text, last.end = last.text+" "+next.text, next.end
			return
		}
	}
	l.fragments = append(l.fragments, next)
}

func isHeading(text string) bool {
	rest := strings.TrimLeft(text, "#")
	next, _ := utf8.DecodeRuneInString(rest)
	return rest != text && unicode.IsSpace(next) && !strings.HasPrefix(rest, "  ")
}

// prose is the line as one cell.
func (l textLine) prose() string {
	if isHeading(l.text) {
		return strings.TrimLeft(l.text, "#")
	}
	return l.text
}

// isSplit reports whether the line has several fragments, not counting a list's bullet.
func (l textLine) isSplit() bool {
	if len(l.fragments) == 2 {
		return !isListMark(l.fragments[0].text)
	}
	return len(l.fragments) > 2
}

func isListMark(text string) bool {
	first, size := utf8.DecodeRuneInString(text)
	if size == len(text) {
		return !unicode.IsLetter(first) && !unicode.IsDigit(first)
	}
	return len(text) <= 3 && (strings.HasSuffix(text, ".") || strings.HasSuffix(text, ")"))
}

// hasFigure tells the body of a table from its headings.
func (l textLine) hasFigure() bool {
	for _, f := range l.fragments {
		if isFigure(f.text) {
			return true
		}
	}
	return false
}

// isFigure reports whether text starts with a number that is not part of a name such as "1-g".
func isFigure(text string) bool {
	unsigned := strings.TrimLeft(text, "+-−±")
	rest := strings.TrimLeft(unsigned, "0123456789")
	return rest != unsigned && !strings.HasPrefix(strings.TrimLeft(rest, "- "), "g")
}

// gap is the blank after the i-th fragment.
func (l textLine) gap(i int) extent { return extent{l.fragments[i].end, l.fragments[i+1].start} }

// agrees reports whether most gaps of the line with fewer fragments meet a gap of the other.
func (l textLine) agrees(other textLine) bool {
	if len(l.fragments) > len(other.fragments) {
		l, other = other, l
	}
	gaps, met, j := len(l.fragments)-1, 0, 0
	for i := range gaps {
		for j < len(other.fragments)-2 && other.gap(j).end <= l.gap(i).start {
			j++
		}
		if l.gap(i).overlaps(other.gap(j)) {
			met++
		}
	}
	return 2*met > gaps
}

// hasWideGap reports whether some gap is wider than typists leave after a full stop.
func (l textLine) hasWideGap() bool {
	for i := range len(l.fragments) - 1 {
		if gap := l.gap(i); gap.end-gap.start > 2 {
			return true
		}
	}
	return false
}

func (l textLine) overlaps(other textLine) bool {
	return slices.ContainsFunc(l.fragments, func(f fragment) bool {
		return slices.ContainsFunc(other.fragments, func(g fragment) bool { return f.overlaps(g.extent) })
	})
}

func (l textLine) end() int { return l.fragments[len(l.fragments)-1].end }
