package link

import (
	"cmp"
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// window is how many candidates are weighed on each side of an entry, which keeps linking linear.
const window = 32

// notesWith returns, in order, the shared notes that have a fact in one of the roles.
func (l *linker) notesWith(roles filing.Roles) []*note {
	if l.stated&roles == 0 {
		return nil
	}
	notes, ok := l.stating[roles]
	if !ok {
		for i := range l.notes {
			if n := &l.notes[i]; !n.private && !n.Foreign && n.Has(roles) {
				notes = append(notes, n)
			}
		}
		l.stating[roles] = notes
	}
	return notes
}

// candidates yields the notes whose facts in the roles may be the target's, the
// likeliest first: those above it and then those below, or the reverse in a
// filing that states such facts after its results, or on a sheet with none above.
func (l *linker) candidates(t target, roles filing.Roles) func(yield func(*note) bool) {
	return func(yield func(*note) bool) {
		notes := l.notesWith(roles)
		at, _ := slices.BinarySearchFunc(notes, t.Place, func(n *note, place grid.Place) int { return n.Place.Compare(place) })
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

func (n *note) conflictsWith(t target) bool {
	scope := n.binding()
	if scope.Band == 0 && !n.Has(1<<filing.Distance) {
		for i := range n.Facts {
			if filing.Frequencies.Has(n.Facts[i].Role) {
				scope.Band |= filing.BandOf(n.Facts[i].MHz())
			}
		}
	}
	return scope.Conflicts(t.Scope) || n.section.foreign && !t.foreign && n.segment > t.segment
}

// borrow gives a target that has no fact in the roles those of the likeliest note that has an acceptable one.
func (l *linker) borrow(t target, roles filing.Roles, accept func(*note, *filing.Fact) bool) {
	if len(l.notesWith(roles)) == 0 || t.Has(roles) {
		return
	}
	for n := range l.candidates(t, roles) {
		for i := range n.Facts {
			if fact := &n.Facts[i]; roles.Has(fact.Role) && (accept == nil || accept(n, fact)) {
				t.take(*fact, filing.Text)
			}
		}
		if t.Has(roles) {
			return
		}
	}
}

// borrowContext brings what a filing usually says once for all its rows.
func (l *linker) borrowContext(t target) {
	farField := t.Has(1<<filing.Density | 1<<filing.SafeDistance)
	l.settleDistance(t)
	l.borrow(t, 1<<filing.Distance, func(_ *note, d *filing.Fact) bool {
		if farField {
			return d.Millimetres() > exposure.StepAReach
		}
		return d.Millimetres() < exposure.MobileDistance || !t.Has(1<<filing.Result)
	})
	if farField {
		l.borrow(t, 1<<filing.Distance, nil)
		l.borrow(t, 1<<filing.Population, nil)
		l.borrow(t, 1<<filing.DensityLimit, func(n *note, limit *filing.Fact) bool {
			return limit.Unit != filing.WPerM2 || !n.section.foreign
		})
	} else {
		l.borrowTissue(t)
		l.borrow(t, 1<<filing.Limit, func(n *note, limit *filing.Fact) bool {
			return n.Words <= shortStatement/2 && exposure.IsNumericLimit(limit.Value) ||
				n.Words == 1 && t.inProse && t.Has(1<<filing.Result) && n.Place.Sheet == t.Place.Sheet && n.Place.Line == t.Place.Line+1
		})
	}
	l.borrowGain(t)
	l.borrow(t, 1<<filing.Loss, nil)
	l.borrow(t, 1<<filing.TestRange, nil)
	l.borrow(t, 1<<filing.Duty, nil)
	l.borrow(t, 1<<filing.OnShare, func(n *note, _ *filing.Fact) bool {
		duty := t.Find(filing.Duty)
		return duty != nil && slices.ContainsFunc(n.Facts, func(f filing.Fact) bool { return f.Role == filing.Duty && f.Agrees(duty) })
	})
	l.borrowVerdict(t)
}

// borrowTissue prefers a claim to a hint.
func (l *linker) borrowTissue(t target) {
	l.borrow(t, 1<<filing.Tissue, func(_ *note, claim *filing.Fact) bool { return claim.Marks&filing.Quoted == 0 })
	l.borrow(t, 1<<filing.Tissue, nil)
}

// settleDistance weighs the distance in a formula against the one stated for it.
func (l *linker) settleDistance(t target) {
	operand := t.Find(filing.Distance)
	if !t.inProse || operand == nil {
		return
	}
	for n := range l.candidates(t, 1<<filing.Distance) {
		stated := new(slices.MinFunc(filing.Only(n.Facts, 1<<filing.Distance), func(a, b filing.Fact) int { return cmp.Compare(a.Linear(), b.Linear()) }))
		wrongUnit := stated.Linear() == 10*operand.Linear()
		if n.segment == t.segment && operand.Marks&filing.Operand != 0 &&
			(wrongUnit || n.Words <= shortStatement/2 && exposure.RoundDistance(stated.Millimetres()) < exposure.RoundDistance(operand.Millimetres())) {
			*operand = *stated
			operand.Origin = filing.Text
		}
		return
	}
}

// borrowGain takes the dBi figure and the numeric one, which may stand on different lines.
func (l *linker) borrowGain(t target) {
	if len(l.notesWith(1<<filing.Gain)) == 0 || !t.inProse && t.Has(1<<filing.Gain) {
		return
	}
	own := filing.Only(t.Facts, 1<<filing.Gain)
	if slices.ContainsFunc(own, func(f filing.Fact) bool { return f.Unit.Logarithmic() }) {
		return
	}
	var first *note
	var gains []filing.Fact
	for n := range l.candidates(t, 1<<filing.Gain) {
		if first == nil {
			first = n
		}
		if n.segment != first.segment {
			break
		}
		gains = append(gains, filing.Only(n.Facts, 1<<filing.Gain)...)
	}
	if len(gains) == 0 {
		return
	}
	if len(own) > 0 && slices.ContainsFunc(gains, func(g filing.Fact) bool { return g.Agrees(&own[0]) }) {
		gains = append(slices.DeleteFunc(gains, func(g filing.Fact) bool { return !g.Agrees(&own[0]) }), own[0])
	}
	t.drop(func(f filing.Fact) bool { return f.Role == filing.Gain })
	for _, gain := range strongest(nil, gains) {
		t.take(gain, filing.Text)
	}
}

// borrowVerdict takes the lab's word that a test is needed, if that is all it concludes after the evaluation.
func (l *linker) borrowVerdict(t target) {
	notes := l.notesWith(1 << filing.Verdict)
	if len(notes) == 0 || t.Has(1<<filing.Verdict) {
		return
	}
	at, _ := slices.BinarySearchFunc(notes, t.Place, func(n *note, place grid.Place) int { return n.Place.Compare(place) })
	for _, n := range notes[at:min(at+window, len(notes))] {
		if !n.conflictsWith(t) {
			if verdict := n.Find(filing.Verdict); verdict.Value == filing.Fails {
				t.take(*verdict, filing.Text)
			}
			return
		}
	}
}
