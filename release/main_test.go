package main

import (
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestTheVersionFollowsTheCheckout(t *testing.T) {
	if _, err := exec.LookPath("git"); err != nil {
		t.Skip(err)
	}
	t.Chdir(t.TempDir())
	t.Setenv("GIT_CONFIG_GLOBAL", os.DevNull)
	git := func(args ...string) string {
		out, err := exec.Command("git", append([]string{"-c", "user.name=test", "-c", "user.email=test@example.test"}, args...)...).Output()
		if err != nil {
			t.Fatalf("git %v: %v", args, err)
		}
		return strings.TrimSpace(string(out))
	}
	expect := func(name, want string) {
		t.Helper()
		if got := versionOf(name); got != want {
			t.Errorf("versionOf(%q) = %q, want %q", name, got, want)
		}
	}
	git("init")
	expect("", "unknown-commit")
	git("commit", "--allow-empty", "--message", "Start")
	expect("", git("rev-parse", "HEAD")[:12])
	git("tag", "v1.0.0")
	expect("", "v1.0.0")
	expect("v2.0.0", "v2.0.0")
	if err := os.WriteFile("added.go", nil, 0o666); err != nil {
		t.Fatal(err)
	}
	expect("", "v1.0.0-uncommitted")
	expect("v2.0.0", "v2.0.0-uncommitted")
}
