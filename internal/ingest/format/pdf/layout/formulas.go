package layout

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"sarcheck/internal/ingest/format/pdf/content"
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
	for _, bar := range bars {
		if !s.spellRoot(bar) {
			s.spellFraction(bar)
		}
	}
	return slices.DeleteFunc(words, func(w *word) bool { return s.used[w] })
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
	words := slices.DeleteFunc(s.index.within(area, nil), func(w *word) bool {
		clearance := max(bar.at-w.Bottom, w.Top-bar.at)
		return s.used[w] || clearance > 0.75*w.size && !w.isTall() || clearance > 1.6*w.size
	})
	lines := linesOf(words)
	if len(lines) == 0 {
		return nil
	}
	nearest := lines[0]
	if side < 0 {
		nearest = lines[len(lines)-1]
	}
	if slack := 0.35 * nearest.size; nearest.Left < bar.from-slack || nearest.Right > bar.to+slack || len(splitAtGaps(nearest, false)) > 1 {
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
	isUnderline := bar.at-above.baseline < 0.19*above.size
	if !isCentred || !isFilled || isUnderline {
		return
	}
	// The bar is level with a minus sign on the formula's line.
	size = s.sizeBeside(bar, size)
	s.replace(slices.Concat(above.words, below.words), "("+above.String()+")/("+below.String()+")", bar).moveTo(bar.at+0.28*size, size)
}

// sizeBeside is the size of the formula's own line. A fraction within running text is set smaller.
func (s *speller) sizeBeside(bar rule, size float32) float32 {
	for _, w := range s.index.within(content.Rect{Left: bar.from - size, Right: bar.to + size, Top: bar.at, Bottom: bar.at + size/2}, nil) {
		if !s.used[w] && w.size < 2*size {
			size = max(size, w.size)
		}
	}
	return size
}

func (s *speller) spellRoot(bar rule) bool {
	near := s.index.within(content.Rect{Left: bar.from - 2, Right: bar.from + 1, Top: bar.at - 2, Bottom: bar.at + tallestTerm}, nil)
	// A tall root sign is a glyph that maps to no character.
	at := slices.IndexFunc(near, func(w *word) bool {
		return !s.used[w] && w.Top < bar.at+w.size && (strings.Contains(w.text, "√") || firstRune(w.text) == unicode.ReplacementChar && w.Left < bar.from-2)
	})
	if at >= 0 && near[at].Right > bar.from+2 {
		return s.bracketWithin(near[at], bar)
	}
	if at < 0 && !s.hasStrokeTo(bar) {
		return false
	}
	under := s.beside(bar, 1)
	if under == nil {
		return false
	}
	if at < 0 {
		s.replace(under.words, "√("+under.String()+")", rule{bar.at, bar.from - under.size/2, bar.to})
		return true
	}
	sign := near[at]
	before := strings.TrimRight(sign.text, "√\uFFFD")
	s.replace(append(under.words, sign), before+"√("+under.String()+")", rule{bar.at, sign.Left, bar.to})
	return true
}

// bracketWithin is spellRoot where the sign and the start of its term are one word.
func (s *speller) bracketWithin(first *word, bar rule) bool {
	words := s.index.within(content.Rect{Left: first.Right, Right: bar.to - 1, Top: first.baseline - 1, Bottom: first.baseline + 1}, nil)
	words = slices.DeleteFunc(words, func(w *word) bool { return s.used[w] || w == first })
	term := newPhrase(append([]*word{first}, words...))
	before, after, found := strings.Cut(strings.Replace(term.String(), "\uFFFD", "√", 1), "√")
	if found && term.Right < bar.to+0.35*term.size {
		s.replace(term.words, before+"√("+after+")", rule{bar.at, first.Left, bar.to})
	}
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
