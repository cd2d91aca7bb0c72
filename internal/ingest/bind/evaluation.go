package bind

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// bindGroup binds the rows of the table that starts at an index, or the one evaluation in the text, and returns the index after them.
func (b *binder) bindGroup(first int) (end int) {
	lead := &b.Evaluations[first]
	for end = first + 1; end < len(b.Evaluations) && lead.Form == filing.InTable && b.Evaluations[end].Group == lead.Group; {
		end++
	}
	var shown tableProof
	for i := first; i < end; i++ {
		b.bind(b.targetFor(&b.Evaluations[i]), i, &shown)
	}
	for i := first; i < end; i++ {
		shown.extendTo(&b.Evaluations[i])
		if i-first < longestProof { // a table that is misread is so from its first rows
			target{Entry: &b.Evaluations[i]}.doubtUnusedPowers()
		}
	}
	return end
}

// bind gives the index-th evaluation, and each rival reading of it, its facts from other tables and the text.
func (b *binder) bind(t target, index int, shown *tableProof) {
	gradeOwn(t.Entry, false)
	if !t.inText() {
		recastRadiated(t.Facts, t.Facts)
	}
	hasNothingToTake := b.stated == 0 && len(b.Readings) == 0 && !t.inText()
	if hasNothingToTake || t.Has(1<<filing.FieldReading) {
		t.Scope.Band |= filing.BandOf(t.Frequency())
		t.search(&choices{}, shown)
		return
	}
	for i := 0; t.Doubt != nil && i < len(t.Doubt.Rivals); i++ {
		rival := &t.Doubt.Rivals[i].Entry
		b.sectionAt(t.Place).enclose(rival)
		b.bind(target{rival, t.segment}, index, &tableProof{})
		rival.Doubt = nil
	}
	open := b.gather(t, index)
	b.takeFirst(t, population, tissueClaim, tissueHint, numericLimit, testRange)
	b.takeLimit(t)
	t.search(open, shown)
	t.recastSafeDistance()
	b.borrowVerdict(t)
	b.claimPowers(t)
}

// gather collects the offers for every input. The entry holds the likeliest of each meanwhile,
// since a frequency tells which powers can be its own, and a power which row of another table.
func (b *binder) gather(t target, index int) *choices {
	var open choices
	add := func(in filing.Input, offers []offer) {
		if len(offers) > 0 {
			open[in] = b.ranked(t, in, offers)
			t.replace(in, open[in][0])
		}
	}
	if t.inText() {
		add(filing.FrequencyInput, b.channelOffers(t))
		b.borrowChannel(t)
		add(filing.DistanceInput, b.statedDistance(t))
	}
	t.Scope.Band |= filing.BandOf(t.Frequency())
	if t.inText() || !t.Has(filing.Powers) && len(b.Readings) == 0 {
		add(filing.PowerInput, b.powerOffers(t))
	}
	if t.inText() {
		add(filing.FrequencyInput, open[filing.FrequencyInput]) // graded again, as it may stand with the power
	}
	fromText := len(t.Facts)
	b.joinOtherHalf(t, index)
	b.readings.join(t, declaredPowers)
	b.readings.join(t, otherPowers)
	open.extend(filing.PowerInput, t.Facts[min(fromText, len(t.Facts)):])
	if !t.Has(filing.Powers) {
		add(filing.PowerInput, b.powerOffers(t))
	}
	add(filing.FrequencyInput, b.frequencyOffers(t))
	t.Scope.Band |= filing.BandOf(t.Frequency())
	withoutTuneUp := len(t.Facts)
	b.borrowTuneUp(t)
	b.gradeFor(t, t.Facts[withoutTuneUp:])
	open.extend(filing.PowerInput, t.Facts[withoutTuneUp:])
	add(filing.LossInput, b.offersOf(t, loss))
	add(filing.DutyInput, b.offersOf(t, duty))
	add(filing.GainInput, b.gainOffers(t))
	TakeAllowedGain(t.Entry)
	add(filing.DistanceInput, b.distanceOffers(t))
	return &open
}

// ranked puts the offers that are stated for the entry before those that are only plausible.
// What the entry has itself gives way only to one that is stated.
func (b *binder) ranked(t target, in filing.Input, offers []offer) []offer {
	for _, o := range offers {
		b.gradeFor(t, o)
	}
	own := offer(filing.Only(t.Facts, in.Roles()))
	if len(own) > 0 && own.isProven() && in != filing.PowerInput && !slices.ContainsFunc(offers, offer.isProven) {
		offers = append(offers, own)
	}
	plausible := slices.DeleteFunc(slices.Clone(offers), offer.isProven)
	return append(slices.DeleteFunc(offers, func(o offer) bool { return !o.isProven() }), plausible...)
}

func (b *binder) bindReading(t target) {
	t.Scope.Band |= filing.BandOf(t.Frequency())
	if !t.Has(filing.TuneUps) {
		b.readings.join(t, declaredPowers)
		b.borrowTuneUp(t)
	}
	b.takeFirst(t, gain, loss, testRange, tissueClaim, tissueHint)
}

// takeLimit takes, of the density limits that a block lists, the one that is for the entry's frequency.
func (b *binder) takeLimit(t target) {
	offers := b.offersOf(t, densityLimit)
	isDue := func(o offer) bool {
		return slices.ContainsFunc(method.All(), func(m *method.Method) bool {
			return m.FarField() && (m.Jurisdiction != method.FCC) == t.isForeign() && o[0].ShowsAbout(m.Assess(method.Inputs{Frequency: t.Frequency()}).Limit, 2*printSlack)
		})
	}
	if len(offers) > 0 {
		t.take(filing.Text, offers[max(slices.IndexFunc(offers, isDue), 0)]...)
	}
}

// borrowVerdict takes the lab's word that a test is needed, if that is all it concludes after the evaluation.
func (b *binder) borrowVerdict(t target) {
	notes := b.notesWith(1 << filing.Verdict)
	if len(notes) == 0 || t.Has(1<<filing.Verdict) {
		return
	}
	at := firstFrom(notes, t.Place)
	if i := slices.IndexFunc(notes[at:min(at+window, len(notes))], func(n *note) bool { return !n.conflictsWith(t) }); i >= 0 {
		if verdict := notes[at+i].Find(filing.Verdict); verdict.Value == filing.Fails {
			t.take(filing.Text, *verdict)
		}
	}
}
