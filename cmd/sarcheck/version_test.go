package main

import (
	"runtime/debug"
	"testing"
)

func TestABuildIsNamedForItsCommit(t *testing.T) {
	revision := debug.BuildSetting{Key: "vcs.revision", Value: "0123456789abcdef0123456789abcdef01234567"}
	for want, settings := range map[string][]debug.BuildSetting{
		"0123456789ab":             {revision, {Key: "vcs.modified", Value: "false"}},
		"0123456789ab-uncommitted": {revision, {Key: "vcs.modified", Value: "true"}},
		"unknown-commit":           {{Key: "GOOS", Value: "linux"}},
	} {
		if got := commitOf(settings); got != want {
			t.Errorf("%v gives %q, want %q", settings, got, want)
		}
	}
}
