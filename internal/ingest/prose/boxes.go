package prose

import (
	"strings"

	"sarcheck/internal/grid"
)

// The Wingdings boxes are in the private-use area.
const (
	tickedBoxes = "☒☑■⊠▣\uf0fe\uf0fd\uf078"
	ballotBox   = "☐"
	squares     = "□◻\uf0a8\uf06f"
)

// emptyBoxes are the marks of a form's options that do not apply. With no tick in the row, a square is a bullet.
func emptyBoxes(row grid.Row) string {
	for i := range row.Len() {
		if strings.ContainsAny(row.Cell(i).Text, tickedBoxes) {
			return ballotBox + squares
		}
	}
	return ballotBox
}
