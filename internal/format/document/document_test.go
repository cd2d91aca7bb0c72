package document

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/grid"
	"sarcheck/internal/grid/gridtest"
)

// Each text starts with a line break, so its first line is line 2.
var documents = []struct {
	name, text string
	want       []string
	merges     []grid.Merge
}{
	{
		name: "prose and tabs",
		text: "\n## **Result**\n\nFirst, round.\n\f\tMHz\tdBm\nLow\t\t$3 \\pm 1$\n",
		want: []string{"2:Result", "4:First, round.", "5:|MHz|dBm", "6:Low||3 ± 1"},
	},
	{
		name: "pipes",
		text: `
| Mode | Power<br>(dBm) | Note |
|:-----|---:|---|
|      | **3** | a \| b |
| - | - | - |

Mode | MHz
--- | ---
GFSK | 2402

S = |E|^2 / 377`,
		want: []string{"2:Mode|Power (dBm)|Note", "4:|3|a | b", "5:-|-|-", "7:Mode|MHz", "9:GFSK|2402", "11:S = |E|^2 / 377"},
	},
	{
		name: "aligned, with blanks and a two-line heading",
		text: `
Bluetooth
  Mode     Frequency     Power     Distance
             (MHz)       (dBm)       (mm)

  GFSK       2402         3.1          5
             2441                      5

  8DPSK      2480        -1.25         5
No test is needed.`,
		want: []string{
			"2:Bluetooth", "3:Mode|Frequency|Power|Distance", "4:|(MHz)|(dBm)|(mm)",
			"6:GFSK|2402|3.1|5", "7:|2441||5", "9:8DPSK|2480|-1.25|5", "10:No test is needed.",
		},
	},
	{
		name: "aligned, with a spanning heading and a centred label",
		text: `
                      Conducted Power
Mode      Channel                         Result
                      (dBm)     (mW)
           2402        3.0      2.00       0.6
GFSK
           2480        4.0      2.51       0.9`,
		want: []string{
			"2:||Conducted Power", "3:Mode|Channel|||Result", "4:||(dBm)|(mW)",
			"5:|2402|3.0|2.00|0.6", "6:GFSK", "7:|2480|4.0|2.51|0.9",
		},
		merges: []grid.Merge{{FirstLine: 2, LastLine: 2, FirstColumn: 2, LastColumn: 3}},
	},
	{
		name: "aligned, with headings that touch",
		text: `
Mode   Frequency (MHz) Max Power (dBm) Result
GFSK        2402             3.0        0.6
GFSK        2480             4.0        0.9`,
		want: []string{"2:Mode|Frequency (MHz)|Max Power (dBm)|Result", "3:GFSK|2402|3.0|0.6", "4:GFSK|2480|4.0|0.9"},
	},
	{
		name: "aligned, with headings beside their figures",
		text: `
Mode    MHz          dBm        Note
GFSK         2402         3.0
GFSK         2480         4.0`,
		want: []string{"2:Mode|MHz|dBm|Note", "3:GFSK|2402|3.0", "4:GFSK|2480|4.0"},
	},
	{
		name: "two aligned tables",
		text: `
Mode    MHz     dBm
GFSK    2402    3.0

Mode       Channel    MHz     mW
802.11b    1          2412    6.3`,
		want: []string{"2:Mode|MHz|dBm", "3:GFSK|2402|3.0", "5:Mode|Channel|MHz|mW", "6:802.11b|1|2412|6.3"},
	},
	{
		name: "aligned, with the end of a wrapped cell under the last row",
		text: `
Mode    MHz     Note
GFSK    2402    lowest
                channel
Mode       Channel    MHz     mW     Result
802.11b    1          2412    6.3    1.9`,
		want: []string{"2:Mode|MHz|Note", "3:GFSK|2402|lowest", "4:||channel", "5:Mode|Channel|MHz|mW|Result", "6:802.11b|1|2412|6.3|1.9"},
	},
	{
		name: "HTML without its first row tag",
		text: "\n<table><td>2402</td><td>3</td></table>",
		want: []string{"2:2402|3"},
	},
	{
		name: "an HTML table that is never closed stays text",
		text: "\n<table>\nThe power is 3 mW.",
		want: []string{"2:<table>", "3:The power is 3 mW."},
	},
	{
		name: "aligned, with merged cells under a row that leaves them blank",
		text: `
Mode     MHz      dBm
GFSK     2402     3.0
                           5         3.0
GFSK     2480     4.0`,
		want: []string{"2:Mode|MHz|dBm", "3:GFSK|2402|3.0", "4:|||5|3.0", "5:GFSK|2480|4.0"},
	},
	{
		name: "aligned, with two fragments in one column",
		text: `
Mode      Tune-up(dBm)      Result    Note
GFSK      3.00±1.00dBm      0.9       1
8DPSK     2.0   ±1          0.6`,
		want: []string{"2:Mode|Tune-up(dBm)|Result|Note", "3:GFSK|3.00±1.00dBm|0.9|1", "4:8DPSK|2.0 ±1|0.6"},
	},
	{
		name: "aligned, with a unit that ends short of the gutter",
		text: `
Mode    Power (dBm) distance      Result
GFSK    3.00000000000   5.00      0.6
GFSK    4.00000000000   5.00      0.9`,
		want: []string{"2:Mode|Power (dBm)|distance|Result", "3:GFSK|3.00000000000|5.00|0.6", "4:GFSK|4.00000000000|5.00|0.9"},
	},
	{
		name: "labels and values",
		text: `
Maximum power      3 dBm
Distance           5 mm`,
		want: []string{"2:Maximum power|3 dBm", "3:Distance|5 mm"},
	},
	{
		name: "double spaces in prose",
		text: `
It is low.  No test is due.
It is far.  No test is due.
Note:  2.402 is the frequency
Note:  2.480 is the frequency

1.    3 mW is the power
2.    5 mm is the distance

P    =    3 mW
d    =    5 mm`,
		want: []string{
			"2:It is low.  No test is due.", "3:It is far.  No test is due.",
			"4:Note:  2.402 is the frequency", "5:Note:  2.480 is the frequency",
			"7:1.    3 mW is the power", "8:2.    5 mm is the distance", "10:P    =    3 mW", "11:d    =    5 mm",
		},
	},
	{
		name: "HTML",
		text: `
<table>
<tr><th rowspan="2">Mode</th><th colspan="2">Power</th></tr>
<tr><td>dBm</td>
    <td>mW/cm<sup>2</sup></td></tr>
<tr><td>GFSK<td><td>&lt;3
</table>
After`,
		want: []string{"3:Mode|Power", "4:|dBm|mW/cm^2", "6:GFSK||<3", "8:After"},
		merges: []grid.Merge{
			{FirstLine: 3, LastLine: 4, FirstColumn: 0, LastColumn: 0},
			{FirstLine: 3, LastLine: 3, FirstColumn: 1, LastColumn: 2},
		},
	},
	{
		name: "prose beside HTML",
		text: "\n<p>At <b>5 mm</b></p><table><tr><td>2402</td><td>3</td></tr></table> passes",
		want: []string{"2:At 5 mm", "3:2402|3", "4:passes"},
	},
	{
		name: "HTML on one line",
		text: "\n<table><tr><td>MHz</td><td>mW</td></tr><tr><td>2402</td><td>3</td></tr></table>\nAfter",
		want: []string{"2:MHz|mW", "3:2402|3", "4:After"},
	},
}

func TestRead(t *testing.T) {
	for _, test := range documents {
		t.Run(test.name, func(t *testing.T) {
			book, err := Read(test.text)
			if err != nil {
				t.Fatal(err)
			}
			sheet := book.Sheets[0]
			if diff := cmp.Diff(test.want, gridtest.Rows(sheet)) + cmp.Diff(test.merges, sheet.Merges); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestLongLines(t *testing.T) {
	long := strings.Repeat("x", 40_000)
	_, err := Read("a\n" + long)
	gridtest.WantError(t, err, "cell A2", "32,767")
	if _, err := Read("![](data:image/png;base64," + long + ")"); err != nil {
		t.Errorf("an embedded picture counts as text: %v", err)
	}
}

func FuzzRead(f *testing.F) {
	for _, test := range documents {
		f.Add(test.text)
	}
	f.Add(`$\frac{\sqrt[3]{a}}{b_{c}^{2}}$ **x** <sup>&le;</sup> \(\left.\tag1\)`)
	f.Fuzz(func(t *testing.T, text string) {
		if book, err := Read(text); err == nil && utf8.ValidString(text) {
			gridtest.Check(t, book)
		}
	})
}
