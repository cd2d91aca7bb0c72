package audit

import (
	"fmt"
	"math"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

var limitTable = register(Rule{
	ID: "limit/table", Grading: always(Note), Clause: ofMethod, RestsOn: onWhatItQuotes,
	Summary:    "A reprinted table of thresholds (D01 Appendices A to C, the D04 table) has a wrong cell.",
	Example:    "Appendix A is reprinted with 29 mW at 2450 MHz and 10 mm; it is 19 mW.",
	Correction: "Correct the reprinted table.",
})

func init() {
	limitTable.onFiling((*auditor).checkReprints)
}

// publishedTable gives the entries that a cell of it may rightly hold, the printed one first.
type publishedTable struct {
	clause  string
	entries func(d exposure.Millimetres, f exposure.MHz) []float64
}

func appendices(t exposure.Tissue) publishedTable {
	return publishedTable{"KDB 447498 D01 v06 Appendices A to C", func(d exposure.Millimetres, f exposure.MHz) []float64 {
		in := Inputs{Frequency: f, Distance: d, Conditions: filing.Conditions{Tissue: t}}
		switch {
		// Appendix C has a row for 100 MHz, and a column for 50 mm that is not halved.
		case f < exposure.StepALowest || f == exposure.StepALowest && d <= exposure.StepAReach:
			entries := method.StepC.Thresholds(in)
			return append(entries, 2*entries[0], 2*entries[1], method.StepA.Thresholds(in)[0])
		case d > exposure.StepAReach:
			return method.StepB.Thresholds(in)
		}
		return []float64{float64(exposure.StepAThreshold(d, f, t)), exposure.Round(float64(exposure.StepAThreshold(d, f, exposure.Body)), 0) * t.Factor()}
	}}
}

var publishedTables = []publishedTable{
	appendices(exposure.Body),
	appendices(exposure.Extremity),
	{"KDB 447498 D04 v01 Table B.2", func(d exposure.Millimetres, f exposure.MHz) []float64 {
		return []float64{float64(exposure.Pth(d, f, exposure.Body))}
	}},
}

func (t publishedTable) holds(cell *filing.ReprintCell) bool {
	for _, entry := range t.entries(cell.Distance.Millimetres(), cell.Frequency.MHz()) {
		if math.Abs(entry-cell.Threshold.Linear()) <= cell.Threshold.Step()*0.5001 {
			return true
		}
	}
	return false
}

// checkReprints holds each reprint against the published table that most of its cells match.
// One that matches none, such as RSS-102's, is left alone.
func (a *auditor) checkReprints() {
	for _, reprint := range a.Reprints {
		for _, table := range publishedTables {
			if a.checkReprint(reprint.Cells, table) {
				break
			}
		}
	}
}

func (a *auditor) checkReprint(cells []filing.ReprintCell, table publishedTable) bool {
	var wrong []*filing.ReprintCell
	inLine, wrongInLine := map[int32]int{}, map[int32]int{}
	for i := range cells {
		line := cells[i].Threshold.Place.Line
		if inLine[line]++; !table.holds(&cells[i]) {
			wrong = append(wrong, &cells[i])
			wrongInLine[line]++
		}
	}
	if 3*len(wrong) > len(cells) {
		return false
	}
	for _, cell := range wrong {
		// A line that is mostly wrong was shifted in scanning.
		if line := cell.Threshold.Place.Line; 2*wrongInLine[line] > inLine[line] {
			continue
		}
		expected := digits.Fixed(table.entries(cell.Distance.Millimetres(), cell.Frequency.MHz())[0], int(cell.Threshold.Decimals)) + " mW"
		a.add(Finding{Rule: limitTable, Severity: Note, Place: cell.Threshold.Place, Row: NoRow, Clause: table.clause,
			Reported: cell.Threshold.String(), Expected: expected,
			Message: fmt.Sprintf("the table's entry for %s and %s is %s, not %s", &cell.Frequency, &cell.Distance, expected, &cell.Threshold)})
	}
	return true
}
