package layout

import (
	"fmt"
	"testing"

	"sarcheck/internal/grid"
)

func TestATableOverAPage(t *testing.T) {
	const first, joined = "1:Mode|MHz|mW; 2:GFSK|2402|2.0; ", "3:GFSK|2480|2.5"
	for name, c := range map[string]struct {
		draw func(*paper)
		want string
	}{
		"with its heading":   {func(p *paper) { p.ruled(200, "Mode|MHz|mW", "GFSK|2480|2.5") }, joined},
		"without":            {func(p *paper) { p.ruled(200, "GFSK|2480|2.5") }, joined},
		"under a caption":    {func(p *paper) { p.write(72, 190, "Table 1 (continued)"); p.ruled(200, "GFSK|2480|2.5") }, joined},
		"with a section row": {func(p *paper) { p.ruled(200, "Wi-Fi||", "11b|2412|9.0") }, "3:Wi-Fi; 4:11b|2412|9.0"},
		"another heading":    {func(p *paper) { p.ruled(200, "Mode|mm|Result", "GFSK|5|0.6") }, "4:Mode|mm|Result; 5:GFSK|5|0.6"},
		"other columns":      {func(p *paper) { p.ruled(200, "GFSK|0.6") }, "4:GFSK|0.6"},
		"under a title":      {func(p *paper) { p.write(72, 190, "Wi-Fi"); p.ruled(200, "11b|2412|9.0") }, "4:Wi-Fi; 6:11b|2412|9.0"},
	} {
		t.Run(name, func(t *testing.T) {
			one, two := newPaper(), newPaper()
			one.ruled(600, "Mode|MHz|mW", "GFSK|2402|2.0")
			c.draw(two)
			if sheet := expectRows(t, first+c.want, one, two); sheet.PageOf(2) != 1 || sheet.PageOf(sheet.Row(2).Line) != 2 {
				t.Errorf("pages start at %v", sheet.PageStarts)
			}
		})
	}
}

func TestWhatAPagesEndCuts(t *testing.T) {
	one, two := newPaper(), newPaper()
	one.ruled(600, "Mode|MHz|mW", "802.11n|2412|2.0")
	two.ruled(200, "(HT20)||", "BLE|2402|1.0")
	expectRows(t, "1:Mode|MHz|mW; 2:802.11n (HT20)|2412|2.0; 3:BLE|2402|1.0", one, two)

	one, two = newPaper(), newPaper()
	one.ruled(600, "Mode|MHz", "GFSK|2402")
	two.cell(70, 200, 170, 260, "")
	two.cell(170, 200, 270, 230, "2441")
	two.cell(170, 230, 270, 260, "2480")
	expect(t, "merges", []grid.Merge{merge(2, 4, 0, 0)}, expectRows(t, "1:Mode|MHz; 2:GFSK|2402; 3:|2441; 4:|2480", one, two).Merges)

	one, two = newPaper(), newPaper()
	one.write(72, 600, full)
	two.write(72, 200, "most gain.")
	expectRows(t, "1:"+full+" most gain.", one, two)
}

func TestAnUndrawnTablesRepeatedHeadingIsNoRunningHeader(t *testing.T) {
	var papers []*paper
	for i := range 3 {
		p := newPaper()
		p.write(72, 40, "FCC ID: 2ABCD-X1")
		p.row(70, "Mode|MHz|mW")
		p.row(84, fmt.Sprintf("GFSK|%d|2.0", 2402+39*i))
		p.write(280, 810, fmt.Sprint(i+1))
		papers = append(papers, p)
	}
	expectRows(t, "1:Mode|MHz|mW; 2:GFSK|2402|2.0; 3:GFSK|2441|2.0; 4:GFSK|2480|2.0", papers...)
	expect(t, "margins", []string{"FCC ID: 2ABCD-X1", "1"}, layOut(t, papers...).Margins)
}

func TestEmptyPagesKeepTheirNumbers(t *testing.T) {
	one, three := newPaper(), newPaper()
	one.write(72, 300, "One.")
	three.write(72, 300, "Three.")
	expect(t, "page starts", []int{1, 2, 2, 3}, layOut(t, one, newPaper(), three, newPaper()).Sheets[0].PageStarts)
}

func TestPictures(t *testing.T) {
	one, two := newPaper(), newPaper()
	for i, p := range []*paper{one, two} {
		p.image(0, 0, 595, 842, 9000)   // letterhead
		p.image(72, 100, 200, 150, 500) // logo
		p.write(72, 300, fmt.Sprint("Formula ", i))
		p.image(72, 600, 90, 618, 100+i) // icon
	}
	for y := float32(320); y < 360; y += 10 {
		one.image(72, y, 272, y+10, int(y))
	}
	two.write(72, 400, "\uFFFD\uFFFD\uFFFD\uFFFD \uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD \uFFFD\uFFFD\uFFFD")
	want := []grid.Picture{
		{Line: 1, Box: grid.Box{Page: 1, Left: 72, Top: 320, Right: 272, Bottom: 360}},
		{Line: 5, Box: grid.Box{Page: 2, Left: 72, Top: 392.2, Right: 142, Bottom: 402}},
	}
	expect(t, "pictures", want, layOut(t, one, two).Sheets[0].Pictures)
}
