package workbook

import (
	"archive/zip"
	"bytes"
	"cmp"
	"io"

	"github.com/xuri/excelize/v2"

	"sarcheck/internal/ingest/format/ooxml"
)

const (
	usualStylesPart = "xl/styles.xml"
	propertiesPart  = "docProps/core.xml"
	// maxOutline bounds the parts that excelize unpacks into memory. Being under
	// its own limit for one part, it also keeps it from making temporary files.
	maxOutline = excelize.StreamChunkSize

	rootLinks = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` +
		`<Relationship Id="a" Type="` + excelize.SourceRelationshipOfficeDocument + `" Target="` + usualMainPart + `"/></Relationships>`
)

// openOutline has excelize open the workbook without its sheets, which it would
// unpack all at once. What is left is the list of sheets, the settings and the styles.
func openOutline(a *ooxml.Archive, mainPart, stylesPart string) (*excelize.File, error) {
	var data bytes.Buffer
	outline := zip.NewWriter(&data)
	links, err := outline.CreateHeader(&zip.FileHeader{Name: "_rels/.rels", Method: zip.Store})
	if err == nil {
		_, err = io.WriteString(links, rootLinks)
	}
	for name, part := range map[string]string{usualMainPart: mainPart, usualStylesPart: stylesPart, propertiesPart: propertiesPart} {
		if file := a.File(part); file != nil && err == nil {
			renamed := *file
			renamed.Name = name
			err = outline.Copy(&renamed)
		}
	}
	if err = cmp.Or(err, outline.Close()); err != nil {
		return nil, ooxml.Damaged("its zip directory cannot be read")
	}
	file, err := excelize.OpenReader(&data, excelize.Options{UnzipSizeLimit: maxOutline, UnzipXMLSizeLimit: maxOutline})
	if err != nil {
		return nil, ooxml.Damaged("its list of sheets or its styles cannot be read: " + err.Error())
	}
	return file, nil
}
