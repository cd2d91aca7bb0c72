package main

import (
	"context"
	"errors"
	"fmt"
	"io"

	"golang.org/x/sync/errgroup"

	"sarcheck/internal/audit"
	"sarcheck/internal/ingest"
	"sarcheck/internal/ingest/format"
	"sarcheck/internal/report"
)

// batch audits files in parallel and reports them in order.
type batch struct {
	inputs  []input
	in      io.Reader
	options ingest.Options
	ignored []*audit.Rule
	jobs    int
	summary *report.Summary
}

// lead is how many files each job may finish ahead of the report, which bounds memory.
const lead = 4

func (b *batch) run(ctx context.Context, out *outputs, bar *progress) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	defer bar.clear()
	// Each file has a channel of its own, queued in path order. A nil result is a file that is no filing.
	queue := make(chan chan *audit.Result, lead*min(b.jobs, len(b.inputs)))
	go func() {
		defer close(queue)
		var workers errgroup.Group
		workers.SetLimit(b.jobs)
		for _, in := range b.inputs {
			done := make(chan *audit.Result, 1)
			select {
			case queue <- done:
			case <-ctx.Done():
				return
			}
			workers.Go(func() error {
				done <- b.auditFile(in)
				return nil
			})
		}
	}()
	for done := range queue {
		select {
		case <-ctx.Done():
		case result := <-done:
			if err := bar.step(func() error { return b.report(result, out) }); err != nil {
				return err
			}
		}
	}
	return ctx.Err()
}

func (b *batch) report(result *audit.Result, out *outputs) error {
	if result == nil {
		b.summary.Skipped++
		return nil
	}
	b.summary.Add(result)
	return out.add(result)
}

// auditFile returns nil for a file that is no filing. Whatever goes wrong with one file costs only that file.
func (b *batch) auditFile(in input) (result *audit.Result) {
	unread := func(err error) *audit.Result { return &audit.Result{Path: in.path, Error: err.Error()} }
	defer func() {
		if cause := recover(); cause != nil {
			result = unread(fmt.Errorf("sarcheck failed on this file, which is a fault in sarcheck: %v", cause))
		}
	}()
	if in.err != nil {
		return unread(in.err)
	}
	book, err := openBook(in.path, b.in)
	if in.incidental && errors.Is(err, format.ErrEmpty) || err != nil && report.IsOwnFile(in.path) {
		return nil
	} else if err != nil {
		return unread(err)
	}
	if report.IsOwn(book) {
		return nil
	}
	f, err := ingest.Read(book, b.options)
	if err != nil {
		return unread(err)
	}
	bystander := in.incidental && !f.ShowsSigns()
	if result = audit.Audit(f); result.Error != "" && bystander {
		return nil
	}
	result.Path, result.Book = in.path, book
	result.Ignore(b.ignored)
	return result
}
