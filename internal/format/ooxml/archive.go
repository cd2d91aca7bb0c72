// Package ooxml opens the zip of XML parts that holds a workbook or a Word
// document, and walks the parts within the limits that apply to both.
package ooxml

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"sarcheck/internal/grid"
)

var (
	errBrokenZip = errors.New("the file is cut off or damaged (its zip directory cannot be read); get a fresh copy")
	errEncrypted = errors.New("the zip file is encrypted; unpack it with its password")
)

// Archive is the zip file that holds the parts.
type Archive struct {
	parts map[string]*zip.File // by partKey
}

// Open can trust the sizes in the zip's directory, because archive/zip fails a
// part as soon as it yields more than was declared.
func Open(data []byte) (*Archive, error) {
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, errBrokenZip
	}
	a := &Archive{parts: make(map[string]*zip.File, len(reader.File))}
	var unpacked uint64
	for _, file := range reader.File {
		if file.UncompressedSize64 > grid.MaxUnpacked-unpacked {
			return nil, ErrUnpackedSize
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

// Has reports whether the archive holds a part.
func (a *Archive) Has(name string) bool { return a.parts[partKey(name)] != nil }

// File returns the zip entry of a part, or nil.
func (a *Archive) File(name string) *zip.File { return a.parts[partKey(name)] }

// OpenPart unpacks a part.
func (a *Archive) OpenPart(name string) (io.ReadCloser, error) {
	file := a.parts[partKey(name)]
	if file == nil {
		return nil, Damaged(name + " is missing")
	}
	const encryptedFlag = 1
	if file.Flags&encryptedFlag != 0 {
		return nil, errEncrypted
	}
	part, err := file.Open()
	if err != nil {
		return nil, Damaged(name + " cannot be unpacked")
	}
	return part, nil
}

// Damaged is the error for a file whose parts do not make sense.
func Damaged(cause string) error {
	return fmt.Errorf("the file is cut off or damaged (%s); get a fresh copy, or repair it in Office", cause)
}
