package report

import (
	"archive/zip"
	"bytes"
	"strings"

	"sarcheck/internal/grid"
)

// Creator is the author that sarcheck's workbooks and notes name.
const Creator = "sarcheck"

// IsOwn reports whether a file is one of sarcheck's reports or unedited marked-up copies, and so no filing.
func IsOwn(book *grid.Book) bool {
	switch {
	case isSealed(book.Original):
		return true
	case book.Format != grid.Workbook:
		return hasOwnWords(book.Sheets[0])
	case !strings.Contains(book.Creator, Creator):
		return false
	}
	archive, err := zip.NewReader(bytes.NewReader(book.Original), int64(len(book.Original)))
	return err == nil && isOwnUnsealed(archive)
}

// ownWords open NotChecked, and survive any format's escaping.
const ownWords = "Not checked by sarcheck"

func hasOwnWords(sheet *grid.Sheet) bool {
	const linesLookedAt = 6
	for i := range min(sheet.Len(), linesLookedAt) {
		first, last := sheet.Row(i).Text(), sheet.Row(sheet.Len()-1-i).Text()
		if strings.HasPrefix(first, csvSignature) || strings.Contains(first, ownWords) || strings.Contains(last, ownWords) {
			return true
		}
	}
	return false
}
