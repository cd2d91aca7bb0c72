package excel

import (
	"sarcheck/internal/audit"
	"sarcheck/internal/report/wording"
)

// FindingColumns are the columns of FindingCells.
var FindingColumns = []Column{
	{Title: "Severity", Width: 11}, {Title: "Rule", Width: 23}, {Title: "Place", Width: 24, Wrap: true}, {Title: "Evaluation", Width: 26},
	{Title: "Printed", Width: 16, Figures: true}, {Title: "Due", Width: 20, Figures: true},
	{Title: "Reason", Width: 70, Wrap: true}, {Title: "Arithmetic as filed", Width: 40}, {Title: "Clause", Width: 31}, {Title: "Correction", Width: 60, Wrap: true},
}

// FindingCells are a finding as a row.
func FindingCells(result *audit.Result, f *audit.Finding) []Cell {
	words := wording.Of(result, f)
	return []Cell{
		Text(f.Severity.String()).Filled(SeverityFills[f.Severity]), Text(string(f.Rule.ID)), Text(words.Place), Text(words.Evaluation),
		Printed(words.Printed), Printed(words.Due),
		Text(words.Reason), Text(f.Working), Text(words.Clause), Text(f.Rule.Correction),
	}
}
