package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
)

// Summary counts a batch. Only its list of skipped files grows with the batch.
type Summary struct {
	Files    int
	ByStatus map[audit.Status]int
	// ByConclusion counts an unread file as unsure.
	ByConclusion map[audit.Conclusion]int
	// Applications are counted apart from their filings.
	Applications             int
	ApplicationsByStatus     map[audit.Status]int
	ApplicationsByConclusion map[audit.Conclusion]int
	// Dismissed counts the findings that the reviewer set aside, which no other count has.
	Dismissed int
	// Skipped counts the files passed over as no filings, and Ignored the findings left out on request.
	Skipped, Ignored int
	// SkippedFiles names the files passed over, in path order.
	SkippedFiles []SkippedFile
	// Gravest is the highest severity found, or 0.
	Gravest audit.Severity
	// Worst are the applications, and the filings outside them, to open first.
	Worst []Standing
	rules map[*audit.Rule]*RuleCount
	// notChecked counts the filings that were read and that a check was not made of.
	notChecked map[audit.CheckID]int
	// subjects counts the filings and applications so far.
	subjects int
	// spokenFor are the filings still to come whose application is ranked in their place.
	spokenFor map[*audit.Result]bool
}

// RuleCount is how often a rule was raised.
type RuleCount struct {
	Rule              *audit.Rule
	Findings, Filings int
	Gravest           audit.Severity
	lastSubject       int
}

// NewSummary returns the summary of no files.
func NewSummary() *Summary {
	return &Summary{ByStatus: map[audit.Status]int{}, ByConclusion: map[audit.Conclusion]int{}, rules: map[*audit.Rule]*RuleCount{},
		ApplicationsByStatus: map[audit.Status]int{}, ApplicationsByConclusion: map[audit.Conclusion]int{}, notChecked: map[audit.CheckID]int{}, spokenFor: map[*audit.Result]bool{}}
}

const worstListed = 10

// Add counts a result.
func (s *Summary) Add(result *audit.Result) {
	s.Files++
	s.Ignored += result.Ignored
	s.subjects++
	for i := range result.Findings {
		s.count(&result.Findings[i])
	}
	for _, check := range result.Checks {
		if check.Outcome == audit.CheckNotChecked && result.Error == "" {
			s.notChecked[check.ID]++
		}
	}
	standing := StandingOf(result)
	s.ByStatus[standing.Status]++
	s.ByConclusion[standing.Conclusion]++
	if !s.spokenFor[result] {
		s.rank(standing)
	}
	delete(s.spokenFor, result)
}

// AddApplication counts an application, before its filings are added.
func (s *Summary) AddApplication(a *application.Application) {
	s.Applications++
	s.Ignored += a.Ignored
	s.subjects++
	for i := range a.Findings {
		s.count(&a.Findings[i].Finding)
	}
	standing := ApplicationStanding(a)
	s.ApplicationsByStatus[standing.Status]++
	s.ApplicationsByConclusion[standing.Conclusion]++
	s.rank(standing)
	for _, p := range a.Papers {
		if p.Result != nil {
			s.spokenFor[p.Result] = true
		}
	}
}

// IsEmpty reports whether the batch had neither a filing nor an application.
func (s *Summary) IsEmpty() bool { return s.Files+s.Applications == 0 }

func (s *Summary) count(finding *audit.Finding) {
	if finding.Dismissed != "" {
		s.Dismissed++
		return
	}
	count := s.rules[finding.Rule]
	if count == nil {
		count = &RuleCount{Rule: finding.Rule}
		s.rules[finding.Rule] = count
	}
	if count.lastSubject != s.subjects {
		count.Filings, count.lastSubject = count.Filings+1, s.subjects
	}
	count.Findings++
	count.Gravest, s.Gravest = max(count.Gravest, finding.Severity), max(s.Gravest, finding.Severity)
}

func (s *Summary) rank(standing Standing) {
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
	line := byStatus(s.Files, "filing", s.ByStatus)
	if s.Applications > 0 {
		line = byStatus(s.Applications, "application", s.ApplicationsByStatus) + "; " + line
	}
	if s.Skipped > 0 {
		line += "; " + Count(s.Skipped, "other file") + " skipped"
	}
	if s.Ignored > 0 {
		line += "; " + Count(s.Ignored, "finding") + " ignored"
	}
	if s.Dismissed > 0 {
		line += "; " + Count(s.Dismissed, "finding") + " dismissed"
	}
	return line
}

func byStatus(n int, noun string, counts map[audit.Status]int) string {
	return fmt.Sprintf("%s: %d fail, %d review, %d pass, %d unread", Count(n, noun), counts[audit.Fail], counts[audit.Review], counts[audit.Pass], counts[audit.Unread])
}

// NotChecked adds to the constant of that name the checks that could not be made: "…; tune-up in 3 filings, sums in 12".
func (s *Summary) NotChecked() string {
	var parts []string
	for _, id := range slices.Sorted(maps.Keys(s.notChecked)) {
		switch n := s.notChecked[id]; {
		case s.Files == 1:
			parts = append(parts, string(id))
		case parts == nil:
			parts = append(parts, fmt.Sprintf("%s in %s", id, Count(n, "filing")))
		default:
			parts = append(parts, fmt.Sprintf("%s in %d", id, n))
		}
	}
	if parts == nil {
		return NotChecked
	}
	return strings.TrimSuffix(NotChecked, ".") + "; " + strings.Join(parts, ", ") + " (-v says why)."
}

// Concluded is the batch's conclusions in one line: "Conclusion: fails in 1, unsure in 3, holds in 208".
func (s *Summary) Concluded() string {
	counted := func(counts map[audit.Conclusion]int) string {
		return fmt.Sprintf("fails in %d, unsure in %d, holds in %d", counts[audit.ConclusionFails], counts[audit.ConclusionUnsure], counts[audit.ConclusionHolds])
	}
	if s.Applications == 0 {
		return "Conclusion: " + counted(s.ByConclusion)
	}
	return "Conclusion of the applications: " + counted(s.ApplicationsByConclusion) + "; of the filings: " + counted(s.ByConclusion)
}

// Count puts a number before a noun, in the plural if need be.
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
