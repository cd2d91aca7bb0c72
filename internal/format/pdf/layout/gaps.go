package layout

import (
	"slices"
	"strings"
	"unicode"
)

// Gaps that part the cells of a line, in ems.
const (
	// wideGap is wider than two or three typed spaces.
	wideGap = 1.05
	// bareGap is wider than a space in any font.
	bareGap = 0.65
	// narrowGap is wider than a space in most fonts, and needs other evidence.
	narrowGap = 0.33
)

// splitAtGaps cuts a line into the phrases that may be cells.
func splitAtGaps(line *phrase) []*phrase {
	spacing := spacingOf(line)
	var phrases []*phrase
	start := 0
	for i := 1; i < len(line.words); i++ {
		if spacing.parts(line.words[start:i], line.words[i]) {
			phrases, start = append(phrases, newPhrase(line.words[start:i])), i
		}
	}
	if start == 0 {
		return []*phrase{line}
	}
	return append(phrases, newPhrase(line.words[start:]))
}

// spacing is how the words of a line are set apart.
type spacing struct {
	// space is the narrowest gap that holds a space character, or 0. PDFium drops the spaces of text that is drawn glyph by glyph.
	space float32
	// stretch is the usual gap in running text, which is wide where the line is justified. It is 0 for other lines.
	stretch   float32
	isFormula bool
}

func gapOf(left, right *word) float32 { return (right.Left - left.Right) / max(left.size, right.size) }

func spacingOf(line *phrase) spacing {
	var s spacing
	var gaps []float32
	lowerCase := 0
	for i, w := range line.words {
		s.isFormula = s.isFormula || strings.Contains(w.text, "=")
		if unicode.IsLower(firstRune(w.text)) && !isUnit(w.text) {
			lowerCase++
		}
		if i == 0 {
			continue
		}
		gap := gapOf(line.words[i-1], w)
		if gap > 0.15 {
			gaps = append(gaps, gap)
			if line.words[i-1].spaced && (s.space == 0 || gap < s.space) {
				s.space = gap
			}
		}
	}
	if n := len(gaps); n >= 3 && 3*lowerCase > n {
		slices.Sort(gaps)
		if isEven := gaps[n-1]-gaps[0] < 0.06; isEven || gaps[n/2] < wideGap && gaps[n/2]-gaps[n/4] < 0.06 {
			s.stretch = gaps[n/2]
		}
	}
	return s
}

// parts reports whether a cell ends between some words and the next.
func (s spacing) parts(words []*word, right *word) bool {
	left := words[len(words)-1]
	gap := gapOf(left, right)
	switch {
	case gap < narrowGap, left.text == "=", startsWithAny(right.text, "="):
		return false
	case s.isFormula && (endsWithAny(left.text, operators) || startsWithAny(right.text, operators)):
		return false
	case len(words) > 1 && gap < 2.5 && isUnit(right.text) && isFigure(left.text):
		return false
	case gap > max(wideGap, 2.6*s.stretch):
		return true
	case left.spaced || s.isFormula || gap < 1.2*max(s.space, s.stretch):
		return false
	}
	return gap > bareGap || s.space > 0 || right.order != left.order+1 && right.script == onLine || isFigure(left.text) && isFigure(right.text)
}

const operators = "=<≤×·+/"

func isUnit(word string) bool {
	switch strings.TrimRight(word, ".,;") {
	case "mW", "W", "dBm", "dBi", "dB", "mm", "cm", "MHz", "GHz":
		return true
	}
	return false
}
