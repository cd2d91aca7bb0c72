package bind

import (
	"cmp"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// bind gives the index-th evaluation, and each rival reading of it, its facts from other tables and the text.
func (s *solver) bind(t target, index int) {
	if s.stated == 0 && len(s.Readings) == 0 && !t.inText() {
		t.Scope.Band |= filing.BandOf(t.Frequency())
		return
	}
	for i := 0; t.Doubt != nil && i < len(t.Doubt.Rivals); i++ {
		rival := &t.Doubt.Rivals[i].Entry
		s.sectionAt(t.Place).enclose(rival)
		s.bind(target{rival, t.segment}, index)
		rival.Doubt = nil
	}
	if t.inText() {
		s.settleFrequency(t)
		s.borrowChannel(t)
		s.settleDistance(t)
	}
	t.Scope.Band |= filing.BandOf(t.Frequency())
	powers := s.bindPowers(t, index)
	s.borrowFrequency(t)
	s.borrowTuneUp(t)
	s.takeFirst(t, population, tissueClaim, tissueHint, numericLimit, loss, testRange, duty, onShare)
	s.takeLimit(t)
	distances := s.offersOf(t, likelyDistance)
	if len(distances) == 0 {
		distances = append(s.offersOf(t, anyDistance), s.commonDistance(t)...)
	}
	t.choose(choice{"the power", powerChain, powers}, choice{"the gain", gain.roles, s.gainOffers(t)}, choice{"the distance", 1 << filing.Distance, distances})
	s.borrowVerdict(t)
	s.claimPowers(t)
}

func (s *solver) bindReading(t target) {
	t.Scope.Band |= filing.BandOf(t.Frequency())
	if !t.Has(filing.TuneUps) {
		s.readings.join(t, declaredPowers)
		s.borrowTuneUp(t)
	}
	s.takeFirst(t, gain, loss, testRange, tissueClaim, tissueHint)
}

// bindPowers gives an evaluation the likeliest powers. Where its block has others, it returns those with them.
func (s *solver) bindPowers(t target, index int) []offer {
	var offers []offer
	fromText := func() {
		if offers = s.powerOffers(t); len(offers) > 0 {
			t.replace(powerChain, offers[0])
		}
	}
	if t.inText() || !t.Has(filing.Powers) && len(s.Readings) == 0 {
		fromText()
	}
	s.joinOtherHalf(t, index)
	s.readings.join(t, declaredPowers)
	s.readings.join(t, otherPowers)
	if !t.Has(filing.Powers) {
		fromText()
	}
	if len(offers) < 2 {
		return nil
	}
	offers[0] = nil // the entry has it, with what it has borrowed since
	return offers
}

// commonDistance offers the one distance that the worked lines use, to a row that has none.
func (s *solver) commonDistance(t target) []offer {
	var distances []filing.Fact
	for i := 0; i < min(len(s.Evaluations), window) && !t.Has(1<<filing.Distance|1<<filing.SafeDistance); i++ {
		if other := &s.Evaluations[i]; other.Form == filing.InText && other.Has(1<<filing.Density) == t.isFarField() && !other.Scope.Conflicts(t.Scope) {
			distances = append(distances, filing.Only(other.Facts, 1<<filing.Distance)...)
		}
	}
	if len(distances) == 0 || slices.ContainsFunc(distances, func(d filing.Fact) bool { return !d.Agrees(&distances[0]) }) {
		return nil
	}
	return []offer{distances[:1]}
}

// takeLimit takes, of the density limits that a block lists, the one that is for the entry's frequency.
func (s *solver) takeLimit(t target) {
	offers := s.offersOf(t, densityLimit)
	isDue := func(o offer) bool {
		return slices.ContainsFunc(method.All(), func(m *method.Method) bool {
			return m.FarField() && (m.Jurisdiction != method.FCC) == t.isForeign() && o[0].ShowsAbout(m.Assess(method.Inputs{Frequency: t.Frequency()}).Limit, 2*printSlack)
		})
	}
	if len(offers) > 0 {
		t.take(filing.Text, offers[max(slices.IndexFunc(offers, isDue), 0)]...)
	}
}

// settleDistance weighs the distance in a formula against the one stated for it.
func (s *solver) settleDistance(t target) {
	operand := t.Find(filing.Distance)
	if operand == nil || operand.Marks&filing.Operand == 0 {
		return
	}
	for n := range s.candidates(t, 1<<filing.Distance) {
		stated := slices.MinFunc(filing.Only(n.Facts, 1<<filing.Distance), func(a, b filing.Fact) int { return cmp.Compare(a.Linear(), b.Linear()) })
		wrongUnit := stated.Linear() == 10*operand.Linear()
		if n.segment == t.segment && (wrongUnit || n.Words <= shortStatement/2 && exposure.RoundDistance(stated.Millimetres()) < exposure.RoundDistance(operand.Millimetres())) {
			*operand = stated
			operand.Origin = filing.Text
		}
		return
	}
}

// borrowVerdict takes the lab's word that a test is needed, if that is all it concludes after the evaluation.
func (s *solver) borrowVerdict(t target) {
	notes := s.notesWith(1 << filing.Verdict)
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
