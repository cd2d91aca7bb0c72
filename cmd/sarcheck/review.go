package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"sarcheck/internal/audit"
	"sarcheck/internal/batch"
	"sarcheck/internal/report"
	"sarcheck/internal/report/letter"
	"sarcheck/internal/review"
)

// reviewFlag is --review. It keeps account of the entries that a batch does not apply.
type reviewFlag struct {
	path string
	// review is nil until one is loaded.
	review *review.Review
	// seen are the hashes of the batch's files, and gone has a line for each entry whose subject is.
	seen map[string]bool
	gone []string
}

func (r *reviewFlag) define(flags *pflag.FlagSet) {
	flags.StringVar(&r.path, "review", "", "apply the review or exported case in `FILE`")
}

// load puts the review, if one is named, into a batch's options. It is an input, so no output may replace it.
func (r *reviewFlag) load(options *batch.Options, outputs ...string) error {
	if r.path == "" {
		return nil
	}
	content, info, err := readReview(r.path)
	if err == nil {
		r.review, err = review.Read(content)
	}
	if err != nil {
		return fmt.Errorf("--review %s: %w", r.path, err)
	}
	for _, path := range outputs {
		if target, err := os.Stat(path); err == nil && os.SameFile(info, target) {
			return fmt.Errorf("cannot write %s: it is the review, which is never changed", path)
		}
	}
	options.Review, r.seen = r.review, map[string]bool{}
	return nil
}

func readReview(path string) ([]byte, os.FileInfo, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, nil, cmp.Or(errors.Unwrap(err), err)
	}
	defer file.Close()
	content, err := io.ReadAll(io.LimitReader(file, review.MaxCaseSize+1))
	switch {
	case err != nil:
		return nil, nil, cmp.Or(errors.Unwrap(err), err)
	case len(content) > review.MaxCaseSize:
		return nil, nil, fmt.Errorf("it is larger than the limit of %d MB", review.MaxCaseSize>>20)
	}
	info, err := file.Stat()
	return content, info, err
}

// note takes each outcome of the batch.
func (r *reviewFlag) note(outcome batch.Outcome) {
	paper := outcome.Paper
	if !r.review.Has(paper.SHA256) || r.seen[paper.SHA256] {
		return
	}
	r.seen[paper.SHA256] = true
	var l letter.Letter
	if outcome.Application != nil {
		l = letter.ForApplication(r.review, outcome.Application)
	} else {
		l = letter.ForFiling(r.review, cmp.Or(outcome.Result, &audit.Result{SHA256: paper.SHA256}))
	}
	at := slices.IndexFunc(l.Papers, func(p letter.Paper) bool { return p.SHA256 == paper.SHA256 })
	for _, entry := range l.Papers[at].Entries {
		if entry.Gone {
			r.gone = append(r.gone, paper.Path+": "+entry.String())
		}
	}
}

// warn names what was not applied.
func (r *reviewFlag) warn(w io.Writer) {
	if r.review == nil {
		return
	}
	lines := r.gone
	for _, file := range r.review.Files {
		if !r.seen[file.SHA256] && r.review.Has(file.SHA256) {
			lines = append(lines, "not applied, as no file of the batch has these bytes: "+strings.TrimSpace(file.SHA256+" "+file.Name))
		}
	}
	for _, line := range lines {
		fmt.Fprintln(w, report.Printable("sarcheck: "+r.path+": "+line))
	}
}
