// Release builds an archive for each platform, and their checksums, in dist.
// Run it from the repository's root:
//
//	go run ./release [VERSION]
package main

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const (
	dist        = "dist"
	command     = "sarcheck/cmd/sarcheck"
	noticesFile = "THIRD-PARTY-LICENSES"
)

var (
	systems       = []string{"windows", "darwin", "linux"}
	architectures = []string{"amd64", "arm64"}
	// shipped goes into every archive, beside the program.
	shipped = []string{"README.md", "LICENSE", "docs", "fixtures"}
)

func main() {
	if err := release(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "release:", err)
		os.Exit(1)
	}
}

func release(args []string) error {
	version := versionOf(strings.Join(args, ""))
	files, err := commonFiles()
	if err = cmp.Or(err, os.MkdirAll(dist, 0o777)); err != nil {
		return err
	}
	var checksums strings.Builder
	for _, system := range systems {
		for _, architecture := range architectures {
			name, archive, err := build(version, system, architecture, files)
			if err = cmp.Or(err, os.WriteFile(filepath.Join(dist, name), archive, 0o666)); err != nil {
				return err
			}
			fmt.Fprintf(&checksums, "%x  %s\n", sha256.Sum256(archive), name)
			fmt.Println(filepath.Join(dist, name))
		}
	}
	return os.WriteFile(filepath.Join(dist, "SHA256SUMS"), []byte(checksums.String()), 0o666)
}

// versionOf is the name given, or else the checkout's tag or commit. Either way it tells of changes that are not committed.
func versionOf(name string) string {
	// Outside a checkout, git prints nothing.
	described, _ := exec.Command("git", "describe", "--tags", "--always", "--abbrev=12").Output()
	changes, _ := exec.Command("git", "status", "--porcelain").Output()
	version := cmp.Or(name, strings.TrimSpace(string(described)), "unknown-commit")
	if len(changes) > 0 {
		version += "-uncommitted"
	}
	return version
}

func build(version, system, architecture string, files []file) (name string, archive []byte, err error) {
	program, extension, pack := "sarcheck", ".tar.gz", packTar
	if system == "windows" {
		program, extension, pack = "sarcheck.exe", ".zip", packZip
	}
	scratch, err := os.MkdirTemp("", "sarcheck-release-")
	if err != nil {
		return "", nil, err
	}
	defer os.RemoveAll(scratch)
	built := filepath.Join(scratch, program)
	compile := goFor(system, architecture, "build", "-trimpath", "-ldflags", "-s -w -X main.version="+version, "-o", built, command)
	if err := compile.Run(); err != nil {
		return "", nil, fmt.Errorf("building for %s/%s: %w", system, architecture, err)
	}
	data, err := os.ReadFile(built)
	if err != nil {
		return "", nil, err
	}
	notices, err := noticesFor(system, architecture)
	if err != nil {
		return "", nil, err
	}
	folder := fmt.Sprintf("sarcheck-%s-%s-%s", version, system, architecture)
	archive, err = pack(folder, append(slices.Clip(files), file{program, 0o755, data}, file{noticesFile, 0o644, notices}))
	return folder + extension, archive, err
}

// goFor is a go command that targets a platform.
func goFor(system, architecture string, args ...string) *exec.Cmd {
	cmd := exec.Command("go", args...)
	cmd.Env, cmd.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+architecture), os.Stderr
	return cmd
}

func commonFiles() ([]file, error) {
	var files []file
	for _, top := range shipped {
		err := filepath.WalkDir(top, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			data, err := os.ReadFile(path)
			files = append(files, file{filepath.ToSlash(path), 0o644, data})
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}
