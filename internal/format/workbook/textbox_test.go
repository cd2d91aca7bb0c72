package workbook

import (
	"fmt"
	"strings"
	"testing"

	"sarcheck/internal/grid/gridtest"
)

func TestTextBoxes(t *testing.T) {
	shape := func(properties, runs string) string {
		return "<sp><nvSpPr><cNvPr " + properties + "/></nvSpPr><txBody><bodyPr/><p>" + runs + "</p></txBody></sp>"
	}
	at := func(row int, shapes string) string {
		return fmt.Sprintf("<twoCellAnchor><from><col>1</col><row>%d</row></from><to><col>5</col><row>9</row></to>%s</twoCellAnchor>", row, shapes)
	}
	const power = "<r><t>20 mW</t></r>"
	for name, c := range map[string]struct{ drawn, want string }{
		"over blank rows":  {at(1, shape("", power+"<br/><r><t>mm\t5</t></r>")), "1:Head; 2:|20 mW; 3:|mm|5; 5:Foot"},
		"over filled rows": {at(0, shape("", power)), "1:Head; 5:Foot; 7:20 mW"},
		"tied to no cell":  {"<absoluteAnchor>" + shape("", power) + "</absoluteAnchor>", "1:Head; 5:Foot; 7:20 mW"},
		"in a group":       {at(1, "<grpSp>"+shape(`hidden="1"`, "<r><t>old</t></r>")+shape("", power)+"</grpSp>"), "1:Head; 2:|20 mW; 5:Foot"},
		"struck and raised": {at(1, shape("", `<r><rPr strike="sngStrike"/><t>2</t></r><r><rPr strike="noStrike" baseline="0"/><t>10</t></r><r><rPr baseline="30000"/><t>-3</t></r>`)),
			"1:Head; 2:|10^-3; 5:Foot"},
		"an equation": {at(1, shape("", "<m><oMathPara><oMath><f><num><r><t>𝑃</t></r></num><den><r><t>5</t></r></den></f></oMath></oMathPara></m>")),
			"1:Head; 2:|(P)/(5); 5:Foot"},
	} {
		book := mustRead(t, fixture(`<sheetData><row>`+inline("<t>Head</t>")+`</row><row r="5">`+inline("<t>Foot</t>")+`</row></sheetData><drawing r:id="d"/>`).
			With("xl/_rels/sheet.xml.rels", `<Relationships><Relationship Id="d" Type="x/drawing" Target="drawing.xml"/></Relationships>`).
			With("xl/drawing.xml", "<wsDr>"+c.drawn+"</wsDr>"))
		gridtest.Check(t, book)
		if got := strings.Join(gridtest.Rows(book.Sheets[0]), "; "); got != c.want {
			t.Errorf("%s: read %q", name, got)
		}
	}
}
