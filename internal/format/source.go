package format

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"sarcheck/internal/grid"
)

var (
	errFolder     = errors.New("this is a folder, not a file")
	errNotRegular = errors.New("this is a pipe, socket or device, not a regular file; to read a pipe, give - and send it to standard input")
)

// File returns the bytes of a regular file that is within the size limit.
func File(path string) ([]byte, error) {
	// Opening a named pipe would wait for a writer, so look first.
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, unreadable(err)
	case info.IsDir():
		return nil, errFolder
	case !info.Mode().IsRegular():
		return nil, errNotRegular
	case info.Size() > grid.MaxFileSize:
		return nil, grid.ErrFileTooLarge
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, unreadable(err)
	}
	defer file.Close()
	buffer := bytes.NewBuffer(make([]byte, 0, int(info.Size())+bytes.MinRead))
	_, err = buffer.ReadFrom(io.LimitReader(file, grid.MaxFileSize+1))
	return withinLimit(buffer.Bytes(), err)
}

// Stream returns the bytes of r, and stops as soon as they pass the size limit.
func Stream(r io.Reader) ([]byte, error) {
	return withinLimit(io.ReadAll(io.LimitReader(r, grid.MaxFileSize+1)))
}

func withinLimit(data []byte, err error) ([]byte, error) {
	switch {
	case err != nil:
		return nil, unreadable(err)
	case len(data) > grid.MaxFileSize:
		return nil, grid.ErrFileTooLarge
	}
	return data, nil
}

// unreadable drops the path from a system error, since the caller names the file.
func unreadable(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return fmt.Errorf("the file cannot be read: %w", err)
}
