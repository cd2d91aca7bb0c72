package paper

import (
	"cmp"
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// timing gathers the times and slot counts from which a duty cycle follows.
type timing struct {
	found []filing.Scoped
	// on and period wait for each other, in seconds.
	on, period float64
	scope      filing.Scope
	// columns are the headings of a table of times, by cell.
	columns []heading
	// repeated is set when a period may hold several bursts, so that one on-time does not give the duty cycle.
	repeated bool
}

// heading is what a label says of the time that follows it.
type heading struct {
	says    cue
	seconds float64
}

var secondsIn = map[string]float64{"us": 1e-6, "usec": 1e-6, "ms": 1e-3, "msec": 1e-3, "s": 1, "sec": 1, "second": 1, "seconds": 1, "min": 60, "minutes": 60}

func (t *timing) shares() []filing.Scoped {
	if t.repeated {
		return nil
	}
	return t.found
}

func (t *timing) read(l line) {
	said := l.said()
	if !said.has(onTime|period|slots) && t.columns == nil {
		t.repeated = t.repeated || said.has(repeats) && t.on+t.period > 0
		return
	}
	cells := l.split(func(i int) bool { return l.terms[i].Is(token.Break) })
	t.scope = t.scope.With(l.scope())
	switch {
	case said.has(onTime) && said.has(period) && !slices.ContainsFunc(l.terms, func(t vocab.Term) bool { return t.Kind == token.Number }):
		t.columns, t.repeated = make([]heading, len(cells)), t.repeated || said.has(repeats)
		for i, cell := range cells {
			t.columns[i] = t.scan(cell, heading{})
		}
	case len(cells) == len(t.columns):
		for i, cell := range cells {
			t.scan(cell, t.columns[i])
		}
	default:
		if t.columns = nil; !l.recites() && said.has(onTime|period|slots) {
			t.repeated = t.repeated || said.has(onTime) && (said.has(repeats) || slices.ContainsFunc(l.terms, func(t vocab.Term) bool { return t.Is('+', token.Times) }))
			t.scan(l.phrase, heading{})
			t.readSlots(l.phrase)
		}
	}
	if t.on+t.period == 0 {
		t.scope = filing.Scope{}
	}
}

// scan takes each time under the label before it, and returns the last label.
func (t *timing) scan(p phrase, label heading) heading {
	for i := range p.terms {
		term := &p.terms[i]
		if says := p.cues[i] & (onTime | period); says != 0 {
			label = heading{says: says}
		}
		if unit := secondsIn[term.Text]; unit != 0 && label.says != 0 {
			label.seconds = unit
		}
		if seconds := term.Value * cmp.Or(secondsIn[p.terms.At(i+1).Text], label.seconds); term.Kind == token.Number && label.says != 0 && seconds > 0 {
			t.take(label.says, seconds, term.Place)
			label = heading{}
		}
	}
	return label
}

func (t *timing) take(says cue, seconds float64, place grid.Place) {
	if says.has(onTime) {
		t.repeated = t.repeated || t.on > 0 && t.on != seconds
		t.on = seconds
	} else {
		t.period = seconds
	}
	if t.on > 0 && t.period > 0 {
		t.add(t.on/t.period, place)
		t.on, t.period = 0, 0
	}
}

// readSlots finds "2 of 8 time slots" and "1 slot out of 24".
func (t *timing) readSlots(p phrase) {
	const reach = 5
	if !p.said().has(slots) {
		return
	}
	for i := range p.terms {
		for j := i + 2; j < min(i+reach+1, len(p.terms)) && p.terms[i].Kind == token.Number && p.terms[j-1].Kind != token.Number; j++ {
			used, all, near := &p.terms[i], &p.terms[j], p.slice(max(i-reach, 0), min(j+3, len(p.terms)))
			if p.terms[j-1].Text == "of" && all.Kind == token.Number && used.Decimals+all.Decimals == 0 && near.said().has(slots) && secondsIn[p.terms.At(j+1).Text] == 0 {
				t.add(used.Value/all.Value, used.Place)
			}
		}
	}
}

func (t *timing) add(share float64, place grid.Place) {
	if share > 0 && share <= 1 {
		fact := filing.Fact{Meaning: filing.Meaning{Role: filing.OnShare}, Value: share, Decimals: 4, Place: place, Origin: filing.Text}
		t.found = append(t.found, filing.Scoped{Fact: fact, Scope: t.scope})
	}
}
