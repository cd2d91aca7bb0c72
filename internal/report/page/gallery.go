package page

import (
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/grid"
)

// pictureBudget is how many bytes pictures may add to the page, which keeps it fit to attach to an email.
const pictureBudget = 10 << 20

const overBudget = "The pictures of the lab's pages are left out, as more urgent filings took the room for them. Audit this filing alone to see them."

// gallery shares the budget out, to the most urgent filings first.
type gallery struct {
	budget int
	// holders are the filings that have pictures, in order of urgency.
	holders []holder
	used    int
	// cutOff is the most urgent filing that lost its pictures, or nil. None after it is drawn.
	cutOff *entry
}

type holder struct {
	*entry
	bytes int
}

// illustrate gives a PDF's entry its markup with pictures, and leaves the view as it is to be shown without them.
func (g *gallery) illustrate(view *filing, result *audit.Result) error {
	if result.Book == nil || result.Book.Format != grid.PDF || len(view.Cards) == 0 {
		return nil
	}
	drawn := *view
	drawn.Cards = slices.Clone(view.Cards)
	if view.NoPictures = overBudget; g.cutOff != nil && view.standing.Compare(g.cutOff.standing) > 0 {
		return nil
	}
	if err := drawn.drawPictures(result); err != nil {
		view.NoPictures = "The lab's pages could not be drawn: " + err.Error() + "."
		return nil
	}
	bytes := drawn.pictureBytes()
	if bytes == 0 {
		view.NoPictures = ""
		return nil
	}
	var err error
	view.Illustrated, err = drawn.markup()
	g.admit(holder{view.entry, bytes})
	return err
}

func (f *filing) pictureBytes() (bytes int) {
	for _, c := range f.Cards {
		for _, s := range c.Picture {
			bytes += len(s.Source)
		}
	}
	return bytes
}

// admit adds a filing, and takes the pictures from the least urgent until the rest fit.
func (g *gallery) admit(h holder) {
	at, _ := slices.BinarySearchFunc(g.holders, h, func(a, b holder) int { return a.standing.Compare(b.standing) })
	g.holders, g.used = slices.Insert(g.holders, at, h), g.used+h.bytes
	for g.used > g.budget {
		last := g.holders[len(g.holders)-1]
		last.Illustrated = ""
		g.holders, g.used, g.cutOff = g.holders[:len(g.holders)-1], g.used-last.bytes, last.entry
	}
}
