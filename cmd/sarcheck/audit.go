package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
)

const auditUsage = `Audit FCC RF-exposure filings (CSV, XLSX, text) and say what the lab got wrong.
  sarcheck [flags] PATH...   audit files and folders; - is standard input
  sarcheck inspect FILE      show how a file was read
  sarcheck explain [RULE]    list the rules, or explain one
  sarcheck calc [flags]      work one evaluation under every method
Flags:
`

const auditExamples = `Examples:
  sarcheck filings -o report.html -o comments.md --annotate marked
  sarcheck --ignore rounding --fail-on error *.xlsx
Exit status: 0 clean, 1 findings, 2 wrong usage or an unread file.
`

// auditFlags are those of the main command.
type auditFlags struct {
	readingFlags
	format, annotate, failOn, color string
	outputs, ignore                 []string
	jobs                            int
	verbose, version                bool
	// formatGiven is set when -f asks for standard output beside any -o.
	formatGiven bool
}

// failLevels are the least severities that make the exit status 1.
var failLevels = map[string]audit.Severity{"error": audit.Error, "warning": audit.Warning, "note": audit.Note, "never": audit.Error + 1}

func parseAuditFlags(std streams, args []string) (*auditFlags, []string, error) {
	f := &auditFlags{}
	flags := newFlags(std.out, auditUsage, auditExamples)
	flags.StringVarP(&f.format, "format", "f", "", "as `NAME`: "+strings.Join(formatNames(), ", "))
	flags.StringArrayVarP(&f.outputs, "output", "o", nil, "save a report as `FILE`, by its extension")
	flags.StringVar(&f.annotate, "annotate", "", "save marked-up workbooks in `DIR`")
	flags.StringVar(&f.failOn, "fail-on", "", "`LEVEL` for exit 1: error, [warning], note, never")
	flags.StringSliceVar(&f.ignore, "ignore", nil, "leave out `RULES` or families, comma separated")
	f.define(flags)
	flags.IntVarP(&f.jobs, "jobs", "j", 0, "audit `N` files at a time")
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "print every recomputed row")
	flags.StringVar(&f.color, "color", "", "colour `WHEN`: [auto], always, never")
	flags.BoolVar(&f.version, "version", false, "print the version")
	if err := parse(flags, args); err != nil {
		return nil, nil, err
	}
	f.formatGiven = f.format != ""
	f.format, f.failOn, f.color = cmp.Or(f.format, "text"), cmp.Or(f.failOn, "warning"), cmp.Or(f.color, "auto")
	if f.jobs < 0 || f.jobs == 0 && flags.Changed("jobs") {
		return nil, nil, errors.New("--jobs must be 1 or more")
	}
	f.jobs = cmp.Or(f.jobs, runtime.GOMAXPROCS(0))
	return f, flags.Args(), cmp.Or(
		choose("--format", f.format, formatNames()...),
		choose("--fail-on", f.failOn, "error", "warning", "note", "never"),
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
		return 0, errors.New("name a file or folder to audit; `sarcheck --help` has examples")
	}
	b := batch{in: std.in, jobs: flags.jobs, summary: report.NewSummary()}
	if b.options, err = flags.options(); err != nil {
		return 0, err
	}
	for _, name := range flags.ignore {
		rules, err := selectRules(name)
		if err != nil {
			return 0, err
		}
		b.ignored = append(b.ignored, rules...)
	}
	b.inputs, b.summary.Skipped = findInputs(paths)
	out, err := openOutputs(std, flags, b.inputs)
	if err != nil {
		return 0, err
	}
	defer out.discard()
	if err := b.run(ctx, out, newProgress(std, len(b.inputs), out.toScreen)); err != nil {
		return 0, err
	}
	if b.summary.Files == 0 {
		return 0, fmt.Errorf("no filing found in %s; sarcheck reads CSV, XLSX and text exports", strings.Join(paths, ", "))
	}
	if err := out.finish(b.summary); err != nil {
		return 0, err
	}
	switch {
	case b.summary.ByStatus[audit.Unread] > 0:
		return exitTrouble, nil
	case b.summary.Gravest >= failLevels[flags.failOn]:
		return exitFindings, nil
	}
	return exitClean, nil
}
