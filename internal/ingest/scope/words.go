package scope

import (
	"slices"
	"strings"
	"unicode"

	"sarcheck/internal/ingest/token"
)

// phrases are whole words in lower case. A final * stands for any ending.
type phrases []string

func phrasesOf(list string) phrases {
	var all phrases
	for phrase := range strings.SplitSeq(list, ",") {
		stem, open := strings.CutSuffix(strings.TrimSpace(phrase), "*")
		if all = append(all, string(wordsOf(stem))); open {
			all[len(all)-1] = strings.TrimSuffix(all[len(all)-1], " ")
		}
	}
	return all
}

// words is a text as its words and numbers, with a space on both sides of each.
type words string

func wordsOf(text string) words {
	var spaced strings.Builder
	last := ' '
	spaced.WriteByte(' ')
	for _, r := range token.Normalize(text) {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			r = ' '
		}
		// A word ends where its digits start, as in KDB447498, and each ideograph is a word.
		if r != ' ' && last != ' ' && (unicode.IsDigit(r) != unicode.IsDigit(last) || unicode.Is(unicode.Han, r)) {
			spaced.WriteByte(' ')
		}
		if r != ' ' || last != ' ' {
			spaced.WriteRune(r)
		}
		last = r
	}
	return words(strings.TrimSuffix(spaced.String(), " ") + " ")
}

func (w words) has(of phrases) bool {
	return slices.ContainsFunc(of, func(phrase string) bool { return strings.Contains(string(w), phrase) })
}
