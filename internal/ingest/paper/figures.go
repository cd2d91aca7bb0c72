package paper

import (
	"cmp"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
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
