package flow

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// maxTitleLength is about one printed line, in characters.
const maxTitleLength = 90

// readsAsTitle tells a heading from a sentence or a result that is set in bold.
func readsAsTitle(text string) bool {
	text = strings.TrimSpace(text)
	return utf8.RuneCountInString(text) <= maxTitleLength && strings.ContainsFunc(text, unicode.IsLetter) &&
		!strings.HasSuffix(text, ".") && !strings.ContainsAny(text, "=<>≤≥")
}

// bodySize is the size in which most of the text outside tables is set.
func bodySize(blocks []Block) int {
	lengths := map[int]int{}
	commonest := 0
	for _, block := range blocks {
		if p, ok := block.(Paragraph); ok && !p.Heading {
			if lengths[p.Size] += len(p.Text); lengths[p.Size] > lengths[commonest] {
				commonest = p.Size
			}
		}
	}
	return commonest
}
