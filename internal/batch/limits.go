package batch

import "fmt"

const (
	maxFileSize = 64 << 20
	// maxArchiveSize holds for an archive as it lies, and for all that is unpacked from it at any depth.
	maxArchiveSize = 512 << 20
	maxMembers     = 20_000
	maxDepth       = 2
)

var (
	errFileTooLarge    = fmt.Errorf("the file is larger than the limit of %d MB", maxFileSize>>20)
	errArchiveTooLarge = fmt.Errorf("the archive is larger than the limit of %d MB, packed or unpacked; unpack it first", maxArchiveSize>>20)
	errTooManyMembers  = fmt.Errorf("the archive holds more than the limit of %d files; unpack it first", maxMembers)
	errTooDeep         = fmt.Errorf("archives nest deeper here than the limit of %d; unpack this one first", maxDepth)
)

// allowance is what may still be taken from an outermost archive.
type allowance struct{ bytes, members int64 }

func (a *allowance) exceeded() error {
	switch {
	case a.bytes < 0:
		return errArchiveTooLarge
	case a.members < 0:
		return errTooManyMembers
	}
	return nil
}

// SizeLimit is the most bytes that a file of this name may have.
func SizeLimit(name string) int64 {
	if kindOf(name) == zipArchive {
		return maxArchiveSize
	}
	return maxFileSize
}

// TooLarge is the error for a file that is past its SizeLimit.
func TooLarge(name string) error {
	if kindOf(name) == zipArchive {
		return errArchiveTooLarge
	}
	return errFileTooLarge
}
