package filing

import (
	"slices"
	"strconv"
	"strings"
)

// Clone returns a copy whose evaluations can be corrected, struck and added to. The original stays as it was read.
func (f *Filing) Clone() *Filing {
	clone := *f
	clone.Evaluations = slices.Clone(f.Evaluations)
	return &clone
}

// RankEvaluations tells apart the evaluations that share a place, which completes their ids.
func (f *Filing) RankEvaluations() {
	for i := 1; i < len(f.Evaluations); i++ {
		if before := &f.Evaluations[i-1]; before.Place == f.Evaluations[i].Place {
			f.Evaluations[i].Rank = before.Rank + 1
		}
	}
}

// Evaluation returns the one with an id, or nil.
func (f *Filing) Evaluation(id EntryID) *Entry {
	for i := range f.Evaluations {
		if f.Evaluations[i].ID() == id {
			return &f.Evaluations[i]
		}
	}
	return nil
}

// Strike takes out what is no evaluation. Call it on a Clone.
func (f *Filing) Strike(id EntryID) {
	f.Evaluations = slices.DeleteFunc(f.Evaluations, func(e Entry) bool { return e.ID() == id })
}

// Add puts an evaluation last, and returns it with an id of its own. Call it on a Clone.
func (f *Filing) Add(e Entry) *Entry {
	for f.Evaluation(e.ID()) != nil {
		e.Rank++
	}
	f.Evaluations = append(f.Evaluations, e)
	return &f.Evaluations[len(f.Evaluations)-1]
}

// Set replaces what the entry has for an input. A power is the governing one, with any tolerance and duty cycle in it.
// The entry's facts are copied first, so that the filing it was cloned from keeps its own.
func (e *Entry) Set(p Premise) {
	_, decimals, _ := strings.Cut(strconv.FormatFloat(p.Value, 'f', -1, 64), ".")
	fact := Fact{Meaning: inputs[p.Input].Meaning, Value: p.Value, Decimals: int8(min(len(decimals), 6)),
		Place: p.Place, Origin: p.Origin, Evidence: ByLabel, Basis: p.Basis}
	if !fact.Place.Known() {
		fact.Place = e.Place
	}
	if p.Origin == Correction && e.AsRead == nil {
		e.AsRead = new(*e)
	}
	replaced := p.Input.Roles()
	if p.Input == PowerInput {
		fact.Meaning, replaced = e.governingMeaning(), replaced|1<<Duty|1<<OnShare
	}
	e.amend(func(facts []Fact) []Fact { return append(Only(facts, ^replaced), fact) })
	if p.Input == FrequencyInput {
		e.Scope.Band = BandOf(fact.MHz())
	}
}

// Confirm records that the reviewer has checked a premise as it was read. Its facts stay, and so do the findings on them.
func (e *Entry) Confirm(p Premise) {
	roles := p.Input.Roles()
	if !e.Has(roles) {
		e.Set(Premise{Input: p.Input, Value: p.Value, Basis: Reviewer, Origin: Correction})
		return
	}
	confirmed := Only(e.Facts, roles)
	for i := range confirmed {
		confirmed[i].Basis = Reviewer
	}
	e.amend(func(facts []Fact) []Fact { return append(Only(facts, ^roles), confirmed...) })
}

// amend changes the entry and each rival reading of it alike.
func (e *Entry) amend(change func([]Fact) []Fact) {
	e.Facts = change(e.Facts)
	if e.Doubt == nil {
		return
	}
	doubt := *e.Doubt
	doubt.Rivals = slices.Clone(doubt.Rivals)
	for i := range doubt.Rivals {
		doubt.Rivals[i].Facts = change(doubt.Rivals[i].Facts)
	}
	e.Doubt = &doubt
}

// governingMeaning is what one power must mean to stand for all of the entry's. It declares a tune-up only if they did.
func (e *Entry) governingMeaning() Meaning {
	meaning := inputs[PowerInput].Meaning
	if e.Has(TuneUps &^ (1 << Nominal)) {
		meaning.Role = TuneUpMax
	}
	powers := Only(e.Facts, Powers)
	switch {
	case len(powers) == 0, slices.ContainsFunc(powers, func(f Fact) bool { return f.Plane == Conducted && f.Role != Used }):
	case !slices.ContainsFunc(powers, func(f Fact) bool { return f.Plane != ERP }):
		meaning.Plane = ERP
	case slices.ContainsFunc(powers, func(f Fact) bool { return f.Plane != Conducted }):
		meaning.Plane = EIRP
	}
	return meaning
}
