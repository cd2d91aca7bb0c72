package vocab

import (
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// Claim makes a fact of something that a filing says in words.
func Claim(role filing.Role, value int, place grid.Place) filing.Fact {
	return filing.Fact{Meaning: filing.Meaning{Role: role}, Value: float64(value), Place: place}
}

// Position is the one of low, middle and high that the words name, or 0.
func (c Concepts) Position() int {
	switch c.Among(Positions) {
	case Of(Low):
		return filing.Low
	case Of(Middle):
		return filing.Middle
	case Of(High):
		return filing.High
	}
	return 0
}

// Conditions are the exposure conditions that the words claim. To name both
// of a pair is to recite the rule, and claims neither.
func (c Concepts) Conditions(place grid.Place) []filing.Fact {
	var facts []filing.Fact
	switch c.Among(Of(Body, Extremity)) {
	case Of(Body):
		facts = append(facts, Claim(filing.Tissue, int(exposure.Body), place))
	case Of(Extremity):
		facts = append(facts, Claim(filing.Tissue, int(exposure.Extremity), place))
	}
	switch c.Among(Of(General, Occupational)) {
	case Of(General):
		facts = append(facts, Claim(filing.Population, int(exposure.General), place))
	case Of(Occupational):
		facts = append(facts, Claim(filing.Population, int(exposure.Occupational), place))
	}
	return facts
}

// Verdict reads an answer under its heading: "No" passes under "SAR required?"
// and fails under "SAR exclusion".
func (c Concepts) Verdict(heading Concepts) (verdict int, ok bool) {
	var passes bool
	switch {
	case c.Any(Pass):
		passes = !c.Any(Not) || c.Any(Required, SAR)
	case c.Any(Fail, Required):
		passes = c.Any(Not)
	case c.All(Not, SAR), c.All(Not, Test):
		passes = true
	case c.Any(Yes, Not):
		asksForTest := heading.Any(Required, Fail) || heading.Any(SAR, Test) && !heading.Any(Exclusion, Pass, Result, Verdict, Safe)
		passes = c.Any(Yes) != asksForTest
	default:
		return 0, false
	}
	if passes {
		return filing.Passes, true
	}
	return filing.Fails, true
}
