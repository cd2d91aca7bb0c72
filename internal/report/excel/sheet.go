package excel

import (
	"fmt"
	"math"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"sarcheck/internal/grid"
	"sarcheck/internal/report"
)

// Sheet is a new worksheet, streamed from top to bottom.
type Sheet struct {
	Name   string
	Stream *excelize.StreamWriter
	book   *Book
	widths []float64
	line   int
	// values are the line to come, and textLines its height.
	values    []any
	textLines float64
}

// New starts an empty workbook, which has no sheet to use until one is added.
func New() *Book {
	b := Wrap(excelize.NewFile())
	b.blank = b.File.GetSheetName(0)
	b.Check(b.File.SetDocProps(&excelize.DocProperties{Creator: report.Creator}))
	return b
}

// AddSheet adds a sheet that prints one page wide, under the nearest name that is valid and free.
func (b *Book) AddSheet(name string, widths []float64) (*Sheet, error) {
	name = b.freeName(name)
	if b.blank != "" {
		b.Check(b.File.SetSheetName(b.blank, name))
		b.blank = ""
	} else {
		_, err := b.File.NewSheet(name)
		b.Check(err)
	}
	b.Check(b.File.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	b.Check(b.File.SetPageLayout(name, &excelize.PageLayoutOptions{Orientation: new("landscape"), FitToHeight: new(0)}))
	stream, err := b.File.NewStreamWriter(name)
	if b.Check(err); b.err != nil {
		return nil, b.err
	}
	// excelize puts each width ahead of the last, and Excel wants them in order.
	for i := len(widths) - 1; i >= 0; i-- {
		b.Check(stream.SetColWidth(i+1, i+1, widths[i]))
	}
	return &Sheet{Name: name, Stream: stream, book: b, widths: widths}, b.err
}

func (b *Book) freeName(wanted string) string {
	const longest = excelize.MaxSheetNameLength
	wanted = strings.Map(func(r rune) rune {
		if strings.ContainsRune(`:\/?*[]`, r) || r > 0xfffd {
			return '_'
		}
		return r
	}, report.Printable(wanted))
	for n, suffix := 2, ""; ; n, suffix = n+1, fmt.Sprint(" ", n) {
		name := strings.Trim(fmt.Sprintf("%.*s", longest-len(suffix), wanted), "'") + suffix
		if index, err := b.File.GetSheetIndex(name); err == nil && (index < 0 || b.blank != "") {
			return name
		}
	}
}

// Add writes the next line.
func (s *Sheet) Add(cells ...Cell) {
	for column, cell := range cells {
		s.Put(column, cell)
	}
	s.WriteLine(s.line + 1)
}

// Put sets a cell of the line to come, to the right of those before it. Columns count from 0.
func (s *Sheet) Put(column int, cell Cell) {
	s.values = append(s.values, make([]any, column-len(s.values))...)
	s.values = append(s.values, s.book.value(cell))
	if cell.Wrap && column < len(s.widths) {
		s.textLines = max(s.textLines, math.Ceil(float64(utf8.RuneCountInString(cell.text))/(s.widths[column]-2)))
	}
}

// WriteLine writes the cells that were put, on a line below the last.
func (s *Sheet) WriteLine(line int) {
	// Not every program fits a row to its wrapped text when it opens a workbook.
	const lineHeight, mostTextLines = 15, 12
	var options excelize.RowOpts
	if s.textLines > 1 {
		options.Height = lineHeight * min(s.textLines, mostTextLines)
	}
	s.book.Check(s.Stream.SetRow(grid.At(0, line, 0).Cell(), s.values, options))
	s.line, s.values, s.textLines = line, s.values[:0], 0
}

// Finish ends the sheet.
func (s *Sheet) Finish() { s.book.Check(s.Stream.Flush()) }
