package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"sarcheck/internal/audit"
)

// Summary counts a batch. Only its list of skipped files grows with the batch.
type Summary struct {
	Files    int
	ByStatus map[audit.Status]int
	// ByConclusion counts an unread file as unsure.
	ByConclusion map[audit.Conclusion]int
	// Skipped counts the files passed over as no filings, and Ignored the findings left out on request.
	Skipped, Ignored int
	// SkippedFiles names the files passed over, in path order.
	SkippedFiles []SkippedFile
	// Gravest is the highest severity found, or 0.
	Gravest audit.Severity
	// Worst are the filings to open first.
	Worst []Standing
	rules map[*audit.Rule]*RuleCount
}

// RuleCount is how often a rule was raised.
type RuleCount struct {
	Rule              *audit.Rule
	Findings, Filings int
	Gravest           audit.Severity
	lastFiling        int
}

// NewSummary returns the summary of no files.
func NewSummary() *Summary {
	return &Summary{ByStatus: map[audit.Status]int{}, ByConclusion: map[audit.Conclusion]int{}, rules: map[*audit.Rule]*RuleCount{}}
}

const worstListed = 10

// Add counts a result.
func (s *Summary) Add(result *audit.Result) {
	s.Files++
	s.Ignored += result.Ignored
	for i := range result.Findings {
		finding := &result.Findings[i]
		count := s.rules[finding.Rule]
		if count == nil {
			count = &RuleCount{Rule: finding.Rule}
			s.rules[finding.Rule] = count
		}
		if count.lastFiling != s.Files {
			count.Filings, count.lastFiling = count.Filings+1, s.Files
		}
		count.Findings++
		count.Gravest, s.Gravest = max(count.Gravest, finding.Severity), max(s.Gravest, finding.Severity)
	}
	standing := StandingOf(result)
	s.ByStatus[standing.Status]++
	s.ByConclusion[standing.Conclusion]++
	if standing.Status != audit.Pass {
		at, _ := slices.BinarySearchFunc(s.Worst, standing, Standing.Compare)
		s.Worst = slices.Insert(s.Worst, at, standing)
		s.Worst = s.Worst[:min(len(s.Worst), worstListed)]
	}
}

// Rules lists the rules raised, the gravest and commonest first.
func (s *Summary) Rules() []*RuleCount {
	return slices.SortedFunc(maps.Values(s.rules), func(a, b *RuleCount) int {
		return cmp.Or(cmp.Compare(b.Gravest, a.Gravest), cmp.Compare(b.Filings, a.Filings), cmp.Compare(a.Rule.ID, b.Rule.ID))
	})
}

// String is the batch in one line: "212 filings: 1 fail, 37 review, 173 pass, 1 unread".
func (s *Summary) String() string {
	line := fmt.Sprintf("%s: %d fail, %d review, %d pass, %d unread", Count(s.Files, "filing"),
		s.ByStatus[audit.Fail], s.ByStatus[audit.Review], s.ByStatus[audit.Pass], s.ByStatus[audit.Unread])
	if s.Skipped > 0 {
		line += "; " + Count(s.Skipped, "other file") + " skipped"
	}
	if s.Ignored > 0 {
		line += "; " + Count(s.Ignored, "finding") + " ignored"
	}
	return line
}

// Concluded is the batch's conclusions in one line: "Conclusion: fails in 1, unsure in 3, holds in 208".
func (s *Summary) Concluded() string {
	return fmt.Sprintf("Conclusion: fails in %d, unsure in %d, holds in %d",
		s.ByConclusion[audit.ConclusionFails], s.ByConclusion[audit.ConclusionUnsure], s.ByConclusion[audit.ConclusionHolds])
}

// Count puts a number before a noun, in the plural if need be.
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
