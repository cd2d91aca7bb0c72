package bind

import (
	"cmp"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
)

func isChannelFrequency(f filing.Fact) bool {
	return f.Role == filing.Frequency && f.Marks&(filing.Unlabelled|filing.Operand) == 0
}

// channelsIn returns the distinct channel frequencies among facts, lowest first.
func channelsIn(facts []filing.Fact) []filing.Fact {
	channels := slices.DeleteFunc(slices.Clone(facts), func(f filing.Fact) bool { return !isChannelFrequency(f) })
	slices.SortStableFunc(channels, func(a, b filing.Fact) int { return cmp.Compare(a.MHz(), b.MHz()) })
	return slices.CompactFunc(channels, func(a, b filing.Fact) bool { return a.MHz() == b.MHz() })
}

// settleFrequency gives an evaluation in the text the channel that its own lines name.
func (s *solver) settleFrequency(t target) {
	operand := slices.IndexFunc(t.Facts, func(f filing.Fact) bool { return f.Role == filing.Frequency && f.Marks&filing.Operand != 0 })
	own := channelsIn(t.Facts)
	var inFormula filing.Fact
	if operand >= 0 {
		inFormula = t.Facts[operand]
	}
	if band := filing.BandOf(t.Frequency()); t.Scope.Band == 0 {
		// A filing's only formula is for its only channel, even with the root of another band.
		if only := s.channelsAbove(t); len(s.Evaluations) == 1 && len(only) == 1 && operand >= 0 && only[0].MHz() > inFormula.MHz() {
			band = filing.BandOf(only[0].MHz())
		}
		t.Scope.Band = band
	}
	stated := own
	if len(own) == 0 {
		stated = s.channelsAbove(t)
	}
	if len(stated) == 0 && operand < 0 {
		t.drop(func(f filing.Fact) bool { return f.Role == filing.Frequency && t.Has(1<<filing.BandHigh) })
		return
	}
	t.drop(func(f filing.Fact) bool { return f.Role == filing.Frequency })
	switch {
	case operand < 0:
		t.takeChannels(stated)
	// The formula took another root than that of the channel it is given for, which the audit will find.
	case len(stated) == 1 && !stated[0].Agrees(&inFormula) && (t.Has(1<<filing.Result) || t.Scope.Band != filing.BandOf(inFormula.MHz())) && (len(own) == 1 || stated[0].MHz() > inFormula.MHz()):
		t.take(filing.Text, stated[0])
		t.take(filing.Text, filing.Fact{Meaning: filing.Meaning{Role: filing.Root}, Value: inFormula.MHz().Root(), Decimals: 6, Place: inFormula.Place})
	case len(stated) == 1 && stated[0].Agrees(&inFormula) && stated[0].Step()*stated[0].Unit.Scale() < inFormula.Step()*inFormula.Unit.Scale():
		t.take(filing.Text, stated[0])
	default:
		t.take(filing.Own, inFormula)
	}
}

// channelsAbove returns the frequencies named since the evaluation before,
// or that one of them which stands with the power used.
func (s *solver) channelsAbove(t target) []filing.Fact {
	var facts []filing.Fact
	var nearest *note
	used := t.Find(filing.Used)
	for n := range s.candidates(t, 1<<filing.Frequency) {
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
	return channelsIn(facts)
}

// isBackgroundTo finds the channels of the device's description, which add nothing to the one that a block below names.
func (n *note) isBackgroundTo(block *note) bool {
	return n.tabulated && !block.tabulated || n.Describes && !block.Describes || !n.section.titled && block.section.titled
}

// takeChannels takes one frequency as the target's own, and several as its band.
func (t target) takeChannels(channels []filing.Fact) {
	if len(channels) == 1 {
		t.take(filing.Text, channels[0])
		return
	}
	low, high := channels[0], channels[len(channels)-1]
	low.Role, high.Role = filing.BandLow, filing.BandHigh
	t.drop(func(f filing.Fact) bool { return filing.Frequencies.Has(f.Role) })
	t.take(filing.Text, low)
	t.take(filing.Text, high)
}

// borrowFrequency looks further for an entry that still has none: to its own channel in a list, any channel, a band, and last a band's name.
func (s *solver) borrowFrequency(t target) {
	if own := t.Find(filing.Frequency); own != nil && own.Marks&filing.Unlabelled == 0 || t.Has(1<<filing.BandHigh) {
		return
	}
	for n := range s.candidates(t, 1<<filing.Frequency) {
		if same, _ := compareChannels(t.Entry, &n.Entry); same && len(channelsIn(n.Facts)) == 1 && !t.Has(1<<filing.Frequency) {
			t.takeChannels(channelsIn(n.Facts))
			t.Scope.Band |= filing.BandOf(t.Frequency())
			return
		}
	}
	for n := range s.candidates(t, filing.Frequencies) {
		channels := channelsIn(n.Facts)
		if len(channels) == 0 && !n.Has(1<<filing.BandHigh) {
			continue
		}
		t.drop(func(f filing.Fact) bool { return f.Role == filing.Frequency })
		if len(channels) == 0 {
			channels = []filing.Fact{*n.Find(filing.BandLow), *n.Find(filing.BandHigh)}
		}
		t.takeChannels(channels)
		break
	}
	s.takeFirst(t, operand{filing.Frequencies, func(_ target, _ *note, f *filing.Fact) bool { return f.Marks&filing.Unlabelled == 0 }}, operand{roles: filing.Frequencies})
	t.Scope.Band |= filing.BandOf(t.Frequency())
}

// borrowChannel takes the label of the line that gave the frequency: "GFSK Middle channel: 2480 MHz".
func (s *solver) borrowChannel(t target) {
	for n := range s.candidates(t, 1<<filing.Frequency) {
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
			reading.Facts = append(reading.Facts, filing.Fact{Meaning: filing.Meaning{Role: filing.Frequency, Unit: filing.MHz}, Value: float64(f), Place: number.Place})
			return
		}
	}
}
