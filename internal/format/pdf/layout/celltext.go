package layout

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// cellText joins the lines of a cell that has so much room across.
func cellText(lines []*phrase, room float32) text {
	var t text
	for i, line := range lines {
		joint := ""
		if i > 0 {
			joint = cellJoint(lines[i-1], line, room)
		}
		t.addPhrase(line, joint)
	}
	return t
}

// cellJoint is a space, nothing where a word or number was broken, or a line break between separate statements.
func cellJoint(upper, lower *phrase, room float32) string {
	above, below := upper.String(), lower.String()
	last, next := upper.words[len(upper.words)-1], lower.words[0]
	nextLetter := next.Width() / float32(utf8.RuneCountInString(next.text))
	// A word is broken only when it has the line to itself and fills it.
	mayBeBroken := !strings.Contains(above, " ") && !last.spaced && upper.Width()+1.3*nextLetter > room
	switch {
	case mayBeBroken && isBrokenWord(above, next.text), !last.spaced && joinsWithoutSpace(above, below):
		return ""
	case isFigure(above) && isFigure(below) && !continuesFigure(above, below), startsItem(lower) && !startsWithAny(below, "("):
		return "\n"
	case isStatement(below) && !startsWithAny(below, "([") && (isStatement(above) || upper.Width()+next.Width()+upper.size < room):
		return "\n"
	}
	return " "
}

// joinsWithoutSpace is true after the hyphen of "Tune-" or "2402-", and within Chinese.
func joinsWithoutSpace(above, below string) bool {
	if endsWithAny(above, "-‐–/~±") {
		_, size := utf8.DecodeLastRuneInString(above)
		before := lastRune(above[:len(above)-size])
		return len(above) > size && before != ' ' && !(unicode.IsLetter(before) && endsWithAny(above, "-–") && isFigure(below) && strings.Contains(above, " "))
	}
	return unicode.Is(unicode.Han, lastRune(above)) && unicode.Is(unicode.Han, firstRune(below))
}

// continuesFigure is true where the line below cannot be a figure of its own: "2402-" over "2480", "8" over "±1", "0.0117" over "4".
func continuesFigure(above, below string) bool {
	return endsWithAny(above, "-–~±/.,×") || startsWithAny(below, "±~") || isLastDigits(above, below)
}

func isDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

func isLastDigits(above, below string) bool {
	return isFigure(above) && unicode.IsDigit(lastRune(above)) && isDigits(below) && len(below)+1 < len(above)
}

// isBrokenWord is asked only of a line that is full.
func isBrokenWord(head, tail string) bool {
	switch {
	case isLastDigits(head, tail), isFigure(head) && (endsWithAny(head, ".") || startsWithAny(tail, ".")):
		return true
	case strings.Count(head, "(") > strings.Count(head, ")") && strings.Contains(tail, ")") && !strings.Contains(tail, "(") && len(tail) <= 4:
		return true
	}
	isLetter := func(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }
	start := head[len(strings.TrimRightFunc(head, isLetter)):]
	end := tail[:len(tail)-len(strings.TrimLeftFunc(tail, isLetter))]
	if start == "" || end == "" {
		return false
	}
	isEnding := len(end) <= 2 && end == strings.ToLower(end) && !slices.Contains(shortWords, end) && !slices.Contains(headingWords, strings.ToLower(start))
	return isEnding || slices.Contains(headingWords, strings.TrimSuffix(strings.ToLower(start+end), "s"))
}

// shortWords are whole, though as short as the end of a broken word.
var shortWords = strings.Fields("a at by cm d f g in is m mm no of on or to up")

// headingWords are those that narrow columns break.
var headingWords = strings.Fields(`antenna average averaged bandwidth bluetooth calculate calculated calculation category channel
	compliance conclusion conducted configuration density description directional distance equipment estimated evaluation
	exclusion exemption exposure frequency limit maximum measured measurement minimum modulation numeric operating output
	power radiated required result separation simultaneous standalone strength target technology threshold tolerance
	transmission transmit transmitter verdict dbm dbi mhz ghz eirp gfsk dqpsk`)
