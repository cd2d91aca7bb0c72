package page

import (
	"cmp"
	"encoding/json"
	"fmt"
	"html/template"
	"strings"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/wording"
)

// entry is a subject's line in the list.
type entry struct {
	standing report.Standing
	// ID is the subject's anchor, and starts every anchor within it.
	ID                  string
	Status              audit.Status
	Conclusion          audit.Conclusion
	Name, Folder, FCCID string
	// Overview is the subject in a few words. Headline is its gravest finding, or else the overview.
	Overview, Headline string
	// Share is that of the worst row or sum, or empty.
	Share string
	// Papers counts those of an application, and is 0 for a filing.
	Papers int
	// findings counts by rule those that are not dismissed.
	findings map[audit.RuleID]int
	// Detail is the subject's markup. Illustrated is the same with pictures, and is empty if it has none.
	Detail, Illustrated template.HTML
	Plot                plot
}

func newEntry(id string, standing report.Standing, overview string) *entry {
	e := &entry{standing: standing, ID: id, Status: standing.Status, Conclusion: standing.Conclusion, FCCID: wording.Line(standing.FCCID),
		Overview: wording.Line(overview), Headline: wording.Sentence(cmp.Or(standing.Headline, overview)), findings: map[audit.RuleID]int{}}
	e.Folder, e.Name = wording.Path(standing.Path)
	if standing.Share > 0 {
		e.Share = percent(standing.Share)
	}
	return e
}

func filingEntry(id string, result *audit.Result) *entry {
	e := newEntry(id, report.StandingOf(result), report.Overview(result))
	e.countFindings(result)
	e.Plot = plotOf(id, sharesOf(result))
	return e
}

func applicationEntry(id string, a *application.Application) *entry {
	e := newEntry(id, report.ApplicationStanding(a), applicationOverview(a))
	e.Papers = len(a.Papers)
	var shares []share
	for i := range a.Findings {
		f := &a.Findings[i]
		if e.count(&f.Finding); f.Recomputed != nil && f.Severity == audit.Error {
			shares = append(shares, rowShare(f.Recomputed))
		}
	}
	for _, result := range a.Filings() {
		e.countFindings(result)
		shares = append(shares, sharesOf(result)...)
	}
	e.Plot = plotOf(id, shares)
	return e
}

func applicationOverview(a *application.Application) string {
	var unevaluated []string
	for _, radio := range a.Radios {
		if !radio.Evaluated() {
			unevaluated = append(unevaluated, radio.Name())
		}
	}
	overview := report.Count(len(a.Papers), "paper") + ", " + report.Count(len(a.Radios), "radio")
	if len(unevaluated) > 0 {
		overview += "; no evaluation found for " + strings.Join(unevaluated, ", ")
	}
	return overview
}

func (e *entry) countFindings(result *audit.Result) {
	for i := range result.Findings {
		e.count(&result.Findings[i])
	}
}

func (e *entry) count(f *audit.Finding) {
	if f.Dismissed == "" {
		e.findings[f.Rule.ID]++
	}
}

// Rules is the count of findings by rule, in JSON.
func (e *entry) Rules() (string, error) {
	text, err := json.Marshal(e.findings)
	return string(text), err
}

// percent never rounds a share that is over or under the limit onto it.
func percent(share float64) string {
	switch text := fmt.Sprintf("%.0f%%", 100*share); {
	case !audit.Known(share):
		return ""
	case share >= 100:
		return ">9999%"
	case text == "100%" && share > 1+1e-9:
		return ">100%"
	case text == "100%" && share < 1-1e-9:
		return "<100%"
	case text == "0%" && share > 0:
		return "<1%"
	default:
		return text
	}
}
