package report

import (
	"archive/zip"
	"bytes"
	"io"
	"os"

	"sarcheck/internal/review"
)

// IsOwnFile is IsOwn for the HTML page, workbooks and PDFs, without reading them into a grid.
// It knows a workbook that is past the limits on filings.
func IsOwnFile(path string) bool {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	size := info.Size()
	if bytes.Contains(partOf(file, max(size-sealReach, 0), sealReach), []byte(SealLabel)) {
		return isSealed(partOf(file, 0, size))
	}
	if archive, err := zip.NewReader(file, size); err == nil {
		return isOwnUnsealed(archive)
	}
	return IsOwnPage(partOf(file, 0, pageHead))
}

// partOf returns as much of a part of a file as can be read.
func partOf(file io.ReaderAt, offset, length int64) []byte {
	part := make([]byte, length)
	n, _ := file.ReadAt(part, offset)
	return part[:n]
}

// pageHead is enough of the HTML page to hold the name of its generator.
const pageHead = 256

// IsOwnContent reports whether a file is one of sarcheck's that is known without being read: its page, a review or an exported case.
func IsOwnContent(content []byte) bool { return IsOwnPage(content) || review.IsOwn(content) }

// IsOwnPage reports whether a file's content is that of sarcheck's HTML page.
func IsOwnPage(content []byte) bool {
	return bytes.Contains(content[:min(len(content), pageHead)], []byte(`<meta name="generator" content="`+Creator))
}
