package annotate

import (
	"cmp"
	"context"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"sarcheck/internal/exposure"
	"sarcheck/internal/grid"
	"sarcheck/internal/report"
	"sarcheck/internal/report/excel"
)

// rebuild streams the grid into a new workbook, each cell at its own address. What was hidden is shown.
func (d draft) rebuild(ctx context.Context, notices ...string) (markedCopy, error) {
	book := excel.New()
	defer book.File.Close()
	fills := make(map[grid.Place]excel.Colour, len(d.marks))
	for _, m := range d.marks {
		fills[m.place] = excel.SeverityFills[m.severity]
	}
	for index, source := range d.result.Book.Sheets {
		if source.Len() == 0 && strings.HasPrefix(source.Name, report.ListingSheet) {
			continue
		}
		sheet, err := book.AddSheet(cmp.Or(source.Name, "Filing"), widthsOf(source))
		if err != nil {
			return markedCopy{}, err
		}
		rows := source.Search(excelize.TotalRows + 1)
		if rows < source.Len() {
			notices = append(notices, "The lines after 1,048,576 are left out, as a sheet holds no more.")
		}
		for i := range rows {
			if err := cmp.Or(ctx.Err(), book.Err()); err != nil {
				return markedCopy{}, err
			}
			row := source.Row(i)
			for j := range row.Len() {
				cell := row.Cell(j)
				copied := cellOf(cell).Filled(fills[grid.At(index, row.Line, cell.Column)])
				copied.Wrap = row.Len() > 1
				copied.Centre = copied.Wrap
				sheet.Put(cell.Column, copied)
			}
			sheet.WriteLine(row.Line)
		}
		for _, m := range source.Merges {
			book.Check(sheet.Stream.MergeCell(grid.At(0, m.FirstLine, m.FirstColumn).Cell(), grid.At(0, m.LastLine, m.LastColumn).Cell()))
		}
		d.addComments(book, index, sheet.Name)
		sheet.Finish()
	}
	return d.finish(book, plainExtension, notices...)
}

// widthsOf fits the columns to the first rows. A line of prose runs over its empty neighbours instead.
func widthsOf(sheet *grid.Sheet) []float64 {
	const rowsLookedAt, columnsSet, narrowest, widest = 500, 64, 10, 30
	var widths []float64
	for i := range min(sheet.Len(), rowsLookedAt) {
		row := sheet.Row(i)
		for j := 0; row.Len() > 1 && j < row.Len() && row.Cell(j).Column < columnsSet; j++ {
			cell := row.Cell(j)
			for len(widths) <= cell.Column {
				widths = append(widths, narrowest)
			}
			widths[cell.Column] = max(widths[cell.Column], float64(min(utf8.RuneCountInString(cell.Text)+2, widest)))
		}
	}
	return widths
}

// figureWithUnit is what a number format such as `0.0" dBm"` or `0%` shows.
// It is compiled on first use, since that takes a fifth of a short run.
var figureWithUnit = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^-?([0-9]+(?:\.[0-9]{1,15})?)(%| ?[\pL/²]{1,8})?$`)
})

// cellOf keeps the stored number under the display, where a simple format gives that display.
func cellOf(cell grid.Cell) excel.Cell {
	if cell.Detail == nil || !cell.Detail.HasStored {
		return excel.Printed(cell.Text)
	}
	parts := figureWithUnit().FindStringSubmatch(cell.Text)
	if parts == nil || !rounds(cell.Detail.Stored, cell.Text, parts[1], parts[2]) {
		return excel.Printed(cell.Text)
	}
	format, unit := excel.Digits(parts[1]), parts[2]
	if unit != "" && unit != "%" {
		unit = `"` + unit + `"`
	}
	return excel.Number(cell.Detail.Stored, format+unit)
}

// rounds reports whether a display is only its number rounded, and not also scaled.
func rounds(stored float64, display, digits, unit string) bool {
	if unit == "%" {
		stored *= 100
	}
	_, decimals, _ := strings.Cut(digits, ".")
	return strconv.FormatFloat(exposure.Round(stored, len(decimals)), 'f', len(decimals), 64)+unit == display
}
