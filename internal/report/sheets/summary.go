package sheets

import (
	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/excel"
	"sarcheck/internal/report/wording"
)

var summaryWidths = []float64{24, 10, 10, 10, 110}

var statusFills = map[audit.Status]excel.Colour{audit.Fail: excel.Red, audit.Review: excel.Amber, audit.Unread: excel.Violet, audit.Pass: excel.Green}

func statusCell(status audit.Status) excel.Cell {
	return excel.Text(string(status)).Filled(statusFills[status])
}

var conclusionFills = map[audit.Conclusion]excel.Colour{audit.ConclusionFails: excel.Red, audit.ConclusionUnsure: excel.Amber, audit.ConclusionHolds: excel.Green}

func conclusionCell(conclusion audit.Conclusion) excel.Cell {
	return excel.Text(string(conclusion)).Filled(conclusionFills[conclusion])
}

func writeSummary(sheet *excel.Sheet, summary *report.Summary, version string) {
	heading := func(titles ...string) {
		var cells []excel.Cell
		for i, title := range titles {
			cell := excel.Text(title).Filled(excel.Grey).Strong()
			cell.Centre = i > 0 && i < len(titles)-1
			cells = append(cells, cell)
		}
		sheet.Add()
		sheet.Add(cells...)
	}
	centred := func(cell excel.Cell) excel.Cell {
		cell.Centre = true
		return cell
	}
	sheet.Add(excel.Text("RF exposure audit by sarcheck " + version).Strong())
	sheet.Add(excel.Text(summary.String()))
	sheet.Add(excel.Text("Filings lists them worst first. Findings has each faulty figure. Rows has each evaluation recomputed, with a live formula for step a)."))
	sheet.Add(excel.Text(report.NotChecked))
	heading("Status", "Filings", "", "", "Meaning")
	for _, status := range report.Statuses {
		sheet.Add(statusCell(status), centred(excel.Whole(summary.ByStatus[status])), excel.Cell{}, excel.Cell{}, excel.Text(wording.Meanings[status]))
	}
	heading("Conclusion", "Filings", "", "", "Meaning")
	for _, conclusion := range report.Conclusions {
		sheet.Add(conclusionCell(conclusion), centred(excel.Whole(summary.ByConclusion[conclusion])), excel.Cell{}, excel.Cell{}, excel.Text(wording.Conclusions[conclusion]))
	}
	heading("Rule", "Filings", "Findings", "Gravest", "Meaning")
	for _, count := range summary.Rules() {
		sheet.Add(excel.Text(string(count.Rule.ID)), centred(excel.Whole(count.Filings)), centred(excel.Whole(count.Findings)),
			centred(excel.Text(count.Gravest.String()).Filled(excel.SeverityFills[count.Gravest])), excel.Text(count.Rule.Summary))
	}
}
