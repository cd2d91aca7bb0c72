package annotate

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/report/reporttest"
)

// run makes the copies of some results, and returns the names in the folder afterwards.
func run(t *testing.T, plan Plan, results ...*audit.Result) []string {
	t.Helper()
	for _, result := range results {
		plan.Inputs = append(plan.Inputs, result.Path)
	}
	copies, err := Open(plan)
	if err != nil {
		t.Fatal(err)
	}
	defer copies.Discard()
	for _, result := range results {
		if err := copies.Add(result); err != nil {
			t.Fatal(err)
		}
	}
	if err := copies.Close(nil); err != nil {
		t.Fatal(err)
	}
	entries, _ := os.ReadDir(plan.Folder)
	var names []string
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

func TestNamesDoNotCollide(t *testing.T) {
	var results []*audit.Result
	for _, path := range []string{"-", "one/a.csv", "two/a.csv", "two/a.xlsx", "two/B.csv", "two/b.csv", "two/c.csv", ".d?.csv", "x.zip/Aux.csv", strings.Repeat("é", 125) + ".csv"} {
		results = append(results, reporttest.Audit(t, path, reporttest.Sound))
	}
	var want []string
	for _, stem := range []string{"B", "_Aux", "a.xlsx", "b-2", "c", "d_", "one_a.csv", "standard-input", "two_a.csv", strings.Repeat("é", 100)} {
		want = append(want, stem+".marked.xlsx")
	}
	folder := filepath.Join(t.TempDir(), "new", "folder")
	for range 2 {
		if got := run(t, Plan{Folder: folder, Jobs: 2}, results...); !slices.Equal(got, want) {
			t.Errorf("got %q", got)
		}
	}
}

func TestOnlyOwnCopiesAreReplaced(t *testing.T) {
	original := workbookOf(t, nil)
	theirs := reporttest.Save(t, "a.marked.xlsx", original)
	plan := Plan{Folder: filepath.Dir(theirs), Reports: []string{filepath.Join(filepath.Dir(theirs), "a-2.marked.xlsx")}}
	got := run(t, plan, reporttest.Audit(t, "a.csv", reporttest.Sound))
	if after, _ := os.ReadFile(theirs); !slices.Equal(got, []string{"a-3.marked.xlsx", "a.marked.xlsx"}) || !slices.Equal(after, original) {
		t.Errorf("the folder has %q, or the other workbook changed", got)
	}
}

func TestUnopenedFileGetsNoCopy(t *testing.T) {
	if got := run(t, Plan{Folder: t.TempDir()}, reporttest.Sparse(t)...); !slices.Equal(got, []string{"odd.marked.xlsx"}) {
		t.Errorf("got %q", got)
	}
}

func TestFolderIsTriedFirst(t *testing.T) {
	if _, err := Open(Plan{Folder: reporttest.Save(t, "file", nil)}); err == nil {
		t.Error("a file was taken for a folder")
	}
}

func TestFailureToWriteIsReported(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "gone")
	copies, err := Open(Plan{Folder: folder})
	if err != nil {
		t.Fatal(err)
	}
	os.Remove(folder)
	copies.Add(reporttest.Audit(t, "a.csv", reporttest.Sound))
	if err := copies.Close(nil); err == nil || !strings.Contains(err.Error(), "a.marked.xlsx") {
		t.Errorf("error = %v", err)
	}
}
