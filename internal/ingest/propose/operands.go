package propose

import (
	"iter"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// binding gives each operand of a formula a column. One with no column has the same value in every row.
type binding struct{ frequency, power, distance, gain cast }

func (t *Table) constant(value float64) cast {
	return cast{linear: slices.Repeat([]float64{value}, len(t.Columns[0].values))}
}

func (b *binding) inputs(i int) method.Inputs {
	return method.Inputs{Frequency: exposure.MHz(b.frequency.at(i)), Distance: exposure.Millimetres(b.distance.at(i)),
		Power: exposure.Milliwatts(b.power.at(i)), EIRP: b.eirp(i)}
}

func (b *binding) eirp(i int) exposure.Milliwatts {
	power := exposure.Milliwatts(b.power.at(i))
	switch {
	case b.power.Column == nil, b.power.Named.Plane == filing.EIRP, b.power.Named.Plane == filing.Field:
		return power
	case b.power.Named.Plane == filing.ERP:
		return power.Plus(exposure.DipoleGain)
	}
	return power * exposure.Milliwatts(b.gain.at(i))
}

// withDuty adds each named power as a duty cycle would leave it: the table's own, or else the last that the text above states.
func (t *Table) withDuty(powers []cast) []cast {
	var duty cast
	if c := t.first(filing.Duty); c != nil {
		duty = c.castIn(c.Named.Unit)
	} else if stated := filing.Only(t.context, 1<<filing.Duty); len(stated) > 0 {
		duty = t.constant(stated[len(stated)-1].Linear())
	}
	for _, k := range powers {
		if duty.linear != nil && filing.Powers.Has(k.Named.Role) && k.Named.Unit != filing.NoUnit && t.first(filing.Averaged) == nil {
			powers = append(powers, k.times(duty, 1))
		}
	}
	return powers
}

// claims adds the operands' claims to the outcome's, in the order of their columns.
func (b *binding) claims(outcome Claim) []Claim {
	claims := []Claim{outcome}
	for _, k := range []Claim{b.frequency.among(filing.Frequencies, filing.Frequency), b.power.isPower().in(b.power.unit),
		b.distance.is(filing.Distance).in(b.distance.unit), b.gain.among(1<<filing.Gain|filing.AllowedGains, filing.Gain).in(b.gain.unit)} {
		if k.Column != nil {
			claims = append(claims, k)
		}
	}
	slices.SortFunc(claims[1:], func(a, b Claim) int { return a.Column.Index - b.Column.Index })
	return claims
}

// operand lists what an operand may be: the columns that are named for it or, if none is, those
// without a name, the figures that the text states, and the usual value.
func (t *Table) operand(role filing.Role, usual float64, isLike func(cast) bool, units ...filing.Unit) []cast {
	if named := t.named(1 << role); len(named) > 0 {
		return castsIn(named, units...)
	}
	open := t.named(unnamed)
	casts := slices.DeleteFunc(castsIn(open[:min(len(open), mostUnnamed)], units...), func(k cast) bool { return k.statedDistance() > 0 || !isLike(k) })
	for i := range t.context {
		if t.context[i].Role == role && t.context[i].Linear() != usual {
			casts = append(casts, t.constant(t.context[i].Linear()))
		}
	}
	return append(casts, t.constant(usual))
}

// bindings yields each way to give a method's operands different columns.
func (t *Table) bindings(m *method.Method, outcome *Column, powers []cast) iter.Seq[*binding] {
	frequencies, gains := t.frequencies(), []cast{t.constant(1)}
	if m.FarField() {
		frequencies, gains = []cast{t.constant(exposure.Unknown)}, t.gains()
	}
	return func(yield func(*binding) bool) {
		b := &binding{}
		for _, b.distance = range t.distances(m, outcome) {
			for _, b.frequency = range frequencies {
				for _, b.gain = range gains {
					for _, b.power = range powers {
						if distinct(outcome, b.frequency.Column, b.power.Column, b.distance.Column, b.gain.Column) && !yield(b) {
							return
						}
					}
				}
			}
		}
	}
}

func distinct(columns ...*Column) bool {
	for i, c := range columns {
		if c != nil && slices.Contains(columns[:i], c) {
			return false
		}
	}
	return true
}
