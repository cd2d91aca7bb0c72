package prose

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// timing gathers, over a few lines, the times or slots from which a duty cycle follows.
type timing struct {
	filing.Timing
	usedSlots, allSlots float64
	// duty is the one that the lab states with them.
	duty *filing.Fact
	// statedAt is the line on which the times became complete.
	statedAt grid.Place
	// unclear is set once a time has two values, or one is not understood.
	unclear bool
	// idle counts the lines since the last that added anything.
	idle int
}

// readTiming holds a duty cycle against the times that are given with it. Times alone state one.
func (r *reading) readTiming() {
	const linesApart = 3
	t := &r.timing
	if t.idle++; t.idle > linesApart {
		*t = timing{}
	}
	wasComplete := t.share() > 0
	r.readTimes()
	r.readSlots()
	duties := filing.Only(r.current.Facts, 1<<filing.Duty)
	if slices.ContainsFunc(duties, func(f filing.Fact) bool { return f.Marks&(filing.Worked|filing.Operand) != 0 }) {
		*t = timing{}
		return
	}
	if len(duties) > 0 {
		t.duty, t.idle = &duties[0], 0
	}
	share := t.share()
	if share > 0 && !wasComplete && t.duty == nil {
		r.Device.AddOnShare(share, r.terms[0].Place, r.subject())
	}
	switch {
	case share == 0:
	case t.duty != nil:
		r.withdrawShare(t.statedAt)
		// A higher duty cycle than the times give is the lab's worst case, or allows for more bursts.
		if d := t.derivation(*t.duty); t.duty.Linear() < share || t.duty.ShowsAbout(share, d.Slack) {
			r.recordDerivation(d, *t.duty)
		}
		*t = timing{}
	case !wasComplete && t.allSlots == 0:
		r.addShare(share)
		t.statedAt = r.terms[0].Place
	}
}

// withdrawShare takes back the duty cycle that times alone stated on a line just above, now that the lab gives its own.
func (r *reading) withdrawShare(place grid.Place) {
	for i := len(r.Statements) - 1; i >= 0 && place.Known() && r.Statements[i].Place.Compare(place) >= 0; i-- {
		s := &r.Statements[i]
		s.Facts = slices.DeleteFunc(s.Facts, func(f filing.Fact) bool {
			return f.Role == filing.Duty && f.Place == place && f.Evidence == filing.ByInference
		})
	}
}

func (r *reading) addShare(share float64) {
	r.add(filing.Fact{Meaning: filing.Meaning{Role: filing.Duty}, Value: share, Decimals: 4, Place: r.terms[0].Place, Evidence: filing.ByInference})
}

// share is the duty cycle that follows, or 0.
func (t *timing) share() float64 {
	if d := t.derivation(filing.Fact{}); !t.unclear && d.Worked > 0 && d.Worked <= 1 {
		return d.Worked
	}
	return 0
}

func (t *timing) derivation(printed filing.Fact) filing.Derivation {
	if t.allSlots > 0 {
		return filing.DutyOfSlots(printed, t.usedSlots, t.allSlots)
	}
	if t.On.Seconds() == 0 {
		return filing.Derivation{}
	}
	d, _ := t.Duty(printed)
	return d
}

// readTimes takes "on time: 2 ms", "4 bursts of 2 ms in any 100 ms" and "on for 5 ms every second".
func (r *reading) readTimes() {
	t := &r.timing
	for i := range r.items {
		it := &r.items[i]
		clause := it.lead[lastBoundary(it.lead[:max(len(it.lead)-1, 0)])+1:]
		time := filing.Time{Value: it.Value, Decimals: it.Decimals, Unit: it.Seconds}
		if at := slices.IndexFunc(clause, func(t vocab.Term) bool { return t.Seconds() > 0 }); at > 0 && it.Unit == filing.NoUnit && clause[at-1].Is(token.Open) {
			time.Unit = clause[at].Seconds() // "Period (ms): 20"
		}
		switch said := nearestTimeWord(clause, it.trailing); {
		case it.node != nil:
			t.unclear = t.unclear || it.node.Find(isTime) != nil
		case time.Unit == 0 && it.Unit == filing.NoUnit && it.Decimals == 0 && (r.terms.At(it.end).Any(vocab.Bursts) || said.Any(vocab.Bursts) && it.assigned()):
			t.Bursts, t.idle = it.Value, 0
		case time.Unit == 0:
		case said.Any(vocab.OffTime):
			t.set(&t.Off, time)
		case said.Any(vocab.Period, vocab.Recurs):
			t.set(&t.Period, time)
		case said.Any(vocab.OnTime, vocab.Bursts):
			if t.set(&t.On, time); clause.Sense().Any(vocab.Sum) {
				t.Bursts = 1
			}
		default:
			t.unclear = true
		}
	}
	for i := range r.terms {
		switch term, next := &r.terms[i], r.terms.At(i+1); {
		case term.Kind == token.Word && term.Count() > 1 && next.Any(vocab.Bursts):
			t.Bursts = term.Count()
		case term.Any(vocab.Recurs) && next.Seconds() >= 1 && t.On.Seconds() > 0:
			t.set(&t.Period, filing.Time{Value: 1, Unit: next.Seconds()})
		}
	}
}

// nearestTimeWord is what says which time a figure is: the word after it, or else the last before it that can.
func nearestTimeWord(clause vocab.Terms, trailing vocab.Concepts) vocab.Concepts {
	names := vocab.Of(vocab.OnTime, vocab.OffTime, vocab.Period, vocab.Bursts)
	if trailing.Meets(names) {
		return trailing.Among(names)
	}
	for _, term := range slices.Backward(clause) {
		if term.Meets(names.With(vocab.Recurs)) {
			return term.Concepts
		}
	}
	return vocab.Of()
}

func (t *timing) set(slot *filing.Time, time filing.Time) {
	t.unclear = t.unclear || slot.Seconds() > 0 && slot.Seconds() != time.Seconds()
	*slot, t.idle = time, 0
}

// readSlots finds "2 of 8 time slots" and "1 slot out of 24".
func (r *reading) readSlots() {
	const reach = 5
	t := &r.timing
	for i := 0; i < len(r.terms) && r.sense.Any(vocab.Slots); i++ {
		near := r.terms[i+1 : min(i+1+reach, len(r.terms))]
		at := slices.IndexFunc(near, func(t vocab.Term) bool { return t.Kind == token.Number || t.Count() > 1 })
		used := r.terms[i].Count()
		if used > 0 && at > 0 && near[at].Count() > used && near[:at].Sense().Any(vocab.Copula) && r.terms[i:min(i+at+4, len(r.terms))].Sense().Any(vocab.Slots) {
			t.unclear = t.unclear || t.allSlots > 0
			t.usedSlots, t.allSlots, t.idle = used, near[at].Count(), 0
		}
	}
}

// readShareOfTime finds a duty cycle in words: "on for one tenth of the time", "transmits half of the time".
func (r *reading) readShareOfTime() {
	at := slices.IndexFunc(r.terms, func(t vocab.Term) bool { return t.Any(vocab.OfTheTime) })
	if at < 1 || r.current.Has(1<<filing.Duty) || r.sense.Any(vocab.OffTime) {
		return
	}
	last, before := r.terms.At(at-1), r.terms.At(at-2)
	if before.Is(token.Minus) {
		before = r.terms.At(at - 3)
	}
	switch {
	case last.Denominator() > 0:
		r.addShare(max(before.Count(), 1) / last.Denominator())
	case last.Unit == filing.Percent && before.Kind == token.Number && before.Value <= 100:
		r.addShare(before.Value / 100)
	case last.Kind == token.Number && before.Is('/') && r.terms.At(at-3).Count() > 0 && r.terms.At(at-3).Count() < last.Value:
		r.addShare(r.terms.At(at-3).Count() / last.Value)
	}
}
