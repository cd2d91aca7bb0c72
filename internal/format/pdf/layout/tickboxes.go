package layout

import (
	"slices"

	"sarcheck/internal/format/pdf/content"
)

// readTickBoxes adds a word for each of a form's boxes that Word draws with lines, and returns the other lattices.
func (p *page) readTickBoxes(words []*word, lattices []*lattice, slants []content.Rect) ([]*word, []*lattice) {
	if !slices.ContainsFunc(lattices, (*lattice).isSmallSquare) {
		return words, lattices
	}
	index := newWordIndex(words)
	for _, l := range lattices {
		if !l.isSmallSquare() {
			continue
		}
		near := index.near(content.Rect{Left: l.Left + 1, Right: l.Right + 2*l.Width(), Top: l.CentreY(), Bottom: l.Bottom + l.Height()/2})
		if len(near) == 0 || slices.ContainsFunc(near, func(w *word) bool { return l.Holds(w.Rect) }) {
			continue
		}
		label := near[0]
		box := &word{Rect: l.Rect, text: "☐", spaced: true, order: label.order, box: p.box(p.drawn.Shown(l.Rect, p.turn))}
		if slices.ContainsFunc(slants, l.Holds) {
			box.text = "☒"
		}
		box.moveTo(label.baseline, label.size)
		words = append(words, box)
	}
	return words, slices.DeleteFunc(lattices, (*lattice).isSmallSquare)
}

func (l *lattice) isSmallSquare() bool {
	return len(l.levels) == 2 && len(l.uprights) == 2 && l.Width() > 5 && l.Width() < 16 && abs(l.Width()-l.Height()) < 1
}
