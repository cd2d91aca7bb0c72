package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"runtime"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"sarcheck/internal/audit"
	"sarcheck/internal/batch"
	"sarcheck/internal/format"
	"sarcheck/internal/report"
)

// batchFlags are those of every command that audits a batch.
type batchFlags struct {
	readingFlags
	ignore []string
	jobs   int
	flags  *pflag.FlagSet
}

func (b *batchFlags) define(flags *pflag.FlagSet) {
	b.flags = flags
	flags.StringSliceVar(&b.ignore, "ignore", nil, "leave out `RULES` or families, comma separated")
	b.readingFlags.define(flags)
	flags.IntVarP(&b.jobs, "jobs", "j", 0, "audit `N` files at a time")
}

func (b *batchFlags) options() (options batch.Options, err error) {
	if b.jobs < 1 && b.flags.Changed("jobs") {
		return options, errors.New("--jobs must be 1 or more")
	}
	options.Jobs = cmp.Or(b.jobs, runtime.GOMAXPROCS(0))
	for _, name := range b.ignore {
		rules, err := selectRules(name)
		if err != nil {
			return options, err
		}
		options.Ignored = append(options.Ignored, rules...)
	}
	options.Reading, err = b.readingFlags.options()
	return options, err
}

// settings are the flags that were given and that change an audit's results, as the record lists them.
func (b *batchFlags) settings() string {
	var given []string
	for _, name := range []string{"column", "distance", "tolerance", "exposure", "ignore"} {
		if !b.flags.Changed(name) {
			continue
		}
		value := b.flags.Lookup(name).Value
		values := []string{value.String()}
		if list, isList := value.(pflag.SliceValue); isList {
			values = list.GetSlice()
		}
		for _, value := range values {
			given = append(given, "--"+name+" "+value)
		}
	}
	return strings.Join(given, " ")
}

// failOn is the value of --fail-on.
type failOn string

// failLevels are the least severities that make the exit status 1.
var failLevels = map[failOn]audit.Severity{"": audit.Warning, "error": audit.Error, "warning": audit.Warning, "note": audit.Note, "never": audit.Error + 1}

func (f *failOn) define(flags *pflag.FlagSet) {
	flags.StringVar((*string)(f), "fail-on", "", "`LEVEL` for exit 1: error, [warning], note, never")
}

func (f failOn) check() error {
	return choose("--fail-on", cmp.Or(string(f), "warning"), "error", "warning", "note", "never")
}

func (f failOn) exitStatus(summary *report.Summary) int {
	switch {
	case summary.ByStatus[audit.Unread] > 0:
		return exitTrouble
	case summary.Gravest >= failLevels[f]:
		return exitFindings
	}
	return exitClean
}

// newFinder reads standard input if it is among the paths. An interrupt ends the wait for it.
func newFinder(ctx context.Context, std streams, paths []string) (batch.Finder, error) {
	ready := make(chan batch.Finder, 1)
	go func() {
		finder := batch.Finder{Missing: suggestCommand}
		if slices.Contains(paths, batch.StandardInput) {
			finder.Piped, finder.PipeError = format.Stream(std.in)
		}
		ready <- finder
	}()
	select {
	case finder := <-ready:
		return finder, nil
	case <-ctx.Done():
		return batch.Finder{}, ctx.Err()
	}
}

func suggestCommand(path string) error {
	if name := nearest(path, slices.Sorted(maps.Keys(subcommands()))); name != "" {
		return fmt.Errorf("no such file or folder; did you mean the command %s?", name)
	}
	return nil
}
