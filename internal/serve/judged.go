package serve

import (
	"bytes"
	"cmp"
	"context"
	"slices"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/batch"
	"sarcheck/internal/report"
	"sarcheck/internal/report/formats"
	"sarcheck/internal/report/letter"
	"sarcheck/internal/review"
	"sarcheck/internal/review/store"
)

// judged is a drop's papers under a review. Every page and download is made from one.
type judged struct {
	*reading
	outcomes  []batch.Outcome
	summary   *report.Summary
	auditing  batch.Options
	reporting report.Options
	// carried counts the papers that a reply has from the version that it answers.
	carried int
	// unanswered counts what a reply leaves of that version, and earlierIDs are that version's FCC IDs.
	unanswered *report.Summary
	earlierIDs []string
}

// judge opens no file. The review may be nil.
func (s *Server) judge(read *reading, r *review.Review) (j *judged, err error) {
	j = &judged{reading: read, auditing: s.Auditing, reporting: s.Reporting, unanswered: report.NewSummary()}
	if r != nil {
		j.auditing.Review, j.reporting.Review = r, r
	}
	j.summary, err = batch.Judge(read.papers, j.auditing, func(outcome batch.Outcome) error {
		j.outcomes = append(j.outcomes, outcome)
		return nil
	})
	return j, err
}

// judgeSent judges only the files that came in a drop.
func (s *Server) judgeSent(ctx context.Context, d drop) (*judged, error) {
	read, err := s.readingOf(ctx, d)
	if err != nil {
		return nil, err
	}
	return s.judge(read, d.Case.Review)
}

// judgeDrop judges a reply together with the earlier papers that it does not replace.
func (s *Server) judgeDrop(ctx context.Context, d drop) (*judged, error) {
	j, err := s.judgeSent(ctx, d)
	if err != nil {
		return nil, err
	}
	if answered, err := d.answered(""); err == nil {
		earlier, err := s.judgeDrop(ctx, answered)
		if err != nil {
			return nil, err
		}
		j = j.completedFrom(earlier)
	}
	s.noteStanding(d, j)
	return j, nil
}

// noteStanding keeps the list of cases up to date. A failure costs only that, and must not keep a case from being opened on a full disk.
func (s *Server) noteStanding(d drop, j *judged) {
	rounds, was, now := d.Case.Review.Rounds, d.Case.Standing, j.standing()
	isSame := was.Status == now.Status && was.Conclusion == now.Conclusion && slices.Equal(was.FCCIDs, now.FCCIDs)
	if !isSame && d.Number == rounds[len(rounds)-1].Number {
		_ = s.Cases.SetStanding(d.Case.ID, d.Case.Revision, now)
	}
}

// standing has the most urgent status and conclusion of any filing or application, with those that a reply leaves unanswered.
func (j *judged) standing() store.Standing {
	standing, summaries := store.Standing{FCCIDs: slices.Clone(j.earlierIDs)}, []*report.Summary{j.summary, j.unanswered}
	for _, status := range report.Statuses {
		if slices.ContainsFunc(summaries, func(s *report.Summary) bool { return s.ByStatus[status]+s.ApplicationsByStatus[status] > 0 }) {
			standing.Status = cmp.Or(standing.Status, status)
		}
	}
	for _, conclusion := range report.Conclusions {
		if slices.ContainsFunc(summaries, func(s *report.Summary) bool {
			return s.ByConclusion[conclusion]+s.ApplicationsByConclusion[conclusion] > 0
		}) {
			standing.Conclusion = cmp.Or(standing.Conclusion, conclusion)
		}
	}
	for _, outcome := range j.outcomes {
		fccID := cmp.Or(outcome.Result, &audit.Result{}).FCCID
		if outcome.Application != nil {
			fccID = outcome.Application.FCCID
		}
		if fccID != "" && !slices.Contains(standing.FCCIDs, fccID) {
			standing.FCCIDs = append(standing.FCCIDs, fccID)
		}
	}
	return standing
}

// feed gives a writer the applications and filings, and does not close it.
func (j *judged) feed(w report.Writer) (*report.Summary, error) {
	for _, outcome := range j.outcomes {
		if err := outcome.Report(report.Writers{w}); err != nil {
			return nil, err
		}
	}
	return j.summary, nil
}

func (j *judged) write(w report.Writer) error {
	defer report.Writers{w}.Discard()
	if _, err := j.feed(w); err != nil {
		return err
	}
	return w.Close(j.summary)
}

func (j *judged) report(format formats.Format) ([]byte, error) {
	var content bytes.Buffer
	err := j.write(format.Start(&content, j.reporting))
	return content.Bytes(), err
}

func (j *judged) judgedPapers() []*application.Paper {
	papers := make([]*application.Paper, len(j.outcomes))
	for i, outcome := range j.outcomes {
		papers[i] = outcome.Paper
	}
	return papers
}

// letters has one for each application, and for each filing that is part of none.
func (j *judged) letters() []letter.Letter {
	var letters []letter.Letter
	for _, outcome := range j.outcomes {
		switch {
		case outcome.OpensApplication():
			letters = append(letters, letter.ForApplication(j.reporting.Review, outcome.Application))
		case outcome.Application == nil && outcome.Result != nil:
			letters = append(letters, letter.ForFiling(j.reporting.Review, outcome.Result))
		}
	}
	return letters
}
