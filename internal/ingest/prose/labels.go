package prose

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/ingest/lex/vocab"
)

// naming lists the concepts that can name a figure of each dimension, so that
// in "the limit at 5 mm separation is 10 mW" the power looks past "separation".
var naming = map[filing.Dimension]vocab.Concepts{
	filing.OfPower:     vocab.PowerWords.With(vocab.Tolerance, vocab.Limit, vocab.Rounded, vocab.Aside, vocab.Unrelated),
	filing.OfField:     vocab.PowerWords.With(vocab.Tolerance, vocab.Limit, vocab.Field),
	filing.OfDensity:   vocab.Of(vocab.Density, vocab.Limit, vocab.Result, vocab.MPE, vocab.General, vocab.Occupational, vocab.Aside),
	filing.OfLength:    vocab.Of(vocab.Distance, vocab.Size, vocab.Safe),
	filing.OfFrequency: vocab.Of(vocab.Frequency, vocab.Channel, vocab.Aside, vocab.Distance),
	filing.OfGain:      vocab.Of(vocab.Gain),
	filing.Pure:        vocab.Nouns.With(vocab.SAR, vocab.Exclusion, vocab.Root),
}

// listNaming is what the line above a list may say of the figures in it, as in "Radiated power:" over "BLE: 3 dBm".
var listNaming = map[filing.Dimension]vocab.Concepts{
	filing.OfPower:   vocab.PowerWords.With(vocab.Max),
	filing.OfDensity: vocab.Of(vocab.Density, vocab.Limit),
}

// labelOf finds the words that name the i-th item: those that follow it, or else the nearest
// clause of its sentence that can, or else the line that heads its list.
func (r *reading) labelOf(i int, dimension filing.Dimension) vocab.Concepts {
	names, ok := naming[dimension]
	if !ok {
		names = vocab.Nouns
	}
	it := &r.items[i]
	label := it.implied.Union(it.trailing)
	// In "0.5 dBm (1.1 mW) output power" the words follow both figures.
	if i+1 < len(r.items) && r.items[i+1].Unit.Dimension() == dimension && r.items[i+1].lead.Words() == 0 && r.items[i+1].Bound == 0 {
		label = label.Union(r.items[i+1].trailing)
	}
	if label.Meets(names.Without(vocab.Power)) {
		return label.Union(clauseConcepts(it.lead[lastBoundary(it.lead)+1:], names).Among(vocab.Of(vocab.Including, vocab.Max, vocab.Nominal)))
	}
	// The margin in "EIRP with 1 dB tolerance = 18 dBm" cuts the label in two.
	if i > 0 && r.items[i-1].Unit == filing.DB && it.lead.At(0).Any(vocab.TuneUp, vocab.Tolerance) {
		before := r.items[i-1].lead
		label = label.Union(before[lastBoundary(before)+1:].Sense().Among(vocab.Of(vocab.EIRP, vocab.ERP)))
	}
	if predicate := r.predicateOf(i); predicate.Meets(names) {
		return label.Union(predicate)
	}
	if label = label.Union(r.labelBefore(i, names, dimension == filing.Pure)); !label.Meets(names) && r.isListed() {
		it.listed = r.listHeading.Meets(listNaming[dimension])
		return label.Union(r.listHeading.Among(listNaming[dimension]))
	}
	return label
}

// labelBefore goes back from an item, clause by clause, to the first that has one of the names.
func (r *reading) labelBefore(i int, names vocab.Concepts, isBare bool) (label vocab.Concepts) {
	const itemsBack = 6
	for j := i; j >= max(i-itemsBack, 0); j-- {
		for lead := r.items[j].lead; len(lead) > 0; {
			cut := lastBoundary(lead)
			clause := clauseConcepts(lead[cut+1:], names)
			switch {
			case clause.Meets(names):
				return label.Union(clause).Union(qualifiersBefore(lead, cut, names))
			// A bare number belongs to the word that it is given for, even an unknown one: "pi = 3.14".
			case isBare && lead.At(len(lead)-1).Is(token.Equals) && lead[cut+1:].Words() > 0:
				return label
			case j == i:
				label = label.Union(clause.Except(vocab.Nouns))
			}
			// One label may head a list: "Power: BT 4 dBm; WLAN 17 dBm".
			if isListed := clause.Empty() && lead[cut+1:].Sense().Scope != (filing.Scope{}); lead.At(cut).Is('.') || lead.At(cut).Is(';') && !isListed {
				return label
			}
			lead = lead[:max(cut, 0)]
		}
		if j > 0 && r.items[j].chained {
			label = label.Union(r.items[j-1].implied)
		}
	}
	return label
}

// qualifiersBefore keeps what the words before a naming clause add to it: the stage in "Tune-up:
// max power 3 dBm", and in "Safe distance, R =" more than the letter says.
func qualifiersBefore(lead vocab.Terms, cut int, names vocab.Concepts) vocab.Concepts {
	const longestHeading = 3
	before := lead[:max(cut, 0)]
	switch {
	case !lead[cut+1:].Sense().Meets(names) && lead.At(cut).Is(',', ':'):
		return clauseConcepts(before[lastBoundary(before)+1:], names).Among(vocab.Of(vocab.Safe, vocab.TuneUp, vocab.Nominal, vocab.Max))
	case before.Words() <= longestHeading && lead.At(cut+1).Any(vocab.Including): // "EIRP, including tolerance:"
		return before.Sense().Concepts
	case before.Words() <= longestHeading:
		return before.Sense().Among(vocab.Of(vocab.TuneUp, vocab.Nominal, vocab.Limit, vocab.TimeAveraged))
	}
	return vocab.Of()
}

// isListed reports whether the line is a name and its figures, as the items of a list are.
func (r *reading) isListed() bool {
	return r.terms.Words() <= longestTitle && slices.ContainsFunc(r.terms, func(t vocab.Term) bool { return t.Is(':', token.Break) })
}

// headList takes a line without figures as the heading of the list that may follow.
func (r *reading) headList() {
	switch hasFigures := slices.ContainsFunc(r.items, func(it item) bool { return it.Unit != filing.NoUnit || it.node != nil }); {
	case !hasFigures && (r.terms.Words() <= longestTitle && !hasValue(r.terms) || r.terms.At(len(r.terms)-1).Is(':')):
		r.listHeading = r.sense.Concepts
	case !r.isListed() || r.sense.Meets(vocab.PowerWords.With(vocab.Gain, vocab.Density)):
		r.listHeading = vocab.Of()
	}
}

// predicateOf reads the label of a line that opens with its figure: "4 mW (6 dBm) is the tune-up maximum".
func (r *reading) predicateOf(i int) vocab.Concepts {
	at := slices.IndexFunc(r.terms, func(t vocab.Term) bool { return t.Kind == token.Word })
	if at < r.items[i].end || !r.terms[at].Any(vocab.Copula) || !r.terms.At(at+1).Acts(vocab.The) || r.items[i].Bound != 0 {
		return vocab.Of()
	}
	var concepts vocab.Concepts
	for ; at < len(r.terms) && r.terms[at].Kind == token.Word && !r.terms[at].Any(vocab.Under, vocab.Over); at++ {
		concepts = concepts.Union(r.terms[at].Concepts)
	}
	return concepts
}

// lastBoundary is the index of the punctuation that starts the last clause, or -1.
func lastBoundary(lead vocab.Terms) int {
	depth := 0
	for i := len(lead) - 1; i >= 0; i-- {
		switch term := &lead[i]; {
		case term.Is(token.Close):
			depth++
		case term.Is(token.Open):
			depth = max(depth-1, 0)
		case depth > 0:
		case term.Is(',', ';', ':'), endsSentence(lead, i):
			return i
		}
	}
	return -1
}

// endsSentence tells a full stop from the point of "max.", "e.i.r.p." or "formula B.2".
func endsSentence(terms vocab.Terms, i int) bool {
	word, next := terms.At(i-1), terms.At(i+1)
	numbers := len(word.Text) == 1 && (next.Kind == token.Number && next.Glued || next.Kind == token.End)
	abbreviates := !word.Empty() && (word.Acts(vocab.Abbreviation) || len(word.Text) == 1 || word.Any(vocab.EIRP, vocab.ERP) && len(word.Text) <= 4)
	return terms[i].Is('.') && !numbers && !abbreviates
}

// sentenceAround returns the sentence that holds the i-th term.
func sentenceAround(terms vocab.Terms, i int) (start, end int) {
	const reach = 100
	for start = i; start > max(i-reach, 0) && !endsSentence(terms, start-1); {
		start--
	}
	for end = i; end < min(i+reach, len(terms)) && !endsSentence(terms, end); {
		end++
	}
	return start, end
}

// around is what the sentence that holds an item says.
func (r *reading) around(it *item) vocab.Sense {
	start, end := sentenceAround(r.terms, it.start)
	return r.terms[start:end].Sense()
}

// clauseConcepts reads a clause. Of "EIRP = power + gain =" only EIRP names the figure.
func clauseConcepts(clause vocab.Terms, names vocab.Concepts) vocab.Concepts {
	var concepts vocab.Concepts
	for start := 0; start < len(clause); {
		end, isFormula := start, false
		for ; end < len(clause) && !clause[end].Is(token.Equals); end++ {
			isFormula = isFormula || clause[end].Is('+', '/', token.Times, '^') || clause[end].Is(token.Minus) && !clause[end].Glued
		}
		if !isFormula || !concepts.Meets(names) {
			concepts = concepts.Union(subjectOf(clause[start:end], end < len(clause)))
		}
		start = end + 1
	}
	return concepts
}

// subjectOf reads words up to an equals sign. A letter counts when it is defined there.
func subjectOf(words vocab.Terms, defined bool) vocab.Concepts {
	var concepts vocab.Concepts
	limitAt := -1
	for i := range words {
		word := words[i].Concepts
		switch {
		case word.Any(vocab.Letter) && !(defined && (words.Words() <= 2 || i == len(words)-1 && !words.Sense().Meets(vocab.Nouns)) || words.Words() == 1):
			continue
		case word.Any(vocab.Limit, vocab.Exclusion):
			limitAt = i
		// "Under the threshold the power is" speaks of the power, "the threshold for power is" does not.
		case word.Meets(vocab.PowerWords.With(vocab.Density)) && limitAt >= 0 && i > limitAt+2 && !words.At(limitAt+1).Acts(vocab.For|vocab.Belonging|vocab.On):
			concepts = concepts.Without(vocab.Limit, vocab.Exclusion)
		}
		concepts = concepts.Union(word)
	}
	return concepts
}
