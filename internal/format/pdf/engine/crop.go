package engine

import (
	"errors"
	"image"
	"math"

	"github.com/klippa-app/go-pdfium/enums"
	pdfiumerrors "github.com/klippa-app/go-pdfium/errors"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"

	"sarcheck/internal/grid"
)

// maxPixels is the size of the largest crop: a whole A4 page at 400 dpi.
const maxPixels = 16 << 20

// must is for calls that fail only when PDFium is broken, which answer reports as a crash.
func must[Result any](result Result, err error) Result {
	if err != nil {
		panic(err)
	}
	return result
}

// document is a PDF that is open through go-pdfium's own interface.
type document struct {
	*library
	handle references.FPDF_DOCUMENT
	units  units
}

func (l *library) open(pdf []byte) (document, error) {
	opened, err := l.OpenDocument(&requests.OpenDocument{File: &pdf})
	switch {
	case errors.Is(err, pdfiumerrors.ErrPassword):
		return document{}, ErrPassword
	case err != nil:
		return document{}, ErrDamaged
	}
	return document{l, opened.Document, unitsOf(pdf)}, nil
}

func (d document) close() { d.FPDF_CloseDocument(&requests.FPDF_CloseDocument{Document: d.handle}) }

// page counts from 1. go-pdfium keeps the page that was last used open.
func (d document) page(number int32) (requests.Page, view, error) {
	page := requests.Page{ByIndex: &requests.PageByIndex{Document: d.handle, Index: int(number) - 1}}
	box, err := d.FPDF_GetPageBoundingBox(&requests.FPDF_GetPageBoundingBox{Page: page})
	if err != nil {
		return page, view{}, ErrNoSuchPlace
	}
	turns := must(d.FPDFPage_GetRotation(&requests.FPDFPage_GetRotation{Page: page})).PageRotation
	return page, d.units.inPoints(newView(box.Rect.Left, box.Rect.Top, box.Rect.Right, box.Rect.Bottom, int(turns))), nil
}

func (l *library) drawCrops(pdf []byte, boxes []grid.Box, scale float64) ([]*image.RGBA, error) {
	d, err := l.open(pdf)
	if err != nil {
		return nil, err
	}
	defer d.close()
	images := make([]*image.RGBA, len(boxes))
	for i, box := range boxes {
		if images[i], err = d.drawCrop(box, scale); err != nil {
			return nil, err
		}
	}
	return images, nil
}

func (d document) drawCrop(box grid.Box, scale float64) (*image.RGBA, error) {
	page, view, err := d.page(box.Page)
	if err != nil {
		return nil, err
	}
	pixels := func(points float32) int { return int(math.Round(min(max(float64(points)*scale, 0), maxPixels))) }
	whole := image.Rect(0, 0, pixels(view.width), pixels(view.height))
	area := image.Rect(pixels(box.Left), pixels(box.Top), pixels(box.Right), pixels(box.Bottom)).Intersect(whole)
	width, height := area.Dx(), area.Dy()
	if area.Empty() || width > maxPixels/height {
		return nil, ErrNoSuchPlace
	}
	bitmap := must(d.FPDFBitmap_Create(&requests.FPDFBitmap_Create{Width: width, Height: height, Alpha: 1})).Bitmap
	defer d.FPDFBitmap_Destroy(&requests.FPDFBitmap_Destroy{Bitmap: bitmap})
	must(d.FPDFBitmap_FillRect(&requests.FPDFBitmap_FillRect{Bitmap: bitmap, Width: width, Height: height, Color: 0xFFFFFFFF}))
	must(d.FPDF_RenderPageBitmap(&requests.FPDF_RenderPageBitmap{
		Bitmap: bitmap, Page: page, StartX: -area.Min.X, StartY: -area.Min.Y, SizeX: whole.Dx(), SizeY: whole.Dy(),
		Flags: enums.FPDF_RENDER_FLAG_REVERSE_BYTE_ORDER | enums.FPDF_RENDER_FLAG_ANNOT,
	}))
	crop := image.NewRGBA(image.Rect(0, 0, width, height))
	copy(crop.Pix, must(d.FPDFBitmap_GetBuffer(&requests.FPDFBitmap_GetBuffer{Bitmap: bitmap})).Buffer)
	return crop, nil
}
