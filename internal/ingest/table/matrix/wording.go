package matrix

import (
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
	"sarcheck/internal/memo"
)

// kind is what a cell of a matrix holds, as far as unfolding needs to know.
type kind uint8

const (
	unnamed kind = iota
	name         // a mode or an antenna
	frequency
	power
	distance
	outcome // a result or a threshold
	limit   // 3.0 or 7.5
	verdict
	estimate // of SAR
	measuredSAR
	other
)

// wording is what a text says, be it a value, a heading or a side.
type wording struct {
	*quantity.Cell
	// unit is the last that belongs to no figure.
	unit filing.Unit
	// fieldUnit is the unit of field strength that the text names, if it names just one.
	fieldUnit filing.Unit
	sides     vocab.Sides
	// namesSurface is set where a word such as "edge" shows that a side is meant.
	namesSurface bool
	// heads is the kind of the figures that the text would head.
	heads kind
	// transmitter is set if it names a mode or an antenna, and marked if it is a tick, a cross or the like.
	transmitter bool
	mark        answer
	isRowNumber bool
}

var plainFigure = &wording{Cell: &quantity.Cell{Figure: true}}

// wording reads a text once. For plain digits it says only that they are a figure.
func (s *survey) wording(text string) *wording {
	if _, _, isPlain := token.Plain(text); isPlain {
		return plainFigure
	}
	w := s.wordings[text]
	if w == nil {
		w = wordingOf(text)
		s.wordings[text] = w
	}
	return w
}

var wordingOf = memo.Of(readWording)

func readWording(text string) *wording {
	const longestHeading = 200
	w := &wording{Cell: quantity.CellOf(text), mark: marks[strings.ToLower(text)]}
	tokens := token.Scan(text, grid.Place{})
	for i, t := range tokens {
		if t.Kind == token.Unit && (i == 0 || tokens[i-1].Kind != token.Number) {
			w.unit = t.Unit
		}
		if side, length := vocab.SideAt(tokens, i); length > 0 && len(text) <= longestTitle/2 {
			w.sides, w.namesSurface = w.sides|side, w.namesSurface || length > 1
		}
		w.transmitter = w.transmitter || vocab.NamesMount(t)
	}
	if units := fieldUnitsIn(text); len(units) == 1 {
		w.fieldUnit = units[0]
	}
	w.transmitter = w.transmitter || w.Scope != filing.Scope{}
	if w.Any(vocab.Channel) || w.transmitter && w.unit == filing.NoUnit && !w.namesSurface {
		w.sides = 0 // "Top channel", "Left antenna"
	}
	// "WLAN, tune-up 15 dBm" gives a figure, and heads none.
	givesFigure := w.unit == filing.NoUnit && !w.Meets(outcomeWords) && slices.ContainsFunc(w.Quantities, func(q quantity.Quantity) bool {
		return q.Unit.Dimension() == filing.OfPower || q.Unit == filing.MHz && w.transmitter
	})
	if w.isRowNumber = strings.EqualFold(text, "no."); w.isRowNumber {
		w.heads = other
	} else if w.Any(vocab.SAR) && !w.Meets(outcomeWords.Union(vocab.VerdictWords)) && len(text) <= longestTitle/2 && (w.Any(vocab.Measured) || slices.Contains(wordsOf(text), "reported")) {
		w.heads = measuredSAR // with or without its unit
	} else if w.Only(vocab.Test) && len(wordsOf(text)) == 1 && len(w.Quantities) == 0 {
		w.heads = verdict // "Test?"
	} else if len(text) <= longestHeading && !w.Figure && !givesFigure {
		w.heads = kindHeadedBy(w.Concepts, w.unit)
	}
	return w
}

var outcomeWords = vocab.Of(vocab.Result, vocab.Limit, vocab.Exclusion, vocab.Density, vocab.MPE)

func kindHeadedBy(words vocab.Concepts, unit filing.Unit) kind {
	switch role := vocab.Classify(words, unit).Role; {
	case role == filing.NoRole:
		return unnamed
	case role == filing.Label:
		return name
	case role == filing.Distance:
		return distance
	case role == filing.Frequency:
		return frequency
	case role == filing.EstimatedSAR && words.Any(vocab.Estimated):
		return estimate
	case unit == filing.WPerKg && role != filing.SARLimit:
		return measuredSAR
	case role == filing.Used && !words.Meets(vocab.PowerWords.With(vocab.Rounded, vocab.Over)): // "Result (mW)"
		return outcome
	case filing.Powers.Has(role):
		return power
	case role == filing.Verdict:
		return verdict
	case filing.RolesOf(filing.Result, filing.Limit, filing.Threshold, filing.Density).Has(role) && (words.Meets(outcomeWords) || words.Any(vocab.Root)):
		return outcome
	}
	return other
}

// namesFigure reports whether the text could head figures or verdicts.
func (w *wording) namesFigure() bool {
	return w.heads > name && !(w.Any(vocab.Channel) && len(w.Quantities) > 0)
}

// opensWith reports whether the text's first figure has a unit of that dimension.
func (w *wording) opensWith(of filing.Dimension) bool {
	return len(w.Quantities) > 0 && w.Quantities[0].Unit.Dimension() == of
}

// isValue reports whether the text is a figure or a plain answer, and so no heading.
func (w *wording) isValue() bool {
	return w.sides == 0 && (w.Figure || w.mark >= yes || !w.namesFigure() && w.Meets(vocab.Of(vocab.Yes, vocab.Not)) && !w.Any(vocab.Aside))
}

// lengthIn returns the one distance that a text states outright, as "Back (14 mm)" does.
func (s *survey) lengthIn(cell Cell) (Cell, bool) {
	tokens := token.Scan(cell.Text, grid.Place{})
	for i, t := range tokens {
		if i > 0 && t.Kind == token.Unit && t.Unit.Dimension() == filing.OfLength && tokens[i-1].Kind == token.Number {
			text := filing.Fixed(tokens[i-1].Value, int(tokens[i-1].Decimals)) + " " + t.Unit.String()
			if i > 1 && tokens[i-2].Is(token.Less, token.Greater) {
				text = string(tokens[i-2].Symbol) + text
			}
			return cell.saying(text), true
		}
	}
	return Cell{}, false
}

// splitName parts a heading such as "Main antenna distance (mm)" into the transmitter that it names and the rest.
func (s *survey) splitName(text string) (transmitter, rest string) {
	if !s.wording(text).transmitter {
		return "", text
	}
	var own, others []string
	words := strings.Fields(text)
	for i, word := range words {
		w := s.wording(word)
		followsFigure := i > 0 && s.wording(words[i-1]).Figure
		if w.transmitter || w.Figure || w.unit != filing.NoUnit && followsFigure || w.heads == name {
			own = append(own, word)
		} else {
			others = append(others, word)
		}
	}
	if len(wordsOf(strings.Join(own, " "))) == 0 {
		return "", text // "Antenna gain"
	}
	return strings.Join(own, " "), strings.Join(others, " ")
}

// withoutSide returns what a text says besides the name of a side and its distance.
func withoutSide(text string) string {
	var kept []string
	tokens := token.Scan(text, grid.Place{})
	for i := 0; i < len(tokens); i++ {
		_, length := vocab.SideAt(tokens, i)
		switch {
		case length > 0:
			i += length - 1
		case tokens[i].Kind == token.Number && i+1 < len(tokens) && tokens[i+1].Unit.Dimension() == filing.OfLength:
			i++
		case tokens[i].Kind == token.Unit:
			kept = append(kept, "("+tokens[i].Unit.String()+")")
		case tokens[i].Kind != token.Symbol:
			kept = append(kept, tokens[i].Text)
		}
	}
	return strings.Join(kept, " ")
}

// sideName is the side as the lab wrote it, less any distance or unit in brackets or after a comma.
func (s *survey) sideName(text string) string {
	if before, after, _ := strings.Cut(text, "("); s.wording(before).sides != 0 && s.wording(after).sides == 0 {
		text = before
	}
	if before, after, _ := strings.Cut(text, ","); s.wording(before).sides != 0 && s.wording(after).opensWith(filing.OfLength) {
		text = before
	}
	words := slices.DeleteFunc(strings.Fields(text), func(word string) bool { return s.wording(word).namesFigure() && s.wording(word).sides == 0 })
	return strings.Trim(strings.Join(words, " "), " :,")
}

// wordsOf gives the words and numbers by which two names are matched.
func wordsOf(text string) []string {
	var words []string
	for _, t := range token.Scan(text, grid.Place{}) {
		if (t.Kind == token.Word || t.Kind == token.Number) && !slices.Contains(commonWords, t.Text) {
			words = append(words, t.Text)
		}
	}
	return words
}

var commonWords = strings.Fields("ant antenna antennas band mode technology g")

// fieldUnitsIn lists, once each, the units of field strength that a text names.
func fieldUnitsIn(text string) (units []filing.Unit) {
	if !strings.ContainsAny(text, "/Tt") {
		return nil
	}
	for _, t := range token.Scan(text, grid.Place{}) {
		if t.Unit.IsField() && !slices.Contains(units, t.Unit) {
			units = append(units, t.Unit)
		}
	}
	return units
}

// sidesIn are all that a text names, however long.
func sidesIn(text string) (sides vocab.Sides) {
	tokens := token.Scan(text, grid.Place{})
	for i := 0; i < len(tokens); i++ {
		names, length := vocab.SideAt(tokens, i)
		sides, i = sides|names, i+max(length-1, 0)
		// "Edges 1, 2 and 4"
		for word := tokens[i-max(length-1, 0)]; length == 2 && i+2 < len(tokens) && (tokens[i+1].Is(',', '/', '&') || tokens[i+1].Text == "and"); i += 2 {
			more, _ := vocab.SideAt([]token.Token{word, tokens[i+2]}, 0)
			if tokens[i+2].Kind != token.Number || more == 0 {
				break
			}
			sides |= more
		}
	}
	return sides
}

// distanceWorkedWith finds the distance in a cell that shows its working: "8 mW / 5 mm × √2.462 = 2.5" or "96 + (60 − 50) × 10 = 196".
func (s *survey) distanceWorkedWith(cell Cell) (Cell, bool) {
	if !strings.Contains(cell.Text, "=") {
		return Cell{}, false
	}
	tokens := slices.DeleteFunc(token.Scan(cell.Text, grid.Place{}), func(t token.Token) bool { return t.Unit == filing.MM })
	for i := 0; i+2 < len(tokens); i++ {
		if tokens[i].Kind == token.Number && tokens[i+1].Is(token.Minus) && tokens[i+2].Value == float64(exposure.StepAReach) {
			return cell.saying(tokens[i].Text + " mm"), true
		}
	}
	return s.lengthIn(cell)
}

// fieldUnitMeant is the usual unit of the field that a heading such as "H-field" or "Electric" names.
func fieldUnitMeant(heading string) filing.Unit {
	switch words := append(wordsOf(heading), ""); {
	case words[0] == "e" && len(words) > 2, slices.Contains(words, "electric"):
		return filing.VPerM
	case words[0] == "h" && len(words) > 2, slices.Contains(words, "magnetic"):
		return filing.APerM
	}
	return filing.NoUnit
}

// NamesSide reports whether a heading names a side of the device.
func NamesSide(heading string) bool { return sidesIn(heading) != 0 }
