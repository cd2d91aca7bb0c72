package prose

import (
	"slices"

	"sarcheck/internal/filing"
	"sarcheck/internal/ingest/token"
	"sarcheck/internal/ingest/vocab"
)

// naming lists the concepts that can name a figure of each dimension, so that
// in "the limit at 5 mm separation is 10 mW" the power looks past "separation".
var naming = map[filing.Dimension]vocab.Concept{
	filing.OfPower:     vocab.PowerWords | vocab.Tolerance | vocab.Limit | vocab.Rounded | vocab.Aside | vocab.Unrelated,
	filing.OfField:     vocab.PowerWords | vocab.Tolerance | vocab.Limit | vocab.Field,
	filing.OfDensity:   vocab.Density | vocab.Limit | vocab.Result | vocab.MPE | vocab.General | vocab.Occupational | vocab.Aside,
	filing.OfLength:    vocab.Distance | vocab.Size | vocab.Safe,
	filing.OfFrequency: vocab.Frequency | vocab.Channel | vocab.Aside | vocab.Distance,
	filing.OfGain:      vocab.Gain,
	filing.Pure:        vocab.Nouns | vocab.SAR | vocab.Exclusion | vocab.Root,
}

// labelOf finds the words that name the i-th item: the nearest clause of its
// sentence that can, or else the words that follow it.
func (r *reading) labelOf(i int, dimension filing.Dimension) vocab.Concept {
	names, ok := naming[dimension]
	if !ok {
		names = vocab.Nouns
	}
	it := &r.items[i]
	label := it.implied
	// In "0.5 dBm (1.1 mW) output power" the words follow both figures.
	if i+1 < len(r.items) && r.items[i+1].Unit.Dimension() == dimension && r.items[i+1].lead.Words() == 0 && r.items[i+1].Bound == 0 {
		label |= r.items[i+1].trailing
	}
	if label |= it.trailing; label.Any(names &^ vocab.Power) {
		return label | clauseConcepts(it.lead[lastBoundary(it.lead)+1:], names)&(vocab.Including|vocab.Max|vocab.Nominal)
	}
	if predicate := r.predicateOf(i); predicate.Any(names) {
		return label | predicate
	}
	const itemsBack = 6
	for j := i; j >= max(i-itemsBack, 0); j-- {
		for lead := r.items[j].lead; len(lead) > 0; {
			cut := lastBoundary(lead)
			clause := clauseConcepts(lead[cut+1:], names)
			// In "Safe distance, R =" the words say more than the letter.
			if clause.Any(names) && lead[cut+1:].Sense().Concepts&names == 0 && cut >= 0 && lead[cut].Is(',', ':') {
				return label | clause | clauseConcepts(lead[lastBoundary(lead[:cut])+1:cut], names)&(vocab.Safe|vocab.TuneUp|vocab.Nominal|vocab.Max)
			}
			if clause.Any(names) {
				return label | clause | headingOf(lead[:max(cut, 0)])
			}
			// A bare number belongs to the word that it is given for, even an unknown one: "pi = 3.14".
			if dimension == filing.Pure && lead.At(len(lead)-1).Is(token.Equals) && lead[cut+1:].Words() > 0 {
				return label
			}
			if j == i {
				label |= clause &^ vocab.Nouns
			}
			if cut < 0 {
				break
			}
			// One label may head a list: "Power: BT 4 dBm; WLAN 17 dBm".
			isListed := lead[cut].Is(';') && clause == 0 && lead[cut+1:].Sense().Scope != filing.Scope{}
			if lead[cut].Is('.', ';') && !isListed {
				return label
			}
			lead = lead[:cut]
		}
		if j > 0 && r.items[j].chained {
			label |= r.items[j-1].implied
		}
	}
	return label
}

// predicateOf reads the label of a line that opens with its figure: "4 mW (6 dBm) is the tune-up maximum".
func (r *reading) predicateOf(i int) vocab.Concept {
	at := slices.IndexFunc(r.terms, func(t vocab.Term) bool { return t.Kind == token.Word })
	if at < r.items[i].end || !r.terms[at].Concepts.Any(vocab.Copula) || r.terms.At(at+1).Text != "the" || r.items[i].Bound != 0 {
		return 0
	}
	var concepts vocab.Concept
	for ; at < len(r.terms) && r.terms[at].Kind == token.Word && !r.terms[at].Concepts.Any(vocab.Under|vocab.Over); at++ {
		concepts |= r.terms[at].Concepts
	}
	return concepts
}

// headingOf keeps the stage from a short heading, as in "Tune-up: max power 3 dBm".
func headingOf(lead vocab.Terms) vocab.Concept {
	if lead.Words() > 3 {
		return 0
	}
	return lead.Sense().Concepts & (vocab.TuneUp | vocab.Nominal | vocab.Limit | vocab.TimeAveraged)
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

// endsSentence tells a full stop from the point of "max." or "incl.".
func endsSentence(terms vocab.Terms, i int) bool {
	word, next := terms.At(i-1), terms.At(i+1)
	numbers := len(word.Text) == 1 && (next.Kind == token.Number && next.Glued || next.Kind == token.End) // formula B.2
	return terms[i].Is('.') && !numbers && (len(word.Text) > 4 || word.Concepts == 0 || word.Concepts.Any(vocab.SAR|vocab.MPE|vocab.Test|vocab.Body))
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
func clauseConcepts(clause vocab.Terms, names vocab.Concept) vocab.Concept {
	var concepts vocab.Concept
	for start := 0; start < len(clause); {
		end, isFormula := start, false
		for ; end < len(clause) && !clause[end].Is(token.Equals); end++ {
			isFormula = isFormula || clause[end].Is('+', '/', token.Times, '^') || clause[end].Is(token.Minus) && !clause[end].Glued
		}
		if !isFormula || !concepts.Any(names) {
			concepts |= subjectOf(clause[start:end], end < len(clause))
		}
		start = end + 1
	}
	return concepts
}

// subjectOf reads words up to an equals sign. A letter counts when it is defined there.
func subjectOf(words vocab.Terms, defined bool) vocab.Concept {
	var concepts vocab.Concept
	limitAt := -1
	for i := range words {
		word := words[i].Concepts
		switch {
		case word.Any(vocab.Letter) && !(defined && (words.Words() <= 2 || i == len(words)-1 && !words.Sense().Concepts.Any(vocab.Nouns)) || words.Words() == 1):
			continue
		case word.Any(vocab.Limit | vocab.Exclusion):
			limitAt = i
		// "Under the threshold the power is" speaks of the power, "the threshold for power is" does not.
		case word.Any(vocab.PowerWords|vocab.Density) && limitAt >= 0 && i > limitAt+2 && !pointsBack(words.At(limitAt+1)):
			concepts &^= vocab.Limit | vocab.Exclusion
		}
		concepts |= word
	}
	return concepts
}

func pointsBack(word *vocab.Term) bool {
	return word.Text == "for" || word.Text == "of" || word.Text == "on"
}
