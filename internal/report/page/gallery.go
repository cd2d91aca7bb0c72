package page

import "slices"

// pictureBudget is how many bytes pictures may add to the page, which keeps it fit to attach to an email.
const pictureBudget = 10 << 20

const overBudget = "The pictures of the lab's pages are left out, as more urgent filings took the room for them. Audit this one alone to see them."

// gallery shares the budget out, to the most urgent subjects first.
type gallery struct {
	budget int
	// holders are the subjects that have pictures, in order of urgency.
	holders []holder
	used    int
	// cutOff is the most urgent subject that lost its pictures, or nil. None after it is drawn.
	cutOff *entry
}

type holder struct {
	*entry
	bytes int
}

// illustrate gives a subject's entry its markup with pictures, and leaves the view as it is to be shown without them.
func (g *gallery) illustrate(view *article) (err error) {
	var pictures []*crop
	for _, p := range view.Papers {
		pictures = append(pictures, p.pictures()...)
	}
	if len(pictures) == 0 {
		return nil
	}
	if g.cutOff != nil && view.standing.Compare(g.cutOff.standing) > 0 {
		view.NoPictures = overBudget
		return nil
	}
	for _, p := range view.Papers {
		if err := p.draw(); err != nil {
			view.NoPictures = "The pages of " + p.Name + " could not be drawn: " + err.Error() + "."
		}
	}
	view.Illustrated, err = markupOf("article", view)
	bytes := 0
	for _, c := range pictures {
		bytes, c.Source = bytes+len(c.Source), ""
	}
	g.admit(holder{view.entry, bytes})
	view.NoPictures = overBudget
	return err
}

// admit adds a subject, and takes the pictures from the least urgent until the rest fit.
func (g *gallery) admit(h holder) {
	at, _ := slices.BinarySearchFunc(g.holders, h, func(a, b holder) int { return a.standing.Compare(b.standing) })
	g.holders, g.used = slices.Insert(g.holders, at, h), g.used+h.bytes
	for g.used > g.budget {
		last := g.holders[len(g.holders)-1]
		last.Illustrated = ""
		g.holders, g.used, g.cutOff = g.holders[:len(g.holders)-1], g.used-last.bytes, last.entry
	}
}
