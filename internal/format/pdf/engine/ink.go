package engine

import (
	"image"
	"math"

	"sarcheck/internal/format/pdf/content"
)

// ink has the pixels of a page that one text object changes.
type ink struct {
	area image.Rectangle
	// scale is in pixels to a point.
	scale   float32
	changed []bool
}

const (
	pixelsPerEm = 16
	// leastChange is the faintest difference that can be seen, of 255.
	leastChange = 12
	// The most trials on a page, objects that they may pass through in all, and pixels in one.
	mostTrials, mostVisits, mostTrialPixels = 3000, 5_000_000, 1 << 20
)

// inkOf draws a run's area with and without it. It returns nil where that would cost too much.
func (r *pageReader) inkOf(run *run) *ink {
	found, tried := r.inks[run.object]
	if tried || len(r.inks) >= min(mostTrials, mostVisits/r.drawn) {
		return found
	}
	found = &ink{scale: pixelsPerEm / run.Size}
	found.area = found.pixels(r.bounds(run.object, run.shown).Grown(1).Within(r.page.Bounds()))
	if found.area.Empty() || found.area.Dx() > mostTrialPixels/found.area.Dy() {
		return nil
	}
	with := r.draw(found.area, found.scale, 0)
	r.setActive.call(run.object, 0)
	without := r.draw(found.area, found.scale, 0)
	r.setActive.call(run.object, 1)
	found.changed = make([]bool, len(with)/bytesPerPixel)
	for i := range with {
		if max(with[i], without[i])-min(with[i], without[i]) >= leastChange {
			found.changed[i/bytesPerPixel] = true
		}
	}
	r.inks[run.object] = found
	return found
}

const bytesPerPixel = 4

// draw returns the pixels of an area of the page.
func (r *pageReader) draw(area image.Rectangle, scale float32, flags uint64) []byte {
	const opaqueColour = 3 // FPDFBitmap_BGRx
	width, height := uint64(area.Dx()), uint64(area.Dy())
	size := width * height * bytesPerPixel
	return r.filled(size, func(buffer uint64) {
		for i := range size {
			r.memory.bytes[buffer+i] = 0xFF
		}
		bitmap := r.newBitmap.call(width, height, opaqueColour, buffer, width*bytesPerPixel)
		defer r.destroyBitmap.call(bitmap)
		r.render.call(bitmap, r.handle, uint64(uint32(-area.Min.X)), uint64(uint32(-area.Min.Y)),
			uint64(r.page.Width*scale+0.5), uint64(r.page.Height*scale+0.5), 0, flags)
	})
}

func (k *ink) pixels(r content.Rect) image.Rectangle {
	down := func(points float32) int { return int(math.Floor(float64(points * k.scale))) }
	return image.Rectangle{image.Pt(down(r.Left), down(r.Top)), image.Pt(down(r.Right)+1, down(r.Bottom)+1)}
}

// shareOf is how much of a glyph's bounds the ink within them spans, from 0 to 1.
func (k *ink) shareOf(glyph content.Rect) float32 {
	var span image.Rectangle
	within := k.pixels(glyph).Intersect(k.area)
	for y := within.Min.Y; y < within.Max.Y; y++ {
		for x := within.Min.X; x < within.Max.X; x++ {
			if k.changed[(y-k.area.Min.Y)*k.area.Dx()+x-k.area.Min.X] {
				span = span.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	share := func(pixels int, points float32) float32 { return min(1, float32(pixels)/max(1, points*k.scale)) }
	return share(span.Dx(), glyph.Width()) * share(span.Dy(), glyph.Height())
}
