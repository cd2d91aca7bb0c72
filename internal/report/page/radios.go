package page

import (
	"sarcheck/internal/application"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
)

// radioTable has a line for each radio of an application, and a column for each paper.
type radioTable struct {
	Columns []radioColumn
	Lines   []radioLine
}

type radioColumn struct {
	Title string
	// Paper is nil for the evaluation of an application that has none.
	Paper *paper
}

type radioLine struct {
	Label, Range string
	Cells        []radioCell
}

type radioCell struct {
	Mark    application.Mark
	Figures []radioFigure
}

type radioFigure struct {
	Text string
	Mark application.Mark
	// Link is nil for a statement that stands nowhere.
	Link *link
}

// markMeanings are for those who do not see a mark's colour and sign.
var markMeanings = map[application.Mark]string{application.Agrees: "agrees", application.Doubtful: "may disagree", application.Disagrees: "disagrees"}

func (a *article) radiosOf(app *application.Application) *radioTable {
	table, view := app.Table(), &radioTable{}
	for _, column := range table.Columns {
		view.Columns = append(view.Columns, radioColumn{column.Title, a.bySource[column.Paper]})
	}
	for _, line := range table.Lines {
		shown := radioLine{Label: wording.Line(line.Label), Range: line.Range()}
		for _, cell := range line.Cells {
			figures := make([]radioFigure, len(cell.Figures))
			for i, figure := range cell.Figures {
				figures[i] = radioFigure{wording.Line(figure.Text), figure.Mark, a.linkToQuote(figure.Quote)}
			}
			shown.Cells = append(shown.Cells, radioCell{cell.Mark, figures})
		}
		view.Lines = append(view.Lines, shown)
	}
	return view
}

// linkToQuote is nil for a quote that has no place. A saved report draws the page that the link leads to.
func (a *article) linkToQuote(quote application.Quote) *link {
	p := a.bySource[quote.Paper]
	if p == nil {
		return nil
	}
	l := p.linkTo(report.QuotedFigure(quote))
	if l != nil && l.Page > 0 {
		p.wantPage(l.Page)
	}
	return l
}
