package link

import (
	"slices"

	"sarcheck/internal/filing"
)

// joinRepeats deals with an evaluation that repeats the result of an earlier table's row. A worked
// example takes that row's frequency. A row with no power is no evaluation, and hands over its safe distance.
func (l *linker) joinRepeats() {
	if len(l.anchors) < 2 {
		return
	}
	var repeats []int
	for i := range l.Evaluations {
		e := &l.Evaluations[i]
		if e.Has(filing.Powers) && e.Has(filing.Frequencies) {
			continue
		}
		switch original := l.originalOf(i); {
		case original == nil:
		case e.Has(filing.Powers):
			for _, fact := range filing.Only(original.Facts, filing.Frequencies) {
				target{Entry: e}.take(fact, filing.OtherTable)
			}
		default:
			for _, fact := range filing.Only(e.Facts, 1<<filing.SafeDistance) {
				target{Entry: original}.take(fact, filing.OtherTable)
			}
			repeats = append(repeats, i)
			l.skip(e.Place, "a result that repeats an earlier one")
		}
	}
	if len(repeats) > 0 {
		l.Evaluations = without(l.Evaluations, repeats)
	}
}

func (l *linker) originalOf(i int) *filing.Entry {
	e := &l.Evaluations[i]
	outcome := filing.Only(e.Facts, results)
	for j := i - 1; j >= max(i-window, 0) && len(outcome) > 0; j-- {
		other := &l.Evaluations[j]
		if same := other.Find(outcome[0].Role); other.Group != e.Group && other.Has(filing.Powers) && same != nil && same.Agrees(&outcome[0]) &&
			!other.Scope.Conflicts(e.Scope) && (e.Frequency() == 0 || e.Frequency() == other.Frequency()) {
			return other
		}
	}
	return nil
}

// without drops the entries at some ascending indexes.
func without(entries []filing.Entry, indexes []int) []filing.Entry {
	kept := entries[:0]
	for i, e := range entries {
		if _, dropped := slices.BinarySearch(indexes, i); !dropped {
			kept = append(kept, e)
		}
	}
	return kept
}

// knownFigures are the outcomes and powers of evaluations, which a conclusion may repeat.
type knownFigures struct {
	tables []filing.Entry
	// certain is sorted, and built when first needed; recent are the last ones added.
	certain map[filing.Roles][]float64
	worked  []*note
	recent  []*note
}

func newKnownFigures(tables []filing.Entry, notes []note) *knownFigures {
	k := &knownFigures{tables: tables, certain: map[filing.Roles][]float64{}}
	for i := range notes {
		if notes[i].Calculates && notes[i].Has(results) {
			k.worked = append(k.worked, &notes[i])
		}
	}
	return k
}

func (k *knownFigures) add(n *note) {
	k.recent = append(k.recent[max(len(k.recent)-window, 0):], n)
}

func (k *knownFigures) sorted(roles filing.Roles) []float64 {
	values, ok := k.certain[roles]
	if ok {
		return values
	}
	collect := func(facts []filing.Fact) {
		for i := range facts {
			if roles.Has(facts[i].Role) {
				values = append(values, facts[i].Linear())
			}
		}
	}
	for i := range k.tables {
		collect(k.tables[i].Facts)
	}
	for _, n := range k.worked {
		collect(n.Facts)
	}
	slices.Sort(values)
	k.certain[roles] = values
	return values
}

// restates reports whether a note only repeats an evaluation: "0.25 is under 3.0".
// One that follows a power of its own is fresh, and stands unless it repeats the last.
func (k *knownFigures) restates(n *note, fresh bool) bool {
	figure, roles := n.Find(filing.Used), filing.Powers
	for _, role := range []filing.Role{filing.Density, filing.Result} {
		if outcome := n.Find(role); outcome != nil {
			figure, roles = outcome, results
		}
	}
	if fresh && (roles != filing.Powers || len(k.tables) == 0) && !n.Has(filing.Powers) {
		return false
	}
	low, high := figure.Range()
	values := k.sorted(roles)
	if i, _ := slices.BinarySearch(values, low*0.999); i < len(values) && values[i] <= high*1.001 {
		return true
	}
	return slices.ContainsFunc(k.recent, func(earlier *note) bool {
		same := earlier.Find(figure.Role)
		return !fresh && same != nil && same.Agrees(figure) && !n.Scope.Conflicts(earlier.Scope) &&
			(n.Frequency() == 0 || n.Frequency() == earlier.Frequency())
	})
}
