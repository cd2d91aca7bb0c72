package format

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"sarcheck/internal/grid"
	"sarcheck/internal/grid/gridtest"
)

// smallWorkbook has a heading and so many rows of ten columns.
func smallWorkbook(t testing.TB, rows int, options ...excelize.Options) []byte {
	t.Helper()
	file := excelize.NewFile()
	defer file.Close()
	err := file.SetSheetRow("Sheet1", "A1", &[]string{"Mode", "Channel", "MHz", "dBm", "Tune-up", "Max", "mW", "mm", "Result", "Limit"})
	for line := 2; line < rows+2; line++ {
		err = errors.Join(err,
			file.SetSheetRow("Sheet1", fmt.Sprint("A", line), &[]string{"GFSK", "Low"}),
			file.SetSheetRow("Sheet1", fmt.Sprint("C", line), &[]float64{2402, 3.43, 1, 4, 2.51, 5, 0.9, 3}))
	}
	var data bytes.Buffer
	if err := errors.Join(err, file.Write(&data, options...)); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func TestContentDecidesTheFormat(t *testing.T) {
	const table, prose = "Mode,MHz\nGFSK,2402\n", "First, round the power.\nMode\tMHz\n"
	for _, test := range []struct {
		name, data string
		format     grid.Format
		dialect    string
		firstRow   string
	}{
		{"a.csv", table, grid.Delimited, "UTF-8, commas", "1:Mode|MHz"},
		{"a.txt", table, grid.Delimited, "UTF-8, commas", "1:Mode|MHz"},
		{"a.xlsx", table, grid.Delimited, "UTF-8, commas", "1:Mode|MHz"},
		{"-", "3\xb11;2,5\r", grid.Delimited, "Windows-1252, semicolons", "1:3±1|2,5"},
		{"a.TSV", prose, grid.Delimited, "UTF-8, tabs", "1:First, round the power."},
		{"a.md", prose, grid.Document, "UTF-8, lines of text", "1:First, round the power."},
		{"-", prose, grid.Document, "UTF-8, lines of text", "1:First, round the power."},
		{"a.csv", "| a | b |\n|---|---|\n", grid.Document, "UTF-8, lines of text", "1:a|b"},
		{"a.xls", `<TABLE><TR><TD STYLE="a:b;c:d;">5&plusmn;1<TD>2</TABLE>`, grid.Document, "UTF-8, HTML", "1:5±1|2"},
		{"-", "<?xml version=\"1.0\"?><!-- saved -->\n<!DOCTYPE html><p>2 mW", grid.Document, "UTF-8, HTML", "1:2 mW"},
		{"a.csv", "<html><p>2 mW</html>\n", grid.Document, "UTF-8, HTML", "1:2 mW"},
		{"a.md", "<html><table><tr><td>a<td>b</table></html>\n**More**", grid.Document, "UTF-8, lines of text", "1:a|b"},
		{"a.txt", "<TABLE><TR><TD><FONT SIZE=2>5&plusmn;1</FONT><o:p></o:p><TD>8<SUB class=n>1</SUB></TABLE>", grid.Document, "UTF-8, lines of text", "1:5±1|8₁"},
		{"a.md", "<table><tr><td><table><tr><td>a<td>b</table><tr><td>c<td>d</table>", grid.Document, "UTF-8, lines of text", "2:a|b"},
		{"a.md", "|5&plusmn;1|&nbsp;|2|\n|---|---|---|\n|6&plusmn;1|&nbsp;|3|\n", grid.Document, "UTF-8, lines of text", "1:5±1||2"},
		{"a.csv", "R&D;2\nQ&A;3\n", grid.Delimited, "UTF-8, semicolons", "1:R&D|2"},
		{"a.csv", string(smallWorkbook(t, 0)), grid.Workbook, "Office Open XML", "1:Mode|Channel|MHz|dBm|Tune-up|Max|mW|mm|Result|Limit"},
	} {
		book, err := Read(test.name, []byte(test.data))
		if err != nil {
			t.Fatal(err)
		}
		got := []string{string(book.Format), book.Dialect, gridtest.Rows(book.Sheets[0])[0]}
		if diff := cmp.Diff([]string{string(test.format), test.dialect, test.firstRow}, got); diff != "" {
			t.Errorf("%s: %s", test.name, diff)
		}
	}
}

func TestRefusalsSayWhatToDo(t *testing.T) {
	for data, want := range map[string]string{
		"":                             "empty",
		"\xef\xbb\xbf ,,\n,,\n":        "empty",
		"\x00\x01\x02\x03\x00\x00\x05": "binary",
		"%PDF-1.7\n":                   "PDF is damaged",
		"\xd0\xcf\x11\xe0\xa1\xb1":     "save it as .xlsx",
		"MIME-Version: 1.0\n":          "web archive",
		`<?xml version="1.0"?>`:        "XML",
		"\x89PNG\r\n":                  "picture",
		"PK\x03\x04\x14\x00":           "cut off",
		strings.Repeat("a", 64<<20+1):  "64 MB",
		string(smallWorkbook(t, 1, excelize.Options{Password: "x"})): "encrypted",
	} {
		_, err := Read("a.csv", []byte(data))
		gridtest.WantError(t, err, want)
	}
}

func TestLostCharacterIsDoubtedOnlyBesideAFigure(t *testing.T) {
	book, err := Read("a.csv", []byte("Caf\ufffd,1\nGFSK,3\ufffd1\n"))
	if err != nil || len(book.Doubts) != 1 || book.Doubts[0].Place.Cell() != "B2" {
		t.Errorf("got %+v, %v; want a doubt about B2", book, err)
	}
}

func TestPanicBecomesAnError(t *testing.T) {
	_, err := guarded(func() (*grid.Book, error) { panic("index out of range") })
	gridtest.WantError(t, err, "save it again")
}

func FuzzRead(f *testing.F) {
	f.Add("a.csv", []byte("a;\"b\"\r\n3\xb11;2,5"))
	f.Add("a.md", []byte("| $\\sqrt{2}$ | b |\n|---|\n\nx   1\ny   2"))
	f.Add("-", smallWorkbook(f, 1))
	f.Fuzz(func(t *testing.T, name string, data []byte) {
		// Read would hide a panic from the fuzzer.
		if book, err := readByContent(name, data); err == nil {
			gridtest.Check(t, book)
		}
	})
}

func BenchmarkLargeCSV(b *testing.B) {
	for name, row := range map[string]string{
		"plain":  "802.11n HT20,Middle,2437,7.579,7±1,8.00,6.3096,5,1.95983,3.0000\r\n",
		"quoted": `"802.11n","Low","2437","7.57","7±1","8.0","6.31","5","1.95","3.0"` + "\r\n",
	} {
		data := bytes.Repeat([]byte(row), 300_000)
		b.Run(name, func(b *testing.B) { benchmarkRead(b, data) })
	}
}

func BenchmarkSmallWorkbook(b *testing.B) {
	data := smallWorkbook(b, 12)
	b.Run("load", func(b *testing.B) { benchmarkRead(b, data) })
	b.Run("excelize", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			file, err := excelize.OpenReader(bytes.NewReader(data))
			if err != nil {
				b.Fatal(err)
			}
			if _, err := file.GetRows("Sheet1"); errors.Join(err, file.Close()) != nil {
				b.Fatal(err)
			}
		}
	})
}

func benchmarkRead(b *testing.B, data []byte) {
	b.ReportAllocs()
	b.SetBytes(int64(len(data)))
	for b.Loop() {
		if _, err := Read("-", data); err != nil {
			b.Fatal(err)
		}
	}
}
