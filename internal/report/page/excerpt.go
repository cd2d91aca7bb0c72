package page

import (
	"fmt"
	"slices"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
	"sarcheck/internal/report/wording"
)

// excerpt is the part of a filing's grid that the page shows.
type excerpt struct {
	Sheets          []sheet
	Lines, AllLines int
	// Folded is set for a PDF, which its pictures show better.
	Folded bool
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

// excerpter has what laying out each sheet needs.
type excerpter struct {
	excerpt
	filingID string
	result   *audit.Result
	cards    []card
	// cardOf has the index of each finding's card.
	cardOf map[*audit.Finding]int
	wanted []grid.Place
	// results are the cells of the recomputed rows.
	results map[grid.Place]bool
}

func excerptOf(filingID string, result *audit.Result, cards []card, wanted []grid.Place) excerpt {
	if result.Book == nil {
		return excerpt{}
	}
	x := excerpter{
		excerpt:  excerpt{AllLines: filledLines(result.Book), Folded: result.Book.Format == grid.PDF, anchors: map[grid.Place]string{}},
		filingID: filingID, result: result, cards: cards, cardOf: map[*audit.Finding]int{}, wanted: wanted, results: map[grid.Place]bool{},
	}
	for i := range cards {
		for _, f := range cards[i].Findings {
			x.cardOf[f] = i
		}
	}
	for i := range result.Rows {
		x.results[result.Rows[i].Place] = true
	}
	for index, rows := range keptRows(result.Book, wanted) {
		if len(rows) > 0 {
			x.Sheets, x.Lines = append(x.Sheets, x.sheetOf(index, rows)), x.Lines+len(rows)
		}
	}
	return x.excerpt
}

func (x *excerpter) sheetOf(index int, rows []int) sheet {
	source := x.result.Book.Sheets[index]
	var wanted []int
	for _, place := range x.wanted {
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
	findings := x.result.Findings
	first, _ := slices.BinarySearchFunc(findings, place, func(f audit.Finding, p grid.Place) int { return f.Place.Compare(p) })
	for i := first; i < len(findings) && findings[i].Place == place; i++ {
		f := &findings[i]
		at := x.cardOf[f]
		if m := (mark{at, x.cards[at].Label, x.cards[at].Anchor, f.Severity}); !slices.ContainsFunc(c.Marks, func(other mark) bool { return other.order == at }) {
			c.Marks = append(c.Marks, m)
		}
		why = append(why, fmt.Sprintf("%s, %s %s: %s", wording.Place(x.result, place), f.Severity, f.Rule.ID, wording.Sentence(f.Message)))
	}
	slices.SortFunc(c.Marks, func(a, b mark) int { return a.order - b.order })
	if c.Why = strings.Join(why, "\n"); len(c.Marks) > 0 || x.results[place] {
		c.Anchor = fmt.Sprintf("%s-%d-%s", x.filingID, place.Sheet+1, place.Cell())
		x.anchors[place] = c.Anchor
	}
	return c
}
