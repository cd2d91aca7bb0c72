package prose

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/quantity"
	"sarcheck/internal/ingest/token"
	"sarcheck/internal/ingest/vocab"
)

// ruleFrequencies bound the rules' ranges, and are seldom a device's.
var ruleFrequencies = []exposure.MHz{0.1, 0.3, 1.34, 30, 100, 300, 1500, 6000, 100000, 300000}

func (r *reading) recitesFrequency(it *item) bool {
	mhz := func(a quantity.Amount) exposure.MHz {
		fact := r.figures.Fact(a, filing.Meaning{Role: filing.Frequency, Unit: it.Unit})
		return fact.MHz()
	}
	if it.Form == quantity.Range {
		const widestBand = 1.5
		low, high := mhz(it.Amount), mhz(it.Upper)
		return high > low*widestBand || high < low
	}
	return it.Value <= 0 || it.Bound != 0 && it.lead.At(len(it.lead)-1).Concepts&vocab.At == 0 ||
		slices.Contains(ruleFrequencies, mhz(it.Amount)) && !(it.introduced() && r.current.Words <= longestTitle)
}

// ruleDistances bound the rules' ranges.
var ruleDistances = []exposure.Millimetres{exposure.StepAReach, exposure.MobileDistance, exposure.PthReach}

func (r *reading) lengthRole(i int, role filing.Role, label vocab.Concept) filing.Role {
	it := &r.items[i]
	unit := it.Unit
	if unit == filing.NoUnit {
		unit = it.leadUnit()
	}
	distance := exposure.Millimetres(it.Value * unit.Scale())
	isRuleBound := slices.Contains(ruleDistances, distance) && it.Bound == token.Less ||
		distance == exposure.StepAReach && (it.Bound != 0 || r.current.Words > longestTitle && !it.introduced())
	switch {
	case unit == filing.Metre && (r.sense.Concepts.Any(vocab.Field|vocab.Measured) || r.current.Has(filing.Powers) && it.Value >= 1 ||
		(it.Value == 3 || it.Value == 10) && it.lead.At(len(it.lead)-2).Text != "r"):
		return filing.TestRange
	case isRuleBound, it.Form == quantity.Range && it.Upper.Value > 2*it.Value, label.Any(vocab.Loss), unit == filing.Metre && !label.Any(vocab.Distance|vocab.Safe):
		return filing.NoRole
	case r.around(it).In(vocab.Conditional) && distance <= exposure.StepAReach && r.current.Words > longestTitle:
		return filing.NoRole
	case role == filing.SafeDistance && distance == exposure.MobileDistance:
		return filing.Distance
	case role == filing.Distance && (r.isWorked(i) || recitesSafeDistance(it.lead)) && r.sense.Concepts&vocab.Exclusion == 0:
		return filing.SafeDistance
	}
	return role
}

// recitesStepA reports whether words spell out (power / distance) × √f.
func recitesStepA(words vocab.Terms) bool {
	var concepts vocab.Concept
	arithmetic, timesRoot := false, false
	for i := range words {
		concepts |= words[i].Concepts
		next := words.At(i + 1)
		if next.Is(token.Open) {
			next = words.At(i + 2)
		}
		timesRoot = timesRoot || arithmetic && words[i].Is(token.Times) && (next.Is(token.Root) || next.Concepts.Any(vocab.Root))
		arithmetic = arithmetic || words[i].Is('/', token.Times, token.Root)
	}
	return (timesRoot || arithmetic && concepts.All(vocab.Distance|vocab.Frequency)) && !concepts.Any(vocab.Gain)
}

// recitesSafeDistance reports whether words spell out √(PG / 4πS) and hand on its outcome.
func recitesSafeDistance(words vocab.Terms) bool {
	hasRoot := slices.ContainsFunc(words, func(t vocab.Term) bool { return t.Is(token.Root) || t.Concepts == vocab.Root })
	hasPi := slices.ContainsFunc(words, func(t vocab.Term) bool { return t.Text == "π" || t.Text == "pi" })
	return hasRoot && hasPi && words.At(len(words)-1).Is(token.Equals)
}

// recitesDensityLimit finds the f/1500 or f/300 that a figure follows from.
func recitesDensityLimit(words vocab.Terms) bool {
	for i := range words {
		if divisor := words.At(i + 2).Value; words[i].Text == "f" && words.At(i+1).Is('/') && (divisor == 1500 || divisor == 300) {
			return true
		}
	}
	return false
}
