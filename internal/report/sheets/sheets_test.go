package sheets

import (
	"bytes"
	"slices"
	"testing"

	"sarcheck/internal/batch"
	"sarcheck/internal/report"
	"sarcheck/internal/report/reporttest"
)

func TestSheets(t *testing.T) {
	file := reporttest.Open(t, reporttest.Write(t, New, reporttest.Audit(t, "a.csv", reporttest.Sound), reporttest.Audit(t, "b.csv", reporttest.Flipped)))
	if got := file.GetSheetList(); !slices.Equal(got, []string{"Summary", "Filings", "Findings", "Rows", "Skipped"}) {
		t.Fatalf("sheets %q", got)
	}
	reporttest.WantCells(t, file, "Summary", map[string]string{"A4": report.NotChecked, "A7": "fail", "B7": "1", "A13": "fails", "B13": "1", "A18": "verdict/wrong"})
	reporttest.WantCells(t, file, "Filings", map[string]string{"A2": "b.csv", "B2": "fail", "C2": "fails", "E2": "103.3%", "F2": "2", "G2": "1", "A3": "a.csv", "C3": "holds", "E3": "40.0%"})
	reporttest.WantCells(t, file, "Findings", map[string]string{"A2": "b.csv", "B2": "error", "C2": "verdict/wrong", "D2": "E3", "F2": "2.96", "G2": "3.1"})
	reporttest.WantCells(t, file, "Rows", map[string]string{"B4": "E3", "E4": "2402", "F4": "9.55", "G4": "5", "I4": "3.1", "J4": "3.1", "L4": "3.0", "N4": "fails"})
	reporttest.WantCells(t, file, "Skipped", map[string]string{"A2": "grant.pdf", "B2": string(report.NoEvaluation)})
	for _, sheet := range []string{"Filings", "Findings", "Rows"} {
		if panes, _ := file.GetPanes(sheet); !panes.Freeze || panes.YSplit != 1 {
			t.Errorf("the heading of %s is not frozen", sheet)
		}
	}
	if filters := file.GetDefinedName(); len(filters) != 4 {
		t.Errorf("filters: %v", filters)
	}
}

func TestDocumentIsPlacedByPage(t *testing.T) {
	file := reporttest.Open(t, reporttest.Write(t, New, reporttest.Paged(t, "a.pdf", reporttest.Flipped)))
	reporttest.WantCells(t, file, "Filings", map[string]string{"D2": reporttest.FCCID})
	reporttest.WantCells(t, file, "Findings", map[string]string{"D2": "page 2, table 1, row 3"})
	reporttest.WantCells(t, file, "Rows", map[string]string{"B2": "page 2, table 1, row 2"})
}

func TestLiveFormulaRoundsAsPrescribed(t *testing.T) {
	// An exact tie, a power to round, a distance under the floor, and one to round.
	filing := reporttest.Heading + "FSK,2250,61,30,3.1,3.0\nGFSK,2402,9.55,5,3.1,3.0\n8DPSK,2402,4,3,1.2,3.0\nOOK,1000,15,7.5,1.9,3.0\n"
	file := reporttest.Open(t, reporttest.Write(t, New, reporttest.Audit(t, "a.csv", filing)))
	for cell, want := range map[string]string{"J2": "3.1", "J3": "3.1", "J4": "1.2", "J5": "1.9", "K2": "yes"} {
		formula, _ := file.GetCellFormula("Rows", cell)
		if got, err := file.CalcCellValue("Rows", cell); formula == "" || got != want {
			t.Errorf("%s: %q gives %q, %v; want %s", cell, formula, got, err, want)
		}
	}
}

func TestUnknownFiguresAreEmptyCells(t *testing.T) {
	file := reporttest.Open(t, reporttest.Write(t, New, reporttest.Sparse(t)...))
	reporttest.WantCells(t, file, "Filings", map[string]string{"A2": "locked.xlsx", "B2": "unread", "C2": "unsure", "E2": "", "J2": "The workbook is encrypted."})
	reporttest.WantCells(t, file, "Findings", map[string]string{"C2": "method/citation", "D2": "", "E2": ""})
	reporttest.WantCells(t, file, "Rows", map[string]string{"I2": "", "J2": "", "N2": "open", "L3": "", "P3": ""})
}

func TestHostileTextStaysText(t *testing.T) {
	file := reporttest.Open(t, reporttest.Write(t, New, reporttest.HostileResult(t)))
	reporttest.WantCells(t, file, "Rows", map[string]string{"C3": report.Printable(reporttest.Hostile)})
	reporttest.WantText(t, file, "Filings", "A2", "J2", "L2")
	reporttest.WantText(t, file, "Findings", "A2", "D2", "E2", "F2", "H2")
	reporttest.WantText(t, file, "Rows", "A3", "B3", "C3")
}

func TestReportIsNotTakenForAFiling(t *testing.T) {
	content := reporttest.Write(t, New, reporttest.Audit(t, "a.csv", reporttest.Flipped))
	if !report.IsOwn(reporttest.Load(t, "report.xlsx", content)) || !report.IsOwnFile(reporttest.Save(t, "report.xlsx", content)) {
		t.Error("it is not recognised")
	}
}

func TestApplication(t *testing.T) {
	var out bytes.Buffer
	writers := report.Writers{New(&out, report.Options{})}
	summary, err := batch.Run(t.Context(), batch.Finder{}.Find("../../../fixtures/scanner"), batch.Options{}, func(o batch.Outcome) error { return o.Report(writers) })
	if err == nil {
		err = writers.Close(summary)
	}
	if err != nil {
		t.Fatal(err)
	}
	file := reporttest.Open(t, out.Bytes())
	reporttest.WantCells(t, file, "Filings", map[string]string{"A2": "scanner", "B2": "fail", "C2": "fails", "G2": "1", "H2": "1", "A3": ""})
	reporttest.WantCells(t, file, "Findings", map[string]string{"A2": "exposure.pdf", "C2": "exhibit/power", "F2": "7 dBm", "G2": "10.14 dBm"})
	reporttest.WantCells(t, file, "Applications", map[string]string{"A3": "FCC ID 2ZZZZ-BS40", "C4": "Test report\ntest-report.pdf", "B5": "not evaluated ✗", "D6": "5 mm ✓ (p. 1)"})
}
