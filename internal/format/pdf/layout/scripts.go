package layout

import (
	"slices"

	"sarcheck/internal/format/pdf/content"
)

// markScripts finds raised and lowered words, which are only smaller and off the line, and sets them on their base's line.
func markScripts(words []*word) {
	index := newWordIndex(words)
	type move struct {
		word, base *word
		script     script
	}
	var moves []move
	bases := map[*word]move{}
	for _, line := range index {
		for i, w := range line.words {
			// The rest of a script that has a space in it.
			if i > 0 && len(moves) > 0 && moves[len(moves)-1].word == line.words[i-1] && w.Left-line.words[i-1].Right < 0.6*w.size {
				rest := moves[len(moves)-1]
				rest.word = w
				moves = append(moves, rest)
				continue
			}
			near := index.near(content.Rect{Left: w.Left - 0.5*w.size, Right: w.Left, Top: w.baseline - 0.8*w.size, Bottom: w.baseline + 1.2*w.size})
			if at := slices.IndexFunc(near, func(base *word) bool { return scriptOf(w, base) != onLine }); at >= 0 {
				moves = append(moves, move{w, near[at], scriptOf(w, near[at])})
				bases[w] = moves[len(moves)-1]
			}
		}
	}
	for _, m := range moves {
		// A script of a script goes with the first.
		if outer, ok := bases[m.base]; ok {
			m.base, m.script = outer.base, outer.script
		}
		m.word.script = m.script
		m.word.moveTo(m.base.baseline, m.base.size)
	}
}

// scriptOf says what a word is to the one on its left.
func scriptOf(w, base *word) script {
	rise, gap := (base.baseline-w.baseline)/base.size, (w.Left-base.Right)/base.size
	smaller := w.size < 0.88*base.size
	// Text that is only moved up keeps its size.
	lifted := w.size < 1.05*base.size && w.order == base.order+1 && gap < 0.08 && rise > 0.25 && len(w.text) <= 2 && isFigure(w.text)
	switch {
	case gap < -0.3 || gap > 0.35 || base.text == "√" || w.size < 0.4*base.size:
		return onLine
	case (smaller || lifted) && rise > 0.15 && rise < 0.7:
		return raised
	case smaller && rise < -0.05 && rise > -0.6:
		return lowered
	}
	return onLine
}
