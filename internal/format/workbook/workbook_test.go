package workbook

import (
	"archive/zip"
	"bytes"
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/format/ooxml"
	"sarcheck/internal/format/styled"
	"sarcheck/internal/grid"
	"sarcheck/internal/grid/gridtest"
)

func read(data []byte) (*grid.Book, error) {
	archive, err := ooxml.Open(data)
	if err != nil {
		return nil, err
	}
	return Read(archive)
}

func mustRead(t *testing.T, p parts) *grid.Book {
	t.Helper()
	book, err := read(p.Zip(t))
	if err != nil {
		t.Fatal(err)
	}
	return book
}

func inline(runs string) string { return `<c t="inlineStr"><is>` + runs + `</is></c>` }

func raised(text string) string {
	return `<r><rPr><vertAlign val="superscript"/></rPr><t>` + text + `</t></r>`
}

func struck(text string) string { return `<r><rPr><strike/></rPr><t>` + text + `</t></r>` }

var cells = []struct {
	name, xml, text string
	detail          *grid.Detail
}{
	{"shared string", `<c t="s"><v>0</v></c>`, "3±1", nil},
	{"float noise", `<c><v>1.1000000000000001</v></c>`, "1.1", nil},
	{"padded digits", `<c s="1"><v>3</v></c>`, "3.0", nil},
	{"hidden digits", `<c s="1"><v>3.049</v></c>`, "3.0", &grid.Detail{Stored: 3.049, HasStored: true}},
	{"percent", `<c s="2"><v>0.775</v></c>`, "78%", &grid.Detail{Stored: 0.775, HasStored: true}},
	{"fraction", `<c s="6"><v>1.5</v></c>`, "1 1/2", &grid.Detail{Stored: 1.5, HasStored: true}},
	{"unit after text", `<c s="7" t="str"><v>3</v></c>`, "3 mW", nil},
	{"unknown style", `<c s="99"><v>2</v></c>`, "2", nil},
	{"date", `<c s="3"><v>46025</v></c>`, "3-Jan", &grid.Detail{Fault: faultDate}},
	{"East Asian date", `<c s="4"><v>46025</v></c>`, "2026-01-03", &grid.Detail{Fault: faultDate}},
	{"boolean", `<c t="b"><v>1</v></c>`, "TRUE", nil},
	{"formula", `<c><f>1+1</f><v>2</v></c>`, "2", nil},
	{"formula, no value", `<c t="str"><f>1+1</f></c>`, "=FORMULA", &grid.Detail{Fault: faultNoValue}},
	{"formula, empty value", `<c><f>1+1</f><v/></c>`, "=FORMULA", &grid.Detail{Fault: faultNoValue}},
	{"formula that gives a blank", `<c t="str"><f>""</f><v/></c><c><v>7</v></c>`, "7", nil},
	{"error", `<c t="e"><f>1/0</f><v>#DIV/0!</v></c>`, "#DIV/0!", &grid.Detail{Fault: "holds the error #DIV/0!"}},
	{"line break", inline("<t>Power_x000D_\n(dBm)</t><rPh><t>guide</t></rPh>"), "Power\n(dBm)", nil},
	{"power of ten", inline(`<r><t>10</t></r>` + raised("-") + raised("3") + `<r><t> W</t></r>`), "10^-3 W", nil},
	{"root", inline(`<r><t>f</t></r>` + raised("1/2")), "f^(1/2)", nil},
	{"note mark", inline(`<r><t>5</t></r><r><rPr><vertAlign val="subscript"/></rPr><t>1</t></r>`), "5₁", nil},
	{"underlined plus", inline(`<r><t>5</t></r><r><rPr><u/></rPr><t>+</t></r><r><t>1</t></r>`), "5±1", nil},
	{"underlined sum", inline(`<r><rPr><u/></rPr><t>5</t></r><r><rPr><u/></rPr><t>+</t></r><r><t>1</t></r>`), "5+1", nil},
	{"symbol font", inline(`<r><t>4</t></r><r><rPr><rFont val="Symbol"/></rPr><t>p</t></r>`), "4π", nil},
	{"surrogate pair", inline("<t>_xD835__xDC53_ _x005F_x000D_</t>"), "𝑓 _x000D_", nil},
	{"decoded twice", inline("<t>5Â±1</t>"), "5±1", nil},
	{"text from a template", inline("<t>R & D&nbsp;5\xb11<![CDATA[ <3]]></t>"), "R & D\u00a05±1 <3", nil},
	{"odd attributes", `<c r="$a$1" s="1.0" xmlns:t="x" cm='>'><v> 3 </v></c>`, "3.0", nil},
	{"struck digit", inline(struck("4") + `<r><t>5</t></r>`), "5", &grid.Detail{Fault: styled.FaultStruck}},
	{"struck word", inline(struck("not ") + `<r><t>exempt at 5 mm</t></r>`), "exempt at 5 mm", nil},
	{"struck cell", `<c s="5"><v>4</v></c>`, "4", &grid.Detail{Fault: styled.FaultStruck}},
}

func TestCells(t *testing.T) {
	for _, test := range cells {
		t.Run(test.name, func(t *testing.T) {
			cell := mustRead(t, oneRow(test.xml)).Sheets[0].Row(0).Cell(0)
			if diff := cmp.Diff(test.text, cell.Text) + cmp.Diff(test.detail, cell.Detail); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestPlaceholderResultIsNoValue(t *testing.T) {
	book := mustRead(t, oneRow(`<c><f>1+1</f><v>0</v></c><c t="n"><f>1+1</f><v>0.0</v></c><c><f>1+1</f><v>2</v></c><c><v>0</v></c>`).With("xl/workbook.xml",
		`<workbook`+namespaces+`><sheets><sheet name="RF" r:id="a"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>`))
	if got := book.Sheets[0].Row(0).Text(); got != "=FORMULA =FORMULA 2 0" {
		t.Errorf("got %q", got)
	}
}

const layoutSheet = `<cols><col min="2" max="16384" hidden="1"/></cols><sheetData>
<row r="4" hidden="true"><c r="C4"><v>6</v></c><c r="A4"><v>5</v></c><c r="XFD4" s="1"/></row>
<row r="1"><c><v>1</v></c><c><v>99</v></c><c><v>2</v></c></row>
<row><c r="B2"><v>99</v></c><c><v>3</v></c></row></sheetData>
<mergeCells><mergeCell ref="C4:XFD1048576"/><mergeCell ref="A4:B9"/><mergeCell ref="A1:B2"/><mergeCell ref="F1:G1"/><mergeCell ref="A:"/></mergeCells>`

func TestLayout(t *testing.T) {
	sheet := mustRead(t, fixture(layoutSheet)).Sheets[0]
	merges := []grid.Merge{{FirstLine: 1, LastLine: 2, LastColumn: 1}, {FirstLine: 4, LastLine: 4, LastColumn: 1}}
	diff := cmp.Diff([]string{"1:1||2", "2:||3", "4:5||6"}, gridtest.Rows(sheet)) +
		cmp.Diff(merges, sheet.Merges) + cmp.Diff(map[int]bool{1: true, 2: true}, sheet.HiddenColumns)
	if diff != "" || sheet.Row(1).Hidden || !sheet.Row(2).Hidden {
		t.Errorf("wrong hidden rows, or %s", diff)
	}
}

func TestSheetsAndCreator(t *testing.T) {
	book := mustRead(t, fixture("").
		With("xl/workbook.xml", `<workbook`+namespaces+`><sheets><sheet name="Chart" r:id="c"/><sheet name="Old" state="veryHidden" r:id="b"/><sheet name="RF" r:id="a"/></sheets></workbook>`).
		With("xl/other.xml", `<x:worksheet><x:sheetData><x:row><x:c r="XFD1048576"><x:v>1</x:v></x:c></x:row></x:sheetData></x:worksheet>`).
		With("docProps/core.xml", `<coreProperties xmlns="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:creator>Lab 7</dc:creator></coreProperties>`))
	if len(book.Sheets) != 2 || book.Creator != "Lab 7" {
		t.Fatalf("%d sheets by %q", len(book.Sheets), book.Creator)
	}
	if old := book.Sheets[0]; old.Name != "Old" || !old.Hidden || old.Row(0).Line != 1048576 || book.Sheets[1].Hidden {
		t.Errorf("got %+v", old)
	}
}

func TestRefusals(t *testing.T) {
	good := oneRow(`<c><v>2402</v></c>`)
	// declaring stores the sheet under a size that need not be true.
	declaring := func(size uint64) []byte {
		return good.With("xl/sheet.xml", "").ZipWith(t, func(archive *zip.Writer) {
			content := good["xl/sheet.xml"]
			part, _ := archive.CreateRaw(&zip.FileHeader{Name: "xl/sheet.xml", CompressedSize64: uint64(len(content)), UncompressedSize64: size})
			io.WriteString(part, content)
		})
	}
	longest := "<t>" + strings.Repeat("x", grid.MaxCellLength) + "</t>"
	for _, test := range []struct {
		name string
		data []byte
		want string
	}{
		{"cut-off zip", good.Zip(t)[:400], "cut off"},
		{"changed digit", bytes.Replace(good.Zip(t), []byte("2402"), []byte("2403"), 1), "checksum"},
		{"cut-off sheet", good.With("xl/sheet.xml", "<worksheet><sheetData><row><c><v>1</v></c></row>").Zip(t), `sheet "RF": the file is cut off`},
		{"empty sheet part", good.With("xl/sheet.xml", "").Zip(t), "cut off"},
		{"open quote", oneRow(`<c r="A1><v>1</v></c>`).Zip(t), "not valid XML"},
		{"too many styles", good.With("xl/styles.xml", "<styleSheet><cellXfs>"+strings.Repeat("<xf/>", 1<<18+2)+"</cellXfs></styleSheet>").Zip(t), "262,144 styles"},
		{"crossed tags", oneRow("<c><v>1</c></v>").Zip(t), "mismatched"},
		{"deep nesting", oneRow(strings.Repeat("<a>", 300)).Zip(t), "256 deep"},
		{"lost string", oneRow(`<c r="B1" t="s"><v>7</v></c>`).Zip(t), `sheet "RF": cell B1 refers to text`},
		{"cell twice", oneRow(`<c r="A1"><v>1</v></c><c r="A1"><v>2</v></c>`).Zip(t), "A1 is stored twice"},
		{"past XFD", oneRow(`<c r="XFE1"><v>1</v></c>`).Zip(t), "16,384 columns"},
		{"long cell", oneRow(inline("<t>" + strings.Repeat("x", 32768) + "</t>")).Zip(t), "cell A1 holds more than the limit of 32,767"},
		{"huge cell", oneRow(inline("<t>" + strings.Repeat("x", 3<<20) + "</t>")).Zip(t), "cell A1 holds more than the limit of 32,767"},
		{"one string in many cells", oneRow(strings.Repeat(`<c t="s"><v>0</v></c>`, 5000)).With("xl/sharedStrings.xml", "<sst><si>"+longest+"</si></sst>").Zip(t), "128 MB"},
		{"too many cells", oneRow(strings.Repeat("<c><v>1</v></c>", 5_100_000)).Zip(t), "5 million"},
		{"declared too large", declaring(513 << 20), "512 MB"},
		{"declared too small", declaring(20), "damaged"},
		{"unrelated zip", parts{"a.csv": "1"}.Zip(t), "unpack it"},
	} {
		t.Run(test.name, func(t *testing.T) {
			_, err := read(test.data)
			gridtest.WantError(t, err, test.want)
		})
	}
}

// FuzzRead changes the XML rather than the zip, whose checksums would turn nearly everything away.
func FuzzRead(f *testing.F) {
	f.Add(layoutSheet, fixtureStyles)
	for _, test := range cells {
		f.Add("<sheetData><row>"+test.xml+"</row></sheetData>", fixtureStyles)
	}
	f.Fuzz(func(t *testing.T, sheet, styles string) {
		if book, err := read(fixture(sheet).With("xl/styles.xml", styles).Zip(t)); err == nil {
			gridtest.Check(t, book)
		}
	})
}
