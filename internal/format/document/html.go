package document

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"sarcheck/internal/grid"
)

// maxSpan is the most columns or rows that one HTML cell is believed to cover.
const maxSpan = 256

var (
	tableStart = regexp.MustCompile(`(?i)<table\b`)
	tableTag   = regexp.MustCompile(`(?i)</?table\b`)
)

func startsHTMLTable(line string) bool {
	return strings.HasPrefix(strings.TrimSpace(line), "<") && tableStart.MatchString(line)
}

// HasHTMLTable reports whether a line near the top of text starts an HTML table.
func HasHTMLTable(text string) bool {
	for line := range strings.Lines(text[:min(len(text), 64<<10)]) {
		if startsHTMLTable(line) {
			return true
		}
	}
	return false
}

// tableEnd finds the end tag of the first table, past those of the tables within it, or returns -1.
func tableEnd(text string) int {
	for at, depth := 0, 0; ; {
		tag := tableTag.FindStringIndex(text[at:])
		if tag == nil {
			return -1
		}
		if text[at+tag[0]+1] != '/' {
			depth++
		} else if depth--; depth <= 0 {
			return at + tag[0]
		}
		at += tag[1]
	}
}

// readHTMLTable reads the table that text starts with, if it is ever closed. A row
// takes the line of its <tr>, or the next free one, which moves all later lines down.
func (r *reader) readHTMLTable(text string) bool {
	end := tableEnd(text)
	if end < 0 {
		r.mayHaveHTML = false
		return false
	}
	tail, rest, _ := strings.Cut(text[end:], "\n")
	r.aligned.flush(&r.out)
	table := htmlTable{out: &r.out, sourceLine: r.line, line: r.line - 1, coveredUntil: map[int]int{}}
	table.read(text[:end+len(tail)])
	r.line, r.rest = max(table.line, table.sourceLine), rest
	return true
}

type htmlTable struct {
	out        *output
	sourceLine int // where the tokenizer is
	row, line  int // the current row, counted in rows and in grid lines
	column     int
	// coveredUntil gives, by column, the last row that a cell from above reaches.
	coveredUntil map[int]int
	tall         []tallMerge

	cell     strings.Builder
	cellSpan int // columns; 0 outside a cell
}

// tallMerge is a merge that grows as the rows that it spans arrive.
type tallMerge struct{ index, lastRow int }

func (t *htmlTable) read(source string) {
	tokens := html.NewTokenizer(strings.NewReader(source))
	for t.out.err == nil && tokens.Next() != html.ErrorToken {
		raw := string(tokens.Raw())
		token := tokens.Token()
		opens := token.Type == html.StartTagToken
		switch isTag := token.Type != html.TextToken; {
		case isTag && (token.Data == "tr" || token.Data == "table"):
			t.endCell()
			if opens && token.Data == "tr" {
				t.startRow()
			}
		case isTag && (token.Data == "td" || token.Data == "th"):
			t.endCell()
			if opens {
				t.startCell(span(token, "colspan"), span(token, "rowspan"))
			}
		case t.cellSpan > 0:
			t.cell.WriteString(inCell(token, raw))
		case !isTag && strings.TrimSpace(raw) != "": // a caption, or prose beside the table
			t.startRow()
			t.startCell(1, 1)
			t.cell.WriteString(strings.ReplaceAll(raw, "\n", " "))
		}
		t.sourceLine += strings.Count(raw, "\n")
	}
	t.endCell()
}

// inCell leaves markup only the tags that bear on the text, in the one spelling that it knows.
func inCell(token html.Token, raw string) string {
	switch token.DataAtom {
	case atom.Sup, atom.Sub:
		token.Attr = nil
		return token.String()
	case atom.Br, atom.P, atom.Div, atom.Li:
		return " "
	case 0:
		// What is no known tag is text, such as "P<Pth", unless it is one of Office's: <o:p>.
		if token.Type == html.TextToken || !strings.Contains(token.Data, ":") {
			return strings.ReplaceAll(raw, "\n", " ")
		}
	}
	return ""
}

func (t *htmlTable) startRow() {
	t.row, t.column = t.row+1, 0
	t.line = max(t.line+1, t.sourceLine)
	t.sourceLine = t.line
	t.tall = slices.DeleteFunc(t.tall, func(m tallMerge) bool { return m.lastRow < t.row })
	for _, m := range t.tall {
		t.out.merges[m.index].LastLine = t.line
	}
}

func (t *htmlTable) startCell(columns, rows int) {
	if t.row == 0 {
		t.startRow()
	}
	for t.coveredUntil[t.column] >= t.row {
		t.column++
	}
	t.cellSpan = columns
	if columns == 1 && rows == 1 || t.column+columns > grid.MaxColumns {
		return
	}
	lastRow := t.row + rows - 1
	for i := range columns {
		t.coveredUntil[t.column+i] = lastRow
	}
	t.tall = append(t.tall, tallMerge{index: len(t.out.merges), lastRow: lastRow})
	t.out.merges = append(t.out.merges, grid.Merge{FirstLine: t.line, LastLine: t.line, FirstColumn: t.column, LastColumn: t.column + columns - 1})
}

func (t *htmlTable) endCell() {
	if t.cellSpan > 0 {
		t.out.add(t.line, t.column, t.cell.String())
	}
	t.column += t.cellSpan
	t.cellSpan = 0
	t.cell.Reset()
}

func span(token html.Token, name string) int {
	for _, attribute := range token.Attr {
		if attribute.Key == name {
			count, _ := strconv.Atoi(attribute.Val)
			return min(max(count, 1), maxSpan)
		}
	}
	return 1
}
