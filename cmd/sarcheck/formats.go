package main

import (
	"io"
	"slices"
	"strings"

	"sarcheck/internal/report"
	"sarcheck/internal/report/comments"
	"sarcheck/internal/report/page"
	"sarcheck/internal/report/sheets"
)

// reportFormat is one kind of report.
type reportFormat struct {
	name       string
	extensions []string
	// binary formats are not for a terminal.
	binary bool
	start  func(io.Writer, report.Options) report.Writer
}

// formats lists the kinds of report, the default first.
var formats = []reportFormat{
	{name: "text", extensions: []string{".txt"}, start: report.NewText},
	{name: "json", extensions: []string{".json"}, start: report.NewJSON},
	{name: "csv", extensions: []string{".csv"}, start: report.NewCSV},
	{name: "markdown", extensions: []string{".md", ".markdown"}, start: comments.New},
	{name: "html", extensions: []string{".html", ".htm"}, start: page.New},
	{name: "xlsx", extensions: []string{".xlsx"}, binary: true, start: sheets.New},
}

// findFormat returns the format with a name, or with an extension such as ".html".
func findFormat(nameOrExtension string) (reportFormat, bool) {
	key := strings.ToLower(nameOrExtension)
	i := slices.IndexFunc(formats, func(f reportFormat) bool { return f.name == key || slices.Contains(f.extensions, key) })
	if i < 0 {
		return reportFormat{}, false
	}
	return formats[i], true
}

func formatNames() []string {
	var names []string
	for _, f := range formats {
		names = append(names, f.name)
	}
	return names
}
