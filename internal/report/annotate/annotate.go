// Package annotate saves a copy of each filing for its lab, with the faulty figures coloured and commented.
package annotate

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/sync/errgroup"

	"sarcheck/internal/report"
	"sarcheck/internal/report/letter"
	"sarcheck/internal/report/staged"
	"sarcheck/internal/review"
)

// mostAtOnce bounds memory, as excelize may take hundreds of MB for one copy.
const mostAtOnce = 4

// Copies is a report.Writer that makes the copies in the background, and puts each in place when it is whole.
type Copies struct {
	letter.Writer
	names   *names
	workers *errgroup.Group
	ctx     context.Context
	cancel  context.CancelFunc
	// made has an element for each copy, which its worker fills in.
	made []*made
}

// made is what is kept of a copy once it is saved.
type made struct {
	input, extension, insteadOfPDF string
}

// Plan says what a run will write.
type Plan struct {
	Folder string
	// Inputs are the paths of all the batch, whose copies must have different names.
	Inputs []string
	// Reports are the other files that the run writes.
	Reports []string
	Jobs    int
	// Review has the choices that the copies follow. It may be nil.
	Review *review.Review
}

// Open creates the folder, and fails if nothing can be written in it.
func Open(plan Plan) (*Copies, error) {
	if err := os.MkdirAll(plan.Folder, 0o777); err != nil {
		return nil, cmp.Or(errors.Unwrap(err), err)
	}
	trial, err := staged.Create(filepath.Join(plan.Folder, ".sarcheck-trial"))
	if err != nil {
		return nil, err
	}
	trial.Discard()
	c := &Copies{names: newNames(plan)}
	c.Writer = letter.Writer{Review: plan.Review, Write: c.markPapers}
	c.ctx, c.cancel = context.WithCancel(context.Background())
	c.workers, c.ctx = errgroup.WithContext(c.ctx)
	c.workers.SetLimit(min(max(plan.Jobs, 1), mostAtOnce))
	return c, nil
}

// markPapers starts a copy of each filing, and of each other paper that a comment is on. A file that could not be opened gets none.
func (c *Copies) markPapers(l letter.Letter) error {
	for _, paper := range l.Papers {
		if c.ctx.Err() != nil {
			return c.workers.Wait()
		}
		if d := draftOf(l, paper.Result); paper.Book != nil && (paper.IsFiling || len(d.listed) > 0) {
			c.start(d)
		}
	}
	return nil
}

func (c *Copies) start(d draft) {
	stem := c.names.claim(d.result.Path)
	outcome := &made{input: d.result.Path}
	c.made = append(c.made, outcome)
	c.workers.Go(func() error {
		marked, err := d.markUp(c.ctx)
		outcome.extension, outcome.insteadOfPDF = marked.extension, marked.insteadOfPDF
		if err == nil {
			err = save(stem+marked.extension, marked.content)
		}
		if err != nil {
			return fmt.Errorf("cannot write %s: %w", report.Printable(stem+cmp.Or(marked.extension, plainExtension)), err)
		}
		return nil
	})
}

// Close waits for the last copies.
func (c *Copies) Close(*report.Summary) error { return c.workers.Wait() }

// Account says what was written, and why any PDF got a workbook, once Close has succeeded.
func (c *Copies) Account() string {
	var lines, counts []string
	pdfs := 0
	for _, m := range c.made {
		if m.extension == pdfExtension {
			pdfs++
		} else if m.insteadOfPDF != "" {
			lines = append(lines, report.Printable(m.input)+": the marked-up copy is a workbook, because "+m.insteadOfPDF)
		}
	}
	if pdfs > 0 {
		counts = append(counts, report.Count(pdfs, "marked-up PDF"))
	}
	if workbooks := len(c.made) - pdfs; workbooks > 0 || pdfs == 0 {
		counts = append(counts, report.Count(workbooks, "marked-up workbook"))
	}
	return strings.Join(append(lines, "wrote "+strings.Join(counts, " and ")+" in "+report.Printable(c.names.folder)), "\n")
}

// Discard gives up the copies that are not yet whole.
func (c *Copies) Discard() {
	c.cancel()
	_ = c.workers.Wait() // the run has already ended, one way or another
}

func save(path string, content []byte) error {
	file, err := staged.Create(path)
	if err != nil {
		return err
	}
	defer file.Discard()
	if _, err := file.Write(content); err != nil {
		return errors.Unwrap(err)
	}
	return file.Commit()
}
