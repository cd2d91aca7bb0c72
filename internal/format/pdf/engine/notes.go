package engine

import (
	"image/color"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"

	"sarcheck/internal/format/pdf/content"
	"sarcheck/internal/grid"
)

// Note is a comment on some words, which are highlighted. One without boxes is a sticky note at the top of page 1.
type Note struct {
	// Boxes on other pages than the first's are left out.
	Boxes        []grid.Box
	Author, Text string
	// Colour's alpha is not used.
	Colour color.RGBA
}

func (l *library) addNotes(pdf []byte, notes []Note) ([]byte, error) {
	d, err := l.open(pdf)
	if err != nil {
		return nil, err
	}
	defer d.close()
	const mayAnnotate = 1 << 5 // ISO 32000-1, table 22
	if must(d.FPDF_GetDocUserPermissions(&requests.FPDF_GetDocUserPermissions{Document: d.handle})).DocUserPermissions&mayAnnotate == 0 {
		return nil, ErrNotesBarred
	}
	d.dropStaleNotes(notes)
	stickies := 0
	for _, note := range notes {
		if len(note.Boxes) > 0 {
			err = d.addHighlight(note)
		} else {
			err = d.addSticky(note, stickies)
			stickies++
		}
		if err != nil {
			return nil, err
		}
	}
	return *must(d.FPDF_SaveAsCopy(&requests.FPDF_SaveAsCopy{Document: d.handle, Flags: requests.SaveFlagNoIncremental})).FileBytes, nil
}

func (d document) addHighlight(note Note) error {
	page, view, err := d.page(note.Boxes[0].Page)
	if err != nil {
		return err
	}
	a := d.newAnnotation(page, enums.FPDF_ANNOT_SUBTYPE_HIGHLIGHT)
	defer a.close()
	toPage, bounds := view.inverse(), rectOf(note.Boxes[0])
	for _, box := range note.Boxes {
		if box.Page != note.Boxes[0].Page {
			continue
		}
		bounds = bounds.Union(rectOf(box))
		r := pageRect(rectOf(box), toPage)
		must(d.FPDFAnnot_AppendAttachmentPoints(&requests.FPDFAnnot_AppendAttachmentPoints{Annotation: a.handle, AttachmentPoints: structs.FPDF_FS_QUADPOINTSF{
			X1: r.Left, Y1: r.Top, X2: r.Right, Y2: r.Top, X3: r.Left, Y3: r.Bottom, X4: r.Right, Y4: r.Bottom,
		}}))
	}
	a.describe(note, pageRect(bounds, toPage))
	return nil
}

// addSticky sets the notes side by side, and then in further rows.
func (d document) addSticky(note Note, index int) error {
	page, view, err := d.page(1)
	if err != nil {
		return err
	}
	a := d.newAnnotation(page, enums.FPDF_ANNOT_SUBTYPE_TEXT)
	defer a.close()
	const side, pitch, inRow = 20, 24, 20
	left, top := float32(6+pitch*(index%inRow)), float32(6+pitch*(index/inRow))
	a.describe(note, pageRect(content.Rect{Left: left, Top: top, Right: left + side, Bottom: top + side}, view.inverse()))
	return nil
}

func rectOf(box grid.Box) content.Rect {
	return content.Rect{Left: box.Left, Top: box.Top, Right: box.Right, Bottom: box.Bottom}
}

// pageRect is a rectangle in PDF space, where the top is the greater y.
func pageRect(shown content.Rect, toPage matrix) structs.FPDF_FS_RECTF {
	r := toPage.bounds(point{shown.Left, shown.Top}, point{shown.Right, shown.Bottom})
	return structs.FPDF_FS_RECTF{Left: r.Left, Top: r.Bottom, Right: r.Right, Bottom: r.Top}
}

type annotation struct {
	*library
	handle references.FPDF_ANNOTATION
}

func (d document) newAnnotation(page requests.Page, kind enums.FPDF_ANNOTATION_SUBTYPE) annotation {
	return annotation{d.library, must(d.FPDFPage_CreateAnnot(&requests.FPDFPage_CreateAnnot{Page: page, Subtype: kind})).Annotation}
}

func (a annotation) close() {
	a.FPDFPage_CloseAnnot(&requests.FPDFPage_CloseAnnot{Annotation: a.handle})
}

func (a annotation) set(key, value string) {
	must(a.FPDFAnnot_SetStringValue(&requests.FPDFAnnot_SetStringValue{Annotation: a.handle, Key: key, Value: value}))
}

func (a annotation) describe(note Note, rect structs.FPDF_FS_RECTF) {
	must(a.FPDFAnnot_SetRect(&requests.FPDFAnnot_SetRect{Annotation: a.handle, Rect: rect}))
	must(a.FPDFAnnot_SetFlags(&requests.FPDFAnnot_SetFlags{Annotation: a.handle, Flags: enums.FPDF_ANNOT_FLAG_PRINT}))
	a.set("T", note.Author)
	a.set("Contents", note.Text)
	must(a.FPDFAnnot_SetColor(&requests.FPDFAnnot_SetColor{
		Annotation: a.handle, ColorType: enums.FPDFANNOT_COLORTYPE_Color,
		R: uint(note.Colour.R), G: uint(note.Colour.G), B: uint(note.Colour.B), A: 255,
	}))
}
