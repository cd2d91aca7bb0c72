package prose

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/expr"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// item is a quantity or an expression in a line, with the words around it.
type item struct {
	quantity.Quantity
	node       *expr.Node // nil for a quantity
	start, end int
	// lead is the text since the item before.
	lead vocab.Terms
	// trailing is what the words right after it say, as in "10 mW threshold".
	trailing      vocab.Concepts
	trailingScope filing.Scope
	// chained is set when it equals the item before.
	chained bool
	// implied is what a formula earlier in its chain says that it is.
	implied vocab.Concepts
	// meaning is what it was read as; taken is set once a formula has read it.
	meaning filing.Meaning
	taken   bool
	// listed is set when only the heading of its list names it.
	listed bool
	// derivation is the arithmetic that it is the outcome of, or nil.
	derivation *filing.Derivation
}

func scanItems(terms vocab.Terms) []item {
	var items []item
	leadStart := 0
	for i := 0; i < len(terms); {
		if end := dutyRemarkEnd(terms, leadStart, i); end > i {
			i = end
			continue
		}
		it, ok := itemAt(terms, i)
		if !ok {
			i = max(i+1, it.end)
			continue
		}
		it.lead = terms[leadStart:i]
		if it.Bound = boundOf(it.lead); terms.At(it.end).Acts(vocab.Or) && terms.At(it.end+1).Any(vocab.Under) {
			it.Bound = token.Less // "1 mW or less"
		}
		// A formula's outcome may stand in the next cell with no sign between.
		it.chained = len(items) > 0 && (chains(it.lead) || len(it.lead) == 1 && it.lead[0].Is(token.Break) && items[len(items)-1].node != nil)
		if leadStart = it.readDescription(terms); leadStart == it.end {
			leadStart = it.readTrailing(terms)
		}
		items, i = append(items, it), leadStart
	}
	return items
}

// dutyRemarkEnd passes over the brackets of "Duty cycle (1 slot of 24): 4.17%", whose figures are part of the label.
func dutyRemarkEnd(terms vocab.Terms, leadStart, i int) int {
	const longest = 12
	if !terms[i].Is(token.Open) || !terms[max(leadStart, i-longest):i].Sense().Any(vocab.Duty) {
		return i
	}
	for end := i; end < min(i+longest, len(terms)); end++ {
		if terms[end].Is(token.Close) && terms.At(end+1).Is(':', token.Break) {
			return end
		}
	}
	return i
}

// itemAt reads an item. Where there is none, the item's end may say how much to pass over.
func itemAt(terms vocab.Terms, i int) (item, bool) {
	if terms[i].Is(token.Minus, '+') && !isSign(terms, i) || terms[i].Kind == token.Word && !terms[i].Only(vocab.Root) {
		return item{}, false
	}
	if band, end := quantity.Parse(terms, i+1); terms[i].Is(token.Open) && terms.At(end).Is(token.Close) && band.Form == quantity.Range && band.Unit.Dimension() == filing.OfFrequency {
		return item{}, false // (150-174 MHz) is no subtraction
	}
	q, end := quantity.Parse(terms, i)
	node, nodeEnd := expr.Parse(terms, i)
	subtracts := q.Form == quantity.Range && terms.At(end).Is(token.Equals) && q.Unit.Dimension() != filing.OfFrequency
	isQuantity := q.Form != quantity.Single && end >= nodeEnd && !subtracts || listsChannels(terms, q, end) || q.Unit.Dimension() == filing.OfFrequency && terms.At(end).Is(token.Open)
	if node != nil && node.Op != expr.Figure && !isQuantity {
		return item{node: node, start: i, end: nodeEnd}, !node.IsRecital()
	}
	// A model's name may end in a figure and a W, as XR720W does.
	hasUnit := q.Unit != filing.NoUnit && q.Unit != filing.W && !terms.At(i-1).Is('/', '^')
	return item{Quantity: q, start: i, end: end}, end > i && (hasUnit || !isPartOfName(terms, i))
}

// isPartOfName finds the digits of v06 and G2, the exponent of a word, and the constants of f/300, 10^(dBi/10) and 10 log N.
func isPartOfName(terms vocab.Terms, i int) bool {
	before, earlier := terms.At(i-1), terms.At(i-2)
	if before.Is('/') {
		return earlier.Any(vocab.Letter) || earlier.Is(token.Close) && terms.At(i-3).Kind == token.Unit && terms.At(i-4).Is(token.Open) || earlier.Kind == token.Unit && terms.At(i-3).Is(token.Open)
	}
	if next := terms.At(i + 1); next.Acts(vocab.Logarithm) || next.Is(token.Times) && terms.At(i+2).Acts(vocab.Logarithm) {
		return true
	}
	inWord := terms[i].Glued && before.Kind == token.Word && (before.Empty() || before.Any(vocab.Letter))
	return inWord || before.Is('^') || terms[i].Value == 10 && terms.At(i+1).Is('^')
}

// listsChannels tells 2402/2441/2480 from a division.
func listsChannels(terms vocab.Terms, first quantity.Quantity, end int) bool {
	next, _ := quantity.ParseAmount(terms, end+1)
	return terms.At(end).Is('/') && quantity.LooksLikeMHz(first.Value) && quantity.LooksLikeMHz(next.Value) && next.Value > first.Value
}

// isSign tells a minus from a hyphen, a dash or a bullet.
func isSign(terms vocab.Terms, i int) bool {
	before := terms.At(i - 1)
	if before.Kind == token.Word && terms[i].Glued {
		amount, _ := quantity.ParseAmount(terms, i)
		return amount.Unit.Logarithmic()
	}
	if before.Kind == token.Number || before.Kind == token.Unit && terms[i].Glued {
		return false
	}
	return terms.At(i+1).Glued || before.Is(token.Equals, ':', token.Break, token.Open) || before.Only(vocab.Copula)
}

// boundOf finds the comparison that the words before a figure end in.
func boundOf(lead vocab.Terms) rune {
	const reach = 8
	for i := len(lead) - 1; i >= max(len(lead)-reach, 0); i-- {
		switch term := &lead[i]; {
		case term.Is(token.Less) || term.Any(vocab.Under):
			return token.Less
		case term.Is(token.Greater) || term.Any(vocab.Over):
			return token.Greater
		case term.Is(token.Equals) && lead.At(i-1).Any(vocab.Limit): // "≤ Pth = 2.72 mW"
		case term.Is(token.Equals, ':', ',', ';', '.'), term.Any(vocab.Copula) && !term.Acts(vocab.StillBound),
			term.Any(vocab.At):
			return 0
		}
	}
	return 0
}

// chains reports whether the words between two items make them equal.
func chains(lead vocab.Terms) bool {
	equal := false
	for i := range lead {
		if lead[i].Is(',', ';', token.Less, token.Greater) {
			return false
		}
		equal = equal || lead[i].Is(token.Equals) || lead[i].Only(vocab.Result) && i == 0
		if lead[i].Meets(vocab.Nouns.Without(vocab.Result)) {
			return false
		}
	}
	return equal
}

// readDescription takes the last cell of "R = 65.9 | distance in cm", which explains a symbol, and returns the index after it.
func (it *item) readDescription(terms vocab.Terms) int {
	if it.node != nil || it.Unit != filing.NoUnit || !terms.At(it.end).Is(token.Break) || !it.lead.At(len(it.lead)-1).Is(token.Equals) ||
		len(it.lead.At(len(it.lead)-2).Text) > 2 {
		return it.end
	}
	description := terms[it.end+1:]
	if slices.ContainsFunc(description, func(t vocab.Term) bool { return t.Kind == token.Number || t.Is(token.Break, token.Equals) }) {
		return it.end
	}
	if at := slices.IndexFunc(description, func(t vocab.Term) bool { return t.Kind == token.Unit }); at >= 0 {
		it.Unit = description[at].Unit
	}
	it.trailing = description.Sense().Concepts
	return len(terms)
}

// readTrailing takes the words that name the figure before them, and returns the index after them.
func (it *item) readTrailing(terms vocab.Terms) int {
	at := it.end
	// "1.000 | (numeric)" has a unit in its next cell.
	if terms.At(at).Is(token.Break) && terms[at:].Words() == 1 && terms[at:].Sense().Only(vocab.Numeric) {
		at++
	}
	for terms.At(at).Is(token.Close, token.Open) || terms.At(at).Acts(vocab.For) {
		at++
	}
	// A comma ends the figure's words, except within its brackets: (7.5 dBm, tune-up).
	if terms.At(at).Is(',') && terms.At(it.start-1).Is(token.Open) && at == it.end {
		at++
	}
	first := at
	var sense vocab.Sense
	for ; terms.At(at).Kind == token.Word && !terms.At(at).Any(vocab.Letter, vocab.Copula, vocab.Under, vocab.Over, vocab.At); at++ {
		if terms[at].Sense == (vocab.Sense{}) {
			break
		}
		if sense.Add(terms[at].Sense); terms.At(at+1).Is('.') && terms[at].Any(vocab.Max, vocab.Including) {
			at++
		}
	}
	next := terms.At(at)
	_, afterUnit := quantity.ParseUnit(terms, at)
	namesNext := next.Is(':', token.Equals, token.Break, token.Minus, token.PlusMinus, '/', token.Times) || next.Kind == token.Number ||
		next.Any(vocab.Copula) || afterUnit > at
	// The number of "the 7 W limit of 22.913" is a clause's.
	if cited, end := quantity.ParseAmount(terms, at+1); sense.Any(vocab.Limit) && next.Acts(vocab.Belonging) && cited.Unit == filing.NoUnit && it.Unit != filing.NoUnit && (end > at+1 || terms.At(at+1).Kind == token.Word) {
		namesNext, at = false, max(end, at+1)
	}
	if at == first || namesNext || it.Unit == filing.NoUnit && it.node == nil && !sense.Any(vocab.Numeric) {
		return it.end
	}
	it.trailing, it.trailingScope = sense.Concepts, sense.Scope
	return at
}

// introduced reports whether a label hands the item over, as a bare number needs.
func (it *item) introduced() bool {
	for i := len(it.lead) - 1; i >= 0; i-- {
		term := &it.lead[i]
		if term.Is(token.Open, token.Close) || term.Kind == token.Unit {
			continue
		}
		return term.Is(':', token.Equals, token.Break) ||
			term.Any(vocab.Copula, vocab.Limit, vocab.Channel, vocab.Result, vocab.Ratio, vocab.Gain, vocab.Numeric)
	}
	return false
}

// assigned reports whether the item follows a colon, an equals sign or a cell of its own.
func (it *item) assigned() bool { return it.lead.At(len(it.lead)-1).Is(':', token.Equals, token.Break) }

// leadUnit is a unit in the label, as in "Power (mW): 3".
func (it *item) leadUnit() filing.Unit {
	for i := len(it.lead) - 1; i >= 0; i-- {
		switch term := &it.lead[i]; {
		case term.Kind == token.Unit:
			return term.Unit
		case term.Kind == token.Word && !(term.Any(vocab.Letter) && it.lead.At(i-1).Is(token.Open)), term.Is(',', ';') && i == len(it.lead)-1:
			return filing.NoUnit
		}
	}
	return filing.NoUnit
}
