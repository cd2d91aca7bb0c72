package letter

import (
	"strings"

	"sarcheck/internal/audit"
)

// forLab reports whether a finding goes into the letter without being adopted.
func forLab(result *audit.Result, f *audit.Finding) bool {
	if f.For != audit.Lab || result.Error != "" && !f.Rule.AcrossPapers {
		return false
	}
	return !result.OnlyRounds(f) || !roundsToNothing(rowOf(result, f))
}

// rowOf is the row that a finding recomputes as it was filed, or nil.
func rowOf(result *audit.Result, f *audit.Finding) *audit.Row {
	if f.Row == audit.NoRow || f.Rule.AcrossPapers {
		return nil
	}
	return &result.Rows[f.Row]
}

// roundsToNothing reports whether a row's strict value is 0, as for under half a mW. No lab is asked to print that.
func roundsToNothing(row *audit.Row) bool {
	return row != nil && row.Value == 0 && row.Method.Unrounded != nil
}

// unverifiedEnd closes the brackets in which a message or a working says that a constant of ours was not seen in print.
const unverifiedEnd = " is unverified)"

// withoutCaveat keeps the rest of those brackets: "(Issue 5 Table 1; this part of the table is unverified)" gives "(Issue 5 Table 1)".
func withoutCaveat(text string) string {
	before, after, found := strings.Cut(text, unverifiedEnd)
	open := strings.LastIndex(before, " (")
	if !found || open < 0 {
		return text
	}
	if clause := strings.LastIndex(before, "; "); clause > open {
		return before[:clause] + ")" + withoutCaveat(after)
	}
	return before[:open] + withoutCaveat(after)
}

// inLabsWords is a finding as the lab is told it. An adopted doubt becomes the charge that it stood in for.
func inLabsWords(result *audit.Result, f *audit.Finding) *audit.Finding {
	if f.Withheld != nil {
		f = f.Withheld
	}
	message, expected := withoutCaveat(f.Message), f.Expected
	if topicOf(f) == noTolerance {
		message = toleranceMessage(result, f)
	}
	if row := rowOf(result, f); roundsToNothing(row) {
		strict := row.Method.Working(row.Inputs, row.Assessment)
		if message = strings.Replace(message, strict, unrounded(row), 1); expected == row.ValueText() {
			expected = unroundedValue(row)
		}
	}
	if message == f.Message && expected == f.Expected {
		return f
	}
	told := *f
	told.Message, told.Expected = message, expected
	return &told
}

// noTolerance is a fault of the whole filing. Its own message says how large a tolerance would still pass, which is for the reviewer.
const noTolerance Topic = "tune-up/missing"

func toleranceMessage(result *audit.Result, f *audit.Finding) string {
	if result.CastsDoubt(f) && result.Headroom() >= 0 {
		return "no tolerance is stated, and the worst evaluation is so near its limit that an ordinary one would take it over"
	}
	return "no tolerance is stated, so the power evaluated may not be the highest that a production unit transmits"
}
