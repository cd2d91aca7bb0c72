package layout

import (
	"cmp"
	"slices"

	"sarcheck/internal/format/pdf/content"
)

// The smallest picture that could hold a formula.
const (
	narrowestPicture = 60
	lowestPicture    = 14
)

// How wide, laid end to end, the glyphs of an area must be to count as a picture. Fewer are bullets, or a logo.
const (
	fewestUnmapped = 40
	fewestOutlines = 150
)

// imagery counts the pages that have each image in each place.
type imagery struct {
	pages int
	seen  map[placedImage]int
}

type placedImage struct{ left, top, bytes int }

func placeOf(image content.Image) placedImage {
	return placedImage{int(image.Left / 4), int(image.Top / 4), image.Bytes}
}

func surveyImages(pages []content.Page) imagery {
	all := imagery{pages: len(pages), seen: map[placedImage]int{}}
	for _, page := range pages {
		for _, image := range page.Images {
			all.seen[placeOf(image)]++
		}
	}
	return all
}

// isDecoration is true of a logo in a margin, and of a letterhead or a seal that recurs.
func (all imagery) isDecoration(image content.Image, page *content.Page) bool {
	repeats := all.seen[placeOf(image)]
	isPageSized := image.Area() > page.Bounds().Area()/2
	return repeats > 1 && (depthOf(image.Rect, page) < marginDepth || isPageSized && len(page.Words) > 0) || repeats > 2 && 2*repeats > all.pages
}

// depthOf is how far an area reaches into the page from the top or the foot, as a share of its height.
func depthOf(area content.Rect, page *content.Page) float32 {
	return min(area.Bottom, page.Height-area.Top) / page.Height
}

// picturesOn returns the areas whose content cannot be read, as the viewer shows them.
func (all imagery) picturesOn(page *content.Page) []content.Rect {
	var images, unmapped []content.Rect
	for _, image := range page.Images {
		if !all.isDecoration(image, page) && !isBackdrop(page, image.Rect) {
			images = append(images, image.Rect)
		}
	}
	for _, w := range page.Words {
		if !w.Watermark && isIllegible(w.Text) {
			unmapped = append(unmapped, page.Shown(w.Rect(), w.Turn))
		}
	}
	// A large image is often stored in strips.
	drawn := slices.Concat(gather(images, 1, 0), gather(page.Outlines, 20, fewestOutlines))
	drawn = slices.DeleteFunc(drawn, func(area content.Rect) bool {
		return max(area.Width(), area.Height()) < narrowestPicture || min(area.Width(), area.Height()) < lowestPicture || isBackdrop(page, area)
	})
	return slices.DeleteFunc(append(drawn, gather(unmapped, 20, fewestUnmapped)...), func(area content.Rect) bool {
		return depthOf(area, page) < marginDepth*0.6 || area.Width() < narrowestPicture/2
	})
}

// gather joins pieces that follow each other down the page with no more than a gap between, and keeps the areas whose pieces are wide enough in all.
func gather(pieces []content.Rect, gap, leastWidth float32) []content.Rect {
	pieces = slices.SortedFunc(slices.Values(pieces), func(a, b content.Rect) int { return cmp.Compare(a.Top, b.Top) })
	var areas []content.Rect
	for len(pieces) > 0 {
		area, width, end := pieces[0], pieces[0].Width(), 1
		for ; end < len(pieces) && pieces[end].Top <= area.Bottom+gap; end++ {
			area, width = area.Union(pieces[end]), width+pieces[end].Width()
		}
		if pieces = pieces[end:]; width >= leastWidth {
			areas = append(areas, area)
		}
	}
	return areas
}

// isBackdrop is true of a picture that the page's own text is printed over, as on a letterhead or under a seal.
func isBackdrop(page *content.Page, area content.Rect) bool {
	if area.Width() < narrowestPicture || area.Height() < lowestPicture {
		return false
	}
	var covered float32
	for _, w := range page.Words {
		if shown := page.Shown(w.Rect(), w.Turn); !w.Recognised && !w.Watermark && area.Holds(shown) && !isIllegible(w.Text) {
			covered += shown.Area()
		}
	}
	return covered > 0.04*area.Area()
}

// isScan is true of a page that is one picture, with at most a stamp or a page number in text.
func (p *page) isScan() bool {
	const mostWords = 25
	hasOCR := slices.ContainsFunc(p.drawn.Words, func(w content.Word) bool { return w.Recognised })
	return len(p.drawn.Words) <= mostWords && !hasOCR &&
		slices.ContainsFunc(p.pictures, func(area content.Rect) bool { return area.Area() > 0.7*p.bounds.Area() })
}
