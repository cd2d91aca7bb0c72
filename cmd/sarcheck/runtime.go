package main

import "runtime/debug"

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

// headStart is a size for a block that is never touched, and so costs no memory.
// It makes the heap count as this large from the start, which spares a batch of
// small files a collection for each.
const headStart = 32 << 20
