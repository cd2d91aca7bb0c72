package comments

import (
	"bytes"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"sarcheck/internal/report/letter"
)

// Markdown is one letter, with nothing that is for the reviewer alone.
func Markdown(l letter.Letter) []byte {
	var out bytes.Buffer
	writeLetter(&out, "#", l)
	fmt.Fprintf(&out, "\n%s\n", l.Closing())
	return out.Bytes()
}

func writeLetter(out io.Writer, level string, l letter.Letter) {
	fmt.Fprintf(out, "%s %s\n\n%s\n", level, escape(l.Heading), l.Opening())
	for _, comment := range l.Sent() {
		marker := fmt.Sprintf("%d. ", comment.Number)
		indent := strings.Repeat(" ", len(marker))
		for j, block := range blocksOf(comment) {
			if j > 0 {
				marker = indent
			}
			fmt.Fprintf(out, "\n%s%s\n", marker, strings.ReplaceAll(block, "\n", "\n"+indent))
		}
	}
}

var notBar = regexp.MustCompile(`[^|]`)

// blocksOf gives a comment's paragraphs and tables. One in sarcheck's own words ends with the ids of its rules.
func blocksOf(c letter.Comment) []string {
	var blocks []string
	for _, block := range c.Blocks() {
		switch lines := block.Table.Lines(escape); {
		case len(lines) > 0:
			blocks = append(blocks, strings.Join(slices.Insert(lines, 1, notBar.ReplaceAllString(lines[0], "-")), "\n"))
		case block.Title != "":
			blocks = append(blocks, "**"+block.Title+"** "+escape(block.Text))
		default:
			blocks = append(blocks, escapeParagraph(block.Text))
		}
	}
	if c.Rewording != "" {
		return blocks
	}
	var ids []string
	for _, rule := range c.Rules {
		ids = append(ids, "`"+string(rule.ID)+"`")
	}
	blocks[len(blocks)-1] += " (" + strings.Join(ids, ", ") + ")"
	return blocks
}
