package letter

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Block is a paragraph of a comment, or a table.
type Block struct {
	// Title opens the first paragraph, in bold and with its full stop. It may be empty.
	Title, Text string
	Table       Table
}

// Wording is the comment in plain text as sarcheck words it, without its number. It is empty for the reviewer's own.
func (c Comment) Wording() string {
	if c.Topic.IsOwn() {
		return ""
	}
	paragraphs := []string{c.Title + ". " + strings.Join(c.Statements, "\n"), c.Table.Text(), c.Likewise, c.Request}
	return strings.Join(slices.DeleteFunc(paragraphs, func(p string) bool { return p == "" }), "\n\n")
}

// Text is the comment in plain text as it is sent, without its number.
func (c Comment) Text() string { return cmp.Or(c.Rewording, c.Wording()) }

// Blocks are the comment as it is sent: a paragraph for each line of its text, and a table of the lines between bars.
func (c Comment) Blocks() []Block {
	var blocks []Block
	inTable := false
	for line := range strings.Lines(c.Text()) {
		line = strings.TrimSpace(line)
		cells := cellsOf(line)
		switch {
		case cells != nil && inTable && len(cells) == len(blocks[len(blocks)-1].Table[0]):
			blocks[len(blocks)-1].Table = append(blocks[len(blocks)-1].Table, cells)
		case cells != nil:
			blocks = append(blocks, Block{Table: Table{cells}})
		case line != "" && len(blocks) == 0:
			blocks = append(blocks, titled(line))
		case line != "":
			blocks = append(blocks, Block{Text: line})
		}
		inTable = cells != nil
	}
	return blocks
}

func cellsOf(line string) []string {
	if len(line) < 2 || line[0] != '|' || line[len(line)-1] != '|' {
		return nil
	}
	cells := strings.Split(line[1:len(line)-1], "|")
	for i := range cells {
		cells[i] = strings.TrimSpace(cells[i])
	}
	return cells
}

// titled takes for a title a few words and a full stop before the first sentence.
func titled(line string) Block {
	const longestTitle = 30
	title, text, found := strings.Cut(line, ". ")
	isWords := !strings.ContainsFunc(title, func(r rune) bool { return !unicode.IsLetter(r) && r != ' ' && r != '-' })
	if !found || title == "" || !isWords || utf8.RuneCountInString(title) > longestTitle {
		return Block{Text: line}
	}
	return Block{Title: title + ".", Text: text}
}

// Text is the whole letter in plain text.
func (l Letter) Text() string {
	paragraphs := []string{l.Heading, l.Opening()}
	for _, c := range l.Sent() {
		marker := strconv.Itoa(c.Number) + ". "
		lines := strings.Split(marker+c.Text(), "\n")
		for i := 1; i < len(lines); i++ {
			if lines[i] != "" {
				lines[i] = strings.Repeat(" ", len(marker)) + lines[i]
			}
		}
		paragraphs = append(paragraphs, strings.Join(lines, "\n"))
	}
	return strings.Join(append(paragraphs, l.Closing()), "\n\n") + "\n"
}
