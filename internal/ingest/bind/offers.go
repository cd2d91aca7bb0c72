package bind

import (
	"cmp"
	"iter"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// window is how many candidates are weighed on each side of an entry, which keeps solving linear.
const window = 32

// notesWith returns, in order, the shared notes that have a fact in one of the roles.
func (b *binder) notesWith(roles filing.Roles) []*note {
	if b.stated&roles == 0 {
		return nil
	}
	notes, ok := b.stating[roles]
	if !ok {
		for i := range b.notes {
			if n := &b.notes[i]; !n.private && !(n.Foreign && n.Hint&filing.Unaudited != 0) && n.Has(roles) {
				notes = append(notes, n)
			}
		}
		b.stating[roles] = notes
	}
	return notes
}

// firstFrom is the index of the first note at or after a place.
func firstFrom(notes []*note, place grid.Place) int {
	at, _ := slices.BinarySearchFunc(notes, place, func(n *note, place grid.Place) int { return n.Place.Compare(place) })
	return at
}

// candidates yields the notes whose facts in the roles may be the target's, the
// likeliest first: those above it and then those below, or the reverse in a
// filing that states such facts after its results, or on a sheet with none above.
func (b *binder) candidates(t target, roles filing.Roles) iter.Seq[*note] {
	return func(yield func(*note) bool) {
		notes := b.notesWith(roles)
		at := firstFrom(notes, t.Place)
		// offer reports whether to go on.
		offer := func(n *note) bool { return n.conflictsWith(t) || yield(n) }
		below := at
		if len(notes) > 0 && (notes[0].segment > 0 || at > 0 && notes[at-1].Place.Sheet != t.Place.Sheet) {
			for ; below < min(at+window, len(notes)) && notes[below].segment <= t.segment+1 && (notes[0].segment > 0 || notes[below].Place.Sheet == t.Place.Sheet); below++ {
				if !offer(notes[below]) {
					return
				}
			}
		}
		for i := at - 1; i >= max(at-window, 0); i-- {
			if !offer(notes[i]) {
				return
			}
		}
		for ; below < min(at+window, len(notes)); below++ {
			if !offer(notes[below]) {
				return
			}
		}
	}
}

// about is the transmitter that a note's facts are for, by its words and frequencies.
func (n *note) about() filing.Scope {
	scope := n.binding()
	for i := 0; i < len(n.Facts) && n.binding().Band == 0 && !n.Has(1<<filing.Distance); i++ {
		if filing.Frequencies.Has(n.Facts[i].Role) {
			scope.Band |= filing.BandOf(n.Facts[i].MHz())
		}
	}
	return scope
}

func (n *note) conflictsWith(t target) bool {
	return n.about().Conflicts(t.Scope) || !t.isForeign() && (n.Foreign || n.section.foreign && n.segment > t.segment)
}

// operand is something that an evaluation may take from the text.
type operand struct {
	roles filing.Roles
	// fits is nil if any fact in the roles will do.
	fits func(t target, n *note, fact *filing.Fact) bool
}

func (t target) isFarField() bool { return t.Has(1<<filing.Density | 1<<filing.SafeDistance) }

var (
	likelyDistance = operand{1 << filing.Distance, func(t target, n *note, d *filing.Fact) bool {
		if t.isFarField() {
			safe := t.Find(filing.SafeDistance)
			return d.Millimetres() > exposure.StepAReach && (safe == nil || t.Has(1<<filing.Density) || d.Linear() >= safe.Linear() || len(filing.Only(n.Facts, 1<<filing.Distance)) == 1)
		}
		return d.Millimetres() < exposure.MobileDistance || !t.Has(1<<filing.Result)
	}}
	anyDistance = operand{1 << filing.Distance, func(t target, _ *note, _ *filing.Fact) bool { return t.isFarField() }}
	// Each jurisdiction has its own limit.
	densityLimit = operand{1 << filing.DensityLimit, func(t target, n *note, limit *filing.Fact) bool {
		return t.isFarField() && (n.isForeign() == t.isForeign() || !n.Foreign && !t.isForeign() && limit.Unit != filing.WPerM2)
	}}
	numericLimit = operand{1 << filing.Limit, func(t target, n *note, limit *filing.Fact) bool {
		underResult := n.Words == 1 && t.inText() && t.Has(1<<filing.Result) && n.Place.Sheet == t.Place.Sheet && n.Place.Line == t.Place.Line+1
		return !t.isFarField() && !t.isForeign() && (n.Words <= shortStatement/2 && exposure.IsNumericLimit(limit.Value) || underResult)
	}}
	population  = operand{1 << filing.Population, func(t target, _ *note, _ *filing.Fact) bool { return t.isFarField() || t.isForeign() }}
	tissueClaim = operand{1 << filing.Tissue, func(t target, _ *note, claim *filing.Fact) bool {
		return !t.isFarField() && claim.Marks&filing.Quoted == 0
	}}
	tissueHint = operand{1 << filing.Tissue, func(t target, _ *note, _ *filing.Fact) bool { return !t.isFarField() }}
	gain       = operand{roles: 1 << filing.Gain}
	loss       = operand{roles: 1 << filing.Loss}
	testRange  = operand{roles: 1 << filing.TestRange}
	// The "1 = 100%" of a legend is no duty cycle.
	duty = operand{1 << filing.Duty, func(_ target, n *note, _ *filing.Fact) bool {
		stated := filing.Only(n.Facts, 1<<filing.Duty)
		return len(stated) != 2 || stated[0].Value != 1 || stated[1].Value != 100
	}}
)

// offersOf returns what the likeliest note has for an operand, and then the other values that its peers have: the notes of the
// same block that name the transmitter no less closely. Those of other blocks follow as a last resort, for the arithmetic to confirm.
func (b *binder) offersOf(t target, o operand) (offers []offer) {
	if b.stated&o.roles == 0 || t.Has(o.roles) {
		return nil
	}
	var first *note
	for n := range b.candidates(t, o.roles) {
		facts := slices.DeleteFunc(filing.Only(n.Facts, o.roles), func(f filing.Fact) bool { return o.fits != nil && !o.fits(t, n, &f) })
		if len(facts) == 0 {
			continue
		}
		first = cmp.Or(first, n)
		isPeer := n.segment == first.segment && (n.about() != filing.Scope{} || first.about() == filing.Scope{})
		if !isPeer && !b.isBesideTable(t, n.Place) && slices.ContainsFunc(offers, offer.isProven) {
			offer(facts).makeLastResort()
		}
		switch known := slices.IndexFunc(offers, func(other offer) bool { return other[0].Agrees(&facts[0]) }); {
		case known >= 0 && offers[known][0].Basis < facts[0].Basis:
			offers[known] = facts
		case known < 0 && len(offers) < mostOffers:
			offers = append(offers, facts)
		}
	}
	return offers
}

// takeFirst gives a target the likeliest offer for each operand that it lacks.
func (b *binder) takeFirst(t target, operands ...operand) {
	for _, o := range operands {
		if offers := b.offersOf(t, o); len(offers) > 0 {
			t.take(filing.Text, offers[0]...)
		}
	}
}
