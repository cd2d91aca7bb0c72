package layout

import (
	"cmp"
	"slices"

	"sarcheck/internal/ingest/format/pdf/content"
)

// The smallest picture that could hold a formula.
const (
	narrowestPicture = 60
	lowestPicture    = 14
)

// fewestOutlines is how many curved shapes it takes to be text and not a logo.
const fewestOutlines = 30

// findPictures returns the areas whose content cannot be read, as the viewer shows them.
func findPictures(page *content.Page, illegible []content.Rect) []content.Rect {
	// A large image is often stored in strips.
	areas := slices.Concat(gather(page.Images, 1, 1), gather(illegible, 20, 2), gather(page.Outlines, 20, fewestOutlines))
	return slices.DeleteFunc(areas, func(area content.Rect) bool {
		long, short := max(area.Width(), area.Height()), min(area.Width(), area.Height())
		return long < narrowestPicture || short < lowestPicture && !slices.ContainsFunc(illegible, area.Holds) || isBackdrop(page, area)
	})
}

// gather joins pieces that follow each other down the page with no more than a gap between, and keeps the areas of enough pieces.
func gather(pieces []content.Rect, gap float32, fewest int) []content.Rect {
	var areas []content.Rect
	var area content.Rect
	count := 0
	for _, piece := range slices.SortedFunc(slices.Values(pieces), func(a, b content.Rect) int { return cmp.Compare(a.Top, b.Top) }) {
		if count > 0 && piece.Top <= area.Bottom+gap && (fewest > 1 || area.Grown(gap).Meets(piece)) {
			area, count = area.Union(piece), count+1
			continue
		}
		if count >= fewest {
			areas = append(areas, area)
		}
		area, count = piece, 1
	}
	if count >= fewest {
		areas = append(areas, area)
	}
	return areas
}

// isBackdrop is true of a picture that the page's own text is printed over, as on a letterhead or under a seal.
func isBackdrop(page *content.Page, area content.Rect) bool {
	var covered float32
	for _, w := range page.Words {
		if shown := page.Shown(w.Rect(), w.Turn); !w.Recognised && !w.Watermark && area.Holds(shown) && !isIllegible(w.Text) {
			covered += shown.Area()
		}
	}
	return covered > 0.04*area.Area()
}

// removeLogos drops the pictures that recur at one place in a margin, and those of the margins of a single page that are too small for a table.
func removeLogos(pages []*page) {
	type place [4]int
	placeOf := func(r content.Rect) place {
		return place{int(r.Left / 4), int(r.Top / 4), int(r.Right / 4), int(r.Bottom / 4)}
	}
	seen := map[place]int{}
	for _, p := range pages {
		for _, picture := range p.pictures {
			seen[placeOf(picture)]++
		}
	}
	for _, p := range pages {
		p.pictures = slices.DeleteFunc(p.pictures, func(picture content.Rect) bool {
			height, repeats := p.drawn.Height, seen[placeOf(picture)]
			depth := min(picture.Bottom, height-picture.Top) / height
			isOnEveryPage := repeats >= max(2, len(pages)-1) && picture.Area() < p.bounds.Area()/3
			return depth < marginDepth/2 || depth < marginDepth && repeats > 1 || isOnEveryPage && len(pages) > 2
		})
	}
}
