package compare

import (
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// statement is something printed that a finding can be about, and that a lab could delete.
type statement struct {
	// noun says what kind it is, as in "the new version no longer gives the measured power".
	noun  string
	scope filing.Scope
	// fact and entry are set for a figure of an evaluation or of a listed power.
	fact  *filing.Fact
	entry *filing.Entry
}

const (
	measuredNoun = "the measured power"
	tuneUpNoun   = "the tune-up"
	powerNoun    = "the power"
	radioNoun    = "the radio"
	togetherNoun = "the statement that the radios transmit together"
)

const inputRoles = filing.Powers | filing.TuneUps | 1<<filing.Gain | 1<<filing.Distance | 1<<filing.Duty

// figureKinds are the sets of roles that can stand for one another. Any other role stands only for itself.
var figureKinds = []struct {
	noun  string
	roles filing.Roles
}{
	{measuredNoun, 1 << filing.Measured},
	{tuneUpNoun, filing.TuneUps},
	{powerNoun, filing.Powers},
	{"the frequency", filing.Frequencies},
	{"the channel", 1<<filing.Channel | 1<<filing.Position},
	{"the antenna gain", 1 << filing.Gain},
	{"the duty cycle", 1<<filing.Duty | 1<<filing.OnShare},
	{"the result", filing.Outcomes},
	{"the limit", 1<<filing.Limit | 1<<filing.Threshold | 1<<filing.DensityLimit | 1<<filing.FieldLimit},
	{"the highest gain allowed", filing.AllowedGains},
}

// nounsOf lists the kinds that a role is of, the narrowest first.
func nounsOf(role filing.Role) (nouns []string) {
	for _, kind := range figureKinds {
		if kind.roles.Has(role) {
			nouns = append(nouns, kind.noun)
		}
	}
	if nouns == nil {
		return []string{"the " + role.String()}
	}
	return nouns
}

// statements are all of a version's.
type statements struct {
	// others are those that are no figure of an entry.
	others map[grid.Place][]statement
	// entriesAt has the entries with a figure at each place.
	entriesAt map[grid.Place][]*filing.Entry
	labels    map[string]bool
	// entriesOn has the entries on each frequency.
	entriesOn map[exposure.MHz][]*filing.Entry
}

func (v *version) stated() *statements {
	if v.statements != nil {
		return v.statements
	}
	s := &statements{others: map[grid.Place][]statement{}, entriesAt: map[grid.Place][]*filing.Entry{}, labels: map[string]bool{},
		entriesOn: map[exposure.MHz][]*filing.Entry{}}
	v.statements = s
	for i := range v.Rows {
		s.addEntry(v.Rows[i].Entry)
	}
	for i := range v.read.Readings {
		s.addEntry(&v.read.Readings[i])
	}
	add := func(place grid.Place, noun string, scope filing.Scope) {
		s.others[place] = append(s.others[place], statement{noun: noun, scope: scope})
	}
	for _, radio := range v.read.Device.Radios {
		add(radio.Place, radioNoun, radio.Scope)
	}
	for _, together := range v.read.Together {
		add(together.Place, togetherNoun, together.Scope)
	}
	for _, derivation := range v.read.Derivations {
		add(derivation.Printed.Place, "the "+derivation.Step.String(), derivation.Scope)
	}
	for _, limit := range v.read.GainLimits {
		add(limit.Gain.Place, "the highest gain allowed", limit.Scope)
	}
	for _, antenna := range v.read.Antennas {
		add(antenna.Gain.Place, "the antenna's gain", antenna.Scope)
	}
	for _, reprint := range v.read.Reprints {
		add(reprint.Place, "the table of thresholds", filing.Scope{})
		for _, cell := range reprint.Cells {
			add(cell.Threshold.Place, "the table of thresholds", filing.Scope{})
		}
	}
	for _, fact := range v.read.Layout.Statements {
		if s.entriesAt[fact.Place] == nil && inputRoles.Has(fact.Role) {
			add(fact.Place, nounsOf(fact.Role)[0]+" in its text", filing.Scope{})
		}
	}
	return s
}

func (s *statements) addEntry(e *filing.Entry) {
	if e == nil {
		return
	}
	s.entriesOn[e.Frequency()], s.labels[squeezed(e.Label)] = append(s.entriesOn[e.Frequency()], e), true
	for i := range e.Facts {
		if at := s.entriesAt[e.Facts[i].Place]; len(at) == 0 || at[len(at)-1] != e {
			s.entriesAt[e.Facts[i].Place] = append(at, e)
		}
	}
}

// figuresAt are those that one entry has at a place.
func figuresAt(e *filing.Entry, place grid.Place) (figures []statement) {
	for i := range e.Facts {
		if fact := &e.Facts[i]; fact.Place == place && fact.Role != filing.Verdict {
			figures = append(figures, statement{nounsOf(fact.Role)[0], e.Scope, fact, e})
		}
	}
	return figures
}

// figureOfKind is the entry's first of a kind, or nil.
func figureOfKind(e *filing.Entry, noun string) *filing.Fact {
	for i := range e.Facts {
		if slices.Contains(nounsOf(e.Facts[i].Role), noun) {
			return &e.Facts[i]
		}
	}
	return nil
}

// gives reports whether an entry has a figure of an old one's kind.
// A cell that was emptied is read as its neighbour's, and another channel's measurement is none of this one.
func (r *revision) gives(v *version, e *filing.Entry, s statement) bool {
	fact := figureOfKind(e, s.noun)
	return fact != nil && (s.noun != measuredNoun || !v.isAnothers(fact, e) || r.before.isAnothers(s.fact, s.entry))
}

// isAnothers reports whether an entry's figure is printed on the line of another evaluation or listed power, which is of another mode or channel.
func (v *version) isAnothers(fact *filing.Fact, e *filing.Entry) bool {
	return !fact.Place.SameLine(e.Place) && slices.ContainsFunc(v.stated().entriesAt[fact.Place], func(other *filing.Entry) bool {
		return other.Place.SameLine(fact.Place) && (other.Frequency() != e.Frequency() || other.Scope.Conflicts(e.Scope))
	})
}

// listings are a version's entries that give an old figure's kind for its mode and channel.
func (r *revision) listings(v *version, s statement) (found []*filing.Entry) {
	old := s.entry
	label := squeezed(old.Label)
	entries := v.stated().entriesOn[old.Frequency()]
	if entries == nil {
		entries = r.retuned(old)
	}
	for _, e := range entries {
		if e.Scope.Conflicts(old.Scope) || !r.gives(v, e, s) {
			continue
		}
		other := squeezed(e.Label)
		isReworded := !r.after.stated().labels[label] && !r.before.stated().labels[other]
		if other == label || label == "" || other == "" || isReworded {
			found = append(found, e)
		}
	}
	return found
}

// retuned are the new entries that may be an old one with its frequency corrected.
func (r *revision) retuned(old *filing.Entry) (found []*filing.Entry) {
	for mhz, entries := range r.after.stated().entriesOn {
		if r.before.stated().entriesOn[mhz] == nil {
			found = append(found, slices.DeleteFunc(slices.Clone(entries), func(e *filing.Entry) bool { return e.Label != old.Label || sharedPower(old, e) == nil })...)
		}
	}
	return found
}

// isStillGiven reports whether the new version has a statement like an old one, as often as the old had.
func (r *revision) isStillGiven(s statement) bool {
	if s.entry != nil {
		if row := r.newEntryOf(s.entry); row != nil && r.gives(r.after, row, s) {
			return true
		}
		news := len(r.listings(r.after, s))
		return news > 0 && news >= len(r.listings(r.before, s))
	}
	switch {
	case s.noun == togetherNoun && len(r.after.Sums) > len(r.before.Sums):
		return true
	case s.noun == radioNoun && slices.ContainsFunc(r.rows.loneNew(), func(j int) bool { return !scopeOf(&r.after.Rows[j]).Conflicts(s.scope) }):
		return true
	}
	return r.after.stated().count(s) >= r.before.stated().count(s)
}

// count is how many statements are of the same kind, and speak for all the radios that this one does.
func (s *statements) count(like statement) (n int) {
	for _, others := range s.others {
		for _, other := range others {
			if other.noun == like.noun && !other.scope.Conflicts(like.scope) && (other.scope.Radio == 0 || like.scope.Radio&^other.scope.Radio == 0) {
				n++
			}
		}
	}
	return n
}

func scopeOf(row *audit.Row) (scope filing.Scope) {
	if row.Entry != nil {
		scope.Radio = row.Entry.Scope.Radio
	}
	if audit.Known(row.Frequency) {
		scope.Band = filing.BandOf(row.Frequency)
	}
	return scope
}

// newEntryOf follows the entry of an old row to that of the new. It is nil for a listed power, and for a row that is gone.
func (r *revision) newEntryOf(e *filing.Entry) *filing.Entry {
	if i, ok := r.oldRows[e]; ok && r.rows.newOf[i] != unmatched {
		return r.after.Rows[r.rows.newOf[i]].Entry
	}
	return nil
}
