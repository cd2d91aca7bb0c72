// Package sheets writes the report as a workbook: a summary, the filings worst
// first, the findings, and the recomputed rows.
package sheets

import (
	"io"
	"slices"

	"github.com/xuri/excelize/v2"

	"sarcheck/internal/audit"
	"sarcheck/internal/report"
	"sarcheck/internal/report/excel"
	"sarcheck/internal/report/wording"
)

// ofFiling puts a filing's name before some columns, and its folder after them, where a long one hides nothing.
func ofFiling(columns []excel.Column) []excel.Column {
	return slices.Concat([]excel.Column{{Title: "Filing", Width: 36}}, columns, []excel.Column{{Title: "Folder", Width: 60}})
}

// addRow adds a row to a table whose columns are ofFiling.
func addRow(table *excel.Table, path string, cells []excel.Cell) {
	folder, name := wording.Path(path)
	table.Add(slices.Concat([]excel.Cell{excel.Text(name)}, cells, []excel.Cell{excel.Text(folder)})...)
}

var findingColumns = slices.Concat(excel.FindingColumns, []excel.Column{{Title: "For", Width: 11}, {Title: "Dismissed", Width: 40, Wrap: true}})

func findingCells(result *audit.Result, f *audit.Finding) []excel.Cell {
	return append(excel.FindingCells(result, f), excel.Text(f.For.String()), excel.Text(wording.Line(f.Dismissed)))
}

type writer struct {
	out     io.Writer
	version string
	book    *excel.Book

	summary                 *excel.Sheet
	filings, findings, rows *excel.Table
	// tallies wait to be ranked.
	tallies []tally
	// applications is nil until there is one. spokenFor has the paths of their filings, which need no line of their own.
	applications *excel.Sheet
	spokenFor    map[string]bool
}

// New starts a report. A large one uses temporary files until Close or Discard.
func New(out io.Writer, options report.Options) report.Writer {
	w := &writer{out: out, version: options.Version, book: excel.New(), spokenFor: map[string]bool{}}
	w.summary, _ = w.book.AddSheet("Summary", summaryWidths) // the book keeps the error
	w.filings = w.book.AddTable(report.FilingsSheet, ofFiling(filingColumns))
	w.findings = w.book.AddTable(report.FindingsSheet, ofFiling(findingColumns))
	w.rows = w.book.AddTable(report.RowsSheet, ofFiling(rowColumns))
	return w
}

func (w *writer) Add(result *audit.Result) error {
	if !w.spokenFor[result.Path] {
		w.tallies = append(w.tallies, tallyOf(result))
	}
	for i := range result.Findings {
		addRow(w.findings, result.Path, findingCells(result, &result.Findings[i]))
	}
	for i := range result.Rows {
		addRow(w.rows, result.Path, rowCells(result, &result.Rows[i], w.rows.NextLine()))
	}
	return w.book.Err()
}

func (w *writer) Close(summary *report.Summary) error {
	defer w.Discard()
	if err := w.book.Err(); err != nil {
		return err
	}
	writeSummary(w.summary, summary, w.version)
	slices.SortFunc(w.tallies, func(a, b tally) int { return a.Compare(b.Standing) })
	for _, tally := range w.tallies {
		addRow(w.filings, tally.Path, tally.cells())
	}
	w.summary.Finish()
	w.filings.Finish()
	w.findings.Finish()
	w.rows.Finish()
	if w.applications != nil {
		w.applications.Finish()
	}
	w.listSkipped(summary.SkippedFiles)
	// The cached values are sarcheck's own, and would check nothing.
	w.book.Check(w.book.File.SetCalcProps(&excelize.CalcPropsOptions{FullCalcOnLoad: new(true)}))
	if err := w.book.Err(); err != nil {
		return err
	}
	return w.book.File.Write(w.out)
}

func (w *writer) listSkipped(files []report.SkippedFile) {
	if len(files) == 0 {
		return
	}
	table := w.book.AddTable("Skipped", ofFiling([]excel.Column{{Title: "Why it was not audited", Width: 50}, {Title: "Paper of", Width: 22}, {Title: "Advice", Width: 70, Wrap: true}}))
	for _, file := range files {
		addRow(table, file.Path, []excel.Cell{excel.Text(string(file.Reason)), excel.Text(wording.Line(file.Application)), excel.Text(wording.Line(file.Advice))})
	}
	table.Finish()
}

// Discard removes the temporary files.
func (w *writer) Discard() { w.book.File.Close() }
