package docx

import (
	"strconv"
	"strings"

	"sarcheck/internal/format/flow"
	"sarcheck/internal/format/ooxml"
)

const emusPerPoint = 12700

// drawing is what matters of a shape, in DrawingML or the older VML.
type drawing struct {
	width, height float64 // in points
	hasImage      bool
	text          []flow.Block
}

// readDrawing returns the text boxes of a drawing, and a picture if it has one.
// An embedded object counts at any size, since it is an equation or a sheet.
func (r *reader) readDrawing(isObject bool) []flow.Block {
	var d drawing
	r.readShapes(&d)
	if isObject || d.hasImage && d.width >= flow.MinPictureWidth && d.height >= flow.MinPictureHeight {
		return append(d.text, flow.Picture{})
	}
	return d.text
}

func (r *reader) readShapes(d *drawing) {
	for element := range r.Children() {
		switch element.Name() {
		case "txbxContent":
			d.text = append(d.text, r.readBlocks()...)
			continue
		case "textpath": // WordArt, as in a watermark
			d.text = append(d.text, flow.Paragraph{Text: element.Attribute("string")})
		case "extent":
			d.width, d.height = float64(element.Number("cx"))/emusPerPoint, float64(element.Number("cy"))/emusPerPoint
		case "shape", "group", "rect":
			d.width, d.height = max(d.width, styleLength(element, "width")), max(d.height, styleLength(element, "height"))
		case "blip", "imagedata":
			d.hasImage = true
		}
		r.readShapes(d)
	}
}

var pointsPerUnit = map[string]float64{"pt": 1, "in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4, "px": 0.75}

// styleLength reads a length in points from a style such as "width:2in;height:30pt".
func styleLength(shape ooxml.Element, name string) float64 {
	for declaration := range strings.SplitSeq(shape.Attribute("style"), ";") {
		if length, ok := strings.CutPrefix(strings.TrimSpace(declaration), name+":"); ok {
			unit := strings.TrimLeft(length, "0123456789. ")
			number, _ := strconv.ParseFloat(strings.TrimSpace(strings.TrimSuffix(length, unit)), 64)
			return number * pointsPerUnit[unit]
		}
	}
	return 0
}
