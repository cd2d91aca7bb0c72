package layout

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sarcheck/internal/grid"
)

// text is what a cell holds, and where each of its words is printed.
type text struct {
	bytes []byte
	words []grid.Word
	// unplaced is set when only the bytes are wanted.
	unplaced bool
}

func (t *text) String() string { return string(t.bytes) }

func (t *text) isEmpty() bool { return len(t.bytes) == 0 }

// String is the phrase's text.
func (p *phrase) String() string {
	if len(p.words) == 1 {
		return p.words[0].text
	}
	t := text{unplaced: true}
	t.addPhrase(p, "")
	return t.String()
}

// addPhrase puts joint before the phrase, unless it is the first.
func (t *text) addPhrase(p *phrase, joint string) {
	if !t.isEmpty() {
		t.bytes = append(t.bytes, joint...)
	}
	const usualWord = 6 // bytes
	if t.bytes = slices.Grow(t.bytes, usualWord*len(p.words)); !t.unplaced {
		t.words = slices.Grow(t.words, len(p.words))
	}
	for i := 0; i < len(p.words); i++ {
		w := p.words[i]
		if i > 0 && isSpaceBetween(p.words[i-1], w) {
			t.bytes = append(t.bytes, ' ')
		}
		spelt := w.text
		if w.script == raised {
			for ; i+1 < len(p.words) && p.words[i+1].script == raised; i++ {
				spelt += p.words[i+1].text
			}
			spelt = superscript(spelt)
		}
		start := len(t.bytes)
		t.bytes = append(t.bytes, spelt...)
		if !t.unplaced {
			t.words = append(t.words, grid.Word{Start: int32(start), End: int32(len(t.bytes)), Box: w.box})
		}
	}
}

// add appends another text.
func (t *text) add(more text, joint string) {
	if !t.isEmpty() && !more.isEmpty() {
		t.bytes = append(t.bytes, joint...)
	}
	offset := int32(len(t.bytes))
	t.bytes = append(t.bytes, more.bytes...)
	for _, w := range more.words {
		t.words = append(t.words, grid.Word{Start: w.Start + offset, End: w.End + offset, Box: w.Box})
	}
}

// superscript knows the ending of "2nd", and the letter that is typed for a degree sign.
func superscript(raised string) string {
	switch raised {
	case "st", "nd", "rd", "th":
		return raised
	case "o":
		return "°"
	}
	return grid.Superscript(raised)
}

func isSpaceBetween(left, right *word) bool {
	gap := (right.Left - left.Right) / min(left.size, right.size)
	digitsMeet := unicode.IsDigit(lastRune(left.text)) && unicode.IsDigit(firstRune(right.text))
	switch {
	case right.script == raised:
		return false
	case right.script == lowered && left.script != lowered:
		return digitsMeet
	case left.script != right.script && (digitsMeet || left.script == raised && unicode.IsLetter(firstRune(right.text))):
		return true
	}
	if isOverprinted := gap < -0.3; isOverprinted && digitsMeet {
		return true
	}
	// An italic f overhangs the space after it.
	return gap > 0.15 || left.spaced && right.order == left.order+1 && (gap > 0.03 || !digitsMeet)
}

func firstRune(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}

func lastRune(s string) rune {
	r, _ := utf8.DecodeLastRuneInString(s)
	return r
}

func endsWithAny(s, chars string) bool { return s != "" && strings.ContainsRune(chars, lastRune(s)) }

func startsWithAny(s, chars string) bool { return s != "" && strings.ContainsRune(chars, firstRune(s)) }
