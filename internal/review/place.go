package review

import (
	"fmt"
	"strings"

	"sarcheck/internal/filing"
	"sarcheck/internal/grid"
)

// Place is a place in a file that lasts between releases, or a row that the reviewer added.
type Place struct {
	grid.Anchor
	// Rank tells apart the rows whose results are printed in one place.
	Rank uint16 `json:"rank,omitempty"`
	// Added is the number of an added row, which has no other place.
	Added int `json:"added,omitempty"`
}

// An added row's id has no place, and for its rank its number above addedRanks.
const (
	addedRanks = 1 << 15
	mostAdded  = addedRanks - 1
)

// AddedNumber is that of a row which the reviewer added, and 0 for one that was read.
func AddedNumber(id filing.EntryID) int { return max(int(id.Rank)-addedRanks, 0) }

// anchorsOf is nil for a file that could not be opened.
func anchorsOf(book *grid.Book) *grid.Anchors {
	if book == nil {
		return nil
	}
	return book.Anchors()
}

func placeOf(anchors *grid.Anchors, id filing.EntryID) Place {
	switch {
	case AddedNumber(id) > 0:
		return Place{Added: AddedNumber(id)}
	case anchors == nil || !id.Place.Known():
		return Place{Rank: id.Rank}
	}
	return Place{Anchor: anchors.Of(id.Place), Rank: id.Rank}
}

// find returns what the place is in this release's reading of the file.
func (p Place) find(anchors *grid.Anchors) (id filing.EntryID, found bool) {
	switch {
	case p.Added > 0:
		return filing.EntryID{Rank: uint16(addedRanks + p.Added)}, true
	case p.Anchor == grid.Anchor{}:
		return filing.EntryID{Rank: p.Rank}, true
	case anchors == nil:
		return id, false
	}
	id.Place, found = anchors.Find(p.Anchor)
	id.Rank = p.Rank
	return id, found
}

// String names the place as the review has it, for when it is not found in the file.
func (p Place) String() string {
	switch {
	case p.Added > 0:
		return "added row"
	case p.Cell != "":
		return strings.TrimPrefix(p.Sheet+"!"+p.Cell, "!")
	case p.Page > 0:
		return fmt.Sprintf("page %d, “%.60s”", p.Page, p.Text)
	case p.Text != "":
		return fmt.Sprintf("“%.60s”", p.Text)
	}
	return ""
}
