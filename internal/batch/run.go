package batch

import (
	"context"

	"golang.org/x/sync/errgroup"

	"sarcheck/internal/audit"
	"sarcheck/internal/ingest"
	"sarcheck/internal/report"
)

// Options say how a batch is audited.
type Options struct {
	Reading ingest.Options
	// Ignored are the rules whose findings are left out.
	Ignored []*audit.Rule
	// Jobs is how many files are audited at a time.
	Jobs int
}

// Outcome is what became of one input.
type Outcome struct {
	// Result is nil if the file was skipped.
	Result  *audit.Result
	Skipped report.SkippedFile
	// Sums and Powers count what a finding can be about besides a row.
	Sums, Powers int
}

// lead is how many files each job may finish ahead of the report, which bounds memory.
// It is enough to keep the other jobs busy on short PDFs while one reads a long one.
const lead = 16

// Run audits the inputs, and calls take with the outcome of each in their order. It stops at take's first error.
func Run(ctx context.Context, inputs []Input, options Options, take func(Outcome) error) (*report.Summary, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	summary := report.NewSummary()
	taken := 0
	for pending := range start(ctx, inputs, options) {
		var outcome Outcome
		select {
		case outcome = <-pending:
		case <-ctx.Done():
			return nil, ctx.Err()
		}
		if outcome.Result == nil {
			summary.Skip(outcome.Skipped)
		} else {
			summary.Add(outcome.Result)
		}
		if err := take(outcome); err != nil {
			return nil, err
		}
		taken++
		inputs[taken-1].archive.shutBefore(pathAt(inputs, taken))
	}
	return summary, ctx.Err()
}

func pathAt(inputs []Input, i int) string {
	if i == len(inputs) {
		return ""
	}
	return inputs[i].Path
}

// start gives each input a channel of its own, and queues these in order.
func start(ctx context.Context, inputs []Input, options Options) <-chan chan Outcome {
	jobs := max(options.Jobs, 1)
	queue := make(chan chan Outcome, lead*min(jobs, len(inputs)))
	go func() {
		defer close(queue)
		var workers errgroup.Group
		workers.SetLimit(jobs)
		for _, in := range inputs {
			pending := make(chan Outcome, 1)
			select {
			case queue <- pending:
			case <-ctx.Done():
				return
			}
			workers.Go(func() error {
				pending <- in.audit(options)
				return nil
			})
		}
	}()
	return queue
}
