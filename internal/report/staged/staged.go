// Package staged writes a file whole or not at all.
package staged

import (
	"cmp"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// File is written under a hidden name beside its destination, until Commit.
type File struct {
	draft *os.File
	path  string
}

// Create starts a file. It fails now if the file could not be put in place later.
func Create(path string) (*File, error) {
	mode := fs.FileMode(0o666)
	if info, err := os.Stat(path); err == nil {
		if !info.Mode().IsRegular() {
			return nil, errors.New("it is not a regular file")
		}
		// This also finds a report that Excel holds open.
		existing, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return nil, cause(err)
		}
		existing.Close()
		mode = info.Mode().Perm()
	}
	draft, err := os.OpenFile(filepath.Join(filepath.Dir(path), ".sarcheck-"+rand.Text()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return nil, cause(err)
	}
	return &File{draft, path}, nil
}

// cause leaves out the draft's name, which means nothing to a user.
func cause(err error) error { return cmp.Or(errors.Unwrap(err), err) }

// Path is the destination.
func (f *File) Path() string { return f.path }

func (f *File) Write(data []byte) (int, error) {
	n, err := f.draft.Write(data)
	if err != nil {
		err = &fs.PathError{Op: "cannot write", Path: f.path, Err: cause(err)}
	}
	return n, err
}

// Commit puts the file in place.
func (f *File) Commit() error {
	if err := f.draft.Close(); err != nil {
		return cause(err)
	}
	return cause(os.Rename(f.draft.Name(), f.path))
}

// Discard removes the draft. After Commit it does nothing.
func (f *File) Discard() {
	f.draft.Close()
	os.Remove(f.draft.Name())
}
