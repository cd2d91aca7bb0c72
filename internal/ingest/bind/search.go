package bind

import (
	"cmp"
	"fmt"
	"slices"

	"sarcheck/internal/filing"
)

// offer is the facts that would fill one input, in place of those that the entry has.
type offer []filing.Fact

// choices has the offers for each input, the likeliest first.
type choices [filing.InputCount][]offer

// combination has the index of one offer for each input.
type combination [filing.InputCount]int

// These bound the search.
const (
	mostOffers       = 4
	mostCombinations = 256
)

func (o offer) isProven() bool {
	return !slices.ContainsFunc(o, func(f filing.Fact) bool { return !f.Basis.Proven() })
}

// makeLastResort keeps an offer from being taken, or being a rival, unless it gives more of the lab's figures than any other.
func (o offer) makeLastResort() {
	for i := range o {
		o[i].Basis = filing.Assumed
	}
}

func (o offer) isLastResort() bool { return o[0].Basis == filing.Assumed }

// figure is how a message names the offer.
func (o offer) figure() string {
	fact := slices.MaxFunc(o, func(a, b filing.Fact) int { return cmp.Compare(a.Linear(), b.Linear()) })
	if fact.Plane != filing.Conducted {
		return fact.String() + " " + fact.Plane.String()
	}
	return fact.String()
}

func (t target) replace(in filing.Input, facts offer) {
	roles := in.Roles()
	for i := range facts {
		roles |= 1 << facts[i].Role
	}
	t.drop(func(f filing.Fact) bool { return roles.Has(f.Role) })
	t.take(filing.Text, facts...)
}

// extend adds to every offer for an input the facts that hold whichever is chosen.
func (c *choices) extend(in filing.Input, facts []filing.Fact) {
	for i := range c[in] {
		c[in][i] = slices.Concat(c[in][i], filing.Only(facts, in.Roles()))
	}
}

// all lists the combinations, the likeliest first.
func (c *choices) all() []combination {
	all := []combination{{}}
	for in, offers := range c {
		for i, before := 1, len(all); i < len(offers) && len(all)+before <= mostCombinations; i++ {
			for _, other := range all[:before] {
				other[in] = i
				all = append(all, other)
			}
		}
	}
	return all
}

// with is a copy of the entry, which holds the likeliest offers, with those of a combination.
func (t target) with(c *choices, chosen combination) target {
	trial := t.copy()
	for in, i := range chosen {
		if i > 0 {
			trial.replace(filing.Input(in), c[in][i])
		}
	}
	return trial
}

// search binds every input at once. It takes the likeliest combination of offers that gives the most of the lab's printed
// figures, confirms the facts that give them, and keeps as rivals the offers that those figures do not rule out.
func (t target) search(c *choices, shown *tableProof) {
	isOpen := slices.ContainsFunc(c[:], func(offers []offer) bool { return len(offers) > 1 })
	if !isOpen && !shown.isWantedBy(t.Entry) {
		return
	}
	var chosen combination
	best, given := t.copy(), reproduce(t.Entry)
	for _, next := range c.all()[1:] {
		trial := t.with(c, next)
		if other := reproduce(trial.Entry); other.figures > given.figures {
			chosen, best, given = next, trial, other
		}
	}
	rivals, contested := t.rivalsOf(c, chosen, given)
	t.Facts = best.Facts
	given.inputs &^= contested
	confirm(t.Entry, given)
	shown.record(t.Entry, given)
	if len(rivals) > 0 {
		doubt := *cmp.Or(t.Doubt, &filing.Doubt{})
		doubt.Rivals = slices.Concat(doubt.Rivals, rivals)
		t.Doubt = &doubt
	}
}

// rivalsOf tries each other offer in the place of the chosen one. Contested are the inputs for which another gives the lab's figures as well.
func (t target) rivalsOf(c *choices, chosen combination, given reproduction) (rivals []filing.Rival, contested filing.InputSet) {
	for in := range filing.InputCount {
		for i, other := range c[in] {
			if i == chosen[in] || other.isLastResort() {
				continue
			}
			changed := chosen
			changed[in] = i
			rival, taken := t.with(c, changed), c[in][chosen[in]]
			theirs := reproduce(rival.Entry)
			isAsGood := theirs.figures == given.figures
			if isAsGood && !taken.isProven() {
				contested |= 1 << in
			}
			// Arithmetic never overrules a label without the reviewer's being told.
			isOverruled := other.isProven() && !taken.isProven()
			// Of several stated figures that no result tells apart, the first is the worst case.
			isUndecided := isAsGood && (!other.isProven() || given.figures == 0 && t.Has(results|1<<filing.SafeDistance))
			if isOverruled || isUndecided {
				rivals = append(rivals, filing.Rival{Reading: fmt.Sprintf("the %s as %s", in, other.figure()), Stated: isOverruled, Entry: *rival.Entry})
			}
		}
	}
	return rivals, contested
}
