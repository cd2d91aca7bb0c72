package report

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"io"
	"strconv"
	"strings"
	"sync"

	"github.com/gocarina/gocsv"

	"sarcheck/internal/application"
	"sarcheck/internal/audit"
	"sarcheck/internal/parallel"
)

// csvLine is a finding, or a file that is unread or skipped. Columns are added at the end, and never renamed or removed.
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
	Note       string `csv:"note"`
	Conclusion string `csv:"conclusion"`
	FCCID      string `csv:"fcc_id"`
	Page       string `csv:"page"`
	// Place is filled for a document, whose cells have no address that a reader can see.
	Place     string `csv:"place"`
	For       string `csv:"for"`
	Dismissed string `csv:"dismissed"`
	// Related is filled for a finding of an application, whose Status and Conclusion are then the application's.
	Related string `csv:"related"`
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

// csvShare is the room in which some lines of the report are made.
type csvShare struct {
	text bytes.Buffer
	err  error
}

var csvShares = sync.Pool{New: func() any { return new(csvShare) }}

func (c *csvReport) Add(result *audit.Result) error {
	const linesAtOnce = 4 * parallel.Share
	file := csvLine{Path: Defuse(result.Path), Status: string(result.Status()), Conclusion: string(result.Conclusion()), FCCID: Defuse(result.FCCID)}
	// The line of an unread file comes before those of its findings.
	first := 0
	if result.Error != "" {
		first = -1
	}
	for start := first; start < len(result.Findings) && c.err == nil; start += linesAtOnce {
		shares := parallel.Each(parallel.Cuts(min(linesAtOnce, len(result.Findings)-start)), func(from, to int) *csvShare {
			// From a slice, gocsv would copy each field to the heap.
			lines := make(chan any, to-from)
			for i := start + from; i < start+to; i++ {
				line := csvLineOf(result, file, i)
				if i == first && !c.started {
					line.Note = strings.TrimSpace(line.Note + " " + NotChecked)
				}
				lines <- line
			}
			close(lines)
			share := csvShares.Get().(*csvShare)
			share.text.Reset()
			share.err = gocsv.MarshalChanWithoutHeaders(lines, csv.NewWriter(&share.text))
			return share
		})
		c.started = true
		for _, share := range shares {
			if c.err = cmp.Or(c.err, share.err); c.err == nil {
				_, c.err = share.text.WriteTo(c.out)
			}
			csvShares.Put(share)
		}
	}
	return c.err
}

// AddApplication lists its findings, each under the paper that it lies in.
func (c *csvReport) AddApplication(a *application.Application) error {
	var lines []csvLine
	for _, f := range a.Findings {
		result := FindingsIn(a, f.Paper)
		result.Findings = []audit.Finding{f.Finding}
		line := csvLineOf(result, csvLine{Path: Defuse(f.Paper.Path), Status: string(a.Status()), Conclusion: string(a.Conclusion()), FCCID: Defuse(a.FCCID)}, 0)
		line.Related = Defuse(strings.Join(each(f.Related, application.Quote.String), "; "))
		if !c.started {
			line.Note, c.started = strings.TrimSpace(line.Note+" "+NotChecked), true
		}
		lines = append(lines, line)
	}
	if c.err == nil && len(lines) > 0 {
		c.err = gocsv.MarshalWithoutHeaders(lines, c.out)
	}
	return c.err
}

// csvLineOf completes a file's line with its i-th finding, or for -1 with its error.
func csvLineOf(result *audit.Result, line csvLine, i int) csvLine {
	if i < 0 {
		line.Message = Defuse(result.Error)
		return line
	}
	f := &result.Findings[i]
	line.Severity, line.Rule, line.Clause = f.Severity.String(), string(f.Rule.ID), f.Clause
	line.Reported, line.Expected, line.Message = Defuse(f.Reported), Defuse(f.Expected), Defuse(f.Message)
	line.For, line.Dismissed = f.For.String(), Defuse(f.Dismissed)
	if f.Place.Known() {
		line.Sheet, line.Line, line.Cell = Defuse(result.Book.SheetName(f.Place)), strconv.Itoa(int(f.Place.Line)), f.Place.Cell()
		if !result.Book.HasAddresses() {
			line.Place = Defuse(result.Book.Locate(f.Place))
		}
		if page := result.Book.Page(f.Place); page > 0 {
			line.Page = strconv.Itoa(page)
		}
	}
	if f.Row != audit.NoRow {
		line.Label = Defuse(result.Rows[f.Row].Label)
	}
	if result.Book != nil && result.Book.Hidden(f.Place) {
		line.Note = "The cell is hidden."
	}
	return line
}

// Close lists the documents that held no evaluation, as one of them may have been misread.
func (c *csvReport) Close(summary *Summary) error {
	var lines []csvLine
	for _, file := range summary.SkippedFiles {
		if file.Reason == NoEvaluation || file.Reason == NotRead {
			lines = append(lines, csvLine{Path: Defuse(file.Path), Status: "skipped", Message: string(file.Reason), Note: Defuse(file.Advice), FCCID: Defuse(file.Application)})
		}
	}
	if c.err != nil || len(lines) == 0 {
		return c.err
	}
	return gocsv.MarshalWithoutHeaders(lines, c.out)
}

// Defuse keeps a spreadsheet from running a filing's text as a formula.
func Defuse(text string) string {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c >= 0x7f {
			text = Printable(text)
			break
		}
	}
	if trimmed := strings.TrimLeft(text, " "); trimmed != "" && strings.IndexByte("=+-@", trimmed[0]) >= 0 {
		if _, err := strconv.ParseFloat(trimmed, 64); err != nil {
			return "'" + text
		}
	}
	return text
}
