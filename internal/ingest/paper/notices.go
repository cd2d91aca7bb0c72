package paper

import (
	"slices"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/vocab"
)

// readNotices finds what a grant or a manual says of RF exposure: the least distance, and the conditions of use.
func (r *claimReader) readNotices() {
	const rowsUnderHeading = 4
	for index, sheet := range r.book.Sheets {
		for i, topics := range r.topics[index] {
			near := r.topicsIn(section{sheet: index, first: max(i-rowsUnderHeading, 0), end: min(i+2, sheet.Len())})
			isOnExposure := near.Has(vocab.OnRFExposure|vocab.OnRadiator) || r.paper.Kind == filing.Grant
			if topics.Has(vocab.OnRFExposure) {
				r.state(filing.ExposureStatement, r.placeAt(index, i))
			}
			if !isOnExposure || !topics.Has(vocab.OnLength|vocab.OnConditionOfUse) {
				continue
			}
			for _, c := range r.paragraphAt(index, i).clauses() {
				if slices.ContainsFunc(c.terms, func(t vocab.Term) bool { return int(t.Place.Line) == sheet.Row(i).Line }) {
					r.readNotice(c, r.isForAbroad(index, i))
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
	return withCues(terms)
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

func (r *claimReader) readNotice(c phrase, isForAbroad bool) {
	topics, said := vocab.TopicsOf(c.text()), c.said()
	sense := c.terms.Sense()
	isBan := slices.ContainsFunc(c.terms, func(t vocab.Term) bool { return t.Any(vocab.Not) && t.Text != "without" || t.In(vocab.RuledOut) })
	needsApproval := sense.Any(vocab.Required) && (topics.Has(vocab.OnEvaluation) || said.has(elsewhere))
	switch {
	case topics.Has(vocab.OnWearing) && !isBan && !needsApproval && !sense.In(vocab.Conditional):
		r.state(filing.BodyWorn, c.place())
	case topics.Has(vocab.OnMobileUse):
		r.state(filing.MobileOnly, c.place())
	}
	if said.has(together) && isBan {
		r.state(filing.NoColocation, c.place())
	}
	if !said.has(person) && !topics.Has(vocab.OnWearing) || topics.Has(vocab.OnOtherHazard) {
		return
	}
	const farthest = 20000 // mm
	found := locate(c, filing.NoUnit, []filing.Dimension{filing.OfLength})
	// A figure in inches beside a metric one is that rounded.
	if metric := slices.DeleteFunc(slices.Clone(found), func(q located) bool { return q.Unit == filing.Inch || q.Unit == filing.Foot }); len(metric) > 0 {
		found = metric
	}
	for _, q := range found {
		distance := claim{Claim: filing.Claim{Printed: r.figures.Fact(q.Amount, filing.Meaning{Role: filing.Distance})}}
		distance.Premise = filing.Premise{Input: filing.DistanceInput, Value: distance.Printed.Linear(), Place: q.Place, Basis: filing.Stated, Origin: filing.OtherPaper}
		if r.paper.Kind == filing.Grant {
			distance.Source = filing.Granted
		}
		if isForAbroad || slices.ContainsFunc(found, func(other located) bool { return other.Unit == q.Unit && other.Value != q.Value }) {
			distance.Basis = filing.Borrowed
		}
		if distance.Value >= 0 && distance.Value <= farthest {
			r.claims = append(r.claims, distance)
		}
	}
}

func (r *claimReader) state(kind filing.ConditionKind, place grid.Place) {
	if !r.paper.Condition(kind).Known() {
		r.paper.Conditions = append(r.paper.Conditions, filing.Condition{Kind: kind, Place: place})
	}
}
