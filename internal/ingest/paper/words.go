package paper

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sarcheck/internal/ingest/lex/token"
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
	spaced, last := append(make([]byte, 0, len(text)+len(text)/4+2), ' '), ' '
	for _, r := range token.Normalize(text) {
		if !unicode.IsLetter(r) && !unicode.IsDigit(r) {
			r = ' '
		}
		// A word ends where its digits start, as in KDB447498, and each ideograph is a word.
		if r != ' ' && last != ' ' && (unicode.IsDigit(r) != unicode.IsDigit(last) || r > unicode.MaxLatin1 && unicode.Is(unicode.Han, r)) {
			spaced = append(spaced, ' ')
		}
		if r != ' ' || last != ' ' {
			spaced = utf8.AppendRune(spaced, r)
		}
		last = r
	}
	if last != ' ' {
		spaced = append(spaced, ' ')
	}
	return words(spaced)
}

func (w words) has(of phrases) bool {
	return slices.ContainsFunc(of, func(phrase string) bool { return strings.Contains(string(w), phrase) })
}
