package letter

import (
	"slices"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/review"
)

// ForApplication words the one letter on an application: its filings' findings, and those across its papers. The review may be nil.
func ForApplication(r *review.Review, a *application.Application) Letter {
	l := Letter{FirstHeading: headingOf(a.FCCID, "RF exposure"), noun: "application", Conclusion: a.Conclusion(), Application: a}
	var filings, others []*audit.Result
	for _, paper := range a.Papers {
		switch {
		case paper.CopyOf != nil:
		case paper.Result != nil:
			filings = append(filings, withFindingsAcross(*paper.Result, a, paper))
		default:
			others = append(others, withFindingsAcross(audit.Result{Path: paper.Path, SHA256: paper.SHA256, Book: paper.Book}, a, paper))
		}
	}
	l.write(r, filings, others)
	return l
}

func withFindingsAcross(result audit.Result, a *application.Application, paper *application.Paper) *audit.Result {
	result.Findings = slices.Clip(result.Findings)
	for _, f := range a.Findings {
		if f.Paper == paper {
			result.Findings = append(result.Findings, f.Finding)
		}
	}
	return &result
}

// Writer gives each application its letter, and each filing that is part of none. A report.Writer embeds it.
type Writer struct {
	Review *review.Review
	Write  func(Letter) error
	// written are the paths of the filings that an application's letter has covered.
	written map[string]bool
}

// AddApplication writes an application's letter.
func (w *Writer) AddApplication(a *application.Application) error {
	if w.written == nil {
		w.written = map[string]bool{}
	}
	for _, paper := range a.Papers {
		w.written[paper.Path] = true
	}
	return w.Write(ForApplication(w.Review, a))
}

// Add writes a filing's letter, unless it is part of an application.
func (w *Writer) Add(result *audit.Result) error {
	if w.written[result.Path] {
		return nil
	}
	return w.Write(ForFiling(w.Review, result))
}
