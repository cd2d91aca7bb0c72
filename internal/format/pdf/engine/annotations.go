package engine

import (
	"fmt"
	"image"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/klippa-app/go-pdfium/enums"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"

	"sarcheck/internal/format/pdf/content"
	"sarcheck/internal/format/styled"
)

// readAnnotations leaves on the page those that change what it says, and reports whether there are any.
// Highlights, frames and notes that open on a click do not.
func (r *pageReader) readAnnotations() (anyKept bool) {
	var dropped []uint64
	anyUndrawn := false
	for i := range r.countAnnotations.count(r.handle) {
		a := r.annotation.call(r.handle, i)
		if a != 0 && r.readAnnotation(a) {
			anyKept, anyUndrawn = true, anyUndrawn || !r.has(a, "AP")
		} else {
			dropped = append(dropped, i)
		}
		r.closeAnnotation.call(a)
	}
	if !anyKept {
		return false
	}
	for _, i := range slices.Backward(dropped) {
		r.removeAnnotation.call(r.handle, i)
	}
	if anyUndrawn {
		// PDFium gives shapes and fields their appearance when it first draws them.
		r.draw(image.Rect(-2, -2, -1, -1), 1, uint64(enums.FPDF_RENDER_FLAG_ANNOT))
	}
	return true
}

// readAnnotation reports whether one is to be printed on the page.
func (r *pageReader) readAnnotation(a uint64) bool {
	kind := enums.FPDF_ANNOTATION_SUBTYPE(r.annotationKind.call(a))
	const unseen = enums.FPDF_ANNOT_FLAG_HIDDEN | enums.FPDF_ANNOT_FLAG_NOVIEW
	if kind == enums.FPDF_ANNOT_SUBTYPE_LINK || enums.FPDF_ANNOT_FLAG(r.annotationFlags.call(a))&unseen != 0 {
		return false
	}
	r.annotationRect.call(a, r.scratch)
	left, top, right, bottom := r.fourFloats()
	area := r.view.bounds(point{left, top}, point{right, bottom})
	switch kind {
	case enums.FPDF_ANNOT_SUBTYPE_FREETEXT:
		r.typeOut(a, "Contents")
		return true
	case enums.FPDF_ANNOT_SUBTYPE_WIDGET:
		if field := r.value(a, "FT"); field == "Tx" || field == "Ch" {
			r.typeOut(a, "V")
		}
		return area.Area() > 0
	case enums.FPDF_ANNOT_SUBTYPE_STAMP:
		if name := r.value(a, "Name"); name != "" && !r.has(a, "AP") {
			r.page.Words = append(r.page.Words, content.Word{Text: name, Watermark: true})
		}
		return true
	case enums.FPDF_ANNOT_SUBTYPE_INK, enums.FPDF_ANNOT_SUBTYPE_WATERMARK:
		return true
	case enums.FPDF_ANNOT_SUBTYPE_LINE:
		if !r.has(a, "AP") && r.annotationLine.call(a, r.scratch, r.scratch+8) != 0 {
			x1, y1, x2, y2 := r.fourFloats()
			r.addLine(r.view.apply(point{x1, y1}), r.view.apply(point{x2, y2}))
		}
		return true
	case enums.FPDF_ANNOT_SUBTYPE_SQUARE, enums.FPDF_ANNOT_SUBTYPE_CIRCLE, enums.FPDF_ANNOT_SUBTYPE_POLYGON:
		return r.has(a, "IC") // it is filled
	case enums.FPDF_ANNOT_SUBTYPE_STRIKEOUT:
		r.strike(a, area)
	case enums.FPDF_ANNOT_SUBTYPE_CARET:
		if inserted := r.value(a, "Contents"); styled.HasDigit(inserted) {
			r.doubt(area, fmt.Sprintf("a comment inserts %.40q here, which the page does not print; ask for a corrected report", inserted))
		}
	case enums.FPDF_ANNOT_SUBTYPE_FILEATTACHMENT:
		if file := r.pinnedFile.call(a); file != 0 {
			r.readAttachment(file)
		}
	}
	return false
}

func (r *pageReader) has(a uint64, key string) bool {
	copy(r.memory.bytes[r.scratch:], key+"\x00")
	return r.annotationHas.call(a, r.scratch) != 0
}

func (r *pageReader) value(a uint64, key string) string {
	copy(r.memory.bytes[r.scratch:], key+"\x00")
	return r.text(r.annotationText, a, r.scratch)
}

func (r *pageReader) strike(a uint64, area content.Rect) {
	quads := r.countQuads.count(a)
	if quads == 0 {
		r.struck = append(r.struck, area)
	}
	for i := range quads {
		r.quad.call(a, i, r.scratch)
		corner := func(n uint64) point { return point{r.memory.float(r.scratch, 2*n), r.memory.float(r.scratch, 2*n+1)} }
		r.struck = append(r.struck, r.view.bounds(corner(0), corner(1)).Union(r.view.bounds(corner(2), corner(3))))
	}
}

// typeOut gives text that was saved without an appearance one, as other viewers do. PDFium sets it in Helvetica.
func (r *pageReader) typeOut(a uint64, key string) {
	if r.has(a, "AP") {
		return
	}
	r.annotationRect.call(a, r.scratch)
	x1, y1, x2, y2 := r.fourFloats()
	width, height := abs(x2-x1), abs(y2-y1)
	size := min(fontSizeIn(r.value(a, "DA")), height)
	var drawn strings.Builder
	if r.has(a, "C") {
		fmt.Fprintf(&drawn, "1 g %f %f %f %f re f ", min(x1, x2), min(y1, y2), width, height)
	}
	fmt.Fprintf(&drawn, "0 g BT /Typed %f Tf %[1]f TL %f %f Td", size, min(x1, x2)+1, max(y1, y2))
	const letterWidth = 0.5
	for _, line := range wrapped(r.value(a, key), int(width/(letterWidth*size))) {
		encoded, _ := encoding.ReplaceUnsupported(charmap.Windows1252.NewEncoder()).String(line)
		fmt.Fprintf(&drawn, " <%x> '", encoded)
	}
	stream := must(wide.NewEncoder().String(drawn.String() + " ET\x00"))
	buffer := r.allocate(uint64(len(stream)))
	defer r.free.call(buffer)
	copy(r.memory.bytes[buffer:], stream)
	r.setAppearance.call(a, uint64(enums.FPDF_ANNOT_APPEARANCEMODE_NORMAL), buffer)
}

// fontSizeIn reads a default appearance such as "/Helv 9 Tf 0 g".
func fontSizeIn(appearance string) float32 {
	const usual = 10
	operands := strings.Fields(appearance)
	if i := slices.Index(operands, "Tf"); i > 0 {
		if size, _ := strconv.ParseFloat(operands[i-1], 32); size > 0 {
			return float32(size)
		}
	}
	return usual
}

// wrapped breaks text into lines of about so many bytes.
func wrapped(text string, longest int) (lines []string) {
	for paragraph := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\r' || r == '\n' }) {
		line := ""
		for word := range strings.FieldsSeq(paragraph) {
			if line != "" && len(line)+len(word) > longest {
				lines, line = append(lines, line), ""
			}
			line += word + " "
		}
		lines = append(lines, line)
	}
	return lines
}

// printAnnotations adds the annotations to the open page as its last object. It takes the page's box.
// Flattening loses what a page inherits, so only that object is taken from the flattened page.
func (r *pageReader) printAnnotations(index uint64, left, top, right, bottom float32) {
	const asShown, flattened = 0, 1
	bits := func(x float32) uint64 { return uint64(math.Float32bits(x)) }
	r.setMediaBox.call(r.handle, bits(left), bits(bottom), bits(right), bits(top))
	if r.flatten.call(r.handle, asShown) != flattened {
		return
	}
	flat := r.loadPage.call(r.document, index)
	defer r.closePage.call(flat)
	if count := r.countObjects.count(flat); count > 0 {
		if last := r.object.call(flat, count-1); r.objectType.call(last) == formObject && r.removeObject.call(flat, last) != 0 {
			r.insertObject.call(r.handle, last)
		}
	}
}

// doubtOverprints finds a figure that is typed on top of another without covering it.
func (r *pageReader) doubtOverprints() {
	for _, i := range r.typed {
		typed := r.page.Words[i]
		for j, under := range r.page.Words {
			overlap := typed.Rect().Within(under.Rect())
			isOver := overlap.Width() > typed.Size/3 && overlap.Height() > typed.Size/2 && typed.Turn == under.Turn && !under.Watermark
			if isOver && j != i && typed.Text != under.Text && styled.HasDigit(typed.Text) && styled.HasDigit(under.Text) {
				r.doubt(r.page.Shown(typed.Rect(), typed.Turn), "a figure is typed over another here; check which is meant")
			}
		}
	}
}
