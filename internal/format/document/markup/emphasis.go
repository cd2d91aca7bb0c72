package markup

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// stripEmphasis removes pairs of *, _ and ` runs. It is stricter than Markdown,
// which would take the stars of 2*3*4 for emphasis: a run opens only at the start
// of a word.
func stripEmphasis(text string) string {
	if !strings.ContainsAny(text, "*_`") {
		return text
	}
	opened := map[string]int{}
	var dropped []bool
	for i := 0; i < len(text); {
		if _, length := mathSpan(text[i:]); length > 0 {
			i += length
			continue
		}
		mark := text[i : i+1]
		if mark == `\` {
			i += 2
			continue
		} else if !strings.Contains("*_`", mark) {
			i++
			continue
		}
		end := len(text) - len(strings.TrimLeft(text[i:], mark))
		run := text[i:end]
		if start, ok := opened[run]; ok && closesEmphasis(text[start+len(run):i], run, text[end:]) {
			if dropped == nil {
				dropped = make([]bool, len(text))
			}
			for j := range len(run) {
				dropped[start+j], dropped[i+j] = true, true
			}
			delete(opened, run)
		} else if len(run) <= 3 && opensEmphasis(text[:i], text[end:]) {
			opened[run] = i
		}
		i = end
	}
	return without(text, dropped)
}

func opensEmphasis(before, after string) bool {
	last, _ := utf8.DecodeLastRuneInString(before)
	return (before == "" || unicode.IsSpace(last) || strings.ContainsRune(`([>"“*_=:`, last)) &&
		after != "" && after[0] != ' '
}

func closesEmphasis(inside, run, after string) bool {
	if strings.HasSuffix(inside, " ") {
		return false
	}
	if run != "*" && run != "_" {
		return true
	}
	// A star before an operand multiplies: 5 *1.55* 2.
	if strings.IndexAny(strings.TrimLeft(after, " "), "0123456789√(") == 0 && strings.IndexAny(inside, "0123456789√(") == 0 {
		return false
	}
	next, _ := utf8.DecodeRuneInString(after)
	return !unicode.IsLetter(next) && !unicode.IsDigit(next) && next != '√'
}

func without(text string, dropped []bool) string {
	if dropped == nil {
		return text
	}
	var kept strings.Builder
	for i := range len(text) {
		if !dropped[i] {
			kept.WriteByte(text[i])
		}
	}
	return kept.String()
}
