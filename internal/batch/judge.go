package batch

import (
	"slices"

	"sarcheck/internal/application"
	"sarcheck/internal/ingest"
	"sarcheck/internal/report"
)

// judge takes papers in path order, and holds them back only until their applications are known.
type judge struct {
	Options
	take    func(Outcome) error
	summary *report.Summary

	waiting []waiting
	// weight is that of the waiting papers. Some are let go once it is over patience.
	weight, patience int
	// partial is the folder in which papers were last let go, or nil.
	partial *application.Folder
	// earlier are the papers that have been let go.
	earlier application.Earlier
	// exhibits remembers which names of folders are an exhibit's.
	exhibits map[string]bool
}

// waiting is a paper with the reviewer's word on it, beside the paper as it was read.
type waiting struct {
	*application.Paper
	read *Paper
	// isKindSet is set if the reviewer has said what the paper is.
	isKindSet bool
}

// A paper weighs its bytes, and at least leastWeight. So 256 small papers wait at a time, or 128 MB,
// and up to eight times as much while they are all of one application.
const (
	leastWeight   = 512 << 10
	usualPatience = 256 * leastWeight
	mostPatience  = 8 * usualPatience
)

func (w waiting) weight() int {
	// An evaluation takes about this much, with its facts, row and findings.
	const evaluationSize = 2 << 10
	weight := 0
	if w.Book != nil {
		weight = len(w.Book.Original)
	}
	if w.Filing != nil {
		weight += evaluationSize * (len(w.Filing.Evaluations) + len(w.Filing.Readings))
	}
	return max(weight, leastWeight)
}

func newJudge(options Options, take func(Outcome) error) *judge {
	return &judge{Options: options, take: take, summary: report.NewSummary(), patience: usualPatience, exhibits: map[string]bool{}, earlier: application.Earlier{}}
}

func (j *judge) add(p *Paper) error {
	w := j.amended(p)
	j.waiting, j.weight = append(j.waiting, w), j.weight+w.weight()
	if j.weight <= j.patience || len(j.waiting) < 2 {
		return nil
	}
	applications := j.group()
	cut, isClean := j.cut(applications)
	if !isClean && j.patience < mostPatience {
		j.patience *= 2
		return nil
	}
	j.partial, j.patience = new(j.around(cut)), usualPatience
	waiting := j.waiting
	if isClean {
		// The folder is now known to hold many devices, which may undo a grouping but makes none.
		applications = j.group()
	}
	if !isClean || j.splits(applications)[cut] {
		j.waiting = waiting[:cut]
		applications = j.group()
		j.waiting = waiting
	}
	return j.release(cut, applications)
}

func (j *judge) finish() (*report.Summary, error) {
	return j.summary, j.release(len(j.waiting), j.group())
}

func (j *judge) group() []*application.Application {
	var papers []*application.Paper
	isNamed := map[*application.Paper]bool{}
	for _, w := range j.waiting {
		if w.read.isPaper() {
			papers, isNamed[w.Paper] = append(papers, w.Paper), !w.read.found
		}
	}
	// A test report that is named by itself says nothing of what else was filed.
	return slices.DeleteFunc(application.Group(papers, application.Setting{IsExhibit: j.isExhibit, Partial: j.partial, Earlier: j.earlier}),
		func(a *application.Application) bool { return len(a.Papers) == 1 && isNamed[a.Papers[0]] })
}

func (j *judge) isExhibit(folder string) bool {
	is, ok := j.exhibits[folder]
	if !ok {
		_, is = ingest.KindOfName(folder)
		j.exhibits[folder] = is
	}
	return is
}

// around is the nearest folder that holds the papers on both sides of a cut.
func (j *judge) around(cut int) application.Folder {
	return application.FolderOf(j.waiting[cut-1].Path).Around(application.FolderOf(j.waiting[cut].Path))
}

// splits tells for each cut whether an application has papers on both sides of it.
func (j *judge) splits(applications []*application.Application) []bool {
	last := map[*application.Paper]*application.Paper{}
	for _, a := range applications {
		last[a.Papers[0]] = a.Papers[len(a.Papers)-1]
	}
	splits, open := make([]bool, len(j.waiting)), map[*application.Paper]bool{}
	for i, w := range j.waiting {
		splits[i] = len(open) > 0
		if end := last[w.Paper]; end != nil {
			open[end] = true
		}
		delete(open, w.Paper)
	}
	return splits
}

// cut says how many papers to let go: at most half, so that the rest show what lies beside them, and up to the
// outermost change of folder. The cut is clean if it parts no application.
func (j *judge) cut(applications []*application.Application) (best int, isClean bool) {
	splits := j.splits(applications)
	half := len(j.waiting) / 2
	best = half
	for cut := half; cut > half/4; cut-- {
		if !splits[cut] && (!isClean || len(j.around(cut)) < len(j.around(best))) {
			best, isClean = cut, true
		}
	}
	return best, isClean
}

// release judges the first papers, and hands on their outcomes.
func (j *judge) release(count int, applications []*application.Application) error {
	papers := j.waiting[:count]
	owners := map[*application.Paper]*application.Application{}
	for _, a := range applications {
		for _, p := range a.Papers {
			owners[p] = a
		}
	}
	outcomes := make([]Outcome, count)
	exported := exportedAmong(papers)
	for i, w := range papers {
		outcomes[i] = Outcome{Paper: w.Paper, Application: owners[w.Paper], Skipped: j.sort(w, owners[w.Paper], exported[w.Paper])}
	}
	for _, outcome := range outcomes {
		if err := j.hand(outcome); err != nil {
			return err
		}
	}
	for _, w := range papers {
		j.weight -= w.weight()
		j.earlier.Add(w.Paper)
	}
	j.waiting = slices.Delete(j.waiting, 0, count)
	return nil
}

func (j *judge) hand(outcome Outcome) error {
	if a := outcome.Application; outcome.OpensApplication() {
		j.judgeApplication(a)
		j.summary.AddApplication(a)
	} else if a == nil {
		j.ignoreIn(outcome.Paper)
	}
	if outcome.Result = outcome.Paper.Result; outcome.Result == nil {
		j.summary.Skip(outcome.Skipped)
	} else {
		j.summary.Add(outcome.Result)
	}
	return j.take(outcome)
}

func (j *judge) judgeApplication(a *application.Application) {
	a.Judge(j.audit)
	j.settle(a)
	a.Ignore(j.Ignored)
	for _, p := range a.Papers {
		j.ignoreIn(p)
	}
}

func (j *judge) ignoreIn(p *application.Paper) {
	if p.Result != nil && len(j.Ignored) > 0 {
		p.Result.Findings = slices.Clone(p.Result.Findings)
		p.Result.Ignore(j.Ignored)
	}
}
