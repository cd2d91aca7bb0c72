// Package document reads text that was converted from a PDF: prose among tab,
// pipe, HTML or space-aligned tables, with Markdown and LaTeX marks.
package document

import (
	"iter"
	"regexp"
	"strings"

	"sarcheck/internal/format/document/markup"
	"sarcheck/internal/grid"
)

// Read splits text, whose lines end in "\n", into cells. Each keeps the number
// of its line, unless an HTML table before it had several rows on one line.
func Read(text string) (*grid.Book, error) {
	text, margins := withoutRunningText(text)
	r := reader{rest: text, mayHaveHTML: true}
	lines := min(strings.Count(text, "\n")+1, grid.MaxCells)
	r.out.builder.Grow(len(text), lines, lines)
	for r.rest != "" && r.out.err == nil {
		r.readNext()
	}
	r.aligned.flush(&r.out)
	if r.out.err != nil {
		return nil, r.out.err
	}
	sheet := r.out.builder.Sheet()
	sheet.Merges, sheet.PageStarts = r.out.merges, r.pageStarts
	return &grid.Book{Format: grid.Document, Dialect: "lines of text", Sheets: []*grid.Sheet{sheet}, Margins: margins}, nil
}

var markupSign = regexp.MustCompile(`\|\s*:?---|\\(sqrt|frac|text|leq|cdot)\b|<table`)

// HasMarkup reports whether text starts like a document rather than an export of cells.
func HasMarkup(text string) bool {
	sample := text[:min(len(text), 16<<10)]
	return strings.ContainsAny(sample, `|\<`) && markupSign.MatchString(sample)
}

type reader struct {
	rest        string
	line        int
	out         output
	aligned     alignedBlock
	pageStarts  []int
	inPipeTable bool
	mayHaveHTML bool
}

func (r *reader) readNext() {
	r.line++
	start := r.rest
	text, rest, _ := strings.Cut(r.rest, "\n")
	next, _, _ := strings.Cut(rest, "\n")
	r.rest = rest
	text = r.startPages(text)

	if r.mayHaveHTML && startsHTMLTable(text) && r.readHTMLTable(start) {
		return
	}
	wasInPipeTable := r.inPipeTable
	r.inPipeTable = false
	switch {
	case strings.TrimSpace(text) == "":
	case isRule(text):
		r.inPipeTable = wasInPipeTable
	case isPipeRow(text, next, wasInPipeTable):
		r.inPipeTable = true
		r.addRow(pipeCells(text))
	case strings.Contains(text, "\t"):
		r.addRow(strings.SplitSeq(text, "\t"))
	default:
		r.aligned.add(newTextLine(r.line, text), &r.out)
	}
}

func (r *reader) addRow(cells iter.Seq[string]) {
	r.aligned.flush(&r.out)
	column := 0
	for cell := range cells {
		r.out.add(r.line, column, cell)
		column++
	}
}

// output is the sheet being built. After an error it takes nothing more.
type output struct {
	builder grid.Builder
	merges  []grid.Merge
	err     error
}

func (o *output) add(line, column int, marked string) {
	if o.err == nil {
		o.err = o.builder.AddWithinLimits(line, column, markup.Plain(marked))
	}
}
