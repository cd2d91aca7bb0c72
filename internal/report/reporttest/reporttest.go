// Package reporttest has the small filings that the reports' tests share.
package reporttest

import (
	"bytes"
	"io"
	"math"
	"strings"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/format"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest"
	"sarcheck/internal/report"
)

// Heading opens each filing. The result is in column E.
const Heading = "Mode,Frequency (MHz),Max tune-up power (mW),Distance (mm),Result,Limit\n"

const (
	// Flipped passes E3 at 2.96, where 10 mW / 5 mm × √2.402 = 3.1.
	Flipped = Heading + "GFSK,2402,4,5,1.2,3.0\n8DPSK,2402,9.55,5,2.96,3.0\n"
	// Rootless leaves √f out of E2 and E3, which should be 1.2 and 1.9.
	Rootless = Heading + "GFSK,2402,4,5,0.8,3.0\n8DPSK,2402,6,5,1.2,3.0\n"
	// Unrounded has 1.558 mW in E2, which gives 0.6 once rounded, and 1.367 mW in E3, which gives 0.3.
	Unrounded = Heading + "GFSK,2402,1.558,5,0.483,3.0\n8DPSK,2402,1.367,5,0.424,3.0\n"
	// Sound has no fault.
	Sound = Heading + "GFSK,2402,4,5,1.2,3.0\n"
)

// Hostile would be a formula, markup or a control sequence if a report let it.
const Hostile = "=HYPERLINK(\"x\")</noscript></script><img src=x onerror=alert(1)>[a](b)*c*`d`|\x1b[31m\u202e\n# e"

// Audit audits a file's content.
func Audit(t testing.TB, path, content string) *audit.Result {
	t.Helper()
	book := Load(t, path, []byte(content))
	filing, err := ingest.Read(book, ingest.Options{})
	if err != nil {
		t.Fatal(err)
	}
	result := audit.Audit(filing)
	result.Path, result.Book = path, book
	return result
}

// FCCID is that of a Paged filing.
const FCCID = "2AXYZ-HS1"

// Paged audits a table as if it stood on page 2 of a document.
func Paged(t *testing.T, path, table string) *audit.Result {
	t.Helper()
	result := Audit(t, "table.csv", table)
	result.Path, result.FCCID, result.Book.Format = path, FCCID, grid.Document
	sheet := result.Book.Sheets[0]
	sheet.Outline = grid.Outline{PageStarts: []int{1, 1}, Tables: []grid.Table{{FirstLine: 1, LastLine: sheet.Len(), Drawn: true}}}
	return result
}

// Doubt adds a finding for the reviewer alone at A2, and returns the result.
func Doubt(result *audit.Result) *audit.Result {
	rule := &audit.Rule{ID: "input/secret", ForReviewer: true, Correction: "Check it by hand."}
	doubt := audit.Finding{Rule: rule, Severity: audit.Warning, Place: grid.At(0, 2, 0), Row: audit.NoRow, Message: "this may be misread"}
	result.Findings = append([]audit.Finding{doubt}, result.Findings...)
	return result
}

// Load reads a file's content.
func Load(t testing.TB, path string, content []byte) *grid.Book {
	t.Helper()
	book, err := format.Read(path, content)
	if err != nil {
		t.Fatal(err)
	}
	return book
}

// HostileResult is Flipped with Hostile as its path, its sheet's name, a label, a message and the cell A5.
func HostileResult(t *testing.T) *audit.Result {
	t.Helper()
	result := Audit(t, "a.csv", Flipped+"\n\""+strings.ReplaceAll(Hostile, `"`, `""`)+"\"\n")
	result.Path, result.Book.Sheets[0].Name, result.Rows[1].Label = Hostile, Hostile, Hostile
	result.Book.Sheets = append(result.Book.Sheets, &grid.Sheet{Name: "Empty"})
	result.Findings[0].Message, result.Findings[0].Reported = Hostile, Hostile
	return result
}

// Sparse are results that lack what they may: a book, a finding's place and row, finite figures.
func Sparse(t *testing.T) []*audit.Result {
	t.Helper()
	odd := Audit(t, "odd.csv", Flipped)
	odd.Rows[0].Value, odd.Rows[0].Frequency, odd.Rows[0].Outcome = audit.Unknown, 0, audit.Undecided
	odd.Rows[0].Headroom, odd.Rows[0].Distance = 0, 0
	odd.Rows[1].ReportedShare, odd.Rows[1].Limit = math.Inf(1), math.Inf(1)
	odd.Findings = []audit.Finding{{For: audit.Lab, Rule: Rule("method/citation"), Severity: audit.Note, Row: audit.NoRow, Message: "the filing mixes two procedures"}}
	return []*audit.Result{{Path: "locked.xlsx", Error: "the workbook is encrypted"}, odd}
}

// Rule returns the rule with an id.
func Rule(id string) *audit.Rule { return audit.Select(id)[0] }

// Grant is the file that Write's batch skipped.
var Grant = report.SkippedFile{Path: "lab/grant.pdf", Reason: report.NoEvaluation}

// Write returns the report of some results.
func Write(t testing.TB, format func(io.Writer, report.Options) report.Writer, results ...*audit.Result) []byte {
	t.Helper()
	var out bytes.Buffer
	writer, summary := format(&out, report.Options{Version: "v1.2.3"}), report.NewSummary()
	for _, result := range results {
		summary.Add(result)
		if err := writer.Add(result); err != nil {
			t.Fatal(err)
		}
	}
	summary.Skip(Grant)
	if err := writer.Close(summary); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

// WantInOrder fails the test unless the text has each phrase, one after another.
func WantInOrder(t *testing.T, text string, phrases ...string) {
	t.Helper()
	rest := text
	for _, phrase := range phrases {
		var found bool
		if _, rest, found = strings.Cut(rest, phrase); !found {
			t.Fatalf("%q is missing or out of order in:\n%.6000s", phrase, text)
		}
	}
}

// WantNone fails the test if the text has any of the phrases.
func WantNone(t *testing.T, text string, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if at := strings.Index(text, phrase); at >= 0 {
			t.Errorf("%q is in: %.200q", phrase, text[max(at-80, 0):])
		}
	}
}
