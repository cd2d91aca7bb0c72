package layout

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"sarcheck/internal/format/pdf/content"
)

// paragraph is lines that wrap into each other.
type paragraph struct {
	lines []*phrase
	// column is the bounds of the text on the page of its last line.
	column content.Rect
}

func (p *paragraph) last() *phrase { return p.lines[len(p.lines)-1] }

func (p *paragraph) text() text {
	var t text
	for i, line := range p.lines {
		joint := " "
		if i > 0 {
			if words := p.lines[i-1].words; !words[len(words)-1].spaced && joinsWithoutSpace(p.lines[i-1].String(), line.String()) {
				joint = ""
			}
		}
		t.addPhrase(line, joint)
	}
	return t
}

// joinParagraphs replaces the lines among blocks with paragraphs.
func joinParagraphs(blocks []block, column content.Rect) []block {
	var joined []block
	for _, b := range blocks {
		if n := len(joined); b.line != nil && n > 0 && joined[n-1].paragraph != nil && joined[n-1].paragraph.takes(b.line) {
			joined[n-1].Rect, joined[n-1].paragraph.lines = joined[n-1].Union(b.Rect), append(joined[n-1].paragraph.lines, b.line)
			continue
		}
		if b.line != nil {
			b.line, b.paragraph = nil, &paragraph{lines: []*phrase{b.line}, column: column}
		}
		joined = append(joined, b)
	}
	return joined
}

// Distances between baselines, in ems.
const (
	// closePitch allows for one and a half lines' spacing.
	closePitch = 1.9
	// widestPitch allows for double spacing, and for Chinese Word's grid of 31.2 points.
	widestPitch = 3.1
)

// takes reports whether the next line on the page goes on with the paragraph.
func (p *paragraph) takes(next *phrase) bool {
	last := p.last()
	pitch := (next.baseline - last.baseline) / max(last.size, next.size)
	if n := len(p.lines); n > 1 && next.baseline-last.baseline > 1.25*(last.baseline-p.lines[n-2].baseline) && !isUnfinished(last.String(), next.String()) {
		return false
	}
	return overlapAcross(last.Rect, next.Rect) && p.wrapsTo(next) &&
		(pitch <= closePitch || pitch <= widestPitch && isUnfinished(last.String(), next.String()))
}

// wrapsTo judges by the text and by the room left on the last line.
func (p *paragraph) wrapsTo(next *phrase) bool {
	last := p.last()
	spare := p.column.Right - last.Right - unbrokenWidth(next)
	// A line of many words may be full in a column that is narrower than the page.
	const manyWords = 9
	if spare > p.column.Width()/4 && len(last.words) < manyWords || abs(last.size-next.size) > 0.16*last.size {
		return false
	}
	above, below := last.String(), next.String()
	isFull := spare < 0.8*last.size
	switch {
	case endsWithAny(above, "=+×*/·(≤<[") || startsWithAny(below, "=×*/≤<)]") && !endsWithAny(above, ".:") && !strings.HasPrefix(below, "* "):
		return isFull
	case startsItem(next), hasLeader(above):
		return false
	case isStatement(below) && (isStatement(above) || endsWithAny(above, ".:;")) && !isConnective(last.words[len(last.words)-1].text):
		return false
	case isUnfinished(above, below):
		return true
	}
	return isFull && last.isBold() == next.isBold() && !endsWithAny(above, ":")
}

// unbrokenWidth is that of a line's start, up to its first space.
func unbrokenWidth(line *phrase) float32 {
	if unicode.Is(unicode.Han, firstRune(line.words[0].text)) {
		return line.size
	}
	end := 1
	for end < len(line.words) && !isSpaceBetween(line.words[end-1], line.words[end]) {
		end++
	}
	return line.words[end-1].Right - line.Left
}

// isUnfinished is true where a sentence evidently runs on from one line to the next.
func isUnfinished(above, below string) bool {
	lastWord := above[strings.LastIndexByte(above, ' ')+1:]
	return isConnective(lastWord) || !endsWithAny(above, ".:;!?") && unicode.IsLower(firstRune(below)) && !isStatement(below)
}

func isConnective(word string) bool {
	switch word {
	case "a", "an", "and", "are", "at", "by", "for", "from", "in", "is", "of", "or", "than", "the", "to", "with":
		return true
	}
	return false
}

// isStatement is true of a line that starts as "label: value" or "name = value" does.
func isStatement(line string) bool {
	const mostWordsInLabel = 6
	sign := strings.IndexAny(line, ":=：")
	return sign > 0 && strings.Count(line[:sign], " ") <= mostWordsInLabel && !strings.Contains(line[:sign], ", ")
}

// startsItem is true of a line that starts with a bullet, or a list's or section's number.
func startsItem(line *phrase) bool {
	first := line.words[0].text
	if number, rest, _ := strings.Cut(first, "."); startsWithAny(first, bullets) || isDigits(number) && unicode.IsUpper(firstRune(rest)) {
		return true
	}
	if len(line.words) < 2 || !isMarker(first) {
		return false
	}
	// "3.0 for 1-g SAR" and "20 cm" go on with a sentence.
	second := line.words[1].text
	return endsWithAny(first, ".)") || unicode.IsUpper(firstRune(second)) && utf8.RuneCountInString(second) > 3 && !startsWithAny(second[1:], "H")
}

const bullets = "•●○◦▪■□◆◇►➢✓☐☒☑①②③④⑤⑥⑦⑧⑨"

// isMarker is true of "•", "-", "a)", "(2)", "3." and "4.1.2".
func isMarker(word string) bool {
	if utf8.RuneCountInString(word) == 1 && startsWithAny(word, bullets+"-–*·\uFFFD") {
		return true
	}
	core := strings.TrimRight(strings.TrimPrefix(word, "("), ".)")
	if core != word && endsWithAny(word, ".)") && core != "" && (len(core) == 1 || strings.Trim(core, "ivx") == "") {
		return true
	}
	for part := range strings.SplitSeq(core, ".") {
		if !isDigits(part) || len(part) > 2 || part[0] == '0' {
			return false
		}
	}
	return true
}

// isHeading is true of a short paragraph that is bold, or larger than the body's text.
func (p *paragraph) isHeading(bodySize float32) bool {
	first := p.lines[0]
	return len(p.lines) <= 2 && (first.isBold() && p.last().isBold() || first.size > 1.12*bodySize) &&
		strings.ContainsFunc(first.String(), unicode.IsLetter) && !hasLeader(p.last().String())
}

// hasLeader is true of a line of a table of contents.
func hasLeader(line string) bool {
	return strings.Contains(line, ".....") || strings.Contains(line, ". . . .")
}

// commonestSize is that of most of the letters, to half a point.
func commonestSize(pages []content.Page) (size float32) {
	letters := map[float32]int{}
	for _, page := range pages {
		for _, w := range page.Words {
			// Figures would make it the size of the tables' text.
			if !unicode.IsLower(firstRune(w.Text)) {
				continue
			}
			rounded := float32(math.Round(float64(2*w.Size))) / 2
			if letters[rounded] += len(w.Text); letters[rounded] > letters[size] {
				size = rounded
			}
		}
	}
	if size == 0 {
		return 12
	}
	return size
}
