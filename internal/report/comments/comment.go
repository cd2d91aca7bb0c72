package comments

import (
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"sarcheck/internal/report/letter"
)

func writeLetter(out io.Writer, l letter.Letter) {
	fmt.Fprintf(out, "\n## %s\n\n%s\n", escape(l.Heading), l.Opening())
	for i, comment := range l.Comments {
		marker := fmt.Sprintf("%d. ", i+1)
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

// blocksOf gives a comment's paragraphs and its table.
func blocksOf(c letter.Comment) []string {
	blocks := []string{"**" + c.Title + ".** " + escape(c.Statements[0])}
	for _, statement := range c.Statements[1:] {
		blocks = append(blocks, escapeParagraph(statement))
	}
	if lines := c.Table.Lines(escape); len(lines) > 0 {
		rule := notBar.ReplaceAllString(lines[0], "-")
		blocks = append(blocks, strings.Join(slices.Insert(lines, 1, rule), "\n"))
	}
	if c.Likewise != "" {
		blocks = append(blocks, escape(c.Likewise))
	}
	var ids []string
	for _, rule := range c.Rules {
		ids = append(ids, "`"+string(rule.ID)+"`")
	}
	return append(blocks, escape(c.Request)+" ("+strings.Join(ids, ", ")+")")
}
