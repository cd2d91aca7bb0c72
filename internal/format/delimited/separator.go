package delimited

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// Separator is the character between cells.
type Separator byte

// The separators that are recognised without a sep= line.
const (
	Comma     Separator = ','
	Semicolon Separator = ';'
	Tab       Separator = '\t'
	Pipe      Separator = '|'
	// None leaves each line as one cell.
	None Separator = '\n'
)

var separatorNames = map[Separator]string{
	Comma: "commas", Semicolon: "semicolons", Tab: "tabs", Pipe: "pipes", None: "one column",
}

func (s Separator) String() string {
	if name, ok := separatorNames[s]; ok {
		return name
	}
	return fmt.Sprintf("separated by %q", rune(s))
}

// candidates weigh a separator by how seldom it turns up inside a cell.
var candidates = []struct {
	separator Separator
	weight    int
}{{Comma, 2}, {Semicolon, 4}, {Tab, 6}, {Pipe, 3}}

// sampleSize is how much of a file is looked at to tell its separator.
const sampleSize = 64 << 10

// Guess is what a text's cells seem to be separated by.
type Guess struct {
	Separator Separator
	// Plain is set when the text can hardly be anything but delimited. Tabs and
	// pipes alone do not show that, since documents have such tables too.
	Plain bool
}

// Sniff works out the separator of text, whose lines end in "\n".
func Sniff(text string) Guess {
	if declared, _, ok := cutDeclaration(text); ok {
		return Guess{Separator: declared, Plain: true}
	}
	sample := strings.TrimLeft(text, "\n")
	sample = sample[:min(len(sample), sampleSize)]
	best, bestScore := Guess{Separator: None}, 0
	for _, candidate := range candidates {
		if strings.IndexByte(sample, byte(candidate.separator)) < 0 {
			continue
		}
		found := gather(sample, candidate.separator)
		if score := found.marks * candidate.weight; score > bestScore && !found.isWrong() {
			best, bestScore = Guess{Separator: candidate.separator, Plain: found.isPlain(candidate.separator)}, score
		}
	}
	return best
}

// cutDeclaration takes off Excel's "sep=;" first line.
func cutDeclaration(text string) (declared Separator, rest string, ok bool) {
	first, rest, _ := strings.Cut(text, "\n")
	first = strings.Trim(first, `" `)
	const prefix = "sep="
	if len(first) <= len(prefix) || !strings.EqualFold(first[:len(prefix)], prefix) {
		return None, text, false
	}
	// A spreadsheet that saves the line again pads it with separators.
	mark := first[len(prefix)]
	if mark >= utf8.RuneSelf || mark == '"' || strings.Trim(first[len(prefix)+1:], `,;"`+string(mark)) != "" {
		return None, text, false
	}
	return Separator(mark), rest, true
}
