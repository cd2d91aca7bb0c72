package paper

import (
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// readNotices finds what a grant or a manual says of RF exposure: the least distance, and the conditions of use.
func (r *claimReader) readNotices() {
	const rowsUnderHeading, rowsOfNotice = 4, 10
	for index, sheet := range r.book.Sheets {
		around := func(i, rowsAbove int) vocab.Topic {
			return r.topicsIn(section{sheet: index, first: max(i-rowsAbove, 0), end: min(i+2, sheet.Len())})
		}
		for i, topics := range r.topics[index] {
			if topics.Has(vocab.OnRFExposure) {
				r.state(filing.ExposureStatement, r.placeAt(index, i))
			}
			isOnExposure := around(i, rowsUnderHeading).Has(vocab.OnRFExposure|vocab.OnRadiator) || r.paper.Kind == filing.Grant
			if !isOnExposure && !(topics.Has(vocab.OnLength|vocab.OnDistance) && around(i, rowsOfNotice).Has(vocab.OnFCC|vocab.OnUserNotice)) {
				continue
			}
			for _, c := range r.paragraphAt(index, i).clauses() {
				switch {
				case !slices.ContainsFunc(c.terms, func(t vocab.Term) bool { return int(t.Place.Line) == sheet.Row(i).Line }):
				case isOnExposure:
					r.readConditions(c)
					r.readDistance(c, !r.isForAbroad(index, i))
				// Among the other legal notices, the distance may stand without a word on exposure. It may then be for another reason.
				case c.said().has(person) && (c.said().has(apart) || vocab.TopicsOf(c.text()).Has(vocab.OnAntenna|vocab.OnDistance)):
					r.readDistance(c, false)
				}
			}
		}
	}
}

// paragraphAt is a row with the lines before and after it, where a sentence runs over.
func (r *claimReader) paragraphAt(index, at int) phrase {
	const mostLines = 2
	sheet := r.book.Sheets[index]
	runsOn := func(i int) bool {
		row := sheet.Row(i)
		return i+1 < sheet.Len() && sheet.Row(i+1).Line == row.Line+1 && row.Len() == 1 && !strings.HasSuffix(row.Text(), ".") && !sheet.Headings[row.Line]
	}
	first, last := at, at
	for first > max(at-mostLines, 0) && runsOn(first-1) {
		first--
	}
	for last < at+mostLines && runsOn(last) {
		last++
	}
	var terms vocab.Terms
	for i := first; i <= last; i++ {
		terms = append(terms, newLine(index, sheet.Row(i)).terms...)
	}
	for i := range terms {
		if abbreviatesInches(terms, i) {
			terms[i].Kind, terms[i].Unit = token.Unit, filing.Inch
			if terms.At(i+1).Is('.') && cueAt(terms, i+2).has(towards|apart) {
				terms[i+1].Symbol = ',' // which ends no sentence
			}
		}
	}
	return withCues(terms)
}

// abbreviatesInches finds the mark of 8" and the word of "8 in. from", but not that of "Part 15 in the USA".
func abbreviatesInches(terms vocab.Terms, i int) bool {
	term, next := terms.At(i), terms.At(i+1)
	isWord := term.Text == "in" && (next.Kind == token.Symbol || cueAt(terms, i+1).has(towards|apart))
	return terms.At(i-1).Kind == token.Number && (isWord || term.Glued && term.Is('"', '”', '″'))
}

// isForAbroad goes by the nearest line that names an authority.
func (r *claimReader) isForAbroad(sheet, at int) bool {
	const reach = 6
	for i := at; i >= max(at-reach, 0); i-- {
		if said := r.topicsAt(sheet, i); said.Has(vocab.OnFCC | vocab.OnAbroad) {
			return !said.Has(vocab.OnFCC)
		}
	}
	return false
}

func (r *claimReader) readConditions(c phrase) {
	topics, sense := vocab.TopicsOf(c.text()), c.terms.Sense()
	isBan := slices.ContainsFunc(c.terms, func(t vocab.Term) bool { return t.Any(vocab.Not) && t.Text != "without" || t.In(vocab.RuledOut) })
	needsApproval := sense.Any(vocab.Required) && (topics.Has(vocab.OnEvaluation) || c.said().has(elsewhere))
	switch {
	case topics.Has(vocab.OnWearing) && !isBan && !needsApproval && !sense.In(vocab.Conditional):
		r.state(filing.BodyWorn, c.place())
	case topics.Has(vocab.OnMobileUse):
		r.state(filing.MobileOnly, c.place())
	}
	if c.said().has(together) && isBan && topics.Has(vocab.OnConditionOfUse) {
		r.state(filing.NoColocation, c.place())
	}
}

// readDistance takes the lengths of a clause that keeps people away from the device. It is sure if it is on exposure, and for the US.
func (r *claimReader) readDistance(c phrase, isSure bool) {
	const farthest = 20000 // mm
	const longestLabel = 3 // words, as in "Head diameter: 8 mm"
	topics := vocab.TopicsOf(c.text())
	keepsAway := c.said().has(person) || topics.Has(vocab.OnWearing) || topics.Has(vocab.OnRFExposure|vocab.OnRadiator) && c.said().has(apart)
	isDimension := c.terms.Words() <= longestLabel && !c.said().has(apart|towards) && !topics.Has(vocab.OnDistance|vocab.OnWearing)
	if !keepsAway || isDimension || topics.Has(vocab.OnOtherHazard) {
		return
	}
	found := locate(c, filing.NoUnit, []filing.Dimension{filing.OfLength})
	if len(found) == 0 && c.said().has(person) && topics.Has(vocab.OnLength) {
		r.state(filing.UnreadDistance, c.place())
	}
	// A figure in inches beside a metric one is that rounded.
	if metric := slices.DeleteFunc(slices.Clone(found), func(q located) bool { return q.Unit == filing.Inch || q.Unit == filing.Foot }); len(metric) > 0 {
		found = metric
	}
	// The last figure of "20 cm from all persons and 5 cm from other antennas" is no person's.
	if last := len(found) - 1; last > 0 && c.slice(found[0].end, found[last].start).said().has(person) {
		if rest := c.slice(found[last].end, len(c.terms)); !rest.said().has(person) && vocab.TopicsOf(rest.text()).Has(vocab.OnAntenna) {
			found = found[:last]
		}
	}
	for _, q := range found {
		distance := claim{Claim: filing.Claim{Printed: r.figures.Fact(q.Amount, filing.Meaning{Role: filing.Distance})}}
		distance.Premise = filing.Premise{Input: filing.DistanceInput, Value: distance.Printed.Linear(), Place: q.Place, Basis: filing.Stated, Origin: filing.OtherPaper}
		if r.paper.Kind == filing.Grant {
			distance.Source = filing.Granted
		}
		if !isSure || slices.ContainsFunc(found, func(other located) bool { return other.Unit == q.Unit && other.Value != q.Value }) {
			distance.Basis = filing.Borrowed
		}
		if distance.Value >= 0 && distance.Value <= farthest && !c.slice(0, q.start).opensCloserUse() {
			r.claims = append(r.claims, distance)
		}
	}
}

// opensCloserUse tells "use within 5 mm needs a further evaluation", which allows no distance, from "do not use within 5 mm".
func (p phrase) opensCloserUse() bool {
	isCloser := slices.ContainsFunc([]string{"within", "less than", "closer than"}, func(end string) bool { return strings.HasSuffix(p.text(), end) })
	return isCloser && !p.said().has(denies) && !strings.Contains(p.text(), "avoid")
}

func (r *claimReader) state(kind filing.ConditionKind, place grid.Place) {
	if !r.paper.Condition(kind).Known() {
		r.paper.Conditions = append(r.paper.Conditions, filing.Condition{Kind: kind, Place: place})
	}
}
