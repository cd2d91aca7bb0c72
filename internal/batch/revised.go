package batch

import (
	"sarcheck/internal/application"
	"sarcheck/internal/filing"
)

// JudgeRevised judges papers from the outcomes of any batches as a later version of an application. It changes none of them.
func JudgeRevised(first *application.Application, papers []*application.Paper, options Options) *application.Application {
	j, revised := newJudge(options, nil), first.Revised(papers)
	for _, p := range revised.Papers {
		switch {
		case p.Result == nil:
		case p.Filing != nil:
			p.Result = j.audit(p, p.Filing)
		case p.Result.Error != "" && p.IsRead() && p.KindIsKnown && p.Kind != filing.ExposureReport:
			p.Result = nil // it was unread only for being part of no application
		default:
			p.Result = resultFor(p, *p.Result)
		}
	}
	j.judgeApplication(revised)
	return revised
}
