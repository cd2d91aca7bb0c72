// Package annotate saves each filing as a workbook, with its faulty cells coloured and commented.
package annotate

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"golang.org/x/sync/errgroup"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/staged"
)

// mostAtOnce bounds memory, as excelize may take hundreds of MB for one copy.
const mostAtOnce = 4

// Copies is a report.Writer that makes the copies in the background, and puts each in place when it is whole.
type Copies struct {
	names   *names
	workers *errgroup.Group
	ctx     context.Context
	cancel  context.CancelFunc
	// Made counts the copies, once Close has succeeded.
	Made int
}

// Plan says what a run will write.
type Plan struct {
	Folder string
	// Inputs are the paths of all the batch, whose copies must have different names.
	Inputs []string
	// Reports are the other files that the run writes.
	Reports []string
	Jobs    int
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
	c.ctx, c.cancel = context.WithCancel(context.Background())
	c.workers, c.ctx = errgroup.WithContext(c.ctx)
	c.workers.SetLimit(min(max(plan.Jobs, 1), mostAtOnce))
	return c, nil
}

// Folder is where the copies go.
func (c *Copies) Folder() string { return c.names.folder }

// Add starts a filing's copy. A file that could not be opened gets none.
func (c *Copies) Add(result *audit.Result) error {
	if c.ctx.Err() != nil {
		return c.workers.Wait()
	}
	if result.Book == nil {
		return nil
	}
	stem := c.names.claim(result.Path)
	c.Made++
	c.workers.Go(func() error {
		marked, err := markUp(c.ctx, result)
		if err == nil {
			err = save(stem+marked.extension, marked.content)
		}
		if err != nil {
			return fmt.Errorf("cannot write %s: %w", report.Printable(stem+cmp.Or(marked.extension, plainExtension)), err)
		}
		return nil
	})
	return nil
}

// Close waits for the last copies.
func (c *Copies) Close(*report.Summary) error { return c.workers.Wait() }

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
