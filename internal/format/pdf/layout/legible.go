package layout

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"sarcheck/internal/format/pdf/content"
	"sarcheck/internal/grid"
)

// unmappedIn counts the glyphs that stand for no known character.
func unmappedIn(text string) (count int) {
	for _, r := range text {
		if r == unicode.ReplacementChar || r >= 0xE000 && unicode.Is(unicode.Co, r) {
			count++
		}
	}
	return count
}

func isIllegible(text string) bool { return 2*unmappedIn(text) > utf8.RuneCountInString(text) }

// checkLegible refuses a file that is all pictures, or of which nine words in ten cannot be read.
func checkLegible(pages []content.Page) error {
	var legible, illegible, images, outlines int
	for _, page := range pages {
		images, outlines = images+len(page.Images), outlines+len(page.Outlines)
		for _, word := range page.Words {
			if isIllegible(word.Text) {
				illegible++
			} else if !word.Watermark {
				legible++
			}
		}
	}
	switch {
	case illegible > 9*legible, legible == 0 && outlines > images:
		return ErrUnmapped
	case legible == 0 && images > 0:
		return ErrScan
	}
	return nil
}

// doubtOfOCR warns of a file whose text comes mostly from OCR. A few such pages are only pictures.
func doubtOfOCR(sheet *grid.Sheet, pages []content.Page) []grid.Doubt {
	var words, recognised int
	for _, page := range pages {
		for _, word := range page.Words {
			if words++; word.Recognised {
				recognised++
			}
		}
	}
	if 2*recognised <= words || sheet.Len() == 0 {
		return nil
	}
	first := sheet.Row(0)
	return []grid.Doubt{{
		Place:  grid.At(0, first.Line, first.Cell(0).Column),
		Reason: "the PDF is a scan whose text comes from OCR; check the figures against the page",
	}}
}

// isFigure is true of text that is a number or a few, perhaps with a unit: "-3.5", "8±1", "2402 MHz".
func isFigure(text string) bool {
	rest := strings.TrimLeft(text, "+-−–±<>≤≥~. ")
	if rest == "" || rest[0] < '0' || rest[0] > '9' {
		return false
	}
	unit := strings.TrimLeft(rest, "0123456789.,+-−–±~/×^()%eE ")
	return len(unit) <= len("mW/cm^2") && !strings.Contains(unit, " ")
}
