package store

import (
	"os"
	"path/filepath"
	"testing"

	"sarcheck/internal/audit"
	"sarcheck/internal/batch/batchtest"
	"sarcheck/internal/report/reporttest"
	"sarcheck/internal/review/reviewtest"
)

// The files in testdata are as version 1 wrote them, and are never made again: every later release must open them whole.
// Each has one case, whose review of a PDF has a correction, a confirmation, a struck and an added row, a dismissal and each choice for the letter.
func TestVersion1OpensWhole(t *testing.T) {
	folder := t.TempDir()
	must(0, os.WriteFile(filepath.Join(folder, fileName), must(os.ReadFile("testdata/version-1.sqlite")), 0o600))
	s := opened(t, folder)
	listed := must(s.List("2axyzhs1"))
	if len(listed) != 1 || !listed[0].Closed || listed[0].Status != audit.Fail {
		t.Fatalf("the cases are %+v", listed)
	}
	for _, c := range []Case{must(s.Case(listed[0].ID)), must(s.Import(must(os.ReadFile("testdata/version-1.sarcheck"))))} {
		first, reply := must(s.Files(c.ID, c.Review.Rounds[0]))[0], must(s.Files(c.ID, c.Review.Rounds[1]))[0]
		if c.Title != "Headset" || c.Review.Reviewer != "QA" || reply.Name != "reply.csv" {
			t.Errorf("the case is %+v", c.Review)
		}
		b := reviewtest.Read(t, batchtest.File{Name: first.Name, Content: string(first.Content)})
		b.Review = c.Review
		l := b.Letter()
		reporttest.WantInOrder(t, l.Text(), "Project 7", "1. Send the manual.", "2. Take the root.", "3. Limit exceeded.", "8 mW / 5 mm × √2.402 = 2.5")
		reporttest.WantNone(t, l.Text(), "Rounding", "Example")
		for _, entry := range l.Papers[0].Entries {
			if entry.Gone {
				t.Error(entry)
			}
		}
		if entries := l.Papers[0].Entries; len(entries) != 9 {
			t.Errorf("there are %d entries", len(entries))
		}
	}
}
