package pdf

import (
	"errors"
	"slices"
	"strings"

	"sarcheck/internal/format/pdf/content"
	"sarcheck/internal/format/pdf/engine"
	"sarcheck/internal/format/pdf/layout"
	"sarcheck/internal/format/pdf/skim"
	"sarcheck/internal/grid"
)

// Guide chooses the pages of a long PDF that are read. It may name one twice, or one that is read already or does not exist.
type Guide interface {
	// FirstPages takes the letters of each page, with a space wherever a word may end.
	FirstPages(skimmed []string) []int
	// MorePages takes the book as far as it is read. Reading ends when it names nothing new.
	MorePages(book *grid.Book) []int
}

// ReadGuided is Read for the pages that a guide asks for, and for those whose letters are not all known.
func ReadGuided(data []byte, guide Guide) (*grid.Book, error) {
	file, err := engine.Skim(data)
	if err != nil {
		return nil, err
	}
	if file.Skimmed == nil {
		return layOut(file, data)
	}
	wanted := append(guide.FirstPages(file.Skimmed), 1)
	for i, text := range file.Skimmed {
		if strings.Contains(text, skim.Unknown) {
			wanted = append(wanted, i+1)
		}
	}
	var book *grid.Book
	for wanted = unread(file, wanted); len(wanted) > 0; wanted = unread(file, guide.MorePages(book)) {
		if err := file.Read(wanted); err != nil {
			return nil, err
		}
		if slices.ContainsFunc(wanted, func(number int) bool { return isMisskimmed(file.Pages[number-1], file.Skimmed[number-1]) }) {
			return readRest(file, data)
		}
		book, err = layOut(file, data)
		switch {
		// Only the whole file can be called a scan, or illegible.
		case errors.Is(err, layout.ErrScan), errors.Is(err, layout.ErrUnmapped):
			return readRest(file, data)
		case err != nil:
			return nil, err
		}
	}
	return book, nil
}

// unread returns those of some page numbers that are still passed over, each once and in order.
func unread(file *engine.File, numbers []int) []int {
	slices.Sort(numbers)
	return slices.DeleteFunc(slices.Compact(numbers), func(number int) bool {
		return number < 1 || number > len(file.Pages) || !file.Pages[number-1].PassedOver
	})
}

func readRest(file *engine.File, data []byte) (*grid.Book, error) {
	var rest []int
	for i, page := range file.Pages {
		if page.PassedOver {
			rest = append(rest, i+1)
		}
	}
	if err := file.Read(rest); err != nil {
		return nil, err
	}
	return layOut(file, data)
}

// isMisskimmed reports whether PDFium found a word on a page that skimming did not. Then skimming may have missed one on any page.
func isMisskimmed(page content.Page, skimmed string) bool {
	const shortestWord = 3
	if strings.Contains(skimmed, skim.Unknown) {
		return false
	}
	letters := strings.ReplaceAll(skimmed, " ", "")
	isNoLetter := func(r rune) bool { return (r < 'a' || r > 'z') && (r < 'A' || r > 'Z') }
	for _, word := range page.Words {
		for part := range strings.FieldsFuncSeq(word.Text, isNoLetter) {
			if len(part) >= shortestWord && !strings.Contains(letters, part) {
				return true
			}
		}
	}
	return false
}
