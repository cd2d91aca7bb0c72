package batch

import (
	"slices"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest"
)

// Review is the reviewer's word on the papers, each known by the SHA-256 of its bytes.
type Review interface {
	// Kind is the one that the reviewer gave the paper.
	Kind(sha256 string) (filing.PaperKind, bool)
	// Application is the FCC ID under which the reviewer put the paper, "" for none.
	Application(sha256 string) (fccID string, ok bool)
	// Has reports whether there is any entry for the paper. If there is none, its first audit stands.
	Has(sha256 string) bool
	// AddsRows reports whether the reviewer typed in an evaluation, which makes any paper a filing.
	AddsRows(sha256 string) bool
	// Judge audits a filing with the corrections, and dismisses or adopts its findings. The book and the filing may be nil.
	Judge(sha256 string, book *grid.Book, f *filing.Filing) *audit.Result
	// Settle dismisses or adopts all the findings of an application that lie in the paper.
	Settle(sha256 string, book *grid.Book, findings ...*audit.Finding)
}

func (j *judge) isReviewed(p *application.Paper) bool {
	return j.Review != nil && p.SHA256 != "" && j.Review.Has(p.SHA256)
}

// amended returns a copy of the paper that judging may change, with the reviewer's corrections in it.
func (j *judge) amended(read *Paper) waiting {
	p := new(read.Paper)
	w := waiting{Paper: p, read: read}
	if !j.isReviewed(p) {
		if p.Result != nil {
			p.Result = resultFor(p, *p.Result)
		}
		return w
	}
	if kind, ok := j.Review.Kind(p.SHA256); ok {
		ingest.ReadAs(&p.Paper, p.Book, kind)
		w.isKindSet = true
		mayEvaluate := kind == filing.ExposureReport || (kind == filing.TestReport || kind == filing.SARReport) && p.Result != nil && p.Result.Error == ""
		if !mayEvaluate {
			p.Filing, p.Result = nil, nil
		}
	}
	if fccID, ok := j.Review.Application(p.SHA256); ok {
		p.MovedTo = &fccID
	}
	if p.Filing != nil || j.Review.AddsRows(p.SHA256) {
		p.Result = j.audit(p, p.Filing)
	}
	return w
}

func (j *judge) audit(p *application.Paper, f *filing.Filing) (result *audit.Result) {
	defer func() {
		if cause := recover(); cause != nil {
			result = resultFor(p, audit.Result{Error: faultOf(cause)})
		}
	}()
	if j.isReviewed(p) {
		return resultFor(p, *j.Review.Judge(p.SHA256, p.Book, f))
	}
	return resultFor(p, *audit.Audit(f))
}

// resultFor returns a copy of a result that is the paper's, and whose checks can be set.
func resultFor(p *application.Paper, result audit.Result) *audit.Result {
	result.Path, result.SHA256, result.Checks = p.Path, p.SHA256, slices.Clone(result.Checks)
	if p.Book != nil {
		result.Book = p.Book
	}
	return &result
}

func (j *judge) settle(a *application.Application) {
	byPaper := map[*application.Paper][]*audit.Finding{}
	for i := range a.Findings {
		f := &a.Findings[i]
		byPaper[f.Paper] = append(byPaper[f.Paper], &f.Finding)
	}
	for p, findings := range byPaper {
		if j.isReviewed(p) {
			j.Review.Settle(p.SHA256, p.Book, findings...)
		}
	}
}
