package annotate

import (
	"archive/zip"
	"bytes"
	"context"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/excel"
	"sarcheck/internal/report/letter"
	"sarcheck/internal/report/reporttest"
)

// workbookOf returns a filing whose E2 is a formula, stored as 2.9602 and shown as 2.96, after a change if one is given.
func workbookOf(t *testing.T, change func(*excelize.File)) []byte {
	t.Helper()
	file := excelize.NewFile()
	heading := strings.Split(strings.TrimSpace(reporttest.Heading), ",")
	file.SetSheetRow("Sheet1", "A1", &heading)
	file.SetSheetRow("Sheet1", "A2", &[]any{"8DPSK", 2402, 9.55, 5, 2.9602, 3})
	style, _ := file.NewStyle(&excelize.Style{NumFmt: 2, Font: &excelize.Font{Italic: true}})
	file.SetCellStyle("Sheet1", "E2", "E2", style)
	file.AddComment("Sheet1", excelize.Comment{Cell: "E2", Author: "Lab", Text: "see page 4"})
	if change != nil {
		change(file)
	}
	content, err := file.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	return rewritten(t, content.Bytes(), "<v>2.9602</v>", "<f>C2/D2*SQRT(B2/1000)</f><v>2.9602</v>")
}

// rewritten makes replacements in the names and contents of a workbook's parts.
func rewritten(t *testing.T, content []byte, pairs ...string) []byte {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	writer, replacer := zip.NewWriter(&out), strings.NewReplacer(pairs...)
	for _, part := range archive.File {
		from, _ := part.Open()
		text, _ := io.ReadAll(from)
		to, _ := writer.Create(replacer.Replace(part.Name))
		replacer.WriteString(to, string(text))
	}
	writer.Close()
	return out.Bytes()
}

// copyOf also checks that the copy would not be taken for a filing.
func copyOf(t *testing.T, result *audit.Result) *excelize.File {
	t.Helper()
	marked, err := markUp(t.Context(), result)
	if err != nil {
		t.Fatal(err)
	}
	if !report.IsOwn(reporttest.Load(t, "copy.xlsx", marked.content)) {
		t.Error("IsOwn = false")
	}
	return reporttest.Open(t, marked.content)
}

func wantMark(t *testing.T, file *excelize.File, sheet, cell string, fill excel.Colour, phrases ...string) *excelize.Style {
	t.Helper()
	id, _ := file.GetCellStyle(sheet, cell)
	style, _ := file.GetStyle(id)
	if got := strings.Join(style.Fill.Color, ""); got != string(fill) {
		t.Errorf("%s is filled %q, want %q", cell, got, fill)
	}
	reporttest.WantInOrder(t, commentsOn(excel.Wrap(file), sheet)[cell], phrases...)
	return style
}

func wantStored(t *testing.T, file *excelize.File, sheet, cell, want string) {
	t.Helper()
	if got, _ := file.GetCellValue(sheet, cell, excelize.Options{RawCellValue: true}); got != want {
		t.Errorf("%s stores %q, want %q", cell, got, want)
	}
}

func TestTextFileBecomesAWorkbook(t *testing.T) {
	file := copyOf(t, reporttest.Audit(t, "a.csv", reporttest.Flipped+"\nLE,2402,6,5,1.2,3.0\n"))
	reporttest.WantCells(t, file, "Filing", map[string]string{"A3": "8DPSK", "E3": "2.96", "F3": "3.0", "A4": "", "A5": "LE"})
	wantStored(t, file, "Filing", "F3", "3")
	wantMark(t, file, "Filing", "E2", "")
	wantMark(t, file, "Filing", "E3", excel.Red, "ERROR verdict/wrong", "3.1 > 3.0", "Due: 3.1", "WARNING rounding/power")
	wantMark(t, file, "Filing", "E5", excel.Amber, "WARNING sqrt-f/omitted", "Due: 1.9")
	reporttest.WantCells(t, file, "sarcheck", map[string]string{"A2": report.NotChecked, "B4": "verdict/wrong", "C4": "E3"})
}

func TestWorkbookKeepsItsFormulasFormatsAndNotes(t *testing.T) {
	file := copyOf(t, reporttest.Audit(t, "a.xlsx", string(workbookOf(t, func(f *excelize.File) { f.NewSheet("sarcheck") }))))
	style := wantMark(t, file, "Sheet1", "E2", excel.Red, "verdict/wrong", "see page 4")
	if formula, _ := file.GetCellFormula("Sheet1", "E2"); formula != "C2/D2*SQRT(B2/1000)" || !style.Font.Italic {
		t.Errorf("formula %q, font %+v", formula, style.Font)
	}
	reporttest.WantCells(t, file, "Sheet1", map[string]string{"E2": "2.96"})
	wantStored(t, file, "Sheet1", "E2", "2.9602")
	reporttest.WantCells(t, file, "sarcheck 2", map[string]string{"B4": "verdict/wrong"})
}

func TestOtherWritersWorkbooksAreMarkedInPlace(t *testing.T) {
	const alternatives = `<mc:AlternateContent><mc:Choice Requires="hs"><xf hs:extension="1"/></mc:Choice><mc:Fallback><xf/></mc:Fallback></mc:AlternateContent>`
	for name, pairs := range map[string][]string{
		"LibreOffice's note": {`id="_x0000_s1025"`, `id="shape_0"`},
		"openpyxl's note":    {"comments1.xml", "comments/comment1.xml", "vmlDrawing1", "commentsDrawing1"},
		"Hancom's styles":    {`<cellXfs count="2">`, `<cellXfs count="3">` + alternatives, ` s="1"`, ` s="2"`},
		"fractional indent":  {`</xf></cellXfs>`, `<alignment indent="1.0"/></xf></cellXfs>`},
		"declared code page": {`encoding="UTF-8"`, `encoding="windows-1252"`, "8DPSK", "8DPSK \xb1"},
	} {
		t.Run(name, func(t *testing.T) {
			usual := workbookOf(t, func(f *excelize.File) {
				f.AddComment("Sheet1", excelize.Comment{Cell: "A1", Author: "Lab", Text: "worst mode"})
			})
			content := rewritten(t, usual, pairs...)
			if bytes.Equal(content, rewritten(t, usual, pairs[0], pairs[0])) {
				t.Fatal("the workbook is unchanged")
			}
			file := copyOf(t, reporttest.Audit(t, "a.xlsx", string(content)))
			wantMark(t, file, "Sheet1", "E2", excel.Red, "verdict/wrong", "see page 4")
			wantMark(t, file, "Sheet1", "A1", "", "worst mode")
			reporttest.WantCells(t, file, "Sheet1", map[string]string{"E2": "2.96"})
			if formula, _ := file.GetCellFormula("Sheet1", "E2"); formula == "" {
				t.Error("the formula is lost")
			}
		})
	}
}

func TestMacroWorkbookKeepsItsExtension(t *testing.T) {
	content := rewritten(t, workbookOf(t, nil), excelize.ContentTypeSheetML, excelize.ContentTypeMacro)
	if marked, err := markUp(t.Context(), reporttest.Audit(t, "a.xlsm", string(content))); marked.extension != ".xlsm" {
		t.Errorf("extension %q, error %v", marked.extension, err)
	}
}

func TestUnsafeWorkbookIsRebuilt(t *testing.T) {
	var wide strings.Builder
	for line := 10; line < 1000; line++ {
		fmt.Fprintf(&wide, `<row r="%d"><c r="XFD%[1]d" s="1"/></row>`, line)
	}
	for name, pairs := range map[string][]string{
		"wide":                {"</sheetData>", wide.String() + "</sheetData>"},
		"tall":                {"</sheetData>", `<row r="1048576"/></sheetData>`},
		"giant merge":         {"</sheetData>", `</sheetData><mergeCells><mergeCell ref="H1:XFD1048576"/></mergeCells>`},
		"negative author":     {`authorId="0"`, `authorId="-1"`},
		"control among notes": {"comments1.xml", "comments/comment1.xml", `ObjectType="Note"`, `ObjectType="Checkbox"`},
	} {
		t.Run(name, func(t *testing.T) {
			file := copyOf(t, reporttest.Audit(t, "a.xlsx", string(rewritten(t, workbookOf(t, nil), pairs...))))
			remark, _ := file.GetCellValue("sarcheck", "A3")
			reporttest.WantInOrder(t, remark, "rebuilt")
			wantMark(t, file, "Sheet1", "E2", excel.Red, "verdict/wrong")
			reporttest.WantCells(t, file, "Sheet1", map[string]string{"E2": "2.96"})
			wantStored(t, file, "Sheet1", "E2", "2.9602")
		})
	}
}

func TestCommentsAreCappedGravestFirst(t *testing.T) {
	filing := reporttest.Heading + strings.Repeat("GFSK,2402,4,5,0.8,3.0\n", 2000) + "8DPSK,2402,9.55,5,2.96,3.0\n"
	file := copyOf(t, reporttest.Audit(t, "a.csv", filing))
	wantMark(t, file, "Filing", "E2002", excel.Red, "verdict/wrong")
	wantMark(t, file, "Filing", "E2001", excel.Amber)
	reporttest.WantCells(t, file, "sarcheck", map[string]string{"A3": "Of the 2001 coloured cells, the gravest 2000 have comments."})
}

func TestHostileTextStaysText(t *testing.T) {
	file := copyOf(t, reporttest.HostileResult(t))
	sheet := file.GetSheetName(0)
	text, _ := file.GetCellValue(sheet, "A5")
	reporttest.WantInOrder(t, text, `=HYPERLINK("x")</noscript>`)
	reporttest.WantText(t, file, sheet, "A5")
	reporttest.WantText(t, file, "sarcheck", "A1", "C4", "D4", "E4", "G4")
	wantMark(t, file, sheet, "E3", excel.Red, report.Printable(reporttest.Hostile))
}

func markUp(ctx context.Context, result *audit.Result) (markedCopy, error) {
	return draftOf(letter.ForFiling(nil, result), result).markUp(ctx)
}
