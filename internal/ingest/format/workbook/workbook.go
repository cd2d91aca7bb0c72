// Package workbook reads .xlsx and .xlsm files as their cells are displayed.
//
// excelize opens the workbook, and gives its sheets, settings and styles and the
// display of dates and rare number formats. The cells are taken in one scan of
// each sheet's XML, because excelize's row readers drop the rows of a damaged
// sheet silently, join superscripts to their base and pad rows out to their last
// styled cell.
package workbook

import (
	"errors"
	"fmt"

	"sarcheck/internal/grid"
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
	values := &valueReader{styles: contents.styles, neverCalculated: contents.neverCalculated}
	values.fallback.date1904 = contents.date1904
	defer values.fallback.close()
	if values.shared, err = readSharedStrings(archive, contents.sharedStrings); err != nil {
		return nil, err
	}

	book := &grid.Book{Format: grid.Workbook, Dialect: "Office Open XML", Original: data, Creator: contents.creator}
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
