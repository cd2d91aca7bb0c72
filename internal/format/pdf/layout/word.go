package layout

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"sarcheck/internal/format/pdf/content"
	"sarcheck/internal/grid"
)

type script uint8

const (
	onLine script = iota
	raised
	lowered
)

// word is a word as it is laid out. A raised or lowered one has the baseline and size of its base.
type word struct {
	content.Rect
	text           string
	baseline, size float32
	bold, spaced   bool
	script         script
	// order is its place in the order of drawing. Word processors and browsers draw a table cell by cell.
	order int
	box   grid.Box
}

func newWord(w content.Word, order int, box grid.Box) word {
	return word{Rect: w.Rect(), text: w.Text, baseline: w.Baseline, size: w.Size, bold: w.Bold, spaced: w.Spaced, order: order, box: box}
}

// moveTo sets the word on another baseline. Its box stays where it is printed.
func (w *word) moveTo(baseline, size float32) {
	w.baseline, w.size = baseline, size
	w.Rect = content.Word{Left: w.Left, Right: w.Right, Baseline: baseline, Size: size}.Rect()
}

// phrase is words on one line, from left to right.
type phrase struct {
	content.Rect
	words []*word
	// baseline and size are those of the longest word.
	baseline, size float32
	// first and last are the ends of its words' order.
	first, last int
}

func newPhrase(words []*word) *phrase {
	longest := words[0]
	p := &phrase{Rect: longest.Rect, words: words, first: longest.order, last: longest.order}
	for _, w := range words[1:] {
		p.Rect, p.first, p.last = p.Union(w.Rect), min(p.first, w.order), max(p.last, w.order)
		if len(w.text) > len(longest.text) {
			longest = w
		}
	}
	p.baseline, p.size = longest.baseline, longest.size
	return p
}

func (p *phrase) isBold() bool {
	return !slices.ContainsFunc(p.words, func(w *word) bool { return !w.bold && len(w.text) > 3 }) &&
		slices.ContainsFunc(p.words, func(w *word) bool { return w.bold })
}

// sameLine is how far apart, in ems, the baselines of one line may be.
const sameLine = 0.3

// linesOf sorts words into lines, from the top down.
func linesOf(words []*word) []*phrase { return linesWithin(words, sameLine) }

func linesWithin(words []*word, ems float32) []*phrase {
	words = slices.Clone(words)
	slices.SortFunc(words, func(a, b *word) int { return cmp.Or(cmp.Compare(a.baseline, b.baseline), a.order-b.order) })
	var lines []*phrase
	for len(words) > 0 {
		end := 1
		for end < len(words) && words[end].baseline-words[0].baseline <= ems*min(words[0].size, words[end].size) {
			end++
		}
		line := words[:end:end]
		slices.SortFunc(line, byLeft)
		lines, words = append(lines, newPhrase(line)), words[end:]
	}
	return lines
}

func byLeft(a, b *word) int { return cmp.Or(cmp.Compare(a.Left, b.Left), a.order-b.order) }

// wordIndex finds words by their place. Each of its lines has one baseline.
type wordIndex []*phrase

func newWordIndex(words []*word) wordIndex { return linesWithin(words, 0.02) }

// within returns the words that reach into an area from side to side, and have their baseline in it.
func (index wordIndex) within(area content.Rect) []*word { return index.someWithin(area, math.MaxInt) }

// near is within for an area of a few words, where words that are piled on one spot must not each be compared with all.
func (index wordIndex) near(area content.Rect) []*word { return index.someWithin(area, 200) }

func (index wordIndex) someWithin(area content.Rect, most int) (found []*word) {
	first := sort.Search(len(index), func(i int) bool { return index[i].baseline >= area.Top })
	for _, line := range index[first:] {
		if line.baseline > area.Bottom {
			break
		}
		end := sort.Search(len(line.words), func(i int) bool { return line.words[i].Left > area.Right })
		start := end
		for start > 0 && line.words[start-1].Right >= area.Left && len(found)+end-start < most {
			start--
		}
		found = append(found, line.words[start:end]...)
	}
	return found
}

func overlapAcross(a, b content.Rect) bool { return a.Left < b.Right && b.Left < a.Right }

func abs(x float32) float32 { return max(x, -x) }
