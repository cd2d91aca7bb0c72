// Package excel has what the workbook report and the marked-up copies share:
// colours, styles, and tables streamed within Excel's limits.
package excel

import (
	"cmp"

	"github.com/xuri/excelize/v2"

	"sarcheck/internal/audit"
)

// Colour is red, green and blue in hexadecimal.
type Colour string

// The fills, all light enough for black text.
const (
	Red    Colour = "FFB3AD"
	Amber  Colour = "FFE29A"
	Blue   Colour = "D6E8FA"
	Green  Colour = "D5EFDA"
	Violet Colour = "E4D9F5"
	Grey   Colour = "E7EAEE"
)

// SeverityFills colour a finding.
var SeverityFills = map[audit.Severity]Colour{audit.Error: Red, audit.Warning: Amber, audit.Note: Blue}

// Look is how a cell is shown. The zero Look is Excel's default.
type Look struct {
	Fill            Colour
	NumberFormat    string
	Bold, Wrap, Top bool
	Centre          bool
}

// Book is a workbook that is being written. Like a bufio.Writer it keeps its
// first error, so that a run of calls needs one check.
type Book struct {
	File   *excelize.File
	err    error
	styles map[Look]int
	// blank is the sheet that a new workbook comes with, until it is used.
	blank string
}

// Wrap starts to write in a workbook.
func Wrap(file *excelize.File) *Book { return &Book{File: file, styles: map[Look]int{}} }

// Check keeps an error, unless there has been one.
func (b *Book) Check(err error) { b.err = cmp.Or(b.err, err) }

// Err is the first error.
func (b *Book) Err() error { return b.err }

// Style returns the id of a look.
func (b *Book) Style(look Look) int {
	id, known := b.styles[look]
	if known || look == (Look{}) {
		return id
	}
	style := &excelize.Style{Alignment: &excelize.Alignment{WrapText: look.Wrap}}
	if look.Fill != "" {
		style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{string(look.Fill)}}
	}
	if look.NumberFormat != "" {
		style.CustomNumFmt = &look.NumberFormat
	}
	if look.Bold {
		style.Font = &excelize.Font{Bold: true, Family: "Calibri", Size: 11}
	}
	if look.Top {
		style.Alignment.Vertical = "top"
	}
	if look.Centre {
		style.Alignment.Horizontal = "center"
	}
	id, err := b.File.NewStyle(style)
	b.Check(err)
	b.styles[look] = id
	return id
}
