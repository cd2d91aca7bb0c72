package serve

import (
	"slices"

	"sarcheck/internal/application"
	"sarcheck/internal/batch"
	"sarcheck/internal/compare"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
)

// completedFrom gives a reply the papers of the earlier version that it does not replace, as the comparison does.
// A lab often sends only its revised report, which alone could hold where the application still fails.
func (j *judged) completedFrom(earlier *judged) *judged {
	whole, comparison := *j, compare.Sides(earlier.side(), j.side())
	whole.unanswered, whole.earlierIDs = comparison.Unanswered(), earlier.standing().FCCIDs
	if earlier.summary.Applications == 0 {
		return &whole
	}
	for _, pair := range comparison.Applications {
		carried := slices.DeleteFunc(slices.Clone(pair.Papers), func(c compare.PaperChange) bool { return c.State != compare.Carried })
		if len(carried) > 0 {
			whole.carried += len(carried)
			whole.replaceWith(pair.New)
		}
	}
	whole.summary = report.NewSummary()
	for _, outcome := range whole.outcomes {
		if outcome.OpensApplication() {
			whole.summary.AddApplication(outcome.Application)
		}
		if outcome.Result == nil {
			whole.summary.Skip(outcome.Skipped)
		} else {
			whole.summary.Add(outcome.Result)
		}
	}
	return &whole
}

// replaceWith puts an application in the place of those of its papers that were judged without it.
func (j *judged) replaceWith(a *application.Application) {
	j.outcomes = slices.DeleteFunc(slices.Clone(j.outcomes), func(own batch.Outcome) bool {
		at := slices.IndexFunc(a.Papers, func(p *application.Paper) bool { return p.SHA256 == own.Paper.SHA256 && p.Path == own.Paper.Path })
		if at >= 0 && lacksBytes(a.Papers[at].Book) && own.Paper.Book != nil && !lacksBytes(own.Paper.Book) {
			// The comparison made its own copy of the book without the bytes, which pictures and marked-up copies need.
			a.Papers[at].Book.Original = own.Paper.Book.Original
		}
		return at >= 0
	})
	for _, p := range a.Papers {
		outcome := batch.Outcome{Paper: p, Application: a, Result: p.Result}
		if p.Result == nil {
			outcome.Skipped = report.SkippedFile{Path: p.Path, Reason: report.NoEvaluation, Application: a.FCCID}
		}
		if p.Result == nil && !p.IsRead() {
			outcome.Skipped.Reason, outcome.Skipped.Advice = report.NotRead, p.Unread
		}
		j.outcomes = append(j.outcomes, outcome)
	}
}

func lacksBytes(book *grid.Book) bool { return book != nil && book.Original == nil }
