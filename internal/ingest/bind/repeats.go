package bind

import (
	"slices"

	"sarcheck/internal/filing"
)

// joinRepeats deals with an evaluation that repeats the result of an earlier table's row. A worked
// example takes that row's frequency. A row with no power is no evaluation, and hands over its safe distance.
func (b *binder) joinRepeats() {
	if len(b.anchors) < 2 {
		return
	}
	for i := range b.Evaluations {
		e := &b.Evaluations[i]
		if e.Has(filing.Powers) && e.Has(filing.Frequencies) {
			continue
		}
		switch original := b.originalOf(i); {
		case original == nil:
		case e.Has(filing.Powers):
			target{Entry: e}.take(filing.OtherTable, filing.Only(original.Facts, filing.Frequencies)...)
		default:
			target{Entry: original}.take(filing.OtherTable, filing.Only(e.Facts, 1<<filing.SafeDistance)...)
			b.skip(e.Place, "a result that repeats an earlier one")
			e.Facts = nil
		}
	}
	b.Evaluations = slices.DeleteFunc(b.Evaluations, func(e filing.Entry) bool { return e.Facts == nil })
}

func (b *binder) originalOf(i int) *filing.Entry {
	e := &b.Evaluations[i]
	outcome := filing.Only(e.Facts, results)
	for j := i - 1; j >= max(i-window, 0) && len(outcome) > 0; j-- {
		other := &b.Evaluations[j]
		if same := other.Find(outcome[0].Role); other.Group != e.Group && other.Has(filing.Powers) && same != nil && same.Agrees(&outcome[0]) &&
			!other.Scope.Conflicts(e.Scope) && (e.Frequency() == 0 || e.Frequency() == other.Frequency()) {
			return other
		}
	}
	return nil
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
	k := &knownFigures{tables: tables}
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
	if k.certain == nil {
		k.certain = map[filing.Roles][]float64{}
	}
	k.certain[roles] = values
	return values
}

// has reports whether a figure is one of those known in the roles, to its printed digits.
func (k *knownFigures) has(figure *filing.Fact, roles filing.Roles) bool {
	low, high := figure.Range()
	values := k.sorted(roles)
	i, _ := slices.BinarySearch(values, low*0.999)
	return i < len(values) && values[i] <= high*1.001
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
	// Three digits are not the same by chance.
	isTelling := figure.Value >= 100*figure.Step() && len(k.tables) > 0 && roles == results
	if fresh && !isTelling && (roles != filing.Powers || len(k.tables) == 0) && !n.Has(filing.Powers) {
		return false
	}
	// Under another country's rule the same power is a new evaluation, unless its threshold is known too.
	threshold := n.Find(filing.Threshold)
	isSameRule := !n.isForeign() || threshold != nil && k.has(threshold, 1<<filing.Threshold)
	return isSameRule && k.has(figure, roles) || !fresh && slices.ContainsFunc(k.recent, func(earlier *note) bool { return n.repeats(earlier, figure) })
}

// repeats reports whether a note's figure is that of an earlier one, for the same transmitter and rule.
func (n *note) repeats(earlier *note, figure *filing.Fact) bool {
	same := earlier.Find(figure.Role)
	if same == nil || !same.Agrees(figure) {
		return false
	}
	// The items of a list are each their own, even with equal figures.
	isListed := n.Place.Line == earlier.Place.Line+1 && max(n.Words, earlier.Words) <= shortStatement/2 &&
		n.Roles() == earlier.Roles() && same.Unit == figure.Unit && same.Decimals == figure.Decimals
	isSameSubject := !n.about().Conflicts(earlier.about()) && n.isForeign() == earlier.isForeign() && (n.Frequency() == 0 || n.Frequency() == earlier.Frequency())
	return isSameSubject && !isListed
}
