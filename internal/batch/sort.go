package batch

import (
	"slices"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/exposure"
	"sarcheck/internal/filing"
	"sarcheck/internal/format"
	"sarcheck/internal/report"
)

// sort leaves the paper with a result if it is to be reported as a filing, and otherwise says why it is skipped.
// The application may be nil.
func (j *judge) sort(w waiting, a *application.Application, isExported bool) report.SkippedFile {
	skipped := report.SkippedFile{Path: w.Path, SHA256: w.SHA256, Reason: report.NoEvaluation}
	switch {
	case w.read.skip != "":
		skipped.Reason, w.Result = w.read.skip, nil
		if kindOf(w.Path) == picture {
			skipped.Advice = w.Unread
		}
	case isExported:
		skipped.Reason, w.Result = report.Exported, nil
	case w.Result != nil:
		return report.SkippedFile{}
	case w.mayBeFiling(a):
		w.Result = resultFor(w.Paper, audit.Result{Error: w.whyUnread(), FCCID: w.FCCID})
		return report.SkippedFile{}
	case !w.IsRead():
		skipped.Reason, skipped.Advice = report.NotRead, w.Unread
	}
	if a != nil {
		skipped.Application = a.FCCID
	}
	return skipped
}

// mayBeFiling reports whether a paper in which no evaluation was found must be shown as unread.
func (w waiting) mayBeFiling(a *application.Application) bool {
	// An archive may hold any paper, whatever its name says.
	isLost := w.Unread != "" && !w.read.gaveNoText(format.Scan, format.Picture, format.OtherDocument)
	switch {
	case w.isKindSet:
		return w.Kind == filing.ExposureReport
	case isLost, w.Kind == filing.ExposureReport, a == nil && !w.read.found:
		return true
	case w.IsRead(), w.KindIsKnown:
		return false
	case w.read.gaveNoText(format.OtherDocument):
		return true
	}
	return a == nil || !slices.ContainsFunc(a.Papers, func(p *application.Paper) bool { return p.Filing != nil })
}

func (w waiting) whyUnread() string {
	switch {
	case w.Unread != "":
		return w.Unread
	case w.KindIsKnown && w.Kind != filing.ExposureReport:
		return "no evaluation found: this is " + report.KindInWords(w.Kind) + "; audit it together with its application's other papers"
	}
	return "no evaluation found: no table, worked line or block gives a power with a result or threshold; see `sarcheck inspect`, and name columns with --column"
}

// exportedAmong finds the documents that need no report, as an export of the same name has the same rows and no lesser fault.
func exportedAmong(papers []waiting) map[*application.Paper]bool {
	exports := map[string][]*audit.Result{}
	for _, w := range papers {
		if w.Result != nil && kindOf(w.Path) == export {
			exports[stemOf(w.Path)] = append(exports[stemOf(w.Path)], w.Result)
		}
	}
	exported := map[*application.Paper]bool{}
	for _, w := range papers {
		if w.Result != nil && w.read.found && kindOf(w.Path) == document {
			exported[w.Paper] = slices.ContainsFunc(exports[stemOf(w.Path)], func(export *audit.Result) bool { return standsFor(export, w.Result) })
		}
	}
	return exported
}

func standsFor(export, document *audit.Result) bool {
	const displayedDigits = 1e-3
	near := func(a, b float64) bool {
		return exposure.Near(a, b, displayedDigits) || !audit.Known(a) && !audit.Known(b)
	}
	sameRow := func(a, b audit.Row) bool {
		return a.Method == b.Method && a.Outcome == b.Outcome && near(float64(a.Frequency), float64(b.Frequency)) && near(a.Value, b.Value) && near(a.Limit, b.Limit)
	}
	isRaised := func(f audit.Finding) bool {
		return f.Severity == audit.Note || slices.ContainsFunc(export.Findings, func(g audit.Finding) bool { return g.Rule == f.Rule && g.Severity >= f.Severity })
	}
	return len(document.Rows) > 0 && slices.EqualFunc(export.Rows, document.Rows, sameRow) && export.Conclusion() == document.Conclusion() &&
		!slices.ContainsFunc(document.Findings, func(f audit.Finding) bool { return !isRaised(f) })
}
