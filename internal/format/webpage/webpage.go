// Package webpage reads HTML: a whole page, or the table that a program saves under the name .xls.
package webpage

import (
	"errors"
	"regexp"
	"strings"

	"golang.org/x/net/html"

	"sarcheck/internal/format/flow"
	"sarcheck/internal/grid"
)

// maxTags bounds the memory of the parsed page, at some 200 bytes a node.
const maxTags = 4_000_000

var (
	errTooManyTags = errors.New("the web page has more than the limit of 4 million tags; export only the RF exposure tables")
	errTooDeep     = errors.New("the web page's tags are nested too deep to be read; open it and save its tables as .xlsx or .csv")
	errFrames      = errors.New("this web page only frames others, which are in a folder beside it; give that folder, or open the page in a spreadsheet and save it as .xlsx")
)

var opening = regexp.MustCompile(`(?is)^\s*(?:(?:<\?xml[^>]*>|<!--.*?-->)\s*)*<(!doctype\s+html|html|head|meta|title|style|body|table|div|center|h[1-6]|p)[\s>]`)

// Is reports whether text is a web page. named says that the file's name would
// fit one; otherwise it may be Markdown that starts with a table.
func Is(text string, named bool) bool {
	const longestOpening = 4 << 10
	match := opening.FindStringSubmatch(text[:min(len(text), longestOpening)])
	if match == nil {
		return false
	}
	if named || match[1][0] == '!' {
		return true
	}
	_, after, closed := strings.Cut(strings.ToLower(text), "</html>")
	return closed && strings.TrimSpace(after) == ""
}

// Read returns the page as one sheet.
func Read(text string) (*grid.Book, error) {
	blocks, err := Blocks(text)
	if err != nil {
		return nil, err
	}
	sheet, err := flow.Sheet(blocks)
	if err != nil {
		return nil, err
	}
	return &grid.Book{Format: grid.Document, Dialect: "HTML", Sheets: []*grid.Sheet{sheet}}, nil
}

// Blocks returns the paragraphs, tables and pictures of a page.
func Blocks(text string) ([]flow.Block, error) {
	if strings.Count(text, "<") > maxTags {
		return nil, errTooManyTags
	}
	root, err := html.ParseWithOptions(strings.NewReader(text), html.ParseOptionEnableScripting(false))
	if err != nil {
		return nil, errTooDeep
	}
	for node := range root.Descendants() {
		if node.Type == html.ElementNode && node.Data == "frameset" {
			return nil, errFrames
		}
	}
	return blocksOf(root, look{}), nil
}

func attribute(node *html.Node, name string) (value string, present bool) {
	for _, a := range node.Attr {
		if a.Key == name {
			return a.Val, true
		}
	}
	return "", false
}

// number reads the digits that an attribute starts with, as browsers do: 2 of "2px".
func number(node *html.Node, name string) (whole int, stated bool) {
	value, _ := attribute(node, name)
	for _, digit := range strings.TrimSpace(value) {
		if digit < '0' || digit > '9' {
			break
		}
		whole, stated = min(whole*10+int(digit-'0'), 1<<20), true
	}
	return whole, stated
}
