package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"strings"

	"sarcheck/internal/batch"
	"sarcheck/internal/report/formats"
)

const auditUsage = `Audit FCC RF-exposure filings (PDF, DOCX, XLSX, CSV, text) for a lab's slips.
  sarcheck [flags] PATH...   audit files, folders and ZIPs; - is standard input
  sarcheck serve             open a page on this computer to drop files on
  sarcheck compare OLD NEW   set a resubmission against its first version
  sarcheck inspect FILE      show how a file was read
  sarcheck explain [RULE]    list the rules, or explain one
  sarcheck calc [flags]      work one evaluation under every method
`

const auditExamples = `Example: sarcheck filings -o report.html -o comments.md --annotate marked
Exit status: 0 clean, 1 findings, 2 wrong usage or an unread file.
`

// auditFlags are those of the main command.
type auditFlags struct {
	batchFlags
	reviewed                reviewFlag
	failOn                  failOn
	format, annotate, color string
	outputs                 []string
	verbose, version        bool
	// formatGiven is set when -f asks for standard output beside any -o.
	formatGiven bool
}

func parseAuditFlags(std streams, args []string) (*auditFlags, []string, error) {
	f := &auditFlags{}
	flags := newFlags(std.out, auditUsage, auditExamples)
	flags.StringVarP(&f.format, "format", "f", "", "`NAME`: "+strings.Join(formats.Names()[1:], " "))
	flags.StringArrayVarP(&f.outputs, "output", "o", nil, "save a report as `FILE`, by its extension")
	flags.StringVar(&f.annotate, "annotate", "", "save marked-up copies in `DIR`")
	f.failOn.define(flags)
	f.reviewed.define(flags)
	f.define(flags)
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "print every recomputed row")
	flags.StringVar(&f.color, "color", "", "colour `WHEN`: [auto], always, never")
	flags.BoolVar(&f.version, "version", false, "print the version")
	if err := parse(flags, args); err != nil {
		return nil, nil, err
	}
	f.formatGiven = f.format != ""
	f.format, f.color = cmp.Or(f.format, "text"), cmp.Or(f.color, "auto")
	return f, flags.Args(), cmp.Or(
		choose("--format", f.format, formats.Names()...),
		f.failOn.check(),
		choose("--color", f.color, "auto", "always", "never"))
}

func auditPaths(ctx context.Context, std streams, args []string) (int, error) {
	flags, paths, err := parseAuditFlags(std, args)
	if err != nil {
		return 0, err
	}
	if flags.version {
		_, err := fmt.Fprintf(std.out, "sarcheck %s %s %s/%s\n", buildVersion(), runtime.Version(), runtime.GOOS, runtime.GOARCH)
		return exitClean, err
	}
	if len(paths) == 0 {
		return 0, errors.New("name a file or folder to audit, or run `sarcheck serve`; `sarcheck --help` has examples")
	}
	options, err := flags.options()
	if err != nil {
		return 0, err
	}
	if err := flags.reviewed.load(&options, flags.outputs...); err != nil {
		return 0, err
	}
	finder, err := newFinder(ctx, std, paths)
	if err != nil {
		return 0, err
	}
	inputs := finder.Find(paths...)
	out, err := openOutputs(std, flags, inputs, options.Jobs)
	if err != nil {
		return 0, err
	}
	defer out.discard()
	bar := newProgress(std, len(inputs), out.toScreen)
	options.Progress = bar.count
	summary, err := batch.Run(ctx, inputs, options, func(outcome batch.Outcome) error {
		flags.reviewed.note(outcome)
		return bar.aside(func() error { return outcome.Report(out.writers) })
	})
	bar.clear()
	switch {
	case err != nil:
		return 0, err
	case summary.IsEmpty():
		return 0, batch.NoFiling(strings.Join(paths, ", "), summary)
	}
	flags.reviewed.warn(std.err)
	return flags.failOn.exitStatus(summary), out.finish(summary)
}
