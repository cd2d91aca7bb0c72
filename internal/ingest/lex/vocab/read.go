package vocab

import (
	"slices"
	"strconv"
	"strings"

	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/token"
	"sarcheck/internal/memo"
)

// Term is a token with what it means. A phrase of the vocabulary is one term.
type Term struct {
	token.Token
	Sense
}

// Terms is a text. It reads as the zero Term beyond either end.
type Terms []Term

var noTerm Term

// At returns the i-th term, which the caller must not change.
func (t Terms) At(i int) *Term {
	if i < 0 || i >= len(t) {
		return &noTerm
	}
	return &t[i]
}

// Sense is what the terms say together. Formula letters say nothing.
func (t Terms) Sense() Sense {
	var sense Sense
	for i := range t {
		if !t[i].Concepts.Any(Letter) {
			sense.Add(t[i].Sense)
		}
	}
	return sense
}

// Words counts the words.
func (t Terms) Words() int {
	n := 0
	for i := range t {
		if t[i].Kind == token.Word {
			n++
		}
	}
	return n
}

// Read tokenizes a cell and looks up its words.
func Read(text string, place grid.Place) Terms {
	terms := slices.Clone(termsOf(text))
	for i := range terms {
		terms[i].Place = place
	}
	return terms
}

var termsOf = memo.Of(lookUp)

func lookUp(text string) Terms {
	tokens := token.Scan(text, grid.Place{})
	terms := make(Terms, 0, len(tokens))
	for len(tokens) > 0 {
		term := Term{Token: tokens[0]}
		key, length := longestPhrase(tokens)
		switch {
		case length > 0:
			term.Token = token.Token{Kind: token.Word, Text: key, Glued: term.Glued}
			term.Sense = dictionary.senses[key]
			// "802.11b/g/n" names no one mode.
			if length+1 < len(tokens) && tokens[length].Is('/') && len(tokens[length+1].Text) <= 2 {
				term.Scope.Modes = 0
			}
			if term.Scope.Radio == exposure.WiFi && term.Scope.Modes != 0 && term.Glued && terms.endInCode() {
				term.Sense = Sense{}
			}
		case term.Kind == token.Word:
			term.Sense = dictionary.nearest(term.Text)
		}
		terms = append(terms, term)
		tokens = tokens[max(length, 1):]
	}
	return terms
}

// endInCode reports whether the last terms are an unknown word and a hyphen, as before the N20 of the FCC ID 2AXYZ-N20.
func (t Terms) endInCode() bool {
	word, hyphen := t.At(len(t)-2), t.At(len(t)-1)
	return hyphen.Is(token.Minus) && hyphen.Glued && word.Kind == token.Word && len(word.Text) > 2 && word.Sense == Sense{}
}

// longestPhrase finds the entry that the first tokens spell.
func longestPhrase(tokens []token.Token) (entry string, length int) {
	var buffer [48]byte
	key := buffer[:0]
	for i, t := range tokens {
		if i > 0 && (t.Is(token.Minus) || t.Is('.') && t.Glued) {
			// A minus that is set apart from the word before belongs to a number.
			if i+1 < len(tokens) && tokens[i+1].Kind == token.Number && !t.Glued {
				break
			}
			continue
		}
		key = append(key, t.Text...)
		whole, ok := dictionary.prefixes[string(key)]
		if !ok {
			break
		}
		// The 1 of "Antenna 1 dBi" is a figure.
		startsFigure := t.Kind == token.Number && i+1 < len(tokens) && tokens[i+1].Kind == token.Unit &&
			tokens[i+1].Unit != filing.Metre
		// The plus of "G_ANT + 10 log N" is no part of ANT+.
		adds := t.Is('+') && (!t.Glued || i+1 < len(tokens) && tokens[i+1].Kind == token.Number && tokens[i+1].Glued)
		if whole != "" && !startsFigure && !adds {
			entry, length = whole, i+1
		}
	}
	return entry, length
}

// lexicon indexes the tables of words.go.
type lexicon struct {
	senses map[string]Sense
	// prefixes has every start of an entry; a whole entry maps to itself.
	prefixes map[string]string
	// slips has each long entry with one letter taken out.
	slips map[string]string
}

const shortestMisspelt = 7

var dictionary = func() lexicon {
	l := lexicon{map[string]Sense{}, map[string]string{}, map[string]string{}}
	for concepts, words := range conceptWords {
		l.add(words, Sense{Concepts: concepts})
	}
	for mood, words := range moodWords {
		l.add(words, Sense{Mood: mood})
	}
	for category, words := range categoryWords {
		l.add(words, Sense{Category: category})
	}
	for scope, words := range scopeWords {
		l.add(words, Sense{Scope: scope})
	}
	l.add(gsmWords, Sense{Scope: filing.Scope{Radio: exposure.Cellular, Modes: filing.GSM}})
	for word := range strings.FieldsSeq(antennaWords) {
		for n := range filing.HighestAntenna + 1 {
			l.addExact(word+strconv.Itoa(n), Sense{Scope: filing.Scope{Modes: filing.Antenna0 << n}})
		}
	}
	for procedures, words := range citationWords {
		l.add(words, Sense{Cites: procedures})
	}
	for word, procedures := range impliedCitations {
		l.add(word, Sense{Cites: procedures})
	}
	return l
}()

func (l lexicon) add(words string, sense Sense) {
	for word := range strings.FieldsSeq(words) {
		l.addExact(word, sense)
		for i := 1; i < len(word) && len(word) >= shortestMisspelt && !sense.Empty(); i++ {
			// The lesser word wins, so that map order does not decide.
			if slip := word[:i] + word[i+1:]; l.slips[slip] == "" || word < l.slips[slip] {
				l.slips[slip] = word
			}
		}
	}
}

// addExact enters a word without its misspellings.
func (l lexicon) addExact(word string, sense Sense) {
	merged := l.senses[word]
	merged.Add(sense)
	l.senses[word] = merged
	for i := 1; i < len(word); i++ {
		l.prefixes[word[:i]] += ""
	}
	l.prefixes[word] = word
}

// nearest reads a word that has no entry as a plural, as entries run together
// ("maxpower"), or as a misspelling.
func (l lexicon) nearest(word string) Sense {
	const shortestPart, longestWord = 3, 32
	if len(word) <= shortestPart || len(word) > longestWord {
		return Sense{}
	}
	if sense, ok := l.senses[strings.TrimSuffix(word, "s")]; ok {
		return sense
	}
	for cut := len(word) - shortestPart; cut >= shortestPart; cut-- {
		if head, ok := l.senses[word[:cut]]; ok && head.Meets(Nouns.With(Max, Min, Antenna)) {
			if tail := l.nearest(word[cut:]); tail.Meets(Nouns) {
				head.Add(tail)
				return head
			}
		}
	}
	if entry := l.slips[word]; entry != "" {
		return l.senses[entry]
	}
	for i := 1; i < len(word) && len(word) >= shortestMisspelt; i++ {
		shorter := word[:i] + word[i+1:]
		if entry := l.slips[shorter]; entry != "" {
			return l.senses[entry]
		}
		if sense, ok := l.senses[shorter]; ok && len(shorter) >= shortestMisspelt {
			return sense
		}
	}
	return Sense{}
}

// Seconds is the length of the unit of time that the term names, or 0.
func (t *Term) Seconds() float64 { return secondsIn[t.Text] }

// Count is the whole number that the term is, in figures or in a word, or 0.
func (t *Term) Count() float64 {
	if t.Kind == token.Number && t.Decimals == 0 {
		return t.Value
	}
	return countWords[t.Text]
}

// Denominator is the 10 of "tenth" or "tenths", or 0.
func (t *Term) Denominator() float64 { return shareWords[strings.TrimSuffix(t.Text, "s")] }
