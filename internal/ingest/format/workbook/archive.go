package workbook

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
)

var errBrokenZip = errors.New("the workbook is cut off or damaged (its zip directory cannot be read); get a fresh copy")

// archive is the zip file that holds a workbook's parts.
type archive struct {
	parts map[string]*zip.File // by partKey
}

// openArchive can trust the sizes in the zip's directory, because archive/zip
// fails a part as soon as it yields more than was declared.
func openArchive(data []byte) (*archive, error) {
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, errBrokenZip
	}
	a := &archive{parts: make(map[string]*zip.File, len(reader.File))}
	var unpacked uint64
	for _, file := range reader.File {
		if file.UncompressedSize64 > maxUnpacked-unpacked {
			return nil, errUnpackedSize
		}
		unpacked += file.UncompressedSize64
		a.parts[partKey(file.Name)] = file
	}
	return a, nil
}

// partKey evens out the ways in which programs spell a part's name.
func partKey(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

func (a *archive) has(name string) bool { return a.parts[partKey(name)] != nil }

func (a *archive) open(name string) (io.ReadCloser, error) {
	file := a.parts[partKey(name)]
	if file == nil {
		return nil, damaged(name + " is missing")
	}
	const encryptedFlag = 1
	if file.Flags&encryptedFlag != 0 {
		return nil, errors.New("the zip file is encrypted; unpack it with its password")
	}
	part, err := file.Open()
	if err != nil {
		return nil, damaged(name + " cannot be unpacked")
	}
	return part, nil
}

func damaged(cause string) error {
	return fmt.Errorf("the workbook is cut off or damaged (%s); get a fresh copy, or repair it in Excel", cause)
}
