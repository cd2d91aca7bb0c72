package paper

import (
	"iter"
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// phrase is a run of terms, each with its cue.
type phrase struct {
	terms vocab.Terms
	cues  []cue
}

func withCues(terms vocab.Terms) phrase {
	p := phrase{terms, make([]cue, len(terms))}
	for i := range terms {
		p.cues[i] = cueAt(terms, i)
	}
	return p
}

func (p phrase) slice(from, to int) phrase { return phrase{p.terms[from:to], p.cues[from:to]} }

func (p phrase) said() (all cue) {
	for _, c := range p.cues {
		all |= c
	}
	return all
}

// index is that of the first term with one of the cues, or -1.
func (p phrase) index(of cue) int {
	return slices.IndexFunc(p.cues, func(c cue) bool { return c.has(of) })
}

func (p phrase) place() grid.Place { return p.terms.At(0).Place }

func (p phrase) scope() filing.Scope { return p.terms.Sense().Scope }

// recites reports whether the phrase gives a rule or a condition, and no fact about the device.
func (p phrase) recites() bool { return p.said().has(recites) }

// split parts the phrase at each term outside brackets that the test picks.
func (p phrase) split(parts func(i int) bool) []phrase {
	var phrases []phrase
	start, depth := 0, 0
	for i := range len(p.terms) + 1 {
		switch term := p.terms.At(i); {
		case term.Is(token.Open):
			depth++
		case term.Is(token.Close):
			depth = max(depth-1, 0)
		case i == len(p.terms) || depth == 0 && parts(i):
			if i > start {
				phrases = append(phrases, p.slice(start, i))
			}
			start = i + 1
		}
	}
	return phrases
}

// clauses end at a semicolon, a "but" or a full stop.
func (p phrase) clauses() []phrase {
	return p.split(func(i int) bool {
		term, next := &p.terms[i], p.terms.At(i+1)
		return term.Is(';', '。') || term.Text == "but" || term.Is('.') && next.Kind == token.Word && !next.Glued && len(p.terms.At(i-1).Text) != 1
	})
}

// items are the members of a list.
func (p phrase) items() []phrase {
	return p.split(func(i int) bool { return p.terms[i].Is(',', '&', '+', '、') || p.terms[i].Text == "and" })
}

// amounts yields each figure of a dimension, with the index of its first term.
func (p phrase) amounts(of filing.Dimension) iter.Seq2[int, quantity.Quantity] {
	return func(yield func(int, quantity.Quantity) bool) {
		for i := 0; i < len(p.terms); i++ {
			if p.terms[i].Kind != token.Number {
				continue
			}
			q, end := quantity.Parse(p.terms, i)
			if q.Unit.Dimension() == of && !yield(i, q) {
				return
			}
			i = max(i, end-1)
		}
	}
}

// fact is the first figure of a dimension, in a role, or nil.
func (p phrase) fact(role filing.Role, of filing.Dimension) *filing.Fact {
	for _, q := range p.amounts(of) {
		return &filing.Fact{Meaning: filing.Meaning{Role: role, Unit: q.Unit}, Value: q.Value, Decimals: q.Decimals, Place: q.Place, Origin: filing.Text}
	}
	return nil
}

func (p phrase) text() string {
	texts := make([]string, len(p.terms))
	for i := range p.terms {
		texts[i] = p.terms[i].Text
	}
	return strings.Join(texts, " ")
}

// line is a row without its unticked options. A Break parts its cells.
type line struct {
	phrase
	place grid.Place
	cells []string
	// hasBoxes is set for a form whose boxes can be seen.
	hasBoxes bool
}

func newLine(sheet int, row grid.Row) line {
	l := line{place: grid.At(sheet, row.Line, row.Cell(0).Column)}
	unticked := false
	for i := range row.Len() {
		cell := row.Cell(i)
		l.hasBoxes = l.hasBoxes || strings.ContainsAny(cell.Text, tickedBoxes+emptyBoxes)
		// A box that has a cell to itself is that of the next cell.
		text := cell.Text
		if unticked {
			text = "☐" + text
		}
		unticked = strings.Trim(cell.Text, emptyBoxes) == ""
		text = token.WithoutUnticked(text, emptyBoxes, tickedBoxes)
		l.cells = append(l.cells, text)
		place := grid.At(sheet, row.Line, cell.Column)
		if i > 0 {
			l.terms = append(l.terms, vocab.Term{Token: token.Token{Kind: token.Symbol, Symbol: token.Break, Place: place}})
		}
		l.terms = append(l.terms, vocab.Read(text, place)...)
	}
	l.phrase = withCues(l.terms)
	// "☐ Wi-Fi" may also stand after its name, alone in the last cell.
	if unticked && row.Len() == 2 {
		l.phrase = phrase{}
	}
	return l
}

// labelEnd is the index of the colon or cell break after a label of a few words, or -1.
func (l line) labelEnd() int {
	const longestLabel = 6
	end := slices.IndexFunc(l.terms, func(t vocab.Term) bool { return t.Is(':', token.Break) })
	if end < 0 || l.terms[:end].Words() > longestLabel {
		return -1
	}
	return end
}

// hasValue reports whether the line is a label with something after it.
func (l line) hasValue() bool {
	end := l.labelEnd()
	return end >= 0 && l.terms[:end].Words() > 0 && end+1 < len(l.terms)
}

// The Wingdings boxes are in the private-use area.
const (
	tickedBoxes = "☒☑■⊠▣✓✔●\uf0fe\uf0fd\uf078"
	emptyBoxes  = "☐□◻○\uf0a8\uf06f\uf0a3"
)
