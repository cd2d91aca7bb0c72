package document

import (
	"iter"
	"strings"
)

// isRule reports whether a line only draws: "|---|:-:|", "+====+" or "------".
func isRule(line string) bool {
	return strings.Trim(line, "|-:+=_ ─┼") == "" && containsAnyOf(line, "--", "==", "___", "|-", ":-", "──")
}

func containsAnyOf(text string, pieces ...string) bool {
	for _, piece := range pieces {
		if strings.Contains(text, piece) {
			return true
		}
	}
	return false
}

// isPipeRow wants support from a neighbour where the row has no border, since
// prose has bars too: |E|².
func isPipeRow(line, next string, afterPipeRow bool) bool {
	line = strings.TrimSpace(line)
	bars := strings.Count(line, "|")
	switch {
	case bars == 0 || strings.Contains(line, "\t"):
		return false
	case afterPipeRow, bars > 1 && line[0] == '|' && line[len(line)-1] == '|':
		return true
	}
	return isRule(next) && strings.Contains(next, "|") || strings.Count(next, "|") == bars
}

// pipeCells yields the cells between a row's bars. An escaped bar is text.
func pipeCells(line string) iter.Seq[string] {
	line = strings.TrimPrefix(strings.TrimSpace(line), "|")
	return func(yield func(string) bool) {
		start := 0
		for i := range len(line) {
			if line[i] == '|' && (i == 0 || line[i-1] != '\\') {
				if !yield(line[start:i]) {
					return
				}
				start = i + 1
			}
		}
		yield(line[start:])
	}
}
