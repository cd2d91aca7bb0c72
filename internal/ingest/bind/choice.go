package bind

import (
	"cmp"
	"fmt"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// choice is an operand with its offers, the likeliest first. An offer replaces the entry's facts in the roles.
type choice struct {
	what   string
	roles  filing.Roles
	offers []offer
}

func (t target) replace(roles filing.Roles, facts offer) {
	if facts != nil {
		t.drop(func(f filing.Fact) bool { return roles.Has(f.Role) })
		t.take(filing.Text, facts...)
	}
}

// choose takes the likeliest combination of offers that gives the lab's figure. If none does, it
// takes the likeliest of each, and the others are rivals.
func (t target) choose(choices ...choice) {
	combinations := 1
	for _, c := range choices {
		combinations *= max(len(c.offers), 1)
	}
	with := func(base target, combination int) {
		for _, c := range choices {
			if n := len(c.offers); n > 0 {
				base.replace(c.roles, c.offers[combination%n])
				combination /= n
			}
		}
	}
	for combination := 0; combination < combinations && combinations > 1; combination++ {
		trial := t.copy()
		if with(trial, combination); reproduces(trial.Entry) {
			t.Facts = trial.Facts
			return
		}
	}
	with(t, 0)
	for _, c := range choices {
		for i := 1; i < len(c.offers) && t.Has(results|1<<filing.SafeDistance); i++ {
			rival, doubt := t.copy(), *cmp.Or(t.Doubt, &filing.Doubt{})
			rival.replace(c.roles, c.offers[i])
			doubt.Rivals = append(slices.Clip(doubt.Rivals), filing.Rival{Reading: fmt.Sprintf("%s as %s", c.what, c.offers[i].figure()), Entry: *rival.Entry})
			t.Doubt = &doubt
		}
	}
}

func (t target) copy() target {
	entry := *t.Entry
	entry.Facts, entry.Doubt = slices.Clone(entry.Facts), nil
	return target{&entry, t.segment}
}

// figure is how a message names the offer.
func (o offer) figure() string {
	fact := slices.MaxFunc(o, func(a, b filing.Fact) int { return cmp.Compare(a.Linear(), b.Linear()) })
	if fact.Plane != filing.Conducted {
		return fact.String() + " " + fact.Plane.String()
	}
	return fact.String()
}

// reproduces reports whether some method gives an entry's outcome from any stage of its power.
func reproduces(e *filing.Entry) bool {
	var first filing.Index
	first.Fill(e)
	factor := func(role filing.Role) float64 {
		if first[role] == nil {
			return 1
		}
		return first[role].Linear()
	}
	for _, power := range filing.Only(e.Facts, filing.Powers) {
		for _, stage := range []float64{1, factor(filing.Tolerance), factor(filing.Duty), factor(filing.Tolerance) * factor(filing.Duty)} {
			in := method.Inputs{Frequency: first.Frequency(), Distance: first.Distance(), Power: exposure.Milliwatts(power.Linear() * stage)}
			if in.EIRP = in.Power; power.Plane == filing.Conducted {
				in.EIRP *= exposure.Milliwatts(factor(filing.Gain))
			}
			if slices.ContainsFunc(method.All(), func(m *method.Method) bool { return prints(m, in, &first) }) {
				return true
			}
		}
	}
	return false
}

// printSlack forgives operands that were rounded for print.
const printSlack = 0.01

func prints(m *method.Method, in method.Inputs, first *filing.Index) bool {
	if !exposure.Known(in.Distance) {
		in.Distance = m.UsualDistance
	}
	printed := cmp.Or(first[filing.Result], first[filing.Density], first[filing.Threshold])
	if safe, limit := first[filing.SafeDistance], first[filing.DensityLimit]; printed == nil && safe != nil && limit != nil {
		printed, in.Distance = limit, safe.Millimetres()
	}
	if printed == nil || m.Anywhere() || printed.Role != m.Outcome && !(printed.Role == filing.DensityLimit && m.FarField()) {
		return false
	}
	strictly, _ := m.Prints(in, method.Strictly)
	unrounded, _ := m.Prints(in, method.Unrounded)
	return printed.ShowsAbout(unrounded, printSlack) || printed.Shows(strictly)
}
