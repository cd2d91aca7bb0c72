package matrix

import (
	"slices"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/vocab"
)

// addStub adds a cell that serves all the sides of its line.
func (s *survey) addStub(r *record, cell Cell, heading string) {
	w, k := s.wording(cell.Text), s.wording(heading).heads
	switch listed := sidesIn(cell.Text); {
	case listed != 0 && s.meaningOfYes(heading) != noAnswer: // the sides to be tested
		said := field{Cell: cell, kind: verdict, heading: heading, answer: no, from: r.from}
		if listed&r.side.names != 0 {
			said.answer = yes
		}
		r.fields = append(r.fields, said)
	case strings.EqualFold(cell.Text, "none") && s.meaningOfYes(heading) == tested:
		r.fields = append(r.fields, field{Cell: cell, kind: verdict, answer: exempt})
	case w.Placeholder:
	case k == name && w == plainFigure:
		r.addName(cell.saying(heading + " " + cell.Text))
	case s.wording(heading).isRowNumber:
	case k <= name && (!w.Figure || w.Unit().Dimension() == filing.OfFrequency), w.transmitter && !w.Figure:
		r.addName(cell)
	default:
		before := len(r.fields)
		s.addValue(r, cell, heading)
		for i := before; i < len(r.fields); i++ {
			r.fields[i].ofLine = true
		}
	}
}

func (r *record) addName(cell Cell) { r.fields = append(r.fields, field{Cell: cell, kind: name}) }

// figuresBeside returns the frequency and powers that a record's names give, as "WLAN (2462 MHz, 15 dBm)" does, or the lines above its table.
func (s *survey) figuresBeside(r *record) *record {
	const widestChannel = 320 // MHz
	found := &record{from: r.from, side: r.side}
	for _, pair := range r.from.labels {
		s.addStub(found, pair[1], pair[0].Text)
	}
	for _, f := range append(r.all(name), field{Cell: r.from.naming}) {
		parsed, hadPower := s.figures.Cell(f.Text), found.has(power)
		for _, q := range parsed.Quantities {
			figure := field{Cell: f.saying(textOf(q)), kind: power, heading: withUnit("Power", q.Unit, filing.OfPower)}
			switch {
			case q.Form != quantity.Single:
			case q.Unit == filing.MHz && q.Value > widestChannel && !found.has(frequency):
				found.fields = append(found.fields, field{Cell: figure.Cell, kind: frequency, heading: "Frequency (MHz)"})
			case q.Unit.Dimension() != filing.OfPower || hadPower || parsed.Any(vocab.Limit, vocab.Measured, vocab.EIRP, vocab.ERP):
			case parsed.Any(vocab.TuneUp):
				figure.heading = withUnit("Max tune-up power", q.Unit, filing.OfPower)
				fallthrough
			default:
				found.fields = append(found.fields, figure)
			}
		}
		if slices.ContainsFunc(parsed.Quantities, func(q quantity.Quantity) bool { return q.Form != quantity.Single && q.Unit != filing.MHz }) && !hadPower {
			found.drop(power) // a tolerance, which the reader of text adds
		}
	}
	return found
}

// tuneUpBeside returns the tune-up in dBm that a record's title gives, where the record has just the mW that are worked from it.
func (s *survey) tuneUpBeside(r, beside *record) []field {
	own := r.all(power)
	if len(own) != 1 || s.wording(own[0].heading).unit != filing.MW || s.wording(own[0].heading).Any(vocab.Measured, vocab.EIRP, vocab.ERP) {
		return nil
	}
	return slices.DeleteFunc(beside.all(power), func(f field) bool {
		w := s.wording(f.heading)
		return !w.Any(vocab.TuneUp) || w.unit != filing.DBm
	})
}

func textOf(q quantity.Quantity) string {
	return strings.TrimSpace(filing.Fixed(q.Value, int(q.Decimals)) + " " + q.Unit.String())
}

// addCell adds a cell that stands under a side.
func (u *unfolder) addCell(r *record, cell Cell, heading string) {
	w := u.wording(cell.Text)
	switch k := u.wording(heading).heads; {
	case k > name:
	case w.transmitter || w.opensWith(filing.OfFrequency), len(w.Quantities) == 0 && !w.Figure && !w.Placeholder && answerOf(w) == noAnswer && !quantity.IsDamaged(cell.Cell):
		r.addName(cell)
		return
	case w.Figure || len(w.Quantities) > 0 || w.Placeholder && u.wording(u.implied).heads == distance || quantity.IsDamaged(cell.Cell):
		if heading = u.implied; heading == "" && u.figuresBeside(r).has(power) {
			heading = "Result"
		}
	}
	u.addValue(r, cell, heading)
}

// addValue adds what a cell holds, which may be several things: "5 mm / 10.0 / Yes".
func (s *survey) addValue(r *record, cell Cell, heading string) {
	w, parsed, k := s.wording(cell.Text), s.figures.Cell(cell.Text), s.wording(heading).heads
	add := func(c Cell, k kind) { r.fields = append(r.fields, field{Cell: c, kind: k, heading: heading}) }
	if k == frequency || k == power || k == measuredSAR || k == other && (len(parsed.Quantities) > 0 || s.wording(heading).Any(vocab.Aside) && !w.Meets(vocab.VerdictWords)) {
		add(cell, k)
		return
	}
	if length, ok := s.distanceWorkedWith(cell); ok && !r.has(distance) {
		r.fields = append(r.fields, field{Cell: length, kind: distance})
	}
	said := answerOf(w)
	if said != noAnswer {
		r.fields = append(r.fields, field{Cell: cell, kind: verdict, heading: heading, answer: said, from: r.from})
	}
	if len(parsed.Quantities) == 0 {
		isUnread := said == noAnswer && !w.Placeholder && k != verdict && k != other
		if isUnread || k == distance {
			add(cell, k)
		}
		return
	}
	isComposite := said != noAnswer || len(parsed.Quantities) > 1
	for n, q := range parsed.Quantities {
		piece := cell
		if isComposite && !(k == distance && n == 0 && said == noAnswer) {
			piece = cell.saying(textOf(q))
		}
		switch isLength := q.Unit.Dimension() == filing.OfLength; {
		case isLength && q.Bound != 0 && k != distance: // "> 50 mm" in place of a result
		case isLength && k != distance:
			r.fields = append(r.fields, field{Cell: piece, kind: distance})
		case k == distance && n > 0:
		case q.Unit == filing.NoUnit && exposure.IsNumericLimit(q.Value) && (n > 0 && q.Bound != 0 || s.isLimitHeading(heading) && q.Bound != 0):
			add(piece, limit)
		case k == verdict || k == unnamed && q.Unit.Dimension() == filing.OfPower:
			r.fields = append(r.fields, field{Cell: piece, kind: outcome, heading: "Result"})
		default:
			add(piece, k)
		}
	}
}

func (s *survey) isLimitHeading(heading string) bool {
	w := s.wording(heading)
	return w.Any(vocab.Limit) && !w.Any(vocab.Result)
}

// markLimits tells a heading "Threshold" over 3.0 or 7.5 from one over the results themselves.
func (s *survey) markLimits(records []*record) {
	numeric, others := map[string]int{}, map[string]int{}
	isNumeric := func(f field) bool {
		value, ok := s.figureOf(f)
		return ok && value.Unit == filing.NoUnit && exposure.IsNumericLimit(value.Value)
	}
	for _, r := range records {
		for _, f := range r.all(outcome) {
			if value, _ := s.figureOf(f); isNumeric(f) {
				numeric[f.heading]++
			} else if value.Value < leastFarThreshold {
				others[f.heading]++
			}
		}
	}
	for _, r := range records {
		for i, f := range r.fields {
			if f.kind == outcome && isNumeric(f) && s.isLimitHeading(f.heading) && numeric[f.heading] > others[f.heading] {
				r.fields[i].kind = limit
			}
		}
	}
}
