// Package compare sets a resubmission against its first version: which findings
// were fixed, remain or are new, and which inputs changed.
//
// A finding counts as fixed only if what it was about is still there and was
// checked again. One that is merely no longer raised is unverified.
package compare

import (
	"sarcheck/internal/audit"
	"sarcheck/internal/batch"
	"sarcheck/internal/report"
)

// Side is the audit of all that was sent at one time.
type Side struct {
	versions []*version
	skipped  []report.SkippedFile
}

// version is one filing as it was sent at one time.
type version struct {
	*audit.Result
	// sums and powers count what a finding can be about besides a row: a lab may delete either.
	sums, powers int
}

// Add takes the outcomes of a batch, in order.
func (s *Side) Add(outcome batch.Outcome) {
	if outcome.Result == nil {
		s.skipped = append(s.skipped, outcome.Skipped)
		return
	}
	v := &version{Result: new(*outcome.Result), sums: outcome.Sums, powers: outcome.Powers}
	if v.Book != nil {
		// Both sides stay in memory, so the file's own bytes are let go.
		v.Book = new(*v.Book)
		v.Book.Original = nil
	}
	s.versions = append(s.versions, v)
}

// Comparison is two sides, filing by filing.
type Comparison struct {
	Pairs []Pair
	// Skipped are the files of the new side that are no filings.
	Skipped []report.SkippedFile
}

// Pair is two versions of a filing. Old or New is nil if the other has no counterpart.
type Pair struct {
	Old, New *audit.Result
	// Fixed and Unverified hold findings of Old; Remaining and Added those of New.
	Fixed, Unverified, Remaining, Added []Entry
	Changed                             []Change
}

// Entry is a finding in one of a pair's lists.
type Entry struct {
	*audit.Finding
	// Remark says why it is unverified, or what else a reviewer should know. It may be empty.
	Remark string
}

// Sides lists the new side's filings in their order, and then the old ones that have no new version.
func Sides(before, after Side) Comparison {
	comparison := Comparison{Skipped: after.skipped}
	files := pairFiles(before.versions, after.versions)
	for i, v := range after.versions {
		if j := files.oldOf[i]; j != unmatched {
			comparison.Pairs = append(comparison.Pairs, compareVersions(before.versions[j], v))
		} else {
			comparison.Pairs = append(comparison.Pairs, Pair{New: v.Result, Added: entries(v.Findings, "")})
		}
	}
	for _, j := range files.loneOld() {
		v := before.versions[j]
		comparison.Pairs = append(comparison.Pairs, Pair{Old: v.Result, Unverified: entries(v.Findings, "no new version of this filing was found")})
	}
	return comparison
}

func entries(findings []audit.Finding, remark string) []Entry {
	var list []Entry
	for i := range findings {
		list = append(list, Entry{&findings[i], remark})
	}
	return list
}
