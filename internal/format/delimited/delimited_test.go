package delimited

import (
	"encoding/csv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/grid"
	"sarcheck/internal/grid/gridtest"
)

func TestRead(t *testing.T) {
	for _, test := range []struct {
		name, text string
		want       []string
	}{
		{"blank lines count", "\nTitle\n\n,a,,b,\n", []string{"2:Title", "4:|a||b"}},
		{"line breaks count once", "\"Power\n(dBm)\",f\n3,2402", []string{"1:Power\n(dBm)|f", "2:3|2402"}},
		{"sep= does not count", "sep=,\na,b", []string{"1:a|b"}},
		{"doubled quotes", `"say ""hi"", twice",""`, []string{`1:say "hi", twice`}},
		{"inches", "5\" gap,3\n6\" gap,4", []string{`1:5" gap|3`, `2:6" gap|4`}},
		{"quotation", `"Low" channel,2402,"x"`, []string{`1:"Low" channel|2402|x`}},
		{"padded quotes", `a, "b, c" ,d`, []string{"1:a|b, c|d"}},
		{"forced text", `="2402","=""2441""",'2480,="2,402",'Low',=B2`, []string{"1:2402|2441|2480|2,402|'Low'|=B2"}},
	} {
		t.Run(test.name, func(t *testing.T) {
			book, err := Read(test.text, Comma)
			if err != nil || len(book.Doubts) > 0 {
				t.Fatal(book, err)
			}
			if diff := cmp.Diff(test.want, gridtest.Rows(book.Sheets[0])); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestOneColumn(t *testing.T) {
	book, err := Read("\n\n\n\n2,5\n", None)
	if err != nil || !cmp.Equal(gridtest.Rows(book.Sheets[0]), []string{"5:2,5"}) {
		t.Errorf("got %+v, %v", book, err)
	}
}

func TestReadRefuses(t *testing.T) {
	for _, test := range []struct{ text, want string }{
		{"a,b\nc,\"d\ne,f\n", "cell B2 opens a quote"},
		{"a,\"b\nc,\"d, e\"\n", "cell B1 opens a quote"},
		{"a\nb," + strings.Repeat("x", 32768), "cell B2 holds more than the limit of 32,767"},
		{strings.Repeat("1,", 16385), "line 1 is past the limit of 16,384 columns"},
		{strings.Repeat("1,1,1,1,1\n", 1_000_000) + "1", "5 million filled cells"},
	} {
		_, err := Read(test.text, Comma)
		gridtest.WantError(t, err, test.want)
	}
}

func TestDittoMarksThatJoinRowsAreDoubted(t *testing.T) {
	book, err := Read("GFSK,2402,3,5\n\",2441,3,5\n\",2480,3,5\n", Comma)
	if err != nil || len(book.Doubts) != 1 || book.Doubts[0].Place != grid.At(0, 2, 0) {
		t.Errorf("got %+v, %v; want a doubt about A2", book, err)
	}
}

func TestSniff(t *testing.T) {
	for _, test := range []struct {
		name, text string
		want       Guess
	}{
		{"commas under a title", "Exposure; headset\n\nMode,MHz,dBm\nGFSK,2402,3.5\n", Guess{Comma, true}},
		{"padded commas", "Mode, Frequency, Power\nGFSK, 2402 MHz, 3 dBm\n", Guess{Comma, true}},
		{"bare figures", "2402,3,5\n2480,4,5\n", Guess{Comma, true}},
		{"decimal commas", "Head, body, and limbs\nGHz;dBm;mW\n2,402;3,5;2,24\n2,480;3,1;2,04\n", Guess{Semicolon, true}},
		{"no heading", "2,402;3,5;2,24\n2,480;3,1;2,04\n", Guess{Semicolon, true}},
		{"all quoted", "\"a, b\"\n\"c, d\"\n\"Mode\";\"GFSK\"\n", Guess{Semicolon, true}},
		{"tabs", "GHz\tdBm\n2,402\t3,5\n", Guess{Tab, false}},
		{"Excel's tabs", "\"Power\n(dBm)\"\tMHz\n3\t2402\n", Guess{Tab, true}},
		{"tabs as padding", "Mode,\tMHz\nGFSK,\t2402\n", Guess{Comma, true}},
		{"a thousands mark among aligned columns", "MHz           S     Minutes\n1500-100,000  1.0   30\n", Guess{None, false}},
		{"pipes", "Mode|MHz\nGFSK|2402\n", Guess{Pipe, false}},
		{"declared", "\"SEP=:\"\na,b:c\n", Guess{':', true}},
		{"declared and padded", "sep=;;;\na,b;c\n", Guess{Semicolon, true}},
		{"one column, quoted", "Title\n\"Power, rounded: 3 mW\"\n", Guess{Comma, true}},
		{"one column, decimal commas", "Power 2,58 mW\n(2,58/5)*√2,402 = 0,8\n", Guess{None, false}},
		{"decimal commas before full stops", "The limit is 7,5.\nThe result is 0,2.\n", Guess{None, false}},
		{"prose", "Gain is 0 dBi ;so 1\nFirst, round the power\n", Guess{None, false}},
	} {
		if got := Sniff(test.text); got != test.want {
			t.Errorf("%s: got %v, want %v", test.name, got, test.want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{"a,\"b\n\"\"c\",d\n", "sep=;\n1,5;=\"2\"", "a\t\"b\" c\t'3"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if book, err := Read(text, Sniff(text).Separator); err == nil && utf8.ValidString(text) {
			gridtest.Check(t, book)
		}
	})
}

// Whatever encoding/csv writes must be read back cell for cell.
func FuzzAgainstEncodingCSV(f *testing.F) {
	f.Add("a,b", "5\" gap\nwide", " \"")
	f.Fuzz(func(t *testing.T, a, b, c string) {
		if all := a + b + c; strings.ContainsAny(all, "='\r") || grid.TooLong(all) {
			t.Skip()
		}
		var written strings.Builder
		var want grid.Builder
		records := [][]string{{a, b}, {c, a, b}}
		if err := csv.NewWriter(&written).WriteAll(records); err != nil {
			t.Fatal(err)
		}
		for i, record := range records {
			for column, text := range record {
				want.Add(i+1, column, text)
			}
		}
		book, err := Read(written.String(), Comma)
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(gridtest.Rows(want.Sheet()), gridtest.Rows(book.Sheets[0])); diff != "" {
			t.Error(diff)
		}
	})
}
