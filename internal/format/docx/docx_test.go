package docx

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/format/ooxml/ooxmltest"
	"sarcheck/internal/format/styled"
	"sarcheck/internal/grid"
	"sarcheck/internal/grid/gridtest"
)

const (
	superscript = `<w:vertAlign w:val="superscript"/>`
	subscript   = `<w:vertAlign w:val="subscript"/>`
)

var textBox = tag("w:txbxContent", para("Gain 2 dBi"))

var bodies = []struct{ name, xml, rows string }{
	{"line break", tag("w:p", run("P = 2 mW"), "<w:r><w:br/></w:r>", run("d = 5 mm")), "1:P = 2 mW / 2:d = 5 mm"},
	{"raised text", tag("w:p", run("10"), run("-", superscript), run("3", superscript), run(" mW/cm"), run("2", `<w:rStyle w:val="Up"/>`)), "1:10^-3 mW/cm^2"},
	{"raised by hand", tag("w:p", run("20"), run("2", `<w:position w:val="8"/><w:sz w:val="14"/>`), run("0", `<w:position w:val="8"/>`)), "1:20^20"},
	{"lowered text", tag("w:p", run("P"), run("th", subscript), run(" 8"), run("1", subscript)), "1:Pth 8₁"},
	{"symbol font", tag("w:p", run("4"), run("p", `<w:rFonts w:ascii="Symbol"/>`), `<w:r><w:sym w:font="Symbol" w:char="F0A3"/></w:r>`), "1:4π≤"},
	{"box of Wingdings 2", tag("w:p", `<w:r><w:sym w:font="Wingdings 2" w:char="F0A3"/><w:sym w:font="Wingdings" w:char="F0FE"/></w:r>`), "1:☐☒"},
	{"form fields", tag("w:p", tag("w:r", tag("w:fldChar", tag("w:ffData", tag("w:checkBox", `<w:default w:val="0"/><w:checked/>`))),
		tag("w:fldChar", tag("w:ffData", tag("w:ddList", `<w:result w:val="1"/><w:listEntry w:val="Mobile"/><w:listEntry w:val="Portable"/>`))))), "1:☒Portable"},
	{"hyphens", tag("w:p", "<w:r><w:noBreakHyphen/></w:r>", run("2 "), "<w:r><w:softHyphen/></w:r>", run("3")), "1:-2 \u00ad3"},
	{"field code", tag("w:p", tag("w:r", tag("w:instrText", "REF _Ref12")), tag("w:hyperlink", run("Table 1"))), "1:Table 1"},
	{"hidden text", tag("w:p", run("2"), run("9", "<w:vanish/>"), run("4", `<w:vanish w:val="0"/>`)), "1:24"},
	{"tracked changes", tag("w:p", tag("w:del", tag("w:r", tag("w:delText", "9"))), tag("w:moveFrom", run("7")), tag("w:ins", run("4")), tag("w:moveTo", run(" dBm"))), "1:4 dBm"},
	{"deleted paragraph end", tag("w:p", tag("w:pPr", tag("w:rPr", "<w:del/>")), run("2.")) + para("5 mW"), "1:2.5 mW"},
	{"deleted row", tag("w:tbl", row("a", "b"), tag("w:tr", tag("w:trPr", "<w:del/>"), cell("9"), cell("9")), row("1", "2")), "1:a|b / 2:1|2"},
	{"content controls", tag("w:sdt", tag("w:sdtContent", tag("w:tbl", tag("w:tr", cell("a"), tag("w:sdt", tag("w:sdtContent", cell("b"))))))), "1:a|b"},
	{"text box, once", tag("w:p", run("See"), tag("w:r", tag("mc:AlternateContent",
		tag("mc:Choice", tag("w:drawing", tag("wps:txbx", textBox))), tag("mc:Fallback", tag("w:pict", textBox))))), "1:See / 2:Gain 2 dBi"},
	{"frame around paragraphs", tag("w:tbl", row("Power 2 mW"), row("", "Distance 5 mm")), "1:Power 2 mW / 2:Distance 5 mm"},
	{"nested table", tag("w:tbl", row("Model", "K2"), tag("w:tr", cell("Result"), tag("w:tc", tag("w:tbl", row("MHz", "mW"), row("2402", "1")), para("Pass")))),
		"1:Model|K2 / 3:Result / 5:MHz|mW / 6:2402|1 / 8:Pass"},
	{"paragraphs in a cell", tag("w:tbl", tag("w:tr", tag("w:tc", para("Power"), para(""), para("(dBm)")), cell("4"))), "1:Power\n(dBm)|4"},
	{"tabbed lines", para("Mode\tMHz\t\tmW") + para("GFSK\t2402\t1") + para("\t2480\t2"), "1:Mode|MHz|mW / 2:GFSK|2402|1 / 3:|2480|2"},
	{"tabbed labels", para("Power\t:\t2 mW") + para("Gain\t:\t1 dBi"), "1:Power:|2 mW / 2:Gain:|1 dBi"},
	{"one tabbed line", para("Power\t2 mW"), "1:Power 2 mW"},
	{"tabs of a list", para("a)\tRound") + para("4.1\tLimits") + para("S\t= 2"), "1:a) Round / 2:4.1 Limits / 3:S = 2"},
	{"contents", styledPara("10", "4\tLimits\t7") + styledPara("10", "5\tResult\t8"), "1:4 Limits ........ 7 / 2:5 Result ........ 8"},
	{"fraction by root", equation(tag("m:f", tag("m:num", math("2")), tag("m:den", math("5"))),
		tag("m:rad", tag("m:radPr", `<m:degHide m:val="1"/>`), "<m:deg/>", tag("m:e", math("2.48"))), math("=0.6")), "1:(2)/(5)×√(2.48)=0.6"},
	{"powers and brackets", equation(tag("m:sSub", tag("m:e", math("P")), tag("m:sub", math("th"))), math("="),
		tag("m:sSup", tag("m:e", tag("m:d", tag("m:dPr", `<m:begChr m:val="["/><m:endChr m:val="]"/>`), tag("m:e", math("d/20")))), tag("m:sup", math("x")))), "1:Pth=[d/20]^(x)"},
	{"function and cube root", equation(tag("m:func", tag("m:fName", math("log")), tag("m:e", math("60"))), math("+"),
		tag("m:rad", tag("m:deg", math("3")), tag("m:e", math("8")))), "1:log(60)+(8)^(1/3)"},
	{"changes in an equation", equation(tag("w:del", math("1")), tag("m:r", tag("w:del", tag("m:t", "2"))), tag("m:r", tag("w:ins", tag("m:t", "3")))), "1:3"},
	{"two equations", tag("w:p", tag("m:oMathPara", tag("m:oMath", math("a=1")), tag("m:oMath", math("b=2")))), "1:a=1 / 2:b=2"},
}

func TestBodies(t *testing.T) {
	for _, test := range bodies {
		t.Run(test.name, func(t *testing.T) {
			got := strings.Join(gridtest.Rows(mustRead(t, fixture(test.xml)).Sheets[0]), " / ")
			if got != test.rows {
				t.Errorf("got %q, want %q", got, test.rows)
			}
		})
	}
}

var mergedTable = tag("w:tbl",
	tag("w:tr", cell("Mode", `<w:vMerge w:val="restart"/>`), cell("Power", `<w:gridSpan w:val="2"/>`)),
	tag("w:tr", cell("left over", "<w:vMerge/>"), cell("dBm"), cell("mW")),
	tag("w:tr", tag("w:trPr", `<w:gridBefore w:val="1"/>`), cell("n/a", `<w:hMerge w:val="restart"/>`), cell("", "<w:hMerge/>")))

func TestMergesAndBounds(t *testing.T) {
	sheet := mustRead(t, fixture(para("Before")+mergedTable+para("a\t1")+para("b\t2")+para("After"))).Sheets[0]
	merges := []grid.Merge{{FirstLine: 3, LastLine: 4}, {FirstLine: 3, LastLine: 3, FirstColumn: 1, LastColumn: 2}, {FirstLine: 5, LastLine: 5, FirstColumn: 1, LastColumn: 2}}
	tables := []grid.Table{{FirstLine: 3, LastLine: 5, Drawn: true}, {FirstLine: 7, LastLine: 8}}
	rows := []string{"1:Before", "3:Mode|Power", "4:|dBm|mW", "5:|n/a", "7:a|1", "8:b|2", "10:After"}
	if diff := cmp.Diff(rows, gridtest.Rows(sheet)) + cmp.Diff(merges, sheet.Merges) + cmp.Diff(tables, sheet.Tables); diff != "" {
		t.Error(diff)
	}
}

func TestBordersAlmostInLineMakeOneColumn(t *testing.T) {
	const wide = `<w:gridSpan w:val="2"/>`
	sheet := mustRead(t, fixture(tag("w:tbl", tag("w:tblGrid", `<w:gridCol w:w="2000"/><w:gridCol w:w="14"/><w:gridCol w:w="2000"/>`),
		tag("w:tr", cell("MHz", wide), cell("mW")), tag("w:tr", cell("2402"), cell("1", wide))))).Sheets[0]
	if diff := cmp.Diff([]string{"1:MHz|mW", "2:2402|1"}, gridtest.Rows(sheet)); diff != "" || sheet.Merges != nil {
		t.Errorf("merges %v, %s", sheet.Merges, diff)
	}
}

func TestHeadings(t *testing.T) {
	sheet := mustRead(t, fixture(styledPara("1", "Scope")+styledPara("Clause", "Limits")+para("RF Exposure", "<w:b/>")+para("Annex", `<w:sz w:val="32"/>`)+
		para("The device is worn on the body and is used all day")+para("Result = 0.6", "<w:b/>")+para("No test is needed.", "<w:b/>")+
		tag("w:p", run("Gain: ", "<w:b/>"), run("2 dBi")))).Sheets[0]
	if diff := cmp.Diff(map[int]bool{1: true, 2: true, 3: true, 4: true}, sheet.Headings); diff != "" {
		t.Error(diff)
	}
}

func TestPictures(t *testing.T) {
	sheet := mustRead(t, fixture(tag("w:p", run("Logo"), picture("900000", "400000"))+
		para("Table")+tag("w:p", picture("5000000", "2000000"))+
		tag("w:p", run("Old picture"), tag("w:r", tag("w:pict", tag(`v:shape style="width:4in;height:90.5pt"`, "<v:imagedata/>"))))+
		tag("w:p", run("Old equation"), tag("w:r", tag("w:object", `<o:OLEObject ProgID="Equation.3"/>`)))+
		tag("w:p", run("Field"), tag("w:r", tag("w:instrText", ` eq \r(,2.48)`))))).Sheets[0]
	if diff := cmp.Diff([]grid.Picture{{Line: 2}, {Line: 3}, {Line: 4}, {Line: 5}}, sheet.Pictures); diff != "" {
		t.Error(diff)
	}
}

func TestMarginsAndNotes(t *testing.T) {
	header := tag("w:hdr", tag("w:tbl", row("Report 17", "FCC ID: 2AXYZ-K2")))
	book := mustRead(t, fixture(tag("w:tbl", tag("w:tr", cell("mW"), tag("w:tc", tag("w:p", run("8"), `<w:r><w:footnoteReference w:id="2"/></w:r>`))))).
		With("word/footnotes.xml", tag("w:footnotes", tag(`w:footnote w:id="1"`, para("Never cited")), tag(`w:footnote w:id="2"`, para("At 50% duty")))).
		With("word/header1.xml", header).With("word/header2.xml", header).
		With("word/footer1.xml", tag("w:ftr", tag("w:p", tag("w:r", tag("w:pict", `<v:textpath string="DRAFT"/>`))))))
	diff := cmp.Diff([]string{"Report 17 FCC ID: 2AXYZ-K2", "DRAFT"}, book.Margins) + cmp.Diff([]string{"1:mW|8", "3:At 50% duty"}, gridtest.Rows(book.Sheets[0]))
	if diff != "" {
		t.Error(diff)
	}
}

func TestStruckFigureIsAFault(t *testing.T) {
	got := mustRead(t, fixture(tag("w:p", run("4", "<w:strike/>"), run("5 mW")))).Sheets[0].Row(0).Cell(0)
	if diff := cmp.Diff(grid.Cell{Text: "5 mW", Detail: &grid.Detail{Fault: styled.FaultStruck}}, got); diff != "" {
		t.Error(diff)
	}
}

func TestMainPartUnderAnotherName(t *testing.T) {
	book := mustRead(t, ooxmltest.Parts{
		"_rels/.rels":        `<Relationships><Relationship Type="x/officeDocument" Target="/word/document2.xml"/></Relationships>`,
		"word/document2.xml": fixture(para("2 mW"))["word/document.xml"],
	})
	if got := book.Sheets[0].Row(0).Text(); got != "2 mW" {
		t.Errorf("got %q", got)
	}
}

func TestRefusals(t *testing.T) {
	for body, want := range map[string]string{
		"<w:p>":                                "damaged",
		para(strings.Repeat("x", 32768)):       "cell A1 holds more than the limit of 32,767",
		strings.Repeat("<w:sdt>", 300):         "256 deep",
		tag("w:tbl", row(manyCells(16385)...)): "16,384 columns",
	} {
		_, err := read(t, fixture(body))
		gridtest.WantError(t, err, want)
	}
}

func manyCells(count int) []string { return strings.Fields(strings.Repeat("1 ", count)) }

func FuzzRead(f *testing.F) {
	f.Add(mergedTable, fixtureStyles)
	for _, test := range bodies {
		f.Add(test.xml, fixtureStyles)
	}
	f.Fuzz(func(t *testing.T, body, styles string) {
		if book, err := read(t, fixture(body).With("word/styles.xml", styles)); err == nil {
			gridtest.Check(t, book)
		}
	})
}
