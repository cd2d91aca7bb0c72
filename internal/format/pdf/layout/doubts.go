package layout

import (
	"math"
	"slices"

	"sarcheck/internal/format/pdf/content"
	"sarcheck/internal/grid"
)

// placeDoubts gives each doubt to the nearest cell. One with no cell near it is about a header or a footer.
func placeDoubts(sheet *grid.Sheet, pages []*page) (doubts []grid.Doubt) {
	for _, p := range pages {
		for _, doubt := range slices.Concat(p.drawn.Doubts, p.doubts) {
			placed := grid.Doubt{Place: nearestCell(sheet, p.number, doubt.Rect), Reason: doubt.Reason}
			if placed.Place.Known() && !slices.Contains(doubts, placed) {
				doubts = append(doubts, placed)
			}
		}
	}
	return doubts
}

func nearestCell(sheet *grid.Sheet, page int, area content.Rect) (nearest grid.Place) {
	const farthest = 12
	least := float64(farthest)
	// The row before may be a paragraph that runs on to this page.
	for i := max(0, sheet.Search(sheet.PageStarts[page-1])-1); i < sheet.Len() && sheet.PageOf(sheet.Row(i).Line) <= page; i++ {
		row := sheet.Row(i)
		for j := range row.Len() {
			for _, word := range row.Cell(j).Detail.Words {
				gap := shownRect(word.Box).Within(area)
				if distance := math.Hypot(float64(min(gap.Width(), 0)), float64(min(gap.Height(), 0))); int(word.Box.Page) == page && distance < least {
					nearest, least = grid.At(0, row.Line, row.Cell(j).Column), distance
				}
			}
		}
	}
	return nearest
}
