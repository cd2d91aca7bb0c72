package page

import (
	"slices"
	"strconv"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/review"
)

// article is all that the page shows of one subject.
type article struct {
	*entry
	// Desk is nil in a saved report.
	Desk *Desk
	// Radios is nil for a filing alone.
	Radios *radioTable
	Groups []cardGroup
	// Filings are those of the Papers that have a result.
	Papers, Filings []*paper
	Letter          *letterView
	Changes         []change
	// NoPictures says why the cards of a PDF have none.
	NoPictures string

	review   *review.Review
	bySource map[*application.Paper]*paper
	// anchors are those given out, so that none is given twice.
	anchors map[string]bool
}

// articleOf takes an application with its papers, or nil with the one paper of a filing.
func (w *writer) articleOf(e *entry, app *application.Application, sources []*application.Paper) *article {
	a := &article{entry: e, Desk: w.desk, review: w.review, bySource: map[*application.Paper]*paper{}, anchors: map[string]bool{}}
	for i, source := range sources {
		p := w.paperOf(e.ID+"-p"+strconv.Itoa(i+1), source)
		if app != nil {
			p.join(app)
		}
		a.Papers, a.bySource[source] = append(a.Papers, p), p
		if source.Result != nil && source.CopyOf == nil {
			a.Filings = append(a.Filings, p)
		}
	}
	if app != nil {
		a.linkSupplied(app)
	}
	a.Letter = a.letterOf(app)
	// The links that are made first have the first claim on a trimmed grid.
	cards := a.cardsOf()
	a.Groups = groupsOf(cards)
	if app != nil {
		a.Radios = a.radiosOf(app)
	}
	for _, p := range a.Filings {
		p.listRows()
	}
	for _, p := range a.Papers {
		a.Changes = append(a.Changes, a.changesTo(p)...)
		p.Cells = excerptOf(p, cards)
	}
	return a
}

// anchor makes one within the article. On a desk it must stay the same from edit to edit, so it follows a name and not a count.
func (a *article) anchor(name string) string {
	anchor := a.ID + "-" + name
	for a.anchors[anchor] {
		anchor += "x"
	}
	a.anchors[anchor] = true
	return anchor
}

// Findings counts the cards that are not dismissed.
func (a *article) Findings() (count int) {
	for _, group := range a.Groups {
		if group.Audience != dismissed {
			count += len(group.Cards)
		}
	}
	return count
}

// AllRows counts those of all the filings.
func (a *article) AllRows() (count int) {
	for _, p := range a.Filings {
		count += len(p.Result.Rows)
	}
	return count
}

// NotRead counts the papers that gave no text.
func (a *article) NotRead() (count int) {
	for _, p := range a.Papers {
		if p.NotRead != "" {
			count++
		}
	}
	return count
}

// HasChecks is false if no filing was audited.
func (a *article) HasChecks() bool {
	return slices.ContainsFunc(a.Filings, func(p *paper) bool { return p.Result.Error == "" && len(p.Result.Checks) > 0 })
}

var checkTitles = map[audit.CheckID]string{
	audit.CheckResults: "Results", audit.CheckTuneUp: "Tune-up", audit.CheckChannels: "Channels",
	audit.CheckCoverage: "Every radio", audit.CheckSums: "Sums", audit.CheckOtherPapers: "Other papers",
}

var checkOutcomes = map[audit.CheckOutcome]string{audit.CheckPassed: "passed", audit.CheckFindings: "findings", audit.CheckNotChecked: "not checked"}
