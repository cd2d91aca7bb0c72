package ingesttest

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"sarcheck/internal/filing"
)

// Describe lists an entry's facts as the cases write them. Those that only a rival reading has start with "or".
func Describe(entry filing.Entry) []string {
	var facts []string
	for _, fact := range entry.Facts {
		facts = append(facts, filing.Meaning{Role: fact.Role, Plane: fact.Plane}.String()+" "+fact.String())
	}
	for i := 0; entry.Doubt != nil && i < len(entry.Doubt.Rivals); i++ {
		for _, fact := range Describe(entry.Doubt.Rivals[i].Entry) {
			if !slices.Contains(facts, fact) {
				facts = append(facts, "or "+fact)
			}
		}
	}
	return facts
}

// Misreadings says where the reading of a case is not as it wants. A case lists each evaluation,
// with its cell, facts that it must have and roles that it must not. It lists in the same way each
// sum and each doubt, and may list the powers that were read but not evaluated:
//
//	=> D2: frequency 2480 MHz; tune-up-max 4 mW; no distance
//	=> D3: borrowed distance 5 mm    a fact with its basis
//	=> D4: label GFSK; radio BLE; rival the distance as 10 mm
//	=> leftovers: measured 15 dBm    the powers of the text that no evaluation took
//	=> sum A5: sum 0.61; term 0.21; term 0.40
//	=> reading B7: measured 3.2 dBm
//	=> unreadable C3
//	=> uncertain A4
//	=> unsupported A9
//
// One with none of these says "nothing".
func (c Case) Misreadings(t testing.TB) (misreadings []string) {
	lists := func(kind string) bool {
		return slices.ContainsFunc(c.Wants, func(want string) bool { return strings.HasPrefix(want, kind) })
	}
	places, facts := contentsOf(Read(t, c.CSV), lists)
	var wantPlaces []string
	for _, line := range c.Wants {
		place, wants, _ := strings.Cut(line, ": ")
		if wantPlaces = append(wantPlaces, place); len(facts[place]) == 0 {
			continue
		}
		got := facts[place][0]
		facts[place] = facts[place][1:]
		for want := range strings.SplitSeq(wants, "; ") {
			if want != "" && !satisfies(got, want) {
				misreadings = append(misreadings, fmt.Sprintf("%s: want %s; got %s", place, want, strings.Join(got, "; ")))
			}
		}
	}
	if !slices.Equal(places, wantPlaces) {
		misreadings = append(misreadings, fmt.Sprintf("read %q, want %q", places, wantPlaces))
	}
	return misreadings
}

func satisfies(facts []string, want string) bool {
	if role, absent := strings.CutPrefix(want, "no "); absent {
		return !slices.ContainsFunc(facts, func(fact string) bool { return strings.HasPrefix(fact+" ", role+" ") })
	}
	return slices.Contains(facts, want)
}

var basisNames = map[filing.Basis]string{filing.Assumed: "assumed", filing.Borrowed: "borrowed", filing.Confirmed: "confirmed",
	filing.SoleStatement: "sole", filing.Stated: "stated", filing.Reviewer: "reviewer's"}

// contentsOf lists what was read, as the cases name it, with the facts of each thing of that name.
// Readings and leftovers are left out unless the case lists them.
func contentsOf(f *filing.Filing, lists func(kind string) bool) (places []string, facts map[string][][]string) {
	facts = map[string][][]string{}
	add := func(kind string, entry filing.Entry, terms ...filing.Fact) {
		place, described := kind+entry.Place.Cell(), Describe(entry)
		for _, fact := range entry.Facts {
			described = append(described, basisNames[fact.Basis]+" "+fact.Role.String()+" "+fact.String())
		}
		described = append(described, "label "+entry.Label, "radio "+filing.RadioName(entry.Scope.Radio))
		for i := 0; entry.Doubt != nil && i < len(entry.Doubt.Rivals); i++ {
			described = append(described, "rival "+entry.Doubt.Rivals[i].Reading)
		}
		for _, term := range terms {
			described = append(described, "term "+term.String())
		}
		places, facts[place] = append(places, place), append(facts[place], described)
	}
	for _, entry := range f.Evaluations {
		add("", entry)
	}
	for _, sum := range f.Sums {
		add("sum ", sum.Entry, sum.Terms...)
	}
	if lists("reading ") {
		for _, entry := range f.Readings {
			add("reading ", entry)
		}
	}
	for i, remarks := range [][]filing.Remark{f.Unreadable, f.Uncertain, f.Unsupported} {
		for _, remark := range remarks {
			add([]string{"unreadable ", "uncertain ", "unsupported "}[i], filing.Entry{Place: remark.Place})
		}
	}
	if lists("leftovers") {
		var left filing.Entry
		for _, leftover := range f.Leftovers {
			left.Facts = append(left.Facts, leftover.Fact)
		}
		add("leftovers", left)
	}
	if len(places) == 0 {
		places = []string{"nothing"}
	}
	return places, facts
}

// RunCases fails a subtest for each case in testdata that is misread.
func RunCases(t *testing.T) {
	for _, c := range Cases(t) {
		t.Run(c.Name, func(t *testing.T) {
			for _, misreading := range c.Misreadings(t) {
				t.Error(misreading)
			}
		})
	}
}
