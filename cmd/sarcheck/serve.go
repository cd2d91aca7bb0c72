package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/pkg/browser"

	"sarcheck/internal/report"
	"sarcheck/internal/review/store"
	"sarcheck/internal/serve"
)

const serveUsage = `Open a page to drop files, folders and ZIP archives on, and to review them. It
is served to this computer alone, until sarcheck is interrupted. Each case is
kept, with its files and its review, until you delete it.

  sarcheck serve [flags]

`

func servePage(ctx context.Context, std streams, args []string) (int, error) {
	var auditing batchFlags
	flags := newFlags(std.out, serveUsage, "")
	port := flags.Int("port", serve.UsualPort, "listen on port `N`; 0 is any free one")
	noOpen := flags.Bool("no-open", false, "print the address, and open no browser")
	dataFolder := flags.String("data", "", "keep cases in `DIR`, not in your data folder")
	noStore := flags.Bool("no-store", false, "keep cases in memory, until sarcheck stops")
	auditing.define(flags)
	if err := parse(flags, args); err != nil {
		return 0, err
	}
	switch {
	case flags.NArg() > 0:
		return 0, errors.New("serve takes no files; drop them on its page")
	case flags.Changed("data") && *noStore:
		return 0, errors.New("--data and --no-store cannot be given together")
	case flags.Changed("data") && *dataFolder == "":
		return 0, errors.New("--data needs a folder")
	case *port < 0 || *port > math.MaxUint16:
		return 0, fmt.Errorf("--port must be from 0 to %d", math.MaxUint16)
	}
	options, err := auditing.options()
	if err != nil {
		return 0, err
	}
	cases, err := openCases(*dataFolder, *noStore)
	if err != nil {
		return 0, err
	}
	defer cases.Close()
	serving := serve.Options{Auditing: options, Reporting: report.Options{Version: buildVersion(), Settings: auditing.settings()}, Cases: cases}
	server, err := serve.Listen(*port, serving)
	displaced := err != nil && !flags.Changed("port")
	if displaced {
		server, err = serve.Listen(0, serving)
	}
	if err != nil {
		return 0, err
	}
	fmt.Fprintln(std.out, server.URL())
	fmt.Fprintln(std.err, "sarcheck's page is at that address. Keep this window open while you use it; Ctrl+C stops it.")
	if cases.Path() != "" {
		fmt.Fprintln(std.err, "Cases are kept in", cases.Path())
	}
	if displaced {
		fmt.Fprintf(std.err, "Port %d is taken, so the page cannot take over letter choices that an earlier release left in the browser.\n", *port)
	}
	if !*noOpen {
		// The address has been printed, so a browser that fails to start is no error.
		browser.Stdout, browser.Stderr = io.Discard, io.Discard
		go browser.OpenURL(server.URL())
	}
	return exitClean, server.Run(ctx)
}

func openCases(folder string, inMemory bool) (cases *store.Store, err error) {
	if inMemory {
		return store.InMemory()
	}
	if folder == "" {
		folder, err = store.DefaultFolder()
	}
	if err == nil {
		cases, err = store.Open(folder)
	}
	if err != nil {
		return nil, fmt.Errorf("%w; --data names another folder, and --no-store keeps nothing", err)
	}
	return cases, nil
}
