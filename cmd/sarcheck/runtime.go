package main

import (
	"os"
	"runtime/debug"
)

// version is set by the release script. Other builds go by their module and commit.
var version string

func buildVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}

// headStart is never touched, so it costs no memory. It makes the heap count as
// this large from the start, which spares a batch of small files a collection for each.
var headStart []byte

func tuneCollector() {
	if os.Getenv("GOGC") == "" {
		headStart = make([]byte, 32<<20)
	}
}
