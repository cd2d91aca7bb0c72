package annotate

import (
	"bytes"
	"path"
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"
)

var (
	drawnShape = regexp.MustCompile(`<(\w+:)?shape[\s>]`)
	notesRoot  = regexp.MustCompile(`^\s*<(\w+:)?comments[\s>]`)
	// noteLinks are the elements by which other parts name the notes and their boxes.
	noteLinks = regexp.MustCompile(`<Relationship [^>]*Type="[^"]*/(comments|vmlDrawing)"[^>]*>(</Relationship>)?` +
		`|<Override [^>]*(\.comments\+xml|\.vmlDrawing)"[^>]*>(</Override>)?` +
		`|<legacyDrawing [^>]*>(</legacyDrawing>)?`)
)

// openWithNotesRedrawn takes a workbook's notes out and has excelize put them back. It
// can add to notes only as Excel stores them, which LibreOffice and openpyxl do not.
func openWithNotesRedrawn(parts []part) (*excelize.File, error) {
	bare, err := withoutNotes(parts)
	if err != nil {
		return nil, err
	}
	noted, err := open(parts)
	if err != nil {
		return nil, err
	}
	defer noted.Close()
	file, err := open(bare)
	if err != nil {
		return nil, err
	}
	for _, sheet := range noted.GetSheetList() {
		if err := copyNotes(file, noted, sheet); err != nil {
			file.Close()
			return nil, err
		}
	}
	return file, nil
}

// withoutNotes fails if a check box or a picture is drawn among the notes, as it would be lost with them.
func withoutNotes(parts []part) ([]part, error) {
	var kept []part
	for _, p := range parts {
		switch extension := path.Ext(p.name); {
		case extension == ".vml":
			if len(drawnShape.FindAllIndex(p.content, -1)) != bytes.Count(p.content, []byte(`ObjectType="Note"`)) {
				return nil, errUnsafe
			}
		case notesRoot.Match(p.content):
		case extension == ".rels" || p.name == "[Content_Types].xml" || strings.Contains(p.name, "worksheets/"):
			kept = append(kept, part{p.name, noteLinks.ReplaceAll(p.content, nil)})
		default:
			kept = append(kept, p)
		}
	}
	return kept, nil
}

func copyNotes(to, from *excelize.File, sheet string) error {
	notes, err := from.GetComments(sheet)
	if err != nil {
		return err
	}
	if len(notes) > mostComments {
		return errUnsafe
	}
	for _, note := range notes {
		if err := to.AddComment(sheet, note); err != nil {
			return err
		}
	}
	return nil
}
