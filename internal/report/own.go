package report

import (
	"strings"

	"sarcheck/internal/grid"
)

// Creator is the author that sarcheck's workbooks name.
const Creator = "sarcheck"

// IsOwn reports whether a file is one of sarcheck's reports, and so no filing.
func IsOwn(book *grid.Book) bool {
	if book.Format == grid.Workbook {
		return strings.Contains(book.Creator, Creator)
	}
	const linesLookedAt = 6
	sheet := book.Sheets[0]
	for i := range min(sheet.Len(), linesLookedAt) {
		first, last := sheet.Row(i).Text(), sheet.Row(sheet.Len()-1-i).Text()
		if strings.HasPrefix(first, csvSignature) || strings.Contains(first, ownWords) || strings.Contains(last, ownWords) {
			return true
		}
	}
	return false
}

// ownWords open NotChecked, and survive any format's escaping.
const ownWords = "Not checked by sarcheck"
