package batch

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"sarcheck/internal/format"
)

// Finder turns the paths of a command line into inputs.
type Finder struct {
	// Piped is the content of standard input, or PipeError why it could not be read.
	Piped     []byte
	PipeError error
	// Missing may give a better error for a path that does not exist. It can be nil, or return nil.
	Missing func(path string) error
}

// Find returns the files under the paths, in path order and each once.
func (f Finder) Find(paths ...string) []Input {
	var inputs []Input
	for _, path := range paths {
		for _, match := range expandWildcards(path) {
			inputs = append(inputs, f.named(match)...)
		}
	}
	return inOrder(inputs)
}

// expandWildcards does for *.xlsx what Windows shells leave undone.
func expandWildcards(path string) []string {
	if _, err := os.Lstat(path); err == nil || !strings.ContainsAny(path, "*?") {
		return []string{path}
	}
	// Brackets are common in folder names, and no wildcard on Windows.
	if matches, _ := filepath.Glob(strings.ReplaceAll(path, "[", "[[]")); len(matches) > 0 {
		return matches
	}
	return []string{path}
}

func (f Finder) named(path string) []Input {
	if path == StandardInput {
		return unpack(Input{Path: path, Source: path, read: func() ([]byte, error) { return f.Piped, f.PipeError }})
	}
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return f.notOnDisk(path, err)
	case info.IsDir():
		return inFolder(path, []fs.FileInfo{info})
	case isLockFile(info.Name()):
		return nil
	}
	return unpack(onDisk(path))
}

func (f Finder) notOnDisk(path string, err error) []Input {
	if members := withinArchive(path); len(members) > 0 {
		return members
	}
	if errors.Is(err, fs.ErrNotExist) && f.Missing != nil {
		if better := f.Missing(path); better != nil {
			return []Input{unreadable(path, better)}
		}
	}
	return []Input{onDisk(path)}
}

func onDisk(path string) Input {
	return Input{Path: path, Source: path, read: func() ([]byte, error) { return format.File(path) }}
}

func (in Input) isOnDisk() bool { return in.Source == in.Path && in.Path != StandardInput }

// inFolder follows links, but not back into a folder on the way here.
func inFolder(folder string, ancestors []fs.FileInfo) []Input {
	var inputs, files []Input
	entries, err := os.ReadDir(folder)
	if err != nil {
		inputs = append(inputs, unreadable(folder, fmt.Errorf("the folder cannot be listed: %w", cmp.Or(errors.Unwrap(err), err))))
	}
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		var info fs.FileInfo
		var linkErr error
		if !entry.Type().IsRegular() {
			info, linkErr = os.Stat(path)
		}
		switch {
		case isLitter(entry.Name()):
		case linkErr != nil:
			inputs = append(inputs, onDisk(path))
		case info == nil || !info.IsDir():
			files = append(files, onDisk(path))
		case slices.ContainsFunc(ancestors, func(a fs.FileInfo) bool { return os.SameFile(a, info) }):
			inputs = append(inputs, unreadable(path, errors.New("the link loops back to a folder that holds it, and was not followed")))
		default:
			inputs = append(inputs, inFolder(path, append(slices.Clip(ancestors), info))...)
		}
	}
	return append(inputs, unpack(sift(files)...)...)
}
