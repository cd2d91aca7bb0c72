package audit

import (
	"fmt"
	"slices"

	"sarcheck/internal/digits"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/method"
)

// sourceOfCanadianThreshold says where a wrong RSS-102 limit seems to come from, or is empty.
func (e *evaluation) sourceOfCanadianThreshold(printed *filing.Fact) string {
	if e.Method == method.RSS102EIRP {
		if printed.ShowsAbout(float64(exposure.RSS102DensityLimit(e.Frequency, exposure.General))*10*1000, method.HarmlessShare) {
			return "the figure of the density limit in W/m²"
		}
	} else if source := e.otherCellOfTable(printed); source != "" {
		return source
	}
	for _, m := range method.All() {
		if m.Jurisdiction == method.FCC && m.Thresholds != nil && !m.Anywhere() && m.CanPlace(e.Inputs) && m.Covers(e.Inputs) && e.isQuotable(m, e.Inputs, printed) {
			return "the FCC's, under " + m.Clause
		}
	}
	return ""
}

// otherCellOfTable looks in the other issue's table, and then in the other rows of the same column.
func (e *evaluation) otherCellOfTable(printed *filing.Fact) string {
	in := e.Inputs
	for _, in.Issue = range [...]exposure.Issue{exposure.Issue5, exposure.Issue6} {
		if e.isQuotable(e.Method, in, printed) {
			return fmt.Sprintf("that of Issue %d", in.Issue)
		}
	}
	in = e.Inputs
	for _, in.Frequency = range exposure.RSS102Rows {
		if slices.Contains(e.Method.Thresholds(in), printed.Linear()) {
			return "in the table's row for " + digits.MHz(in.Frequency)
		}
	}
	return ""
}
