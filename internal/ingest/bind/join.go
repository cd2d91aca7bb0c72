package bind

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// match is how well a reading fits an entry.
type match struct {
	reading *profile
	// sameChannel and sameMode make it the entry's own row, whatever the powers say.
	sameChannel, sameMode bool
	samePower             bool
	rank                  int
}

// basis is that of the figures that the match brings. A row that only its radio ties to the entry is the filing's one statement for it.
func (m match) basis() filing.Basis {
	if m.sameChannel || m.sameMode || m.samePower {
		return filing.Stated
	}
	return filing.SoleStatement
}

// join brings in the facts of the reading that fits best among those with the roles.
func (x *readingIndex) join(t target, roles filing.Roles) {
	if len(x.buckets) == 0 {
		return
	}
	var best match
	own := profileOf(t.Entry)
	for _, key := range own.keys(roles) {
		bucket := x.buckets[key]
		at, _ := slices.BinarySearchFunc(bucket, t.Place, func(r *profile, place grid.Place) int { return r.Place.Compare(place) })
		for i := at - 1; i >= max(at-window, 0); i-- {
			best = better(best, weigh(own, bucket[i]))
		}
		for i := at; i < min(at+window, len(bucket)); i++ {
			best = better(best, weigh(own, bucket[i]))
		}
		if best.sameChannel && best.sameMode && (best.samePower || !t.inText()) {
			break
		}
	}
	if best.reading != nil {
		best.importInto(t)
	}
}

// better prefers the higher rank, then within one table the higher power, and else the one met first.
func better(a, b match) match {
	if b.rank > a.rank || b.rank == a.rank && b.rank > 0 && a.reading.Group == b.reading.Group && b.reading.highest > a.reading.highest {
		return b
	}
	return a
}

func weigh(t, r *profile) match {
	if r.Group == t.Group || r.Scope.Conflicts(t.Scope) {
		return match{}
	}
	m := match{reading: r, samePower: t.sharesPower(r)}
	sameLabel, inProse := r.label != "" && r.label == t.label, t.Form == filing.InText
	m.sameMode = sameLabel || t.Scope.Modes != 0 && t.Scope.Modes == r.Scope.Modes
	related := m.sameMode || r.Label == "" || t.Label == "" || inProse || r.Scope.Radio&t.Scope.Radio != 0 || r.Scope.Modes&t.Scope.Modes&^filing.Antennas != 0
	var otherChannel bool
	m.sameChannel, otherChannel = compareChannels(t.Entry, r.Entry)
	switch {
	case m.sameChannel && (m.samePower || m.sameMode && !inProse):
		m.rank = 50
	// A measurement on another channel may equal a tune-up maximum by chance.
	case m.sameChannel && related && t.Has(1<<filing.TuneUpMax) && !t.Has(1<<filing.Measured) && !r.Has(filing.TuneUps):
		m.rank = 46
	case m.samePower && (related || !otherChannel):
		m.rank = 40
	case m.sameChannel && related:
		m.rank = 30
	case !otherChannel && related:
		m.rank = 20
	default:
		return match{}
	}
	for _, agrees := range []bool{sameLabel, m.sameMode, r.Scope.Radio == t.Scope.Radio, m.samePower, isSamePower(r.highest, t.highest)} {
		if agrees {
			m.rank++
		}
	}
	return m
}

// compareChannels goes by frequency, or by number or position where one entry has no frequency.
func compareChannels(a, b *filing.Entry) (same, other bool) {
	for _, role := range []filing.Role{filing.Frequency, filing.Channel, filing.Position} {
		x, y := a.Find(role), b.Find(role)
		if x == nil || y == nil || (x.Marks|y.Marks)&filing.Unlabelled != 0 {
			continue
		}
		if role == filing.Frequency && namesBandOf(y, x) {
			continue
		}
		if role == filing.Frequency {
			same = x.MHz() == y.MHz()
		} else {
			same = x.Value == y.Value
		}
		return same, !same
	}
	return false, false
}

// namesBandOf reports whether a figure such as "2.4 GHz" is the name of a channel's band, and no other channel.
func namesBandOf(name, channel *filing.Fact) bool {
	band := filing.BandOf(channel.MHz())
	return name.Unit == filing.GHz && name.Decimals <= 1 && name.MHz() != channel.MHz() && band != 0 && filing.BandOf(name.MHz()) == band
}
