package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/pkg/browser"

	"sarcheck/internal/serve"
)

const serveUsage = `Open a page to drop files, folders and ZIP archives on. It is served to this
computer alone, until sarcheck is interrupted.

  sarcheck serve [flags]

`

func servePage(ctx context.Context, std streams, args []string) (int, error) {
	var auditing batchFlags
	flags := newFlags(std.out, serveUsage, "")
	port := flags.Int("port", serve.UsualPort, "listen on port `N`; 0 is any free one")
	noOpen := flags.Bool("no-open", false, "print the address, and open no browser")
	auditing.define(flags)
	if err := parse(flags, args); err != nil {
		return 0, err
	}
	switch {
	case flags.NArg() > 0:
		return 0, errors.New("serve takes no files; drop them on its page")
	case *port < 0 || *port > math.MaxUint16:
		return 0, fmt.Errorf("--port must be from 0 to %d", math.MaxUint16)
	}
	options, err := auditing.options()
	if err != nil {
		return 0, err
	}
	server, err := serve.Listen(*port, options, buildVersion())
	displaced := err != nil && !flags.Changed("port")
	if displaced {
		server, err = serve.Listen(0, options, buildVersion())
	}
	if err != nil {
		return 0, err
	}
	fmt.Fprintln(std.out, server.URL())
	fmt.Fprintln(std.err, "sarcheck's page is at that address. Keep this window open while you use it; Ctrl+C stops it.")
	if displaced {
		fmt.Fprintf(std.err, "Port %d is taken, so the page will not have the comments that were ticked off or reworded there.\n", *port)
	}
	if !*noOpen {
		// The address has been printed, so a browser that fails to start is no error.
		browser.Stdout, browser.Stderr = io.Discard, io.Discard
		go browser.OpenURL(server.URL())
	}
	return exitClean, server.Run(ctx)
}
