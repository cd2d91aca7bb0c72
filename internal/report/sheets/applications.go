package sheets

import (
	"slices"
	"strconv"
	"strings"

	"sarcheck/internal/application"
	"sarcheck/internal/report"
	"sarcheck/internal/report/excel"
	"sarcheck/internal/report/wording"
)

var markFills = map[application.Mark]excel.Colour{application.Agrees: excel.Green, application.Doubtful: excel.Amber, application.Disagrees: excel.Red}

// AddApplication puts the application's table under those before it, and its findings among all the others.
func (w *writer) AddApplication(a *application.Application) error {
	w.tallies = append(w.tallies, applicationTally(a))
	for _, p := range a.Papers {
		w.spokenFor[p.Path] = p.Result != nil
	}
	for i := range a.Findings {
		f := &a.Findings[i]
		addRow(w.findings, f.Paper.Path, findingCells(report.FindingsIn(a, f.Paper), &f.Finding))
	}
	if w.applications == nil {
		const columns, width = 24, 26
		if w.applications, _ = w.book.AddSheet("Applications", slices.Repeat([]float64{width}, columns)); w.book.Err() != nil {
			return w.book.Err()
		}
		w.applications.Add(excel.Text(report.MarksExplained))
	}
	writeApplication(w.applications, a)
	return w.book.Err()
}

func writeApplication(sheet *excel.Sheet, a *application.Application) {
	wrapped := func(text string) excel.Cell {
		cell := excel.Text(text)
		cell.Wrap, cell.Top = true, true
		return cell
	}
	sheet.Add()
	sheet.Add(excel.Text("FCC ID "+wording.Line(a.FCCID)).Strong(), statusCell(a.Status()), conclusionCell(a.Conclusion()), excel.Text(wording.Line(a.Folder)))
	table := a.Table()
	heading := []excel.Cell{wrapped("Radio").Filled(excel.Grey).Strong()}
	for _, column := range table.Columns {
		title := column.Title
		if column.Paper != nil {
			title += "\n" + wording.Line(column.Paper.Name())
		}
		heading = append(heading, wrapped(title).Filled(excel.Grey).Strong())
	}
	sheet.Add(heading...)
	for _, line := range table.Lines {
		cells := []excel.Cell{wrapped(wording.Line(line.Name()))}
		for _, cell := range line.Cells {
			cells = append(cells, wrapped(cellText(cell)).Filled(markFills[cell.Mark]))
		}
		sheet.Add(cells...)
	}
	for _, f := range a.Findings {
		sheet.Add(excel.Text(string(f.Rule.ID)).Filled(excel.SeverityFills[f.Severity]), excel.Text(wording.Stopped(report.Told(&f.Finding))))
	}
	for _, supplied := range a.Supplied {
		sheet.Add(excel.Text("taken"), excel.Text(wording.Stopped(supplied.String())))
	}
	for _, p := range a.Papers {
		if state := report.PaperState(p); state != "" {
			sheet.Add(excel.Text(p.Kind.String()), excel.Text(wording.Line(report.PathWithin(a, p)+": "+state)))
		}
	}
}

func cellText(cell application.Cell) string {
	if len(cell.Figures) == 0 {
		return report.UnfilledCell
	}
	var lines []string
	for _, figure := range cell.Figures {
		line := figure.Text + report.MarkSigns[figure.Mark]
		if figure.Paper != nil && figure.Page() > 0 {
			line += " (p. " + strconv.Itoa(figure.Page()) + ")"
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}
