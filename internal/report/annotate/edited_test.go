package annotate

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"sarcheck/internal/batch"
	"sarcheck/internal/report"
	"sarcheck/internal/report/reporttest"
)

func contentOf(t *testing.T, file *excelize.File) []byte {
	t.Helper()
	content, err := file.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return content.Bytes()
}

// dated packs a workbook again as a spreadsheet program does, with a date on each part.
func dated(t *testing.T, content []byte) []byte {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	writer := zip.NewWriter(&out)
	for _, part := range archive.File {
		from, _ := part.Open()
		to, _ := writer.CreateHeader(&zip.FileHeader{Name: part.Name, Modified: time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC)})
		io.Copy(to, from)
	}
	writer.Close()
	return out.Bytes()
}

// outcomeOf audits a file as the command does.
func outcomeOf(t *testing.T, name string, content []byte) (outcome batch.Outcome) {
	t.Helper()
	path := reporttest.Save(t, name, content)
	if _, err := batch.Run(t.Context(), batch.Finder{}.Find(path), batch.Options{Jobs: 1}, func(o batch.Outcome) error { outcome = o; return nil }); err != nil {
		t.Fatal(err)
	}
	if isSkipped := outcome.Result == nil; report.IsOwnFile(path) != isSkipped {
		t.Errorf("IsOwnFile = %t, and the outcome is %+v", !isSkipped, outcome)
	}
	return outcome
}

// correctedCopy is the copy of Flipped, once the lab has lowered its second power to 6 mW.
func correctedCopy(t *testing.T) *excelize.File {
	t.Helper()
	file := copyOf(t, reporttest.Audit(t, "a.csv", reporttest.Flipped))
	file.SetCellValue("Filing", "C3", 6)
	file.SetCellValue("Filing", "E3", 1.9)
	return file
}

func TestEditedCopyIsAuditedWithoutItsListing(t *testing.T) {
	withoutListing := correctedCopy(t)
	withoutListing.DeleteSheet(report.ListingSheet)
	for _, file := range []*excelize.File{correctedCopy(t), withoutListing} {
		result := outcomeOf(t, "a.marked.xlsx", contentOf(t, file)).Result
		if result == nil || len(result.Rows) != 2 || len(result.Findings) != 0 {
			t.Fatalf("the result is %+v", result)
		}
	}
}

func TestEditedCopyIsMarkedAfresh(t *testing.T) {
	file := copyOf(t, outcomeOf(t, "a.marked.xlsx", contentOf(t, correctedCopy(t))).Result)
	if wantMark(t, file, "Filing", "E3", ""); len(file.GetSheetList()) != 2 {
		t.Errorf("the sheets are %q", file.GetSheetList())
	}
}

func TestEditedCopyIsNotReplaced(t *testing.T) {
	edited := contentOf(t, correctedCopy(t))
	path := reporttest.Save(t, "a.marked.xlsx", edited)
	got := run(t, Plan{Folder: filepath.Dir(path)}, reporttest.Audit(t, "a.csv", reporttest.Flipped))
	if after, _ := os.ReadFile(path); len(got) != 2 || !slices.Equal(after, edited) {
		t.Errorf("the folder has %q, or the edited copy changed", got)
	}
}

// unsealed is a workbook by sarcheck with a filing on its first sheet, and some other sheets.
func unsealed(t *testing.T, sheets ...string) []byte {
	t.Helper()
	file := reporttest.Open(t, workbookOf(t, nil))
	file.SetDocProps(&excelize.DocProperties{Creator: "sarcheck"})
	for _, sheet := range sheets {
		file.NewSheet(sheet)
		file.SetCellValue(sheet, "A2", report.NotChecked)
	}
	return contentOf(t, file)
}

func TestWhatIsSkipped(t *testing.T) {
	marked, err := markUp(t.Context(), reporttest.Audit(t, "a.xlsx", string(workbookOf(t, nil))))
	if err != nil {
		t.Fatal(err)
	}
	for name, c := range map[string]struct {
		content []byte
		skipped bool
	}{
		"a copy":                           {marked.content, true},
		"a copy, saved again":              {dated(t, marked.content), false},
		"a copy from before seals":         {unsealed(t, "sarcheck"), true},
		"one of those, saved again":        {dated(t, unsealed(t, "sarcheck")), false},
		"the workbook report, saved again": {dated(t, unsealed(t, "Filings", "Findings", "Rows")), true},
	} {
		if outcome := outcomeOf(t, "a.xlsx", c.content); (outcome.Result == nil) != c.skipped {
			t.Errorf("%s: the outcome is %+v", name, outcome)
		}
	}
}

func TestCopyHasNothingForTheReviewer(t *testing.T) {
	file := copyOf(t, reporttest.Doubt(reporttest.Audit(t, "labs/acme/a.csv", reporttest.Sound)))
	wantMark(t, file, "Filing", "A2", "")
	rows, _ := file.GetRows(report.ListingSheet)
	listing := strings.Join(slices.Concat(rows...), "\n")
	reporttest.WantInOrder(t, listing, "a.csv: There are no comments so far, but the review of this exhibit is not complete.")
	reporttest.WantNone(t, listing, "misread", "acme", "input/")
}

// The copies in testdata are as release 5299362 sealed them.
func TestCopiesOfAnEarlierReleaseAreSkipped(t *testing.T) {
	for _, name := range []string{"headset.marked.xlsx", "short.marked.pdf"} {
		content, err := os.ReadFile("testdata/" + name)
		if outcome := outcomeOf(t, name, content); err != nil || outcome.Skipped.Reason != report.OwnReport {
			t.Errorf("%s: the outcome is %+v, %v", name, outcome, err)
		}
	}
}
