package paper

import (
	"cmp"
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/ingest/table/layout"
)

// label is what the words over or before a figure say of it.
type label struct {
	vocab.Concepts
	topics vocab.Topic
	cues   cue
	// unit is one that stands without a figure, as in "Gain (dBi)".
	unit filing.Unit
	// isUnderTitle is set in a column whose own heading does not say what it holds.
	isUnderTitle bool
}

func labelOf(p phrase) label {
	l := label{Concepts: p.terms.Sense().Concepts, topics: vocab.TopicsOf(p.text()), cues: p.said()}
	for i := range p.terms {
		if p.terms[i].Kind == token.Unit && p.terms.At(i-1).Kind != token.Number && l.unit == filing.NoUnit {
			l.unit = p.terms[i].Unit
		}
	}
	if p.scope().Modes&filing.MIMO != 0 {
		l.Concepts = l.With(vocab.Sum)
	}
	return l
}

// qualifiers are the sets of words of which a figure's own replace those of the label that it shares.
var qualifiers = []vocab.Concepts{vocab.Of(vocab.Peak, vocab.Average), vocab.Of(vocab.Conducted, vocab.EIRP, vocab.ERP)}

// under adds what a shared label or a caption says.
func (l label) under(outer label) label {
	for _, set := range qualifiers {
		if l.Meets(set) {
			outer.Concepts = outer.Except(set)
		}
	}
	return label{l.Union(outer.Concepts), l.topics | outer.topics, l.cues | outer.cues, cmp.Or(l.unit, outer.unit), l.isUnderTitle || outer.isUnderTitle}
}

// figure is a quantity with its label and its transmitter.
type figure struct {
	quantity.Quantity
	label
	of target
	// inTable is set under a column's heading, and tolerance is then that of the same record, in dB.
	inTable   bool
	tolerance float64
}

func (f figure) dimension() filing.Dimension { return cmp.Or(f.Unit, f.unit).Dimension() }

type located struct {
	quantity.Quantity
	start, end int
}

// figuresIn finds a clause's figures of some dimensions. Each is under the words before it, and under the label
// that they share, which is returned. The transmitters are named either all before their figures or all after.
func figuresIn(p phrase, shared label, setting target, of ...filing.Dimension) ([]figure, label) {
	found := locate(p, shared.unit, of)
	if len(found) == 0 {
		return nil, labelOf(p).under(shared)
	}
	isCellular := setting.radio == exposure.Cellular
	head, tail := p.slice(0, found[0].start), p.slice(found[len(found)-1].end, len(p.terms))
	namesFollow := targetIn(head.afterLabel(), isCellular).isEmpty() && !targetIn(tail, isCellular).isEmpty()
	shared = labelOf(head.untilLabelEnds()).under(shared)
	var figures []figure
	last, from := targetIn(head.untilLabelEnds(), isCellular).within(setting), 0
	for i, q := range found {
		before, after := p.slice(from, q.start), tail
		if i+1 < len(found) {
			after = p.slice(q.end, found[i+1].start)
		}
		from = q.end
		own, names := labelOf(before), before.afterLabel()
		if namesFollow {
			own, names = labelOf(after), after
			if i == 0 {
				own = own.under(labelOf(before))
			}
		} else if i > 0 {
			names = before
		}
		if i == len(found)-1 {
			own = own.under(labelOf(after.firstCell()))
		}
		last = targetIn(names, isCellular).within(last)
		figures = append(figures, figure{Quantity: q.Quantity, label: own.under(shared), of: last})
	}
	return figures, shared
}

// locate takes a bare number too, where the label has the unit and the number starts its cell or follows a colon.
func locate(p phrase, unit filing.Unit, of []filing.Dimension) (found []located) {
	for i := 0; i < len(p.terms); i++ {
		before := p.terms.At(i - 1)
		if p.terms[i].Kind == token.Unit && before.Kind != token.Number {
			unit = p.terms[i].Unit
		}
		q, end := quantity.Parse(p.terms, i)
		isHyphen := p.terms[i].Is(token.Minus) && p.terms[i].Glued && before.Kind == token.Word
		if end == i || isHyphen {
			continue
		}
		next := p.terms.At(end)
		standsAlone := (i == 0 || before.Is(':', token.Break)) && !next.Is(':') && !(next.Glued && next.Kind == token.Word)
		if q.Unit == filing.NoUnit && standsAlone {
			q.Unit = unit
		}
		if before.Is(token.Less, token.Greater) {
			q.Bound = before.Symbol
		}
		switch last := len(found) - 1; {
		case !slices.Contains(of, q.Unit.Dimension()):
		// The 63 mW of "18 dBm (63 mW)" only restates, and may be rounded up.
		case last >= 0 && q.Unit.Dimension() == filing.OfPower && found[last].Unit.Dimension() == filing.OfPower && q.Unit != found[last].Unit && p.terms[found[last].end:i].Words() == 0:
			found[last].end = end
		default:
			found = append(found, located{q, i, end})
		}
		i = end - 1
	}
	return found
}

// labelLength counts the terms up to the first cell's end or, in one cell, up to the first colon.
func (p phrase) labelLength() int {
	if end := slices.IndexFunc(p.terms, func(t vocab.Term) bool { return t.Is(token.Break) }); end >= 0 {
		return end
	}
	return slices.IndexFunc(p.terms, func(t vocab.Term) bool { return t.Is(':') })
}

// untilLabelEnds is the whole of a sentence, which has no label.
func (p phrase) untilLabelEnds() phrase {
	if end := p.labelLength(); end >= 0 {
		return p.slice(0, end)
	}
	return p
}

func (p phrase) afterLabel() phrase {
	if end := p.labelLength(); end >= 0 && p.slice(0, end).terms.Sense().Meets(vocab.Nouns) {
		return p.slice(end, len(p.terms))
	}
	return p
}

// firstCell is at most the few words that can qualify a figure before them, as in "18 dBm EIRP".
func (p phrase) firstCell() phrase {
	const longest = 4
	end := slices.IndexFunc(p.terms, func(t vocab.Term) bool { return t.Is(token.Break, ',') })
	if end < 0 {
		end = len(p.terms)
	}
	return p.slice(0, min(end, longest))
}

// column is a table's column as a source of figures.
type column struct {
	label
	of target
}

// columnsOf reads the headings. One that names only a channel, a mode or an antenna is under the table's title.
func columnsOf(t *layout.Table, title label, setting target) []column {
	columns := make([]column, len(t.Columns))
	for i, c := range t.Columns {
		heading := phraseOf(strings.Join(c.Heading, " "), t.First)
		columns[i] = column{labelOf(heading), targetIn(heading, setting.radio == exposure.Cellular)}
		// Of "CH 6" over "2437", the last line may be a frequency without its unit.
		for _, line := range c.Heading {
			if value, _, isNumber := token.Plain(line); isNumber && quantity.LooksLikeMHz(value) {
				columns[i].of.span = exposure.Span{Low: exposure.MHz(value), High: exposure.MHz(value)}
			}
		}
	}
	for i := range columns {
		c := &columns[i]
		isChannel := c.Any(vocab.Channel, vocab.Frequency) && (c.Meets(vocab.Positions) || c.of.span.High > 0)
		namesNothing := !c.Meets(vocab.Nouns.Without(vocab.Result, vocab.Measured, vocab.Sum).With(vocab.Mode, vocab.Verdict))
		if isChannel || namesNothing && (c.unit.Dimension() == filing.OfPower || c.unit == filing.NoUnit) {
			c.Concepts = c.Without(vocab.Channel, vocab.Frequency)
			if isChannel {
				c.unit = filing.NoUnit
			}
			c.label = c.under(title)
			c.isUnderTitle = true
		}
	}
	return columns
}

// figuresOf finds the figures in the columns that are wanted. A blank cell of another column is the one above it.
func (r *claimReader) figuresOf(t *layout.Table, columns []column, wanted func(label) bool) (figures []figure) {
	cells, named, isName := make([]layout.Cell, len(columns)), make([]column, len(columns)), make([]bool, len(columns))
	setting, interludes := r.setting, t.Interludes
	for index := range min(t.Len(), mostRowsSorted) {
		t.Record(index, cells)
		for ; len(interludes) > 0 && r.sheet.Row(interludes[0]).Line < int(cells[0].Place.Line); interludes = interludes[1:] {
			setting = targetIn(phraseOf(r.sheet.Row(interludes[0]).Text(), t.First), setting.radio == exposure.Cellular).within(setting)
		}
		record, tolerance := column{}, 0.0
		for i, c := range columns {
			if parsed := r.figures.Cell(cells[i].Text); c.Among(vocab.PowerWords.With(vocab.Tolerance)).Without(vocab.TuneUp).Only(vocab.Tolerance) && parsed.Figure {
				if q := parsed.Quantities[0]; q.Form == quantity.Tolerance || q.Form == quantity.Single && q.Value <= widestTolerance {
					tolerance = q.Value
				}
			}
			isName[i] = !wanted(c.label) || c.isUnderTitle && !r.figures.IsFigure(cells[i].Text)
			if cells[i].Text != "" && isName[i] {
				named[i] = r.namedBy(cells[i], c, setting)
			}
			if record.label = named[i].under(record.label); !named[i].of.isEmpty() {
				record.of = named[i].of.within(record.of)
			}
		}
		for i, c := range columns {
			if isName[i] || cells[i].Text == "" {
				continue
			}
			of := c.of.within(record.of).within(setting)
			of.place = cells[i].Place
			found, _ := figuresIn(phraseOf(cells[i].Text, cells[i].Place), c.labelIn(record.label), of, claimed...)
			for _, f := range found {
				f.inTable, f.tolerance = true, tolerance
				figures = append(figures, f)
			}
		}
	}
	return figures
}

// labelIn adds what a record's own words say. They say what the figure is where the heading does not.
func (c column) labelIn(record label) label {
	record.Concepts, record.cues = record.Without(vocab.Fail, vocab.Under, vocab.Over), record.cues&(receives|transmits)
	if c.isUnderTitle {
		if record.unit.Dimension() == filing.OfFrequency && !record.Any(vocab.Frequency) {
			record.unit = filing.NoUnit
		}
		return record.under(c.label)
	}
	return c.under(label{Concepts: record.Among(vocab.Of(vocab.Limit, vocab.Sum, vocab.Peak, vocab.Average)), topics: record.topics & vocab.OnInstrument, cues: record.cues})
}

// widestTolerance is in dB. A larger figure under "Tune-up tolerance" is the power itself.
const widestTolerance = 3

// namedBy reads a cell that is no claim for what it says of its record: the transmitter, and words such as "Limit" or "Total".
func (r *claimReader) namedBy(cell layout.Cell, c column, setting target) (named column) {
	parsed := r.figures.Cell(cell.Text)
	if !parsed.Figure {
		p := phraseOf(cell.Text, cell.Place)
		return column{labelOf(p), targetIn(p, setting.radio == exposure.Cellular)}
	}
	for _, q := range parsed.Quantities {
		isFrequency := c.Any(vocab.Frequency) || q.Unit.Dimension() == filing.OfFrequency || c.unit.Dimension() == filing.OfFrequency ||
			c.Any(vocab.Channel) && setting.radio != exposure.Cellular && quantity.LooksLikeMHz(q.Value)
		if span, ok := spanOf(q, c.unit); ok && isFrequency && !c.topics.Has(vocab.OnOtherTest) {
			named.of.span = span
		}
	}
	return named
}

func phraseOf(text string, place grid.Place) phrase { return withCues(vocab.Read(text, place)) }
