package engine

import (
	"context"
	"errors"
	"slices"
	"sync/atomic"
	"time"

	"golang.org/x/sync/errgroup"

	"sarcheck/internal/format/pdf/content"
)

// A long file is read by several children at once, a share of its pages each. The shares
// depend on the file alone, so that no result can depend on the number of processors.
const (
	shortestShare = 32
	// mostShares bounds how often the file is sent and opened.
	mostShares = 16
)

// errPinned is for a file pinned to a later page. Attachments have one limit in all, which only one child can keep.
var errPinned = errors.New("a later share has attachments")

// read learns the number of pages from the first share.
func (p *pool) read(what task, pdf []byte) (File, error) {
	clock := p.newAllowance()
	answer, err := p.askWithin(clock, request{Task: what, EndPage: shortestShare}, pdf)
	if err == nil && answer.PageCount > shortestShare {
		answer.File.Pages, err = p.readRest(clock, what, pdf, answer)
	}
	if errors.Is(err, errPinned) {
		clock = p.newAllowance()
		answer, err = p.askWithin(clock, request{Task: what, EndPage: maxPages}, pdf)
	}
	if err != nil {
		return File{}, err
	}
	answer.File.Deadline = time.Now().Add(clock.left())
	return answer.File, nil
}

// readRest returns all the file's pages, the first share's included.
func (p *pool) readRest(clock *allowance, what task, pdf []byte, first reply) ([]content.Page, error) {
	pages := slices.Grow(first.File.Pages, first.PageCount)[:first.PageCount]
	var words atomic.Int64
	words.Store(wordsOn(first.File.Pages))
	shares, failed := errgroup.WithContext(context.Background())
	shares.SetLimit(cap(p.turns))
	length := max(shortestShare, first.PageCount/mostShares)
	for from := shortestShare; from < first.PageCount; from += length {
		shares.Go(func() error {
			if failed.Err() != nil {
				return nil
			}
			share, err := p.askWithin(clock, request{Task: what, FirstPage: from, EndPage: from + length}, pdf)
			switch {
			case err != nil:
				return err
			case len(share.File.Attachments) > 0:
				return errPinned
			case words.Add(wordsOn(share.File.Pages)) > maxWords:
				return ErrTooLarge
			}
			copy(pages[from:], share.File.Pages)
			return nil
		})
	}
	return pages, shares.Wait()
}

func wordsOn(pages []content.Page) (words int64) {
	for i := range pages {
		words += int64(len(pages[i].Words))
	}
	return words
}

// allowance is the time that children may still spend on a file. Waiting for one does not count.
type allowance struct{ nanoseconds atomic.Int64 }

func (p *pool) newAllowance() *allowance {
	a := &allowance{}
	a.nanoseconds.Store(int64(p.timeLimit))
	return a
}

func (a *allowance) left() time.Duration { return time.Duration(a.nanoseconds.Load()) }

func (a *allowance) spendSince(start time.Time) { a.nanoseconds.Add(-int64(time.Since(start))) }
