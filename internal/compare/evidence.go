package compare

import (
	"cmp"
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
)

// evidence is all that an old finding was about.
type evidence struct {
	// rows are indexes of the old rows that must still be there, and models those that only lent it an input.
	rows, models []int
	sum          *audit.Sum
	statements   []statement
}

// chargeOf is what a doubt stands in for, or else the finding itself.
func chargeOf(f *audit.Finding) *audit.Finding { return cmp.Or(f.Withheld, f) }

// aboutAllRadios are the rules that speak of every radio together.
var aboutAllRadios = []audit.RuleID{"coverage/simultaneous", "tune-up/missing"}

func (r *revision) evidenceOf(f *audit.Finding) (e evidence) {
	charge, stated := chargeOf(f), r.before.stated()
	family := charge.Rule.ID.Family()
	switch {
	case slices.Contains(aboutAllRadios, charge.Rule.ID):
		return evidence{rows: worstRows(r.before.Rows)}
	case f.Row != audit.NoRow:
		e.rows = []int{int(f.Row)}
		if entry := r.before.Rows[f.Row].Entry; entry != nil {
			e.statements = figuresAt(entry, f.Place)
		}
	case f.Place.Known():
		if i := slices.IndexFunc(r.before.Sums, func(s audit.Sum) bool { return s.Place.SameLine(f.Place) }); i >= 0 && (family == "sum" || stated.entriesAt[f.Place] == nil) {
			e.sum = &r.before.Sums[i]
			for _, row := range e.sum.Rows {
				e.rows = append(e.rows, int(row))
			}
		}
		if entries := stated.entriesAt[f.Place]; entries != nil && e.sum == nil && family != "coverage" {
			e.statements = figuresAt(entries[0], f.Place)
		} else if e.sum == nil {
			e.statements = slices.Clone(stated.others[f.Place])
		}
	}
	for i, s := range e.statements {
		switch row, isRow := r.oldRows[s.entry]; {
		case s.entry == nil:
		case isRow && f.Row == audit.NoRow:
			e.rows = append(e.rows, row)
		case !isRow && charge.Rule.ID == "channel/worst-skipped":
			e.models = r.rowsLike(s.entry)
		}
		// Outside the tune-up's own rules, any stage of a power will do for another.
		if s.fact != nil && family != "tune-up" && filing.Powers.Has(s.fact.Role) {
			e.statements[i].noun = powerNoun
		}
	}
	if family == "tune-up" {
		e.statements = append(e.statements, r.tuneUpBehind(f, e.statements)...)
	}
	if family == "sum" && f.Row == audit.NoRow {
		e.rows = append(e.rows, r.rowsWith(f.Premises)...)
	}
	return e
}

// tuneUpBehind is the tune-up of the row or listed power that a finding is about.
func (r *revision) tuneUpBehind(f *audit.Finding, figures []statement) []statement {
	var entry *filing.Entry
	if f.Row != audit.NoRow {
		entry = r.before.Rows[f.Row].Entry
	} else if len(figures) > 0 {
		entry = figures[0].entry
	}
	if entry == nil || !entry.Has(filing.TuneUps) {
		return nil
	}
	return []statement{{tuneUpNoun, entry.Scope, figureOfKind(entry, tuneUpNoun), entry}}
}

// rowsWith are the old rows whose power is among the premises.
func (r *revision) rowsWith(premises []filing.Premise) (rows []int) {
	for _, p := range premises {
		for _, entry := range r.before.stated().entriesAt[p.Place] {
			if i, ok := r.oldRows[entry]; ok && p.Input == filing.PowerInput && p.Place.Known() {
				rows = append(rows, i)
			}
		}
	}
	return rows
}

// rowsLike are the old rows of a listed power's transmitter.
func (r *revision) rowsLike(listed *filing.Entry) []int {
	own := filing.Scope{Radio: listed.Scope.Radio, Band: filing.BandOf(listed.Frequency())}
	return slices.DeleteFunc(worstRows(r.before.Rows), func(i int) bool { return scopeOf(&r.before.Rows[i]).Conflicts(own) })
}

// worstRows has each transmitter's row that is nearest to its limit.
func worstRows(rows []audit.Row) (worst []int) {
	for i := range rows {
		k := slices.IndexFunc(worst, func(j int) bool { return scopeOf(&rows[j]) == scopeOf(&rows[i]) })
		if k < 0 {
			worst = append(worst, i)
		} else if rows[i].Share() > rows[worst[k]].Share() {
			worst[k] = i
		}
	}
	return worst
}

// newSumOf is the new sum that adds up all that an old one did, or nil.
func (r *revision) newSumOf(old *audit.Sum) *audit.Sum {
	radiosOf := func(v *version, s *audit.Sum) (scopes []filing.Scope) {
		for _, i := range s.Rows {
			scopes = append(scopes, scopeOf(&v.Rows[i]))
		}
		return scopes
	}
	var best *audit.Sum
	for j := range r.after.Sums {
		s := &r.after.Sums[j]
		radios := radiosOf(r.after, s)
		lacksRadio := slices.ContainsFunc(radiosOf(r.before, old), func(scope filing.Scope) bool {
			return !slices.ContainsFunc(radios, func(other filing.Scope) bool { return !other.Conflicts(scope) })
		})
		lacksTerm := r.after.termsOf(s) < r.before.termsOf(old) && (old.Outcome == audit.Fails || len(old.Rows) == 0)
		isAnother := squeezed(s.Label) != squeezed(old.Label) && slices.ContainsFunc(r.before.Sums, func(other audit.Sum) bool { return other.Label == s.Label })
		if !lacksRadio && !lacksTerm && !isAnother && (best == nil || s.Value > best.Value) {
			best = s
		}
	}
	return best
}

func (v *version) termsOf(sum *audit.Sum) int {
	if i := slices.IndexFunc(v.read.Sums, func(s filing.Sum) bool { return s.Place == sum.Place }); i >= 0 {
		return len(v.read.Sums[i].Terms)
	}
	return len(sum.Rows)
}
