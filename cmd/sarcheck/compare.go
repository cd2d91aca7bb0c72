package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"

	"sarcheck/internal/batch"
	"sarcheck/internal/compare"
	"sarcheck/internal/report"
	"sarcheck/internal/report/formats"
)

const compareUsage = `Set a resubmission against its first version: which findings were fixed, remain
or are new, and which inputs and papers changed. Filings are paired by FCC ID,
name and content. A reply of only the revised papers is judged with the first
version's others. The exit status is that of NEW, judged in this way.

  sarcheck compare [flags] OLD NEW

`

type compareFlags struct {
	batchFlags
	reviewed       reviewFlag
	failOn         failOn
	format, output string
	verbose        bool
}

func parseCompareFlags(std streams, args []string) (*compareFlags, []string, error) {
	f := &compareFlags{}
	flags := newFlags(std.out, compareUsage, "")
	flags.StringVarP(&f.format, "format", "f", "", "as `NAME`: text, json, html")
	flags.StringVarP(&f.output, "output", "o", "", "save the comparison as `FILE`, by its extension")
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "say why a check could not be made")
	f.failOn.define(flags)
	f.reviewed.define(flags)
	f.define(flags)
	if err := parse(flags, args); err != nil {
		return nil, nil, err
	}
	switch {
	case flags.NArg() != 2:
		return nil, nil, errors.New("compare takes two files, folders or archives: OLD NEW")
	case flags.Arg(0) == batch.StandardInput && flags.Arg(1) == batch.StandardInput:
		return nil, nil, errors.New("only one of OLD and NEW can be standard input")
	}
	if f.format == "" && f.output != "" {
		kind, _ := formats.Find(filepath.Ext(f.output))
		if f.format = kind.Name; compare.Writers[f.format] == nil {
			return nil, nil, fmt.Errorf("cannot write %s: use .txt, .json or .html, or add --format", f.output)
		}
	}
	f.format = cmp.Or(f.format, "text")
	return f, flags.Args(), cmp.Or(choose("--format", f.format, slices.Sorted(maps.Keys(compare.Writers))...), f.failOn.check())
}

func compareVersions(ctx context.Context, std streams, args []string) (int, error) {
	flags, paths, err := parseCompareFlags(std, args)
	if err != nil {
		return 0, err
	}
	options, err := flags.options()
	if err != nil {
		return 0, err
	}
	if err := flags.reviewed.load(&options, flags.output); err != nil {
		return 0, err
	}
	finder, err := newFinder(ctx, std, paths)
	if err != nil {
		return 0, err
	}
	inputs := [][]batch.Input{finder.Find(paths[0]), finder.Find(paths[1])}
	// An old version that is unread leaves the exit status alone, but a mistyped path is wrong usage.
	if len(inputs[0]) == 1 {
		if _, err := inputs[0][0].Content(); errors.Is(err, fs.ErrNotExist) {
			return 0, fmt.Errorf("%s: %w", paths[0], err)
		}
	}
	out, commit := std.out, func() error { return nil }
	if flags.output != "" {
		file, err := createReport(flags.output, slices.Concat(inputs...))
		if err != nil {
			return 0, fmt.Errorf("cannot write %s: %w", flags.output, err)
		}
		defer file.Discard()
		out, commit = file, func() error { return commitReport(std, file) }
	}
	comparison, err := auditSides(ctx, std, paths, inputs, options, &flags.reviewed)
	if err != nil {
		return 0, err
	}
	flags.reviewed.warn(std.err)
	if err := compare.Writers[flags.format](out, comparison, report.Options{Version: buildVersion(), Verbose: flags.verbose}); err != nil {
		return 0, err
	}
	return flags.failOn.exitStatus(comparison.Summary), commit()
}

func auditSides(ctx context.Context, std streams, paths []string, inputs [][]batch.Input, options batch.Options, reviewed *reviewFlag) (compare.Comparison, error) {
	bar := newProgress(std, len(inputs[0])+len(inputs[1]), false)
	defer bar.clear()
	var sides [2]compare.Side
	for i, path := range paths {
		sides[i].Options = options
		summary, err := batch.Run(ctx, inputs[i], options, func(outcome batch.Outcome) error {
			reviewed.note(outcome)
			sides[i].Add(outcome)
			bar.count()
			return nil
		})
		if err != nil {
			return compare.Comparison{}, err
		}
		if i == 0 && summary.IsEmpty() {
			return compare.Comparison{}, batch.NoFiling(path, summary)
		}
	}
	// A reply with no filing of its own may yet be a paper of the old application.
	comparison := compare.Sides(sides[0], sides[1])
	if comparison.Summary.IsEmpty() {
		return comparison, batch.NoFiling(paths[1], comparison.Summary)
	}
	return comparison, nil
}
