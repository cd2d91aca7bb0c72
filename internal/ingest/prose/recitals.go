package prose

import (
	"slices"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// ruleFrequencies bound the rules' ranges, and are seldom a device's.
var ruleFrequencies = []exposure.MHz{0.1, 0.3, 1.34, 30, 100, 300, 1500, 6000, 100000, 300000}

func (f *figure) isRuleFrequency() bool {
	mhz := func(a quantity.Amount) exposure.MHz {
		fact := f.figures.Fact(a, filing.Meaning{Role: filing.Frequency, Unit: f.Unit})
		return fact.MHz()
	}
	const lowestRadio = 9000 // Hz; under it is the mains, or audio
	if f.named.Unit == filing.Hz && f.Value < lowestRadio {
		return true
	}
	if f.Form == quantity.Range {
		const widestBand = 1.5
		low, high := mhz(f.Amount), mhz(f.Upper)
		return high > low*widestBand || high < low
	}
	return f.Value <= 0 || f.isBound() && !f.lead.At(len(f.lead)-1).Any(vocab.At) ||
		slices.Contains(ruleFrequencies, mhz(f.Amount)) && !(f.introduced() && f.current.Words <= longestTitle)
}

// isRuleGain finds the 6 dBi above which 47 CFR 15.247(b)(4) and 15.407(a) lower the limit on output power.
func (f *figure) isRuleGain() bool {
	const gainAllowed = 6
	sentence := f.around(f.item)
	isCompared := f.isBound() || f.lead.At(len(f.lead)-1).Any(vocab.Fail) // "exceeds"
	return f.Value == gainAllowed && isCompared && (sentence.Any(vocab.Limit) || sentence.In(vocab.Changed))
}

// ruleDistances bound the rules' ranges.
var ruleDistances = []exposure.Millimetres{exposure.StepAReach, exposure.MobileDistance, exposure.PthReach}

func (f *figure) millimetres() exposure.Millimetres {
	return exposure.Millimetres(f.Value * f.named.Unit.Scale())
}

func (f *figure) isTestRange() bool {
	return f.named.Unit == filing.Metre && (f.sense.Any(vocab.Field, vocab.Measured) || f.current.Has(filing.Powers) && f.Value >= 1 ||
		(f.Value == 3 || f.Value == 10) && !f.lead.At(len(f.lead)-2).Acts(vocab.Radius))
}

// isRuleDistance also finds the length of a cable, and any other length in metres that is not called a distance.
func (f *figure) isRuleDistance() bool {
	distance, inSentence := f.millimetres(), f.current.Words > longestTitle
	switch {
	// Below 100 MHz, "under 50 mm" is all that the threshold needs.
	case distance == exposure.StepAReach && f.Bound == token.Less && f.current.Frequency() > 0 && f.current.Frequency() < exposure.StepALowest:
		return false
	case slices.Contains(ruleDistances, distance) && (f.Bound == token.Less || f.terms.At(f.start-1).Is('/') || f.terms.At(f.end).Is(token.Less) && f.terms.At(f.end+1).Any(vocab.Letter)),
		distance == exposure.StepAReach && (f.isBound() || inSentence && !f.introduced()),
		distance <= exposure.StepAReach && inSentence && f.around(f.item).In(vocab.Conditional):
		return true
	}
	return f.Form == quantity.Range && f.Upper.Value > 2*f.Value || f.label.Any(vocab.Loss) || f.named.Unit == filing.Metre && !f.label.Any(vocab.Distance, vocab.Safe)
}

func (f *figure) isMobileBoundary() bool {
	return f.named.Role == filing.SafeDistance && f.millimetres() == exposure.MobileDistance
}

func (f *figure) isWorkedDistance() bool {
	return f.named.Role == filing.Distance && (f.isWorked(f.index) || recitesSafeDistance(f.lead)) && !f.sense.Any(vocab.Exclusion)
}

// isDensityLimit knows that no calculation comes out at exactly the limit.
func (f *figure) isDensityLimit() bool {
	density := f.Value * f.named.Unit.Scale()
	last := f.lead.At(len(f.lead) - 1)
	isMet := last.Any(vocab.Pass) || last.Any(vocab.Including) && f.lead.At(len(f.lead)-2).Any(vocab.Pass) // "meets", "complies with"
	return f.isBound() || isMet || f.named.Role == filing.Density && (!f.isWorked(f.index) && (density == 1 || density == 5 || density == 0.2 && f.Decimals <= 1) || recitesDensityLimit(f.lead))
}

// isRecitedLimit finds the limit of "30-300 MHz: 0.2 mW/cm²", which may be no evaluation's.
func (f *figure) isRecitedLimit() bool {
	before := f.neighbour(-1)
	return before.Form == quantity.Range && before.Unit.Dimension() == filing.OfFrequency && before.meaning.Role == filing.NoRole
}

// isRecitedLevel finds the power of "5 W at or above 6 GHz" or "above 6 GHz: 5 W", in a list of the rule's levels.
func (f *figure) isRecitedLevel() bool {
	isRange := func(it *item) bool {
		return it.Unit.Dimension() == filing.OfFrequency && (it.Bound == token.Less || it.Bound == token.Greater)
	}
	return f.lead.Words() == 0 && (f.index == 0 && isRange(f.neighbour(1)) || f.index == len(f.items)-1 && isRange(f.neighbour(-1)))
}

// isServiceLimit finds each power of "Limits: 2 W EIRP, 7 W ERP", which bound a radio service and are not this radio's.
func (f *figure) isServiceLimit() bool {
	start, _ := sentenceAround(f.terms, f.start)
	said := f.terms[start:f.start].Sense()
	return f.named.Role == filing.Measured && f.Unit == filing.W && f.Decimals == 0 && f.trailing.Any(vocab.EIRP, vocab.ERP) && said.Any(vocab.Limit, vocab.Service)
}

// startsRecital finds the 3.0 of "Threshold (mW) = 3.0 × distance / √f".
func (f *figure) startsRecital() bool {
	return f.Unit == filing.NoUnit && f.terms.At(f.end).Is(token.Times, '/') && f.terms.At(f.end+1).Kind == token.Word
}

// recitesStepA reports whether words spell out (power / distance) × √f.
func recitesStepA(words vocab.Terms) bool {
	var concepts vocab.Concepts
	arithmetic, timesRoot := false, false
	for i := range words {
		concepts = concepts.Union(words[i].Concepts)
		next := words.At(i + 1)
		if next.Is(token.Open) {
			next = words.At(i + 2)
		}
		timesRoot = timesRoot || arithmetic && words[i].Is(token.Times) && (next.Is(token.Root) || next.Any(vocab.Root))
		arithmetic = arithmetic || words[i].Is('/', token.Times, token.Root)
	}
	return (timesRoot || arithmetic && concepts.All(vocab.Distance, vocab.Frequency)) && !concepts.Any(vocab.Gain)
}

// recitesSafeDistance reports whether words spell out √(PG / 4πS) and hand on its outcome.
func recitesSafeDistance(words vocab.Terms) bool {
	hasRoot := slices.ContainsFunc(words, func(t vocab.Term) bool { return t.Is(token.Root) || t.Only(vocab.Root) })
	return hasRoot && words.Have(vocab.Pi) && words.At(len(words)-1).Is(token.Equals)
}

// recitesDensityLimit finds the f/1500 or f/300 that a figure follows from.
func recitesDensityLimit(words vocab.Terms) bool {
	for i := range words {
		if divisor := words.At(i + 2).Value; words[i].Acts(vocab.FrequencyLetter) && words.At(i+1).Is('/') && (divisor == 1500 || divisor == 300) {
			return true
		}
	}
	return false
}
