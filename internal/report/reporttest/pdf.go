package reporttest

import (
	"strings"

	"sarcheck/internal/format/pdf/pdftest"
)

// A PDF's table has its top left corner at TableLeft and TableTop, in points.
const (
	TableLeft   = 20
	TableTop    = 100
	ColumnWidth = 92
)

// PDF prints a filing's table on the page after a cover. The lock may be nil.
func PDF(table string, lock *pdftest.Lock) string {
	document := pdftest.Document{Lock: lock}
	document.AddPage().Text(TableLeft, TableTop, "RF exposure evaluation of a headset")
	var rows [][]string
	for line := range strings.Lines(table) {
		rows = append(rows, strings.Split(strings.TrimSpace(line), ","))
	}
	page := document.AddPage()
	page.Text(TableLeft, TableTop-8, "SAR test exclusion under KDB 447498 D01 v06")
	page.Table(TableLeft, TableTop, ColumnWidth, rows)
	return string(document.Bytes())
}
