// Package pdftest writes small PDFs for tests and benchmarks.
//
// Lengths are in points from the top left corner of an A4 page.
package pdftest

import (
	"bytes"
	"fmt"
	"strings"

	"golang.org/x/text/encoding/charmap"
)

// The size of every page, before it is rotated.
const (
	Width  = 595
	Height = 842
)

// Font is one of the fonts that every page has.
type Font string

// The fonts. Symbol draws π for "p", and the glyphs of Unmapped stand for no characters.
const (
	Regular  Font = "Regular"
	Bold     Font = "Bold"
	Symbol   Font = "Symbol"
	Unmapped Font = "Unmapped"
)

// Page is a page being drawn.
type Page struct {
	// Rotate is how many degrees clockwise a viewer turns the page.
	Rotate int
	drawn  bytes.Buffer
}

// Text writes a line of regular 10-point text on the baseline y.
func (p *Page) Text(x, y float64, text string) { p.Styled(x, y, Regular, 10, text) }

// Styled writes a line in a font. It takes the characters of Windows-1252, and writes "?" for others.
func (p *Page) Styled(x, y float64, font Font, size float64, text string) {
	p.Raw("BT /%s %g Tf %g %g Td %s Tj ET", font, size, x, Height-y, literal(text))
}

func literal(text string) string {
	var encoded []byte
	for _, r := range text {
		code, ok := charmap.Windows1252.EncodeRune(r)
		if !ok {
			code = '?'
		}
		if strings.ContainsRune(`()\`, r) {
			encoded = append(encoded, '\\')
		}
		encoded = append(encoded, code)
	}
	return "(" + string(encoded) + ")"
}

// Fill paints a black rectangle. A thin one is a rule as Word draws it.
func (p *Page) Fill(x, y, width, height float64) {
	p.Raw("%g %g %g %g re f", x, Height-y-height, width, height)
}

// Line strokes a line, which is a rule as LibreOffice draws it.
func (p *Page) Line(x1, y1, x2, y2 float64) {
	p.Raw("0.5 w %g %g m %g %g l S", x1, Height-y1, x2, Height-y2)
}

// Image places a grey picture.
func (p *Page) Image(x, y, width, height float64) {
	p.Raw("q %g 0 0 %g %g %g cm BI /W 2 /H 2 /CS /G /BPC 8 /F /AHx ID 80c0c080> EI Q", width, height, x, Height-y-height)
}

// RowHeight is that of each row of a Table.
const RowHeight = 16

// Table draws rows of 8-point text in ruled columns of one width, and returns the y of its foot.
func (p *Page) Table(x, y, columnWidth float64, rows [][]string) float64 {
	for _, row := range rows {
		for i, cell := range row {
			left := x + float64(i)*columnWidth
			p.Styled(left+4, y+11, Regular, 8, cell)
			p.Fill(left, y, columnWidth, 0.5)
			p.Fill(left, y, 0.5, RowHeight)
		}
		p.Fill(x+float64(len(row))*columnWidth, y, 0.5, RowHeight)
		y += RowHeight
	}
	p.Fill(x, y, float64(len(rows[len(rows)-1]))*columnWidth, 0.5)
	return y
}

// Raw adds PDF operators, for which y grows upwards from the foot of the page.
func (p *Page) Raw(format string, arguments ...any) {
	fmt.Fprintf(&p.drawn, format+"\n", arguments...)
}
