package workbook

import "sarcheck/internal/format/ooxml/ooxmltest"

type parts = ooxmltest.Parts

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
