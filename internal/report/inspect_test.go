package report_test

import (
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
)

func TestInspectListsThePagesPassedOver(t *testing.T) {
	sheet := &grid.Sheet{Outline: grid.Outline{PassedOver: []grid.Gap{{FirstPage: 5, LastPage: 5}, {FirstPage: 13, LastPage: 40}}}}
	var out strings.Builder
	if err := report.Inspect(&out, &filing.Filing{}, &audit.Result{Book: &grid.Book{Format: grid.PDF, Sheets: []*grid.Sheet{sheet}}}); err != nil {
		t.Fatal(err)
	}
	if want := "with no word on RF exposure\n  page 5\n  pages 13 to 40\n"; !strings.Contains(out.String(), want) {
		t.Errorf("%q is not in:\n%s", want, &out)
	}
}
