package report

import (
	"bufio"
	"encoding/csv"
	"io"
	"strconv"
	"strings"

	"github.com/gocarina/gocsv"

	"sarcheck/internal/audit"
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
	out     *gocsv.SafeCSVWriter
	pending []csvLine
	started bool
	err     error
}

func newCSV(w io.Writer, _ Options) Writer {
	const bufferSize = 64 << 10
	buffered := bufio.NewWriterSize(w, bufferSize)
	buffered.WriteString(byteOrderMark)
	c := &csvReport{out: gocsv.NewSafeCSVWriter(csv.NewWriter(buffered))}
	c.err = gocsv.MarshalCSV([]csvLine{}, c.out)
	return c
}

func (c *csvReport) Add(result *audit.Result) error {
	const linesAtOnce = 1024
	file := csvLine{Path: Defuse(result.Path), Status: string(result.Status())}
	if result.Error != "" {
		unread := file
		unread.Message = Defuse(result.Error)
		c.pending = append(c.pending, unread)
	}
	for i := range result.Findings {
		f, line := &result.Findings[i], file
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
		if c.pending = append(c.pending, line); len(c.pending) == linesAtOnce {
			c.flush()
		}
	}
	c.flush()
	return c.err
}

func (c *csvReport) flush() {
	if len(c.pending) > 0 && c.err == nil {
		if !c.started {
			c.pending[0].Note, c.started = strings.TrimSpace(c.pending[0].Note+" "+NotChecked), true
		}
		c.err = gocsv.MarshalCSVWithoutHeaders(c.pending, c.out)
	}
	c.pending = c.pending[:0]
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
