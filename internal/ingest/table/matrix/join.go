package matrix

import (
	"cmp"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/token"
)

// identity is how a record's transmitter is known.
type identity struct {
	words, caption []string
	scope          filing.Scope
	mhz            float64
}

func (s *survey) identityOf(r *record) *identity {
	if s.identities[r] == nil {
		id := &identity{words: wordsOf(r.label()), caption: wordsOf(r.from.caption()), scope: s.figures.Cell(r.label()).Scope, mhz: s.linear(r, frequency)}
		for _, q := range s.figures.Cell(r.label()).Quantities {
			if q.Unit == filing.GHz {
				id.scope.Band |= filing.BandOf(exposure.MHz(1000 * q.Value))
			}
		}
		if exposure.Known(id.mhz) {
			id.scope.Band = filing.BandOf(exposure.MHz(id.mhz))
		}
		s.identities[r] = id
	}
	return s.identities[r]
}

func countShared(a, b []string) (n int) {
	for _, word := range a {
		if slices.Contains(b, word) {
			n++
		}
	}
	return n
}

// likeness ranks a lender for a record, the weightiest sign first. It is nil if they are about different transmitters.
func (s *survey) likeness(r, lender *record) []int {
	own, theirs := s.identityOf(r), s.identityOf(lender)
	// A list of radios, such as "WLAN 2.4G / BT", does not confine each to the bands of the others.
	scope := theirs.scope
	if scope.NamesSeveral() {
		scope = filing.Scope{Radio: scope.Radio}
	}
	if own.scope.Conflicts(scope) {
		return nil
	}
	count := func(signs ...bool) int { return len(slices.DeleteFunc(signs, func(holds bool) bool { return !holds })) }
	shared := countShared(theirs.words, own.words)
	return []int{
		count(own.scope.Radio&scope.Radio != 0, own.scope.Band&scope.Band != 0, own.mhz == theirs.mhz) + shared,
		count(shared == len(theirs.words)),
		countShared(theirs.words, own.caption) + countShared(theirs.caption, own.words),
		countShared(theirs.caption, own.caption),
	}
}

// likeliest returns the lenders with a kind of field that are most like a record, in reading order.
func (s *survey) likeliest(r *record, lenders []*record, k kind) (best []*record) {
	var most []int
	for _, lender := range lenders {
		if lender == r || !lender.has(k) || !lender.side.isBlank() && !lender.side.is(r.side) {
			continue
		}
		switch likeness := s.likeness(r, lender); {
		case likeness == nil:
		case slices.Compare(likeness, most) > 0:
			best, most = []*record{lender}, likeness
		case slices.Equal(likeness, most):
			best = append(best, lender)
		}
	}
	return best
}

// nearest picks among lenders that are equally like a record. It returns nil if they are different
// transmitters of one table and disagree. Distances stand before their results, and verdicts after.
func nearest(r *record, equals []*record, k kind) *record {
	if len(equals) == 0 {
		return nil
	}
	at, _ := slices.BinarySearchFunc(equals, r, inReadingOrder)
	if k != verdict {
		at--
	}
	chosen := equals[min(max(at, 0), len(equals)-1)]
	for _, rival := range equals {
		if rival.from == chosen.from && (rival.from != r.from || rival.line == chosen.line-1 || rival.line == chosen.line+1) && rival.find(k).Text != chosen.find(k).Text {
			return nil
		}
	}
	return chosen
}

func inReadingOrder(a, b *record) int {
	return cmp.Or(cmp.Compare(a.from.sheet, b.from.sheet), cmp.Compare(a.from.start, b.from.start), cmp.Compare(a.order, b.order))
}

func (r *record) take(lender *record, kinds ...kind) {
	for _, k := range kinds {
		if !r.has(k) {
			r.fields = append(r.fields, lender.all(k)...)
		}
	}
	lender.lent, r.joined = true, r.joined || lender.from != r.from && kinds[0] != verdict && kinds[0] != estimate
}

// borrow gives a record a kind of field that it lacks, from its own table if that has one.
func (s *survey) borrow(r *record, lenders []*record, k kind, with ...kind) {
	if r.has(k) {
		return
	}
	own := slices.DeleteFunc(slices.Clone(lenders), func(lender *record) bool { return lender.from != r.from })
	equals := s.likeliest(r, own, k)
	if len(equals) == 0 {
		equals = s.likeliest(r, lenders, k)
	}
	if lender := nearest(r, equals, k); lender != nil {
		r.take(lender, append([]kind{k}, with...)...)
	} else if len(equals) > 0 && k == verdict {
		r.guess = "its verdict stands in a table whose lines could not be matched with it"
	}
}

// carryDistances gives a record without a distance that of the line above, where a table states it once for several.
func carryDistances(records, lenders []*record) {
	for i, r := range records {
		hasLender := slices.ContainsFunc(lenders, func(lender *record) bool {
			return lender.from == r.from && lender.has(distance) && lender.side.is(r.side)
		})
		for above := i - 1; above >= 0 && records[above].from == r.from && !r.has(distance) && !hasLender; above-- {
			if records[above].side.is(r.side) {
				r.fields = append(r.fields, records[above].all(distance)...)
			}
		}
	}
}

// join returns the records that are evaluations, each completed from the others.
func (s *survey) join(all []*record) []*record {
	if len(all) == 0 {
		return nil
	}
	var worked, lenders []*record
	for _, r := range all {
		if r.has(outcome) {
			worked = append(worked, r)
		} else {
			lenders = append(lenders, r)
		}
	}
	carryDistances(worked, lenders)
	ofDistances := slices.Concat(lenders, s.distancesInText())
	slices.SortStableFunc(ofDistances, inReadingOrder)
	s.correctDistances(worked, ofDistances)
	complete := func(r *record) {
		s.borrow(r, ofDistances, distance)
		s.borrowPower(r, lenders)
		s.borrow(r, lenders, verdict)
		s.borrow(r, lenders, estimate)
	}
	for _, r := range worked {
		complete(r)
	}
	// A side with a distance and a power is judged even where the lab printed no result for it.
	for _, r := range lenders {
		if r.lent && !r.has(power) || !r.has(power) && !r.has(verdict) || slices.ContainsFunc(worked, func(w *record) bool { return s.covers(w, r) }) {
			r.lent = r.lent || r.has(power) || r.has(verdict)
			continue
		}
		trial := *r
		trial.fields = slices.Clone(r.fields)
		if complete(&trial); s.hasExactDistance(&trial) && trial.has(power) {
			*r = trial
			worked = append(worked, r)
		}
	}
	slices.SortStableFunc(worked, inReadingOrder)
	return worked
}

// covers reports whether an evaluation is that of a record's transmitter and side.
func (s *survey) covers(evaluation, r *record) bool {
	if !evaluation.side.is(r.side) || s.likeness(evaluation, r) == nil {
		return false
	}
	own, theirs := s.identityOf(evaluation), s.identityOf(r)
	if evaluation.from == r.from {
		return r.lent || slices.Equal(own.words, theirs.words) && own.mhz == theirs.mhz && s.linear(evaluation, distance) == s.linear(r, distance)
	}
	return r.lent || own.mhz == theirs.mhz || s.isNamesake(evaluation, r)
}

// isNamesake reports whether all the words of one record's name are in the other's.
func (s *survey) isNamesake(a, b *record) bool {
	one, two := s.identityOf(a).words, s.identityOf(b).words
	fewer := min(len(one), len(two))
	return fewer > 0 && min(countShared(one, two), countShared(two, one)) >= fewer
}

func (s *survey) hasExactDistance(r *record) bool {
	f := r.find(distance)
	return f != nil && s.figures.IsFigure(f.Text) && s.figures.Cell(f.Text).Quantities[0].Bound != token.Greater
}

// borrowPower takes the power, with its frequency, from another matrix or from a plain table of the same transmitters.
// Of several channels it takes the one that the exclusion must be worked for.
func (s *survey) borrowPower(r *record, lenders []*record) {
	if r.has(power) {
		return
	}
	mhz := s.linear(r, frequency)
	candidates := slices.DeleteFunc(slices.Concat(lenders, s.plainPowers()), func(lender *record) bool {
		theirs := s.linear(lender, frequency)
		sameChannel := mhz == theirs || !exposure.Known(mhz) || !exposure.Known(theirs)
		return !sameChannel || lender.from != r.from && !s.isNamesake(r, lender)
	})
	if equals := s.likeliest(r, candidates, power); len(equals) > 0 {
		lender := slices.MaxFunc(equals, func(a, b *record) int {
			return cmp.Or(cmp.Compare(s.linear(a, power), s.linear(b, power)), cmp.Compare(s.linear(a, frequency), s.linear(b, frequency)))
		})
		r.take(lender, power, frequency, other)
		s.identities[r] = nil
	}
}

// correctDistances holds the distances that the calculation repeats to the table of the antennas' positions. Where most agree,
// one that is too large was taken from the wrong side, and the true one counts.
func (s *survey) correctDistances(worked, lenders []*record) {
	positions := slices.DeleteFunc(slices.Clone(lenders), func(r *record) bool { return r.has(power) || !s.hasExactDistance(r) })
	wrong, agreeing := map[*record]*record{}, 0
	for _, r := range worked {
		if !s.hasExactDistance(r) {
			continue
		}
		lender := nearest(r, s.likeliest(r, positions, distance), distance)
		if lender == nil || lender.from == r.from {
			continue
		}
		lender.lent = true
		used, stated := exposure.RoundDistance(exposure.Millimetres(s.linear(r, distance))), exposure.RoundDistance(exposure.Millimetres(s.linear(lender, distance)))
		if used > stated+1 {
			wrong[r] = lender
		} else if used >= stated-1 {
			agreeing++
		}
	}
	for r, lender := range wrong {
		if agreeing > len(wrong) {
			r.drop(distance)
			r.take(lender, distance)
		}
	}
}

// plainPowers are the rows of the tables that give powers and name no sides.
func (s *survey) plainPowers() []*record {
	for ; len(s.plain) > 0; s.plain = s.plain[1:] {
		if b := s.blockOf(s.plain[0]); b != nil {
			s.powers = append(s.powers, s.rowsOf(b)...)
		}
	}
	return s.powers
}

// rowsOf reads a plain table with its headings on top, and keeps the rows that give a power and no result.
func (s *survey) rowsOf(b *block) (records []*record) {
	body := slices.IndexFunc(b.cells, func(row []Cell) bool {
		return slices.ContainsFunc(row, func(c Cell) bool { return s.wording(c.Text).Figure })
	})
	if body < 1 {
		return nil
	}
	columns, current := transposed(b.cells[:body]), make([]Cell, len(b.cells[0]))
	for _, row := range b.cells[body:] {
		r := &record{from: b}
		for j, cell := range row {
			if current[j] = cmp.Or(cell, current[j]); !current[j].isBlank() {
				s.addStub(r, current[j], joinTexts(slices.Compact(slices.Clone(columns[j]))))
			}
		}
		if r.has(power) && !r.has(outcome) && !r.has(measuredSAR) {
			records = append(records, r)
		}
	}
	return records
}
