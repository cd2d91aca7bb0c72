package workbook

import (
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
)

func TestWorkbooksOfOtherWriters(t *testing.T) {
	base := oneRow(`<c t="s"><v>0</v></c><c s="2"><v>2.9602</v></c>`)
	withStyles := func(formats, records string) parts {
		return base.With("xl/styles.xml", "<styleSheet><numFmts>"+formats+"</numFmts><cellXfs>"+records+"</cellXfs></styleSheet>")
	}
	usual := withStyles("", `<xf/><xf/><xf numFmtId="2"/>`)
	stored := func(as encoding.Encoding, declaration string) parts {
		content, err := as.NewEncoder().String("<?xml " + declaration + "?>" + base["xl/sharedStrings.xml"])
		if err != nil {
			t.Fatal(err)
		}
		return usual.With("xl/sharedStrings.xml", content)
	}
	for name, workbook := range map[string]parts{
		"Hancom's alternative styles": withStyles("", `<xf/><mc:AlternateContent><mc:Choice Requires="hs"><xf/></mc:Choice><mc:Fallback><xf/></mc:Fallback></mc:AlternateContent>
			<xf numFmtId="2"/><xf numFmtId="14"/>`),
		"fractional indent":   withStyles("", `<xf/><xf/><xf numFmtId="2" applyFont="yes"><alignment indent="1.0" textRotation="-90"/></xf>`),
		"redefined built-in":  withStyles(`<numFmt numFmtId="14" formatCode="0.00_ "/>`, `<xf/><xf/><xf numFmtId="14"/>`),
		"UTF-16 with a mark":  stored(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), `version="1.0" encoding="UTF-16"`),
		"UTF-16 without one":  stored(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), `version="1.0" encoding="UTF-16"`),
		"UTF-16 in name only": stored(unicode.UTF8, `version="1.0" encoding="utf-16"`),
		"UTF-8 with a mark":   stored(unicode.UTF8BOM, `version="1.1"`),
		"Windows-1252":        stored(charmap.Windows1252, `version="1.0" encoding="windows-1252"`),
		"GB2312":              stored(simplifiedchinese.GBK, `version='1.0' encoding='GB2312'`),
		"escaped part name": usual.With("xl/work sheets/1.xml", base["xl/sheet.xml"]).
			With("xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="a" Type="x/worksheet" Target="work%20sheets\1.xml"/></Relationships>`),
		"odd settings": usual.With("xl/workbook.xml", `<workbook><bookViews><workbookView xWindow="1.5e3"/></bookViews><sheets><sheet name="RF" sheetId="" r:id="a"/></sheets></workbook>`),
	} {
		t.Run(name, func(t *testing.T) {
			if got := mustRead(t, workbook).Sheets[0].Row(0).Text(); got != "3±1 2.96" {
				t.Errorf("got %q", got)
			}
		})
	}
}

func TestGeneralInOtherLanguages(t *testing.T) {
	for _, code := range []string{"Standard", "G/通用格式"} {
		styles := `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="` + code + `"/></numFmts><cellXfs><xf numFmtId="164"/></cellXfs></styleSheet>`
		if got := mustRead(t, oneRow(`<c><v>2.96</v></c>`).With("xl/styles.xml", styles)).Sheets[0].Row(0).Cell(0); got.Text != "2.96" || got.Detail != nil {
			t.Errorf("%s shows %+v", code, got)
		}
	}
}
