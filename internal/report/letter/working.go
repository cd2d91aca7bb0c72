package letter

import (
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/report/wording"
)

// working is a row's arithmetic as the lab is shown it.
func working(row *audit.Row) string {
	if roundsToNothing(row) {
		return unrounded(row) + " ≤ " + row.LimitText()
	}
	return withoutCaveat(row.Working())
}

// unrounded leads to a row's value without the rounding that would make it 0.
func unrounded(row *audit.Row) string {
	if row.Method.Unit != "" {
		return "power " + unroundedValue(row)
	}
	return digits.MW(row.Power) + " / " + digits.MM(max(row.Distance, exposure.DistanceFloor)) + " × " + digits.Root(row.Frequency) +
		" = " + unroundedValue(row)
}

func unroundedValue(row *audit.Row) string {
	value, _ := row.Method.Unrounded(row.Inputs)
	return strings.TrimSpace(digits.Brief(value) + " " + row.Method.Unit)
}

// arithmetic gives "as filed, X; as prescribed, Y", without what the message or the comment already shows.
func (d drafter) arithmetic(f *audit.Finding, message string) string {
	if f.Rule.AcrossPapers {
		return "" // the message recomputes the row
	}
	filed, strict := wording.Arithmetic(d.result, f)
	label := "as prescribed"
	if row := rowOf(d.result, f); strict != "" {
		if strict = working(row); roundsToNothing(row) {
			label = "before rounding"
		}
	}
	if f.Expected != "" && strings.HasSuffix(message, " = "+f.Expected) {
		strict = "" // the message works it out
	}
	var parts []string
	for _, part := range []struct{ label, working string }{{"as filed", filed}, {label, strict}} {
		if !d.worked[part.working] && !strings.Contains(message, part.working) {
			parts = append(parts, part.label+", "+wording.Line(part.working))
		}
		d.worked[part.working] = true
	}
	return strings.Join(parts, "; ")
}
