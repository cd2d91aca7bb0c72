package quantity

import (
	"math"
	"strings"
	"testing"

	"sarcheck/internal/filing"
)

var (
	power     = filing.Meaning{Role: filing.Measured, Unit: filing.DBm}
	milliwatt = filing.Meaning{Role: filing.Measured, Unit: filing.MW}
	frequency = filing.Meaning{Role: filing.Frequency}
	distance  = filing.Meaning{Role: filing.Distance, Unit: filing.MM}
)

var cells = []struct {
	text    string
	meaning filing.Meaning
	want    string
}{
	{"0.80", power, "measured 0.80 dBm"},
	{"−.5", power, "measured -0.5 dBm"},
	{"3±1", power, "nominal 3 dBm, tolerance 1 dB"},
	{"(3 + / - 1) dBm", milliwatt, "nominal 3 dBm, tolerance 1 dB"},
	{"-2±1(-1)", power, "nominal -2 dBm, tolerance 1 dB, measured -1 dBm"},
	{"5 +1/-2", power, "nominal 5 dBm, tolerance 1 dB, tune-up-min 3 dBm"},
	{"4±0.5", milliwatt, "nominal 4 mW, tune-up-max 4.5 mW"},
	{"10 mW ±25%", milliwatt, "nominal 10 mW, tolerance 0.97 dB"},
	{"-4~-2", power, "tune-up-min -4 dBm, tune-up-max -2 dBm"},
	{"2 to 4", power, "tune-up-min 2 dBm, tune-up-max 4 dBm"},
	{"406.4( 26.09dBm)", milliwatt, "measured 406.4 mW, measured 26.09 dBm"},
	{"1,258.9", milliwatt, "measured 1258.9 mW"},
	{"1.258,9", milliwatt, "measured 1258.9 mW"},
	{"1,925", power, "measured 1.925 dBm"},
	{"7.82×10⁻⁷", milliwatt, "measured 0.000000782 mW"},
	{"3.36E-05", milliwatt, "measured 0.0000336 mW"},
	{"2402MHz", frequency, "frequency 2402 MHz"},
	{"2 480 ㎒", frequency, "frequency 2480 MHz"},
	{"2,402", frequency, "frequency 2402 MHz"},
	{"2,402 GHz", frequency, "frequency 2.402 GHz"},
	{"2402-2480", frequency, "band-low 2402 MHz, band-high 2480 MHz"},
	{"2.4GHz～2483.5MHz", frequency, "band-low 2.4 GHz, band-high 2483.5 MHz"},
	{"＜５", distance, "distance 5 mm"},
	{"5* (Note 2)", distance, "distance 5 mm"},
	{"0.5 cm", distance, "distance 0.5 cm"},
	{"2.4O2", frequency, ""},
	{"802.11b", frequency, ""},
	{"4.3.1", distance, ""},
	{"NaN", power, ""},
	{"1e999", power, ""},
}

func factsOf(text string, meaning filing.Meaning) []filing.Fact {
	var facts []filing.Fact
	if cell := ParseCell(text); cell.Figure {
		for _, q := range cell.Quantities {
			facts = new(Reader).Append(facts, q, meaning)
		}
	}
	return facts
}

func TestCellsAsLabsWriteThem(t *testing.T) {
	for _, test := range cells {
		var got []string
		for _, fact := range factsOf(test.text, test.meaning) {
			got = append(got, fact.Role.String()+" "+fact.String())
		}
		if got := strings.Join(got, ", "); got != test.want {
			t.Errorf("%q reads as %q, want %q", test.text, got, test.want)
		}
	}
}

func TestTheFilesNotationSettlesAComma(t *testing.T) {
	for notation, want := range map[Notation]float64{DecimalPoints: 1250, DecimalCommas: 1.25, UnknownNotation: 1.25} {
		r := Reader{Notation: notation}
		if got := r.Fact(ParseCell("1,250").Quantities[0].Amount, milliwatt); got.Value != want || (len(r.Doubts) == 1) != (notation == UnknownNotation) {
			t.Errorf("notation %d: %v with %d doubts, want %v", notation, got.Value, len(r.Doubts), want)
		}
	}
}

func FuzzCell(f *testing.F) {
	for _, test := range cells {
		f.Add(test.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, fact := range factsOf(text, distance) {
			if math.IsInf(fact.Value, 0) || math.IsNaN(fact.Value) || fact.String() == "" {
				t.Errorf("%q gives %v", text, fact.Value)
			}
		}
	})
}
