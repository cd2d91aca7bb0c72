package audit

import (
	"slices"

	"sarcheck/internal/filing"
)

// Premises are the figures that the row was worked from, in the order of the inputs.
// Where the lab's result is not reproduced, they include that there is no duty cycle and no loss.
func (r *Row) Premises() []filing.Premise { return r.premisesFor(filing.AllInputs) }

func (r *Row) premisesFor(inputs filing.InputSet) (premises []filing.Premise) {
	for in := range filing.InputCount {
		if !inputs.Has(in) || r.Entry == nil || !r.takes(in) {
			continue
		}
		p := filing.Premise{Input: in, Value: r.valueOf(in)}
		fact := r.sourceOf(in)
		switch {
		case fact != nil:
			p.Place, p.Origin, p.Basis = fact.Place, fact.Origin, r.basisOf(fact)
		case in == filing.DistanceInput && r.Entry.Has(1<<filing.SafeDistance):
			p.Place, p.Basis = r.Entry.Find(filing.SafeDistance).Place, filing.Stated
		case in == filing.GainInput && !Known(r.EIRP) && Known(r.Power), in == filing.LossInput && r.unexplained:
			p.Value = 0
		case in == filing.DutyInput && r.unexplained:
			p.Value = 100
		}
		if Known(p.Value) {
			premises = append(premises, p)
		}
	}
	return premises
}

// takes reports whether an input can go into the row's value. A listed power has no method, and may go into any.
func (r *Row) takes(in filing.Input) bool {
	if in != filing.GainInput && in != filing.LossInput {
		return true
	}
	return (r.Method == nil || r.Method.Radiated()) && !r.radiated
}

// valueOf is in the input's unit, or Unknown.
func (r *Row) valueOf(in filing.Input) float64 {
	switch fact := r.sourceOf(in); {
	case in == filing.PowerInput:
		return float64(r.Power)
	case in == filing.FrequencyInput:
		return float64(r.Frequency)
	case in == filing.DistanceInput:
		return float64(r.Distance)
	case fact == nil || !r.takes(in):
		return Unknown
	case in == filing.DutyInput:
		return 100 * min(fact.Linear(), 1/fact.Linear())
	default:
		return fact.Decibels()
	}
}

// sourceOf is the fact that an input is best shown by: the nearest distance, a channel before its band, and else the highest figure.
func (r *Row) sourceOf(in filing.Input) *filing.Fact {
	if r.Entry == nil {
		return nil
	}
	var source *filing.Fact
	for i := range r.Entry.Facts {
		if fact := &r.Entry.Facts[i]; in.Roles().Has(fact.Role) && fact.Sensible() && (source == nil || showsBetter(in, fact, source)) {
			source = fact
		}
	}
	return source
}

func showsBetter(in filing.Input, fact, than *filing.Fact) bool {
	isMain := func(f *filing.Fact) bool {
		return f.Role == filing.Frequency || filing.Powers.Has(f.Role) && f.Plane == filing.Conducted || f.Role == filing.Gain && f.Unit.Logarithmic()
	}
	switch {
	case in == filing.PowerInput && filing.Powers.Has(fact.Role) != filing.Powers.Has(than.Role):
		return filing.Powers.Has(fact.Role)
	case isMain(fact) != isMain(than):
		return isMain(fact)
	case fact.Agrees(than):
		return fact.Basis > than.Basis
	}
	return fact.Linear() > than.Linear() != (in == filing.DistanceInput)
}

// basisOf is a fact's basis as a premise of this row.
func (r *Row) basisOf(fact *filing.Fact) filing.Basis {
	switch {
	case fact.Basis == filing.Reviewer:
		return filing.Reviewer
	case r.unproven.Has(inputOf(fact)):
		return min(fact.Basis, filing.Borrowed)
	case fact.Basis == filing.SoleStatement:
		return filing.Stated
	}
	return fact.Basis
}

// inputOf is the input that a fact is part of, or InputCount.
func inputOf(fact *filing.Fact) (in filing.Input) {
	for in < filing.InputCount && !in.Roles().Has(fact.Role) {
		in++
	}
	return in
}

// premiseOf is a figure of the text, other than a duty cycle, as a premise.
func premiseOf(fact *filing.Fact) filing.Premise {
	p := filing.Premise{Input: inputOf(fact), Value: fact.Linear(), Place: fact.Place, Origin: filing.Text, Basis: new(Row).basisOf(fact)}
	if p.Input.Unit().Logarithmic() {
		p.Value = fact.Decibels()
	}
	return p
}

// printedPremises leaves out a row's defaults, which are the worst case or are reported as missing.
func (r *Row) printedPremises(inputs filing.InputSet) []filing.Premise {
	return slices.DeleteFunc(r.premisesFor(inputs), func(p filing.Premise) bool {
		return !p.Place.Known() && p.Origin == filing.Own && p.Input != filing.DistanceInput
	})
}

// premisesOfRows are those of the rows that a sum adds up.
func (a *auditor) premisesOfRows(rows ...int) (premises []filing.Premise) {
	for _, i := range rows {
		if i != NoRow {
			premises = append(premises, a.rows[i].printedPremises(filing.AllInputs)...)
		}
	}
	return premises
}

// PremisesOf gives all that a finding rests on. A charge that stands for any value of a row's unproven premises does not rest on those.
func (r *Result) PremisesOf(f *Finding) []filing.Premise {
	if f.Row == NoRow {
		return f.Premises
	}
	row := &r.Rows[f.Row]
	if f.Rule == inputUncertain {
		return append(row.Premises(), f.Premises...)
	}
	proven := slices.DeleteFunc(row.premisesFor(f.Rule.RestsOn.Inputs), func(p filing.Premise) bool { return !p.Basis.Proven() })
	return append(proven, f.Premises...)
}
