package report

import (
	"bytes"
	"cmp"
	"io"
	"strconv"
	"strings"

	"github.com/gocarina/gocsv"

	"sarcheck/internal/audit"
	"sarcheck/internal/parallel"
)

// csvLine is a finding, or a file that is unread. Columns are added at the end, and never renamed or removed.
type csvLine struct {
	Path     string `csv:"path"`
	Status   string `csv:"status"`
	Severity string `csv:"severity"`
	Rule     string `csv:"rule"`
	Sheet    string `csv:"sheet"`
	Line     string `csv:"line"`
	Cell     string `csv:"cell"`
	Label    string `csv:"label"`
	Reported string `csv:"reported"`
	Expected string `csv:"expected"`
	Message  string `csv:"message"`
	Clause   string `csv:"clause"`
	// Note is filled on the first line, with what is not checked, and for a hidden cell.
	Note string `csv:"note"`
}

// csvSignature is how the header starts, once it has been read as a row of cells.
const csvSignature = "path status severity rule sheet line cell"

// byteOrderMark makes Excel read the file as UTF-8.
const byteOrderMark = "\ufeff"

type csvReport struct {
	out     io.Writer
	started bool
	err     error
}

// NewCSV starts the list of findings for a spreadsheet.
func NewCSV(w io.Writer, _ Options) Writer {
	header := bytes.NewBufferString(byteOrderMark)
	err := gocsv.Marshal([]csvLine{}, header)
	if err == nil {
		_, err = header.WriteTo(w)
	}
	return &csvReport{out: w, err: err}
}

// csvText is some lines of the report, or why there are none.
type csvText struct {
	bytes.Buffer
	err error
}

func (c *csvReport) Add(result *audit.Result) error {
	const linesAtOnce = 8192
	// The line of an unread file comes before those of its findings.
	first, status := 0, result.Status()
	if result.Error != "" {
		first = -1
	}
	for start := first; start < len(result.Findings) && c.err == nil; start += linesAtOnce {
		shares := parallel.Each(parallel.Cuts(min(linesAtOnce, len(result.Findings)-start)), func(from, to int) *csvText {
			lines := make([]csvLine, to-from)
			for i := range lines {
				lines[i] = csvLineOf(result, status, start+from+i)
			}
			if from == 0 && !c.started {
				lines[0].Note = strings.TrimSpace(lines[0].Note + " " + NotChecked)
			}
			var text csvText
			text.Grow(len(lines) * usualLineLength)
			text.err = gocsv.MarshalWithoutHeaders(lines, &text.Buffer)
			return &text
		})
		c.started = true
		for _, text := range shares {
			if c.err = cmp.Or(c.err, text.err); c.err == nil {
				_, c.err = text.WriteTo(c.out)
			}
		}
	}
	return c.err
}

const usualLineLength = 256

// csvLineOf returns the line of the i-th finding, or for -1 that of the file's error.
func csvLineOf(result *audit.Result, status audit.Status, i int) csvLine {
	line := csvLine{Path: Defuse(result.Path), Status: string(status)}
	if i < 0 {
		line.Message = Defuse(result.Error)
		return line
	}
	f := &result.Findings[i]
	line.Severity, line.Rule, line.Clause = f.Severity.String(), string(f.Rule.ID), f.Clause
	line.Reported, line.Expected, line.Message = Defuse(f.Reported), Defuse(f.Expected), Defuse(f.Message)
	if f.Place.Known() {
		line.Sheet, line.Line, line.Cell = Defuse(result.Book.SheetName(f.Place)), strconv.Itoa(int(f.Place.Line)), f.Place.Cell()
	}
	if f.Row != audit.NoRow {
		line.Label = Defuse(result.Rows[f.Row].Label)
	}
	if result.Book.Hidden(f.Place) {
		line.Note = "The cell is hidden."
	}
	return line
}

func (c *csvReport) Close(*Summary) error { return c.err }

// Defuse keeps a spreadsheet from running a filing's text as a formula.
func Defuse(text string) string {
	if strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r >= 0x7f && r <= 0x9f || r >= 0x2028 && r <= 0x2069 }) {
		text = Printable(text)
	}
	if trimmed := strings.TrimLeft(text, " "); trimmed != "" && strings.IndexByte("=+-@", trimmed[0]) >= 0 {
		if _, err := strconv.ParseFloat(trimmed, 64); err != nil {
			return "'" + text
		}
	}
	return text
}
