package report

import (
	"fmt"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/digits"
	"sarcheck/internal/filing"
)

var outcomeWords = map[audit.Outcome]string{audit.Passes: "passes", audit.Fails: "fails", audit.Undecided: "open"}

// writeWorkings shows all that the conclusion rests on: the rows with their premises, the sums and the checks.
func (t *text) writeWorkings(result *audit.Result) {
	for i := range result.Rows {
		row := &result.Rows[i]
		line := fmt.Sprintf("%s  %s  %s", Locate(result, row.Place), row.Method.ID, row.Name()) + worked(row.Working(), row.Reported)
		if audit.Known(row.Headroom) && !IsAtSafeDistance(row) {
			line += fmt.Sprintf("; headroom %.2f dB", row.Headroom)
		}
		t.detail(outcomeWords[row.Outcome], line)
		if premises := PremisesInWords(result, row.Premises()); premises != "" {
			fmt.Fprintln(t.out, t.paint(faint, pad("", gradeWidth+4)+Printable(premises)))
		}
	}
	for i := range result.Sums {
		sum := &result.Sums[i]
		t.detail(outcomeWords[sum.Outcome], strings.TrimSpace(Locate(result, sum.Place)+"  sum  "+sum.Label)+worked(sum.Working, sum.Reported))
	}
	for _, check := range result.Checks {
		t.detail("check", fmt.Sprintf("%s  %s  %s", pad(string(check.ID), len(audit.CheckOtherPapers)), pad(string(check.Outcome), len(audit.CheckNotChecked)), check.Detail))
	}
}

func worked(working, reported string) (words string) {
	if working != "" {
		words += ": " + working
	}
	if reported != "" {
		words += "; printed " + reported
	}
	return words
}

// PremisesInWords is "power 4 mW stated (C2), distance 5 mm assumed".
func PremisesInWords(result *audit.Result, premises []filing.Premise) string {
	var parts []string
	for _, p := range premises {
		value := digits.Brief(p.Value)
		if p.Input == filing.FrequencyInput {
			value = digits.Exact(p.Value)
		}
		part := fmt.Sprintf("%s %s %s %s", p.Input, value, p.Input.Unit(), p.Basis)
		switch {
		case p.Origin == filing.Correction, p.Basis == filing.Reviewer:
			part = fmt.Sprintf("%s %s %s from the reviewer", p.Input, value, p.Input.Unit())
		case p.Origin != filing.Own:
			part += " in " + p.Origin.String()
		case p.Place.Known() && result.Book != nil && result.Book.HasAddresses():
			part += " (" + Locate(result, p.Place) + ")"
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, ", ")
}
