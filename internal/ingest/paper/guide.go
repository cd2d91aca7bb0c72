package paper

import (
	"slices"
	"sort"

	"sarcheck/internal/format/running"
	"sarcheck/internal/grid"
)

// Guide chooses the pages of a long PDF so that Find admits the same rows as it would of the whole.
//
// A page is passed over only if it stands among other tests, has no word that can open a part, and is not near one that is in scope.
type Guide struct{}

var fccID = phrasesOf(`fcc id*`)

// FirstPages are the opening pages, those with a word that can open a part, and the first that gives an FCC ID.
func (Guide) FirstPages(skimmed []string) []int {
	pages, hasID := pagesFrom(1, running.Reach), false
	for i, text := range skimmed {
		said, number := looseWordsOf(text), i+1
		switch {
		case said.mayHave(exposureCues):
			pages = append(pages, around(number)...)
		case said.mayHave(descriptionHeadings), said.mayHave(sarTestWords):
			pages = append(pages, number)
		}
		if !hasID && said.mayHave(fccID) {
			pages, hasID = append(pages, number), true
		}
	}
	return pages
}

// MorePages are those around what is in scope, and the start of each gap into which that may run on.
func (Guide) MorePages(book *grid.Book) (pages []int) {
	sheet := book.Sheets[0]
	if len(sheet.PassedOver) == 0 {
		return nil
	}
	s := Find(book)
	for _, part := range s.Parts {
		// The row after a part counts too, since a running head that was left in could have ended it.
		first, after := sheet.Row(part.First), sheet.Row(min(part.End, sheet.Len()-1))
		for page := sheet.PageOf(first.Line); page <= sheet.PageOf(after.Line); page++ {
			pages = append(pages, around(page)...)
		}
	}
	read := len(sheet.PageStarts)
	for _, gap := range sheet.PassedOver {
		read -= gap.LastPage - gap.FirstPage + 1
	}
	// What is read is laid out again each time, so the steps grow with it.
	step, lastUnsettled := max(1, read/2), s.lastUnsettled()
	for _, gap := range sheet.PassedOver {
		if next := sheet.Search(sheet.PageStarts[gap.FirstPage-1]); next <= lastUnsettled || s.mayRunOn(next-1) {
			pages = append(pages, pagesFrom(gap.FirstPage, min(gap.LastPage, gap.FirstPage+step-1))...)
		}
	}
	return pages
}

// lastUnsettled is the index of the last row whose scope may turn on any page before it. That holds for the title, for
// all up to the first test, and for a word on exposure under another heading, which may have been passed over.
func (s *Scope) lastUnsettled() int {
	if s.firstTest == len(s.sections) {
		return s.book.Sheets[0].Len()
	}
	for _, c := range slices.Backward(s.sections[s.firstTest:]) {
		if mention := s.lastMention(c); mention >= 0 && c.topic != exposure {
			return max(titleRows, mention)
		}
	}
	return max(titleRows, s.sections[s.firstTest].first)
}

// mayRunOn reports whether what follows a row may be in scope without a heading that says so.
func (s *Scope) mayRunOn(row int) bool {
	c := s.sections[sort.Search(len(s.sections), func(i int) bool { return s.sections[i].end > row })]
	return s.Holds(s.placeOf(section{first: row})) || c.topic == description || c.enclosedByRead
}

// around are a page and those from which its running heads are told.
func around(page int) []int { return pagesFrom(page-running.Reach, page+running.Reach) }

func pagesFrom(first, last int) (pages []int) {
	for page := first; page <= last; page++ {
		pages = append(pages, page)
	}
	return pages
}
