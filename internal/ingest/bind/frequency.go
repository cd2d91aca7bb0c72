package bind

import (
	"cmp"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

func isChannelFrequency(f filing.Fact) bool {
	return f.Role == filing.Frequency && f.Marks&(filing.Unlabelled|filing.Operand) == 0 && !isOutsideEveryMethod(f)
}

// channelsIn returns the distinct channel frequencies among facts, lowest first.
func channelsIn(facts []filing.Fact) []filing.Fact {
	channels := slices.DeleteFunc(slices.Clone(facts), func(f filing.Fact) bool { return !isChannelFrequency(f) })
	slices.SortStableFunc(channels, func(a, b filing.Fact) int { return cmp.Compare(a.MHz(), b.MHz()) })
	return slices.CompactFunc(channels, func(a, b filing.Fact) bool { return a.MHz() == b.MHz() })
}

// channelOffers gives an evaluation in the text the channel that its own lines name.
func (b *binder) channelOffers(t target) []offer {
	operand := slices.IndexFunc(t.Facts, func(f filing.Fact) bool { return f.Role == filing.Frequency && f.Marks&filing.Operand != 0 })
	own := channelsIn(t.Facts)
	var inFormula filing.Fact
	if operand >= 0 {
		inFormula = t.Facts[operand]
	}
	if band := filing.BandOf(t.Frequency()); t.Scope.Band == 0 {
		// A filing's only formula is for its only channel, even with the root of another band.
		only := b.channelsAbove(t)
		if len(b.Evaluations) == 1 && len(only) == 1 && operand >= 0 && only[0].MHz() > inFormula.MHz() && only[0].Basis.Proven() {
			band = filing.BandOf(only[0].MHz())
		}
		t.Scope.Band = band
	}
	stated := own
	if len(own) == 0 {
		stated = b.channelsAbove(t)
	}
	band := offer(filing.Only(t.Facts, filing.Frequencies&^(1<<filing.Frequency)))
	isOne := len(stated) == 1
	switch {
	case operand < 0 && len(stated) == 0 && len(band) == 0:
		return nil
	case operand < 0 && len(stated) == 0:
		return []offer{band}
	case operand < 0 && !isOne:
		return []offer{spanOf(stated)}
	case operand < 0:
		return []offer{append(band, stated[0])}
	// The formula took another root than that of the channel it is given for, which the audit will find.
	case isOne && !stated[0].Agrees(&inFormula) && (t.Has(1<<filing.Result) || t.Scope.Band != filing.BandOf(inFormula.MHz())) && (len(own) == 1 || stated[0].MHz() > inFormula.MHz()):
		root := filing.Fact{Meaning: filing.Meaning{Role: filing.Root}, Value: inFormula.MHz().Root(), Decimals: 6, Place: inFormula.Place, Basis: filing.Stated}
		return []offer{append(band, stated[0], root)}
	// The channel has more digits than the formula shows.
	case isOne && stated[0].Agrees(&inFormula) && stated[0].Step()*stated[0].Unit.Scale() < inFormula.Step()*inFormula.Unit.Scale():
		stated[0].Basis = inFormula.Basis
		return []offer{append(band, stated[0])}
	}
	return []offer{append(band, inFormula)}
}

// channelsAbove returns the frequencies named since the evaluation before,
// or that one of them which stands with the power used.
func (b *binder) channelsAbove(t target) []filing.Fact {
	var facts []filing.Fact
	var nearest *note
	used := t.Find(filing.Used)
	for n := range b.candidates(t, 1<<filing.Frequency) {
		if n.segment != t.segment {
			break
		}
		if own := channelsIn(n.Facts); len(own) == 1 && (used != nil && statesPower(n.Facts, used) || n.Title && len(facts) == 0) {
			return own
		}
		if nearest == nil || !n.isBackgroundTo(nearest) {
			facts = append(facts, n.Facts...)
		}
		if nearest == nil && slices.ContainsFunc(n.Facts, isChannelFrequency) {
			nearest = n
		}
	}
	return channelsIn(provenIfAny(facts, 1<<filing.Frequency))
}

// isBackgroundTo finds the channels of the device's description, which add nothing to the one that a block below names.
func (n *note) isBackgroundTo(block *note) bool {
	return n.tabulated && !block.tabulated || n.Describes && !block.Describes || !n.section.titled && block.section.titled
}

// spanOf takes one frequency as it is, and several as a band.
func spanOf(channels []filing.Fact) offer {
	if len(channels) == 1 {
		return channels
	}
	low, high := channels[0], channels[len(channels)-1]
	low.Role, high.Role = filing.BandLow, filing.BandHigh
	return offer{low, high}
}

// isOutsideEveryMethod finds a frequency that no transmitter has, such as the 60 Hz of the mains.
func isOutsideEveryMethod(f filing.Fact) bool {
	const lowestRadioFrequency exposure.MHz = 0.009 // 47 CFR 15.3(u)
	return f.MHz() < lowestRadioFrequency
}

// frequencyOffers look further for an entry that still has none: to its own channel in a list, any channel or band, and last a band's name.
func (b *binder) frequencyOffers(t target) (offers []offer) {
	if own := t.Find(filing.Frequency); own != nil && own.Marks&filing.Unlabelled == 0 || t.Has(1<<filing.BandHigh) {
		return nil
	}
	for n := range b.candidates(t, 1<<filing.Frequency) {
		if same, _ := compareChannels(t.Entry, &n.Entry); same && len(channelsIn(n.Facts)) == 1 && !t.Has(1<<filing.Frequency) {
			return []offer{channelsIn(n.Facts)}
		}
	}
	for n := range b.candidates(t, filing.Frequencies) {
		channels := channelsIn(n.Facts)
		if len(channels) == 0 && n.Has(1<<filing.BandLow) && n.Has(1<<filing.BandHigh) && !isOutsideEveryMethod(*n.Find(filing.BandHigh)) {
			channels = []filing.Fact{*n.Find(filing.BandLow), *n.Find(filing.BandHigh)}
		}
		if len(channels) == 0 {
			continue
		}
		// The nearest that is stated for the entry ends the list.
		if offers = append(offers, spanOf(channels)); channels[0].Basis.Proven() || len(offers) == mostOffers {
			break
		}
	}
	for _, passedOver := range [...]filing.Mark{filing.Unlabelled, 0} {
		if len(offers) == 0 {
			offers = b.offersOf(t, operand{filing.Frequencies, func(_ target, _ *note, f *filing.Fact) bool {
				return f.Marks&passedOver == 0 && !isOutsideEveryMethod(*f)
			}})
		}
	}
	return offers
}

// borrowChannel takes the label of the line that gave the frequency: "GFSK Middle channel: 2480 MHz".
func (b *binder) borrowChannel(t target) {
	for n := range b.candidates(t, 1<<filing.Frequency) {
		if n.segment != t.segment {
			return
		}
		if channels := channelsIn(n.Facts); len(channels) == 1 && channels[0].MHz() == t.Frequency() {
			for _, fact := range filing.Only(n.Facts, 1<<filing.Position|1<<filing.Channel) {
				t.take(filing.Text, fact)
			}
			t.Scope = t.Scope.Within(n.Scope)
			if t.Label == "" {
				t.Label = n.Label
			}
			return
		}
	}
}

// deduceFrequency gives a reading that has only a channel number its frequency, where its technology has just one numbering.
func deduceFrequency(reading *filing.Entry) {
	number := reading.Find(filing.Channel)
	if number == nil || reading.Has(filing.Frequencies) {
		return
	}
	for _, plan := range exposure.Plans {
		if plan.Radio != reading.Scope.Radio || len(plan.Numberings) != 1 {
			continue
		}
		if f := plan.Numberings[0](int(number.Value)); f != 0 && !reading.Scope.Conflicts(filing.Scope{Band: filing.BandOf(f)}) {
			reading.Facts = append(reading.Facts, filing.Fact{Meaning: filing.Meaning{Role: filing.Frequency, Unit: filing.MHz}, Value: float64(f), Place: number.Place, Basis: filing.Stated})
			return
		}
	}
}
