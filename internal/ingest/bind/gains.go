package bind

import (
	"cmp"
	"slices"

	"sarcheck/internal/filing"
)

// gainOffers pairs each dBi figure with its factor, which may stand on another line, and puts the
// highest first. A factor in the lab's formula gives way to the gain that is stated.
func (b *binder) gainOffers(t target) (offers []offer) {
	own := filing.Only(t.Facts, gain.roles)
	if b.stated&gain.roles == 0 || slices.ContainsFunc(own, isInDecibels) {
		return nil
	}
	var first *note
	var gains []filing.Fact
	for n := range b.candidates(t, gain.roles) {
		if first = cmp.Or(first, n); n.segment != first.segment {
			break
		}
		gains = append(gains, filing.Only(n.Facts, gain.roles)...)
	}
	b.gradeFor(t, gains)
	if len(own) > 0 {
		gains = provenIfAny(gains, gain.roles)
	}
	stated := slices.DeleteFunc(slices.Clone(gains), func(g filing.Fact) bool { return !isInDecibels(g) })
	isSole := len(stated) > 0 && !slices.ContainsFunc(stated, func(g filing.Fact) bool { return !g.Agrees(&stated[0]) })
	isOwn := func(g filing.Fact) bool { return g.Agrees(&own[0]) }
	isHigher := isSole && len(own) > 0 && !isOwn(stated[0]) && stated[0].Linear() > own[0].Linear()
	switch {
	case len(own) == 0 || len(gains) == 0:
	// The lab's factor stays, beside the one gain in dBi if that is higher.
	case isHigher && (!t.inText() || slices.ContainsFunc(gains, isOwn)):
		return []offer{append(own, stated[0])}
	case slices.ContainsFunc(gains, isOwn):
		gains = append(slices.DeleteFunc(gains, func(g filing.Fact) bool { return !g.Agrees(&own[0]) }), own[0])
	case !t.inText():
		return nil
	}
	for len(gains) > 0 && len(offers) < mostOffers {
		highest := strongest(nil, gains)
		offers = append(offers, highest)
		gains = slices.DeleteFunc(gains, func(g filing.Fact) bool {
			return slices.ContainsFunc(highest, func(h filing.Fact) bool { return g == h || g.Agrees(&h) })
		})
	}
	return offers
}

// TakeAllowedGain evaluates an entry that has a power, and no other gain, at the highest that it allows.
func TakeAllowedGain(e *filing.Entry) {
	if !e.Has(filing.AllowedGains) || !e.Has(filing.Powers) || e.Has(1<<filing.Gain) {
		return
	}
	if allowed := e.HighestAllowedGain(); allowed != nil {
		evaluated := *allowed
		evaluated.Role = filing.Gain
		e.Facts = append(e.Facts, evaluated)
	}
}

func isInDecibels(f filing.Fact) bool { return f.Unit.Logarithmic() }
