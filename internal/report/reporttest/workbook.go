package reporttest

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/xuri/excelize/v2"
)

// Open opens a workbook until the test ends.
func Open(t *testing.T, content []byte) *excelize.File {
	t.Helper()
	file, err := excelize.OpenReader(bytes.NewReader(content))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { file.Close() })
	return file
}

// WantCells fails the test unless a sheet displays these texts, by address.
func WantCells(t *testing.T, file *excelize.File, sheet string, want map[string]string) {
	t.Helper()
	for cell, text := range want {
		if got, err := file.GetCellValue(sheet, cell); err != nil || got != text {
			t.Errorf("%s!%s = %q, %v; want %q", sheet, cell, got, err, text)
		}
	}
}

// WantText fails the test unless the cells hold strings, and no formula.
func WantText(t *testing.T, file *excelize.File, sheet string, cells ...string) {
	t.Helper()
	for _, cell := range cells {
		kind, _ := file.GetCellType(sheet, cell)
		if formula, _ := file.GetCellFormula(sheet, cell); formula != "" || kind != excelize.CellTypeInlineString {
			t.Errorf("%s!%s is of type %d, with the formula %q", sheet, cell, kind, formula)
		}
	}
}

// Save writes a file in a temporary folder, and returns its path.
func Save(t *testing.T, name string, content []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, content, 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}
