package audit

import (
	"slices"

	"sarcheck/internal/filing"
)

// Premises are the figures that the row was worked from, in the order of the inputs.
func (r *Row) Premises() []filing.Premise {
	if r.Entry == nil {
		return nil
	}
	var premises []filing.Premise
	add := func(in filing.Input, value float64) {
		p := filing.Premise{Input: in, Value: value}
		if facts := filing.Only(r.Entry.Facts, in.Roles()); len(facts) > 0 {
			p.Place, p.Origin, p.Basis = facts[0].Place, facts[0].Origin, filing.Stated
		}
		if Known(value) {
			premises = append(premises, p)
		}
	}
	add(filing.PowerInput, float64(r.Power))
	add(filing.FrequencyInput, float64(r.Frequency))
	add(filing.DistanceInput, float64(r.Distance))
	if gain := r.Entry.Find(filing.Gain); gain != nil && r.Method.Radiated() {
		add(filing.GainInput, gain.Decibels())
	}
	return premises
}

// PremisesOf gives all that a finding rests on.
func (r *Result) PremisesOf(f *Finding) []filing.Premise {
	if f.Row == NoRow {
		return f.Premises
	}
	own := slices.DeleteFunc(r.Rows[f.Row].Premises(), func(p filing.Premise) bool { return !f.Rule.RestsOn.Inputs.Has(p.Input) })
	return append(own, f.Premises...)
}

// Gate decides who a finding is for, by the premises that it names. A charge that rests on one that is not proven becomes a doubt.
func Gate(f Finding) Finding {
	if i := slices.IndexFunc(f.Premises, func(p filing.Premise) bool { return !p.Basis.Proven() }); i >= 0 && !f.Rule.ForReviewer {
		charge := f
		f.Rule, f.Severity, f.Withheld = inputUncertain, min(f.Severity, Warning), &charge
		f.Message = "if the " + f.Premises[i].Input.String() + " is read rightly, " + f.Message
	}
	if !f.Rule.ForReviewer {
		f.For = Lab
	}
	return f
}
