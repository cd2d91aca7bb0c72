package compare

import (
	"slices"

	"sarcheck/internal/application"
	"sarcheck/internal/batch"
	"sarcheck/internal/filing"
	"sarcheck/internal/report"
)

// ApplicationPair is two versions of an application, with the findings on its papers' agreement. Old or New is nil if the other has no counterpart.
type ApplicationPair struct {
	Old, New *application.Application
	Lists
	Papers []PaperChange
	// Callouts are the figures of other papers that were changed to agree with the evaluation.
	Callouts []string
}

// compareApplications also returns the new side as it is to be judged, with the first version's papers where a reply holds only some.
func compareApplications(before, after Side) ([]ApplicationPair, Side) {
	var pairs []ApplicationPair
	olds, news := before.applications(), after.applications()
	isOnly := len(olds) == 1 && !slices.ContainsFunc(before.versions(), func(v *version) bool { return v.application == nil })
	for _, old := range olds {
		pair := ApplicationPair{Old: old}
		if j := slices.IndexFunc(news, func(a *application.Application) bool { return application.SameID(a.FCCID, old.FCCID) }); j >= 0 {
			pair.New = news[j]
			news = slices.Delete(news, j, j+1)
		}
		var sent []*application.Paper
		if pair.New != nil {
			sent = distinct(pair.New.Papers)
		}
		loose := after.loosePapersOf(old, isOnly && len(news) == 0)
		switch sent = append(sent, loose...); {
		case len(sent) > 0:
			if pair.Papers = paperChanges(distinct(old.Papers), sent); len(loose) > 0 || pair.count(Carried) > 0 {
				after = pair.complete(after)
			}
		case isOnly && len(news) == 1:
			pair.New, pair.Question, news = news[0], questionOfIDs(old.FCCID, news[0].FCCID), nil
		}
		pair.compareFindings()
		pairs = append(pairs, pair)
	}
	for _, a := range news {
		pair := ApplicationPair{New: a}
		pair.compareFindings()
		pairs = append(pairs, pair)
	}
	return pairs, after
}

// loosePapersOf are the papers in no application that belong to an old one. One without an FCC ID does so only if there is no
// other that it could belong to, and a filing only if it is a new version of one of the application's.
func (s Side) loosePapersOf(old *application.Application, isOnly bool) (papers []*application.Paper) {
	for _, o := range s.outcomes {
		p := o.Paper
		isPaper := o.Result != nil || o.Skipped.Reason == report.NoEvaluation || o.Skipped.Reason == report.NotRead
		if o.Application != nil || !isPaper {
			continue
		}
		belongs := application.SameID(p.FCCID, old.FCCID) || isOnly && old.HasModule(p.FCCID)
		if p.FCCID == "" && isOnly {
			belongs = p.Filing == nil && p.Kind != filing.OtherKind || p.Result != nil && answersAny(versionOf(p, nil), old)
		}
		if belongs {
			papers = append(papers, p)
		}
	}
	return papers
}

// answersAny is true too if the application had no evaluation, which the reply may then be.
func answersAny(reply *version, old *application.Application) bool {
	return len(old.Filings()) == 0 || slices.ContainsFunc(old.Papers, func(p *application.Paper) bool {
		return p.Result != nil && newRevision(versionOf(p, old), reply).question() == ""
	})
}

func (p *ApplicationPair) count(state PaperState) (n int) {
	for _, c := range p.Papers {
		if c.State == state {
			n++
		}
	}
	return n
}

// complete judges the reply's papers and the carried ones together, and returns the side with these in place of the reply's own.
func (p *ApplicationPair) complete(after Side) Side {
	var papers []*application.Paper
	for _, c := range p.Papers {
		if c.New != nil {
			papers = append(papers, c.New)
		}
	}
	after.outcomes = slices.DeleteFunc(slices.Clone(after.outcomes), func(o batch.Outcome) bool {
		return p.New != nil && o.Application == p.New || slices.Contains(papers, o.Paper)
	})
	p.New = batch.JudgeRevised(p.Old, papers, after.Options)
	for _, judged := range p.New.Papers {
		after.outcomes = append(after.outcomes, batch.Outcome{Paper: judged, Application: p.New, Result: judged.Result, Skipped: report.SkippedFile{Path: judged.Path}})
		for i, c := range p.Papers {
			if c.New != nil && c.New.Path == judged.Path && c.New.SHA256 == judged.SHA256 {
				p.Papers[i].New = judged
			}
		}
	}
	return after
}
