package engine

import (
	"math"

	"sarcheck/internal/format/pdf/content"
)

// run is a text object: glyphs that are drawn in one go, on one baseline.
type run struct {
	// Word has what the run's words share.
	content.Word
	object    uint64
	font      font
	lightness float32
	isWhite   bool
	exposure
}

// Text rendering modes.
const (
	strokedText          = 1
	filledAndStrokedText = 2 // how Word makes a font bold that has no bold face
	invisibleText        = 3
)

// A watermark is slanted by more than mostSlant, in quarter turns, or is at least this large and pale.
const (
	mostSlant          = 0.06
	watermarkSize      = 26
	watermarkLightness = 0.55
)

// smallestSize is that of text that could be read.
const smallestSize = 1.2

// readRun takes the index of the run's first character.
func (w *wordReader) readRun(object, i uint64) run {
	r := run{object: object, font: w.fontOf(w.textFont.call(object))}
	w.charMatrix.call(w.textPage, i, w.scratch)
	shown := w.scratchMatrix().then(w.view.matrix)
	w.textSize.call(object, w.scratch)
	size := w.memory.float(w.scratch, 0)
	along := point{shown.a * size, shown.b * size}
	// The height across the baseline, which neither slanting nor narrowing changes.
	r.Size = abs(size*shown.determinant()) / float32(math.Hypot(float64(shown.a), float64(shown.b)))
	// A bitmap font may be scaled by a matrix of its own, and set in a size such as 0.12.
	if r.Size < smallestSize {
		r.Size = max(r.Size, w.sizeFromGlyph(i))
	}

	turns := math.Atan2(float64(along.y), float64(along.x)) / (math.Pi / 2)
	r.Turn = content.Turn(int(math.Round(turns)) & (content.Turns - 1))
	w.charOrigin.call(w.textPage, i, w.scratch, w.scratch+8)
	origin := w.view.apply(point{w.memory.double(w.scratch, 0), w.memory.double(w.scratch, 1)})
	r.Baseline = w.page.Upright(origin.rect(), r.Turn).Top

	mode, colour := w.textRenderMode.call(object), w.fillColour
	if mode == strokedText {
		colour = w.strokeColour
	}
	r.lightness = w.lightness(colour, object)
	r.Recognised = mode == invisibleText
	r.isWhite = r.lightness >= white && mode != filledAndStrokedText
	r.Bold = r.font.bold || mode == filledAndStrokedText
	r.Watermark = math.Abs(turns-math.Round(turns)) > mostSlant || r.Size >= watermarkSize && r.lightness >= watermarkLightness && !r.isWhite
	across := w.page.Upright(w.page.Bounds(), r.Turn)
	across.Top, across.Bottom = r.Baseline-r.Size, r.Baseline
	r.exposure = w.exposureOf(object, w.page.Shown(across, r.Turn))
	return r
}

// centreOf is the middle of one of the run's glyphs, as the viewer shows it. It takes the glyph's box on the upright page.
func (w *wordReader) centreOf(box content.Rect) content.Rect {
	const midHeight = 0.33
	return w.page.Shown(point{box.CentreX(), w.run.Baseline - midHeight*w.run.Size}.rect(), w.run.Turn)
}

func (w *wordReader) sizeFromGlyph(i uint64) float32 {
	const capitalHeight = 0.7
	glyph := w.glyphBox(i)
	return max(glyph.Width(), glyph.Height()) / capitalHeight
}

// glyphBox is as the viewer shows it.
func (w *wordReader) glyphBox(i uint64) content.Rect {
	w.charBox.call(w.textPage, i, w.scratch)
	left, top, right, bottom := w.fourFloats()
	return w.view.bounds(point{left, top}, point{right, bottom})
}

func (r *pageReader) fontOf(handle uint64) font {
	known, found := r.fonts[handle]
	if !found {
		name := ""
		if size := r.fontName.call(handle, r.scratch, scratchSize); size > 0 && size <= scratchSize {
			name = string(r.memory.bytes[r.scratch : r.scratch+size-1])
		}
		known = newFont(name)
		r.fonts[handle] = known
	}
	return known
}
