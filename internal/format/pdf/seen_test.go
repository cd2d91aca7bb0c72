package pdf

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"sarcheck/internal/format/pdf/pdftest"
	"sarcheck/internal/grid"
	"sarcheck/internal/grid/gridtest"
)

// write sets 10-point Helvetica, whose digits are 5.56 wide.
func write(x, y float64, text string) string {
	return fmt.Sprintf(" 0 g BT /F 10 Tf %g %g Td (%s) Tj ET ", x, y, text)
}

const (
	fontF = "/Font <</F " + helvetica + ">>"
	// Layer 5 is off, and layer 6 on.
	layers    = "/OCProperties <</OCGs [5 0 R 6 0 R] /D <</OFF [5 0 R]>>>>"
	layer     = "<</Type /OCG /Name (Layer)>>"
	resources = "/Resources <<" + fontF + ` /Properties <</Off 5 0 R /On 6 0 R>> /XObject <</X 7 0 R>>
		/ExtGState <</Multiply <</BM /Multiply>> /Half <</ca 0.5>>>>>>`
	greyImage = "BI /W 1 /H 1 /CS /G /BPC 8 /F /AHx ID e0> EI"
)

// power has its "20" from 100 to 111.1 across, on the baseline 500.
var power = write(72, 500, "Peak") + write(100, 500, "20") + write(122, 500, "mW")

func form(entries, drawn string) string {
	return pdftest.Stream("/Type /XObject /Subtype /Form /Resources <<"+fontF+">> "+entries, drawn)
}

// expectSeen compares the words of a PDF, and the start of its one doubt, if it should have one.
func expectSeen(t *testing.T, data []byte, want, doubt string) *grid.Book {
	t.Helper()
	book, err := Read(data)
	if err != nil {
		t.Fatal(err)
	}
	gridtest.Check(t, book)
	var words []string
	for i := range book.Sheets[0].Len() {
		words = append(words, strings.Fields(book.Sheets[0].Row(i).Text())...)
	}
	if got := strings.Join(words, " "); got != want {
		t.Errorf("read %q, want %q", got, want)
	}
	if doubt == "" && len(book.Doubts) > 0 || doubt != "" && (len(book.Doubts) != 1 || !strings.HasPrefix(book.Doubts[0].Reason, doubt)) {
		t.Errorf("doubts = %v, want %q", book.Doubts, doubt)
	}
	return book
}

func TestOnlyWhatShowsIsRead(t *testing.T) {
	const whiteOut, asPrinted = " 1 g 99 497 14 12 re f ", "Peak 20 mW"
	for name, c := range map[string]struct{ drawn, object, want, doubt string }{
		"whited out and retyped":     {drawn: power + whiteOut + write(100, 500, "4"), want: "Peak 4 mW"},
		"retyped the same":           {drawn: power + whiteOut + write(100, 500, "20"), want: asPrinted},
		"one digit retyped":          {drawn: write(72, 500, "2402 MHz") + "1 g 83.1 497 5.6 12 re f" + write(83.12, 500, "8"), want: "2482 MHz"},
		"blacked out":                {drawn: power + "99 497 14 12 re f", want: "Peak mW"},
		"under a white stroke":       {drawn: power + "1 G 12 w 99 503 m 113 503 l S", want: "Peak mW"},
		"under a picture":            {drawn: power + "14 0 0 12 99 497 cm " + greyImage, want: "Peak mW"},
		"half covered":               {drawn: power + "1 g 99 497 14 6.5 re f", want: asPrinted, doubt: "a figure here is partly"},
		"on shading":                 {drawn: "0.8 g 60 490 99 30 re f" + power, want: asPrinted},
		"under a highlight":          {drawn: power + "/Multiply gs 1 1 0 rg 60 490 99 30 re f", want: asPrinted},
		"under a tint":               {drawn: power + "/Half gs 1 g 60 490 99 30 re f", want: asPrinted},
		"in a frame":                 {drawn: power + "60 490 99 30 re 62 492 95 26 re f*", want: asPrinted},
		"beside a cropped picture":   {drawn: power + "200 400 99 200 re W n 300 0 0 200 0 400 cm " + greyImage, want: asPrinted},
		"under a scan":               {drawn: power + "595 0 0 842 0 0 cm " + greyImage, want: asPrinted, doubt: "the PDF is a scan"},
		"clipped":                    {drawn: "60 495 99 30 re W n" + power + write(72, 480, "Mean 9 mW"), want: asPrinted},
		"clipped within a figure":    {drawn: "60 495 28.7 30 re W n" + write(72, 500, "2402"), want: "240", doubt: "a figure here is partly"},
		"outside a form's box":       {drawn: "/X Do", object: form("/BBox [0 495 595 842]", power+write(72, 480, "9")), want: asPrinted},
		"in a clipped form":          {drawn: "60 495 99 30 re W n 1 0 0 1 0 5 cm /X Do", object: form("/BBox [0 0 595 842]", power+write(72, 480, "9")), want: asPrinted},
		"in layers":                  {drawn: "/OC /Off BDC" + write(100, 500, "77") + "EMC /OC /On BDC" + power + "EMC", want: asPrinted},
		"in a form in a layer":       {drawn: power + "/X Do", object: form("/OC 5 0 R /BBox [0 0 595 842]", write(72, 480, "9")), want: asPrinted},
		"white-out in a layer":       {drawn: power + "/OC /Off BDC" + whiteOut + "EMC", want: asPrinted},
		"struck with an overhang":    {drawn: power + "97 503 m 114 503 l S", want: "Peak mW"},
		"struck in part":             {drawn: write(72, 500, "204 mW") + "72 503 m 83 503 l S", want: "4 mW"},
		"struck with its unit left":  {drawn: write(72, 500, "20mW") + "72 503 m 83 503 l S", want: "20mW", doubt: "a line runs through"},
		"struck aslant":              {drawn: power + "99 499 m 112 508 l S", want: asPrinted, doubt: "a line runs through"},
		"underlined":                 {drawn: power + "97 498.5 m 114 498.5 l S", want: asPrinted},
		"a label on a line in a box": {drawn: write(100, 500, "20") + "20 450 300 99 re 20 503 m 320 503 l S", want: "20"},
	} {
		t.Run(name, func(t *testing.T) {
			expectSeen(t, withObjects(layers, resources, c.drawn, layer, layer, cmp.Or(c.object, "null")), c.want, c.doubt)
		})
	}
}

func TestAStruckRowLeavesItsTableWhole(t *testing.T) {
	read(t, onePage(func(p *pdftest.Page) {
		p.Table(72, 300, 80, [][]string{{"Mode", "MHz", "mW"}, {"GFSK", "2402", "20"}, {"GFSK", "2402", "4"}})
		p.Line(72, 324.5, 312, 324.5)
	}), "1:Mode|MHz|mW", "2:GFSK|2402|4")
}

func TestAnnotations(t *testing.T) {
	const over, after = " /Rect [99 497 113 510]", " /Rect [143 497 203 510]"
	for name, c := range map[string]struct{ annotation, appearance, want, doubt string }{
		"typed on":                 {"/FreeText /AP <</N 6 0 R>>" + after, write(1, 3, "at 5 mm"), "Peak 20 mW at 5 mm", ""},
		"typed over a white box":   {"/FreeText /AP <</N 6 0 R>> /Rect [99 497 159 510]", "1 g 0 0 14 13 re f" + write(1, 3, "4"), "Peak 4 mW", ""},
		"typed over a figure":      {"/FreeText /AP <</N 6 0 R>> /Rect [99 497 159 510]", write(1, 3, "4"), "Peak 20 4 mW", "a figure is typed over"},
		"without an appearance":    {`/FreeText /Contents (\2611 dB) /DA (/Helv 10 Tf)` + after, "", "Peak 20 mW ±1 dB", ""},
		"a field without one":      {"/Widget /FT /Tx /V (max)" + after, "", "Peak 20 mW max", ""},
		"hidden":                   {"/FreeText /F 2 /AP <</N 6 0 R>>" + after, write(1, 3, "9"), "Peak 20 mW", ""},
		"a note":                   {"/Text /Contents (9) /AP <</N 6 0 R>>" + after, write(1, 3, "9"), "Peak 20 mW", ""},
		"a white square":           {"/Square /IC [1 1 1] /C [1 1 1]" + over, "", "Peak mW", ""},
		"a frame":                  {"/Square /C [1 0 0]" + over, "", "Peak 20 mW", ""},
		"struck out":               {"/StrikeOut /QuadPoints [100 509 111 509 100 497 111 497]" + over, "", "Peak mW", ""},
		"a line through":           {"/Line /L [99 503 113 503]" + over, "", "Peak mW", ""},
		"a replacement, unprinted": {"/Caret /Contents (4)" + over, "", "Peak 20 mW", "a comment inserts"},
	} {
		t.Run(name, func(t *testing.T) {
			expectSeen(t, withObjects("", "/Annots [5 0 R] /Resources <<"+fontF+">>", power,
				"<</Type /Annot /Subtype "+c.annotation+">>", form("/BBox [0 0 60 13]", c.appearance)), c.want, c.doubt)
		})
	}
}

func TestAnAnnotatedPageKeepsWhatItInherits(t *testing.T) {
	expectSeen(t, pdftest.Assemble("<</Type /Catalog /Pages 2 0 R>>",
		"<</Type /Pages /Count 1 /Kids [3 0 R] /MediaBox [0 0 595 842] /Resources <</Font <</F <</Type /Font /Subtype /Type1 /BaseFont /Symbol>>>>>>>>",
		"<</Type /Page /Parent 2 0 R /Contents 4 0 R /Annots [<</Subtype /FreeText /Contents (20) /Rect [72 800 130 813]>>]>>",
		pdftest.Stream("", write(72, 820, "4p"))), "4π 20", "")
}

func TestAStampIsAWatermark(t *testing.T) {
	book := expectSeen(t, withObjects("", "/Annots [<</Subtype /Stamp /Name /Draft /Rect [0 0 99 40]>>] /Resources <<"+fontF+">>", power), "Peak 20 mW", "")
	if len(book.Margins) != 1 || book.Margins[0] != "Draft" {
		t.Errorf("margins = %q", book.Margins)
	}
}

func TestUserUnit(t *testing.T) {
	for _, unit := range []float64{10, 2, 0.1} {
		data := withObjects("", fmt.Sprintf("/UserUnit %g/MediaBox [0 0 %g %g] /Resources <<%s>>", unit, 595/unit, 842/unit, fontF),
			fmt.Sprintf("%g 0 0 %[1]g 0 0 cm", 1/unit)+power)
		box := expectSeen(t, data, "Peak 20 mW", "").Sheets[0].Row(0).Cell(0).Detail.Words[0].Box
		crops, err := Crops(data, []grid.Box{{Page: 1, Right: 900, Bottom: 10}}, 1)
		if box.Left < 71.9 || box.Left > 72.1 || err != nil || crops[0].Rect.Dx() != 595 {
			t.Errorf("unit %g: box = %+v, error = %v", unit, box, err)
		}
	}
}

func TestTextUnderAPageSizedPictureIsDoubted(t *testing.T) {
	var d pdftest.Document
	d.AddPage().Text(72, 300, "The results are on the next page.")
	pasted := d.AddPage()
	pasted.Text(72, 300, "Power: 3 mW")
	pasted.Image(0, 0, pdftest.Width, pdftest.Height)
	book := expectSeen(t, d.Bytes(), "The results are on the next page. Power: 3 mW", "the text of this page lies under")
	if page := book.Page(book.Doubts[0].Place); page != 2 {
		t.Errorf("the doubt is on page %d", page)
	}
}
