package engine

import (
	"bytes"
	"slices"
	"unicode"

	"sarcheck/internal/format/pdf/content"
)

// sight tells which text is hidden. Geometry only makes a glyph a suspect: it is under a later shape, outside
// its clip, or in a layer. Whether it shows is then tried, by drawing its area with and without it.
type sight struct {
	// drawn counts the page's objects.
	drawn  int
	texts  map[uint64]placing
	covers []cover
	// layersOn has the layers of which some text has been seen, by the mark or form object that holds it.
	layersOn map[uint64]bool
	// inks and underScan are by text object.
	inks      map[uint64]*ink
	underScan map[uint64]bool
}

func newSight() sight {
	return sight{texts: map[uint64]placing{}, layersOn: map[uint64]bool{}, inks: map[uint64]*ink{}, underScan: map[uint64]bool{}}
}

// placing is where a text object stands among the others.
type placing struct {
	container
	order int
}

// cover is a shape or picture that may hide the text drawn before it.
type cover struct {
	content.Rect
	order int
	// scan is set for a picture that fills the page. Text that it hides is that of OCR.
	scan bool
	*record
}

// record counts the runs under a cover that were tried.
type record struct{ seen, hidden int }

// enoughTrials is how many runs must agree before a cover is taken to be alike all over.
const enoughTrials = 3

func (r *record) isClear() bool  { return r.seen >= enoughTrials && r.hidden == 0 }
func (r *record) isOpaque() bool { return r.hidden >= enoughTrials && r.seen == 0 }

// pictureKey is the same for a picture that recurs, and for all the pages of a scan.
type pictureKey struct{ width, height, bytes int }

func (r *pageReader) addCover(bounds content.Rect) {
	if len(r.texts) > 0 {
		r.covers = append(r.covers, cover{Rect: bounds, order: r.drawn, record: &record{}})
	}
}

func (r *pageReader) addPicture(image content.Image) {
	if len(r.texts) == 0 {
		return
	}
	const scanShare = 0.7
	key, scan := pictureKey{int(image.Width()), int(image.Height()), image.Bytes}, image.Area() > scanShare*r.page.Bounds().Area()
	if scan {
		key = pictureKey{}
	}
	if r.pictures[key] == nil {
		r.pictures[key] = &record{}
	}
	r.covers = append(r.covers, cover{Rect: image.Rect, order: r.drawn, scan: scan, record: r.pictures[key]})
}

// clipOf is the bounds of what an object may draw on. PDFium drops a clip that holds the whole object.
func (r *pageReader) clipOf(object uint64, in container) content.Rect {
	clip, paths := in.clip, r.clipPath.call(object)
	for i := range r.countClipPaths.count(paths) {
		segments := r.countClipSegments.count(paths, i)
		if segments == 0 || segments > mostClipSegments {
			continue
		}
		var bounds content.Rect
		for j := range segments {
			r.segmentPoint.call(r.clipSegment.call(paths, i, j), r.scratch, r.scratch+4)
			corner := in.shown.apply(point{r.memory.float(r.scratch, 0), r.memory.float(r.scratch, 1)}).rect()
			if j == 0 {
				bounds = corner
			}
			bounds = bounds.Union(corner)
		}
		clip = clip.Within(bounds)
	}
	return clip
}

// mostClipSegments is enough for a box with round corners.
const mostClipSegments = 32

// mayHaveLayers is true too if the file's catalogue, which would list them, is compressed.
func mayHaveLayers(pdf []byte) bool {
	return bytes.Contains(pdf, []byte("/OCProperties")) || !bytes.Contains(pdf, []byte("/Catalog"))
}

// layerOf returns what may put an object in a layer, or 0: its innermost /OC mark, or else its form object.
func (r *pageReader) layerOf(object uint64, in container) uint64 {
	if !r.mayHaveLayers {
		return 0
	}
	const optionalContent = "O\x00C\x00\x00\x00"
	for i := r.countMarks.count(object); i > 0; i-- {
		mark := r.mark.call(object, i-1)
		r.markName.call(mark, r.scratch+4, scratchSize-4, r.scratch)
		if size := uint64(r.memory.uint(r.scratch, 0)); size < scratchSize && string(r.memory.bytes[r.scratch+4:][:size]) == optionalContent {
			return mark
		}
	}
	return in.form
}

// exposure is what may hide the glyphs of one run.
type exposure struct {
	placing
	layer uint64
	// over are the later covers near the run's line.
	over    []cover
	counted []trial
}

// trial is the outcome for a glyph under a cover.
type trial struct {
	cover *record
	seen  bool
}

// count adds each outcome to a cover's record once for the run.
func (e *exposure) count(t trial) {
	if slices.Contains(e.counted, t) {
		return
	}
	if e.counted = append(e.counted, t); t.seen {
		t.cover.seen++
	} else {
		t.cover.hidden++
	}
}

// exposureOf takes a band across the page along the run.
func (r *pageReader) exposureOf(object uint64, band content.Rect) exposure {
	placed, found := r.texts[object]
	if !found {
		return exposure{placing: placing{container: container{clip: r.page.Bounds()}}}
	}
	e := exposure{placing: placed, layer: r.layerOf(object, placed.container)}
	e.clip = r.clipOf(object, placed.container)
	for _, c := range slices.Backward(r.covers) {
		if c.order < e.order {
			break
		}
		if c.Meets(band) && !c.isClear() {
			e.over = append(e.over, c)
		}
	}
	return e
}

// visibility is how much of a glyph a reader of the page sees.
type visibility uint8

const (
	whole visibility = iota
	partly
	// untried is for a suspect on a page that has too many.
	untried
	// scanned is for the text of OCR, which some programs put under the picture.
	scanned
	clipped
	hidden
)

// The shares of a glyph's bounds that must show for it to be whole, and to be read at all.
const wholeShare, leastShare = 0.6, 0.3

// visibilityOf takes a glyph of the current run, by its index and its centre as the viewer shows it.
func (w *wordReader) visibilityOf(i uint64, centre content.Rect) visibility {
	e := &w.run.exposure
	var over []cover
	for _, c := range e.over {
		if c.Holds(centre) && !c.isClear() {
			over = append(over, c)
		}
	}
	isClipped, inLayer := !e.clip.Holds(centre), e.layer != 0 && !w.layersOn[e.layer]
	switch {
	case len(over) == 0 && !isClipped && !inLayer:
		return whole
	case slices.ContainsFunc(over, func(c cover) bool { return c.scan && c.isOpaque() }):
		return scanned
	}
	ink := w.inkOf(&w.run)
	if ink == nil {
		return untried
	}
	share := ink.shareOf(w.inkBox(i))
	for _, c := range over {
		e.count(trial{c.record, share >= leastShare})
	}
	switch {
	case share >= wholeShare:
		w.layersOn[e.layer] = true
		return whole
	case share >= leastShare:
		return partly
	case slices.ContainsFunc(over, func(c cover) bool { return c.scan }):
		return scanned
	case isClipped:
		return clipped
	}
	return hidden
}

// inkBox is the bounds of a glyph's outline, as the viewer shows them.
func (w *wordReader) inkBox(i uint64) content.Rect {
	m, at := w.memory, w.scratch
	w.charInk.call(w.textPage, i, at, at+8, at+16, at+24)
	return w.view.bounds(point{m.double(at, 0), m.double(at, 2)}, point{m.double(at, 1), m.double(at, 3)})
}

// The doubts about a figure that is not plainly seen or plainly hidden.
const (
	doubtPartly  = "a figure here is partly covered or cut off; check it against the page"
	doubtScanned = "the text of this page lies under a picture, which may show other figures; check them against the page"
	doubtUntried = "this page has too many shapes over its text to tell what they hide; check its figures against the page"
)

// isUncovered is false for a glyph that is struck out by an annotation, painted over, clipped or in a hidden layer.
func (w *wordReader) isUncovered(i uint64, char rune, box content.Rect) bool {
	centre := w.centreOf(box)
	if !w.run.annotated && isOn(w.struck, centre) {
		return false
	}
	if w.run.Recognised || w.run.Watermark {
		return true
	}
	seen := w.visibilityOf(i, centre)
	isCut := w.isCutAt(char, box, seen == clipped)
	switch {
	case seen == scanned:
		w.run.Recognised, w.underScan[w.run.object] = true, true
		w.doubt(centre, doubtScanned)
	case !unicode.IsDigit(char):
	case seen == untried:
		w.doubt(centre, doubtUntried)
	case seen == partly, isCut:
		w.doubt(centre, doubtPartly)
	}
	return seen != clipped && seen != hidden
}

// isCutAt reports whether the edge of a clip parts a glyph from a digit just before it, so that a figure reads as another.
func (w *wordReader) isCutAt(char rune, box content.Rect, isClipped bool) bool {
	before := w.met
	w.met = metGlyph{char, box.Right, isClipped}
	return before.clipped != isClipped && unicode.IsDigit(before.char) && abs(box.Left-before.right) < gapBetweenRuns*w.run.Size
}

// metGlyph is the glyph before, seen or not.
type metGlyph struct {
	char    rune
	right   float32
	clipped bool
}

// doubt keeps the first of each reason on a line, and of those about the whole page.
func (r *pageReader) doubt(area content.Rect, reason string) {
	isOfPage := reason == doubtUntried || reason == doubtScanned
	isSame := func(d content.Doubt) bool { return d.Reason == reason && (isOfPage || d.Top == area.Top) }
	if !slices.ContainsFunc(r.page.Doubts, isSame) {
		r.page.Doubts = append(r.page.Doubts, content.Doubt{Rect: area, Reason: reason})
	}
}
