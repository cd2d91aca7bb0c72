package skim

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/format/pdf/pdftest"
)

const helvetica = "/Subtype /Type1 /BaseFont /Helvetica"

// sample is a page that starts with its font F set. Its further objects are numbered from 5.
type sample struct {
	font, resources, entries, drawn string
	objects                         []string
}

func (s sample) pdf() []byte {
	if s.font == "" {
		s.font = helvetica
	}
	return pdftest.Assemble(append([]string{
		"<</Type /Catalog /Pages 2 0 R>>",
		fmt.Sprintf("<</Type /Pages /Count 1 /Kids [3 0 R] /Resources <</Font <</F <</Type /Font %s>>>> %s>>>>", s.font, s.resources),
		"<</Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R " + s.entries + ">>",
		pdftest.Stream("", "/F 10 Tf "+s.drawn),
	}, s.objects...)...)
}

func (s sample) check(t *testing.T, want string) {
	t.Helper()
	texts, err := Pages(t.Context(), s.pdf())
	if err != nil {
		t.Fatal(err)
	}
	if got := strings.Join(strings.Fields(texts[0]), " "); got != want {
		t.Errorf("%q gives %q, want %q", s.drawn, got, want)
	}
}

var contents = map[string]string{
	"(RF exposure) Tj":                        "RF exposure",
	"(S) Tj (AR) ' 0 0 (test) \"":             "S AR test",
	"[(T) 110 (e) -20 (st) -250 (is)] TJ":     "Test is",
	"[(left) 9000 (of)] TJ":                   "left of",
	"2 Tc (SAR) Tj 0.1 Tc (SAR) Tj":           "S A R SAR",
	"2 0 (no) \"":                             "no",
	"0 2 (no) \"":                             "n o",
	"q 2 Tc /G 1 Tf Q (SAR) Tj":               "SAR",
	`(\123\101R\)\t(a\\b)c\` + "\r\n" + `d)'`: "SAR a b cd",
	"<53 41 5> Tj <4d5045> Tj":                "SAP MPE",
	"% (not) Tj\n(this) Tj":                   "this",
	"/#46 10 Tf (named) Tj":                   "named",
	"/P <</MCID 1 /On true>> BDC (x) Tj EMC":  "x",
	"BI /W 1 ID (\xffEIx EI (after) Tj":       "after",

	"/Span <</ActualText (fi)>> BDC (fi) Tj EMC (x) Tj": "fi x",
	"/Span <</ActualText <FEFFFB01>>> BDC (fi) Tj EMC":  "fi",
	"/Span <</ActualText (SAR)>> BDC (x) Tj EMC":        "x" + Unknown,

	"/G 10 Tf (no such font) Tj": Unknown,
	"(unclosed Tj":               Unknown,
	"<4d5 Tj":                    Unknown,
	"<4x> Tj":                    Unknown,
	"(a)) Tj":                    Unknown,
	"BI /W 1 ID \x01 EI \xfe\xff EI (after) Tj":       Unknown,
	"BI /W 1 ID endless":                              Unknown,
	"/Missing Do":                                     Unknown,
	"[" + strings.Repeat("1 ", mostOperands) + "] TJ": Unknown,
}

func TestContent(t *testing.T) {
	for drawn, want := range contents {
		sample{drawn: drawn}.check(t, want)
	}
}

func TestFonts(t *testing.T) {
	const (
		embedded  = "/Subtype /TrueType /BaseFont /ABCDEF+Calibri /FontDescriptor <<>> "
		composite = "/Subtype /Type0 /BaseFont /SimSun /Encoding "
		mapped    = composite + "/Identity-H /ToUnicode 5 0 R"
	)
	for name, c := range map[string]struct{ font, toUnicode, shown, want string }{
		"Windows":                 {embedded + "/Encoding /WinAnsiEncoding", "", `(caf\351\226MPE)`, "café MPE"},
		"Macintosh":               {embedded + "/Encoding /MacRomanEncoding", "", `(caf\216)`, "café"},
		"its own encoding":        {embedded, "", "(a)", Unknown},
		"renamed glyphs":          {embedded + "/Encoding <</BaseEncoding /WinAnsiEncoding /Differences [1 /S /fi 65 /four /comma]>>", "", `(\1\2ABC)`, "Sfi4 C"},
		"a name of its own":       {helvetica + " /Encoding <</Differences [65 /g17]>>", "", "(SAR)", "S" + Unknown + "R"},
		"signs":                   {"/Subtype /TrueType /BaseFont /Wingdings-Regular", "", "(SAR)", ""},
		"single codes":            {mapped, "2 beginbfchar <0001> <0053> <0101> <00660069> endbfchar", "<000101010001>", "SfiS"},
		"ranges":                  {mapped, "2 beginbfrange <0004> <001D> <0041> <0020> <0021> [<66B4> <9732>] endbfrange", "<00160004001500200021>", "SAR暴露"},
		"a ligature and a unit":   {mapped, "2 beginbfchar <0001> <FB01> <0002> <33BD> endbfchar", "<00010002>", "fi mW"},
		"a note mark":             {helvetica + " /Encoding /WinAnsiEncoding", "", `(1091\271)`, "1091 1"},
		"a map over an encoding":  {helvetica + " /ToUnicode 5 0 R", "1 beginbfchar <78> <0041> endbfchar", "(SxR)", "SAR"},
		"a code left out":         {mapped, "1 beginbfchar <0001> <0053> endbfchar", "<00010002>", "S" + Unknown},
		"a code mapped twice":     {mapped, "2 beginbfchar <0001> <0053> <0001> <0054> endbfchar", "<0001>", Unknown},
		"a code mapped to a byte": {mapped, "1 beginbfchar <0001> <53> endbfchar", "<0001>", Unknown},
		"half a code":             {mapped, "1 beginbfchar <0001> <0053> endbfchar", "<000100>", Unknown},
		"an equation's letter":    {mapped, "1 beginbfchar <0001> <D835DC46> endbfchar", "<0001>", Unknown},
		"UTF-16":                  {composite + "/UniGB-UTF16-H", "", "<004D66B4>", "M暴"},
		"GBK":                     {composite + "/GBK-EUC-H", "", "<4DB1A9C2B6>", "M暴露"},
		"another character map":   {composite + "/CNS-EUC-H", "", "(SA)", Unknown},
	} {
		t.Run(name, func(t *testing.T) {
			sample{font: c.font, drawn: c.shown + " Tj", objects: []string{pdftest.Stream("", c.toUnicode)}}.check(t, c.want)
		})
	}
}

func TestWhatAPageRefersTo(t *testing.T) {
	const (
		drawsX   = "/XObject <</X 5 0 R>>"
		ownFont  = "/Subtype /Form /Resources <</Font <</G <<" + helvetica + ">>>>>>"
		showsMPE = "/G 9 Tf (MPE) Tj"
	)
	form := pdftest.Stream(ownFont, showsMPE)
	for name, c := range map[string]struct {
		sample
		want string
	}{
		"a form, each time":           {sample{resources: drawsX, drawn: "/X Do (and) Tj /X Do", objects: []string{form}}, "MPE and MPE"},
		"a form with the page's font": {sample{resources: drawsX, drawn: "/X Do", objects: []string{pdftest.Stream("/Subtype /Form", "/F 9 Tf (MPE) Tj")}}, "MPE"},
		"a form that draws itself":    {sample{resources: drawsX, drawn: "/X Do", objects: []string{pdftest.Stream("/Subtype /Form", "/X Do")}}, Unknown},
		"a picture":                   {sample{resources: drawsX, drawn: "/X Do", objects: []string{pdftest.Stream("/Subtype /Image", "(((")}}, ""},
		"a field":                     {sample{entries: "/Annots [<</Subtype /Widget /AP <</N 5 0 R>>>>]", objects: []string{form}}, "MPE"},
		"a field with states":         {sample{entries: "/Annots [<</Subtype /Widget /AP <</N <</On 5 0 R>>>>>>]", objects: []string{form}}, "MPE"},
		"a link":                      {sample{entries: "/Annots [<</Subtype /Link>>]"}, ""},
		"a state that sets a font":    {sample{resources: "/ExtGState <</S <</Font [5 0 R 9]>>>>", drawn: "/S gs (a) Tj"}, Unknown},
		"actual text by name":         {sample{resources: "/Properties <</P <</ActualText (SAR)>>>>", drawn: "/Span /P BDC (a) Tj EMC"}, Unknown},
		"a layer":                     {sample{resources: "/Properties <</P <</Type /OCG>>>>", drawn: "/OC /P BDC (a) Tj EMC"}, "a"},
		"any other state":             {sample{resources: "/ExtGState <</S <</ca 1>>>>", drawn: "/S gs (a) Tj"}, "a"},
	} {
		t.Run(name, func(t *testing.T) { c.check(t, c.want) })
	}
}

func withPages(tree string, objects ...string) []byte {
	return pdftest.Assemble(append([]string{"<</Type /Catalog /Pages 2 0 R>>", tree}, objects...)...)
}

func TestPagesComeInOrder(t *testing.T) {
	texts, err := Pages(t.Context(), withPages(
		"<</Kids [<</Kids [<</Contents [3 0 R 4 0 R]>> <<>>]>> <</Contents 9 0 R>>] /Resources <</Font <</F <<"+helvetica+">>>>>>>>",
		pdftest.Stream("", "/F 9 Tf (split)"), pdftest.Stream("", "Tj")))
	if diff := cmp.Diff([]string{"split ", "", Unknown}, texts); diff != "" || err != nil {
		t.Errorf("error = %v, texts (-want +got):\n%s", err, diff)
	}
}

func TestSkimmingGivesUp(t *testing.T) {
	if _, err := Pages(t.Context(), withPages("<</Kids [2 0 R]>>")); !errors.Is(err, errPageTree) {
		t.Errorf("a tree that holds itself: error = %v", err)
	}
	if _, err := Pages(t.Context(), []byte("%PDF-1.7")); err == nil {
		t.Error("a header alone was skimmed")
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Pages(ctx, sample{}.pdf()); !errors.Is(err, context.Canceled) {
		t.Errorf("out of time: error = %v", err)
	}
}

func TestFormsCannotMultiplyTextWithoutEnd(t *testing.T) {
	// Each form draws the next ten times, which would make 10¹² letters.
	s := sample{resources: "/XObject <</X 5 0 R>>", drawn: "/X Do"}
	for next := 6; next < 18; next++ {
		s.objects = append(s.objects, pdftest.Stream(fmt.Sprintf("/Resources <</XObject <</X %d 0 R>>>>", next), strings.Repeat("/X Do ", 10)))
	}
	s.objects = append(s.objects, pdftest.Stream("/Resources <</Font <</F <<"+helvetica+">>>>>>", "/F 9 Tf (a) Tj"))
	texts, err := Pages(t.Context(), s.pdf())
	if err != nil || len(texts[0]) > mostText || !strings.Contains(texts[0], Unknown) {
		t.Errorf("error = %v, with %d pages", err, len(texts))
	}
}

func FuzzContent(f *testing.F) {
	for drawn := range contents {
		f.Add(drawn[:min(len(drawn), 100)], "1 beginbfrange <00> <7F> <0000> <80> <81> [<0041>] endbfrange")
	}
	f.Fuzz(func(t *testing.T, drawn, toUnicode string) {
		s := sample{font: helvetica + " /ToUnicode 5 0 R", drawn: drawn, objects: []string{pdftest.Stream("", toUnicode)}}
		if _, err := Pages(t.Context(), s.pdf()); errors.Is(err, errPanic) {
			t.Error(err)
		}
	})
}
