package ingest_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/filing"
	"sarcheck/internal/format"
	"sarcheck/internal/grid"
	"sarcheck/internal/ingest"
	"sarcheck/internal/ingest/ingesttest"
	"sarcheck/internal/ingest/propose"
)

func TestCases(t *testing.T) { ingesttest.RunCases(t) }

func TestWaysOfTypingGiveTheSameFacts(t *testing.T) {
	const plain = "Mode,Frequency (MHz),Tune-up (dBm),Max power (mW),Distance (mm),Result\nBLE,2480,-2.5±1.5,0.79,5,0.3\n"
	want := ingesttest.Describe(ingesttest.Read(t, plain).Evaluations[0])
	for name, csv := range map[string]string{
		"decimal commas":  "Mode;Frequency (MHz);Tune-up (dBm);Max power (mW);Distance (mm);Result\nBLE;2 480;-2,5±1,5;0,79;5;0,3\n",
		"thousands comma": strings.Replace(plain, "2480", `"2,480"`, 1),
		"upper case":      strings.ToUpper(plain),
		"full width":      "Mode,Frequency（㎒）,Tune-up（㏈m）,Max power（㎽）,Distance（㎜）,Result\nBLE,２４８０,−2.5 +/- 1.5,０．７９,5,0.3\n",
		"padding":         "\n\n,,Mode,\"Fre\nquency\n(MHz)\",Tune-up\u00a0(dBm), Max power (mW) ,Distance (mm),Result\n,,BLE,\u00a02480 ,-2.5 ± 1.5,0.79,5,0.3\n",
		"broken units":    strings.NewReplacer("(dBm)", "(d Bm)", "(mW)", "(m W)").Replace(plain),
		"Chinese":         "模式,频率(MHz),调谐功率(dBm),最大功率(mW),距离(mm),计算结果\nBLE,2480,-2.5±1.5,0.79,5,0.3\n",
		"units in cells":  "Mode,Frequency,Tune-up,Max power,Distance,Result\nBLE,2480MHz,-2.5±1.5 dBm,0.79mW,5 mm,0.3\n",
	} {
		if diff := cmp.Diff(want, ingesttest.Describe(ingesttest.Read(t, csv).Evaluations[0])); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestEveryFactKnowsItsCellAndOrigin(t *testing.T) {
	f := ingesttest.Read(t, "Distance: 5 mm\nMode,MHz,Measured (dBm)\nBLE,2480,2.4\nCalculation\nMode,MHz,Tune-up (mW),Result\nBLE,2480,2,0.6\n")
	got := map[filing.Role]string{}
	for _, fact := range f.Evaluations[0].Facts {
		got[fact.Role] = fact.Place.Cell() + " " + fact.Origin.String()
	}
	want := map[filing.Role]string{filing.Distance: "A1 the text", filing.Measured: "C3 another table",
		filing.Frequency: "B6 here", filing.TuneUpMax: "C6 here", filing.Result: "D6 here"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestOptionsFillInAndNeverOverride(t *testing.T) {
	book, _ := format.Read("a.csv", []byte("MHz,Alpha,Beta,Distance (mm),Result\n2480,7,8,10,9.9\n2480,7,8,-,9.9\n"))
	options := ingest.Options{Columns: propose.Overrides{}, Defaults: []filing.Fact{{Meaning: filing.Meaning{Role: filing.Distance, Unit: filing.MM}, Value: 15}}}
	options.Columns.Set(" ALPHA ", filing.Meaning{Role: filing.TuneUpMax, Unit: filing.MW})
	f, err := ingest.Read(book, options)
	if err != nil {
		t.Fatal(err)
	}
	for i, distance := range []string{"distance 10 mm", "distance 15 mm"} {
		if got := ingesttest.Describe(f.Evaluations[i]); !slices.Contains(got, distance) || !slices.Contains(got, "tune-up-max 7 mW") {
			t.Errorf("row %d has %v, want %s and 7 mW", i+2, got, distance)
		}
	}
}

func TestANamedColumnKeepsTheUnitOfItsHeading(t *testing.T) {
	options := ingest.Options{Columns: propose.Overrides{}}
	options.Columns.Set("Alpha", filing.Meaning{Role: filing.TuneUpMax})
	options.Columns.Set("Beta", filing.Meaning{Role: filing.Limit})
	f, _ := ingest.Read(bookOf(t, "a.csv", "MHz,Alpha (dBm),Distance (mm),Beta (mW)\n2480,3.0,5,2.00\n"), options)
	if got := ingesttest.Describe(f.Evaluations[0]); !slices.Contains(got, "tune-up-max 3.0 dBm") || !slices.Contains(got, "threshold 2.00 mW") {
		t.Errorf("the row has %v", got)
	}
}

func TestADefaultToleranceGoesOnlyToARowWithoutATuneUp(t *testing.T) {
	book := bookOf(t, "a.csv", "MHz,Target power (dBm),Max tune-up (dBm),Distance (mm),Result\n2402,5,6,5,1.2\n2480,5,-,5,0.9\n")
	f, _ := ingest.Read(book, ingest.Options{Defaults: []filing.Fact{{Meaning: filing.Meaning{Role: filing.Tolerance, Unit: filing.DB}, Value: 2}}})
	if f.Evaluations[0].Has(1<<filing.Tolerance) || !f.Evaluations[1].Has(1<<filing.Tolerance) {
		t.Errorf("the rows have %v and %v", ingesttest.Describe(f.Evaluations[0]), ingesttest.Describe(f.Evaluations[1]))
	}
}

// A table this long is read in shares, whose seams must not show.
func TestLongTableKeepsItsOrderAndContinuedCells(t *testing.T) {
	const rows = 9001
	var csv strings.Builder
	csv.WriteString("Mode,MHz,Tune-up (mW),Distance (mm),Result\n")
	for i := range rows {
		if i%7 == 0 {
			fmt.Fprintf(&csv, "M%d,2480,4,%d,1.3\n", i/7, 5+i/7%40)
		} else {
			csv.WriteString(",2480,4,,1.3\n")
		}
	}
	f := ingesttest.Read(t, csv.String())
	if len(f.Evaluations) != rows {
		t.Fatalf("%d evaluations", len(f.Evaluations))
	}
	for i, e := range f.Evaluations {
		if int(e.Place.Line) != i+2 || e.Label != fmt.Sprint("M", i/7) || e.Find(filing.Distance).Value != float64(5+i/7%40) {
			t.Fatalf("evaluation %d is %q at %s with %v", i, e.Label, e.Place.Cell(), ingesttest.Describe(e))
		}
	}
}

func TestTheHighestOfALongListOfPowersIsKept(t *testing.T) {
	var text strings.Builder
	for line := range 20 {
		fmt.Fprintf(&text, "Output power: 1.%02d mW, 2.%02d mW, 3.%02d mW\n", line, line, line)
	}
	text.WriteString("Frequency: 2480 MHz\nDistance: 5 mm\nResult: 0.9\n")
	wantFacts(t, bookOf(t, "a.txt", text.String()), [][]string{{"measured 3.19 mW"}})
}

func TestBracketsPastTheLimitAreRefused(t *testing.T) {
	nested := func(depth int) string {
		return "P = 4 mW\n" + strings.Repeat("(", depth) + "4/5" + strings.Repeat(")", depth) + "*√2.48 = 1.3\n"
	}
	if f := ingesttest.Read(t, nested(64)); len(f.Evaluations) != 1 {
		t.Errorf("64 deep gives %d evaluations", len(f.Evaluations))
	}
	if _, err := ingesttest.TryRead(nested(65)); err == nil || !strings.Contains(err.Error(), "cell A2 nests brackets deeper than the limit of 64") {
		t.Errorf("65 deep gives %v", err)
	}
}

func TestPageOfAPDFWithCentredHeadingsAndCells(t *testing.T) {
	const page = `
              Channel      Tune-up   Max. Tune-up Test Distance      Calculated
  Mode       Frequency
               (MHz)     Power (dBm) Power (mW)       (mm)             Result

                2402                                                     0.6
  GFSK          2441         2±1           2.00                          0.6
                2480                                                     0.6
                                                               5
                2402                                                     1.2
  8DPSK         2441         5±1           3.98                          1.2
                2480                                                     1.3
`
	wantFacts(t, bookOf(t, "page.txt", page), [][]string{
		{"frequency 2402 MHz", "tune-up-max 2.00 mW", "distance 5 mm"}, {"nominal 2 dBm"}, {"tune-up-max 2.00 mW"},
		{"frequency 2402 MHz", "tune-up-max 3.98 mW", "distance 5 mm"}, {"nominal 5 dBm"}, {"result 1.3"},
	})
}

// wantFacts checks that the book has an evaluation for each list, with those facts among its own.
func wantFacts(t *testing.T, book *grid.Book, wants [][]string) {
	t.Helper()
	f, err := ingest.Read(book, ingest.Options{})
	if err != nil || len(f.Evaluations) != len(wants) {
		t.Fatalf("got %v and error %v, want %d evaluations", f, err, len(wants))
	}
	for i, entry := range f.Evaluations {
		for _, want := range wants[i] {
			if got := ingesttest.Describe(entry); !slices.Contains(got, want) {
				t.Errorf("%s: want %s; got %s", entry.Place.Cell(), want, strings.Join(got, "; "))
			}
		}
	}
}
