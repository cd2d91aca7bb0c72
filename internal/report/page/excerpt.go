package page

import (
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
	"sarcheck/internal/report/wording"
)

// excerpt is the part of a paper's grid that the page shows.
type excerpt struct {
	Sheets          []sheet
	Lines, AllLines int
	// anchors has the cells shown that something may link to.
	anchors map[grid.Place]string
}

type sheet struct {
	Name           string
	Hidden         bool
	Columns        []column
	OmittedColumns int
	Lines          []line
}

type column struct {
	Name   string
	Hidden bool
}

// line is a row of cells, or else stands for so many rows left out.
type line struct {
	Number  int
	Hidden  bool
	Cells   []cell
	Omitted int
}

type cell struct {
	Text, Anchor     string
	Rowspan, Colspan int
	// Prose is set for text that has its line to itself.
	Prose bool
	// Marks are the gravest first, and Why has a line for each finding.
	Marks []mark
	Why   string
}

// mark leads from a cell back to a card.
type mark struct {
	order         int
	Label, Anchor string
	Severity      audit.Severity
}

// So many lines of a paper are shown. A desk shows more, as the reviewer reads the paper there.
const mostLines, mostLinesOnDesk = 200, 1000

// excerpter has what laying out each sheet needs.
type excerpter struct {
	excerpt
	*paper
	// faults are the findings at each place, and isLinked has the places that a link leads to.
	faults   map[grid.Place][]fault
	isLinked map[grid.Place]bool
}

// fault is a finding with the index of its card.
type fault struct {
	*audit.Finding
	order int
	card  *card
}

// excerptOf shows a filing, and any other paper that is no PDF and can be opened from the page.
func excerptOf(p *paper, cards []*card) excerpt {
	isWanted := p.Result != nil || !p.isPDF() && (p.onDesk || len(p.linked) > 0)
	if p.Book == nil || p.CopyOf != nil || !isWanted {
		return excerpt{}
	}
	x := excerpter{excerpt{AllLines: filledLines(p.Book), anchors: map[grid.Place]string{}}, p, map[grid.Place][]fault{}, map[grid.Place]bool{}}
	for i, c := range cards {
		for _, f := range c.Findings {
			if c.paper == p && f.Dismissed == "" {
				x.faults[f.Place] = append(x.faults[f.Place], fault{f, i, c})
			}
		}
	}
	for _, place := range p.linked {
		x.isLinked[place] = true
	}
	most := mostLines
	if p.onDesk && !p.isPDF() {
		most = mostLinesOnDesk
	}
	for index, rows := range keptRows(p.Book, p.linked, most) {
		if len(rows) > 0 {
			x.Sheets, x.Lines = append(x.Sheets, x.sheetOf(index, rows)), x.Lines+len(rows)
		}
	}
	return x.excerpt
}

func (x *excerpter) sheetOf(index int, rows []int) sheet {
	source := x.Book.Sheets[index]
	var wanted []int
	for _, place := range x.linked {
		if int(place.Sheet) == index && len(wanted) < mostLines {
			wanted = append(wanted, int(place.Column))
		}
	}
	columns, omitted := keptColumns(source, rows, wanted)
	s := sheet{Name: wording.Line(source.Name), Hidden: source.Hidden, OmittedColumns: omitted}
	for _, c := range columns {
		s.Columns = append(s.Columns, column{grid.ColumnName(c), source.HiddenColumns[c]})
	}
	spans, next := spansOf(source, rows, columns), 0
	for y, i := range rows {
		if i > next {
			s.Lines = append(s.Lines, line{Omitted: i - next})
		}
		row := source.Row(i)
		shown := line{Number: row.Line, Hidden: row.Hidden}
		for at, c := range columns {
			if span := spans[y][at]; !span.covered {
				shown.Cells = append(shown.Cells, x.cellOf(row, grid.At(index, row.Line, c), span))
			}
		}
		s.Lines, next = append(s.Lines, shown), i+1
	}
	if next < source.Len() {
		s.Lines = append(s.Lines, line{Omitted: source.Len() - next})
	}
	return s
}

func (x *excerpter) cellOf(row grid.Row, place grid.Place, span span) cell {
	source, filled := row.At(int(place.Column))
	c := cell{Text: wording.Line(source.Text), Rowspan: span.rows, Colspan: span.columns, Prose: filled && row.Len() == 1}
	var why []string
	for _, f := range x.faults[place] {
		if !slices.ContainsFunc(c.Marks, func(other mark) bool { return other.order == f.order }) {
			c.Marks = append(c.Marks, mark{f.order, f.card.Label, f.card.Anchor, f.Severity})
		}
		why = append(why, fmt.Sprintf("%s %s: %s", f.Severity, f.Rule.ID, wording.Sentence(f.Message)))
	}
	if c.Why = strings.Join(why, "\n"); len(c.Marks) > 0 || x.isLinked[place] {
		c.Anchor = fmt.Sprintf("%s-%d-%s", x.ID, place.Sheet+1, place.Cell())
		x.anchors[place] = c.Anchor
	}
	return c
}
