// Package formats lists the kinds of report.
package formats

import (
	"io"
	"slices"
	"strings"

	"sarcheck/internal/report"
	"sarcheck/internal/report/comments"
	"sarcheck/internal/report/page"
	"sarcheck/internal/report/record"
	"sarcheck/internal/report/sheets"
	"sarcheck/internal/report/word"
)

// Format is one kind of report.
type Format struct {
	Name       string
	Extensions []string
	MediaType  string
	// Binary formats are not for a terminal.
	Binary bool
	Start  func(io.Writer, report.Options) report.Writer
}

// All has the default first. An extension stands for the first format that has it.
var All = []Format{
	{Name: "text", Extensions: []string{".txt"}, MediaType: "text/plain; charset=utf-8", Start: report.NewText},
	{Name: "json", Extensions: []string{".json"}, MediaType: "application/json", Start: report.NewJSON},
	{Name: "csv", Extensions: []string{".csv"}, MediaType: "text/csv; charset=utf-8", Start: report.NewCSV},
	{Name: "markdown", Extensions: []string{".md", ".markdown"}, MediaType: "text/markdown; charset=utf-8", Start: comments.New},
	{Name: "html", Extensions: []string{".html", ".htm"}, MediaType: "text/html; charset=utf-8", Start: page.New},
	{Name: "xlsx", Extensions: []string{".xlsx"}, MediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", Binary: true, Start: sheets.New},
	{Name: "docx", Extensions: []string{".docx"}, MediaType: word.MediaType, Binary: true, Start: word.New},
	{Name: "record", Extensions: []string{".html", ".htm"}, MediaType: "text/html; charset=utf-8", Start: record.New},
}

// Find returns the format with a name, or with an extension such as ".html".
func Find(nameOrExtension string) (Format, bool) {
	key := strings.ToLower(nameOrExtension)
	i := slices.IndexFunc(All, func(f Format) bool { return f.Name == key || slices.Contains(f.Extensions, key) })
	if i < 0 {
		return Format{}, false
	}
	return All[i], true
}

// Names are the values that --format takes.
func Names() []string {
	var names []string
	for _, f := range All {
		names = append(names, f.Name)
	}
	return names
}
