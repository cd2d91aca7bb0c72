package comments

import (
	"regexp"
	"strings"
	"unicode"

	"sarcheck/internal/report"
)

// escape keeps text from becoming markup or a link, anywhere but at the start of a line.
// Comments are also pasted into email unrendered, so what is inert where it stands is left bare.
func escape(text string) string {
	runes := []rune(" " + report.Printable(text) + " ")
	var out strings.Builder
	for i := 1; i < len(runes)-1; i++ {
		before, r, after := runes[i-1], runes[i], runes[i+1]
		switch {
		case r == '<' && after != ' ' && !unicode.IsDigit(after):
			out.WriteString("&lt;") // not every renderer honours a backslash here
			continue
		case r == '&' && after != ' ':
			out.WriteString("&amp;")
			continue
		case strings.ContainsRune("\\`*[]|~#$@{", r),
			r == '_' && !(isAlphanumeric(before) && isAlphanumeric(after)),
			r == ':' && after == '/',
			r == '.' && i > 3 && strings.EqualFold(string(runes[i-3:i]), "www"):
			out.WriteByte('\\')
		}
		out.WriteRune(r)
	}
	return out.String()
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// blockOpener matches a start of a line that would open a list or a quotation.
var blockOpener = regexp.MustCompile(`^([0-9]*)([-+>]|[.)] )`)

// escapeParagraph is escape for text at the start of a line.
func escapeParagraph(text string) string {
	return blockOpener.ReplaceAllString(strings.TrimLeft(escape(text), " "), `$1\$2`)
}
