package letter

import (
	"regexp"

	"sarcheck/internal/audit"
)

// Findings are those that may reach the lab, in the words meant for it.
func Findings(result *audit.Result) []*audit.Finding {
	var findings []*audit.Finding
	for i := range result.Findings {
		f := &result.Findings[i]
		if topicOf(f) == noTolerance {
			f = new(*f)
			f.Message = toleranceMessage(result, f)
		}
		if forLab(result, f) {
			findings = append(findings, f)
		}
	}
	return findings
}

// spreadsheetError matches what a formula shows when it breaks, such as #DIV/0!.
var spreadsheetError = regexp.MustCompile(`^#(N/A|[A-Z/0]+[!?])$`)

func forLab(result *audit.Result, f *audit.Finding) bool {
	if result.Error != "" {
		return false
	}
	if f.Rule.ID != "input/unreadable" {
		return f.For == audit.Lab
	}
	// What sarcheck cannot read, a person often can. Only a broken formula is surely the lab's fault.
	cell, _ := result.Book.CellAt(f.Place)
	return spreadsheetError.MatchString(cell.Text)
}

// noTolerance is a fault of the whole filing. Its own message says how large a tolerance would still pass, which is for the reviewer.
const noTolerance Topic = "tune-up/missing"

func toleranceMessage(result *audit.Result, f *audit.Finding) string {
	if result.CastsDoubt(f) && result.Headroom() >= 0 {
		return "no tolerance is stated, and the worst evaluation is so near its limit that an ordinary one would take it over"
	}
	return "no tolerance is stated, so the power evaluated may not be the highest that a production unit transmits"
}
