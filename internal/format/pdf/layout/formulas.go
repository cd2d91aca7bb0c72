package layout

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/format/pdf/content"
)

// spellFormulas writes the stacked fractions and the roots of equation editors on one line, as (a)/(b) and √(c).
func spellFormulas(words []*word, bars []rule, slants []content.Rect) []*word {
	const longestBar = 400
	bars = slices.DeleteFunc(slices.Clone(bars), func(bar rule) bool { return bar.length() > longestBar })
	if len(bars) == 0 {
		return words
	}
	// The shortest are the innermost.
	slices.SortStableFunc(bars, func(a, b rule) int { return cmp.Compare(a.length(), b.length()) })
	slices.SortFunc(slants, func(a, b content.Rect) int { return cmp.Compare(a.Top, b.Top) })
	s := speller{index: newWordIndex(words), slants: slants, used: map[*word]bool{}}
	for i, bar := range bars {
		if isUnderAnother(bar, bars[i+1:]) || !s.spellRoot(bar) {
			s.spellFraction(bar)
		}
	}
	return slices.DeleteFunc(words, func(w *word) bool { return s.used[w] })
}

// isUnderAnother is true of a fraction's bar under that of a root, since the root's sign stands beside both.
func isUnderAnother(bar rule, longer []rule) bool {
	const mostCompared = 20
	return slices.ContainsFunc(longer[:min(len(longer), mostCompared)], func(over rule) bool {
		return over.at < bar.at && bar.at-over.at < tallestTerm && over.from < bar.from-0.3 && bar.from-over.from < reach && abs(over.to-bar.to) < reach
	})
}

type speller struct {
	index  wordIndex
	slants []content.Rect
	// used are the words that have become part of another.
	used map[*word]bool
}

// tallestTerm is how far from its bar the baseline of a term is looked for.
const tallestTerm = 32

// beside returns the nearest line of words above (side -1) or below (side 1) a bar, or nil if there is none or it overruns the bar.
func (s *speller) beside(bar rule, side float32) *phrase {
	area := content.Rect{Left: bar.from + 1, Right: bar.to - 1, Top: min(bar.at, bar.at+side*tallestTerm), Bottom: max(bar.at, bar.at+side*tallestTerm)}
	words := slices.DeleteFunc(s.index.near(area), func(w *word) bool {
		clearance := max(bar.at-w.Bottom, w.Top-bar.at)
		return s.used[w] || isRootSign(w) && w.CentreX() < bar.from || clearance > 0.75*w.size && !w.isTall() || clearance > 1.6*w.size
	})
	lines := linesOf(words)
	if len(lines) == 0 {
		return nil
	}
	nearest := lines[0]
	if side < 0 {
		nearest = lines[len(lines)-1]
	}
	if slack := 0.35 * nearest.size; nearest.Left < bar.from-slack || nearest.Right > bar.to+slack || hasWideGap(nearest) {
		return nil
	}
	return nearest
}

// isTall is true of a fraction that has been spelt.
func (w *word) isTall() bool { return strings.Contains(w.text, ")/(") }

func (s *speller) spellFraction(bar rule) {
	above, below := s.beside(bar, -1), s.beside(bar, 1)
	if above == nil || below == nil {
		return
	}
	size, centre := max(above.size, below.size), (bar.from+bar.to)/2
	isCentred := max(abs(above.CentreX()-centre), abs(below.CentreX()-centre)) < 0.4*size
	isFilled := bar.length()-max(above.Width(), below.Width()) < size
	line := s.onLineOf(bar, size)
	isUnderline := bar.at-above.baseline < 0.19*above.size && len(line) == 0
	if !isCentred || !isFilled || isUnderline {
		return
	}
	// The bar is level with a minus sign. A fraction within running text is set smaller than its line.
	baseline := bar.at + 0.28*size
	if len(line) > 0 {
		baseline, size = line[0].baseline, line[0].size
	}
	s.replace(slices.Concat(above.words, below.words), "("+above.String()+")/("+below.String()+")", bar).moveTo(baseline, size)
}

// onLineOf returns the words at either end of a bar that are on the formula's own line.
func (s *speller) onLineOf(bar rule, size float32) []*word {
	near := s.index.near(content.Rect{Left: bar.from - 1.5*size, Right: bar.to + 1.5*size, Top: bar.at + 0.1*size, Bottom: bar.at + 0.55*size})
	return slices.DeleteFunc(near, func(w *word) bool {
		return s.used[w] || isRootSign(w) || overlapAcross(w.Rect, content.Rect{Left: bar.from + 1, Right: bar.to - 1})
	})
}

// isRootSign allows for a tall one, whose glyph maps to no character.
func isRootSign(w *word) bool { return w.text == "√" || w.text == "\uFFFD" }

func hasWideGap(line *phrase) bool {
	for i, w := range line.words[1:] {
		if gapOf(line.words[i], w) > wideGap {
			return true
		}
	}
	return false
}

// spellRoot reports whether a bar is that of a root, whose sign is a glyph or is drawn with lines.
func (s *speller) spellRoot(bar rule) bool {
	near := s.index.near(content.Rect{Left: bar.from - 2, Right: bar.from + 1, Top: bar.at - 2, Bottom: bar.at + tallestTerm})
	signs := slices.DeleteFunc(near, func(w *word) bool { return s.used[w] || !isRootSign(w) || w.Left > bar.from-2 })
	if len(signs) == 0 && !s.hasStrokeTo(bar) {
		return false
	}
	under := s.beside(bar, 1)
	if under == nil {
		return false
	}
	extent := rule{bar.at, bar.from - under.size/2, under.Right}
	if len(signs) > 0 {
		extent.from = signs[0].Left
	}
	s.replace(slices.Concat(under.words, signs), "√("+under.String()+")", extent)
	return true
}

// hasStrokeTo reports whether a slanted line rises to the left end of a bar.
func (s *speller) hasStrokeTo(bar rule) bool {
	const slack = 1.5
	first, _ := slices.BinarySearchFunc(s.slants, bar.at-slack, func(r content.Rect, top float32) int { return cmp.Compare(r.Top, top) })
	for _, slant := range s.slants[first:] {
		if slant.Top > bar.at+slack {
			break
		}
		if abs(slant.Right-bar.from) < slack && slant.Height() > slant.Width() {
			return true
		}
	}
	return false
}

// replace makes the first of some words stand for them all.
func (s *speller) replace(words []*word, text string, extent rule) *word {
	kept, whole := words[0], newPhrase(words)
	box := shownRect(kept.box)
	for _, w := range words[1:] {
		s.used[w], box = true, box.Union(shownRect(w.box))
	}
	kept.text, kept.script, kept.order, kept.spaced = text, onLine, whole.first, false
	kept.Left, kept.Right = extent.from, extent.to
	kept.box.Left, kept.box.Top, kept.box.Right, kept.box.Bottom = box.Left, box.Top, box.Right, box.Bottom
	return kept
}
