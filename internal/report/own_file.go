package report

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"io"
	"os"
	"strings"
)

// IsOwnFile is IsOwn for the reports that cannot be read into a grid: the HTML
// page, and a workbook past the limits on filings. It reads little of the file.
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
	if archive, err := zip.NewReader(file, info.Size()); err == nil {
		return strings.Contains(creatorOf(archive), Creator)
	}
	head := make([]byte, pageHead)
	n, _ := io.ReadFull(file, head)
	return IsOwnPage(head[:n])
}

// pageHead is enough of the HTML page to hold the name of its generator.
const pageHead = 256

// IsOwnPage reports whether a file's content is that of sarcheck's HTML page.
func IsOwnPage(content []byte) bool {
	return bytes.Contains(content[:min(len(content), pageHead)], []byte(`<meta name="generator" content="`+Creator))
}

func creatorOf(archive *zip.Reader) string {
	const largestPart = 1 << 20
	part, err := archive.Open("docProps/core.xml")
	if err != nil {
		return ""
	}
	defer part.Close()
	var properties struct {
		Creator string `xml:"creator"`
	}
	_ = xml.NewDecoder(io.LimitReader(part, largestPart)).Decode(&properties) // a damaged part names nobody
	return properties.Creator
}
