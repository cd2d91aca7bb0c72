package pdf

import (
	"testing"

	"sarcheck/internal/format/pdf/pdftest"
)

const helvetica = "<</Type /Font /Subtype /Type1 /BaseFont /Helvetica>>"

// withObjects makes a page whose further objects are numbered from 5.
func withObjects(catalogue, page, drawn string, objects ...string) []byte {
	return pdftest.Assemble(append([]string{
		"<</Type /Catalog /Pages 2 0 R " + catalogue + ">>",
		"<</Type /Pages /Count 1 /Kids [3 0 R]>>",
		"<</Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R " + page + ">>",
		pdftest.Stream("", drawn),
	}, objects...)...)
}

func TestWordsEquationLettersAreReadOnce(t *testing.T) {
	// As Word does, the map gives 𝑃𝑃 for the one glyph.
	const toUnicode = "1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfchar <50> <D835DC43D835DC43> endbfchar"
	read(t, withObjects("", "/Resources <</Font <</F 5 0 R>>>>", "BT /F 10 Tf 72 500 Td (P = PP) Tj ET",
		"<</Type /Font /Subtype /Type1 /BaseFont /Helvetica /ToUnicode 6 0 R>>", pdftest.Stream("", toUnicode)), "1:P = PP")
}

func TestAFilledInFormIsRead(t *testing.T) {
	read(t, withObjects("/AcroForm <</Fields [6 0 R]>>", "/Resources <</Font <</F 5 0 R>>>> /Annots [6 0 R]", "BT /F 10 Tf 72 500 Td (Power:) Tj ET",
		helvetica, "<</Type /Annot /Subtype /Widget /FT /Tx /T (power) /V (3 mW) /F 4 /Rect [150 497 250 511] /AP <</N 7 0 R>>>>",
		pdftest.Stream("/Type /XObject /Subtype /Form /BBox [0 0 100 14] /Resources <</Font <</F 5 0 R>>>>", "BT /F 10 Tf 2 3 Td (3 mW) Tj ET")), "1:Power:|3 mW")
}

func TestATableWithinAScaledFormObjectOnACroppedPage(t *testing.T) {
	const table = "0 0 100 32 re 100 0 100 32 re S BT /F 20 Tf 8 8 Td (MHz) Tj 100 0 Td (2402) Tj ET"
	book := read(t, withObjects("", "/CropBox [50 50 545 792] /Resources <</XObject <</X 6 0 R>>>>", "1 0 0 1 100 400 cm /X Do",
		helvetica, pdftest.Stream("/Type /XObject /Subtype /Form /BBox [0 0 200 32] /Matrix [0.5 0 0 0.5 0 0] /Resources <</Font <</F 5 0 R>>>>", table)), "1:MHz|2402")
	sheet := book.Sheets[0]
	// The text starts at 100 + 8/2 across and 400 + 8/2 up, less the crop.
	if box := sheet.Row(0).Cell(0).Detail.Words[0].Box; !sheet.Tables[0].Drawn || box.Left != 54 || box.Top > 388 || box.Bottom < 388 {
		t.Errorf("tables = %v, box = %+v", sheet.Tables, box)
	}
}

func TestABitmapFontThatScalesItself(t *testing.T) {
	const font = `<</Type /Font /Subtype /Type3 /FontMatrix [1 0 0 1 0 0] /FontBBox [0 0 50 70] /FirstChar 53 /LastChar 53 /Widths [52]
		/Encoding <</Differences [53 /five]>> /CharProcs <</five 6 0 R>> /ToUnicode 7 0 R>>`
	read(t, withObjects("", "/Resources <</Font <</F 5 0 R>>>>", "BT /F 0.1 Tf 72 500 Td (55) Tj ET",
		font, pdftest.Stream("", "52 0 0 0 50 70 d1 0 0 50 70 re f"), pdftest.Stream("", "1 beginbfchar <35> <0035> endbfchar")), "1:55")
}
