package engine

import "sarcheck/internal/format/pdf/content"

// The kinds of page object and of path segment, as PDFium numbers them.
const (
	textObject    = 1
	pathObject    = 2
	imageObject   = 3
	shadingObject = 4
	formObject    = 5

	curveSegment = 1
	moveSegment  = 2
)

const (
	// thickestRule parts a filled rectangle that is a rule from one that is shading.
	thickestRule = 3.2
	// Word shades a cell in strips, so one that is thicker than thinRule and as light as shading is no rule.
	thinRule, shading = 1.6, 0.6
	// straight is how far a line may stray from level or upright.
	straight = 0.6
	// largestSign is the height of the tallest letter or root sign that is drawn as a shape.
	largestSign = 45
	// mostSegments passes over plotted curves, which are slow to trace and hold no rules.
	mostSegments = 4000
)

// container is the page, or a form object within it.
type container struct {
	// shown is the matrix to the viewer.
	shown matrix
	clip  content.Rect
	// form is 0 for the page.
	form uint64
	// annotated is set for what annotations draw.
	annotated bool
}

func (r *pageReader) readObject(object uint64, in container) {
	r.drawn++
	switch r.objectType.call(object) {
	case textObject:
		r.texts[object] = placing{in, r.drawn}
	case pathObject:
		r.readPath(object, in.shown)
	case imageObject:
		if bounds := r.bounds(object, in.shown); bounds.Meets(in.clip) {
			r.readImage(object, bounds.Within(r.page.Bounds()))
		}
	case shadingObject:
		bounds := r.bounds(object, in.shown)
		r.shades = append(r.shades, bounds)
		r.addCover(bounds)
	case formObject:
		in.clip, in.form = r.clipOf(object, in), object
		r.objectMatrix.call(object, r.scratch)
		in.shown = r.scratchMatrix().then(in.shown)
		for i := range r.countFormObjects.count(object) {
			r.readObject(r.formObject.call(object, i), in)
		}
	}
}

// readImage takes a sliver for a rule: printer drivers draw dotted and grey borders so.
func (r *pageReader) readImage(object uint64, bounds content.Rect) {
	if isThin(bounds) {
		r.page.Rules = append(r.page.Rules, bounds)
	} else {
		image := content.Image{Rect: bounds, Bytes: int(r.imageData.call(object, 0, 0))}
		r.page.Images, r.pictured = append(r.page.Images, image), append(r.pictured, bounds)
		r.addPicture(image)
	}
}

func (r *pageReader) bounds(object uint64, shown matrix) content.Rect {
	r.objectBounds.call(object, r.scratch, r.scratch+4, r.scratch+8, r.scratch+12)
	left, bottom, right, top := r.fourFloats()
	return shown.bounds(point{left, bottom}, point{right, top})
}

func isThin(r content.Rect) bool { return min(r.Width(), r.Height()) <= thickestRule }

func (r *pageReader) readPath(object uint64, shown matrix) {
	bounds := r.bounds(object, shown)
	// Word fills each crossing of two rules with a dot.
	if max(bounds.Width(), bounds.Height()) < 1 || !bounds.Meets(r.page.Bounds()) {
		return
	}
	r.drawMode.call(object, r.scratch, r.scratch+4)
	filled, stroked := r.memory.uint(r.scratch, 0) != 0, r.memory.uint(r.scratch, 1) != 0
	fill := float32(white)
	if filled {
		fill = r.lightness(r.fillColour, object)
	}
	whiteStroke := stroked && r.lightness(r.strokeColour, object) >= white
	if (filled || whiteStroke) && !isThin(bounds) {
		r.addCover(bounds)
	}
	filled, stroked = fill < white, stroked && !whiteStroke
	if !filled && !stroked {
		return
	}
	segments := r.countSegments.count(object)
	const ofRectangle = 5
	if filled && !isThin(bounds) {
		r.shades = append(r.shades, bounds)
	}
	switch {
	case segments > mostSegments:
	case segments <= ofRectangle && min(bounds.Width(), bounds.Height()) <= thinRule:
		r.page.Rules = append(r.page.Rules, bounds)
	case segments > ofRectangle || stroked:
		r.trace(object, segments, shown, stroked)
	case isThin(bounds) && fill < shading:
		r.page.Rules = append(r.page.Rules, bounds)
	}
}

// trace follows a path, one connected part at a time.
func (r *pageReader) trace(object, segments uint64, shown matrix, stroked bool) {
	r.objectMatrix.call(object, r.scratch)
	shown = r.scratchMatrix().then(shown)
	curved := false
	for i := range segments {
		segment := r.segment.call(object, i)
		kind := r.segmentType.call(segment)
		if kind == moveSegment {
			r.endPart(stroked, curved)
			curved = false
		}
		r.segmentPoint.call(segment, r.scratch, r.scratch+4)
		at := shown.apply(point{r.memory.float(r.scratch, 0), r.memory.float(r.scratch, 1)})
		if stroked && kind != moveSegment && kind != curveSegment && len(r.corners) > 0 {
			r.addLine(r.corners[len(r.corners)-1], at)
		}
		curved = curved || kind == curveSegment
		r.corners = append(r.corners, at)
	}
	r.endPart(stroked, curved)
}

func (r *pageReader) addLine(from, to point) {
	line := from.rect().Union(to.rect())
	switch long := max(line.Width(), line.Height()); {
	case long < 1:
	case min(line.Width(), line.Height()) <= straight:
		r.page.Rules = append(r.page.Rules, line)
	case long <= largestSign:
		r.page.Slants = append(r.page.Slants, line)
	}
}

// endPart takes what a filled part of a path stands for. The lines of a stroked one are already taken.
func (r *pageReader) endPart(stroked, curved bool) {
	corners := r.corners
	r.corners = r.corners[:0]
	if stroked || len(corners) < 3 {
		return
	}
	bounds := corners[0].rect()
	for _, corner := range corners {
		bounds = bounds.Union(corner.rect())
	}
	const ofRootSign = 7
	switch {
	case !curved && isThin(bounds):
		r.page.Rules = append(r.page.Rules, bounds)
	case bounds.Height() > largestSign:
	case curved:
		r.page.Outlines = append(r.page.Outlines, bounds)
	case len(corners) >= ofRootSign && hasSlant(corners):
		for i := range corners[1:] {
			r.addLine(corners[i], corners[i+1])
		}
	}
}

func hasSlant(corners []point) bool {
	for i, to := range corners[1:] {
		if from := corners[i]; min(abs(to.x-from.x), abs(to.y-from.y)) > 1 {
			return true
		}
	}
	return false
}
