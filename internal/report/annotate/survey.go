package annotate

import (
	"bytes"
	"encoding/xml"
	"errors"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// excelize holds a whole workbook in memory, with every row padded to its last cell, at some 700 bytes a cell.
const (
	mostUnpacked = 64 << 20
	mostPadded   = 400_000
)

var errUnsafe = errors.New("the workbook is too large or unusual to load")

// extensions are by the content type of the main part. Excel refuses a file under any other.
var extensions = map[string]string{excelize.ContentTypeSheetML: plainExtension, excelize.ContentTypeMacro: macroExtension}

// surveyor adds up what loading a workbook would cost.
type surveyor struct {
	extension string
	padded    int
	// line and column are the furthest reached in this sheet and this row.
	line, column int
}

// survey returns the extension that a copy of the workbook needs, or an error if it is not safe to load.
func survey(parts []part) (string, error) {
	var s surveyor
	for _, part := range parts {
		if err := s.scan(part); err != nil {
			return "", err
		}
	}
	if s.extension == "" {
		return "", errUnsafe
	}
	return s.extension, nil
}

// scan knows a part by its root, as a sheet may have any name.
func (s *surveyor) scan(p part) error {
	s.line = 0
	decoder, root := xml.NewDecoder(bytes.NewReader(p.content)), ""
	for s.padded <= mostPadded {
		token, err := decoder.RawToken()
		if err != nil {
			return nil // the end, or no XML; a damaged sheet was refused when it was read
		}
		element, ok := token.(xml.StartElement)
		if !ok {
			continue
		}
		if root == "" {
			root = element.Name.Local
		}
		if root != "worksheet" && root != "Types" {
			return nil
		}
		s.count(element)
	}
	return errUnsafe
}

func (s *surveyor) count(element xml.StartElement) {
	switch element.Name.Local {
	case "Override", "Default":
		if extension, ok := extensions[attribute(element, "ContentType")]; ok {
			s.extension = extension
		}
	case "row":
		line, _ := strconv.Atoi(attribute(element, "r"))
		s.reach(&s.line, line)
		s.column = 0
	case "c":
		column, line, _ := excelize.CellNameToCoordinates(attribute(element, "r"))
		s.reach(&s.column, column)
		if line > s.line {
			s.reach(&s.line, line)
		}
	case "mergeCell":
		from, to, _ := strings.Cut(attribute(element, "ref"), ":")
		left, top, _ := excelize.CellNameToCoordinates(from)
		right, bottom, _ := excelize.CellNameToCoordinates(to)
		s.padded += min(span(left, right), mostPadded/span(top, bottom)+1) * span(top, bottom)
	}
}

// reach moves on to a stated position, or by one, and counts what lies between.
func (s *surveyor) reach(position *int, stated int) {
	step := max(min(stated, *position+mostPadded+1)-*position, 1)
	*position, s.padded = *position+step, s.padded+step
}

func span(a, b int) int { return max(a, b) - min(a, b) + 1 }

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
