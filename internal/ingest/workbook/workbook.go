// Package workbook reads .xlsx and .xlsm files as their cells are displayed.
//
// Each part is scanned once, as a stream. excelize's own readers drop the rows
// of a damaged sheet silently, join superscripts to their base and pad rows out
// to their last styled cell, so it is asked only for what the scan does not
// give: cell addresses, and the display of dates and rare number formats.
package workbook

import (
	"errors"
	"fmt"
	"strings"

	"sarcheck/internal/ingest/grid"
)

// Read returns the worksheets of the workbook in data, hidden ones included.
func Read(data []byte) (*grid.Book, error) {
	archive, err := openArchive(data)
	if err != nil {
		return nil, err
	}
	contents, err := readContents(archive)
	if err != nil {
		return nil, err
	}
	if err := archive.refuseTooManyCells(contents.sheets); err != nil {
		return nil, err
	}
	values := &valueReader{neverCalculated: contents.neverCalculated}
	values.fallback.date1904 = contents.date1904
	defer values.fallback.close()
	if values.shared, err = readSharedStrings(archive, contents.sharedStrings); err != nil {
		return nil, err
	}
	if values.styles, err = readStyles(archive, contents.styles); err != nil {
		return nil, err
	}

	book := &grid.Book{Format: grid.Workbook, Dialect: "Office Open XML", Original: data, Creator: readCreator(archive)}
	var used usage
	for _, entry := range contents.sheets {
		sheet, err := readSheet(archive, entry, values, &used)
		if errors.Is(err, grid.ErrTooManyCells) {
			return nil, err
		} else if err != nil {
			return nil, fmt.Errorf("sheet %q: %w", entry.name, err)
		}
		book.Sheets = append(book.Sheets, sheet)
	}
	return book, nil
}

var creatorProperties = []struct{ part, element string }{
	{"docProps/core.xml", "creator"},
	{"docProps/app.xml", "Application"},
}

// readCreator ignores damage, which here costs no figure.
func readCreator(archive *archive) string {
	var names []string
	for _, property := range creatorProperties {
		_ = archive.scan(property.part, func(s *scanner) {
			for element := range s.children() {
				if element.name() == property.element {
					if name := strings.TrimSpace(s.text()); name != "" {
						names = append(names, name)
					}
					s.stop()
				}
			}
		})
	}
	return strings.Join(names, "; ")
}
