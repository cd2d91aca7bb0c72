package workbook

import (
	"archive/zip"
	"bytes"
	"io"
	"maps"
	"testing"
)

// parts are the files of a workbook, by name.
type parts map[string]string

const namespaces = ` xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"`

// fixtureStyles are, from id 0: General, 0.0, 0%, two dates, struck out, a fraction, text with a unit.
const fixtureStyles = `<styleSheet` + namespaces + `>
<numFmts><numFmt numFmtId="164" formatCode="0.0"/><numFmt numFmtId="165" formatCode="@&quot; mW&quot;"/></numFmts>
<fonts><font><strike val="0"/></font><font><strike/></font></fonts>
<cellXfs><xf/><xf numFmtId="164"/><xf numFmtId="9"/><xf numFmtId="16"/><xf numFmtId="58"/><xf fontId="1"/><xf numFmtId="12"/><xf numFmtId="165"/></cellXfs>
</styleSheet>`

// fixture is a workbook whose one sheet, RF, has the given content.
func fixture(sheet string) parts {
	return parts{
		"xl/workbook.xml": `<workbook` + namespaces + `><sheets><sheet name="RF" r:id="a"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Type="x/worksheet" Target="sheet.xml"/>
			<Relationship Id="b" Type="x/worksheet" Target="/XL/other.xml"/><Relationship Id="c" Type="x/chartsheet" Target="chart.xml"/></Relationships>`,
		"xl/styles.xml":        fixtureStyles,
		"xl/sharedStrings.xml": `<sst><si><t>3±1</t></si></sst>`,
		"xl/sheet.xml":         "<worksheet>" + sheet + "</worksheet>",
	}
}

func oneRow(cells string) parts { return fixture("<sheetData><row>" + cells + "</row></sheetData>") }

func (p parts) with(name, content string) parts {
	changed := maps.Clone(p)
	changed[name] = content
	return changed
}

func (p parts) zip(t testing.TB) []byte { return p.zipWith(t, func(*zip.Writer) {}) }

func (p parts) zipWith(t testing.TB, addMore func(*zip.Writer)) []byte {
	t.Helper()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, content := range p {
		method := zip.Store
		if len(content) > 1<<16 {
			method = zip.Deflate
		}
		part, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: method})
		if err != nil {
			t.Fatal(err)
		}
		io.WriteString(part, content)
	}
	addMore(archive)
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}
