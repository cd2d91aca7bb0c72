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

// Standing is a filing's place in the order of urgency.
type Standing struct {
	Path   string
	Status audit.Status
	// Share is that of the row nearest to its limit, or 0.
	Share float64
	// Causes counts the rules raised as errors or warnings; Headline is the gravest finding.
	Causes   int
	Headline string
}

// Statuses are in order of urgency.
var Statuses = []audit.Status{audit.Fail, audit.Review, audit.Unread, audit.Pass}

// NewSummary returns the summary of no files.
func NewSummary() *Summary {
	return &Summary{ByStatus: map[audit.Status]int{}, rules: map[*audit.Rule]*RuleCount{}}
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
	if standing.Status != audit.Pass {
		at, _ := slices.BinarySearchFunc(s.Worst, standing, Standing.Compare)
		s.Worst = slices.Insert(s.Worst, at, standing)
		s.Worst = s.Worst[:min(len(s.Worst), worstListed)]
	}
}

// StandingOf ranks a result.
func StandingOf(result *audit.Result) Standing {
	standing := Standing{Path: result.Path, Status: result.Status(), Headline: result.Error}
	if worst := result.Worst(); worst != nil {
		standing.Share = worst.Share()
	}
	for i, cause := range Causes(result) {
		if i == 0 && standing.Headline == "" {
			standing.Headline = cause.Lead.Message
		}
		if cause.Severity > audit.Note {
			standing.Causes++
		}
	}
	return standing
}

// Compare puts the more urgent filing first: by status, and then by how near it comes to its limit.
func (a Standing) Compare(b Standing) int {
	return cmp.Or(cmp.Compare(slices.Index(Statuses, a.Status), slices.Index(Statuses, b.Status)),
		cmp.Compare(b.Share, a.Share), cmp.Compare(b.Causes, a.Causes), cmp.Compare(a.Path, b.Path))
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

// Count puts a number before a noun, in the plural if need be.
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
