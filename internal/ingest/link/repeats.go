package link

import (
	"slices"

	"sarcheck/internal/filing"
)

// joinRepeats deals with an evaluation that repeats the result of an earlier table's row. A worked
// example takes that row's frequency. A row with no power is no evaluation, and hands over its safe distance.
func (l *linker) joinRepeats() {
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
