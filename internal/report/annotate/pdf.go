package annotate

import (
	"fmt"
	"image/color"
	"slices"

	"sarcheck/internal/audit"
	"sarcheck/internal/format/pdf"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
)

// highlights are stronger than a workbook's fills, as a viewer multiplies them with the page.
var highlights = map[audit.Severity]color.RGBA{
	audit.Error:   {R: 0xFF, G: 0x8A, B: 0x80},
	audit.Warning: {R: 0xFF, G: 0xD5, B: 0x4F},
	audit.Note:    {R: 0xA6, G: 0xD2, B: 0xFF},
}

// markPDF highlights each faulty figure. What has no figure goes in notes at the top of the first page.
func (d draft) markPDF() (markedCopy, error) {
	cover := d.title + "\n\n" + report.NotChecked
	if len(d.marks) > mostComments {
		cover += fmt.Sprintf("\n\nOf the %d places with findings, the gravest %d are marked.", len(d.marks), mostComments)
	}
	notes := []pdf.Note{{Author: report.Creator, Text: cover, Colour: highlights[audit.Note]}}
	for _, f := range d.listed {
		if !f.Place.Known() {
			notes = append(notes, noteOf(figure{remarks: []remark{f}}))
		}
	}
	for _, m := range d.commented() {
		for _, figure := range d.figuresOf(m) {
			notes = append(notes, noteOf(figure))
		}
	}
	content, err := pdf.Annotate(d.result.Book.Original, notes)
	if err != nil {
		return markedCopy{}, err
	}
	sealed, err := report.SealPDF(content)
	return markedCopy{content: sealed, extension: pdfExtension}, err
}

// figure is some words of a page with their remarks, the gravest first.
type figure struct {
	boxes   []grid.Box
	remarks []remark
}

// figuresOf tells apart the figures of one paragraph.
func (d draft) figuresOf(m mark) []figure {
	var figures []figure
	for _, f := range m.remarks {
		boxes := report.Boxes(d.result, f.Finding)
		at := slices.IndexFunc(figures, func(other figure) bool { return slices.Equal(other.boxes, boxes) })
		if at < 0 {
			at, figures = len(figures), append(figures, figure{boxes: boxes})
		}
		figures[at].remarks = append(figures[at].remarks, f)
	}
	return figures
}

func noteOf(f figure) pdf.Note {
	return pdf.Note{Boxes: f.boxes, Author: report.Creator, Text: noteOn(f.remarks), Colour: highlights[f.remarks[0].Severity]}
}
