// Package report writes audit results as text, JSON, CSV, Markdown, HTML and workbooks.
package report

import (
	"io"
	"slices"
	"strings"

	"sarcheck/internal/audit"
)

// Writer takes results in path order. It must not keep a result's Book or rows
// unless its format cannot be streamed.
type Writer interface {
	Add(*audit.Result) error
	// Close finishes the report. It does not close the underlying writer.
	Close(*Summary) error
}

// Options shape a report.
type Options struct {
	Color bool
	// Verbose asks for every recomputed row, in the formats that otherwise leave them out.
	Verbose bool
	Version string
}

// Format is one kind of report.
type Format struct {
	Name       string
	Extensions []string
	// Binary formats are not for a terminal.
	Binary bool
	New    func(io.Writer, Options) Writer
}

// Formats lists the kinds of report, the default first.
var Formats = []Format{
	{Name: "text", Extensions: []string{".txt"}, New: newText},
	{Name: "json", Extensions: []string{".json"}, New: newJSON},
	{Name: "csv", Extensions: []string{".csv"}, New: newCSV},
}

// Find returns the format with a name, or with an extension such as ".html".
func Find(nameOrExtension string) (Format, bool) {
	key := strings.ToLower(nameOrExtension)
	i := slices.IndexFunc(Formats, func(f Format) bool { return f.Name == key || slices.Contains(f.Extensions, key) })
	if i < 0 {
		return Format{}, false
	}
	return Formats[i], true
}

// NotChecked is said in every report.
const NotChecked = "Not checked by sarcheck: the measurements themselves, and agreement with the filing's other exhibits."
