package layout

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"sarcheck/internal/format/pdf/content"
	"sarcheck/internal/grid"
	"sarcheck/internal/grid/gridtest"
)

var fuzzWords = strings.Fields("2402 0.6 -3 mW (dBm) Power: = √ the and Frequenc y • 1. Tune- \uFFFD 功率 Page")

// pagesFrom draws one thing for every four bytes: its kind, x, y and size.
func pagesFrom(script []byte) []content.Page {
	p := newPaper()
	var pages []content.Page
	for ; len(script) >= 4; script = script[4:] {
		kind, x, y, n := script[0]%16, 10*float32(script[1]%50), 4*float32(script[2]%200), script[3]
		size := float32(n%12) * 10
		switch kind {
		case 0:
			if n%4 == 0 {
				pages, p = append(pages, p.Page), newPaper()
			}
		case 1:
			p.level(y, x, x+size)
		case 2:
			p.frame(x, y, x+size, y+float32(n/12)*4)
		case 3:
			p.style = content.Word{Size: 4 + float32(n%12), Bold: n&16 != 0, Turn: content.Turn(max(n>>5, 4) - 4)}
		case 4:
			p.ruled(y, "Mode|MHz|", "|2402\n2480|1\n2")
		case 5:
			p.row(y, "GFSK|2402|"+fuzzWords[int(n)%len(fuzzWords)])
		case 6:
			p.image(x, y, x+size, y+size, int(n))
		default:
			p.write(x, y, fuzzWords[int(n)%len(fuzzWords)])
		}
	}
	return append(pages, p.Page)
}

func FuzzBook(f *testing.F) {
	for seed := range byte(250) {
		script := make([]byte, 4*int(seed))
		rand.NewChaCha8([32]byte{seed}).Read(script)
		f.Add(script)
	}
	f.Fuzz(func(t *testing.T, script []byte) {
		pages := pagesFrom(script)
		book, err := Book(t.Context(), pages)
		if err != nil {
			return
		}
		gridtest.Check(t, book)
		sheet := book.Sheets[0]
		if len(sheet.PageStarts) != len(pages) {
			t.Errorf("%d pages start at %v", len(pages), sheet.PageStarts)
		}
		for i := range sheet.Len() {
			checkRow(t, sheet, sheet.Row(i))
		}
	})
}

func checkRow(t *testing.T, sheet *grid.Sheet, row grid.Row) {
	if _, inTable := sheet.TableAt(row.Line); !inTable && (row.Len() > 1 || row.Cell(0).Column > 0) {
		t.Errorf("line %d has cells outside a table", row.Line)
	}
	for i := range row.Len() {
		cell := row.Cell(i)
		for _, w := range cell.Detail.Words {
			if w.Start >= w.End || int(w.End) > len(cell.Text) || w.Box.Page < 1 {
				t.Errorf("%q has the word %+v", cell.Text, w)
			}
		}
	}
}

// BenchmarkDensePage should take about ten times as long for each size as for the one before.
func BenchmarkDensePage(b *testing.B) {
	for _, ruled := range []bool{true, false} {
		for _, rows := range []int{40, 400, 4000} {
			p := newPaper()
			p.Height = float32(30*rows + 100)
			for i := range rows {
				row := fmt.Sprintf("GFSK|%d|2.0|5|0.6", i)
				if ruled {
					p.ruled(float32(50+30*i), row)
				} else {
					p.row(float32(50+30*i), row)
				}
			}
			b.Run(fmt.Sprintf("ruled=%v/rows=%d", ruled, rows), func(b *testing.B) {
				for b.Loop() {
					Book(b.Context(), []content.Page{p.Page})
				}
			})
		}
	}
}
