package batch

import (
	"cmp"
	"context"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/ingest"
	"sarcheck/internal/report"
)

// Options say how a batch is audited.
type Options struct {
	Reading ingest.Options
	// Ignored are the rules whose findings are left out.
	Ignored []*audit.Rule
	// Jobs is how many files are read at a time.
	Jobs int
	// Review may be nil.
	Review Review
	// Progress, unless it is nil, is called once for each input that has been read. No two calls of it or of take overlap.
	Progress func()
}

// Outcome is what became of one paper.
type Outcome struct {
	Paper *application.Paper
	// Application is nil if the paper is part of none. It is judged in full by the time of its first paper.
	Application *application.Application
	// Result is nil if the paper is no filing, and Skipped then says why.
	Result  *audit.Result
	Skipped report.SkippedFile
}

// OpensApplication reports whether the paper is the first of an application.
func (o Outcome) OpensApplication() bool {
	return o.Application != nil && o.Application.Papers[0] == o.Paper
}

// Report gives the writers what there is for them.
func (o Outcome) Report(writers report.Writers) error {
	if o.OpensApplication() {
		if err := writers.AddApplication(o.Application); err != nil {
			return err
		}
	}
	if o.Result == nil {
		return nil
	}
	return writers.Add(o.Result)
}

// Run reads and judges the inputs, and calls take with the outcome of each paper in their order. It stops at take's first error.
func Run(ctx context.Context, inputs []Input, options Options, take func(Outcome) error) (*report.Summary, error) {
	j := newJudge(options, func(outcome Outcome) error { return cmp.Or(take(outcome), ctx.Err()) })
	if err := readEach(ctx, inputs, options, j.add); err != nil {
		return nil, err
	}
	return j.finish()
}

// Read is the first half of Run. It keeps every paper in memory.
func Read(ctx context.Context, inputs []Input, options Options) ([]*Paper, error) {
	var papers []*Paper
	err := readEach(ctx, inputs, options, func(p *Paper) error {
		papers = append(papers, p)
		return nil
	})
	return papers, err
}

// Judge is the second half of Run. It opens no file, and audits again only the filings that the review or another paper amends.
func Judge(papers []*Paper, options Options, take func(Outcome) error) (*report.Summary, error) {
	j := newJudge(options, take)
	for _, p := range papers {
		if err := j.add(p); err != nil {
			return nil, err
		}
	}
	return j.finish()
}

// lead is how many files each job may finish ahead of the judge, which bounds memory.
// It is enough to keep the other jobs busy on short PDFs while one reads a long one.
const lead = 16

func readEach(ctx context.Context, inputs []Input, options Options, take func(*Paper) error) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	taken := 0
	for pending := range start(ctx, inputs, options) {
		var papers []*Paper
		select {
		case papers = <-pending:
		case <-ctx.Done():
			return ctx.Err()
		}
		for _, p := range papers {
			if err := take(p); err != nil {
				return err
			}
		}
		if options.Progress != nil {
			options.Progress()
		}
		taken++
		inputs[taken-1].archive.shutBefore(pathAt(inputs, taken))
	}
	return ctx.Err()
}

func pathAt(inputs []Input, i int) string {
	if i == len(inputs) {
		return ""
	}
	return inputs[i].Path
}

// start gives each input a channel of its own, and queues these in order.
func start(ctx context.Context, inputs []Input, options Options) <-chan chan []*Paper {
	jobs := max(options.Jobs, 1)
	r := &reader{options: options.Reading, opened: map[contentKey]*opening{}}
	queue := make(chan chan []*Paper, lead*min(jobs, len(inputs)))
	go func() {
		defer close(queue)
		// The workers last, since a new goroutine would grow its stack again for each file.
		tasks := make(chan func())
		defer close(tasks)
		for range min(jobs, len(inputs)) {
			go func() {
				for task := range tasks {
					task()
				}
			}()
		}
		for _, in := range inputs {
			pending := make(chan []*Paper, 1)
			select {
			case queue <- pending:
			case <-ctx.Done():
				return
			}
			tasks <- func() { pending <- r.read(in) }
		}
	}()
	return queue
}
