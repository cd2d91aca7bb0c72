package main

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// cacheFolder stands in for the user's, which the benchmark must neither rely on nor clear.
const cacheFolder = "cache"

// build compiles sarcheck into the folder, and the last release too if it is needed.
func build(folder string, o options) (programs, error) {
	self, selfErr := os.Executable()
	fixtures, fixturesErr := filepath.Abs("fixtures")
	folder, err := filepath.Abs(folder)
	if err := errors.Join(selfErr, fixturesErr, err, os.MkdirAll(folder, 0o777)); err != nil {
		return programs{}, err
	}
	p := programs{sarcheck: filepath.Join(folder, "sarcheck.exe"), lastRelease: filepath.Join(folder, "last-release.exe"), bench: self, fixtures: fixtures}
	if err := compile(".", p.sarcheck); err != nil || !o.includes(startKey) {
		return p, err
	}
	return p, compileCommit(o.lastRelease, p.lastRelease)
}

func compile(source, program string) error {
	output, err := exec.Command("go", "build", "-C", source, "-trimpath", "-o", program, "./cmd/sarcheck").CombinedOutput()
	if err != nil {
		return fmt.Errorf("building %s: %w\n%s", filepath.Base(program), err, output)
	}
	return nil
}

func compileCommit(commit, program string) error {
	zipped, err := exec.Command("git", "archive", "--format=zip", commit).Output()
	if err != nil {
		return fmt.Errorf("git has no commit %s; give --last-release, or leave %q out with --only: %w", commit, startKey, err)
	}
	files, err := zip.NewReader(bytes.NewReader(zipped), int64(len(zipped)))
	if err != nil {
		return err
	}
	source, err := os.MkdirTemp("", "sarcheck-release")
	if err != nil {
		return err
	}
	defer os.RemoveAll(source)
	if err := os.CopyFS(source, files); err != nil {
		return err
	}
	return compile(source, program)
}

// workIn makes the folder the current one, and moves the cache folder of every later command into it.
func workIn(folder string) error {
	if err := os.Chdir(folder); err != nil {
		return err
	}
	cache, err := filepath.Abs(cacheFolder)
	return errors.Join(err, os.Setenv("XDG_CACHE_HOME", cache), os.Setenv("HOME", cache), os.Setenv("LocalAppData", cache))
}
