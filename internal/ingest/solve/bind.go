package solve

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
		s.readings.join(t, filing.TuneUps&filing.Powers)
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
	s.readings.join(t, filing.TuneUps&filing.Powers)
	s.readings.join(t, filing.Powers&^filing.TuneUps)
	if !t.Has(filing.Powers) {
		fromText()
	}
	if len(offers) < 2 {
		return nil
	}
	offers[0] = nil // the entry has it, with what it has borrowed since
	return offers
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
	if fact.Basis != filing.Conducted {
		return fact.String() + " " + fact.Basis.String()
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
			if in.EIRP = in.Power; power.Basis == filing.Conducted {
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
