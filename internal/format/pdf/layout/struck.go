package layout

import (
	"slices"

	"sarcheck/internal/format/pdf/content"
	"sarcheck/internal/format/styled"
)

// underlinedSigns are what people type for the signs that their keyboard lacks.
var underlinedSigns = map[string]string{"+": "±", "<": "≤", ">": "≥"}

// through returns the words whose small letters a level rule runs through, for some of their width.
func (index wordIndex) through(r rule) []*word {
	const reachDown = 12
	return slices.DeleteFunc(index.near(content.Rect{Left: r.from, Right: r.to, Top: r.at, Bottom: r.at + reachDown}), func(w *word) bool {
		return !content.IsStrikeHeight((w.baseline-r.at)/w.size) || w.isTall() || w.script != onLine || r.lengthIn(w) < w.size/4
	})
}

func (r rule) lengthIn(w *word) float32 { return min(r.to, w.Right) - max(r.from, w.Left) }

// spans allows a rule to fall short of a word by less than a digit.
func (r rule) spans(w *word) bool { return w.Width()-r.lengthIn(w) < 0.4*w.size }

// strikeRows drops each rule that runs through most of the words of a table's row, and those words.
// It would otherwise part the row in two.
func strikeRows(words []*word, levels []rule) ([]*word, []rule) {
	if len(levels) == 0 {
		return words, levels
	}
	index, struck := newWordIndex(words), map[*word]bool{}
	var kept []rule
	for _, level := range levels {
		crossed := slices.DeleteFunc(index.through(level), func(w *word) bool { return !level.spans(w) })
		if !index.isRow(crossed, level) {
			kept = append(kept, level)
			continue
		}
		for _, w := range crossed {
			struck[w] = true
		}
	}
	return slices.DeleteFunc(words, func(w *word) bool { return struck[w] }), kept
}

// isRow is false for the few words of a merged cell, and for the labels that the grid of a chart runs through.
func (index wordIndex) isRow(crossed []*word, level rule) bool {
	const fewest = 3
	if len(crossed) < fewest {
		return false
	}
	row := newPhrase(crossed)
	around := index.near(content.Rect{Left: level.from, Right: level.to, Top: level.at - 0.7*row.size, Bottom: level.at + 1.3*row.size})
	return 4*len(crossed) >= 3*len(around) && row.Width() > 0.6*level.length()
}

// readStrokes drops the words that short rules strike out, and makes a lone underlined + a ±.
// A figure that is struck in part, or by a slanted line, is kept and doubted.
func (p *page) readStrokes(words []*word, loose []rule, slants []content.Rect) []*word {
	if len(p.levels)+len(slants) == 0 {
		return words
	}
	index, struck := newWordIndex(words), map[*word]bool{}
	for _, stroke := range p.levels {
		crossed := index.through(stroke)
		for _, w := range crossed {
			switch isShort := stroke.overhang(crossed) <= mostOverhang*w.size; {
			case isShort && stroke.spans(w):
				struck[w] = true
			case isShort || slices.Contains(loose, stroke):
				p.doubtStruck(w)
			}
		}
		readUnderline(index, stroke)
	}
	for _, slant := range slants {
		for _, w := range index.near(slant.Grown(reach)) {
			isAcross := slant.Within(w.Rect).Width() > 0.8*w.Width() && slant.Width() < w.Width()+2*w.size && abs(slant.CentreY()-w.CentreY()) < w.size/4
			if isAcross && isFigure(w.text) {
				p.doubtStruck(w)
			}
		}
	}
	return slices.DeleteFunc(words, func(w *word) bool { return struck[w] })
}

// mostOverhang, in ems, parts a line that strikes words out from one that passes behind a label in a drawing.
const mostOverhang = 1.5

func (r rule) overhang(words []*word) float32 {
	bounds := newPhrase(words).Rect
	return max(bounds.Left-r.from, r.to-bounds.Right)
}

func (p *page) doubtStruck(w *word) {
	if styled.HasDigit(w.text) {
		p.doubts = append(p.doubts, content.Doubt{Rect: shownRect(w.box), Reason: "a line runs through a figure here, which may be struck out; check it against the page"})
	}
}

func readUnderline(index wordIndex, stroke rule) {
	const reachUp = 3
	over := index.near(content.Rect{Left: stroke.from + 1, Right: stroke.to - 1, Top: stroke.at - reachUp, Bottom: stroke.at})
	if len(over) != 1 || underlinedSigns[over[0].text] == "" {
		return
	}
	if sign := over[0]; max(abs(sign.Left-stroke.from), abs(sign.Right-stroke.to)) <= 0.35*sign.size {
		sign.text = underlinedSigns[sign.text]
	}
}
