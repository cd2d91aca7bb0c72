package annotate

import (
	"archive/zip"
	"bytes"
	"io"
	"path"
	"regexp"
	"strings"

	"sarcheck/internal/format/ooxml"
)

// part is a file within a workbook.
type part struct {
	name    string
	content []byte
}

// unpackTidily returns the parts of a workbook, rewritten where excelize would refuse or misread them.
func unpackTidily(workbook []byte) ([]part, error) {
	archive, err := zip.NewReader(bytes.NewReader(workbook), int64(len(workbook)))
	if err != nil {
		return nil, err
	}
	var parts []part
	var unpacked uint64
	for _, file := range archive.File {
		if unpacked += file.UncompressedSize64; unpacked > mostUnpacked {
			return nil, errUnsafe
		}
		content, err := readTidily(file)
		if err != nil {
			return nil, err
		}
		parts = append(parts, part{file.Name, content})
	}
	return parts, nil
}

var (
	declaration = regexp.MustCompile(`^\x{feff}?\s*<\?xml[^>]*>`)
	// fractionalSetting finds indent="1.0" and its like, where the schema has a whole number.
	fractionalSetting = regexp.MustCompile(`( (?:indent|textRotation|numFmtId|fontId|fillId|borderId|xfId|[xy]Window|windowWidth|windowHeight|tabRatio)="-?\d+)\.\d*"`)
	alternatives      = regexp.MustCompile(`(?s)<mc:AlternateContent\b.*?</mc:AlternateContent>`)
	fallback          = regexp.MustCompile(`(?s)<mc:Fallback\b[^>]*>(.*)</mc:Fallback>`)
)

func readTidily(file *zip.File) ([]byte, error) {
	stored, err := file.Open()
	if err != nil {
		return nil, err
	}
	defer stored.Close()
	if extension := path.Ext(file.Name); extension != ".xml" && extension != ".rels" {
		return io.ReadAll(stored)
	}
	decoded, err := ooxml.AsUTF8(stored)
	if err != nil {
		return nil, err
	}
	content, err := io.ReadAll(decoded)
	content = content[len(declaration.Find(content)):]
	if strings.HasSuffix(file.Name, "styles.xml") {
		// excelize drops a style that has alternatives, which shifts the ids of all after it.
		content = alternatives.ReplaceAllFunc(content, fallbackOf)
	}
	if strings.HasSuffix(file.Name, "styles.xml") || strings.HasSuffix(file.Name, "workbook.xml") {
		content = fractionalSetting.ReplaceAll(content, []byte(`$1"`))
	}
	return content, err
}

func fallbackOf(alternatives []byte) []byte {
	if match := fallback.FindSubmatch(alternatives); match != nil {
		return match[1]
	}
	return nil
}

// pack does not compress, as the workbook is only handed to excelize.
func pack(parts []part) (*bytes.Buffer, error) {
	var workbook bytes.Buffer
	archive := zip.NewWriter(&workbook)
	for _, p := range parts {
		entry, err := archive.CreateHeader(&zip.FileHeader{Name: p.name, Method: zip.Store})
		if err == nil {
			_, err = entry.Write(p.content)
		}
		if err != nil {
			return nil, err
		}
	}
	return &workbook, archive.Close()
}
