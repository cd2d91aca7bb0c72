package expr

import (
	"math"
	"testing"

	"sarcheck/internal/grid"
	"sarcheck/internal/ingest/lex/vocab"
)

var expressions = map[string]float64{
	"2 + 3 × 4 − 1":              13,
	"8/4/2":                      1,
	"[8 mW / 4 mm]·[√9 (GHz)]":   6,
	"6/3 x sqrt(16)":             8,
	"(6/3)√4":                    4,
	"9^(1/2)":                    3,
	"2*(9)1/2":                   6,
	"100/(4π(5)2)":               1 / math.Pi,
	"3²":                         9,
	"90 + 20log(10) - 104":       6,
	"10^(-10/10)":                0.1,
	"6/3)*4":                     8,
	"(6/3*4":                     8,
	"2*3 (1)":                    6,
	"3 mW / 4.77 dBm":            3,
	"2 (3 dBi)":                  2,
	"30 dBm - 1 dB (cable loss)": 29,
}

func TestValues(t *testing.T) {
	for text, want := range expressions {
		node, _ := Parse(vocab.Read(text, grid.Place{}), 0)
		if node == nil || !(math.Abs(node.Value()-want) < 1e-9) {
			t.Errorf("%q is %+v, want %v", text, node, want)
		}
	}
}

func TestFactors(t *testing.T) {
	node, _ := Parse(vocab.Read("3*5/√(2480/1000)", grid.Place{}), 0)
	want := [][2]float64{{3, 1}, {5, 1}, {2480, -0.5}, {1000, 0.5}}
	for i, factor := range node.Factors() {
		if got := [2]float64{factor.Value(), factor.Weight}; got != want[i] {
			t.Errorf("factor %d is %v, want %v", i, got, want[i])
		}
	}
}

func FuzzParse(f *testing.F) {
	for text := range expressions {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		terms := vocab.Read(text, grid.Place{})
		for i := range terms {
			node, end := Parse(terms, i)
			if (node == nil) != (end == i) || end < i || end > len(terms) {
				t.Fatalf("from term %d of %q it stops at %d with %v", i, text, end, node)
			}
			if node != nil && (len(node.Factors()) == 0 || len(node.Addends()) == 0) {
				t.Fatalf("%q has no parts", text)
			}
		}
	})
}
