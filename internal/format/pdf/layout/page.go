package layout

import (
	"cmp"
	"slices"

	"sarcheck/internal/format/pdf/content"
	"sarcheck/internal/grid"
)

// page is one page, turned so that most of its text is upright.
type page struct {
	drawn  *content.Page
	number int
	turn   content.Turn
	bounds content.Rect
	// blocks are the lines and drawn tables, from the top down.
	blocks []block
	// levels are the level rules, from the top down.
	levels   []rule
	pictures []content.Rect
	// sideways is the text that runs in other directions, laid out as pages of its own.
	sideways  []*page
	watermark string
	doubts    []content.Doubt
}

func newPage(drawn *content.Page, number int) *page {
	p := &page{drawn: drawn, number: number}
	var words [content.Turns][]*word
	var marks []content.Word
	all := make([]word, len(drawn.Words))
	for i, w := range drawn.Words {
		if w.Watermark {
			marks = append(marks, w)
			continue
		}
		shown := drawn.Shown(w.Rect(), w.Turn)
		all[i] = newWord(w, i, p.box(shown))
		words[w.Turn] = append(words[w.Turn], &all[i])
	}
	p.watermark = watermarkText(marks)
	for turn := range content.Turn(content.Turns) {
		if len(words[turn]) > len(words[p.turn]) {
			p.turn = turn
		}
	}
	upright := words[p.turn]
	words[p.turn] = nil
	p.setOut(upright, &words)
	for turn := range content.Turn(content.Turns) {
		if len(words[turn]) > 0 {
			side := &page{drawn: drawn, number: number, turn: turn}
			side.setOut(words[turn], &[content.Turns][]*word{})
			p.sideways = append(p.sideways, side)
		}
	}
	return p
}

// setOut makes the page's blocks. It takes from others the text that is turned within a table's cell.
func (p *page) setOut(words []*word, others *[content.Turns][]*word) {
	p.bounds = p.drawn.Upright(p.drawn.Bounds(), p.turn)
	levels, uprights := joinRules(p.upright(p.drawn.Rules))
	words, levels = strikeRows(words, levels)
	lattices, loose := findLattices(levels, uprights)
	p.levels = levels

	markScripts(words)
	slants := p.upright(p.drawn.Slants)
	words, lattices = p.readTickBoxes(words, lattices, slants)
	words = p.readStrokes(spellFormulas(words, loose, slants), loose, slants)

	var tables []block
	words, tables = p.readLattices(lattices, words, others)
	for _, line := range linesOf(words) {
		p.blocks = append(p.blocks, block{Rect: line.Rect, page: p.number, line: line})
	}
	p.blocks = mergeByTop(p.blocks, tables)
}

// mergeByTop puts each extra block before the first of the blocks that starts below its top.
func mergeByTop(blocks, extra []block) []block {
	if len(extra) == 0 {
		return blocks
	}
	slices.SortStableFunc(extra, func(a, b block) int { return cmp.Compare(a.Top, b.Top) })
	merged := make([]block, 0, len(blocks)+len(extra))
	for _, b := range blocks {
		for len(extra) > 0 && extra[0].Top < b.Top {
			merged, extra = append(merged, extra[0]), extra[1:]
		}
		merged = append(merged, b)
	}
	return append(merged, extra...)
}

func (p *page) upright(shown []content.Rect) []content.Rect {
	turned := make([]content.Rect, len(shown))
	for i, r := range shown {
		turned[i] = p.drawn.Upright(r, p.turn)
	}
	return turned
}

func (p *page) box(shown content.Rect) grid.Box {
	return grid.Box{Page: int32(p.number), Left: shown.Left, Top: shown.Top, Right: shown.Right, Bottom: shown.Bottom}
}

func shownRect(box grid.Box) content.Rect {
	return content.Rect{Left: box.Left, Top: box.Top, Right: box.Right, Bottom: box.Bottom}
}

// arrange turns the page's lines into tables and paragraphs, and puts the pictures among them.
func (p *page) arrange() []block {
	var arranged []block
	var lines []*phrase
	column := p.textColumn()
	flush := func() {
		arranged = append(arranged, joinParagraphs(p.alignedTables(lines), column)...)
		lines = nil
	}
	for _, b := range p.blocks {
		if b.line != nil {
			lines = append(lines, b.line)
			continue
		}
		flush()
		arranged = append(arranged, b)
	}
	flush()
	pictures := make([]block, len(p.pictures))
	for i, shown := range p.pictures {
		pictures[i] = block{Rect: p.drawn.Upright(shown, p.turn), page: p.number, picture: new(p.box(shown))}
	}
	arranged = mergeByTop(arranged, pictures)
	var sideways []block
	for _, side := range p.sideways {
		sideways = append(sideways, side.arrange()...)
	}
	// On a turned page, the upright text is the heading of what follows.
	if p.turn != 0 {
		return append(sideways, arranged...)
	}
	return append(arranged, sideways...)
}

// textColumn is the bounds of the page's text. Where no line is full, the margins are taken to be alike.
func (p *page) textColumn() content.Rect {
	column := content.Rect{Left: p.bounds.Right, Top: p.bounds.Top, Bottom: p.bounds.Bottom}
	for _, b := range p.blocks {
		if b.line != nil {
			column.Left, column.Right = min(column.Left, b.Left), max(column.Right, b.Right)
		}
	}
	const widestMargin = 95
	column.Right = max(column.Right, p.bounds.Right-min(column.Left+20, widestMargin))
	return column
}
