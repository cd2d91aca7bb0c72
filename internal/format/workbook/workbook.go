// Package workbook reads .xlsx and .xlsm files as their cells are displayed.
//
// Each part is taken in one scan of its XML, and excelize displays dates and rare
// number formats. Its own readers drop the rows of a damaged sheet silently, join
// superscripts to their base, miscount the styles that Hancom Office writes, and
// refuse a workbook for an odd attribute that has no bearing on the figures.
package workbook

import (
	"errors"
	"fmt"

	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/grid"
)

// Read returns the worksheets of a workbook, hidden ones included.
func Read(archive *ooxml.Archive) (*grid.Book, error) {
	contents, err := readContents(archive)
	if err != nil {
		return nil, err
	}
	if err := refuseTooManyCells(archive, contents.sheets); err != nil {
		return nil, err
	}
	values := &valueReader{styles: contents.styles, neverCalculated: contents.neverCalculated}
	values.fallback.date1904 = contents.date1904
	defer values.fallback.close()
	if values.shared, err = readSharedStrings(archive, contents.sharedStrings); err != nil {
		return nil, err
	}

	book := &grid.Book{Format: grid.Workbook, Dialect: "Office Open XML", Creator: contents.creator}
	var used ooxml.Usage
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
