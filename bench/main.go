// Bench times sarcheck, as a whole process, beside the tools that a reviewer
// might use instead, and beside itself on ten times the work. It makes its own
// inputs, apart from real PDFs. Run it from the repository's root, with Miller (mlr) and pdftotext on the PATH:
//
//	go run ./bench [--applications DIR] [--reports DIR] [--only real,csv]
package main

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"sarcheck/internal/format/pdf/engine"
)

type options struct {
	runs        int
	only        []string
	keep        string
	lastRelease string
	given       realPapers
}

func (o options) includes(key string) bool { return o.only == nil || slices.Contains(o.only, key) }

func main() {
	var o options
	pflag.IntVar(&o.runs, "runs", 5, "runs of each command, of which the median counts")
	pflag.StringSliceVar(&o.only, "only", nil, "the rows to run, of "+strings.Join(keys(realPapers{"any", "any"}), ", "))
	pflag.StringVar(&o.given.applications, "applications", "", "a folder of real applications, each in a folder of its own")
	pflag.StringVar(&o.given.reports, "reports", "", "a folder of real exposure reports, to copy")
	pflag.StringVar(&o.keep, "keep", "", "make the inputs in this folder, and leave them there")
	pflag.StringVar(&o.lastRelease, "last-release", "5299362", "the commit that start-up is compared with")
	pflag.Parse()
	var err error
	// The steps that use memory run as processes of their own, since a child's peak starts at its parent's size.
	switch pflag.Arg(0) {
	case "make":
		err = makeInputs(pflag.Arg(1), o.given)
	case "loop":
		err = plainLoop(pflag.Arg(1))
	case "convert":
		err = twoAtATime(pflag.Arg(1), convert)
	case "load":
		err = twoAtATime(pflag.Arg(1), load)
		engine.Stop()
	default:
		err = run(o)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func keys(given realPapers) []string {
	var keys []string
	for _, c := range (programs{}).contests(given) {
		keys = append(keys, c.key)
	}
	return keys
}

func makeInputs(key string, given realPapers) error {
	index := slices.Index(keys(given), key)
	if index < 0 {
		return unknownRow(key, given)
	}
	return programs{}.contests(given)[index].prepare(lab{rand.New(rand.NewPCG(447498, 1))})
}

func unknownRow(key string, given realPapers) error {
	return fmt.Errorf("%q is no row; with these flags the rows are %s", key, strings.Join(keys(given), ", "))
}

func run(o options) (err error) {
	for _, key := range o.only {
		if !slices.Contains(keys(o.given), key) {
			return unknownRow(key, o.given)
		}
	}
	for _, folder := range []*string{&o.given.applications, &o.given.reports} {
		if *folder == "" {
			continue
		}
		_, listErr := pdfsIn(*folder)
		if *folder, err = filepath.Abs(*folder); listErr != nil || err != nil {
			return errors.Join(listErr, err)
		}
	}
	if o.runs < 1 {
		return errors.New("--runs must be at least 1")
	}
	folder := o.keep
	if folder == "" {
		if folder, err = os.MkdirTemp("", "sarcheck-bench"); err != nil {
			return err
		}
		defer os.RemoveAll(folder)
	}
	p, err := build(folder, o)
	if err != nil {
		return err
	}
	if err := errors.Join(workIn(folder), adoptOrphans()); err != nil {
		return err
	}
	return judge(p, o)
}

func judge(p programs, o options) error {
	fmt.Printf("%s %s/%s, %d cores, median of %d runs\n\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), o.runs)
	fmt.Println("| Work | sarcheck | The other | Ratio | Target |\n|---|---|---|---|---|")
	var missed error
	for _, c := range p.contests(o.given) {
		if !o.includes(c.key) {
			continue
		}
		if _, err := (command{args: []string{p.bench, "make", c.key, "--applications", o.given.applications, "--reports", o.given.reports}}).run(); err != nil {
			return fmt.Errorf("%s: %w", c.name, err)
		}
		ours, theirs, err := sideBySide(c.ours, c.theirs, o.runs*max(c.moreRuns, 1))
		if err != nil {
			return fmt.Errorf("%s: %w", c.name, err)
		}
		ratio, target := ours.seconds/theirs.seconds, c.target()
		if c.maxRatio > 0 && ratio > c.maxRatio || c.maxMiB > 0 && ours.mebibytes > c.maxMiB {
			target, missed = target+", missed", errors.New("a target was missed")
		}
		fmt.Printf("| %s | %s | %s | %.2f× | %s |\n", c.name, ours, theirs, ratio, target)
	}
	return missed
}

func (c contest) target() string {
	switch {
	case c.maxMiB > 0:
		return fmt.Sprintf("%g×, %g MiB", c.maxRatio, c.maxMiB)
	case c.maxRatio > 0:
		return fmt.Sprintf("%g×", c.maxRatio)
	}
	return "none"
}
