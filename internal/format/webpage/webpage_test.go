package webpage

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/grid"
	"sarcheck/internal/grid/gridtest"
)

var pages = []struct{ name, html, rows string }{
	{"head and scripts", "<title>Lab</title><style>td{top:0;}</style><p>2\n  mW<script>x=9</script><br> 5 mm", "1:2 mW / 2:5 mm"},
	{"capitals and entities", `<TABLE><TR><TD STYLE="a:b;c:d">5&plusmn;1<TD>&nbsp;<TD><FONT SIZE=2>&lt;3</FONT></TABLE>`, "1:5±1||<3"},
	{"scripts and signs", `10<sup>-3</sup> 5<sub>1</sub> cm<span style="vertical-align:super">2</span> 4<font face=Symbol>p</font> 5<u>+</u>1`, "1:10^-3 5₁ cm^2 4π 5±1"},
	{"deletion", "<del>9</del><ins>4</ins> dBm", "1:4 dBm"},
	{"form", `<input type=checkbox checked>Mobile <input value=20> cm<input type=hidden value=7>`, "1:☒Mobile 20 cm"},
	{"page in a table", "<table><tr><td>Menu<td><p>Result<table><tr><td>MHz<td>mW</table></table>", "1:Menu / 2:Result / 4:MHz|mW"},
	{"foot first", "<table><caption>Sum</caption><tfoot><tr><td>c<td>3<tbody><tr><td>a<td>1</table>", "1:Sum / 3:a|1 / 4:c|3"},
	{"preformatted", "<pre>Low channel   2402\nHigh channel  2480</pre>", "1:Low channel|2402 / 2:High channel|2480"},
	{"MathML", "<math><semantics><mrow><mfrac><mn>2</mn> <mn>5</mn></mfrac><msqrt><mn>2.48</mn></msqrt><mo>+</mo><msup><mi>d</mi><mn>2</mn></msup></mrow><annotation>x</annotation></semantics></math>",
		"1:(2)/(5)×√(2.48)+d^2"},
}

func TestPages(t *testing.T) {
	for _, test := range pages {
		book, err := Read(test.html)
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Join(gridtest.Rows(book.Sheets[0]), " / "); got != test.rows {
			t.Errorf("%s: got %q, want %q", test.name, got, test.rows)
		}
	}
}

const report = `<img width=90 src=logo.png><h2>Exposure</h2><table><tr><th rowspan=9>Mode<th colspan=2>Power<tr><td>dBm<td>mW</table><p>Plot<img src=plot.png>`

func TestOutline(t *testing.T) {
	book, err := Read(report)
	if err != nil {
		t.Fatal(err)
	}
	sheet := book.Sheets[0]
	outline := grid.Outline{Tables: []grid.Table{{FirstLine: 3, LastLine: 4, Drawn: true}}, Headings: map[int]bool{1: true}, Pictures: []grid.Picture{{Line: 6}}}
	merges := []grid.Merge{{FirstLine: 3, LastLine: 4}, {FirstLine: 3, LastLine: 3, FirstColumn: 1, LastColumn: 2}}
	diff := cmp.Diff([]string{"1:Exposure", "3:Mode|Power", "4:|dBm|mW", "6:Plot"}, gridtest.Rows(sheet)) + cmp.Diff(outline, sheet.Outline) + cmp.Diff(merges, sheet.Merges)
	if diff != "" {
		t.Error(diff)
	}
}

func TestRefusals(t *testing.T) {
	for page, want := range map[string]string{
		`<frameset><frame src="a.files/sheet001.htm"></frameset>`: "folder beside it",
		strings.Repeat("<div>", 600):                              "nested too deep",
		strings.Repeat("<", maxTags+1):                            "4 million tags",
	} {
		_, err := Read(page)
		gridtest.WantError(t, err, want)
	}
}

func FuzzRead(f *testing.F) {
	f.Add(report)
	for _, test := range pages {
		f.Add(test.html)
	}
	f.Fuzz(func(t *testing.T, page string) {
		if book, err := Read(strings.ToValidUTF8(page, "")); err == nil {
			gridtest.Check(t, book)
		}
	})
}
