package batch

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
)

// archive is a ZIP file. It is opened when a member is wanted, and shut once the batch is past it,
// so that a folder of archives holds few of them open.
type archive struct {
	file Input

	mutex  sync.Mutex
	reader *zip.Reader
	// handle is nil unless the archive is open on disk.
	handle *os.File
}

var errNotZIP = errors.New("the archive is damaged, cut short or not a ZIP file; ask for it again")

func (a *archive) open() (*zip.Reader, error) {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	if a.reader != nil {
		return a.reader, nil
	}
	content, size, err := a.content()
	if err != nil {
		return nil, err
	}
	// No name of a member is used as a path, so an insecure one does no harm.
	if a.reader, err = zip.NewReader(content, size); err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, errNotZIP
	}
	return a.reader, nil
}

func (a *archive) content() (io.ReaderAt, int64, error) {
	if a.file.isOnDisk() {
		if info, err := os.Stat(a.file.Path); err == nil && info.Mode().IsRegular() {
			if info.Size() > maxArchiveSize {
				return nil, 0, errArchiveTooLarge
			}
			a.closeHandle()
			if a.handle, err = os.Open(a.file.Path); err == nil {
				return a.handle, info.Size(), nil
			}
		}
	}
	// For a file on disk that cannot be opened, this gives the reason.
	data, err := a.file.read()
	return bytes.NewReader(data), int64(len(data)), err
}

func (a *archive) shut() {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	a.reader = nil
	a.closeHandle()
}

func (a *archive) closeHandle() {
	if a.handle != nil {
		a.handle.Close()
		a.handle = nil
	}
}

// shutBefore shuts this archive and those around it, but for any that holds the path that comes next.
func (a *archive) shutBefore(next string) {
	for ; a != nil && !strings.HasPrefix(next, a.file.Path+"/"); a = a.file.archive {
		a.shut()
	}
}

// depth is 1 for an archive that is in no other.
func (a *archive) depth() int {
	if a == nil {
		return 0
	}
	return 1 + a.file.archive.depth()
}

// member returns the content of the archive's i-th file.
func (a *archive) member(i int) ([]byte, error) {
	reader, err := a.open()
	if err != nil {
		return nil, err
	}
	if i >= len(reader.File) {
		return nil, errors.New("the archive changed while it was being read")
	}
	return extract(reader.File[i])
}

// extract relies on package zip to stop at the size that the member declares.
func extract(file *zip.File) ([]byte, error) {
	stream, err := file.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, fmt.Errorf("it is packed by a method (number %d) that sarcheck does not unpack; unpack the archive first", file.Method)
	}
	var content bytes.Buffer
	if err == nil {
		defer stream.Close()
		_, err = content.ReadFrom(stream)
	}
	if err != nil {
		return nil, fmt.Errorf("the archive is damaged at this file (%w); ask for it again", err)
	}
	return content.Bytes(), nil
}
