package review

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

// An exported case is a ZIP file: the review with its rounds, and each file under its hash.
// The name of its first member has the version, so the start of the file tells what it is.
const (
	// CaseExtension ends the name of an exported case.
	CaseExtension = ".sarcheck"
	caseVersion   = 1
	casePrefix    = "sarcheck-case-"
	filesFolder   = "files/"
)

// The limits on a case, which are those on any archive.
const (
	MaxCaseSize   = 512 << 20
	maxCaseFiles  = 20_000
	maxReviewSize = 64 << 20
)

var errCaseTooLarge = fmt.Errorf("the case is past the limit of %d MB or %d files", MaxCaseSize>>20, maxCaseFiles)

// Case is a review with the bytes of its rounds' files, by their hashes.
type Case struct {
	Review   *Review
	Contents map[string][]byte
}

// Export returns the case as one file. It refuses one that ReadCase would.
func (c Case) Export() ([]byte, error) {
	text, err := c.Review.JSON()
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	hashes, unpacked := c.Review.Hashes(), 0
	add := func(name string, content []byte) error {
		if unpacked += len(content); unpacked > MaxCaseSize || len(hashes) > maxCaseFiles {
			return errCaseTooLarge
		}
		member, err := archive.Create(name)
		if err == nil {
			_, err = member.Write(content)
		}
		return err
	}
	if err := add(casePrefix+strconv.Itoa(caseVersion)+".json", text); err != nil {
		return nil, err
	}
	for _, hash := range hashes {
		if err := add(filesFolder+hash, c.Contents[hash]); err != nil {
			return nil, err
		}
	}
	if err := archive.Close(); err != nil {
		return nil, err
	}
	if packed.Len() > MaxCaseSize {
		return nil, errCaseTooLarge
	}
	return packed.Bytes(), nil
}

// IsCase reports whether a file, or its first hundred bytes, is an exported case of any version.
func IsCase(content []byte) bool {
	const firstName = 30 // the offset of the first member's name in a ZIP file
	return bytes.HasPrefix(content, []byte("PK\x03\x04")) && bytes.HasPrefix(content[min(firstName, len(content)):], []byte(casePrefix))
}

// IsOwn reports whether a file is a review or an exported case, and so no filing.
func IsOwn(content []byte) bool {
	const head = 64
	start := strings.Join(strings.Fields(string(content[:min(len(content), head)])), "")
	return IsCase(content) || strings.HasPrefix(strings.TrimPrefix(start, "\ufeff"), `{"review":`)
}

// Read takes a review, or that of an exported case.
func Read(content []byte) (*Review, error) {
	if !IsCase(content) {
		return Parse(content)
	}
	_, r, err := openCase(content)
	return r, err
}

// ReadCase unpacks an exported case, and checks each file against its hash.
func ReadCase(content []byte) (Case, error) {
	archive, r, err := openCase(content)
	if err != nil {
		return Case{}, err
	}
	if len(r.Rounds) == 0 {
		return Case{}, damaged(errors.New("it has no files"))
	}
	members := map[string]*zip.File{}
	for _, member := range archive.File {
		members[member.Name] = member
	}
	c := Case{Review: r, Contents: map[string][]byte{}}
	left := uint64(MaxCaseSize)
	for _, hash := range r.Hashes() {
		member := members[filesFolder+hash]
		if member == nil {
			return Case{}, damaged(fmt.Errorf("the file %.12s is missing", hash))
		}
		if c.Contents[hash], err = extract(member, left); err != nil {
			return Case{}, err
		}
		if Hash(c.Contents[hash]) != hash {
			return Case{}, damaged(fmt.Errorf("the file %.12s was changed", hash))
		}
		left -= member.UncompressedSize64
	}
	return c, nil
}

func damaged(cause error) error {
	return fmt.Errorf("the exported case is damaged (%w); ask for it again", cause)
}

func openCase(content []byte) (*zip.Reader, *Review, error) {
	if !IsCase(content) {
		return nil, nil, errors.New("this is no exported case")
	}
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	switch {
	case err != nil || len(archive.File) == 0:
		return nil, nil, damaged(errors.New("it is cut short"))
	case len(archive.File) > maxCaseFiles+1:
		return nil, nil, errCaseTooLarge
	}
	switch version, _ := strconv.Atoi(strings.TrimSuffix(strings.TrimPrefix(archive.File[0].Name, casePrefix), ".json")); {
	case version > caseVersion:
		return nil, nil, fmt.Errorf("the exported case is of version %d: %w", version, ErrLater)
	case version < 1:
		return nil, nil, damaged(errors.New("it has no version"))
	}
	text, err := extract(archive.File[0], maxReviewSize)
	if err != nil {
		return nil, nil, err
	}
	r, err := Parse(text)
	return archive, r, err
}

// extract relies on package zip to stop at the size that the member declares.
func extract(member *zip.File, limit uint64) ([]byte, error) {
	if member.UncompressedSize64 > limit {
		return nil, errCaseTooLarge
	}
	stream, err := member.Open()
	if err != nil {
		return nil, damaged(err)
	}
	defer stream.Close()
	content, err := io.ReadAll(stream)
	if err != nil {
		return nil, damaged(err)
	}
	return content, nil
}
