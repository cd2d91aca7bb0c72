package layout_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"sarcheck/internal/format"
	"sarcheck/internal/ingest/lex/quantity"
	"sarcheck/internal/ingest/table/layout"
)

// firstTable gives the headings, and then each record, of the table that starts a text.
func firstTable(t *testing.T, csv string) (lines []string) {
	book, err := format.Read("table.csv", []byte(csv))
	if err != nil {
		t.Fatal(err)
	}
	for table := range layout.Finders(book, &quantity.Reader{})[0].Tables(0, book.Sheets[0].Len()) {
		texts, cells := make([]string, len(table.Columns)), make([]layout.Cell, len(table.Columns))
		for i, c := range table.Columns {
			texts[i] = strings.Join(c.Heading, " ")
		}
		lines = append(lines, strings.Join(texts, "|"))
		for record := range table.Len() {
			table.Record(record, cells)
			for i := range cells {
				texts[i] = cells[i].Text
			}
			lines = append(lines, strings.Join(texts, "|"))
		}
		break
	}
	return lines
}

func TestTablesBecomeHeadingsAndRecords(t *testing.T) {
	for _, c := range []struct {
		name, csv string
		want      []string
	}{
		{"a heading over two columns", "Mode,Tune-up power,,Result\n,(dBm),(mW),\nBLE,6,4,1.3\n",
			[]string{"Mode|Tune-up power (dBm)|Tune-up power (mW)|Result", "BLE|6|4|1.3"}},
		{"a record in each column", "Frequency (MHz),2402,2480\nPower (mW),4,3\nResult,1.2,0.9\n",
			[]string{"Frequency (MHz)|Power (mW)|Result", "2402|4|1.2", "2480|3|0.9"}},
		{"a title between records", "MHz,mW,Result\n2402,4,1.2\nWi-Fi\n2462,8,2.5\n",
			[]string{"MHz|mW|Result", "2402|4|1.2", "2462|8|2.5"}},
		{"a label and its value end the table", "MHz,mW,Result\n2402,4,1.2\nDistance (mm),5\n",
			[]string{"MHz|mW|Result", "2402|4|1.2"}},
		{"a row that slipped left", "Mode,MHz,mW,Result\nBLE,2402,4,1.2\n2480,3,0.9\n",
			[]string{"Mode|MHz|mW|Result", "BLE|2402|4|1.2", "|2480|3|0.9"}},
		{"cells that list two antennas", "MHz,Power (mW),Result\n2462,8/4,2.5/1.3\n",
			[]string{"MHz|Power (mW)|Result", "2462|8|2.5", "2462|4|1.3"}},
		{"a matrix", "Mode,Frequency (MHz),Power (mW),Front (5 mm),Back (60 mm)\nWLAN,2462,8,2.5,196\n",
			[]string{"Mode|Frequency (MHz)|Power (mW)|Distance|Result|Threshold (mW)", "WLAN|2462|8|5 mm|2.5|-", "WLAN|2462|8|60 mm|-|196"}},
		{"a sentence", "The device has one radio.\nIt is worn on the wrist.\n", nil},
	} {
		if diff := cmp.Diff(c.want, firstTable(t, c.csv)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.name, diff)
		}
	}
}
