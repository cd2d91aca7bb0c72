package pdf

import (
	"errors"
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/format/pdf/engine"
	"sarcheck/internal/format/pdf/layout"
	"sarcheck/internal/format/pdf/pdftest"
	"sarcheck/internal/grid"
	"sarcheck/internal/grid/gridtest"
)

func onePage(draw func(*pdftest.Page)) []byte {
	var d pdftest.Document
	draw(d.AddPage())
	return d.Bytes()
}

func locked(lock pdftest.Lock) []byte {
	d := pdftest.Document{Lock: &lock}
	d.AddPage().Text(72, 300, "Power: 3 mW")
	return d.Bytes()
}

func read(t *testing.T, data []byte, want ...string) *grid.Book {
	t.Helper()
	book, err := Read(data)
	if err != nil {
		t.Fatal(err)
	}
	gridtest.Check(t, book)
	if diff := cmp.Diff(want, gridtest.Rows(book.Sheets[0])); diff != "" {
		t.Errorf("rows (-want +got):\n%s", diff)
	}
	return book
}

func TestWhatIsDrawnIsRead(t *testing.T) {
	cells := func(p *pdftest.Page) {
		p.Text(76, 312, "Mode")
		p.Text(176, 312, "mW")
	}
	for name, c := range map[string]struct {
		draw  func(*pdftest.Page)
		want  []string
		drawn bool
	}{
		"filled rules in pieces": {func(p *pdftest.Page) { p.Table(72, 300, 80, [][]string{{"Mode", "Tune-up"}, {"GFSK", "3±1"}}) }, []string{"1:Mode|Tune-up", "2:GFSK|3±1"}, true},
		"stroked rules": {func(p *pdftest.Page) {
			cells(p)
			p.Raw("72 526 200 16 re S")
			p.Line(172, 300, 172, 316)
		}, []string{"1:Mode|mW"}, true},
		"shading is no rule": {func(p *pdftest.Page) {
			p.Raw("0.8 g 72 526 100 16 re f 172 526 100 16 re f 0 g")
			cells(p)
		}, []string{"1:Mode|mW"}, false},
		"nor is a strip of it": {func(p *pdftest.Page) {
			p.Table(72, 300, 100, [][]string{{"Mode", "Tune-up power"}})
			p.Raw("0.8 g 205.5 526 2 16 re f")
		}, []string{"1:Mode|Tune-up power"}, true},
		"white rules are none": {func(p *pdftest.Page) {
			p.Raw("1 G 72 526 100 16 re 172 526 100 16 re S")
			cells(p)
		}, []string{"1:Mode|mW"}, false},
		"Symbol font": {func(p *pdftest.Page) { p.Styled(72, 300, pdftest.Symbol, 10, "4p £ 3") }, []string{"1:4π ≤ 3"}, false},
		"raised text": {func(p *pdftest.Page) {
			p.Raw("BT /Regular 10 Tf 72 500 Td (1.2x10) Tj /Regular 6.5 Tf 4 Ts (-3) Tj /Regular 10 Tf 0 Ts ( mW) Tj ET")
		}, []string{"1:1.2x10^-3 mW"}, false},
		"hyphen at a line's end": {func(p *pdftest.Page) {
			p.Text(72, 300, "The figure in the table that follows is the greatest power of any channel, and includes the whole tune-")
			p.Text(72, 312, "up tolerance.")
		}, []string{"1:The figure in the table that follows is the greatest power of any channel, and includes the whole tune-up tolerance."}, false},
		"letter spacing": {func(p *pdftest.Page) { p.Raw("BT /Regular 10 Tf 2 Tc 72 500 Td (2480 MHz) Tj ET") }, []string{"1:2480 MHz"}, false},
		"text that cannot be seen": {func(p *pdftest.Page) {
			p.Text(72, 300, "seen")
			p.Text(900, 320, "off the page")
			p.Raw("q 1 g BT /Regular 10 Tf 72 400 Td (white) Tj ET Q q BT 3 Tr /Regular 10 Tf 72 380 Td (invisible) Tj ET Q")
		}, []string{"1:seen"}, false},
		"white text on black": {func(p *pdftest.Page) {
			p.Fill(70, 288, 200, 16)
			p.Raw("1 g")
			p.Text(72, 300, "Result")
		}, []string{"1:Result"}, false},
		"a root drawn with lines": {func(p *pdftest.Page) {
			p.Raw("0.5 w 72 546 m 75 540 l 79 552 l 101 552 l S")
			p.Text(80, 300, "2.48 = 1.57")
		}, []string{"1:√(2.48) = 1.57"}, false},
	} {
		t.Run(name, func(t *testing.T) {
			tables := read(t, onePage(c.draw), c.want...).Sheets[0].Tables
			if drawn := len(tables) > 0 && tables[0].Drawn; drawn != c.drawn {
				t.Errorf("drawn = %v", drawn)
			}
		})
	}
}

func TestWatermarksGoToTheMargins(t *testing.T) {
	for name, mark := range map[string]string{
		"slanted":        "BT /Regular 20 Tf 0.7 0.7 -0.7 0.7 72 500 Tm (DRAFT 7) Tj ET",
		"large and pale": "0.8 g BT /Regular 60 Tf 72 530 Td (DRAFT 7) Tj ET",
	} {
		book := read(t, onePage(func(p *pdftest.Page) {
			p.Text(72, 300, "Power: 3 mW")
			p.Raw("%s", mark)
		}), "1:Power: 3 mW")
		if !cmp.Equal(book.Margins, []string{"DRAFT 7"}) {
			t.Errorf("%s: margins = %q", name, book.Margins)
		}
	}
}

// The "8" is 5.56 wide, and starts 100 from the left and 300 from the top of the page before it is turned.
func TestBoxesAreWhereAViewerShowsThem(t *testing.T) {
	for degrees, centre := range map[int][2]float32{0: {103, 297}, 90: {842 - 297, 103}, 180: {595 - 103, 842 - 297}, 270: {297, 595 - 103}} {
		data := onePage(func(p *pdftest.Page) {
			p.Rotate = degrees
			p.Text(100, 300, "8 mW")
		})
		box := read(t, data, "1:8 mW").Sheets[0].Row(0).Cell(0).Detail.Words[0].Box
		if x, y := centre[0], centre[1]; box.Page != 1 || x < box.Left || x > box.Right || y < box.Top || y > box.Bottom || box.Right-box.Left > 11 {
			t.Errorf("turned %d°: box = %+v, want one around %v", degrees, box, centre)
		}
		// A highlight must come out on the same spot.
		note := Note{Boxes: []grid.Box{box}, Text: "√2.48"}
		note.Colour.R = 255
		marked, err := Annotate(data, []Note{note, {Text: "cover"}})
		if err != nil {
			t.Fatal(err)
		}
		read(t, marked, "1:8 mW")
		if before, after := redShare(t, data, box), redShare(t, marked, box); before > 0 || after < 0.4 {
			t.Errorf("turned %d°: %.2f of the box was red, and %.2f is", degrees, before, after)
		}
	}
}

func redShare(t *testing.T, data []byte, box grid.Box) float64 {
	t.Helper()
	crops, err := Crops(data, []grid.Box{box}, 4)
	if err != nil {
		t.Fatal(err)
	}
	red, pixels := 0, crops[0].Pix
	for i := 0; i < len(pixels); i += 4 {
		if pixels[i] > 200 && pixels[i+1] < 100 {
			red++
		}
	}
	return float64(4*red) / float64(len(pixels))
}

func TestCropsAreCutToThePage(t *testing.T) {
	data := onePage(func(p *pdftest.Page) { p.Fill(0, 0, 10, 10) })
	crops, err := Crops(data, []grid.Box{{Page: 1, Left: -50, Top: -50, Right: 20, Bottom: 30}}, 2)
	if err != nil {
		t.Fatal(err)
	}
	if crop := crops[0]; crop.Rect.Dx() != 40 || crop.Rect.Dy() != 60 || crop.RGBAAt(5, 5).R != 0 || crop.RGBAAt(30, 30).R != 255 {
		t.Errorf("crop of %v has %v inside the square and %v outside", crop.Rect, crop.RGBAAt(5, 5), crop.RGBAAt(30, 30))
	}
	for _, box := range []grid.Box{{Page: 2, Right: 9, Bottom: 9}, {Page: 0, Right: 9, Bottom: 9}, {Page: 1}} {
		if _, err := Crops(data, []grid.Box{box}, 2); !errors.Is(err, engine.ErrNoSuchPlace) {
			t.Errorf("crop of %+v: error = %v", box, err)
		}
	}
}

func TestALockedFileOpensAndKeepsItsRuleOnNotes(t *testing.T) {
	read(t, locked(pdftest.Lock{}), "1:Power: 3 mW")
	if _, err := Annotate(locked(pdftest.Lock{}), nil); !errors.Is(err, ErrNotesBarred) {
		t.Errorf("error = %v", err)
	}
	marked, err := Annotate(locked(pdftest.Lock{AllowsNotes: true}), []Note{{Text: "cover"}})
	if err != nil {
		t.Fatal(err)
	}
	read(t, marked, "1:Power: 3 mW")
}

func TestRefusals(t *testing.T) {
	var long pdftest.Document
	for range 5001 {
		long.AddPage()
	}
	scan := func(p *pdftest.Page) { p.Image(0, 0, pdftest.Width, pdftest.Height) }
	for name, c := range map[string]struct {
		data []byte
		want error
	}{
		"password":  {locked(pdftest.Lock{Password: "secret"}), engine.ErrPassword},
		"cut short": {onePage(scan)[:60], engine.ErrDamaged},
		"too long":  {long.Bytes(), engine.ErrTooManyPages},
		"scan":      {onePage(scan), layout.ErrScan},
		"stamped scan": {onePage(func(p *pdftest.Page) {
			scan(p)
			p.Text(72, 300, "Received")
		}), layout.ErrScan},
		"unmapped": {onePage(func(p *pdftest.Page) { p.Styled(72, 300, pdftest.Unmapped, 10, "Power: 3 mW.") }), layout.ErrUnmapped},
	} {
		if _, err := Read(c.data); !errors.Is(err, c.want) {
			t.Errorf("%s: error = %v", name, err)
		}
	}
}

func TestTextFromOCRIsReadAndDoubted(t *testing.T) {
	book := read(t, onePage(func(p *pdftest.Page) {
		p.Image(0, 0, pdftest.Width, pdftest.Height)
		p.Raw("3 Tr")
		p.Text(72, 300, "Power: 3 mW")
	}), "1:Power: 3 mW")
	if len(book.Doubts) != 1 {
		t.Errorf("doubts = %v", book.Doubts)
	}
}

func TestIs(t *testing.T) {
	for data, want := range map[string]bool{
		"%PDF-1.7": true, "\xef\xbb\xbf%PDF-1.7\n%%EOF\n": true, "Files start with %PDF-1.7": false, "PK\x03\x04%PDF-1.7 %%EOF": false, "": false,
	} {
		if Is([]byte(data)) != want {
			t.Errorf("Is(%q) = %v", data, !want)
		}
	}
}

func BenchmarkRead(b *testing.B) {
	for _, pages := range []int{10, 100} {
		var d pdftest.Document
		for page := range pages {
			rows := [][]string{{"Mode", "MHz", "dBm", "mW", "mm", "Result"}}
			for row := range 35 {
				rows = append(rows, []string{fmt.Sprint("Mode ", page), fmt.Sprint(2402 + row), "3.0", "2.00", "5", "0.6"})
			}
			d.AddPage().Table(60, 120, 80, rows)
		}
		data := d.Bytes()
		b.Run(fmt.Sprint(pages, " pages"), func(b *testing.B) {
			for b.Loop() {
				if _, err := Read(data); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
