package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"sarcheck/internal/audit"
	"sarcheck/internal/filing"
	"sarcheck/internal/ingest"
	"sarcheck/internal/report"
)

const inspectUsage = `Show how a file was read: its kind and claims, its tables, each column's role
and unit, where each input of each evaluation came from, and what was skipped.

  sarcheck inspect [flags] FILE

`

func rolesHelp() string {
	const width = 78
	help, line := "\nRoles for --column, with a unit if the heading has none (Pout=measured:dBm):\n", " "
	for _, name := range filing.RoleNames() {
		if len(line)+len(name) >= width {
			help, line = help+line+"\n", " "
		}
		line = strings.Join([]string{line, name}, " ")
	}
	return help + line + "\n"
}

func inspect(ctx context.Context, std streams, args []string) (int, error) {
	var reading readingFlags
	flags := newFlags(std.out, inspectUsage, rolesHelp())
	reading.define(flags)
	if err := parse(flags, args); err != nil {
		return 0, err
	}
	if flags.NArg() != 1 {
		return 0, errors.New("inspect takes one file")
	}
	options, err := reading.options()
	if err != nil {
		return 0, err
	}
	path := flags.Arg(0)
	finder, err := newFinder(ctx, std, flags.Args())
	if err != nil {
		return 0, err
	}
	book, err := openBook(finder, path)
	if err != nil {
		return 0, fmt.Errorf("%s: %w", path, err)
	}
	p, err := ingest.ReadPaper(book, path, options)
	if err != nil {
		return 0, fmt.Errorf("%s: %w", path, err)
	}
	f, result := p.Filing, &audit.Result{}
	if f == nil && !p.KindIsKnown {
		// It may be a filing whose headings are not known, and its tables then show why.
		if f, err = ingest.Read(book, options); err != nil {
			return 0, fmt.Errorf("%s: %w", path, err)
		}
	}
	if f != nil {
		result = audit.Audit(f)
	}
	result.Path, result.Book = path, book
	if err := report.Inspect(std.out, p, f, result); err != nil || result.Error == "" {
		return exitClean, err
	}
	return exitTrouble, nil
}
