package layout

import (
	"slices"

	"sarcheck/internal/format/pdf/content"
)

// underlinedSigns are what people type for the signs that their keyboard lacks.
var underlinedSigns = map[string]string{"+": "±", "<": "≤", ">": "≥"}

// readStrokes drops the words that are struck out, and makes a lone underlined + a ±.
func readStrokes(words []*word, strokes []rule) []*word {
	if len(strokes) == 0 {
		return words
	}
	index, struck := newWordIndex(words), map[*word]bool{}
	for _, stroke := range strokes {
		const reachUp, reachDown = 3, 8
		for _, line := range linesOf(index.near(content.Rect{Left: stroke.from + 1, Right: stroke.to - 1, Top: stroke.at - reachUp, Bottom: stroke.at + reachDown})) {
			if max(abs(line.Left-stroke.from), abs(line.Right-stroke.to)) > 0.35*line.size {
				continue
			}
			switch rise, first := (line.baseline-stroke.at)/line.size, line.words[0]; {
			case rise > 0.18 && rise < 0.42 && !slices.ContainsFunc(line.words, (*word).isTall):
				for _, w := range line.words {
					struck[w] = true
				}
			case rise <= 0 && len(line.words) == 1 && underlinedSigns[first.text] != "":
				first.text = underlinedSigns[first.text]
			}
		}
	}
	return slices.DeleteFunc(words, func(w *word) bool { return struck[w] })
}
