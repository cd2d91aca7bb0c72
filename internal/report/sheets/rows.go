package sheets

import (
	"fmt"

	"sarcheck/internal/audit"
	"sarcheck/internal/report/excel"
	"sarcheck/internal/report/wording"
)

const percent = "0.0%"

var rowColumns = []excel.Column{
	{Title: "Place", Width: 24, Wrap: true}, {Title: "Label", Width: 20}, {Title: "Method", Width: 11},
	{Title: "Frequency (MHz)", Width: 15, Figures: true}, {Title: "Power (mW)", Width: 11, Figures: true}, {Title: "Distance (mm)", Width: 14, Figures: true},
	{Title: "Printed", Width: 14, Figures: true}, {Title: "Recomputed", Width: 17, Figures: true},
	{Title: "Live formula", Width: 13, Figures: true}, {Title: "Formula agrees", Width: 13, Figures: true},
	{Title: "Limit", Width: 12, Figures: true}, {Title: "Unit", Width: 9}, {Title: "Verdict", Width: 10},
	{Title: "Share of limit", Width: 13, Figures: true}, {Title: "Share as filed", Width: 13, Figures: true}, {Title: "Headroom (dB)", Width: 15, Figures: true},
	{Title: "Arithmetic", Width: 60},
}

// The formulas take a line, and name rowColumns by their letters, from B. The inner ROUND
// sheds float noise, which could leave a tie such as 3.05 just under the half.
const (
	stepAFormula  = "ROUND(ROUND(ROUND(F%[1]d,0)/MAX(ROUND(G%[1]d,0),5)*SQRT(E%[1]d/1000),10),1)"
	agreesFormula = `IF(ABS(J%[1]d-I%[1]d)<0.01,"yes","NO")`
)

func rowCells(result *audit.Result, row *audit.Row, line int) []excel.Cell {
	value, limit := brief(row.Value), brief(row.Limit)
	var live, agrees excel.Cell
	if row.Method.Numeric() {
		value, limit = excel.Number(row.Value, "0.0"), excel.Number(row.Limit, "0.0")
		if audit.Known(row.Value) {
			live, agrees = value, excel.Text("yes")
			live.Formula, agrees.Formula = fmt.Sprintf(stepAFormula, line), fmt.Sprintf(agreesFormula, line)
		}
	}
	verdict := excel.Text(wording.Outcomes[row.Outcome])
	if row.Outcome == audit.Fails {
		verdict = verdict.Filled(excel.Red)
	}
	return []excel.Cell{
		excel.Text(wording.Place(result, row.Place)), excel.Text(wording.Line(row.Label)), excel.Text(string(row.Method.ID)),
		excel.Number(row.Frequency, ""), brief(row.Power), excel.Number(row.Distance, ""),
		excel.Printed(wording.Line(row.Reported)), value, live, agrees,
		limit, excel.Text(row.Method.UnitFor(row.Inputs)), verdict,
		excel.Number(row.Share(), percent), excel.Number(row.ReportedShare, percent), excel.Number(row.Headroom, "0.00"), excel.Text(row.Working()),
	}
}

// brief stores a figure whole, and shows the digits that the other reports do.
func brief[Figure ~float64](x Figure) excel.Cell {
	const longestFormat = 12
	if format := excel.Digits(audit.Brief(x)); len(format) <= longestFormat {
		return excel.Number(x, format)
	}
	return excel.Number(x, "0.000E+00")
}
