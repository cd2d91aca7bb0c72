package layout

import (
	"testing"

	"sarcheck/internal/grid"
)

func TestMergedCellsSectionRowsAndNotes(t *testing.T) {
	p := newPaper()
	p.write(72, 290, "Table 1")
	p.cell(70, 300, 170, 340, "Mode")
	p.cell(170, 300, 370, 320, "Power")
	p.cell(170, 320, 270, 340, "dBm")
	p.cell(270, 320, 370, 340, "mW")
	p.cell(70, 340, 370, 360, "Bluetooth")
	p.ruled(360, "GFSK||2.0")
	p.cell(70, 390, 370, 420, "Note 1: peak\nNote 2: one antenna")
	sheet := expectRows(t, "1:Table 1; 3:Mode|Power; 4:|dBm|mW; 5:Bluetooth; 6:GFSK||2.0; 8:Note 1: peak; 9:Note 2: one antenna", p)
	expect(t, "merges", []grid.Merge{merge(3, 4, 0, 0), merge(3, 3, 1, 2), merge(5, 5, 0, 2)}, sheet.Merges)
	expect(t, "tables", []grid.Table{{FirstLine: 3, LastLine: 6, Drawn: true}}, sheet.Tables)
}

func TestRowsThatNoRuleParts(t *testing.T) {
	p := newPaper()
	p.ruled(300, "Mode|MHz|mW", "GFSK|2402\n2480|2.0\n2.5", "8DPSK|2441|3.0\n(peak)")
	sheet := expectRows(t, "1:Mode|MHz|mW; 2:GFSK|2402|2.0; 3:|2480|2.5; 4:8DPSK|2441|3.0 (peak)", p)
	expect(t, "merges", []grid.Merge{merge(2, 3, 0, 0)}, sheet.Merges)
}

func TestAFrameIsNoTable(t *testing.T) {
	for name, drawFrame := range map[string]func(*paper){
		"page border":           func(p *paper) { p.frame(20, 20, 575, 822) },
		"touching the table":    func(p *paper) { p.frame(70, 200, 270, 600) },
		"a hair from the table": func(p *paper) { p.frame(65.5, 200, 274.5, 600); p.frame(68, 202, 272, 598) },
		"layout table":          func(p *paper) { p.frame(40, 200, 300, 600); p.frame(300, 200, 550, 600) },
	} {
		t.Run(name, func(t *testing.T) {
			p := newPaper()
			drawFrame(p)
			p.lines(75, 260, "Gain: 2 dBi", "Distance: 5 mm")
			p.ruled(300, "MHz|mW", "2402|2.0")
			p.write(75, 400, "Pass")
			expectRows(t, "1:Gain: 2 dBi; 2:Distance: 5 mm; 4:MHz|mW; 5:2402|2.0; 7:Pass", p)
		})
	}
}

func TestAChartsSquaresAreNoTable(t *testing.T) {
	p := newPaper()
	p.ruled(300, "Ref|||Att", "|||", "|||", "|||")
	if tables := layOut(t, p).Sheets[0].Tables; len(tables) > 0 && tables[0].Drawn {
		t.Errorf("tables = %v", tables)
	}
}

func TestColumnsThatNoRuleParts(t *testing.T) {
	p := newPaper()
	for i, row := range []string{"Mode|MHz|mW", "GFSK|2402|2.0", "8DPSK|2480|2.5"} {
		top := 300 + 20*float32(i)
		p.frame(70, top, 170, top+20)
		p.frame(170, top, 370, top+20)
		p.row(top+14, row)
	}
	expectRows(t, "1:Mode|MHz|mW; 2:GFSK|2402|2.0; 3:8DPSK|2480|2.5", p)
}

func TestTurnedText(t *testing.T) {
	heading := newPaper()
	heading.ruled(300, "|mW", "2402|2.0")
	heading.style.Turn = 3
	heading.write(842-325, 120, "MHz")
	expectRows(t, "1:MHz|mW; 2:2402|2.0", heading)

	whole := newPaper()
	whole.write(72, 300, "Annex")
	whole.style.Turn = 3
	whole.row(200, "MHz|mW")
	whole.row(214, "2402|2.0")
	expectRows(t, "1:Annex; 3:MHz|mW; 4:2402|2.0", whole)
}

func TestUndrawnTable(t *testing.T) {
	p := newPaper()
	p.write(75, 270, "Results")
	p.row(300, "Mode|Frequenc\ny (MHz)|Power\n(mW)")
	p.row(328, "GFSK|2402|2.0")
	p.row(342, "Wi-Fi")
	p.row(356, "11g|2412|8.0")
	p.row(370, "11b||9.5")
	p.write(75, 384, "So no test is needed")
	sheet := expectRows(t, "1:Results; 3:Mode|Frequency (MHz)|Power (mW); 4:GFSK|2402|2.0; 5:Wi-Fi; 6:11g|2412|8.0; 7:11b||9.5; 9:So no test is needed", p)
	expect(t, "tables", []grid.Table{{FirstLine: 3, LastLine: 7}}, sheet.Tables)
}

func TestCentredCellsOfAnUndrawnTable(t *testing.T) {
	p := newPaper()
	p.write(75, 307, "Mode")
	p.write(220, 300, "Power")
	p.row(314, "|dBm|mW")
	p.write(75, 344, "GFSK")
	p.row(330, "|1.0|1.26")
	p.row(344, "|2.0|1.58")
	p.row(358, "|3.0|2.00")
	sheet := expectRows(t, "1:Mode|Power; 2:|dBm|mW; 3:GFSK|1.0|1.26; 4:|2.0|1.58; 5:|3.0|2.00", p)
	expect(t, "merges", []grid.Merge{merge(1, 2, 0, 0), merge(1, 1, 1, 2), merge(3, 5, 0, 0)}, sheet.Merges)
}

func TestHeadingSetLeftOverFiguresSetRight(t *testing.T) {
	p := newPaper()
	p.row(300, "Mode|mW|Verdict")
	p.write(75, 314, "GFSK")
	p.write(220, 314, "2.0")
	p.write(275, 314, "Pass")
	expectRows(t, "1:Mode|mW|Verdict; 2:GFSK|2.0|Pass", p)
}

func TestCellsThatNearlyTouch(t *testing.T) {
	p := newPaper()
	second := p.write(75, 300, "Test mode") + 4
	p.write(second, 300, "Power")
	p.write(75, 314, "GFSK")
	p.write(second, 314, "2.0")
	expectRows(t, "1:Test mode|Power; 2:GFSK|2.0", p)
}

func TestATableDrawnColumnByColumn(t *testing.T) {
	p := newPaper()
	p.row(300, "Power:\nDistance:|2 mW\n5 mm")
	expectRows(t, "1:Power:|2 mW; 2:Distance:|5 mm", p)
}

func TestAValueThatWraps(t *testing.T) {
	p := newPaper()
	p.row(300, "Modulation:|GFSK,\n8DPSK")
	p.row(324, "Gain:|2 dBi")
	p.write(75, 336, "Both were declared by the maker")
	expectRows(t, "1:Modulation:|GFSK, 8DPSK; 2:Gain:|2 dBi; 4:Both were declared by the maker", p)
}

func TestAHeadingUnderFiguresStartsAnotherTable(t *testing.T) {
	p := newPaper()
	for i, row := range []string{"Mode|Low|High", "BT|2402|2480", "Mode|Power (mW)|Result", "BT|2.0|0.6"} {
		p.row(300+14*float32(i), row)
	}
	expect(t, "tables", []grid.Table{{FirstLine: 1, LastLine: 2}, {FirstLine: 4, LastLine: 5}}, layOut(t, p).Sheets[0].Tables)
}

func TestOneFilledColumnIsParagraphs(t *testing.T) {
	p := newPaper()
	p.ruled(300, "|S = PG/4πR²", "|S = 0.06")
	expect(t, "tables", nil, expectRows(t, "1:S = PG/4πR²; 2:S = 0.06", p).Tables)
}
