package layout

import (
	"testing"

	"sarcheck/internal/format/pdf/content"
)

// full reaches the right margin from x = 72.
const full = "The device was evaluated with all of its radios at the top of their ranges and with the antenna that gives"

func TestWhichLinesAreJoined(t *testing.T) {
	for _, c := range []struct {
		above, below string
		joined       bool
	}{
		{full, "most gain", true},
		{full, "Bluetooth most gain", true},
		{full, "3.0 for 1-g SAR", true},
		{full + " +", "P = 3 mW", true},
		{"so the antenna must be kept at 20 cm from all persons, and must", "never be moved", true},
		{"Power of the radio", "distance to the body", false},
		{"Gain: " + full, "Distance: 5 mm", false},
		{"S = " + full, "d = 5 mm", false},
		{full, "b) Second item", false},
		{full, "• item", false},
		{full, "4.2 Result", false},
		{full + " ...... 4", "Annex ...... 5", false},
	} {
		p := newPaper()
		p.lines(72, 300, c.above, c.below)
		if got := layOut(t, p).Sheets[0].Len() == 1; got != c.joined {
			t.Errorf("%q over %q: joined = %v", c.above, c.below, got)
		}
	}
}

func TestOnlyAnUnusualGapLeavesABlankLine(t *testing.T) {
	p := newPaper()
	for i, y := range []float32{300, 322, 344, 366, 400} {
		p.write(72, y, string(rune('A'+i))+": 1")
	}
	expectRows(t, "1:A: 1; 2:B: 1; 3:C: 1; 4:D: 1; 6:E: 1", p)
}

func TestHeadings(t *testing.T) {
	p := newPaper()
	p.write(72, 300, "plain words of the body")
	p.style.Bold = true
	p.write(72, 312, "4")
	p.write(110, 312, "Exposure")
	p.write(72, 324, "Contents ...... 3")
	p.style = content.Word{Size: 14}
	p.write(72, 340, "Result")
	sheet := expectRows(t, "1:plain words of the body; 2:4 Exposure; 3:Contents ...... 3; 4:Result", p)
	expect(t, "headings", map[int]bool{2: true, 4: true}, sheet.Headings)
}

func TestRaisedAndLoweredText(t *testing.T) {
	for _, c := range []struct {
		base, script string
		rise         float32
		want         string
	}{
		{"mW/cm", "2", 4, "mW/cm^2"},
		{"10", "(3 / 10)", 4, "10^(3/10)"},
		{"2", "nd", 4, "2nd"},
		{"23", "o", 4, "23°"},
		{"P", "th", -2, "Pth"},
		{"P", "th", -5, "Pth"},
		{"log", "10", -2, "log10"},
		{"3.0", "1", -2, "3.0 1"},
		{"G", "AIN", 0, "GAIN"},
	} {
		p := newPaper()
		p.small(p.write(72, 300, c.base), 300-c.rise, c.script)
		expectRows(t, "1:"+c.want, p)
	}
}

func TestStackedFractionsAndRoots(t *testing.T) {
	p := newPaper()
	p.write(72, 300, "S =")
	p.write(92.5, 293, "PG")
	p.small(p.write(88, 307, "4πR"), 303.5, "2")
	p.level(297, 87, 108)
	p.write(111, 300, "= 0.02")

	p.write(72, 400, "R =")
	p.write(88, 407, "√")
	p.write(95, 393, "164")
	p.write(95, 407, "5.9")
	p.level(397, 94, 111)
	p.level(383, 93, 111.5)
	expectRows(t, "1:S = (PG)/(4πR^2) = 0.02; 3:R = √((164)/(5.9))", p)
}

func TestAnUnderlineIsNoFractionBar(t *testing.T) {
	p := newPaper()
	p.level(301, 72, p.write(72, 300, "Result"))
	p.write(77, 312, "Pass")
	expectRows(t, "1:Result; 2:Pass", p)
}

func TestTickBoxesDrawnWithLines(t *testing.T) {
	p := newPaper()
	p.frame(72, 291, 82, 301)
	p.write(85, 300, "Mobile")
	p.frame(72, 311, 82, 321)
	p.Slants = []content.Rect{{Left: 72, Top: 311, Right: 82, Bottom: 321}}
	p.write(85, 320, "Portable")
	expectRows(t, "1:☐ Mobile; 3:☒ Portable", p)
}

func TestWideSpacesInASentenceMakeNoTable(t *testing.T) {
	justified := newPaper()
	x := float32(72)
	for _, word := range []string{"the", "limit", "is", "3.0", "for", "it"} {
		x = justified.write(x, 300, word) + 14
	}
	justified.row(312, "Gain:|2 dBi")
	expectRows(t, "1:the limit is 3.0 for it; 3:Gain:|2 dBi", justified)

	formulas := newPaper()
	formulas.row(300, "Power|= 2 mW")
	formulas.row(312, "Result = 0.6|< 3.0")
	expectRows(t, "1:Power = 2 mW; 2:Result = 0.6 < 3.0", formulas)
}

func TestJointsWithinACell(t *testing.T) {
	for _, c := range []struct {
		above, below string
		isFull       bool
		want         string
	}{
		{"Frequenc", "y", true, "Frequency"},
		{"Calcul", "ation", true, "Calculation"},
		{"Power(dB", "m)", true, "Power(dBm)"},
		{"0.0117", "4", true, "0.01174"},
		{"0.0117", "4", false, "0.0117 4"},
		{"Maximum", "power", true, "Maximum power"},
		{"Distance", "in mm", true, "Distance in mm"},
		{"Density", "(S) (mW/cm2)", false, "Density (S) (mW/cm2)"},
		{"Tune-", "up", false, "Tune-up"},
		{"2402-", "2480", false, "2402-2480"},
		{"8.00", "6.31", true, "8.00\n6.31"},
		{"Worst case", "P = 2 mW", false, "Worst case\nP = 2 mW"},
		{"BT: 1 dBi", "WLAN: 2 dBi", false, "BT: 1 dBi\nWLAN: 2 dBi"},
	} {
		p := newPaper()
		right := float32(200)
		if c.isFull {
			right = newPaper().write(75, 0, c.above) + 5
		}
		p.cell(70, 300, right, 330, c.above+"\n"+c.below)
		p.cell(right, 300, 300, 330, "x")
		expectRows(t, "1:"+c.want+"|x", p)
	}
}

func TestStruckAndUnderlinedText(t *testing.T) {
	p := newPaper()
	p.write(72, 300, "Power: 4.0 5.0 + 1 dBm")
	p.level(297, p.Words[1].Left, p.Words[1].Right)
	p.level(301, p.Words[3].Left, p.Words[3].Right)
	p.write(72, 312, "Gain: 1 + 2")
	p.level(313, 72, p.Words[9].Right)
	expectRows(t, "1:Power:|5.0 ± 1 dBm; 3:Gain: 1 + 2", p)
}
