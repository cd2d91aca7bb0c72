// Sarcheck audits FCC RF-exposure filings. See README.md, or run it with --help.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/pflag"

	"sarcheck/internal/format/pdf"
	"sarcheck/internal/report"
)

// The exit statuses.
const (
	exitClean    = 0
	exitFindings = 1
	exitTrouble  = 2 // wrong usage, an unread file, or a report that could not be written
	// A shell's own statuses for a command that a signal ended.
	exitInterrupted = 130
	exitClosedPipe  = 141
)

// streams are the standard files.
type streams struct {
	in       io.Reader
	out, err io.Writer
}

// command returns its exit status, or an error for run to report.
type command func(ctx context.Context, std streams, args []string) (int, error)

func subcommands() map[string]command {
	return map[string]command{"inspect": inspect, "explain": explain, "calc": calc, "compare": compareVersions, "serve": servePage}
}

func main() {
	// A closed pipe must come back as a write error, so that unfinished reports are removed.
	signal.Ignore(syscall.SIGPIPE)
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	args := os.Args[1:]
	if len(args) == 0 && startedByDoubleClick() {
		args = []string{"serve"}
	}
	status := run(ctx, streams{os.Stdin, os.Stdout, os.Stderr}, args)
	stop()
	pdf.Stop()
	os.Exit(status)
}

func run(ctx context.Context, std streams, args []string) int {
	chosen := command(auditPaths)
	if len(args) > 0 && subcommands()[args[0]] != nil {
		chosen, args = subcommands()[args[0]], args[1:]
	}
	status, err := chosen(ctx, std, args)
	switch {
	case err == nil, errors.Is(err, pflag.ErrHelp):
		return status
	case isClosedPipe(err):
		return exitClosedPipe
	case errors.Is(err, context.Canceled):
		fmt.Fprintln(std.err, "sarcheck: interrupted; no unfinished report was kept")
		return exitInterrupted
	}
	fmt.Fprintln(std.err, "sarcheck:", report.Printable(err.Error()))
	return exitTrouble
}
