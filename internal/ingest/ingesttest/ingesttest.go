// Package ingesttest reads the small filings that tests are written as.
package ingesttest

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"sarcheck/internal/filing"
	"sarcheck/internal/format"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest"
)

// Case is a section of a text archive: a CSV filing, and then lines that start with "=>".
type Case struct {
	Name, CSV string
	// Wants are those lines, without the arrow.
	Wants []string
}

// Cases returns the sections of every archive in testdata.
func Cases(t testing.TB) []Case { return CasesIn(t, "testdata/*.txtar") }

// CasesIn returns the sections of the archives that match a pattern.
func CasesIn(t testing.TB, pattern string) []Case {
	paths, _ := filepath.Glob(pattern)
	var cases []Case
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range archive.Files {
			c := Case{Name: strings.TrimSuffix(filepath.Base(path), ".txtar") + "/" + file.Name}
			for line := range strings.Lines(string(file.Data)) {
				if want, ok := strings.CutPrefix(line, "=>"); ok {
					c.Wants = append(c.Wants, strings.TrimSpace(want))
				} else {
					c.CSV += line
				}
			}
			if len(c.Wants) == 0 {
				t.Fatalf("%s expects nothing", c.Name)
			}
			cases = append(cases, c)
		}
	}
	if len(cases) == 0 {
		t.Fatal("no cases in", pattern)
	}
	return cases
}

// Read interprets a CSV text.
func Read(t testing.TB, csv string) *filing.Filing {
	t.Helper()
	f, err := TryRead(csv)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// nextSheet is the line that starts another sheet.
const nextSheet = "(next sheet)\n"

// TryRead is Read for a text that may be refused.
func TryRead(csv string) (*filing.Filing, error) {
	var book *grid.Book
	for i, text := range strings.Split(csv, nextSheet) {
		part, err := format.Read("filing.csv", []byte(text))
		switch {
		case err != nil:
			return nil, err
		case i == 0:
			book = part
		default:
			book.Sheets = append(book.Sheets, part.Sheets...)
		}
	}
	return ingest.Read(book, ingest.Options{})
}
