package main

import (
	"runtime/debug"
	"slices"
)

// version is set by the release script. Other builds go by what Go recorded of their checkout.
var version string

// unknownCommit is the version when Go recorded nothing: with -buildvcs=false, in a linked
// work tree, outside git, and under go run without -buildvcs=true.
const unknownCommit = "unknown-commit"

func buildVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok {
		return commitOf(info.Settings)
	}
	return unknownCommit
}

// commitOf is one word, such as 1a2b3c4d5e6f or 1a2b3c4d5e6f-uncommitted.
func commitOf(settings []debug.BuildSetting) string {
	i := slices.IndexFunc(settings, func(s debug.BuildSetting) bool { return s.Key == "vcs.revision" })
	if i < 0 {
		return unknownCommit
	}
	const digits = 12
	commit := settings[i].Value[:min(digits, len(settings[i].Value))]
	if slices.Contains(settings, debug.BuildSetting{Key: "vcs.modified", Value: "true"}) {
		return commit + "-uncommitted"
	}
	return commit
}
