// Package batch finds the papers among files, folders, archives and uploads, reads them in
// parallel, judges them application by application, and hands the outcomes on in path order.
package batch

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"
)

// StandardInput is the path that stands for it.
const StandardInput = "-"

// Input is one file of a batch.
type Input struct {
	// Path is what reports call the file. A member of an archive is "archive.zip/member".
	Path string
	// Source is the file on disk that holds it: itself, or its outermost archive.
	// It is empty for an upload, and for a file on disk that is not to be read.
	Source string

	// read returns the content, or why there is none. It is nil if the file is skipped unseen.
	read func() ([]byte, error)
	// found is set for a file that nobody named, which may well be no filing.
	found bool
	// archive is the one that it is a member of, if any.
	archive *archive
	// attached counts the PDFs that it lies within.
	attached int
}

// PathsRead leaves out the files that are skipped for their kind alone.
func PathsRead(inputs []Input) []string {
	var paths []string
	for _, in := range inputs {
		if in.read != nil {
			paths = append(paths, in.Path)
		}
	}
	return paths
}

// Content returns the file's bytes.
func (in Input) Content() ([]byte, error) {
	if in.read == nil {
		return nil, errOtherKind
	}
	defer in.archive.shutBefore("")
	return in.read()
}

// unreadable is an input that is known from the start to be unread.
func unreadable(path string, err error) Input {
	return Input{Path: path, read: func() ([]byte, error) { return nil, err }}
}

// inOrder sorts by path. Of a file that is both named and found, it keeps the named one.
func inOrder(inputs []Input) []Input {
	key := func(in Input) string { return filepath.ToSlash(filepath.Clean(in.Path)) }
	rank := map[bool]int{false: 0, true: 1}
	slices.SortStableFunc(inputs, func(a, b Input) int {
		return cmp.Or(strings.Compare(key(a), key(b)), rank[a.found]-rank[b.found])
	})
	return slices.CompactFunc(inputs, func(a, b Input) bool { return key(a) == key(b) })
}
