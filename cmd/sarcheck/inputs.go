package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// input is a file to audit.
type input struct {
	path string
	// incidental is set for a text document in a folder, which may well be no filing.
	incidental bool
	// err is why it cannot even be opened.
	err error
}

var (
	exportExtensions = []string{".csv", ".tsv", ".txt", ".md", ".xlsx", ".xlsm"}
	// originalExtensions are what filings arrive in. Such a file is reported as unread unless its export lies beside it.
	originalExtensions = []string{".pdf", ".xls", ".xlsb", ".ods", ".doc", ".docx"}
)

// finder gathers inputs, and counts the files that it passes over.
type finder struct {
	inputs  []input
	skipped int
}

// findInputs returns the files under the paths, in path order and each once.
func findInputs(paths []string) (inputs []input, skipped int) {
	var f finder
	for _, path := range paths {
		for _, match := range expand(path) {
			f.addNamed(match)
		}
	}
	key := func(in input) string { return filepath.ToSlash(filepath.Clean(in.path)) }
	slices.SortStableFunc(f.inputs, func(a, b input) int { return cmp.Compare(key(a), key(b)) })
	return slices.CompactFunc(f.inputs, func(a, b input) bool { return key(a) == key(b) }), f.skipped
}

// expand does for *.xlsx what Windows shells leave undone.
func expand(path string) []string {
	if _, err := os.Lstat(path); err == nil || !strings.ContainsAny(path, "*?") {
		return []string{path}
	}
	// Brackets are common in folder names, and no wildcard on Windows.
	if matches, _ := filepath.Glob(strings.ReplaceAll(path, "[", "[[]")); len(matches) > 0 {
		return matches
	}
	return []string{path}
}

func isLockFile(name string) bool { return strings.HasPrefix(name, "~$") }

func (f *finder) addNamed(path string) {
	info, err := os.Stat(path)
	switch {
	case path == standardInput:
		f.inputs = append(f.inputs, input{path: path})
	case errors.Is(err, fs.ErrNotExist) && nearest(path, slices.Collect(maps.Keys(subcommands))) != "":
		f.inputs = append(f.inputs, input{path: path,
			err: fmt.Errorf("no such file or folder; did you mean the command %s?", nearest(path, slices.Sorted(maps.Keys(subcommands))))})
	case err == nil && info.IsDir():
		f.addFolder(path, []fs.FileInfo{info})
	case err == nil && isLockFile(info.Name()):
	default:
		f.inputs = append(f.inputs, input{path: path})
	}
}

// addFolder follows links, but not back into a folder on the way here.
func (f *finder) addFolder(folder string, ancestors []fs.FileInfo) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		f.inputs = append(f.inputs, input{path: folder, err: fmt.Errorf("the folder cannot be listed: %w", cmp.Or(errors.Unwrap(err), err))})
	}
	exported := map[string]bool{}
	for _, entry := range entries {
		if stem, extension := split(entry.Name()); slices.Contains(exportExtensions, extension) {
			exported[stem] = true
		}
	}
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		stem, extension := split(entry.Name())
		var info fs.FileInfo
		var linkErr error
		if !entry.Type().IsRegular() {
			info, linkErr = os.Stat(path)
		}
		switch {
		case strings.HasPrefix(entry.Name(), ".") || isLockFile(entry.Name()):
		case info != nil && slices.ContainsFunc(ancestors, func(a fs.FileInfo) bool { return os.SameFile(a, info) }):
			f.inputs = append(f.inputs, input{path: path, err: errors.New("the link loops back to a folder that holds it, and was not followed")})
		case info != nil && info.IsDir():
			f.addFolder(path, append(slices.Clip(ancestors), info))
		case linkErr != nil, slices.Contains(exportExtensions, extension), slices.Contains(originalExtensions, extension) && !exported[stem]:
			f.inputs = append(f.inputs, input{path: path, incidental: extension == ".txt" || extension == ".md"})
		default:
			f.skipped++
		}
	}
}

func split(name string) (stem, extension string) {
	extension = filepath.Ext(name)
	return strings.TrimSuffix(name, extension), strings.ToLower(extension)
}
